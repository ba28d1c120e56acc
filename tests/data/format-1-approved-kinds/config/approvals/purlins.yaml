# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: purlins
  loadbook: 1.2.0
  approved:
    properties: de94494e2e359a1f e3b0c44298fc1c14 516dadd899bc470a
    simple-spans: 0925a2d702628e39 6c8a6a0eaa7dcd88 4e0eddc61adacb60
    continuous-spans: d23f031d9da784df e3b0c44298fc1c14 242fe3cb42425eff
    lapped-spans: 152d31bc57502c9e 9b7b2ec410537e7e 119891fc287264c0
    roof-pressures: be6dbe9ecb2820af e3b0c44298fc1c14 777b7a84275e172d
    standing-seam: db484e391aa9dd94 e3b0c44298fc1c14 18b53512ae562207
    eight-inch-zeds: 1a961e3ceb5e97f0 e3b0c44298fc1c14 592293f7eabcf983
    four-span-roof: d69cf1754fee54e1 e3b0c44298fc1c14 fc93b71f3516a1cc
    (general): dd52d85325aaaae8 085f119febd5aafa e3b0c44298fc1c14 e3b0c44298fc1c14
  checksum: 2604b3dd3054e696aaccd7a1404baa1c
