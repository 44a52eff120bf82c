# Blue Shield of California, 270/271 HIPAA Transaction Companion Guide, version 2.4.
title: Blue Shield of California eligibility
version: 1

settings:
  transactions: [270]
  mailbox:
    folders: {inbound: inbound, outbound: outbound}  # the guide names none
  fileName:                                         # section 4.4
    pattern: '(?<submitter>[A-Za-z0-9]{2,15})_(?<date>[0-9]{8})_([01][0-9]|2[0-3])[0-5][0-9][0-5][0-9]\.270'
    means: the submitter id, the date and the time, as ID_YYYYMMDD_HHMMSS.270
  envelope:                                         # sections 6.1 and 6.2
    ISA01: 00
    ISA03: 00
    ISA07: ZZ
    ISA08: 940360524
    ISA14: 0
    GS03: 940360524
  ledger: {uniqueControlNumberDays: 180}
  badSetRejects: group                              # section 8
  responses:
    timeZone: America/New_York
    ta1: {when: on-error}
    271:
      echoControlNumber: true
      # Seconds have three digits and milliseconds four, as in the guide's example.
      name: '{sender}_{now:HHmm0ss0SSSyyyyMMdd}X279A1.271'
  eligibility:                                      # sections 2.3 and 7
    realTimeLimit: 1
    datesBack: 2 years
    datesAhead: 180 days
    tooLate: 62
  generate:
    fileName: '{sender}_{today:yyyyMMdd}_0900{seed:1}0.270'
    payer: {id: 940360524, name: BLUE SHIELD OF CALIFORNIA}

examples:
  sample: samples/inquiry.edi
  asOf: 2026-01-20
  fileName: SIERRACLEAR_20260120_091500.270

rules:
  - id: file-name-date
    subject: file
    summary: The date in the file's name is a real day.
    when: "!file.realTime && file.parts['date'] != ''"
    require: isDate(file.parts['date'])
    message: The file's name has the date {file.parts['date']}, which is no real day.
    fix: Write the day of sending as YYYYMMDD.
    pass: {}
    fail: {fileName: SIERRACLEAR_20261320_091500.270}

  - id: group-sender
    subject: group
    severity: warning
    summary: GS02 is the submitter id, as ISA06 is.
    require: group.senderId == interchange.senderId
    at: group.senderId
    message: GS02 is {group.senderId}, but the submitter id in ISA06 is {interchange.senderId}.
    fix: Send the submitter id of your registration in both.
    pass: {}
    fail: {replace: {'HS*SIERRACLEAR': 'HS*SIERRA'}}
