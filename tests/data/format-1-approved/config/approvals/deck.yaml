# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: deck
  loadbook: 1.2.0
  approved:
    loads: 6ab7bb69977e67ab e3b0c44298fc1c14 832a3a98dcc71f9a
    (general): 0d25223217817786 288be95b0354e174 e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: 03b8e98a297d750440d189c5080ebcb8
