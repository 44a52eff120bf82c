# Logical edits of Quality Tracking. Each warning counts against the field that it is "at".
rules:
  - id: accident-before-policy
    subject: billLine
    severity: warning
    when: has(billLine.accidentDate) && has(billLine.policyEffectiveDate)
    require: billLine.accidentDate >= billLine.policyEffectiveDate
    at: billLine.accidentDate
    summary: The accident is on or after the policy effective date.
    message: The accident on {billLine.accidentDate} is before the policy took effect on {billLine.policyEffectiveDate}.
    fix: Report the policy that was in effect at the accident.
    pass: {set: {accidentDate: 2024-10-01}}
    fail: {set: {accidentDate: 2024-09-30}}

  - id: birth-year
    subject: billLine
    severity: warning
    when: has(billLine.birthYear) && has(billLine.accidentDate)
    require: billLine.birthYear < billLine.accidentDate.year() && billLine.birthYear >= billLine.accidentDate.year() - 120
    at: billLine.birthYear
    summary: The claimant was born in the 120 years before that of the accident.
    message: The birth year {billLine.birthYear} does not fit an accident on {billLine.accidentDate}.
    fix: Report the year of birth, or the accident's year less the claimant's age.
    pass: {}
    fail: [{set: {birthYear: 2025}}, {set: {birthYear: 1080}}]

  - for:
      - {id: service, field: serviceDate}
      - {id: service-from, field: serviceFromDate}
      - {id: service-to, field: serviceToDate}
    id: $id-before-accident
    subject: billLine
    severity: warning
    when: has(billLine.$field) && has(billLine.accidentDate)
    require: billLine.$field >= billLine.accidentDate
    at: billLine.$field
    summary: The field $field is on or after the accident.
    message: The service on {billLine.$field} is before the accident on {billLine.accidentDate}.
    fix: Correct one of the dates, or report the bill under its own claim.
    pass: {set: {accidentDate: 2025-08-01, $field: 2025-08-01}}
    fail: {set: {accidentDate: 2025-08-01, $field: 2025-07-31}}

  - id: service-date-or-range
    subject: billLine
    severity: warning
    require: has(billLine.serviceDate) != (has(billLine.serviceFromDate) || has(billLine.serviceToDate))
    at: billLine.serviceDate
    summary: A line has either a service date or a range of them.
    message: >-
      The line has {has(billLine.serviceDate) ? 'both a service date and a range' : 'neither a service date nor a range'}.
    fix: Report the service date, or From and To for a stay without daily detail. Fill the other with zeros.
    pass: [{}, {set: {serviceDate: '', serviceFromDate: 2025-09-20, serviceToDate: 2025-09-22}}]
    fail: [{set: {serviceDate: ''}}, {set: {serviceFromDate: 2025-09-20, serviceToDate: 2025-09-22}}]

  - for:
      - {id: from, field: serviceFromDate, other: serviceToDate}
      - {id: to, field: serviceToDate, other: serviceFromDate}
    id: service-$id-missing
    subject: billLine
    severity: warning
    when: has(billLine.$other)
    require: has(billLine.$field)
    at: billLine.$field
    summary: The field $field accompanies $other.
    message: The range of service lacks its $field.
    fix: Report both ends, or one day as the service date.
    pass: {set: {serviceFromDate: 2025-09-20, serviceToDate: 2025-09-22}}
    fail: {set: {$other: 2025-09-20}}

  - id: service-range-order
    subject: billLine
    severity: warning
    when: has(billLine.serviceFromDate) && has(billLine.serviceToDate)
    require: billLine.serviceFromDate < billLine.serviceToDate
    at: billLine.serviceToDate
    summary: A range of service ends after the day on which it starts.
    message: The service runs from {billLine.serviceFromDate} to {billLine.serviceToDate}.
    fix: Put the earlier date first. Report a single day as the service date.
    pass: {set: {serviceFromDate: 2025-09-20, serviceToDate: 2025-09-21}}
    fail: {set: {serviceFromDate: 2025-09-20, serviceToDate: 2025-09-20}}

  - id: secondary-procedure-same
    subject: billLine
    severity: warning
    when: has(billLine.secondaryProcedureCode)
    require: billLine.secondaryProcedureCode != billLine.paidProcedureCode
    at: billLine.secondaryProcedureCode
    summary: The secondary procedure code differs from the paid one.
    message: The secondary procedure code repeats the paid one, {billLine.paidProcedureCode}.
    fix: Leave it blank unless another code was billed.
    pass: {set: {paidProcedureCode: '508', secondaryProcedureCode: '0111'}}
    fail: {set: {paidProcedureCode: '508', secondaryProcedureCode: '508'}}

  - id: nothing-charged
    subject: billLine
    severity: warning
    when: has(billLine.amountCharged)
    require: billLine.amountCharged > 0 || (compoundBill && billLine.paidProcedureCode.matches('^[0-9]{10,11}$'))
    at: billLine.amountCharged
    summary: The charge is above zero, except for an ingredient on a bill with the compounding fee S9430.
    message: The amount charged is zero.
    fix: Report what the provider billed for the line, before adjustments.
    pass: [{}, {set: {amountCharged: 0, paidProcedureCode: '00904585361', 'billLine#2.paidProcedureCode': S9430}}]
    fail: [{set: {amountCharged: 0}}, {set: {amountCharged: 0, paidProcedureCode: '00904585361'}}]
