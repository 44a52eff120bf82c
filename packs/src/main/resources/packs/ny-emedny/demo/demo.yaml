# Every person, provider and drug here is invented. The drug knowledge is fiction, and unfit for any clinical use.
partner: {id: demo-new-york, name: Hudson Lantern Pharmacy, senderIds: [DMO00990001]}
asOf: 2026-01-20
members: demo/members.csv
tables:
  pharmacies: demo/pharmacies.csv
  certifications: demo/certifications.csv
  prescribers: demo/prescribers.csv
  recipients: demo/recipients.csv
  access-numbers: demo/access-numbers.csv
  products: demo/products.csv
  prior-approvals: demo/prior-approvals.csv
  drug-knowledge: demo/invented-drug-knowledge.csv
  drug-conflicts: demo/invented-drug-conflicts.csv
good: samples/claims.ncpdp
bad: samples/faulty-claims.ncpdp
