# Field edits of File Acceptance, beyond the layout. A record that fails is returned.
rules:
  - for:
      - {id: policy-number, record: billLine, field: policyNumber, file: MCEP_99990_2025Q4.txt}
      - {id: claim-number, record: billLine, field: claimNumber, file: MCEP_99990_2025Q4.txt}
      - {id: new-policy-number, record: keyChange, field: policyNumber, file: MKEP_99990_2026Q1.txt}
      - {id: new-claim-number, record: keyChange, field: claimNumber, file: MKEP_99990_2026Q1.txt}
    id: $id-zeros
    subject: $record
    when: has(${record}.$field)
    require: ${record}.$field.replace('0', '') != ''
    at: ${record}.$field
    summary: The field $field is not just zeros.
    message: The field $field holds nothing but zeros.
    fix: Report the number that the unit statistical data has.
    pass: {sample: samples/$file, fileName: $file, set: {$field: '0006'}}
    fail: {sample: samples/$file, fileName: $file, set: {$field: '0000'}}

  - for:
      - {id: policy, record: billLine, file: MCEP_99990_2025Q4.txt}
      - {id: new-policy, record: keyChange, file: MKEP_99990_2026Q1.txt}
    id: $id-date-range
    subject: $record
    when: has(${record}.policyEffectiveDate)
    require: ${record}.policyEffectiveDate.year() >= 1970 && ${record}.policyEffectiveDate <= today.plusYears(2)
    at: ${record}.policyEffectiveDate
    summary: A policy took effect between 1970 and two years from today.
    message: The policy effective date is {${record}.policyEffectiveDate}, outside 1970-01-01 to {today.plusYears(2)}.
    fix: Report the effective date of the policy under which the claim occurred.
    pass:
      - {sample: samples/$file, fileName: $file, set: {policyEffectiveDate: 1970-01-01}}
      - {sample: samples/$file, fileName: $file, set: {policyEffectiveDate: 2028-01-20}}
    fail:
      - {sample: samples/$file, fileName: $file, set: {policyEffectiveDate: 1969-12-31}}
      - {sample: samples/$file, fileName: $file, set: {policyEffectiveDate: 2028-01-21}}
