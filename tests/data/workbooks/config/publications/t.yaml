format: 1
title: {en: Studs, fr: Montants}
languages: [en, fr]
layout: plain
standard: s100-16
method: asd
tables:
  - {id: studs, kind: section-properties, tag: stud}
  - {id: tracks, kind: section-properties, tag: track, quantities: [area, xo, mrx, va]}
  - {id: heights, kind: wall-heights, tag: stud, grid: {load_psf: [5, 30], spacing_in: [16], limit: [360]}}
  - {id: axial, kind: axial-loads, tag: stud, grid: {height_ft: [8], load_psf: [0, 20], spacing_in: [24]}}
  - {id: headers, kind: header-loads, tag: stud, grid: {span_ft: [4, 8]}}
