# The conditional edits of 4.2.2.1.1. In the sample, the first encounter is an office visit and the second is reciprocal.
let:
  reciprocal: encounter.responsibility in ['NB', 'PE', 'NL', 'ON', 'MB', 'AB', 'BC', 'NT', 'YT', 'SK', 'NU']
  # The manual does not list these modifier values. An amendment of the pack can replace them.
  inHospital: encounter.location == 'HOSP'
  inIntensiveCare: encounter.centre in ['INCU', 'NICU']
  inpatient: encounter.centre == 'INPT' || inIntensiveCare
rules:
  - id: health-card-form
    summary: A Nova Scotia health card number has ten digits.
    when: '!reciprocal'
    require: encounter.healthCard.matches('^[0-9]{10}$')
    at: encounter.healthCard
    code: CG101
    message: The health card number {encounter.healthCard} does not have ten digits.
    fix: Correct it. For another province's card, give that province as the payment responsibility.
    pass: {}
    fail: {set: {healthCard: 123456789}}

  - id: birth-date-with-card
    summary: The birth date is given with a Nova Scotia card, and left blank with another province's.
    require: has(encounter.birthDate) != reciprocal
    at: encounter.birthDate
    code: CG102
    message: "The birth date must be {reciprocal ? 'blank for a card of another province' : 'given for a Nova Scotia card'}."
    fix: Give it here for a Nova Scotia card, and in the CPD1 record for any other.
    pass: {}
    fail: [{set: {encounter.birthDate: ''}}, {set: {'encounter#2.birthDate': 1980-02-03}}]

  - id: reciprocal-person-data
    summary: A reciprocal encounter has a CPD1 record with the card's province, the birth date and the gender.
    when: reciprocal
    require: person.province == encounter.responsibility && has(person.birthDate) && has(person.gender)
    at: encounter.responsibility
    code: CG103
    message: The card is from {encounter.responsibility}, which needs a CPD1 record with that province, a birth date and a gender.
    fix: Add the person data record after the CBE1, or complete it.
    pass: {}
    fail: [{set: {responsibility: ON, encounter.birthDate: ''}}, {set: {person.gender: ''}}, {set: {person.birthDate: ''}}, {set: {person.province: PE}}]

  - id: unlisted-service
    summary: The service codes EC, IC and IF come with supporting text and a claimed unit value.
    when: encounter.service in ['EC', 'IC', 'IF']
    require: has(encounter.claimedUnits) && (has(supportingText.recordType) || has(crossReference.recordType))
    at: encounter.service
    code: CG104
    message: The service code {encounter.service} needs supporting text and a claimed unit value.
    fix: Give the claimed unit value, and add a CST1 or a CTX1 record.
    pass: {set: {'encounter#3.service': IC, 'encounter#3.claimedUnits': 40}}
    fail: [{set: {service: EC, claimedUnits: 40}}, {set: {'encounter#3.service': IF}}]

  - id: facility-required
    summary: A facility is given unless the location is HOME, OTHR or HMHC.
    when: "!(encounter.location in ['HOME', 'OTHR', 'HMHC'])"
    require: has(encounter.facility)
    at: encounter.facility
    code: CG105
    message: The location {encounter.location} needs a facility number.
    fix: Give the number that FACILITY.DAT has for the place.
    pass: {set: {location: HOME, facility: ''}}
    fail: {set: {facility: ''}}

  - id: centre-required
    summary: A service in a hospital names the functional centre.
    when: inHospital
    require: has(encounter.centre)
    at: encounter.centre
    code: CG106
    message: The service was given in a hospital, but names no functional centre.
    fix: Give one of the centres that FACILITY.DAT has for the hospital.
    pass: {}
    fail: {set: {location: HOSP}}

  - id: variables-need-version-3
    summary: Compensation variables count only in a batch of version 03.
    severity: warning
    when: header.version == '02'
    require: "!has(encounter.variables)"
    at: encounter.variables
    message: Columns 160-169 are not blank, but the batch is of version 02, so they are ignored.
    fix: Send the batch as version 03 to claim compensation variables.
    pass: {set: {variables.1: 10}}
    fail: {set: {variables.1: 10, header.version: '02'}}

  - id: referrer-fields
    summary: A referrer has both a type and a number, and one from another province has neither.
    require: >-
      has(encounter.referrerType) == has(encounter.referrerNumber)
      && !(has(encounter.referredFromOutside) && has(encounter.referrerType))
    at: encounter.referrerNumber
    code: CG107
    message: "{has(encounter.referredFromOutside) ? 'A referral from another province names no provider' : 'The referrer needs both a type and a number'}."
    fix: Give the referrer's type and number, or else only the OOP referral indicator.
    pass: [{set: {referredFromOutside: Y}}, {set: {referrerType: PH, referrerNumber: 900002}}]
    fail: [{set: {referrerNumber: 900002}}, {set: {referredFromOutside: Y, referrerType: PH, referrerNumber: 900002}}]

  - id: unit-value-indicator
    summary: The unit value indicator comes with a claimed unit value.
    when: has(encounter.claimsLess)
    require: has(encounter.claimedUnits)
    at: encounter.claimsLess
    code: CG108
    message: The unit value indicator is Y, but no unit value is claimed.
    fix: Give the lower unit value, or leave the indicator blank.
    pass: {set: {claimsLess: Y, claimedUnits: 10}}
    fail: {set: {claimsLess: Y}}

  - id: admit-date-required
    summary: A service to an inpatient has the admit date, unless the role is ANAE or SSAN.
    when: inpatient && !encounter.modifiers.exists(m, m.kind == 'RO' && m.value in ['ANAE', 'SSAN'])
    require: has(encounter.admitted) && encounter.admitted <= encounter.serviceDate
    at: encounter.admitted
    code: CG109
    message: The patient is an inpatient, so the hospital admit date must be given, and be no later than {encounter.serviceDate}.
    fix: Give the day on which the patient was admitted.
    pass: [{}, {set: {centre: INPT, modifiers.1.kind: RO, modifiers.1.value: ANAE}}]
    fail: [{set: {centre: INPT}}, {set: {centre: INPT, admitted: 2026-01-19}}]

  - id: intensive-care-date-required
    summary: A service in intensive care has the day of admission to the unit.
    when: inIntensiveCare
    require: has(encounter.intensiveCareFrom) && encounter.intensiveCareFrom <= encounter.serviceDate
    at: encounter.intensiveCareFrom
    code: CG110
    message: The intensive care unit admit date must be given, and be no later than {encounter.serviceDate}.
    fix: Give the day on which the patient came into the unit.
    pass: {set: {centre: INCU, intensiveCareFrom: 2026-01-02}}
    fail: {set: {centre: INCU}}

  - id: anesthetist-times
    summary: A replacement anesthetist gives the first anesthetist's start time too.
    when: has(encounter.nextAnesthetist)
    require: has(encounter.firstAnesthetist)
    at: encounter.firstAnesthetist
    code: CG111
    message: The replacement anesthetist started at {encounter.nextAnesthetist}, but the first anesthetist's start time is missing.
    fix: Give both start times.
    pass: {set: {firstAnesthetist: '0815', nextAnesthetist: '1130'}}
    fail: {set: {nextAnesthetist: '1130'}}

  - id: service-date-future
    summary: A service is not dated in the future.
    require: encounter.serviceDate <= today
    at: encounter.serviceDate
    code: CG112
    message: The service is dated {encounter.serviceDate}, which is in the future.
    fix: Correct the date, or send the encounter after the service.
    pass: {}
    fail: {set: {serviceDate: 2026-01-21}}
