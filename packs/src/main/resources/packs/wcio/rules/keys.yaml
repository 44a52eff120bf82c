examples: {asOf: 2026-01-20}

rules:
  - for:
      - {id: transaction-policy-number, of: transaction, field: policyNumber, name: policy number, sample: transactional}
      - {id: transaction-claim-number, of: transaction, field: claimNumber, name: claim number, sample: transactional}
      - {id: quarterly-policy-number, of: quarterly, field: policyNumber, name: policy number, sample: quarterly}
      - {id: quarterly-claim-number, of: quarterly, field: claimNumber, name: claim number, sample: quarterly}
      - {id: key-change-policy-number, of: keyChange, field: policyNumber, name: policy number, sample: key-change}
      - {id: key-change-claim-number, of: keyChange, field: claimNumber, name: claim number, sample: key-change}
    id: $id
    subject: $of
    summary: The $name is not just zeros.
    require: $of.$field.replace('0', '') != ''
    at: $of.$field
    message: The $name is {$of.$field}, which is just zeros.
    fix: Give the $name of the claim's unit statistical data.
    pass: {sample: samples/$sample.txt, set: {$field: '0006'}}
    fail: {sample: samples/$sample.txt, set: {$field: '000'}}

  - for:
      - {id: transaction, of: transaction, sample: transactional}
      - {id: quarterly, of: quarterly, sample: quarterly}
      - {id: key-change, of: keyChange, sample: key-change}
    id: $id-accident-in-policy
    subject: $of
    summary: The accident is in the policy period, which is at most a year and 16 days.
    when: has($of.accidentDate) && has($of.policyEffectiveDate)
    require: >-
      $of.policyEffectiveDate <= $of.accidentDate && $of.accidentDate < $of.policyEffectiveDate.plusYears(1) + 16
    at: $of.accidentDate
    message: The accident of {$of.accidentDate} is outside the policy period that began on {$of.policyEffectiveDate}.
    fix: Give the policy under which the accident happened. Of a longer policy, give the first day of that period.
    pass: {sample: samples/$sample.txt, set: {accidentDate: 2025-01-01}}
    fail:
      - {sample: samples/$sample.txt, set: {accidentDate: 2024-12-31}}
      - {sample: samples/$sample.txt, set: {accidentDate: 2026-01-17}}
