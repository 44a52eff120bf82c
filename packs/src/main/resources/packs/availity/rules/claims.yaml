# The edits of 4.8 that the standard's own rules do not make.
rules:
  - id: service-after-creation
    subject: line
    snip: 4
    summary: A service is not dated after the creation of its transaction.
    when: has(line.serviceFrom) && has(set.date)
    require: line.serviceFrom <= set.date
    at: line.serviceFrom
    code: A7:187
    message: The service on {line.serviceFrom} is after the transaction's creation on {set.date}.
    fix: Bill only for services that have been given, and check BHT04.
    pass: {replace: {'472*D8*20260112': '472*D8*20260116'}}
    fail: {replace: {'472*D8*20260112': '472*D8*20260117'}}

  - id: birth-after-creation
    snip: 4
    summary: The subscriber was born by the creation of the transaction.
    when: has(claim.subscriber.birthDate) && has(set.date)
    require: claim.subscriber.birthDate <= set.date
    at: claim.subscriber.birthDate
    code: A7:158:IL
    message: The subscriber's birth date {claim.subscriber.birthDate} is after the transaction's creation on {set.date}.
    fix: Correct DMG02 or BHT04.
    pass: {}
    fail: {replace: {'B7001*20260116': 'B7001*19700101'}}

  - for:
      - {key: onset, what: onset date, qualifier: 431, subject: claim, before: 'HI*ABK'}
      - {key: x-ray, what: X-ray date, qualifier: 455, subject: claim, before: 'HI*ABK'}
      - {key: last-seen, what: date last seen, qualifier: 304, subject: claim, before: 'HI*ABK'}
      - {key: first-treatment, what: initial treatment date, qualifier: 454, subject: claim, before: 'HI*ABK'}
      - {key: line-x-ray, what: X-ray date of a line, qualifier: 455, subject: line, before: 'LX*2'}
      - {key: line-last-seen, what: date last seen of a line, qualifier: 304, subject: line, before: 'LX*2'}
      - {key: line-first-treatment, what: initial treatment date of a line, qualifier: 454, subject: line, before: 'LX*2'}
      - {key: certification, what: last certification date, qualifier: 461, subject: line, before: 'LX*2'}
    id: $key-after-creation
    subject: $subject
    snip: 4
    summary: The $what is not after the creation of the transaction.
    when: present(${subject}.loop.dtp('$qualifier')) && has(set.date)
    require: ${subject}.loop.dtp('$qualifier') <= set.date
    at: ${subject}.loop.dtp('$qualifier')
    code: A7:187
    message: The $what is after the transaction's creation on {set.date}.
    fix: Correct DTP*$qualifier or BHT04.
    pass: {replace: {'$before': 'DTP*$qualifier*D8*20260110~$before'}}
    fail: {replace: {'$before': 'DTP*$qualifier*D8*20260118~$before'}}

  - id: line-limit
    snip: 4
    summary: A claim has at most 50 lines.
    require: size(claim.lines) <= 50
    code: A7:121
    message: The claim has {size(claim.lines)} lines, but may have 50.
    fix: Split the claim.
    pass: {sample: samples/stay.txt, replace: {'LX*51~SV2*0250**10*UN*1~': ''}}
    fail: {sample: samples/stay.txt}

  - id: frequency-six
    snip: 4
    summary: The claim frequency is not 6.
    require: claim.frequency != '6'
    at: claim.frequency
    code: A7:535
    message: CLM05-03 is 6, a code that is no longer taken.
    fix: Send 7 to correct a claim.
    pass: {}
    fail: {replace: {'11:B:1': '11:B:6'}}

  - id: external-cause-as-reason
    snip: 4
    summary: An external cause is not the admitting diagnosis or a reason for the visit.
    require: >-
      !claim.healthCodes.exists(c, (c.qualifier in ['ABJ', 'APR'] && c.code.matches('^[V-Y]'))
      || (c.qualifier in ['BJ', 'PR'] && c.code.startsWith('E')))
    at: claim.healthCodes.filter(c, c.qualifier in ['ABJ', 'APR', 'BJ', 'PR'])
    code: A7:255
    message: An external cause code stands as the admitting diagnosis or as a reason for the visit.
    fix: Send the injury or illness there, and its cause with the qualifier ABN.
    pass: {sample: samples/stay.txt}
    fail: {sample: samples/stay.txt, replace: {'APR:R079': 'APR:W19XXXA'}}

  - id: national-plan-id
    snip: 4
    summary: No payer is named by a national plan id.
    require: claim.payer.idQualifier != 'XV' && claim.otherPayers.all(p, p.payer.idQualifier != 'XV')
    at: claim.payer.idQualifier
    code: A7:153:PR
    message: A payer's NM108 is XV, but there are no national plan ids.
    fix: Send PI, and the id from the payer list.
    pass: {}
    fail: {replace: {'PI*LARK1': 'XV*LARK1'}}

  - id: medicare-social-security-number
    snip: 4
    summary: A Medicare claim does not carry the subscriber's social security number.
    when: claim.filingIndicator in ['MA', 'MB']
    require: "!present(claim.subscriber.loop.ref('SY'))"
    at: claim.subscriber.loop.ref('SY')
    code: A7:148:IL
    message: The claim is for Medicare, and has the subscriber's social security number.
    fix: Leave REF*SY out of loop 2010BA.
    pass: {replace: {'*CI~': '*MB~'}}
    fail: {replace: {'*CI~': '*MB~', '19770923*F~': '19770923*F~REF*SY*900112222~'}}

  - id: tax-id-digits
    snip: 4
    summary: The billing provider's tax id is nine digits, with or without dashes.
    require: claim.billingProvider.taxId.replace('-', '').matches('^[0-9]{9}$')
    at: claim.billingProvider.taxId
    code: A7:128:85
    message: The billing provider's tax id is not nine digits.
    fix: Send the EIN or the social security number in the REF of loop 2010AA.
    pass: {replace: {'EI*311234567': 'EI*31-1234567'}}
    fail: {replace: {'EI*311234567': 'EI*31-123456'}}

  - id: social-security-digits
    snip: 4
    summary: A subscriber's social security number is nine digits, with or without dashes.
    when: present(claim.subscriber.loop.ref('SY'))
    require: claim.subscriber.loop.ref('SY').replace('-', '').matches('^[0-9]{9}$')
    at: claim.subscriber.loop.ref('SY')
    code: A7:148:IL
    message: The subscriber's social security number is not nine digits.
    fix: Correct REF*SY in loop 2010BA, or leave it out.
    pass: {replace: {'19770923*F~': '19770923*F~REF*SY*900-11-2222~'}}
    fail: {replace: {'19770923*F~': '19770923*F~REF*SY*900-11-222~'}}

  - id: procedure-before-2002
    subject: line
    snip: 5
    summary: No HCPCS code from before 2002 is billed.
    when: line.procedureQualifier == 'HC' && has(line.serviceFrom)
    require: line.serviceFrom >= date('2002-01-01')
    at: line.procedure
    code: A7:454
    message: The procedure {line.procedure} is billed for {line.serviceFrom}, and codes from before 2002 are not taken.
    fix: Check the service date.
    pass: {}
    fail: {replace: {'472*D8*20260112': '472*D8*20011231'}}
