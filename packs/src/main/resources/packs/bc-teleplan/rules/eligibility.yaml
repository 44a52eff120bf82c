rules:
  - id: request-institution
    subject: eligibilityRequest
    summary: Eligibility is not asked for an institution's patient.
    require: eligibilityRequest.registration != '0010000008'
    at: eligibilityRequest.registration
    code: W7
    message: The number 0010000008 is that of the provincial institutions, which have no pre-authorization.
    fix: Send the claim with the insurer IN, and no request.
    pass: {}
    fail: {set: {eligibilityRequest.registration: '0010000008'}}

  - id: request-check-digit
    subject: eligibilityRequest
    summary: A request has a personal health number, or an identity number, with the right check digit.
    require: isPhn(eligibilityRequest.registration) || isIdentityNumber(eligibilityRequest.registration)
    at: eligibilityRequest.registration
    code: AA
    message: The number {eligibilityRequest.registration} fails its check digit.
    fix: Copy the ten digits from the BC Services Card.
    pass: {}
    fail: {set: {eligibilityRequest.registration: 9698648215}}

  - id: request-newborn
    subject: eligibilityRequest
    summary: Eligibility is not asked for a newborn.
    require: eligibilityRequest.dependant != '66'
    at: eligibilityRequest.dependant
    code: W8
    message: Dependant 66 is a newborn, who has no pre-authorization.
    fix: Ask about the mother, with dependant 00.
    pass: {}
    fail: {set: {eligibilityRequest.dependant: 66}}

  - id: request-dependant
    subject: eligibilityRequest
    summary: A request has dependant 00.
    require: eligibilityRequest.dependant in ['00', '66']
    at: eligibilityRequest.dependant
    code: AJ
    message: The dependant number is {eligibilityRequest.dependant}.
    fix: Give the patient's own number, with dependant 00.
    pass: {}
    fail: {set: {eligibilityRequest.dependant: '01'}}

  - id: request-birth-date
    subject: eligibilityRequest
    summary: A request's birth date is a past date, whose day may be 00, or is all zeros.
    when: has(eligibilityRequest.birthDate)
    require: isBornBy(eligibilityRequest.birthDate, today)
    at: eligibilityRequest.birthDate
    code: AI
    message: The birth date {eligibilityRequest.birthDate} is no past date.
    fix: Write it as CCYYMMDD, with 00 for a day that is not known.
    pass: {set: {eligibilityRequest.birthDate: 20041200}}
    fail: {set: {eligibilityRequest.birthDate: 20041325}}
