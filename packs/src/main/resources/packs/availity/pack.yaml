title: Availity clearinghouse
version: 1

settings:
  # The last five are what payers send back.
  transactions: [837p, 837i, 837d, 270, 276, 278, 278n, 275, 999, 277ca, 271, 277, 835]
  limits: {bytes: 157_286_400}
  envelope:
    ISA01: 00
    ISA03: 00
    ISA05: ZZ
    ISA07: 01
    ISA08: 030240928
    GS03: 030240928
    GS06: {pattern: '[1-9][0-9]*', means: a number without leading zeros}
  delimiters: {terminator: '~'}
  ledger: {uniqueControlNumberDays: 180}
  eligibility: {realTimeLimit: 1}
  claimStatus: {realTimeLimit: 1}
  routing: {qualifier: 01, id: 030240928, claimBusinessDays: 5, inquiryHours: 24, passThrough: [RPT]}
  # Humana and Florida Blue, by the ids that the guide gives. A short name counts too.
  noDelayedReports: [61101, 049944143, 592015694, HUMANA, BCBS_OF_FL]
  unconvertedRemittances: [BCBSIL, BCBSNM, BCBSOK, BCBSTX]
  responses:
    timeZone: America/New_York
    ta1: {when: on-error}
    999: {when: on-error}
    277ca: {when: never}
  mailbox:
    coreByName: true
    coreNeedsVersion: false
    folders: {inbound: SendFiles, outbound: ReceiveFiles, kinds: {notification: SendFiles}}
    archive: {afterDays: 30, kinds: {notification: 1}, restoreMonths: 6}
    delivery:
      schedules:
        ibr: {title: Hours of the IBR, section: Claims, kinds: [ibr, ibt, 277ibr]}
        ibrp: {title: Hours of the IBRP, section: Claims, kinds: [ibrp, ibtp, 277ibrp]}
        ebr: {title: Hours of the EBR, section: Claims, kinds: [ebr, ebt, 277ebr]}
        dpr: {title: Hours of the DPR, section: Claims, kinds: [dpr, dpt, 277dpr]}
        era: {title: Hours of the ERA, section: Claim payment/advice, kinds: [era]}
        271: {title: Hours of the 271, section: Non-claim transactions, kinds: [271]}
        277: {title: Hours of the 277, section: Non-claim transactions, kinds: [277]}
        278: {title: Hours of the 278, section: Non-claim transactions, kinds: [278, 278n, 278ebr]}
      group: [ibr, ibt, 277ibr, ibrp, ibtp, 277ibrp, ebr, ebt, 277ebr, dpr, dpt, 277dpr, 271, 277, 278, 278n, 278ebr]
      untouched: [notification]
      defaults: {lineEnds: crlf}
  preferences:
    file-acknowledgement:
      title: Negative file acknowledgements
      section: Claims
      choices: {act: Text (.ACT), ack: Delimited (.ACK)}
      several: true
      required: true
    interchange-acknowledgement:
      title: Interchange acknowledgements
      section: Claims
      choices: {ta1: X12 (.TA1), tat: Text (.TAT)}
      several: true
      required: true
    implementation-acknowledgement:
      title: Implementation acknowledgements
      section: Claims
      choices: {999: X12 (.999), 99t: Text (.99T)}
      several: true
      required: true
    positive-999:
      title: Send the 999 when nothing is wrong too
      section: Claims
      choices: {no: No, yes: Yes}
    include-ta1:
      title: Include a positive TA1 in the 999, if ISA14 is 1
      section: Claims
      choices: {no: No, yes: Yes}
    ibr:
      title: Immediate batch response (IBR)
      section: Claims
      choices: {ibr: Data (.ibr), ibt: Text (.ibt), 277ibr: 277CA (.277ibr)}
      several: true
    ibrp:
      title: Immediate batch response with warnings (IBRP)
      section: Claims
      choices: {ibrp: Data (.ibrp), ibtp: Text (.ibtp), 277ibrp: 277CA (.277ibrp)}
      several: true
    ebr:
      title: Electronic batch report (EBR)
      section: Claims
      choices: {ebr: Data (.ebr), ebt: Text (.ebt), 277ebr: 277CA beside either (.277ebr)}
      several: true
      default: ebt
    ebr-detail:
      title: List accepted claims too in
      section: Claims
      choices: {ebr: The data EBR, ebt: The text EBR}
      several: true
    grouping-ebr:
      title: One EBR for
      section: Claims
      choices:
        payer: Each payer
        organization: All payers
        provider-payer: Each provider and payer
        provider: Each provider
    dpr:
      title: Delayed payer report (DPR)
      section: Claims
      choices: {dpr: Data (.dpr), dpt: Text (.dpt), 277dpr: 277CA beside either (.277dpr)}
      several: true
      default: dpt
    dpr-detail:
      title: Show the messages of accepted claims too in
      section: Claims
      choices: {dpt: The text DPR}
      several: true
    grouping-dpr:
      title: One DPR for
      section: Claims
      choices:
        payer: Each payer
        organization: All payers
        provider-payer: Each provider and payer
        provider: Each provider
    era-version:
      title: Version
      section: Claim payment/advice
      choices: {5010a1: 5010A1, 5010: 5010}
    grouping-era:
      title: One ERA for
      section: Claim payment/advice
      choices:
        payer: Each payer
        none: Each check
        organization: All payers
        provider-payer: Each provider and payer
        provider: Each provider
    era-customer-id:
      title: Include the customer id in the name
      section: Claim payment/advice
      choices: {no: No, yes: Yes}
    era-limit:
      title: Largest ERA
      section: Claim payment/advice
      choices:
        checks-3500: 3500 checks
        checks-500: 500 checks
        checks-100: 100 checks
        checks-10: 10 checks
        bytes-1000000: 1 MB
        bytes-100000: 100 KB
    grouping-271:
      title: One 271 file for
      section: Non-claim transactions
      choices: {payer: Each payer, provider-payer: Each provider and payer, none: Each response}
    grouping-277:
      title: One 277 file for
      section: Non-claim transactions
      choices: {payer: Each payer, provider-payer: Each provider and payer, none: Each response}
    grouping-278:
      title: One 278 file for
      section: Non-claim transactions
      choices: {payer: Each payer, provider-payer: Each provider and payer, none: Each response}
    review-summary:
      title: Summary of 278 responses (.278ebr)
      section: Non-claim transactions
      choices: {no: No, yes: Yes}
  generate:
    kinds: [837p, 837i, 837d, 270, 276]
    sender: AV09311993
    fileName: '{KIND}_{today:yyyyMMdd}_{seed:3}.txt'
    payer: {id: LARK1, name: LARKSPUR HEALTH}
    receiver: {id: 030240928, name: AVAILITY}

ruleFiles: [rules/envelope.yaml, rules/claims.yaml, rules/payers.yaml]

overrides:
  # Dashes are taken out before a claim is sent on, so the pack's own rules allow them.
  - {rule: [tax-id, social-security-number], severity: off}

examples:
  sample: samples/claims.txt
