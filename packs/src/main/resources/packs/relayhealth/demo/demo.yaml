partner: {id: demo-relayhealth, name: Juniper Street Pharmacy, senderIds: [DEMORELAY]}
asOf: 2026-01-20
good: samples/claims.ncpdp
bad: samples/wrong-count.ncpdp
