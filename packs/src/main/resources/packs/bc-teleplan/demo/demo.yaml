# All of this is invented: people, numbers, fees and codes. The samples come from D0001, and generated files from D0002.
partner: {id: demo-teleplan, name: Arbutus Billing Bureau, senderIds: [D0001, D0002]}
asOf: 2026-01-20
members: demo/members.csv
codeSets:
  - demo/BC-ICD9_2000-01-01.csv
  - demo/BC-WSBC-AREA_2000-01-01.csv
  - demo/BC-WSBC-POSITION_2000-01-01.csv
  - demo/BC-WSBC-NATURE_2000-01-01.csv
tables:
  data-centres: demo/data-centres.csv
  vendors: demo/vendors.csv
  payees: demo/payees.csv
  practitioners: demo/practitioners.csv
  facilities: demo/facilities.csv
  fees: demo/fees.csv
  premiums: demo/premiums.csv
  status-items: demo/status-items.csv
  adjustment-types: demo/adjustment-types.csv
  pay-calendar: demo/pay-calendar.csv
good: samples/claims.txt
bad: samples/refused.txt
