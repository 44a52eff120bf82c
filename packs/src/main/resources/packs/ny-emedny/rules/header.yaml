# Sections 2.10 and 10. A finding whose scope is "header" rejects the whole transmission, and is listed on its first claim.
let:
  code: rx.header.transactionCode
  reverses: code in ['B2', 'P2', 'N2']
  describesFill: code != 'E1' && !reverses
  bills: code in ['B1', 'B3', 'P1']
  control: rx.header.processorControlNumber
  cardholder: rx.insurance.cardholderId
  overridesOf: >-
    transmission.transactions.map(t, t.claim.clarifications.map(c, c.code).filter(n, n == 2 || n == 7).sum())
rules:
  - id: batch-number-is-a-day
    subject: batch
    summary: The batch number is a year and a day of that year.
    require: >-
      batch.number.matches('^(19|20)[0-9]{5}$') && int(batch.number.substring(4, 7)) >= 1
      && (date(batch.number.substring(0, 4) + '-01-01') + int(batch.number.substring(4, 7)) - 1).year()
      == int(batch.number.substring(0, 4))
    at: batch.number
    message: The batch number is {batch.number}, which is no day written as CCYYDDD.
    fix: Write the day on which the batch was made, as 2003230 for 18 August 2003.
    pass: {set: {batch.number: 2003230, trailer.number: 2003230}}
    fail: {set: {batch.number: 2026366, trailer.number: 2026366}}

  - id: service-date-future
    summary: The date of service is not in the future.
    require: rx.header.dateOfService <= today
    at: rx.header.dateOfService
    code: '82'
    codes: {mevs: '071', scope: header}
    message: The date of service is {rx.header.dateOfService}, and today is {today}.
    fix: Send the day on which the prescription was filled.
    pass: {set: {header.dateOfService: 2026-01-20}}
    fail: {set: {header.dateOfService: 2026-01-21}}

  - id: service-date-too-old
    summary: The date of service is at most two years ago.
    require: rx.header.dateOfService >= today.plusYears(-2)
    at: rx.header.dateOfService
    code: '81'
    codes: {mevs: '071', scope: header}
    message: The date of service, {rx.header.dateOfService}, is more than two years ago.
    fix: Correct 401-D1. An older claim cannot be sent online.
    pass: {set: {header.dateOfService: 2024-01-20}}
    fail: {set: {header.dateOfService: 2024-01-19}}

  - id: control-number-form
    summary: A processor control number attests with Y, and has two initials, a PIN and an ETIN.
    when: bills && control != ''
    require: control.matches('^(Y[A-Za-z]{2}[0-9]{4}[0-9A-Za-z]{3}|[A-Za-z]{2}[0-9]{4}[0-9A-Za-z]{4})$')
    at: rx.header.processorControlNumber
    codes: {mevs: '702', scope: header}
    message: 104-A4 is not Y, two initials, a PIN of four digits and an ETIN.
    fix: Attest with Y, which is left out before an ETIN of four characters; or leave 104-A4 blank for no capture.
    pass: [{}, {set: {header.processorControlNumber: NY1234DEMO}}]
    fail: [{set: {header.processorControlNumber: NAB1234DMO}}, {set: {header.processorControlNumber: YAB12}}]

  - for:
      - {name: cin, mevs: '062', looks: "!cardholder.matches('^[0-9]+$')", right: NY00001A, wrong: NY1}
      - {name: access-number, mevs: '061', looks: "cardholder.matches('^[0-9]+$') && size(cardholder) != 9", right: 6000000000001, wrong: 123456}
    id: cardholder-$name
    summary: The cardholder id is a CIN or an access number.
    when: has(rx.insurance.cardholderId) && $looks
    require: cardholder.matches('^([A-Za-z][A-Za-z][0-9]{5}[A-Za-z]|[0-9]{13})$')
    at: rx.insurance.cardholderId
    codes: {mevs: $mevs, scope: header}
    message: The cardholder id is {cardholder}.
    fix: Send the CIN, of two letters, five digits and a letter, or the access number of thirteen digits.
    pass: {set: {insurance.cardholderId: $right}}
    fail: {set: {insurance.cardholderId: $wrong}}

  - id: cardholder-not-ssn
    summary: The cardholder id is no Social Security number.
    require: "!cardholder.matches('^[0-9]{9}$')"
    at: rx.insurance.cardholderId
    codes: {mevs: '053', scope: header}
    message: The cardholder id has nine digits, as a Social Security number has.
    fix: Send the CIN or the access number from the card.
    pass: {}
    fail: {set: {insurance.cardholderId: '000000000'}}

  - id: threshold-override-differs
    summary: All claims of a transmission have the same override of the utilization threshold.
    when: bills && size(transmission.transactions) > 1
    require: size(overridesOf.distinct()) == 1
    code: '34'
    codes: {scope: header}
    message: 420-DK is not the same in every claim.
    fix: Send the claims with an override in a transmission of their own.
    pass: {}
    fail: {set: {'claim.clarifications[0].code': 7}}

  - id: one-reversal
    summary: A transmission reverses one claim.
    when: reverses
    require: rx.position == 1
    code: '87'
    codes: {text: Resubmit Additional Reversal Transaction separately}
    message: This is reversal {rx.position} of its transmission.
    fix: Send each reversal on its own.
    pass: {sample: samples/reversal.ncpdp}
    fail:
      sample: samples/reversal.ncpdp
      set: {'2:claim.prescriptionQualifier': 1, '2:claim.prescriptionNumber': 2, '2:claim.productQualifier': '03'}

  - id: one-approval-request
    summary: A P4 has one line.
    when: code == 'P4'
    require: rx.position == 1
    code: '85'
    message: This is line {rx.position} of a P4.
    fix: Send each request on its own.
    pass: {sample: samples/approval.ncpdp}
    fail: {sample: samples/two-approvals.ncpdp}
