# NCPDP encounters. A rule whose id starts with ncpdp- rejects at capture; the others fail a captured encounter.
examples: {sample: samples/pharmacy.ncpdp}

let:
  billing: rx.header.transactionCode == 'B1'
  hn: rx.patient.email
  payers: rx.otherPayments.payers
  medicaidPayer: payers[size(payers) - 1]

rules:
  - id: ncpdp-compound-route
    subject: rx
    when: billing && rx.claim.compoundCode == 2
    require: has(rx.claim.route)
    at: rx.claim.route
    message: A compound has no route of administration.
    fix: Send 995-E2.
    pass: {set: {claim.compoundCode: 2, claim.route: 26643006}}
    fail: {set: {claim.compoundCode: 2}}

  - for:
      - {name: quantity, field: quantityIntended, number: 344-HF}
      - {name: days, field: daysSupplyIntended, number: 345-HG}
    id: ncpdp-partial-fill-$name
    subject: rx
    when: has(rx.claim.dispensingStatus)
    require: has(rx.claim.$field)
    at: rx.claim.$field
    message: A partial fill does not give $number, the intended $name.
    fix: Send $number with 343-HD.
    pass: {set: {claim.dispensingStatus: P, claim.$field: 30}}
    fail: {set: {claim.dispensingStatus: P}}

  - id: ncpdp-clarification-count
    subject: rx
    when: size(rx.claim.clarifications) > 0
    require: has(rx.claim.clarificationCount)
    at: rx.claim.clarificationCount
    message: Submission clarification codes come without their count.
    fix: Send 354-NX before 420-DK.
    pass: {set: {'claim.clarifications[0].code': 20}}
    fail: {replace: {"D80": "D80\x1CDK20"}}

  - id: ncpdp-payer-control-number
    subject: rx
    when: billing
    require: payers.all(p, size(p.payments) == 0 || has(p.controlNumber))
    at: payers.filter(p, size(p.payments) > 0 && !has(p.controlNumber)).map(p, p.controlNumber)
    message: A payer with an amount paid has no internal control number.
    fix: Send that payer's claim id in 993-A7.
    pass: {}
    fail: {set: {'otherPayments.payers[0].controlNumber': ''}}

  - id: ncpdp-payer-reject-code
    subject: rx
    when: billing && rx.claim.otherCoverage == 3
    require: payers.exists(p, size(p.rejects) > 0)
    at: payers[0].rejectCount
    message: The other coverage code is 03, but no payer has a reject code.
    fix: Send 471-5E and 472-6E for the payer that did not cover the claim.
    pass: {set: {claim.otherCoverage: 3, 'otherPayments.payers[0].rejects[0].code': 70}}
    fail: {set: {claim.otherCoverage: 3}}

  - id: pharmacy-pairs-format
    subject: rx
    when: billing
    require: hn.split(' ').all(word, word == '' || word.matches('^((DREC|DADJ|DPYM|DRES)-[0-9]{8}|PYMS-[PD])$'))
    at: hn
    message: 350-HN is "{hn}", which is not a list of pairs such as DREC-20260113 and PYMS-P.
    fix: Write each pair as LABEL-value, with a space before the next.
    pass: {set: {patient.email: PYMS-P DREC-20260113 DADJ-20260114 DPYM-20260114}}
    fail: {set: {patient.email: DREC-20260113 DADJ-20260114 DPYM-20260114PYMS-P}}

  - id: pharmacy-pairs-required
    subject: rx
    when: billing
    require: >-
      ['DREC', 'DADJ', 'DPYM'].all(label, isDate(pair(hn, label))) && pair(hn, 'PYMS') in ['P', 'D'] && (pair(hn, 'DRES') == '' || isDate(pair(hn, 'DRES')))
    at: hn
    message: 350-HN is "{hn}", but must give DREC, DADJ, DPYM and any DRES as real dates, and PYMS.
    fix: Send the days of receipt, adjudication and payment as CCYYMMDD, and PYMS-P or PYMS-D.
    pass: {}
    fail: [{set: {patient.email: DREC-20260113 DADJ-20260114 DPYM-20260114}}, {set: {patient.email: DREC-20260231 DADJ-20260114 DPYM-20260114 PYMS-P}}]

  - id: pharmacy-medicaid-last
    subject: rx
    when: billing
    require: medicaidPayer.id == batch.sender.substring(0, 4) && size(medicaidPayer.payments) == 1
    at: medicaidPayer.id
    message: The last payer is "{medicaidPayer.id}", but must be the service centre of {batch.sender}, with its payment.
    fix: Put the plan's own payment last, with the four characters of the service centre in 340-7C and an amount in 431-DV.
    pass: {}
    fail: [{set: {'otherPayments.payers[0].id': CP78}}, {set: {'otherPayments.payers[0].payments': ''}}]

  - id: pharmacy-denied-pays-nothing
    subject: rx
    when: billing && pair(hn, 'PYMS') == 'D'
    require: medicaidPayer.payments.all(paid, paid.amount == 0)
    at: medicaidPayer.payments.map(paid, paid.amount)
    message: The encounter is marked denied but reports a Medicaid payment.
    fix: Report 0 in 431-DV, or send PYMS-P if the claim was paid.
    pass: {set: {patient.email: DREC-20260113 DADJ-20260114 DPYM-20260114 PYMS-D, 'otherPayments.payers[0].payments[0].amount': 0}}
    fail: {set: {patient.email: DREC-20260113 DADJ-20260114 DPYM-20260114 PYMS-D}}

  - id: pharmacy-patient-responsibility
    subject: rx
    when: billing && pair(hn, 'PYMS') == 'P'
    require: size(medicaidPayer.patientShares) > 0
    at: medicaidPayer.patientShareCount
    message: A paid encounter does not give what the patient owes, from which its allowed amount is worked out.
    fix: Send 353-NR, 351-NP and 352-NQ with the plan's payment, even for zero.
    pass: {}
    fail: {set: {'otherPayments.payers[0].patientShares': ''}}

  - id: pharmacy-other-coverage
    subject: rx
    when: billing && pair(hn, 'PYMS') == 'P' && size(payers) == 1
    require: rx.claim.otherCoverage == 2
    at: rx.claim.otherCoverage
    message: The other coverage code is {rx.claim.otherCoverage}, but a Medicaid payment needs 02.
    fix: Send 02 in 308-C8.
    pass: {}
    fail: {set: {claim.otherCoverage: 1}}
