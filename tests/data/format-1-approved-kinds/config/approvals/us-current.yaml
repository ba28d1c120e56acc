# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: us-current
  loadbook: 1.2.0
  approved:
    stud-properties: e1ccc7d1416ba2a4 e3b0c44298fc1c14 c12d181f102be7da
    wall-heights: a76794e9b9488691 e3b0c44298fc1c14 f3e15f005acc7d6e
    axial-loads: acd2d1df2b7a5c1b e3b0c44298fc1c14 e23a50e4d331bf50
    double-span-heights: 2925f3b29d600ecc 2c4469f629ab9771 81963fdf38604df0
    web-crippling: c8cb18f74785b883 e3b0c44298fc1c14 0f2560e9ccebea55
    bridging-forces: 6be90166dd04b8b7 e3b0c44298fc1c14 ae2636b2a245bd19
    header-loads: 3aebe1f464305595 e3b0c44298fc1c14 65454873a905fef3
    ceiling-spans: 16165281869cda82 e3b0c44298fc1c14 a37915fba8cbce1e
    screws: 49cd016621d862e6 e3b0c44298fc1c14 f2d043bd419b6f35
    (general): 85c85d546f9a0904 28e7afc1e081f4ae e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: 53c93a321bc8fc22908a38a7b440774f
