format: 1
title: Certified deck
layout: plain
standard: s100-16
method: asd
tables:
  - id: loads
    kind: span-loads
    grid: {span_ft: [6], spans: [1]}
