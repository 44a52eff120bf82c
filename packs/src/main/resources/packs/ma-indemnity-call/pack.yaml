title: Massachusetts workers' compensation Indemnity Data Call
version: 1
extends: wcio

settings:
  bureau: MA
  layouts:
    submitted: [layouts/transmittal.txt, layouts/wcind.txt, layouts/massachusetts.txt]
  fileName:
    pattern: '[0-9A-Za-z._-]{1,100}'
    means: up to 100 letters, digits, dashes, underscores and periods
  responses: {name: '{stem}.{kind}.txt'}
  dataCall:
    firstYear: 2020
    mostReturned: 1000
    # The guide gives the classes (section VI C), and no thresholds. These are percentages of the records.
    tolerances: {required: 1, critical: 2, priority: 5, supplemental: 20}
    elements:
      transaction:
        required: [transactionCode, transactionDate, transactionId, carrierCode, policyNumber, policyEffectiveDate, claimNumber,
                   accidentDate]
        critical: [jurisdictionState, fromDate, toDate, amount, benefitType, lumpSum]
        priority: [offsetCode, offsetAmount, weeklyBenefit]
      quarterly:
        required: [transactionDate, carrierCode, policyNumber, policyEffectiveDate, claimNumber, accidentDate]
        critical: [jurisdictionState, mmiDate, attorney, impairmentBasis, impairment, disability, partOfBody, natureOfInjury,
                   causeOfInjury, act, settlement, temporaryExtinguished, indemnityPaid, medicalPaid, indemnityIncurred,
                   medicalIncurred, weeklyWage]
        priority: [birthYear, accidentState, wageMethod, priorDisability, medicalExtinguished, employerLegalPaid, alaePaid]
        supplemental: [gender, hireDate, employmentStatus, closingDate, reopenDate, reportedDate]

overrides:
  - severity: warning
    rule: [payment-period, birth-year, hire-date, reported-before-accident, closing-before-accident, reopen-before-accident,
           mmi-before-accident, impairment-basis, impairment-range, disability-range, prior-disability-range,
           accident-state-code, part-of-body-code, nature-of-injury-code, cause-of-injury-code]
  - {rule: dependents-range, severity: off}

examples: {sample: samples/quarterly.txt, asOf: 2026-01-20}

rules:
  - for: [{end: from}, {end: to}]
    id: education-$end-date
    summary: A payment for education (benefit type 61) has its $end date.
    severity: warning
    when: transaction.benefitType == '61'
    require: has(transaction.${end}Date)
    at: transaction.${end}Date
    message: The payment is for education, but has no $end date.
    fix: Give the first and last day of the period that it pays for.
    pass: {sample: samples/transactional.txt, set: {benefitType: 61}}
    fail: {sample: samples/transactional.txt, set: {benefitType: 61, '${end}Date': ''}}

  - id: disability-is-federal
    subject: quarterly
    summary: Only a claim under a federal act (jurisdiction 59) has a disability or LOEC percentage.
    severity: warning
    when: has(quarterly.disability)
    require: quarterly.jurisdictionState == '59'
    at: quarterly.disability
    message: The disability percentage is {quarterly.disability}, but the jurisdiction is not 59.
    fix: Fill it with zeros.
    pass: {set: {jurisdictionState: 59, disability: 8, priorDisability: 4}}
    fail: {set: {disability: 25}}

  - id: left-the-jurisdiction
    subject: quarterly
    summary: A quarterly record of another state than 20 or 59 is its claim's last.
    severity: info
    when: has(quarterly.jurisdictionState)
    require: quarterly.jurisdictionState in ['20', '59']
    at: quarterly.jurisdictionState
    message: The jurisdiction is now {quarterly.jurisdictionState}, so the claim leaves the call.
    fix: Send no further records of it.
    pass: {}
    fail: {set: {jurisdictionState: 33}}

  - id: medical-only
    subject: quarterly
    summary: A medical-only claim is reported only for the quarter in which it became so.
    severity: info
    when: has(quarterly.indemnityIncurred)
    require: quarterly.indemnityIncurred > 0
    at: quarterly.indemnityIncurred
    message: No indemnity is incurred, so the claim is medical-only.
    fix: Send no further records of it while it stays so.
    pass: {}
    fail: {set: {indemnityPaid: 0, indemnityIncurred: 0}}
