partner: {id: demo-part-d-fir, name: Demo Transaction Facilitator, senderIds: [DEMOFACILITATOR]}
asOf: 2026-01-20
tables: {enrollments: demo/enrollments.csv, balances: demo/balances.csv}
good: samples/exchange.ncpdp
bad: samples/wrong-month.ncpdp
