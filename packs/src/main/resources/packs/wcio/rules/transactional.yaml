examples: {sample: samples/transactional.txt, asOf: 2026-01-20}

rules:
  - id: identifier-required
    summary: A record without a transaction identifier is an original.
    when: "!has(transaction.transactionId)"
    require: transaction.transactionCode == '01'
    at: transaction.transactionCode
    message: The transaction code is {transaction.transactionCode}, but the record has no transaction identifier.
    fix: Give the identifier of the transaction to change. Without identifiers, send an original with the opposite amount.
    pass: {set: {transactionId: ''}}
    fail: {set: {transactionId: '', transactionCode: '03'}}

  - id: payment-period
    summary: A payment's period does not end before it begins.
    when: has(transaction.fromDate) && has(transaction.toDate)
    require: transaction.fromDate <= transaction.toDate
    at: transaction.toDate
    message: The period ends on {transaction.toDate}, before it begins on {transaction.fromDate}.
    fix: Correct the dates. For a single day they are the same.
    pass: {set: {toDate: 2025-12-01}}
    fail: {set: {toDate: 2025-11-30}}

  - id: paid-before-accident
    summary: A transaction is not dated before its accident.
    severity: warning
    when: has(transaction.transactionDate)
    require: transaction.transactionDate >= transaction.accidentDate
    at: transaction.transactionDate
    message: The transaction is dated {transaction.transactionDate}, before the accident of {transaction.accidentDate}.
    fix: Give the day of the payment or the recovery.
    pass: {}
    fail: {set: {accidentDate: 2025-12-20}}

  - id: offset-has-source
    summary: An offset amount goes with the offset code 2 or 3.
    severity: warning
    when: transaction.offsetAmount > 0.0
    require: transaction.offsetCode in ['2', '3']
    at: transaction.offsetCode
    message: The record has an offset of {money(transaction.offsetAmount)}, but its offset code names no source.
    fix: Give 2 for Social Security Disability Insurance, or 3 for another source.
    pass: {set: {amount: 300, weeklyBenefit: 300, offsetAmount: 200, offsetCode: 2}}
    fail: {set: {offsetAmount: 200}}
