format: 1
title: Test
layout: plain
standard: s100-16
method: asd
document: {revision: A}
tables:
  - id: p
    kind: section-properties
    quantities: [area, ix]
  - id: fire
    kind: data
    title: Fire ratings
    data:
      file: content/fire.csv
      values:
        rating: {title: Rating, order: [1 hr, 2 hr]}
pages:
  - {title: Shelves, file: content/shelves.md}
