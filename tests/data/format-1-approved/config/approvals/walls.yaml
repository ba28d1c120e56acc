# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: walls
  loadbook: 1.2.0
  approved:
    properties: 65c847fecf63dcb5 f6700413a8641d4b 1176ebc86455259d
    heights: bfed5e46542f657c 92984147e43516e1 f25ed7bf7f4dabf3
    plain-heights: d5af01d24c223e8b b0381af8f28cbf6c 6d7fb200f7e52d8f
    composite: 5e0626775571f996 4c60ea89829c605e 441d41b4a7d9e8fb
    (general): 398a9a7a0b00b826 9a090661f822884d a5724b0368ceeca9 fd006c80f154d743
  checksum: 4236b62fe257f82feed1426ed769b22c
