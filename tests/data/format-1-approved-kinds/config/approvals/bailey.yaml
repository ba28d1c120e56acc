# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: bailey
  loadbook: 1.2.0
  approved:
    stud-properties: c01f00558eeaade3 e3b0c44298fc1c14 196e7353a3f7bd3e
    joist-properties: a8830f48e3211848 e3b0c44298fc1c14 d83211e4ac7188e5
    track-properties: 938d1d9812232b1c e3b0c44298fc1c14 ffe7f5e792a5d11c
    stud-heights: d487bf872d162451 e3b0c44298fc1c14 d74df1bc5c5e2fe2
    axial-sheathed: 027d231276e388bf e3b0c44298fc1c14 999ec659be9bec3c
    axial-unsheathed: ec938078f9ca020f e3b0c44298fc1c14 990daa77832fe45a
    joist-loads: 96363afeee4b6516 e3b0c44298fc1c14 f8ab475e7e202dfa
    fire-ratings: 80ee8a6a359f615b e3b0c44298fc1c14 dd3820639c6b00c9
    (general): 130fda3ca1f40754 93f4848ba864de55 e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: f31d6ee962f584802b05f0bda373faea
