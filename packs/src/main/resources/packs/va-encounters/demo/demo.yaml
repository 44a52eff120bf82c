partner: {id: demo-virginia, name: Blue Ridge Health Plan, senderIds: [CP77000, CP77001, CP77009]}
asOf: 2026-01-20
members: demo/members.csv
providers: demo/providers.csv
# Short stand-ins for the demo. They are not the lists of DMAS.
codeSets:
  - demo/code-sets/VA-ADSERVPROCS_2017-01-01.csv
  - demo/code-sets/VA-AMBUMODIFIERS_2017-01-01.csv
  - demo/code-sets/VA-BYPASS-TRANS-OTHER-SERVICE-PROCS_2017-01-01.csv
  - demo/code-sets/VA-CDSERVPROCS_2017-01-01.csv
  - demo/code-sets/VA-EMERAMBUPROCS_2017-01-01.csv
  - demo/code-sets/VA-HHSERVREVCODES_2017-01-01.csv
  - demo/code-sets/VA-PICKUPDROPOFFLOC_2017-01-01.csv
  - demo/code-sets/VA-TAXONOMY_2017-01-01.csv
  - demo/code-sets/VA-TRANSBYPASS-SUBCONTRACTORS_2017-01-01.csv
  - demo/code-sets/VA-TRANSPROCCODES_2017-01-01.csv
  - demo/code-sets/VA-TRANSPTAXONOMY_2017-01-01.csv
  - demo/code-sets/VA-TRIPLEG_2017-01-01.csv
  - demo/code-sets/VA-TRIPTYPECODE_2017-01-01.csv
good:
  - samples/trip.edi
  - samples/professional.edi
  - samples/institutional.edi
  - samples/dental.edi
  - samples/attendant.edi
  - samples/lodging.edi
  - samples/pharmacy.ncpdp
bad: [samples/denied-but-paid.edi, samples/pharmacy-denied-but-paid.ncpdp]
