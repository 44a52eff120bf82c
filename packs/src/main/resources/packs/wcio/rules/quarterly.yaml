examples: {sample: samples/quarterly.txt, asOf: 2026-01-20}

let:
  hired: "quarterly.hireDate.endsWith('0000') ? quarterly.hireDate.substring(0, 4) + '0101' : quarterly.hireDate"

rules:
  - id: birth-year
    subject: quarterly
    summary: The birth year is before the year of the accident.
    when: has(quarterly.birthYear) && has(quarterly.accidentDate)
    require: quarterly.birthYear < quarterly.accidentDate.year()
    at: quarterly.birthYear
    message: The birth year {quarterly.birthYear} is not before the accident of {quarterly.accidentDate}.
    fix: Give the birth year, or the accident's year less the claimant's age, or zeros.
    pass: {set: {birthYear: 2024}}
    fail: {set: {birthYear: 2025}}

  - id: hire-date
    subject: quarterly
    summary: The hire date is a date, or a year and four zeros, and is not after the accident.
    when: has(quarterly.hireDate) && has(quarterly.accidentDate)
    require: isDate(hired) && date(hired) <= quarterly.accidentDate
    at: quarterly.hireDate
    message: The hire date {quarterly.hireDate} is no date on or before the accident of {quarterly.accidentDate}.
    fix: Give the day on which the most recent employment began, or its year and four zeros, or zeros.
    pass: [{set: {hireDate: 19960000}}, {set: {hireDate: 20250310}}]
    fail: [{set: {hireDate: 19961300}}, {set: {hireDate: 20250311}}]

  - for:
      - {id: reported, field: reportedDate, name: reported to insurer date}
      - {id: closing, field: closingDate, name: closing date}
      - {id: reopen, field: reopenDate, name: reopen date}
      - {id: mmi, field: mmiDate, name: maximum medical improvement date}
    id: $id-before-accident
    subject: quarterly
    summary: The $name is not before the accident.
    when: has(quarterly.$field)
    require: quarterly.$field >= quarterly.accidentDate
    at: quarterly.$field
    message: The $name {quarterly.$field} is before the accident of {quarterly.accidentDate}.
    fix: Correct the date, or fill it with zeros if it is unknown.
    pass: {set: {$field: 2025-03-10}}
    fail: {set: {$field: 2025-03-09}}

  - id: reopened-keeps-closing
    subject: quarterly
    summary: A reopened claim keeps its closing date, which is another day.
    severity: warning
    when: has(quarterly.reopenDate)
    require: has(quarterly.closingDate) && quarterly.closingDate != quarterly.reopenDate
    at: quarterly.closingDate
    message: >-
      The claim was reopened on {quarterly.reopenDate}, and {has(quarterly.closingDate) ?
      'closed on the same day. It counts as closed' : 'has no closing date. It counts as open'}.
    fix: Give the latest closing date and the latest reopen date.
    pass: {set: {closingDate: 2025-12-31, reopenDate: 2025-07-05}}
    fail: [{set: {reopenDate: 2025-07-05}}, {set: {closingDate: 2025-07-05, reopenDate: 2025-07-05}}]

  - id: impairment-basis
    subject: quarterly
    summary: An impairment percentage has its basis.
    when: has(quarterly.impairment)
    require: has(quarterly.impairmentBasis)
    at: quarterly.impairmentBasis
    message: The impairment is {quarterly.impairment}%, but it has no basis code.
    fix: Give 1 for the whole body, or 2 for a part of it.
    pass: [{set: {impairment: 30, impairmentBasis: 2}}, {set: {impairment: 38, impairmentBasis: 1}}]
    fail: {set: {impairment: 30}}

  - for:
      - {id: impairment-range, field: impairment, name: impairment percentage, most: 100, over: 101}
      - {id: disability-range, field: disability, name: disability percentage, most: 100, over: 101}
      - {id: prior-disability-range, field: priorDisability, name: pre-existing disability percentage, most: 100, over: 101}
      - {id: dependents-range, field: dependents, name: number of dependents, most: 20, over: 21}
    id: $id
    subject: quarterly
    summary: The $name is at most $most.
    require: quarterly.$field <= $most
    at: quarterly.$field
    message: The $name is {quarterly.$field}.
    fix: Give a whole number of at most $most.
    pass: {set: {$field: $most}}
    fail: {set: {$field: $over}}

  - id: wage-with-method
    subject: quarterly
    summary: The weekly wage and the method of determining it go together.
    severity: warning
    require: has(quarterly.weeklyWage) == has(quarterly.wageMethod)
    at: quarterly.wageMethod
    message: "The record has {has(quarterly.weeklyWage) ? 'a weekly wage but no method' : 'a method but no weekly wage'}."
    fix: Give both, or fill both with zeros.
    pass: {}
    fail: [{set: {weeklyWage: ''}}, {set: {wageMethod: ''}}]

  - id: extinguished-by-settlement
    subject: quarterly
    summary: Only a settled claim has the medical extinguishment indicator.
    severity: warning
    when: has(quarterly.medicalExtinguished)
    require: has(quarterly.settlement)
    at: quarterly.medicalExtinguished
    message: The medical extinguishment indicator is {quarterly.medicalExtinguished}, but the claim has no settlement.
    fix: Leave it blank unless there has been a lump-sum settlement.
    pass: {set: {medicalExtinguished: Y, settlement: '09'}}
    fail: {set: {medicalExtinguished: N}}

  - for: [{kind: indemnity}, {kind: medical}]
    id: $kind-incurred
    subject: quarterly
    summary: Incurred $kind includes what has been paid.
    severity: warning
    require: quarterly.${kind}Incurred >= quarterly.${kind}Paid
    at: quarterly.${kind}Incurred
    message: Incurred $kind is {quarterly.${kind}Incurred}, but {quarterly.${kind}Paid} has been paid.
    fix: Give the paid amount plus the reserves, in whole dollars.
    pass: {}
    fail: {set: {'${kind}Incurred': 1}}

  - for:
      - {id: accident-state, field: accidentState, set: WCIO-STATE, name: accident state, code: '20'}
      - {id: part-of-body, field: partOfBody, set: WCIO-PART-OF-BODY, name: part of body, code: '31'}
      - {id: nature-of-injury, field: natureOfInjury, set: WCIO-NATURE-OF-INJURY, name: nature of injury, code: '52'}
      - {id: cause-of-injury, field: causeOfInjury, set: WCIO-CAUSE-OF-INJURY, name: cause of injury, code: '56'}
    id: $id-code
    subject: quarterly
    summary: The $name is a known code.
    when: has(quarterly.$field)
    require: inCodeSet('$set', quarterly.$field, today)
    at: quarterly.$field
    message: The $name {quarterly.$field} is not in $set.
    fix: Give a code of the bureau's statistical plan, or zeros if it is unknown.
    pass: {codes: {$set: [$code]}}
    fail: {codes: {$set: ['99']}}
