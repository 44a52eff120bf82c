title: TennCare encounters
version: 1

settings:
  transactions: [837p, 837i, 837d]
  mailbox:
    pickUp:
      only: {pattern: '.*\.zip', else: .not.got}
    folders:                                        # a refusal stands where the file was put
      inbound: inbound
      outbound: outbound
      kinds: {not.got: inbound, bad.not.got: inbound, dup00.not.got: inbound}
  fileName:
    pattern: '(?<claimType>[ipd]837|CLME)(?<plan>[0-9A-Za-z]{3})(?<first>[0-9]{6})(?<last>[0-9]{6})(?<letter>[a-z])(?<type>[nrfvesa])(?<sequence>0[1-9]|[1-9][0-9])\.zip'
    means: >-
      the claim type (i837, p837, d837 or CLME), the plan's three-character id, the first and last payment date as
      YYMMDD, a letter, the file type (n, r, f, v, e, s or a), a sequence number from 01 and .zip, as in
      p837004180130180206an01.zip
  # The policy's 0.5 GB, read as the larger of its two meanings. The archive may add a little to that.
  unzippedBytes: 536_870_912
  unzippedPharmacyBytes: 1_342_177_280             # and its 1.25 GB
  limits: {bytes: 1_344_000_000, records: 250_000}
  ncpdp:
    versions: [D0, 51]
    transactions: [B1, B2, B3]
    bare: false
    batch: {details: 350_000}
    generate:
      kinds: {ncpdp: B1}
      sender: TNPLAN004
      receiver: TENNCARE
      set:
        B1:
          otherPayments.payers[0].coverageType: '01'
          otherPayments.payers[0].payments[0].qualifier: '07'
  generate:
    sender: TNPLAN004
    payer: {name: TENNCARE}
    filingCode: MC
    dependents: false
    otherPayerPercent: 0
    edits:
      - {in: header, at: BHT, set: {6: RP}}

ruleFiles: [rules/names.yaml, rules/file-types.yaml]

let:
  # The plan id of the dental benefit manager. While it is empty, any plan may send school-based files.
  dentalManager: "''"

examples:
  sample: samples/encounters.txt
  fileName: p837004260114260114an01.zip
