examples: {sample: samples/dispositions.txt, asOf: 2026-01-20}

let:
  isPayment: disposition.recordType == '1'
  isPended: disposition.recordType == '2'
  payable: disposition.services.map(s, s.payable).sum()
  negativeOfClaim: >-
    [disposition.totalCharge, disposition.providerPayment, disposition.memberPayment, disposition.draftAmount,
     disposition.refund].filter(a, a < 0.0)
  negativeLines: >-
    disposition.services.filter(s, [s.charge, s.eligible, s.discount, s.deductible, s.coinsurance, s.otherInsurance,
      s.medicare, s.workersComp, s.payable].min() < 0.0)
  unexplainedLines: disposition.services.filter(s, s.eligible < s.charge && !has(s.ineligibleReason))
  unknownReasons: >-
    disposition.services.filter(s, has(s.ineligibleReason) && !inCodeSet('BCBSIL-INELIGIBLE', s.ineligibleReason, today))

rules:
  - id: reject-not-corrected
    summary: The reject indicator 1 is BCBSIL's alone.
    require: disposition.rejectIndicator != '1'
    at: disposition.rejectIndicator
    message: The reject indicator is 1, which only BCBSIL sets.
    fix: Correct the record, and send it with the indicator 2.
    pass: {set: {rejectIndicator: 2, rejectReasons.1: CG050}}
    fail: {set: {rejectIndicator: 1, rejectReasons.1: CG050}}

  - id: reject-reason-and-indicator
    summary: A correction has both the reject indicator and the reject reason codes.
    require: has(disposition.rejectIndicator) == (size(disposition.rejectReasons) > 0)
    at: disposition.rejectIndicator
    message: >-
      The record has {has(disposition.rejectIndicator) ? 'a reject indicator but no reject reason code' :
      'a reject reason code but no reject indicator'}.
    fix: In a correction, set the indicator to 2 and keep the codes that came back. Otherwise leave both blank.
    pass: {}
    fail: [{set: {rejectIndicator: 2}}, {set: {rejectReasons.1: CG050}}]

  - id: pend-code-required
    summary: An RFI letter record has a first pend code.
    when: isPended
    require: size(disposition.pendCodes) > 0 && disposition.pendCodes[0] != ''
    at: disposition.recordType
    message: The claim is pended, but its first RFI letter code (columns 95-99) is blank.
    fix: Put a HIPAA pend code first, and any codes of BCBSIL or the Fund after it.
    pass: {}
    fail: {set: {disposition#3.pendCodes.1: '', disposition#3.pendCodes.2: F12}}

  - id: pend-code-known
    summary: The first pend code is a HIPAA pend code.
    when: size(disposition.pendCodes) > 0 && disposition.pendCodes[0] != ''
    require: inCodeSet('BCBSIL-HIPAA-PEND', disposition.pendCodes[0], today)
    at: disposition.pendCodes[0]
    message: The first RFI letter code, {disposition.pendCodes[0]}, is no HIPAA pend code.
    fix: Put a HIPAA pend code first, and any codes of BCBSIL or the Fund after it.
    pass: {codes: {BCBSIL-HIPAA-PEND: [P3]}}
    fail: {codes: {BCBSIL-HIPAA-PEND: [P1]}}

  - id: pend-date-required
    summary: An RFI letter record has a pend date.
    when: isPended
    require: has(disposition.pendDate)
    at: disposition.pendDate
    message: The claim is pended, but has no pend date.
    fix: Give the day on which the record is sent, as the century and YYDDD.
    pass: {}
    fail: {set: {disposition#3.pendDate: ''}}

  - id: r06-is-an-adjustment
    summary: The reason R06 stands only on an adjustment.
    when: has(disposition.adjustmentReason)
    require: disposition.adjustmentSuffix != '00'
    at: disposition.adjustmentReason
    message: The adjustment reason is R06, but the adjustment suffix is 00.
    fix: Give the adjustment's suffix, or leave the reason blank.
    pass: {set: {adjustmentReason: R06, adjustmentSuffix: 01}}
    fail: {set: {adjustmentReason: R06}}

  - id: received-date-is-for-r06
    summary: The date received is BCBSIL's, and stands only on an R06 adjustment.
    severity: warning
    when: has(disposition.receivedDate)
    require: has(disposition.adjustmentReason)
    at: disposition.receivedDate
    message: The record has the date received {disposition.receivedDate}, but is no R06 adjustment.
    fix: Fill the field with zeros.
    pass: {set: {adjustmentReason: R06, adjustmentSuffix: 01, receivedDate: 2026-01-05}}
    fail: {set: {receivedDate: 2026-01-05}}

  - id: bluecard-provider-number
    summary: A BlueCard claim's provider number is X, the plan code and six digits.
    when: has(disposition.sccf) || disposition.providerNumber.startsWith('X')
    require: disposition.providerNumber.matches('^X[0-9A-Z]{3}[0-9]{6}$')
    at: disposition.providerNumber
    message: This is a BlueCard claim, but its provider number is {disposition.providerNumber}.
    fix: Give X, the three characters of the plan code, and the first six digits of the local provider number.
    pass: {}
    fail: {set: {disposition#3.providerNumber: X12}}

  - id: bluecard-sccf-required
    summary: A BlueCard claim has its SCCF serial number.
    when: disposition.providerNumber.startsWith('X')
    require: has(disposition.sccf)
    at: disposition.sccf
    message: The provider number {disposition.providerNumber} is of a BlueCard claim, but the SCCF number is blank.
    fix: Return the SCCF number that came with the claim.
    pass: {}
    fail: {set: {disposition#3.sccf: ''}}

  - id: claim-amount-negative
    summary: No amount of a claim is negative.
    require: size(negativeOfClaim) == 0
    at: negativeOfClaim
    message: The amount {money(negativeOfClaim[0])} is negative.
    fix: Report a credit as a positive RFCR amount.
    pass: {}
    fail: {set: {refund: -5.00}}

  - id: line-amount-negative
    summary: No amount of a service is negative.
    require: size(negativeLines) == 0
    at: negativeLines.map(s, s.lineNumber)
    message: Service line {negativeLines[0].lineNumber} has a negative amount.
    fix: Report a credit as a positive RFCR amount of the claim.
    pass: {}
    fail: {set: {services.2.coinsurance: -5.00}}

  - id: draft-balance
    summary: The draft amount is the payment to the provider plus that to the member.
    require: disposition.draftAmount == disposition.providerPayment + disposition.memberPayment
    at: disposition.draftAmount
    message: >-
      The draft amount is {money(disposition.draftAmount)}, but the provider is paid {money(disposition.providerPayment)}
      and the member {money(disposition.memberPayment)}.
    fix: Make the draft amount the sum of the two payments.
    pass: {}
    fail: {set: {memberPayment: 1.00}}

  - id: payable-required
    summary: A claim that pays has a payable amount on a service.
    when: disposition.draftAmount > 0.0
    require: payable > 0.0
    at: disposition.draftAmount
    message: The claim pays {money(disposition.draftAmount)}, but no service has a payable amount.
    fix: Give each service's payable amount.
    pass: {}
    fail: {set: {services.1.payable: 0, services.2.payable: 0}}

  - id: payable-balance
    summary: The services' payable amounts add up to the draft amount.
    severity: warning
    when: isPayment && payable > 0.0
    require: payable == disposition.draftAmount
    at: disposition.draftAmount
    message: The draft amount is {money(disposition.draftAmount)}, but the services' payable amounts add up to {money(payable)}.
    fix: Check the payable amounts against the payments.
    pass: {}
    fail: {set: {services.1.payable: 1.00}}

  - id: service-count
    summary: The number of services is that of the slots in use.
    require: disposition.serviceCount == size(disposition.services)
    at: disposition.serviceCount
    message: The number of services is {disposition.serviceCount}, but {size(disposition.services)} slots are in use.
    fix: Correct the number, and fill unused slots with blanks and zeros.
    pass: {}
    fail: {set: {serviceCount: 3}}

  - id: ineligible-reason-required
    summary: In a payment record, a service that is not wholly eligible says why.
    when: isPayment
    require: size(unexplainedLines) == 0
    at: unexplainedLines.map(s, s.ineligibleReason)
    message: >-
      Of service line {unexplainedLines[0].lineNumber}'s charge of {money(unexplainedLines[0].charge)} only
      {money(unexplainedLines[0].eligible)} is eligible, but it has no non-payment reason code.
    fix: Give an ineligible reason code of the Code Reference Manual.
    pass: {}
    fail: {set: {services.2.ineligibleReason: ''}}

  - id: ineligible-reason-known
    summary: A non-payment reason is an ineligible reason code.
    require: size(unknownReasons) == 0
    at: unknownReasons.map(s, s.ineligibleReason)
    message: The non-payment reason {unknownReasons[0].ineligibleReason} is no ineligible reason code.
    fix: Give an ineligible reason code of the Code Reference Manual.
    pass: {codes: {BCBSIL-INELIGIBLE: [N01]}}
    fail: {codes: {BCBSIL-INELIGIBLE: [N02]}}
