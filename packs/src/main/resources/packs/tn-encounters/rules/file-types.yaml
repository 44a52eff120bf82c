rules:
  - for:
      - {kind: void, type: v, frequency: 8}
      - {kind: adjustment, type: a, frequency: 7}
    id: $kind-file-only
    summary: A file of type $type holds only ${kind}s.
    when: file.parts.type == '$type'
    require: claim.frequency == '$frequency'
    at: claim.frequency
    code: A7:535
    message: The file's type is $type, for ${kind}s only, but this encounter's frequency code is {claim.frequency}.
    fix: Send $frequency in CLM05-03, or move the encounter to a file of type n.
    pass:
      fileName: p837004260114260114a${type}01.zip
      replace: {'11:B:1*Y*A*Y*Y~': '11:B:$frequency*Y*A*Y*Y~REF*F8*26010000417~'}
    fail:
      fileName: p837004260114260114a${type}01.zip

  - for:
      - {kind: void, type: v, sent: B2}
      - {kind: adjustment, type: a, sent: B3}
    id: pharmacy-$kind-file-only
    subject: rx
    summary: A pharmacy file of type $type holds only $sent transactions.
    when: file.parts.type == '$type'
    require: rx.header.transactionCode == '$sent'
    at: rx.header.transactionCode
    message: The file's type is $type, for ${kind}s only, but this encounter is a {rx.header.transactionCode}.
    fix: Send a $sent, or move the encounter to a file of type n.
    pass:
      sample: samples/pharmacy.txt
      fileName: CLME004260114260114a${type}01.zip
      set: {header.transactionCode: $sent}
    fail:
      sample: samples/pharmacy.txt
      fileName: CLME004260114260114a${type}01.zip
