title: British Columbia Teleplan
version: 1
format: flatfile

settings:
  layouts: {submitted: inbound.txt, responses: outbound.txt}
  limits: {records: 9000, bytes: 20_000_000}
  responses: {name: '{stem}.{submission}.reply.txt'}
  plans: [BC-MSP]

ruleFiles: [rules/claims.yaml, rules/other-insurers.yaml, rules/eligibility.yaml]

# The sample's claims, in order: a resident's, an Albertan's, a WorkSafeBC claim, and one that pays the patient.
examples: {sample: samples/claims.txt, asOf: 2026-01-20}
