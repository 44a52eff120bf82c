partner: {id: demo-il-fund, name: Prairie Pipefitters Welfare Fund, senderIds: [LABOR999]}
asOf: 2026-01-20
codeSets: [demo/BCBSIL-INELIGIBLE_2000-01-01.csv, demo/BCBSIL-HIPAA-PEND_2000-01-01.csv]
tables: {funds: demo/funds.csv, claims: demo/claims.csv}
good: samples/dispositions.txt
bad: samples/unbalanced.txt
