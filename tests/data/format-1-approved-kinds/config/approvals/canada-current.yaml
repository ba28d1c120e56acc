# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: canada-current
  loadbook: 1.2.0
  approved:
    stud-properties: dcaf29133d5adccb e3b0c44298fc1c14 3486f4dea3afb898
    wall-heights: d67d3cfe4e1c37c5 e3b0c44298fc1c14 507f457358a41aa8
    axial-loads: eeeb7bebc354474e e3b0c44298fc1c14 1ccfab898a14e936
    double-span-heights: 23e6bc4f2332d555 5e33a0c84286ab4a b5d3f28be0c8825f
    web-crippling: 2ca82e31cc81ab8c e3b0c44298fc1c14 940f02f22f1cf089
    bridging-forces: f62d88687a3b3df3 e3b0c44298fc1c14 4c9c5654f4c9689d
    header-loads: 3ec3bf070dd22e49 e3b0c44298fc1c14 dae58f00169badbb
    ceiling-spans: acf5acbcf7ccc09d e3b0c44298fc1c14 40a62f577d7151a3
    screws: 530d8cc704f1929e e3b0c44298fc1c14 c288d0f594708e28
    (general): 55adc7e916c50f02 28e7afc1e081f4ae e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: 92a2ed871f99a5959467789897de0d51
