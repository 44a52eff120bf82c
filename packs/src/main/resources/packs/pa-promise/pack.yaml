title: Pennsylvania PROMISe fee-for-service
version: 1

settings:
  transactions: [837p, 837i, 837d, 270, 276]
  mailbox:
    folders: {inbound: inbound, outbound: outbound}  # the guide names none
  fileName:
    pattern: '[A-Za-z0-9]+(\.[^.]+)?'
    means: only letters and digits before the extension
  envelope:
    ISA06: {pattern: '[0-9]{9}', means: nine digits}
  responses:
    ta1: {when: only-if-asked}
    277ca: {rejectedSets: true}
    error: {name: '{stem}.ERROR'}
  generate:
    sender: 345000017
    fileName: '{KIND}N{count}S{seed:9}.x12'
    filingCode: MC
    dependents: false
    edits:
      - {in: claim, at: SBR, set: {3: G20417}}

ruleFiles: [rules/envelopes.yaml, rules/claims.yaml]

overrides:
  - {rule: filing-indicator, severity: error}

examples:
  sample: samples/claims.x12
