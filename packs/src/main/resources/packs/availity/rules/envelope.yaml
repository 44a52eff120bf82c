rules:
  - id: interchange-sender
    subject: interchange
    summary: Every submitter sends AV09311993 in ISA06.
    when: "!('payer' in partner.permissions)"
    require: interchange.senderId == 'AV09311993'
    at: interchange.senderId
    code: 006
    message: ISA06 is "{interchange.senderId}", but must be AV09311993.
    fix: Write AV09311993 and five blanks. Your login tells who you are.
    pass: {}
    fail: {replace: {'ZZ*AV09311993': 'ZZ*AV09311994'}}

  - for:
      - {element: 2, name: authorization, code: 011, before: 'ISA*00*'}
      - {element: 4, name: security, code: 013, before: ' *00*'}
    id: interchange-$name-blank
    subject: interchange
    summary: ISA0$element is blank.
    require: interchange.segment.element($element).trim() == ''
    at: interchange.segment
    code: $code
    message: ISA0$element is not blank.
    fix: Write ten blanks. A login does not belong in the file.
    pass: {}
    fail: {replace: {'$before     ': '${before}WORD '}}
