title: New York Medicaid pharmacy (eMedNY ProDUR/ECCA)
format: ncpdp
ruleFiles: [rules/header.yaml, rules/claim.yaml]
overrides:
  - {rule: ncpdp-unknown-field, severity: off}
examples: {sample: samples/claims.ncpdp, asOf: 2026-01-20}
settings:
  responses: {timeZone: America/New_York}
  ncpdp:
    versions: [51]
    transactions: [E1, B1, B2, B3, P1, P2, P4, N1, N2, N3]
    groupSeparatorOptional: [B2, P2, N2]
    batch: {versions: [11]}
    answers: {accepted: {B2 P2 N2 P4: A}}
    # Section 3.1, and the fields of section 3.2. Any other field is ignored.
    profile:
      all:
        ignore: [unlisted, pharmacist, workersCompensation, coupon, compound, clinical]
        optional:
          - header.transactionCount
          - header.processorControlNumber
          - insurance.personCode
          - claim.fillNumber
          - claim.priorAuthorizationNumber
        values:
          batch.receiver: EMEDNYBAT
          batch.sender: {pattern: '[0-9A-Z]{3,4}[0-9]{8}', means: an ETIN and a provider id of eight digits}
          header.bin: '004740'
          header.providerQualifier: '05'
          header.providerId: {pattern: '[0-9]{8}', means: eight digits}
          insurance.personCode: {pattern: '[0-9]{2}', means: the two digits of the card's sequence number}
          claim.prescriptionQualifier: 1
          claim.productQualifier: ['03', '09']
      E1:
        ignore: [patient, header.processorControlNumber]
        forbid: [claim, prescriber, otherPayments, pricing, priorAuthorization, dur]
      B2 P2 N2:
        require: [claim]
        optional: [claim.productId]
        ignore: [patient, prescriber, pricing, priorAuthorization, dur]
        forbid: [otherPayments]
      B2 N2:
        forbid: [prescriber, priorAuthorization]
      N1 N3:
        forbid: [priorAuthorization]
      B1 B3 P1 P4 N1 N3:
        require:
          - insurance.personCode
          - patient
          - patient.birthDate
          - patient.gender
          - claim.daysSupply
          - claim.compoundCode
          - claim.dispenseAsWritten
          - claim.dateWritten
          - claim.refillsAuthorized
          - claim.quantity
          - claim.fillNumber
          - claim.serialNumber
          - prescriber
          - prescriber.qualifier
          - prescriber.id
        optional:
          - claim.clarifications.code
          - prescriber.primaryCareId
          - pricing.usualAndCustomary
          - pricing.patientPaid
          - otherPayments.payers.date
          - otherPayments.payers.paymentCount
          - otherPayments.payers.payments.amount
          - otherPayments.payers.rejectCount
          - otherPayments.payers.rejects.code
          - dur.services.reason
          - dur.services.result
        values:
          insurance.eligibilityClarification: [0, 1, 2, 3, 4, 5, 6]
          patient.gender: [1, 2]
          patient.pregnancy: [1, 2]
          claim.otherCoverage: [0, 1, 2, 3, 4, 5, 6, 7, 8]
          claim.compoundCode: [0, 1, 2]
          claim.dispenseAsWritten: [0, 1, 4, 5, 7, 8]
          claim.serialNumber: {pattern: '[0-9A-Z]{8}|Z{9}', means: the prescription form's serial number of eight characters}
          claim.priorAuthorizationType: [0, 1, 4]
          claim.priorAuthorizationNumber: {pattern: '[0-9]{11}|0+', means: 'eleven digits, or eight and three zeros'}
          prescriber.qualifier: ['05', '08']
          prescriber.primaryCareQualifier: '05'
          prescriber.primaryCareId: {pattern: '[0-9]{8}', means: eight digits}
          pricing.costBasis: {pattern: '0[0-9]', means: 00 to 09}
          otherPayments.payers.coverageType: ['01', '02', '03']
          otherPayments.payers.payments.qualifier: ['07', '08', '99']
          priorAuthorization.requestType: 1
          priorAuthorization.basis: PR
    generate:
      kinds: {b1: B1, real-time: B1 bare, eligibility: E1 bare}
      sender: DMO00990001
      receiver: EMEDNYBAT
      set:
        all:
          header.bin: '004740'
          header.providerQualifier: '05'
          header.providerId: '00990001'
          insurance.personCode: '01'
          insurance.firstName: ''
          insurance.lastName: ''
        B1:
          header.processorControlNumber: YAB1234DMO
          claim.serialNumber: EEEEEEEE
          claim.quantity: 30
          claim.daysSupply: 30
          prescriber.qualifier: '05'
          prescriber.id: '00880001'

  # Coverage in these plans is Medicaid. With none listed, coverage in any plan is.
  medicaidPlans: []
  nearLimit: 3
  pendDays: 30
  drugUseReview: {denyingSeverities: [1], graceDays: 0, diseaseDays: 180}
  carrierSeparator: /

  # Section 2.10, by 308-C8, 431-DV and whether 104-A4 asks for capture. The first row that fits decides.
  otherCoverage:
    onFile:
      - {codes: [0, 1, 4, 7], amount: none, ecca: false, then: other-insurance-on-file}
      - {codes: [0, 1, 7], amount: none, ecca: true, then: other-insurance-on-file}
      - {codes: [0, 1, 4, 7], amount: [zero, more], then: other-insurance-on-file}
      - {codes: [2, 8], amount: none, then: authorise}
      - {codes: [2, 8], amount: zero, then: other-payment-missing}
      - {codes: [2, 8], amount: more, ecca: true, then: capture}
      - {codes: [2, 8], amount: more, ecca: false, then: authorise}
      - {codes: [3, 5, 6], amount: [none, zero], ecca: true, then: capture}
      - {codes: [3, 5, 6], amount: zero, ecca: false, then: authorise}
      - {codes: [3, 5, 6], amount: more, then: other-payment-not-zero}
      # Chart 1 lacks these.
      - {codes: [3, 5, 6], amount: none, ecca: false, then: authorise}
      - {codes: 4, amount: none, ecca: true, then: other-coverage-not-captured}
    notOnFile:
      - {codes: [2, 8], amount: none, ecca: false, then: authorise}
      - {codes: [2, 8], amount: none, ecca: true, then: capture}
      - {codes: [0, 1, 7], amount: none, ecca: true, then: capture}
      - {codes: [0, 1, 7], amount: none, ecca: false, then: authorise}
      - {codes: [0, 1, 3, 5, 6, 7], amount: zero, ecca: false, then: authorise}
      - {codes: [0, 1, 7], amount: zero, ecca: true, then: capture}
      - {codes: [3, 5, 6], amount: [none, zero], ecca: true, then: capture}
      - {codes: [3, 5, 6], amount: none, ecca: false, then: authorise}
      - {codes: [0, 1, 3, 5, 6, 7], amount: more, then: other-insurance-inconsistent}
      - {codes: 4, amount: more, ecca: false, then: other-insurance-inconsistent}
      - {codes: 4, amount: [none, zero], ecca: false, then: authorise}
      - {codes: [2, 8], amount: more, ecca: false, then: authorise}
      - {codes: [2, 8], amount: more, ecca: true, then: capture}
      - {codes: [2, 8], amount: zero, then: other-payment-missing}
      # Chart 2 lacks this.
      - {codes: 4, amount: [none, zero, more], ecca: true, then: other-coverage-not-captured}

  # The checks against stored data. "code" is the NCPDP reject code; "mevs" is of Table 2 or 10, "rx" of Table 7,
  # and "dvs" of Table 9.
  edits:
    system-unavailable:
      code: 92
      mevs: 324
      summary: The recipients can be looked up.
      fix: Send the request again later.
    pharmacy-not-yours:
      code: 50
      mevs: 054
      summary: The sender acts for the pharmacy in 201-B1.
      fix: Correct 201-B1, or ask to be enrolled for that pharmacy.
    pharmacy-unknown:
      code: 50
      mevs: 052
      summary: The pharmacy is on file.
      fix: Correct 201-B1, or enrol the pharmacy.
    pharmacy-ineligible:
      code: 50
      mevs: 055
      summary: The pharmacy is eligible.
      fix: Ask Provider Services why it is not.
    pharmacy-not-enrolled:
      code: 50
      mevs: 302
      summary: The pharmacy was enrolled on the date of service.
      fix: Correct 401-D1, or have the enrollment corrected.
    pharmacy-medicare-only:
      code: 41
      mevs: 313
      summary: A pharmacy that is paid for Medicare only reports Medicare's payment.
      fix: Bill Medicare first, and report it with 339-6C 99 and 340-7C 13.
    pharmacy-qmb-only:
      code: 65
      mevs: 314
      summary: A pharmacy that is paid for qualified Medicare beneficiaries only bills for no one else.
      fix: Refer the recipient to another pharmacy.
    pharmacy-no-category:
      code: 70
      rx: 142
      dvs: 142
      summary: The pharmacy is enrolled for the product's category of service.
      fix: Ask to be enrolled for the category.
    recipient-not-medicare:
      code: 65
      mevs: 315
      summary: A pharmacy that is paid for Medicare only bills for recipients who have Medicare.
      fix: Refer the recipient to another pharmacy.
    capture-not-certified:
      code: 04
      mevs: 702
      summary: A pharmacy that asks for capture has a current certification statement.
      fix: Renew the statement, or leave 104-A4 blank and bill on paper.
    capture-pin:
      code: 04
      mevs: 703
      summary: 104-A4 holds the pharmacy's PIN.
      fix: Put the four digits of the PIN after the initials.
    capture-etin:
      code: 04
      mevs: 704
      summary: 104-A4 holds an ETIN for which the pharmacy is certified.
      fix: Put the ETIN after the PIN.
    card-not-swiped:
      code: 85
      mevs: 050
      summary: A designated pharmacy has swiped the card for the date of service.
      fix: Swipe the card, and send the claim again.
    access-number-unknown:
      code: 52
      mevs: 061
      summary: An access number is on file.
      fix: Check the card, and leave out its ISO number.
    recipient-unknown:
      code: 52
      mevs: 065
      summary: The recipient is on file.
      fix: Check 302-C2 against the card.
    card-not-current:
      code: 08
      mevs: 033
      summary: 303-C3 is the sequence number of the current card.
      fix: Ask for the newest card, and send its SEQ number.
    card-expired:
      code: 65
      mevs: 030
      summary: A temporary card has not expired.
      fix: Refer the recipient to their local district.
    card-invalid:
      code: 65
      mevs: 031
      summary: The card is valid.
      fix: Refer the recipient to their local district.
    service-before-birth:
      code: 15
      mevs: 300
      summary: The date of service is not before the recipient's birth.
      fix: Correct 401-D1 or 302-C2.
    birth-year-differs:
      code: 09
      mevs: 700
      summary: The year in 304-C4 is the one on file.
      fix: Correct 304-C4 or 302-C2.
    sex-differs:
      code: 10
      mevs: 701
      summary: 305-C5 is the sex on file.
      fix: Correct 305-C5 or 302-C2.
    pregnancy-unlikely:
      code: 10
      mevs: 312
      summary: A pregnant recipient is a woman of 10 to 64.
      fix: Correct 335-2C.
    recipient-not-eligible:
      code: 65
      mevs: 001
      summary: The recipient is covered on the date of service.
      fix: Check 401-D1. If a spend-down has been met, send 309-C9 2 with 433-DX.
    recipient-pending:
      code: 65
      mevs: 103
      summary: The recipient is not waiting for Family Health Plus.
      fix: Send the claim once the recipient is covered.
    recipient-excess-income:
      code: 65
      mevs: 104
      summary: A recipient with excess income has met the spend-down.
      fix: If it has been met, send 309-C9 2 with 433-DX.
    spend-down-amount:
      code: DX
      summary: An override of the spend-down says what the recipient paid.
      fix: Send 433-DX, with zero if the spend-down was met before.
    recipient-restricted:
      code: 35
      mevs: 101
      summary: A restricted recipient uses their own pharmacy, and 421-DL names their primary provider.
      fix: Send the primary provider's id in 421-DL, or refer the recipient to their pharmacy.
    recipient-mccp:
      code: 35
      mevs: 118
      summary: A recipient in the MCCP uses their own pharmacy, and 421-DL names their primary provider.
      fix: Send the primary provider's id in 421-DL, or refer the recipient to their pharmacy.
    recipient-in-facility:
      code: 70
      mevs: 325
      summary: The recipient is not in a nursing facility whose rate includes drugs.
      fix: Bill the facility. If the recipient has been discharged, send 309-C9 2.
    recipient-out-of-state:
      code: 70
      mevs: 321
      summary: The recipient is not in a facility in another state whose rate includes drugs.
      fix: Bill the facility.
    recipient-in-child-care:
      code: 41
      mevs: 305
      summary: The recipient is not in the care of a child care agency.
      fix: Bill the agency.
    medicare-approval-needed:
      code: 41
      mevs: 105
      summary: A claim for a recipient with code 009 reports Medicare's payment.
      fix: Bill Medicare first, and report it with 339-6C 99 and 340-7C 13.
    prescriber-unknown:
      code: 25
      mevs: 068
      summary: The prescriber is on file.
      fix: Correct 411-DB.
    prescriber-disqualified:
      code: 25
      mevs: 066
      summary: The prescriber is not disqualified.
      fix: Get a prescription from another prescriber.
    prescriber-deceased:
      code: 25
      mevs: 067
      summary: The prescriber has not died.
      fix: Correct 411-DB, or get a new prescription.
    prescriber-inactive:
      code: 25
      mevs: 318
      summary: The prescriber's licence is active.
      fix: Correct 411-DB, or get a new prescription.
    product-not-covered:
      code: 70
      rx: 705
      dvs: 705
      summary: The product is covered on the date of service.
      fix: Correct 407-D7. An N1 adds a drug that is not covered to the history.
    product-discontinued:
      code: 77
      rx: 705
      dvs: 705
      summary: The product is not discontinued.
      fix: Bill the code on the package that was dispensed.
    product-category:
      code: 70
      rx: 140
      dvs: 140
      summary: The product is not durable medical equipment.
      fix: Bill it on an 837P or a paper claim.
    product-sex:
      code: 61
      rx: 133
      dvs: 133
      summary: The product is covered for the recipient's sex.
      fix: Check 407-D7 and 302-C2.
    product-max-age:
      code: 66
      rx: 134
      dvs: 134
      summary: The recipient is not too old for the product.
      fix: Check 407-D7, or get prior approval.
    product-min-age:
      code: 70
      rx: 135
      dvs: 135
      summary: The recipient is old enough for the product.
      fix: Check 407-D7, or get prior approval.
    product-max-quantity:
      code: 76
      rx: 710
      dvs: 710
      summary: The quantity is within the product's limit.
      fix: Correct 442-E7, which has three implied decimals, or get prior approval.
    product-max-days:
      code: 76
      rx: 709
      summary: The days' supply is within the product's limit.
      fix: Correct 405-D5, or get prior approval.
    product-min-days:
      code: 19
      rx: 720
      summary: The days' supply reaches the product's minimum.
      fix: Correct 405-D5, or get prior approval.
    product-frequency:
      code: 76
      rx: 136
      dvs: 136
      summary: The recipient stays within the product's quantity for a period.
      fix: Wait until the period has passed, or get prior approval.
    product-no-rebate:
      code: 70
      rx: 718
      summary: A Home Relief recipient gets products with a rebate agreement.
      fix: Dispense that of a maker who has one.
    product-not-family-planning:
      code: 70
      rx: 719
      summary: A recipient with code 018 gets products for family planning.
      fix: Bill the recipient's other insurance, if there is any.
    product-not-family-health-plus:
      code: 70
      rx: 722
      summary: A recipient with code 017 gets products that Family Health Plus covers.
      fix: Bill the recipient's plan.
    product-part-d:
      code: 41
      rx: 724
      dvs: 723
      summary: A drug under Medicare Part D is not billed for a recipient who has it.
      fix: Bill the Part D plan.
    approval-needed:
      code: 75
      summary: A product that needs prior approval has one.
      fix: Get it, and send its number in 462-EV.
    approval-denied:
      code: 75
      mevs: 303
      summary: The prior approval was granted.
      fix: Ask for a new one.
    approval-other-recipient:
      code: EV
      mevs: 304
      summary: The prior approval is this recipient's.
      fix: Correct 462-EV.
    approval-other-class:
      code: EV
      mevs: 309
      summary: The prior approval is for a pharmacy claim, and for this product.
      fix: Correct 462-EV or 407-D7.
    approval-dates:
      code: EV
      mevs: 308
      summary: The prior approval covers the date of service.
      fix: Correct 401-D1, or have the approval extended.
    approval-used-up:
      code: 76
      mevs: 307
      summary: The prior approval has enough quantity and amount left.
      fix: Bill what is left, or ask for a new approval.
    other-insurance-on-file:
      code: 13
      rx: 717
      summary: A claim for a recipient with other drug insurance says what that did.
      fix: Bill the other insurer, and report its payment or denial in 308-C8 and 431-DV.
    other-payment-missing:
      code: 13
      rx: 715
      summary: A payment that was collected is above zero.
      fix: Send the amount in 431-DV, or 308-C8 3 if nothing was paid.
    other-payment-not-zero:
      code: 13
      rx: 716
      summary: An insurer that denied the claim paid nothing.
      fix: Send zero in 431-DV, or 308-C8 2 if it paid.
    other-insurance-inconsistent:
      code: DV
      mevs: 320
      summary: Another payer's payment comes with 308-C8 2 or 8.
      fix: Correct 308-C8, or leave out 431-DV.
    other-coverage-not-captured:
      code: 13
      mevs: 702
      summary: A claim with 308-C8 4 does not ask for capture.
      fix: Collect the other payment first, or leave 104-A4 blank.
    duplicate-claim:
      code: 83
      summary: A claim does not repeat part of an earlier one.
      fix: Reverse or rebill the earlier claim, or correct this one.
    refill-already-filled:
      code: 83
      rx: 707
      summary: A refill is billed once.
      fix: Correct 403-D3.
    paid-to-other-pharmacy:
      code: 83
      mevs: 316
      summary: A claim was not billed under another provider number.
      fix: Reverse the other claim first.
    threshold-reached:
      code: 76
      summary: The recipient has a service unit left.
      fix: Send 420-DK 07 in an emergency, or 02 while an increase is pending.
    threshold-not-reached:
      code: 34
      rx: 712
      summary: The threshold is overridden only once it is reached.
      fix: Leave out 420-DK.
    service-not-ordered:
      code: 85
      summary: A prescriber under Post and Clear has posted the order.
      fix: Ask the prescriber to post it, and send the claim again.
    dvs-not-today:
      code: 15
      dvs: 139
      summary: Dispensing validation is asked for on the date of service.
      fix: Send the request with today's date.
    dvs-not-first:
      code: 85
      dvs: 130
      summary: A line for dispensing validation is the first of its transmission.
      fix: Send the line first, or on its own.
    dvs-duplicate:
      code: 83
      dvs: 129
      summary: A recipient gets one DVS number a day for a product.
      fix: Send the number that was given in 462-EV.
    dvs-not-needed:
      code: 85
      dvs: 130
      summary: A P4 is for a product under dispensing validation, and has no approval yet.
      fix: Send a B1.
    dur-conflict:
      code: 88
      summary: A drug has no grave duplication or interaction with what the recipient takes.
      fix: Review it. To fill it all the same, send the reason in 439-E4 and the outcome in 441-E6.
    dur-override-unmatched:
      code: E4
      summary: An override names a reason for which the fill was denied.
      fix: Send the 439-E4 of the response.
    dur-warning:
      code: 88
      severity: warning
      summary: A drug raises no alert in the drug-use review.
      fix: Review the alert before dispensing.
    reported-only:
      code: 84
      severity: info
      summary: An N1 or N3 updates the drug history, and is not captured.
      fix: Nothing, unless the fill should be paid; then send a B1.
    reversal-unmatched:
      code: 87
      mevs: 045
      summary: A reversal finds one claim by its pharmacy, prescription and date of service.
      fix: Send those as the claim had them, and 302-C2 and 407-D7 if several claims share them.
    rebill-unmatched:
      code: 85
      mevs: 045
      summary: A rebill finds its original.
      fix: Check the recipient, 402-D2 and 403-D3, or send an original.
    rebill-of-dvs:
      code: 85
      mevs: 322
      summary: A claim that gets a DVS number is not rebilled.
      fix: Reverse the claim, and send a new one.
    control-number-needed:
      code: 04
      mevs: 323
      summary: The reversal or rebill of a paid claim has a processor control number.
      fix: Fill in 104-A4.
    pend-manual-price:
      code: 85
      mevs: 301
      severity: warning
      summary: A product that is priced by hand pends.
      fix: Ask for capture, and wait for the price.
    pend-manual-review:
      code: 85
      mevs: 306
      severity: warning
      summary: A product that is reviewed by hand pends.
      fix: Ask for capture, and wait for the review.
    pend-facility:
      code: 70
      mevs: 310
      severity: warning
      summary: A nursing home override pends until the discharge is on file.
      fix: Ask for capture, and ask the local district to update the file.
    pend-plan-unlisted:
      code: 65
      mevs: 311
      severity: warning
      summary: A claim pends while the recipient's prepaid plan is not on the contract file.
      fix: Ask for capture, and call Provider Services.
    pend-spend-down:
      code: 65
      mevs: 317
      severity: warning
      summary: A spend-down override pends until the recipient's code is no longer 104.
      fix: Ask for capture, and ask the local district to update the file.
    pend-not-covered:
      code: 65
      mevs: 317
      severity: warning
      summary: A spend-down override pends while the recipient has no coverage.
      fix: Ask for capture, and rebill the claim once the coverage is on file.
    pend-approval-unknown:
      code: EV
      mevs: 319
      severity: warning
      summary: A claim pends if its prior approval is not on file.
      fix: Check 462-EV, and ask for capture.
