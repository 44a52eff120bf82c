partner: {id: demo-delaware, name: Brandywine Bill Review, senderIds: [99990]}
asOf: 2026-01-20
tables: {data-providers: demo/data-providers.csv, carriers: demo/carriers.csv}
good: samples/MCEP_99990_2025Q4.txt
bad: samples/MCEP_99990_2025Q4_FAULTY.txt
