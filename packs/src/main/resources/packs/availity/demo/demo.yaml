partner: {id: demo-availity, name: Juniper Hollow Clinic, senderIds: AV09311993}
asOf: 2026-01-20
payers: demo/payers.json
good: samples/claims.txt
bad: samples/unbalanced.txt
