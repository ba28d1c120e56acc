# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: tall-walls
  loadbook: 1.2.0
  approved:
    stud-depths: 7e5ebbd42a0dc912 e3b0c44298fc1c14 d6b55b14cd4a8fdc
    ex-loads: feaa3caba86d8ada e3b0c44298fc1c14 1e2eb577373ce485
    ex-stud: 631d1a3a0efa1ad9 e3b0c44298fc1c14 6f81d80838e88181
    ex-connection: 43334cb998ba850b e3b0c44298fc1c14 d96996c01fdc79c8
    ex-shearwall: 6d8febfbe1dcf1bd e3b0c44298fc1c14 386fc5849a409bd3
    ex-chord: dea219e8055104b8 e3b0c44298fc1c14 1a1ed8cf6b6a21c1
    ex-anchor: 0ab3d2329e90d8f0 e3b0c44298fc1c14 b95e7a78971dccc2
    ex-drag-strut: f6f1480e0caff480 e3b0c44298fc1c14 fb47ef2a590ba0cb
    ex-lintel: 47653457c087395d e3b0c44298fc1c14 6917293e0d3fa193
    ex-posts: dcead2c970dd0c3b e3b0c44298fc1c14 c204ff1a139ce2d7
    (general): 5ba4a2c330dfff9b bd20047931fc7fd2 e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: 04a6de3b121bb4d271ad93453164138c
