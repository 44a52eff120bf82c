# A rule whose id starts with file-name is answered with bad.not.got.
let:
  firstPaid: "'20' + file.parts.first"
  lastPaid: "'20' + file.parts.last"

rules:
  - id: file-name-dates
    subject: file
    summary: The name's two dates are real days, the earlier one first.
    require: isDate(firstPaid) && isDate(lastPaid) && firstPaid <= lastPaid
    message: The name's dates are {file.parts.first} and {file.parts.last}, which are not a first and a last day.
    fix: Write the oldest and then the newest payment date, each as YYMMDD.
    pass: {}
    fail:
      - fileName: p837004260114260230an01.zip
      - fileName: p837004260115260114an01.zip

  - id: file-name-school-based
    subject: file
    summary: Only the dental benefit manager sends the file type s.
    when: file.parts.type == 's'
    require: file.parts.claimType == 'd837' && dentalManager in ['', file.parts.plan]
    message: The file type s is for the dental benefit manager, but this is a {file.parts.claimType} of plan {file.parts.plan}.
    fix: Use the file type n.
    pass: {sample: samples/dental.txt, fileName: d837004260114260114as01.zip}
    fail: {fileName: p837004260114260114as01.zip}

  - id: resubmission-sequence
    subject: file
    severity: warning
    summary: A file of type r or e has a sequence number above that of the file which it follows.
    when: file.parts.type in ['r', 'e']
    require: file.parts.sequence != '01'
    message: The file type {file.parts.type} follows an earlier file, but the sequence number is 01.
    fix: Add 1 to the sequence number of the rejected file, or use the file type n.
    pass: {fileName: p837004260114260114ar02.zip}
    fail: {fileName: p837004260114260114ae01.zip}

  - id: pharmacy-claim-type
    subject: batch
    summary: An NCPDP batch has the claim type CLME in its name.
    require: file.parts.claimType == 'CLME'
    codes: {504-F4: FILE NAME MUST START WITH CLME}
    message: The file holds an NCPDP batch, but its name starts with {file.parts.claimType}.
    fix: Start the name with CLME.
    pass: {sample: samples/pharmacy.txt, fileName: CLME004260114260114an01.zip}
    fail: {sample: samples/pharmacy.txt}

  - id: claim-type-of-name
    subject: group
    summary: A file holds the kind of 837 that its name gives.
    when: transaction.startsWith('837')
    require: transaction == '837' + file.parts.claimType.substring(0, 1)
    at: group.segment.element(8)
    code: 2
    message: The group is an {transaction.upperAscii()}, but the file's name starts with {file.parts.claimType}.
    fix: Send each kind of claim in a file of its own, whose name starts with p837, i837 or d837.
    pass: {}
    fail: {fileName: i837004260114260114an01.zip}
