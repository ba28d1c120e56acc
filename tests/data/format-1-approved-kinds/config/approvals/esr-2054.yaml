# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: esr-2054
  loadbook: 1.2.0
  approved:
    structural-heights: 427b7583bd302dc8 e3b0c44298fc1c14 92a5d7b72681bfc6
    web-crippling: 59d08c073869230e e3b0c44298fc1c14 c14e15981c810c53
    interior-heights: e55d507e4a1cdece e3b0c44298fc1c14 27a2d12f6a2a7b82
    interior-crippling: 22ab2fe1f36b4a1f e3b0c44298fc1c14 64e526993bafb8f5
    axial: d8ef7892039452e7 e3b0c44298fc1c14 91eeb9fd49d1835e
    (general): 736bca79c5eb4be1 66508ccf55d04a1d e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: f146768b2b4c2fa7e3deab05156481bc
