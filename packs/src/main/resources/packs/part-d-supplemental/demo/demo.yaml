partner: {id: demo-part-d-supplemental, name: Larkfield Retiree Plan, senderIds: [999001DEMOSUPP]}
asOf: 2026-01-20
tables: {coverage: demo/coverage.csv}
good: {file: samples/payments.ncpdp, name: 99900120260120090000S.txt}
bad: {file: samples/incomplete.ncpdp, name: 99900120260120100000S}
