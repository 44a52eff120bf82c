partner: {id: demo-nova-scotia, name: Harbourlight Family Practice, senderIds: [NSD]}
asOf: 2026-01-20
members: demo/members.csv
tables:
  submitters: demo/submitters.csv
  software: demo/software.csv
  providers: demo/providers.csv
  business-arrangements: demo/business-arrangements.csv
  services: demo/services.csv
  unit-rates: demo/unit-rates.csv
  compensation-variables: demo/compensation-variables.csv
  facilities: demo/facilities.csv
  modifier-types: demo/modifier-types.csv
  modifier-values: demo/modifier-values.csv
  diagnosis-codes: demo/diagnosis-codes.csv
  injury-codes: demo/injury-codes.csv
  specialties: demo/specialties.csv
  programs: demo/programs.csv
  explanation-codes: demo/explanation-codes.csv
  authorizations: demo/authorizations.csv
  bulletins: demo/bulletins.csv
  pay-calendar: demo/pay-calendar.csv
good: [samples/encounters.txt, samples/eligibility.txt]
bad: samples/refused.txt
