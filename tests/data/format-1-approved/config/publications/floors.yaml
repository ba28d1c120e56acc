format: 1
title: Wood floors
layout: plain
standard: nds-2018
method: asd
tables:
  - id: spans
    kind: joist-spans
    grid: {dead_psf: [10], live_psf: [40], spacing_in: [16], limit: [360]}
  - id: studs
    kind: wall-heights
    grid: {load_psf: [20], spacing_in: [16], limit: [240]}
