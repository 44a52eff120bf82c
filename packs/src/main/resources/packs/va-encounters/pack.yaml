title: Virginia Medicaid encounters
version: 1
extends: hipaa

# Section numbers are those of the DMAS Encounters Technical Manual, version 3.2.
settings:
  transactions: [837p, 837i, 837d]
  mailbox:
    folders: {inbound: inbound, outbound: outbound}  # the guide names none
  limits: {records: 5000, interchanges: 1}
  envelope:
    ISA06:
      pattern: '(CP|M4|NE|DE)[0-9A-Z]{5}'
      means: a service centre such as CP14, then 000 or the subcontractor's three characters
    ISA08: VAMES EPS
    GS03: VAMES EPS
  delimiters: {element: '*', component: ':', repetition: '^', terminator: '~'}
  ledger: {uniqueFiles: true, originals: by-claim-id}
  checks: [member-unknown, member-birth-date, member-not-covered, provider-unknown]
  responses:
    ack: {name: '{stem}.ack.csv'}
    report: {name: '{stem}.report.csv'}
  generate:
    sender: CP77000
    payer: {id: DMAS MEDICAID, name: VAMES EPS}
    memberId: '7###########'
    filingCode: MC
    dependents: false

programmes: [cardinal-care, nemt, dental]
programme: senderProgramme

let:
  k3: claim.pairs
  lineK3: line.pairs
  day: "has(claim.serviceFrom) ? claim.serviceFrom : today"
  professional: claim.kind == 'professional'
  institutional: claim.kind == 'institutional'

ruleFiles:
  - rules/envelope.yaml
  - rules/claims.yaml
  - rules/providers.yaml
  - rules/pairs.yaml
  - rules/payments.yaml
  - rules/contracts.yaml
  - rules/drugs.yaml
  - rules/visits.yaml
  - rules/transport-services.yaml
  - rules/transport-trips.yaml
  - rules/transport-payees.yaml

examples:
  sample: samples/professional.edi
  asOf: 2026-01-20
  codes:
    VA-TAXONOMY: [207Q00000X, 251E00000X, 341600000X, 343900000X]
    VA-TRANSPTAXONOMY: [341600000X, 343900000X]
    VA-TRANSPROCCODES: [A0110, A0120, A0180, A0425, A0428, A0429, A0430, A0431, A0436, S0215, T2003, T2005, T2049]
    VA-BYPASS-TRANS-OTHER-SERVICE-PROCS: [A0422]
    VA-EMERAMBUPROCS: [A0429]
    VA-AMBUMODIFIERS: [RH, SH]
    VA-TRANSBYPASS-SUBCONTRACTORS: [CP77009]
    VA-TRIPTYPECODE: [I]
    VA-TRIPLEG: [A]
    VA-PICKUPDROPOFFLOC: [RE, DO]
    VA-CDSERVPROCS: [S5126]
    VA-ADSERVPROCS: [T1019]
    VA-HHSERVREVCODES: ['0434']

overrides:
  # The manual shows these values in its examples, but does not demand them.
  - {rule: [envelope-isa08, envelope-gs03, member-birth-date], severity: warning}
  # Section 2.3.
  - rule: [member-unknown, member-birth-date, member-not-covered, provider-unknown, taxonomy-not-registered]
    severity: info
    usage: test
  # The manual has its own word on each of these.
  - rule:
      - ambulance-transport
      - ambulance-pick-up
      - ambulance-drop-off
      - ambulance-route-modifier
      - claim-frequency
      - medicaid-drug-code
      - other-payer-paid-amount
      - prior-payer-decision
      - provider-id
    severity: off
