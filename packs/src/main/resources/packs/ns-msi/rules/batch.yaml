# The code of each is the batch's status.
rules:
  - id: batch-number
    subject: header
    summary: A batch number is from 1 to 999998.
    require: "!(header.batch in ['000000', '999999'])"
    at: header.batch
    code: IBNO
    message: The batch number is {header.batch}, but must be from 000001 to 999998.
    fix: Start again at 1 after 999998.
    pass: {set: {header.batch: 999998, trailer.batch: 999998}}
    fail: [{set: {header.batch: 0}}, {set: {header.batch: 999999}}]

  - id: batch-date
    subject: header
    summary: A batch is not dated in the future.
    require: header.date <= today
    at: header.date
    code: IDTE
    message: The batch is dated {header.date}, which is in the future.
    fix: Give the day on which the batch was made, and check the computer's clock.
    pass: {}
    fail: {set: {header.date: 2026-01-21}}

  - id: batch-trailer-matches
    subject: trailer
    summary: A trailer has the submitter ID and the batch number of its header.
    when: has(header.batch)
    require: trailer.submitter == header.submitter && trailer.batch == header.batch
    at: trailer.batch
    code: BTOO
    message: The trailer is of batch {trailer.submitter} {trailer.batch}, and the header of {header.submitter} {header.batch}.
    fix: Repeat the header's submitter ID and batch number in the trailer.
    pass: {}
    fail: [{set: {trailer.batch: 77}}, {set: {trailer.submitter: ABC}}]
