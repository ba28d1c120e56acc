format: 1
title: Everything
chapters:
  - {publication: floors, title: Floors}
  - {publication: deck}
