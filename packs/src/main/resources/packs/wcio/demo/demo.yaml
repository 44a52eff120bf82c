partner: {id: demo-wc-carrier, name: Keystone Mutual Casualty, senderIds: [99990]}
asOf: 2026-01-20
tables: {carrier-contacts: demo/carrier-contacts.csv}
good: [samples/transactional.txt, samples/criticisms.txt]
bad: samples/wrong-total.txt
