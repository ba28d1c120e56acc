# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-12-24'
  publication: t
  loadbook: 1.2.0
  approved:
    p: e7b32d6c9e34717c e3b0c44298fc1c14 0d49936b6ba8d818
    h: 4fb5746ec56fddb1 e3b0c44298fc1c14 43dc0b93876f9a58
    (general): 70ffc3d12fe99bcf 9c8961454086ae23 e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: c8eae025d607cfd73adf7d92ce5932d6
