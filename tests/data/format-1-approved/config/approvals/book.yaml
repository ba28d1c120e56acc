# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: book
  loadbook: 1.2.0
  approved:
    floors.spans: a3fe65a9300ac7e6 e3b0c44298fc1c14 da92ae9e4a95cb53
    floors.studs: d4928d9c0e4ff6e5 e3b0c44298fc1c14 5cc7dc480436a578
    deck.loads: 6ab7bb69977e67ab e3b0c44298fc1c14 832a3a98dcc71f9a
    (general): 573ae6ca6b2d373a eee56dab19939eb3 e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: 7701f800e8b819f390a7bcbe5d974996
