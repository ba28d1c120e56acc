# Written by `loadbook approve`. An entry that is edited counts for nothing.
approvals:
- by: Test fixture
  role: ''
  date: '2026-05-04'
  publication: t
  loadbook: 1.2.0
  approved:
    chapters: c1e4a5d7e605710a
    commentary: 5278c487c03cd6db
    examples: c1e4a5d7e605710a
    fire/conditions: e3b0c44298fc1c14
    fire/headings: 7d15856925b24345
    fire/marks: e3b0c44298fc1c14
    fire/notes: 297bf3240f4275c5
    fire/settings: de1e4fece9f5637d
    fire/title: 5988253732da3895
    fire/values: c53ac9474a6eeb15
    members: 24d822f59de6ea5a
    own-wording: e3b0c44298fc1c14
    p/conditions: e3b0c44298fc1c14
    p/headings: e9146de01fa0136f
    p/marks: e3b0c44298fc1c14
    p/notes: 18a7a9aee41719f7
    p/settings: bbf615dc07ec8e37
    p/title: 9ec755a7563328d2
    p/values: e7b32d6c9e34717c
    pages: 20fdd885f9cedaf5
    phrases: c1e4a5d7e605710a
    pictures: c1e4a5d7e605710a
    products: c1e4a5d7e605710a
    reports: c1e4a5d7e605710a
    settings: d262278f298125df
    subtitle: c1e4a5d7e605710a
    templates: c1e4a5d7e605710a
    title: fddd272fae3268fb
  reviews: 7c656ea0812df903.html
  checksum: e7294f3f835fbdcc001c7d4cb455224b
