title: Medicare Part D financial information reporting
version: 1
format: ncpdp

settings:
  inquiryIncludesReceived: true
  ncpdp:
    versions: [12]
    transactions: [F1, F2, F3]
    bare: true
    batch: {versions: [12]}
    profile:
      all:
        require: [header.softwareId, patient.birthDate]
        values: {header.softwareId: MEDDFTROOP, header.transactionCount: 1, patient.gender: [0, 1, 2]}
      F1: {forbid: [requestReference, financial]}
      F2 F3: {require: [financial.months]}
    answers: {explains: true}
    generate:
      kinds: {f1: F1, f2: F2, f3: F3, real-time: F1 bare}
      sender: DEMOFACILITATOR
      set:
        all:
          header.bin: '999002'
          header.processorControlNumber: DEMOPARTD
          header.softwareId: MEDDFTROOP
          insurance.cardholderId: PD200001
          patient.birthDate: 1949-07-02

examples: {sample: samples/exchange.ncpdp, asOf: 2026-01-20}

rules:
  - id: month-of-year
    summary: An accumulator month is 1 to 12.
    when: has(rx.financial)
    require: rx.financial.months.all(one, one.month >= 1 && one.month <= 12)
    at: rx.financial.months.filter(one, one.month < 1 || one.month > 12).map(one, one.month)
    message: There is no month {rx.financial.months.filter(one, one.month < 1 || one.month > 12)[0].month}.
    fix: Number the months from 1 for January to 12 for December.
    pass: {set: {'financial.months[0].month': 12}}
    fail: [{set: {'financial.months[0].month': 13}}, {set: {'financial.months[0].month': 0}}]

  - id: month-once
    summary: Each accumulator month is sent once.
    when: has(rx.financial)
    require: size(rx.financial.months.map(one, string(one.month)).distinct()) == size(rx.financial.months)
    at: rx.financial.monthCount
    code: S6
    message: Of the months {rx.financial.months.map(one, string(one.month)).join(', ')}, one comes twice.
    fix: Add up the month's amounts, and send them once.
    pass: {}
    fail: {set: {'financial.months[1].month': 1}}
