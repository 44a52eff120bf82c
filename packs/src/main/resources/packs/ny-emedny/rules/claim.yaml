# Sections 2.10 and 3.2.
let:
  written: rx.header.dateOfService - rx.claim.dateWritten
  prescriber: rx.prescriber.id
rules:
  - id: product-form
    summary: An NDC has eleven digits, and a HCPCS code a letter, four digits and perhaps a modifier.
    when: has(rx.claim.productId)
    require: >-
      rx.claim.productQualifier == '09' ? rx.claim.productId.matches('^[A-Z][0-9]{4}([0-9A-Z]{2})?$')
      : rx.claim.productId.matches('^([0-9]{11}|9{10})$')
    at: rx.claim.productId
    codes: {rx: '132'}
    message: The product is {rx.claim.productId}, with the qualifier {rx.claim.productQualifier}.
    fix: Send an NDC without hyphens and with 436-E1 03, or a HCPCS code with 09.
    pass: [{}, {set: {claim.productQualifier: '09', claim.productId: B4150BO}}]
    fail: [{set: {claim.productId: 123}}, {set: {claim.productQualifier: '09'}}]

  - id: quantity-positive
    summary: The quantity is above zero.
    when: describesFill
    require: rx.claim.quantity > 0
    at: rx.claim.quantity
    codes: {rx: '137'}
    message: The quantity is zero.
    fix: Send it with three implied decimals, as 0000075000 for 75.
    pass: {}
    fail: {set: {claim.quantity: 0}}

  - id: days-supply-positive
    summary: The days' supply is above zero.
    when: describesFill
    require: rx.claim.daysSupply > 0
    at: rx.claim.daysSupply
    message: The days' supply is zero.
    fix: Estimate for how many days the quantity lasts.
    pass: {}
    fail: {set: {claim.daysSupply: 0}}

  - id: days-supply-most
    summary: The days' supply is at most 366.
    when: describesFill
    require: rx.claim.daysSupply <= 366
    at: rx.claim.daysSupply
    codes: {rx: '709'}
    message: The days' supply is {rx.claim.daysSupply}, and the most is 366.
    fix: Correct 405-D5.
    pass: {set: {claim.daysSupply: 366}}
    fail: {set: {claim.daysSupply: 367}}

  - for: [{name: fill, field: fillNumber, number: 403-D3}, {name: refills, field: refillsAuthorized, number: 415-DF}]
    id: $name-at-most-five
    summary: $number is at most five.
    when: describesFill
    require: rx.claim.$field <= 5
    at: rx.claim.$field
    codes: {rx: '708'}
    message: $number is {rx.claim.$field}, and New York allows five refills.
    fix: Get a new prescription.
    pass: {set: {claim.fillNumber: 5, claim.refillsAuthorized: 5}}
    fail: {set: {claim.fillNumber: 6, claim.refillsAuthorized: 6}}

  - id: fill-authorised
    summary: The fill number is no greater than the refills authorised.
    when: describesFill
    require: rx.claim.fillNumber <= rx.claim.refillsAuthorized
    at: rx.claim.fillNumber
    codes: {rx: '706'}
    message: This is refill {rx.claim.fillNumber} of {rx.claim.refillsAuthorized}.
    fix: Correct 403-D3 or 415-DF, or get a new prescription.
    pass: {set: {claim.fillNumber: 1, claim.refillsAuthorized: 1}}
    fail: {set: {claim.fillNumber: 2, claim.refillsAuthorized: 1}}

  - id: filled-before-written
    summary: A prescription is not filled before it is written.
    when: describesFill
    require: written >= 0
    at: rx.claim.dateWritten
    codes: {rx: '711'}
    message: The prescription was written on {rx.claim.dateWritten}, and filled on {rx.header.dateOfService}.
    fix: Correct 414-DE or 401-D1.
    pass: {set: {claim.dateWritten: 2026-01-15}}
    fail: {set: {claim.dateWritten: 2026-01-16}}

  - for:
      - {name: first-fill, fill: 0, is: '==', days: 60, rx: '714', last: 2025-11-16, late: 2025-11-15}
      - {name: refill, fill: 1, is: '>', days: 180, rx: '713', last: 2025-07-19, late: 2025-07-18}
    id: $name-in-time
    summary: A $name comes within $days days of the prescription.
    when: describesFill && rx.claim.fillNumber $is 0
    require: written <= $days
    at: rx.claim.dateWritten
    codes: {rx: $rx}
    message: The prescription was filled {written} days after it was written, and the most is $days.
    fix: Correct 414-DE, or get a new prescription.
    pass: {set: {claim.fillNumber: $fill, claim.dateWritten: $last}}
    fail: {set: {claim.fillNumber: $fill, claim.dateWritten: $late}}

  - id: approval-number-sent
    summary: A claim that says it has prior approval gives the number.
    when: describesFill && rx.claim.priorAuthorizationType == 1
    require: rx.claim.priorAuthorizationNumber.matches('[1-9]')
    at: rx.claim.priorAuthorizationNumber
    message: 461-EU is 01, and 462-EV has no number.
    fix: Send the number, or 461-EU 00.
    pass: {set: {claim.priorAuthorizationType: 1, claim.priorAuthorizationNumber: 70000001000}}
    fail: {set: {claim.priorAuthorizationType: 1}}

  - id: prescriber-form
    summary: A prescriber's id is a provider id of eight digits, or a profession code and a licence.
    when: describesFill
    require: >-
      rx.prescriber.qualifier == '05' ? prescriber.matches('^[0-9]{8}$')
      : prescriber.matches('^[0-9A-Z]{3}(0[0FUV]|[A-Z]{2})[0-9]{6}$')
    at: rx.prescriber.id
    codes: {mevs: '056'}
    message: The prescriber's id is {prescriber}, with the qualifier {rx.prescriber.qualifier}.
    fix: Send eight digits with 466-EZ 05, or a licence such as 06000987654, 060NJ345678 or 0420F421212 with 08.
    pass: [{}, {set: {prescriber.qualifier: '08', prescriber.id: 0560U000867}}]
    fail: [{set: {prescriber.id: 1234}}, {set: {prescriber.qualifier: '08'}}]

  - id: profession-code
    summary: A licence starts with a profession code of three digits.
    when: describesFill && rx.prescriber.qualifier == '08'
    require: prescriber.matches('^[0-9]{3}')
    at: rx.prescriber.id
    codes: {mevs: '059'}
    message: The licence {prescriber} starts with no profession code.
    fix: Start it with the code, such as 060.
    pass: {set: {prescriber.qualifier: '08', prescriber.id: '06000987654'}}
    fail: {set: {prescriber.qualifier: '08', prescriber.id: A6000987654}}

  - id: charge-for-capture
    summary: A claim that asks for capture has a usual and customary charge.
    when: bills && control != ''
    require: rx.pricing.usualAndCustomary > 0
    at: rx.pricing.usualAndCustomary
    message: The claim asks for capture, and 426-DQ has no charge.
    fix: Send what you charge for the prescription.
    pass: {}
    fail: {set: {pricing.usualAndCustomary: ''}}

  - id: patient-paid-not-negative
    summary: What the recipient paid is zero or more.
    require: rx.pricing.patientPaid >= 0
    at: rx.pricing.patientPaid
    message: 433-DX is {money(rx.pricing.patientPaid)}.
    fix: Correct the sign over its last digit.
    pass: {}
    fail: {set: {pricing.patientPaid: -1}}

  - id: other-paid-not-negative
    summary: What another payer paid is zero or more.
    when: has(rx.otherPayments)
    require: rx.otherPayments.payers.all(payer, payer.payments.all(paid, paid.amount >= 0))
    at: rx.otherPayments
    code: DV
    message: An amount in 431-DV is negative.
    fix: Correct the sign over its last digit.
    pass: {set: {'otherPayments.payers[0].coverageType': '01', 'otherPayments.payers[0].payments[0].amount': 1}}
    fail: {set: {'otherPayments.payers[0].coverageType': '01', 'otherPayments.payers[0].payments[0].amount': -1}}

  - id: override-reason
    summary: An override of the drug-use review is for TD or DD.
    when: size(rx.dur.services) > 0 && has(rx.dur.services[0].reason)
    require: rx.dur.services[0].reason in ['TD', 'DD']
    at: rx.dur.services[0].reason
    message: 439-E4 is {rx.dur.services[0].reason}.
    fix: Send TD or DD, as the response had it. Other alerts are warnings, and need no override.
    pass: {set: {'dur.services[0].reason': TD, 'dur.services[0].result': 1A}}
    fail: {set: {'dur.services[0].reason': HD, 'dur.services[0].result': 1A}}

  - id: override-result
    summary: An override of the drug-use review says what the pharmacist did.
    when: size(rx.dur.services) > 0 && has(rx.dur.services[0].reason)
    require: rx.dur.services[0].result.matches('^1[A-G]$')
    at: rx.dur.services[0].result
    message: 441-E6 is none of 1A to 1G.
    fix: Send the outcome, such as 1B for filled as it is, or 1G for filled with the prescriber's approval.
    pass: {set: {'dur.services[0].reason': TD, 'dur.services[0].result': 1G}}
    fail: {set: {'dur.services[0].reason': TD}}

  - for: [{name: begins, field: periodFrom}, {name: ends, field: periodTo}]
    id: request-$name-on-service-date
    summary: A request for prior authorization $name on the date of service.
    when: code in ['P1', 'P4']
    require: rx.priorAuthorization.$field == rx.header.dateOfService
    at: rx.priorAuthorization.$field
    message: The request $name on {rx.priorAuthorization.$field}, and the date of service is {rx.header.dateOfService}.
    fix: Send the date of service in 498-PB and 498-PC.
    pass: {sample: samples/approval.ncpdp}
    fail: {sample: samples/approval.ncpdp, set: {priorAuthorization.$field: 2026-01-14}}
