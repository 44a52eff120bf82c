# Virginia Medicaid, MMIS Companion Guide: Health Care Claim Status Request and Response (276/277), version 1.2.
title: Virginia Medicaid claim status
version: 1
ruleFiles: [rules/envelope.yaml, rules/inquiry.yaml]

settings:
  transactions: [276]
  mailbox:
    folders: {inbound: inbound, outbound: outbound}  # the guide names none
  payer: {id: [546166277, VAMMIS FA], name: Va Dept of Medical Asst Services}
  envelope:                                         # sections 6.2, 6.3 and 10.1
    ISA01: 00
    ISA03: 00
    ISA05: ZZ
    ISA06: {pattern: '[A-Za-z0-9]{4}', means: the four-character trading partner id}
    ISA07: ZZ
    ISA08: VAMMIS FA
    ISA14: 0
    GS02: {pattern: '[A-Za-z0-9]{4}', means: the four-character trading partner id}
    GS03: VAMMIS FA
  responses:
    name: '{sender}_{submission:8}.{kind}'
    timeZone: America/New_York
    delimiters: {component: '>'}                    # section 10.2
    ta1: {when: on-error}
  claimStatus:                                      # sections 4.4, 7 and 10.1
    realTimeLimit: 1
    noMatch: A4:35
    traceIsAccount: true
  generate:
    sender: 7301
    payer: {id: 546166277, name: VA DEPT OF MEDICAL ASST SERVICES}
    memberId: '############'
    dependents: false
    edits:
      - {in: envelope, at: GS, set: {5: '090000'}}
      - {in: header, at: BHT, set: {5: '090000'}}

examples:
  sample: samples/inquiry.edi
  asOf: 2026-01-20
