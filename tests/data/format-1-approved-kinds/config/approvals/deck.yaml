# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: deck
  loadbook: 1.2.0
  approved:
    properties: 20ec78fcca279250 e3b0c44298fc1c14 3a8914cf04183e1d
    roof-loads: 8b38138bf516cfbd e3b0c44298fc1c14 b7eb741b7336f86d
    deep-loads: d49b00ad1883b124 e3b0c44298fc1c14 2a600a9009641bba
    roof-spans: d0e245c9e84a18a3 2e582bdd03cb7b67 df08f0553c11c634
    cladding-loads: 709eccb9774d755e e3b0c44298fc1c14 ee4d5db55882ed42
    web-crippling: 43c0dbb30bee83b5 e3b0c44298fc1c14 6d94ef8d5017bc69
    (general): a7826ed63ac55d64 0a8aa8b0124021cc e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: 67a8da2a1ba5f87efab6b0dad29af561
