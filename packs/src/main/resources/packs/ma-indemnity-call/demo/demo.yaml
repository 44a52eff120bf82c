partner: {id: demo-ma-carrier, name: Bay Colony Compensation, senderIds: [99990]}
asOf: 2026-01-20
tables: {data-providers: demo/data-providers.csv, carriers: demo/carriers.csv}
good: [samples/transactional.txt, samples/quarterly.txt]
bad: samples/wrong-total.txt
