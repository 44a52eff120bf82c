title: Nova Scotia MSI service encounters
version: 1
format: flatfile
settings:
  layouts:
    submitted: layouts/submitted.txt
    responses: layouts/responses.txt
  # The members' plan that gives cover under each program.
  plans: {MC: NS-MC, HD: NS-HD}
  delayMinutes: 5
  eLink: {sessionMinutes: 15, failedLogOns: 5, hashRounds: 210_000}
ruleFiles: [rules/batch.yaml, rules/encounter.yaml]
examples: {sample: samples/encounters.txt, asOf: 2026-01-20}
