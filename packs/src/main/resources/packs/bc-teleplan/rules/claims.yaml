rules:
  - id: registration-check-digit
    subject: claim
    summary: A resident's claim has a personal health number, or an identity number, with the right check digit.
    when: '!has(claim.insurer)'
    require: isPhn(claim.registration) || isIdentityNumber(claim.registration)
    at: claim.registration
    code: AA
    message: The number {claim.registration} fails its check digit.
    fix: Copy the ten digits from the BC Services Card. For a patient of another insurer, fill in the second part of the record.
    pass: [{set: {registration: 9698658215}}, {set: {registration: '0123456782'}}]
    fail: [{set: {registration: 9698648215}}, {set: {registration: '0123456783'}}, {set: {registration: '0000000000'}}]

  - id: name-verify
    subject: claim
    summary: A resident's claim has the patient's initials and the start of the surname.
    when: '!has(claim.insurer)'
    require: claim.nameVerify.matches("^[A-Za-z][A-Za-z ][A-Za-z][A-Za-z' -]?$")
    at: claim.nameVerify
    code: AP
    message: The name check is "{claim.nameVerify}".
    fix: Give the first initial, the second initial or a blank, and the first two letters of the surname.
    pass: {}
    fail: [{set: {nameVerify: MT}}, {set: {nameVerify: ''}}]

  - id: units-billed
    subject: claim
    require: claim.units >= 1
    at: claim.units
    code: VF
    summary: A claim bills at least one service.
    message: The claim bills no service.
    fix: Give 001 or more.
    pass: {}
    fail: {set: {units: 0}}

  - id: after-hours-times
    subject: claim
    summary: An after-hours claim has the times of the call and of the service.
    when: has(claim.afterHours)
    require: has(claim.timeStarted) && (has(claim.timeCalled) || has(claim.timeFinished))
    at: claim.timeStarted
    code: CF
    message: The claim has the after-hours code {claim.afterHours}, and not both of its times.
    fix: Give the start time, and the time of the call or of the finish, as HHMM. Zeros mean none, so write midnight as 0001.
    pass: {set: {afterHours: E, timeStarted: 1900, timeFinished: 1930}}
    fail: {set: {afterHours: E}}

  - id: encounter-bills-nothing
    subject: claim
    summary: An encounter has a billed amount of zero.
    when: claim.paymentMode == 'E'
    require: claim.billed == 0
    at: claim.billed
    code: BJ
    message: The payment mode is E, but the claim bills {money(claim.billed)}.
    fix: Bill zero, or use payment mode 0.
    pass: {set: {paymentMode: E, billed: 0}}
    fail: {set: {paymentMode: E}}

  - id: service-date-future
    subject: claim
    summary: The service date is not after the day of submission.
    require: claim.serviceDate <= today
    at: claim.serviceDate
    code: BU
    message: The service date {claim.serviceDate} is in the future.
    fix: Correct the date, or send the claim after the service.
    pass: {set: {serviceDate: 2026-01-20}}
    fail: {set: {serviceDate: 2026-01-21}}

  - id: service-to-day
    subject: claim
    summary: The last day of a stay lies between the service date and the end of its month, and is not in the future.
    when: has(claim.toDay)
    require: >-
      claim.toDay >= claim.serviceDate.day() && claim.toDay <= claim.serviceDate.endOfMonth().day()
      && claim.serviceDate + (claim.toDay - claim.serviceDate.day()) <= today
    at: claim.toDay
    code: VP
    message: The services from {claim.serviceDate} cannot have ended on day {claim.toDay} of that month.
    fix: Give the last day of service in the same month, or 00. Bill each month on a claim of its own.
    pass: {set: {serviceDate: 2026-01-05, toDay: 20}}
    fail:
      - {set: {serviceDate: 2026-01-05, toDay: 4}}
      - {set: {serviceDate: 2026-01-05, toDay: 21}}
      - {set: {serviceDate: 2025-11-05, toDay: 31}}

  - id: worksafe-insurer
    subject: claim
    summary: Submission code W goes with the insurer WC.
    when: claim.submissionCode == 'W'
    require: claim.insurer == 'WC'
    at: claim.submissionCode
    code: Y3
    message: The submission code is W, but the insurer is not WC.
    fix: Fill in the second part of the record for the insurer WC, or change the code.
    pass: {set: {'claim#3.submissionCode': W}}
    fail: {set: {submissionCode: W}}

  - id: diagnosis-known
    subject: claim
    summary: The diagnosis is in the programme's list of ICD-9 codes.
    require: inCodeSet('BC-ICD9', claim.diagnosis, claim.serviceDate)
    at: claim.diagnosis
    code: VN
    message: The diagnosis {claim.diagnosis} is no code that is in effect on {claim.serviceDate}.
    fix: Give an ICD-9 code with its leading zeros and without its point, so V10.4 as V104.
    pass: {set: {diagnosis: V104}, codes: {BC-ICD9: [V104, 250]}}
    fail: {set: {diagnosis: V105}, codes: {BC-ICD9: [V104, 250]}}

  - id: location-ended
    subject: claim
    summary: Location A is for services up to 30 September 2021.
    when: claim.location == 'A'
    require: claim.serviceDate <= date('2021-09-30')
    at: claim.location
    code: Y4
    message: Location A ended on 2021-09-30, and the service was on {claim.serviceDate}.
    fix: Use the code of the kind of practice, such as L, Q or W.
    pass: {set: {location: A, serviceDate: 2021-09-30}}
    fail: {set: {location: A, serviceDate: 2021-10-01}}

  - for: [{n: 1, code: Y5}, {n: 2, code: Y6}]
    id: referral-$n-pair
    subject: claim
    summary: Referral $n has both its code and its practitioner, or neither.
    require: has(claim.referral$n) == has(claim.referrer$n)
    at: claim.referral$n
    code: $code
    message: Referral $n has only one of its code and its practitioner.
    fix: Give B or T and the practitioner's number, or zeros in both.
    pass: {set: {referral$n: B, referrer$n: 70002}}
    fail: [{set: {referral$n: B}}, {set: {referrer$n: 70002}}]

  - id: newborn-birth-date
    subject: claim
    summary: A newborn's claim has a birth date that is not after the service.
    when: claim.dependant == '66'
    require: has(claim.birthDate) && claim.birthDate <= claim.serviceDate
    at: claim.birthDate
    code: AR
    message: The claim is for a newborn, and has no birth date on or before {claim.serviceDate}.
    fix: Give the baby's birth date.
    pass: {set: {dependant: 66, birthDate: 2026-01-02}}
    fail: [{set: {dependant: 66}}, {set: {dependant: 66, birthDate: 2026-01-20}}]

  - id: newborn-period
    subject: claim
    summary: A newborn is billed under the mother's number for the month of birth and two more.
    when: claim.dependant == '66' && has(claim.birthDate)
    require: claim.serviceDate <= claim.birthDate.plusMonths(2).endOfMonth()
    at: claim.dependant
    code: A6
    message: A baby born on {claim.birthDate} is billed under the mother's number until {claim.birthDate.plusMonths(2).endOfMonth()}.
    fix: Bill under the child's own personal health number, with dependant 00.
    pass: {set: {dependant: 66, birthDate: 2025-11-01}}
    fail: {set: {dependant: 66, birthDate: 2025-10-31}}

  - id: comment-or-note
    subject: claim
    summary: A claim has a short comment or a note, not both.
    when: claim.correspondence in ['N', 'B']
    require: '!has(claim.comment)'
    at: claim.comment
    code: W4
    message: The claim has both a short comment and a note.
    fix: Move the comment into the note.
    pass: {set: {correspondence: N}}
    fail: {set: {correspondence: N, comment: SECOND VISIT}}

  - id: submission-code-note
    subject: claim
    summary: Submission codes C, E and X need a note.
    when: claim.submissionCode in ['C', 'E', 'X']
    require: claim.correspondence in ['N', 'B']
    at: claim.correspondence
    code: YA
    message: Submission code {claim.submissionCode} needs a note.
    fix: Set the correspondence code to N, and follow the claim with an N01 record that gives the reason.
    pass: {set: {submissionCode: X, correspondence: N}}
    fail: {set: {submissionCode: X}}

  - id: icbc-number-accident
    subject: claim
    summary: An ICBC claim number goes with a motor vehicle accident.
    when: has(claim.icbcNumber)
    require: claim.accident == 'Y'
    at: claim.accident
    code: Y8
    message: The claim has an ICBC number, but is not marked as a motor vehicle accident.
    fix: Mark it with Y, or give zeros for the number.
    pass: {set: {icbcNumber: P1234567, accident: Y}}
    fail: {set: {icbcNumber: P1234567}}

  - id: original-file-number
    subject: claim
    summary: An original file number has its data centre and sequence number. A debit request has one.
    when: claim.submissionCode == 'E' || has(claim.originalCentre) || has(claim.originalSequence)
    require: has(claim.originalCentre) && has(claim.originalSequence)
    at: claim.originalCentre
    code: X1
    message: The original file number lacks its data centre or its sequence number.
    fix: Give those of the earlier claim, and then the date on which it was sent or zeros, as in A1234123456720070628.
    pass: {set: {originalCentre: A1234, originalSequence: 1234567, originalReceived: 20070628}}
    fail: [{set: {originalCentre: A1234}}, {set: {submissionCode: E}}]

  - for:
      - {field: anatomicalArea, id: anatomical-area, name: anatomical area}
      - {field: extendedCode, id: extended-code, name: extended submission code}
      - {field: diagnosisExpansion, id: diagnosis-expansion, name: diagnostic expansion}
      - {field: futureUse, id: filler, name: filler}
    id: $id-unused
    subject: claim
    summary: The $name is for future use, and stays blank.
    require: '!has(claim.$field)'
    at: claim.$field
    code: V3
    message: The $name is for future use, but holds "{claim.$field}".
    fix: Fill it with blanks.
    pass: {}
    fail: {set: {$field: L}}
