# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: wood-us
  loadbook: 1.2.0
  approved:
    lumber: 8acd051c7cc484a1 e3b0c44298fc1c14 389efc8ba0ffdf66
    engineered: 716afd8160d4635b e3b0c44298fc1c14 06a4d25e7bb150f6
    floor-joists: 35d6febff0b5cca0 e3b0c44298fc1c14 ec341fb3cb10110f
    rafters: 02a0649a437c8e78 e3b0c44298fc1c14 baef86611b50ed82
    floor-beams: 97d6926e2216698f e3b0c44298fc1c14 c1734d5cf4df8c76
    continuous-beams: 44a1e6979cc60a24 e3b0c44298fc1c14 12ddd90285417776
    walls: e3c17ea40b09990f e3b0c44298fc1c14 684e2c8741b07d6e
    studs: ba3feab154d9082d e3b0c44298fc1c14 268188d3ad8cb2f3
    columns: 24090f8ba9c0bce4 e3b0c44298fc1c14 fcc8a7edf9165277
    (general): 3105e89fd8c17294 4a3e873cc1827cb2 e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: f136a3820b6d48214b8c921266555922
