format: 1
title: {en: Lightweight Steel Framing - Wall Stud and Floor Joist Load Tables, fr: Ossature légère en acier - Tableaux de
    charges des colombages et des solives}
subtitle: {en: An example in the layout of CSSBI 58-2004, fr: Exemple selon la présentation du document CSSBI 58-2004}
layout: cssbi-58
standard: nas-2001
method: lsd
load_code: nbc-1995
languages: [en, fr]
units: imperial
rounding: nearest
designators:
  lips_in: {250: 0.75, 300: 0.75}
conventions: {torsion_corners: square, small_holes: ignored, stud_crippling: seated-in-track}
tables:
- id: stud-properties
  kind: section-properties
  tag: stud
  title: {en: Stud section properties, fr: Propriétés de section des colombages}
  options: {bearing_in: 1, seated_in_track: true}
  quantities: &id001 [thickness, depth, flange, lip, weight, fy, area, xcg, m, xo, cw, j_torsion, j_mono, rx, ry, mrx, lu,
    mry_web, mry_lips, vr, pr, ix, iy, sf, mrx_perforated, mry_web_perforated, mry_lips_perforated, vr_perforated, ix_deflection]
  breaks: [mrx]
- id: joist-properties
  kind: section-properties
  tag: joist
  title: {en: Joist section properties, fr: Propriétés de section des solives}
  options: {bearing_in: 3.5}
  quantities: *id001
  breaks: [mrx]
- id: track-properties
  kind: section-properties
  tag: track
  title: {en: Track section properties, fr: Propriétés de section des lisses}
  quantities: [thickness, depth, flange, weight, fy, area, xcg, xo, cw, j_torsion, j_mono, rx, ry, ix, iy, sf, mrx, lu, vr,
    ix_deflection]
  breaks: [rx]
- id: stud-heights
  kind: wall-heights
  tag: stud
  title: {en: Wind-bearing stud heights, fr: Hauteurs des colombages soumis au vent}
  pressure: specified
  grid:
    load_psf: [5]
    spacing_in: [12]
  quantities: [height_strength, height_l360, height_crippling]
  options: {mark_crippling: true, bearing_in: 1}
  rows: [member, quantity]
  columns: [load_psf, spacing_in]
  most_columns: 15
- id: axial-sheathed
  kind: axial-loads
  tag: bearing
  title: {en: 'Combined axial and lateral loads, sheathed', fr: 'Charges axiales et latérales combinées, avec revêtement'}
  pressure: factored
  grid: &id002
    load_psf: [0]
    height_ft: [8]
    spacing_in: [12]
  options: {sheathed: true, reduce_for_deflection: true, mark_beyond_limit: 360, blank_beyond_limit: 180}
  pages: &id003 [load_psf]
  rows: &id004 [height_ft, spacing_in]
  columns: &id005 [series, thickness]
  most_columns: 15
- id: axial-unsheathed
  kind: axial-loads
  tag: bearing
  title: {en: 'Combined axial and lateral loads, unsheathed', fr: 'Charges axiales et latérales combinées, sans revêtement'}
  pressure: factored
  grid: *id002
  options: {bridging_in: 48, reduce_for_deflection: true, mark_beyond_limit: 360, blank_beyond_limit: 180}
  pages: *id003
  rows: *id004
  columns: *id005
  most_columns: 15
- id: joist-loads
  kind: joist-loads
  tag: joist
  title: {en: Floor joist loads, fr: Charges des solives de plancher}
  grid:
  - below_depth_in: 10
    span_ft: [6]
    spacing_in: [12]
  - from_depth_in: 10
    below_depth_in: 12
    span_ft: [10]
    spacing_in: [12]
  - from_depth_in: 12
    span_ft: [13]
    spacing_in: [12]
  options: {stop_below_psf: 9.02, dot_above_psf: 600}
  most_columns: 24
