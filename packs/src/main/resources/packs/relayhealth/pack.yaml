title: RelayHealth pharmacy batches
format: ncpdp
settings:
  # The guide sets no limit on details. Four gigabytes hold the most records that one submission can have.
  limits: {bytes: 4_000_000_000}
  ncpdp:
    versions: [D0, 51, 12]
    batch: {versions: [11]}
    answers: {explains: true}
    generate:
      kinds: {b1: B1, b2: B2, e1: E1, bare: B1 bare}
      sender: DEMORELAY
      receiver: RELAYHEALTH
