# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: wood-canada
  loadbook: 1.2.0
  approved:
    lumber: 39bc7fba3e0e3d82 e3b0c44298fc1c14 df55ad286b7a134c
    engineered: 012bb3dac09ed9e4 e3b0c44298fc1c14 853fd0dea6f74c15
    floor-joists: 1beeccb5d29b3e8f e3b0c44298fc1c14 f21f4447296b9e2d
    bridged-joists: 8b532dd7a69f6353 e3b0c44298fc1c14 52c9671bc315106b
    rafters: 9ffd21e5bdafbed2 e3b0c44298fc1c14 5fb6de41da29cd2a
    floor-beams: a7961aaa283ccb43 e3b0c44298fc1c14 3dc8068799ebb1a8
    continuous-beams: d70117b189d09a86 e3b0c44298fc1c14 16278d19d334239a
    walls: 48925b3990f03874 e3b0c44298fc1c14 a68702b877d22c20
    studs: cb3b717dd1a84a56 e3b0c44298fc1c14 1759baf1d5dad643
    columns: dfcfd12aa41b0d9b e3b0c44298fc1c14 5581037fb0dcbe3d
    (general): 3c1bd4782269793c 3962b8c92d057e67 e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: 6dcf464fbe23bdf3f419599ade4234f4
