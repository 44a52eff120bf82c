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
  # By the NCPDP companion guide. What is asked here is answered in the capture response.
  ncpdp:
    versions: [D0]
    transactions: [B1, B2]
    bare: false
    uniqueFiles: true
    batch: {versions: [12], details: 5000, uniqueReferences: true}
    dictionary: |
      segment 05 otherPayments request-each PE D0 Coordination of Benefits/Other Payments
        group payers 4C 9 *
          group patientShares NR 25 D0
            352-NQ amount amount(6,2) = * Other Payer-Patient Responsibility Amount
    profile:
      all:
        require: [header.processorControlNumber]
        values:
          batch.sender: {pattern: '(CP|M4|NE|DE)[0-9A-Z]{5}', means: 'a service centre such as CP14, then 000 or the subcontractor'}
          batch.receiver: 5148010900
          header.bin: '010900'
          header.processorControlNumber: DRVAPROD
          header.transactionCount: 1
          header.providerQualifier: '01'
          claim.prescriptionQualifier: 1
      B2:
        values: {claim.productQualifier: '03'}
      B1:
        require: [patient, patient.birthDate, patient.idQualifier, patient.id, patient.email,
                  insurance.firstName, insurance.lastName,
                  claim.fillNumber, claim.compoundCode, claim.dateWritten, claim.otherCoverage, claim.quantity,
                  prescriber, prescriber.qualifier, prescriber.id,
                  pricing.ingredientCost, pricing.dispensingFee, pricing.patientPaid, pricing.usualAndCustomary,
                  pricing.grossAmountDue, pricing.otherAmounts.qualifier, pricing.otherAmounts.amount,
                  otherPayments, otherPayments.payers, otherPayments.payers.qualifier, otherPayments.payers.id,
                  otherPayments.payers.date, otherPayments.payers.payments.qualifier, otherPayments.payers.payments.amount,
                  otherPayments.payers.patientShares.qualifier, otherPayments.payers.patientShares.amount,
                  dur.services.counter, dur.services.service, dur.services.result,
                  clinical.diagnoses.qualifier, clinical.diagnoses.code, compound.ingredients.cost]
        values:
          insurance.cardholderId: {pattern: '[0-9]{11}[0-9A-Z]', means: 'twelve digits, or eleven and a letter for a newborn'}
          patient.idQualifier: 99
          claim.productQualifier: ['03', '00']
          claim.compoundCode: [0, 1, 2]
          claim.otherCoverage: ['00', '01', '02', '03', '04', '08']
          claim.dispensingStatus: [P, C]
          prescriber.qualifier: '01'
          pricing.otherAmounts.qualifier: ['01', '02', '03', '04', '09']
          otherPayments.payers.coverageType: {pattern: '0[1-9]', means: 01 to 09}
          otherPayments.payers.qualifier: ['03', '99']
          otherPayments.payers.payments.qualifier: '07'
          otherPayments.payers.payments.amount: {pattern: '[0-9.]+', means: zero or more}
          otherPayments.payers.patientShares.amount: {pattern: '[0-9.]+', means: zero or more}
          compound.ingredients.qualifier: '03'
        repeats:
          pricing.otherAmounts: 3
          otherPayments.payers.payments: 1
          otherPayments.payers.rejects: 5
          dur.services: 2
          clinical.diagnoses: 5
          compound.ingredients: 13
    answers: {sender: DRVAPROD, mostRejects: 99}
    generate:
      kinds: {ncpdp: B1}
      sender: CP77000
      receiver: 5148010900
      set:
        B1:
          header.bin: '010900'
          header.processorControlNumber: DRVAPROD
          insurance.cardholderId: '7{digits:11}'
          patient.idQualifier: 99
          patient.id: RX{serial:16}
          patient.email: DREC-{day:-2} DADJ-{day:-1} DPYM-{day:-1}
          claim.otherCoverage: '02'
          otherPayments.payers[0].coverageType: '01'
          otherPayments.payers[0].qualifier: 99
          otherPayments.payers[0].id: '{sender:4}'
          otherPayments.payers[0].date: '{day:-1}'
          otherPayments.payers[0].controlNumber: RX{serial:16}
          otherPayments.payers[0].payments[0].qualifier: '07'
          otherPayments.payers[0].patientShares[0].qualifier: '06'
          otherPayments.payers[0].patientShares[0].amount: 0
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
  - rules/pharmacy.yaml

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
