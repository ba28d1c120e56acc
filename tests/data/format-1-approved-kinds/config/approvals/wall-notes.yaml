# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: wall-notes
  loadbook: 1.2.0
  approved:
    single-track: 7dee4d1c710439d6 e3b0c44298fc1c14 ce2bb54b0352e541
    double-track: 7c3742bd78eec74e e3b0c44298fc1c14 5d1bc3a466bde757
    flange-bracing: 8b27ba14e1e957d2 e3b0c44298fc1c14 130fd15b83d18aeb
    composite-walls: 5590848261a40d2f e570c1b970d31b6c e826acb5fa94a7d2
    (general): 17472b8eed42dc21 76a40abd7f741b5e e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: 173139933feb13061e2b43e17a8dfa18
