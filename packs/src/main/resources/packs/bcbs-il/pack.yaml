title: BCBS of Illinois labor fund dispositions and transmittals
version: 1
format: flatfile

settings:
  layouts: {submitted: layouts/edf2.txt}
  responses:
    rejects: {name: '{stem}.rejects'}
  holidays: []
  # The Code Reference Manual is not public, so these are Claimgate's own. Any other rule gives the code of "other".
  rejectCodes:
    other: CG999
    record-length: CG001
    field-required: CG002
    field-format: CG003
    field-value: CG004
    fund-not-sender: CG010
    claim-unknown: CG011
    member-number-differs: CG012
    version-differs: CG013
    claim-key-differs: CG014
    discount-required: CG015
    correction-unmarked: CG020
    reject-not-corrected: CG021
    reject-reason-and-indicator: CG022
    payment-repeated: CG023
    pend-code-required: CG030
    pend-code-known: CG031
    pend-date-required: CG032
    r06-is-an-adjustment: CG033
    bluecard-provider-number: CG040
    bluecard-sccf-required: CG041
    draft-balance: CG050
    claim-amount-negative: CG051
    line-amount-negative: CG052
    payable-required: CG053
    service-count: CG054
    ineligible-reason-required: CG055
    ineligible-reason-known: CG056

ruleFiles: [rules/dispositions.yaml]
