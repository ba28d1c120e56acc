format: 1
title: Test
layout: plain
standard: s100-16
method: asd
tables:
- id: p
  kind: section-properties
  quantities:
  - area
  - ix
- id: h
  kind: wall-heights
  grid:
    load_psf:
    - 20
    spacing_in:
    - 16
    limit:
    - 360
approvals_needed: 1
document:
  number: T-1
  revision: A
