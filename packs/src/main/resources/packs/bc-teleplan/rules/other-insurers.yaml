rules:
  - id: insurer-named
    subject: claim
    summary: The second part of a claim names its insurer, or is blank.
    when: has(claim.surname) || claim.insuredNumber.matches('[1-9]')
    require: has(claim.insurer)
    at: claim.insurer
    code: AY
    message: The claim has another insurer's patient, but no insurer.
    fix: Give the province, IN, PP or WC. Quebec has no agreement. For a resident's claim, leave the second part blank.
    pass: {}
    fail: {set: {'claim#2.insurer': ''}}

  - id: insurer-zeros
    subject: claim
    summary: Another insurer's claim has zeros for the registration, the name check and the dependant.
    when: has(claim.insurer)
    require: claim.registration == '0000000000' && !has(claim.nameVerify) && claim.dependant == '00'
    at: claim.registration
    code: ZL
    message: The claim is for the insurer {claim.insurer}, but also names a resident in columns 26 to 41.
    fix: Fill those columns with zeros.
    pass: {}
    fail: [{set: {'claim#2.registration': 9698658215}}, {set: {'claim#2.nameVerify': A BC}}]

  - id: insured-number-province
    subject: claim
    summary: A province's registration number has twelve digits.
    when: has(claim.insurer) && !(claim.insurer in ['IN', 'PP', 'WC'])
    require: claim.insuredNumber.matches('^[0-9]{12}$') && claim.insuredNumber.matches('[1-9]')
    at: claim.insuredNumber
    code: X4
    message: The registration number "{claim.insuredNumber}" is not twelve digits.
    fix: Right-justify it and fill it with zeros, as in 000012345678.
    pass: {set: {'claim#2.insuredNumber': '000012345678'}}
    fail: {set: {'claim#2.insuredNumber': '12345678'}}

  - id: insured-number-phn
    subject: claim
    summary: A WorkSafeBC or pay-patient claim has a personal health number followed by 00, or by 66 for a pay-patient newborn.
    when: claim.insurer in ['PP', 'WC']
    require: >-
      isPhn(claim.insuredNumber.substring(0, 10))
      && claim.insuredNumber.substring(10, 12) in (claim.insurer == 'PP' ? ['00', '66'] : ['00'])
    at: claim.insuredNumber
    code: X4
    message: The registration number "{claim.insuredNumber}" is not a valid personal health number and dependant.
    fix: Give the ten digits from the BC Services Card, and then 00.
    pass: {set: {'claim#4.insuredNumber': '969865821566'}}
    fail: [{set: {'claim#3.insuredNumber': '969865821566'}}, {set: {'claim#4.insuredNumber': '969864821500'}}]

  - id: insured-number-institution
    subject: claim
    summary: An institutional claim has 0010000008 or zeros, followed by the institution's number.
    when: claim.insurer == 'IN'
    require: claim.insuredNumber.matches('^(0010000008|0000000000)[0-9]{2}$')
    at: claim.insuredNumber
    code: X4
    message: The registration number "{claim.insuredNumber}" is not that of an institution.
    fix: Give 0010000008 and the two digits of the institution.
    pass: {set: {'claim#2.insurer': IN, 'claim#2.insuredNumber': '001000000812'}}
    fail: {set: {'claim#2.insurer': IN}}

  - id: insured-birth-date
    subject: claim
    summary: Another insurer's patient has a birth date, whose day may be 00.
    when: has(claim.insurer)
    require: isBornBy(claim.insuredBirthDate, claim.serviceDate)
    at: claim.insuredBirthDate
    code: X5
    message: The birth date "{claim.insuredBirthDate}" is no date on or before the service.
    fix: Write it as CCYYMMDD, with 00 for a day that is not known.
    pass: {set: {'claim#2.insuredBirthDate': 19800200}}
    fail: [{set: {'claim#2.insuredBirthDate': 19800230}}, {set: {'claim#2.insuredBirthDate': 20260200}}]

  - for:
      - {field: firstName, id: first-name, name: first name, code: X6}
      - {field: surname, id: surname, name: surname, code: X6}
      - {field: sex, id: sex, name: sex, code: X8}
    id: insured-$id
    subject: claim
    summary: Another insurer's claim has the patient's $name.
    when: has(claim.insurer)
    require: has(claim.$field)
    at: claim.$field
    code: $code
    message: The claim for the insurer {claim.insurer} lacks the patient's $name.
    fix: Fill it in.
    pass: {}
    fail: {set: {'claim#2.$field': ''}}

  - id: insured-address
    subject: claim
    summary: Another insurer's patient has an address, of more than five characters if the patient is paid.
    when: has(claim.insurer) && claim.insurer != 'WC'
    require: "size(claim.address1.trim()) > (claim.insurer == 'PP' ? 5 : 0)"
    at: claim.address1
    code: X9
    message: The first line of the address, "{claim.address1}", is missing or too short.
    fix: Start the patient's legal address on the first line.
    pass: {set: {'claim#2.address1': RR 2}}
    fail: [{set: {'claim#2.address1': ''}}, {set: {'claim#4.address1': BOX 2}}]

  - id: pay-patient-postal-code
    subject: claim
    summary: A pay-patient claim has a postal code.
    when: claim.insurer == 'PP'
    require: has(claim.postalCode)
    at: claim.postalCode
    code: W1
    message: The pay-patient claim has no postal code.
    fix: Give it without a blank, as in V8W3C8.
    pass: {}
    fail: {set: {'claim#4.postalCode': ''}}

  - id: injury-date
    subject: claim
    summary: A WorkSafeBC claim has the date of injury in the first address line.
    when: claim.insurer == 'WC'
    require: claim.address1.matches('^[0-9]{8}$') && isDate(claim.address1) && date(claim.address1) <= claim.serviceDate
    at: claim.address1
    code: VV
    message: The date of injury, "{claim.address1}", is no date on or before the service.
    fix: Write it as CCYYMMDD, followed by blanks.
    pass: {}
    fail: [{set: {'claim#3.address1': 12 MAIN ST}}, {set: {'claim#3.address1': 20260120}}]

  - for:
      - {id: area, line: 2, form: '^[0-9A-Z]{5}', name: area of injury, code: VY, good: 00110RP, bad: '110'}
      - {id: position, line: 2, form: '^(.{0,4}|.{5}[0-9A-Z]{1,2})$', name: anatomical position, code: VO, good: 00110RP, bad: '00110'}
      - {id: nature, line: 3, form: '^[0-9A-Z]{5}$', name: nature of injury, code: VU, good: '00200', bad: '200'}
      - {id: claim-number, line: 4, form: '^[0-9]{0,8}$', name: claim number, code: VW, good: '', bad: W-1234}
    id: injury-$id
    subject: claim
    summary: A WorkSafeBC claim has its $name in address line $line.
    when: claim.insurer == 'WC'
    require: claim.address$line.matches('$form')
    at: claim.address$line
    code: $code
    message: Address line $line is "{claim.address$line}", which has no well-formed $name.
    fix: Line 2 has the area and the position, as in 00110RP; line 3 the nature, as in 00200; line 4 up to eight digits, if known.
    pass: {set: {'claim#3.address$line': $good}}
    fail: {set: {'claim#3.address$line': $bad}}

  - for:
      - {id: area, set: AREA, line: 2, from: 0, to: 5, name: area of injury, code: VY, good: '00110'}
      - {id: position, set: POSITION, line: 2, from: 5, to: 7, name: anatomical position, code: VO, good: RP}
      - {id: nature, set: NATURE, line: 3, from: 0, to: 5, name: nature of injury, code: VU, good: '00200'}
    id: injury-$id-known
    subject: claim
    summary: The $name is one of WorkSafeBC's codes.
    when: claim.insurer == 'WC'
    require: inCodeSet('BC-WSBC-$set', claim.address$line.substring($from, $to), claim.serviceDate)
    at: claim.address$line
    code: $code
    message: The $name "{claim.address$line.substring($from, $to)}" is none of WorkSafeBC's codes.
    fix: Take the code from WorkSafeBC's table.
    pass: {codes: {BC-WSBC-$set: [$good]}}
    fail: {codes: {BC-WSBC-$set: [ZZ]}}
