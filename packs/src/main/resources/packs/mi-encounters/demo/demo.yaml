partner: {id: demo-michigan, name: Lakeshore Cedar Health, senderIds: ['0079']}
asOf: 2026-01-20
good: samples/encounters.ncpdp
bad: samples/mixed.ncpdp
