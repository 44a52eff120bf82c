title: Michigan pharmacy encounters
format: ncpdp
settings:
  miChildGroups: [MICHILD]          # the values of 301-C1 that are reported as type 65
  responses: {timeZone: America/Detroit}
  ncpdp:
    versions: [51]
    transactions: [B1, B2, B3]
    bare: false
    batch: {versions: [11]}
    profile:
      all:
        values:
          batch.sender: {pattern: '00[0-9A-Z]{2}', means: 'the submitter id, 00 and two characters'}
          batch.receiver: D00111
          claim.prescriptionQualifier: [1, 2]
          claim.productQualifier: ['03', '00']
    answers: {sender: D00111}
    generate:
      kinds: {b1: B1, b2: B2, b3: B3}
      sender: '0079'
      receiver: D00111

examples: {sample: samples/encounters.ncpdp, asOf: 2026-01-20}

# A rule with an edit number is answered in the 5066 report, after capture. The guide does not list its edits, so
# these and their numbers are Claimgate's.
rules:
  - id: service-date-future
    code: '82'
    codes: {edit: '90002'}
    require: rx.header.dateOfService <= today
    at: rx.header.dateOfService
    message: The date of service, {rx.header.dateOfService}, lies in the future.
    fix: Correct 401-D1.
    pass: {}
    fail: {set: {header.dateOfService: 2026-01-21}}

  - id: ndc-format
    codes: {edit: '90003'}
    when: rx.claim.productQualifier == '03'
    require: rx.claim.productId.matches('^[0-9]{11}$')
    at: rx.claim.productId
    message: The product id "{rx.claim.productId}" is no NDC of eleven digits.
    fix: Send the NDC in the form 5-4-2, without hyphens.
    pass: {}
    fail: {set: {claim.productId: 99999-0101-30}}

  - id: written-after-service
    severity: warning
    codes: {edit: '90004'}
    when: has(rx.claim.dateWritten)
    require: rx.claim.dateWritten <= rx.header.dateOfService
    at: rx.claim.dateWritten
    message: The prescription was written on {rx.claim.dateWritten}, after the date of service.
    fix: Check 414-DE and 401-D1.
    pass: {}
    fail: {set: {claim.dateWritten: 2026-01-16}}
