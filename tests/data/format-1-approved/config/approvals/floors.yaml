# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: floors
  loadbook: 1.2.0
  approved:
    spans: a3fe65a9300ac7e6 e3b0c44298fc1c14 da92ae9e4a95cb53
    studs: d4928d9c0e4ff6e5 e3b0c44298fc1c14 5cc7dc480436a578
    (general): 8167fccf6c3892fd f9b71013d6f55de4 e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: 57baffbd19cfa87d3ee721bc9352b763
