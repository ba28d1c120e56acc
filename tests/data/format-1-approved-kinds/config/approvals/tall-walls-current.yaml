# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: tall-walls-current
  loadbook: 1.2.0
  approved:
    stud-depths: 45091a889cdabd8d e3b0c44298fc1c14 958b624208adbd1b
    ex-loads: 08d0ce6e194f80dc e3b0c44298fc1c14 46febb8fe3797302
    ex-stud: 7d6413c2df42657c e3b0c44298fc1c14 387c749d42a5f38a
    ex-connection: 43334cb998ba850b e3b0c44298fc1c14 d96996c01fdc79c8
    ex-shearwall: 6d8febfbe1dcf1bd e3b0c44298fc1c14 386fc5849a409bd3
    ex-chord: ec1c55a4bae797be e3b0c44298fc1c14 fccb3fe8030db09e
    ex-anchor: 0ab3d2329e90d8f0 e3b0c44298fc1c14 ec2d7d61c85c5b53
    ex-drag-strut: f6f1480e0caff480 e3b0c44298fc1c14 fb47ef2a590ba0cb
    ex-lintel: 47653457c087395d e3b0c44298fc1c14 3cf6b1f9fee2f10a
    ex-posts: 4ffe5171d4b6ff5c e3b0c44298fc1c14 bb201ac866993bcf
    (general): f13d87bedade4f84 bd20047931fc7fd2 e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: 9ed44410082a897d4bf2ac46eb808570
