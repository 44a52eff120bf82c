title: Medicare Part D supplemental payers' N transactions
version: 1
format: ncpdp

settings:
  fileName:
    pattern: '[0-9]{6}[0-9]{4}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])([01][0-9]|2[0-3])[0-5][0-9][0-5][0-9]S.*'
    means: the payer's BIN, the time as CCYYMMDDHHMMSS, an S, and perhaps a suffix
  ncpdp:
    versions: [D0]
    transactions: [N1, N2, N3]
    bare: false
    batch: {versions: [12]}
    # The facilitator checks only the length of this amount.
    dictionary: |
      segment 11 pricing request-each PP * Pricing
        433-DX patientPaid text(8) = * Patient Paid Amount Submitted
    profile:
      all:
        require: [insurance, insurance.otherPayerBin, insurance.otherPayerCardholderId, patient, patient.birthDate]
        optional: [insurance.cardholderId, claim.prescriptionQualifier]
        forbid: [header.processorControlNumber, header.softwareId]
        values:
          batch.receiver: TROOPBATCH
          header.bin: '011735'
          header.transactionCount: 1
          header.providerQualifier: ['01', '07']
          claim.prescriptionQualifier: [1, 2]
      N1 N3: {require: [pricing, claim.fillNumber]}
      N2: {forbid: [pricing]}
    answers: {headerAlwaysAccepted: true, separatorAfterStatus: true, echoesReference: true, sender: TROOPBATCH}
    generate:
      kinds: {n1: N1, n3: N3}
      sender: 999001DEMOSUPP
      receiver: TROOPBATCH
      fileName: '999001{day}090000S_{kind}-{seed}.txt'
      set:
        all:
          header.bin: '011735'
          insurance.cardholderId: SUP100001
          insurance.firstName: LENORA
          insurance.lastName: PEMBERWICK
          insurance.otherPayerBin: '999001'
          insurance.otherPayerProcessorControlNumber: DEMOSUPP
          insurance.otherPayerCardholderId: SUP100001
          patient.birthDate: 1948-04-11

examples: {sample: samples/payments.ncpdp, asOf: 2026-01-20, fileName: 99900120260120090000S.txt}

rules:
  - id: cardholder-named
    severity: warning
    summary: The beneficiary's names are sent, since they help the Part D plan to match.
    require: has(rx.insurance.firstName) && has(rx.insurance.lastName)
    at: rx.insurance.lastName
    message: The cardholder's first or last name is missing.
    fix: Send 312-CC and 313-CD.
    pass: {}
    fail: {set: {insurance.firstName: ''}}

  - id: pharmacy-npi
    severity: warning
    summary: The pharmacy is named by its NPI, since a Part D plan may refuse any other id.
    require: rx.header.providerQualifier == '01'
    at: rx.header.providerQualifier
    message: The pharmacy {rx.header.providerId} is named by its NCPDP id, which the Part D plan may refuse.
    fix: Send qualifier 01 and the NPI.
    pass: {}
    fail: {set: {header.providerQualifier: '07'}}
