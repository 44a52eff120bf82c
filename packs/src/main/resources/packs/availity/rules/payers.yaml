# Edits made on payers' behalf. Their messages are the guide's, since software looks for them.
let:
  legacyIds: >-
    (claim.allProviders.filter(p, has(p.npi)).map(p, p.loop.segments('REF')) + [claim.payer.loop.segments('REF')])
    .map(refs, refs.filter(r, r.element(1) in ['1G', 'G2', 'LU'])).filter(refs, size(refs) > 0).map(refs, refs[0])
  floridaBlue: "['592015694']"

rules:
  - id: legacy-identifier
    summary: A provider with an NPI has no other id but a state license.
    when: has(claim.billingProvider.npi)
    require: size(legacyIds) == 0
    at: legacyIds[0].element(1)
    code: A7:153
    message: >-
      The legacy identifier, {legacyIds[0].element(1)}, may not be used for this payer after the National Provider ID
      (NPI) is mandated for use. Please correct and resubmit.
    fix: Remove the REF segment.
    pass: {replace: {'EI*311234567~': 'EI*311234567~REF*0B*OH35001~'}}
    fail:
      - replace: {'EI*311234567~': 'EI*311234567~REF*1G*B99937~'}
      - replace: {'PI*LARK1~': 'PI*LARK1~REF*G2*77001~'}

  - id: npi-required
    summary: The billing provider and each provider who is a person have an NPI.
    require: has(claim.billingProvider.npi) && claim.allProviders.all(p, p.entityType != '1' || has(p.npi))
    at: claim.allProviders.filter(p, !has(p.npi))[0].idQualifier
    code: A7:562
    message: >-
      The National Provider ID (NPI) is required for this payer. Expected value for NM108 is 'XX.' Please add the
      Provider's NPI to this claim and resubmit the claim(s) for processing. Providers can apply for an NPI online at
      https://nppes.cms.hhs.gov.
    fix: Send XX in NM108 and the NPI in NM109.
    pass: {}
    fail: {replace: {'*****XX*1234567893': ''}}

  - id: florida-blue-sender-code
    summary: The submitter's id for Florida Blue starts with G or H.
    when: claim.payer.id in floridaBlue || set.receiver.id in floridaBlue
    require: set.submitter.id.matches('^[GH]')
    at: set.submitter.id
    code: A7:153:41
    message: Sender Code is Invalid
    fix: Send the sender code that Florida Blue gave you in NM109 of loop 1000A.
    pass: {replace: {'PI*LARK1': 'PI*592015694', '46*JUNIPER1': '46*H7001'}}
    fail: {replace: {'PI*LARK1': 'PI*592015694'}}
