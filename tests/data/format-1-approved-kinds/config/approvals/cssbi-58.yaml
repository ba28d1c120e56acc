# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: cssbi-58
  loadbook: 1.2.0
  approved:
    stud-properties: 9c3859cc9e9b7c75 e3b0c44298fc1c14 dbae5232b3df9b2b
    joist-properties: 2a7e0b3ec3f23904 e3b0c44298fc1c14 aa318dd174401529
    track-properties: 0fe2c6a417816bda e3b0c44298fc1c14 48af25c0c26b5edd
    stud-heights: 4b0417140ae22009 e3b0c44298fc1c14 f3ab409c46a22ede
    axial-sheathed: cd44e5b71a1ef7ee e3b0c44298fc1c14 d7be493228479c3a
    axial-unsheathed: 649b23de75695e4f e3b0c44298fc1c14 ab6ccc21be5e4832
    joist-loads: b44692caf8668f11 e3b0c44298fc1c14 323000096247861a
    (general): 7cc7575a201207af e6e50549d6020db6 e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: 773cd2a55d78ad94c6848dfa62b128a4
