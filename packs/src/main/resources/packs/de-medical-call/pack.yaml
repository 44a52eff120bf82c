title: Delaware workers' compensation Medical Data Call
version: 1
format: flatfile

settings:
  layouts: {submitted: layouts.txt}
  fileName:
    pattern: 'M[CK][0-9A-Z._-]{0,94}(\.txt)?'
    means: MC for bill lines or MK for key changes, then capitals, digits, dashes, underscores and periods, and perhaps .txt
  responses: {name: '{stem}.{kind}.txt'}
  dataCall:
    firstYear: 2007
    replacementMonths: 24
    mostReturned: 1000
    # The guide gives only examples of tolerances, and none for required fields. All are percentages of the records.
    rejectAbove: 5
    tolerances: {required: 1, critical: 0.1, priority: 5, low: 20, relational: 5}
    elements:
      bill-line:
        required: [carrierCode, policyNumber, policyEffectiveDate, claimNumber, transactionCode, transactionDate, billId, lineId]
        critical: [jurisdictionState, accidentDate, amountCharged, paidAmount]
        priority: [paidProcedureCode, modifiers, primaryDiagnosis, providerTaxonomy, providerId, providerZip, networkService,
                   quantity, placeOfService]
        low: [gender, birthYear, secondaryDiagnosis]
        relational: [serviceDate, serviceFromDate, serviceToDate, secondaryProcedureCode]
    expected:
      placeOfService: {11: most}

examples: {sample: samples/MCEP_99990_2025Q4.txt, fileName: MCEP_99990_2025Q4.txt, asOf: 2026-01-20}
ruleFiles: [rules/keys.yaml, rules/quality.yaml]
