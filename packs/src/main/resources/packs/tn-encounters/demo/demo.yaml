partner: {id: demo-tennessee, name: Cumberland Fern Health, senderIds: TNPLAN004}
asOf: 2026-01-20
members: demo/members.csv
good:
  - {file: samples/encounters.txt, name: p837004260114260114an01.zip}
  - {file: samples/pharmacy.txt, name: CLME004260114260114an01.zip}
# An original in a file of voids.
bad: {file: samples/encounters.txt, name: p837004260114260114av01.zip}
