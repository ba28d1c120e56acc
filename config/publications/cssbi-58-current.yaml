# yaml-language-server: $schema=../publication.schema.json
# cssbi-58, moved to CSA S136-16 and NBC 2020. See docs/republishing.md.
format: 1
title:
  en: Lightweight Steel Framing - Wall Stud and Floor Joist Load Tables
  fr: Ossature légère en acier - Tableaux de charges des colombages et des solives
subtitle:
  en: An example in the layout of CSSBI 58-2004, on today’s codes
  fr: Exemple selon la présentation du document CSSBI 58-2004, d’après les codes actuels
layout: cssbi-58
standard: s100-16
method: lsd
load_code: nbc-2020
languages: [en, fr]
units: imperial
rounding: nearest

designators:
  lips_in: {250: 0.75, 300: 0.75}

conventions:
  torsion_corners: square
  small_holes: ignored
  column_buckling: net

tables:
  - id: stud-properties
    kind: section-properties
    tag: stud
    title: {en: Stud section properties, fr: Propriétés de section des colombages}
    options: {bearing_in: 1, seated_in_track: true}
    quantities: &properties [
      thickness, depth, flange, lip, weight, fy, area, xcg, m, xo, cw, j_torsion, j_mono, rx, ry,
      mrx, lu, mry_web, mry_lips, vr, pr, ix, iy, sf,
      mrx_perforated, mry_web_perforated, mry_lips_perforated, vr_perforated, ix_deflection]
    breaks: [mrx]

  - id: joist-properties
    kind: section-properties
    tag: joist
    title: {en: Joist section properties, fr: Propriétés de section des solives}
    options: {bearing_in: 3.5}
    quantities: *properties
    breaks: [mrx]

  - id: track-properties
    kind: section-properties
    tag: track
    title: {en: Track section properties, fr: Propriétés de section des lisses}
    quantities: [
      thickness, depth, flange, weight, fy, area, xcg, xo, cw, j_torsion, j_mono,
      rx, ry, ix, iy, sf, mrx, lu, vr, ix_deflection]
    breaks: [rx]

  - id: stud-heights
    kind: wall-heights
    tag: stud
    title: {en: Wind-bearing stud heights, fr: Hauteurs des colombages soumis au vent}
    pressure: specified
    grid:
      load_psf: [5, 10, 15, 20, 25, 30, 35, 40, 50, 60]
      spacing_in: [12, 16, 24]
    quantities: [height_strength, height_l360, height_crippling]
    options: {mark_crippling: true, bearing_in: 1}
    rows: [member, quantity]
    columns: [load_psf, spacing_in]
    most_columns: 15

  - &axial
    id: axial-sheathed
    kind: axial-loads
    tag: bearing
    title: {en: "Combined axial and lateral loads, sheathed", fr: "Charges axiales et latérales combinées, avec revêtement"}
    pressure: factored
    grid:
      load_psf: [0, 10, 20, 30, 40, 50, 60, 70]
      height_ft: [8, 9, 10, 11, 12, 13, 14, 16, 18, 20, 22, 24]
      spacing_in: [12, 16, 24]
    options: {sheathed: true, screw_spacing_in: 12, reduce_for_deflection: true, mark_beyond_limit: 360, blank_beyond_limit: 180}
    pages: [load_psf]
    rows: [height_ft, spacing_in]
    columns: [series, thickness]
    most_columns: 15

  - <<: *axial
    id: axial-unsheathed
    title: {en: "Combined axial and lateral loads, unsheathed", fr: "Charges axiales et latérales combinées, sans revêtement"}
    options: {bridging_in: 48, reduce_for_deflection: true, mark_beyond_limit: 360, blank_beyond_limit: 180}

  - id: joist-loads
    kind: joist-loads
    tag: joist
    title: {en: Floor joist loads, fr: Charges des solives de plancher}
    grid:
      - below_depth_in: 10
        span_ft: [6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34]
        spacing_in: [12, 16, 24]
      - from_depth_in: 10
        below_depth_in: 12
        span_ft: [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38]
        spacing_in: [12, 16, 24]
      - from_depth_in: 12
        span_ft: [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39]
        spacing_in: [12, 16, 24]
    options: {stop_below_psf: 9.02, dot_above_psf: 600}
    most_columns: 24

examples:
  - title: {en: Wind-bearing stud, fr: Colombage soumis au vent}
    table: stud-heights
    height_ft: 11
    spacing_in: 24
    wind_psf: 30
    deflection_wind_psf: 22.5
    limit: 360
    depth_in: 6
    flange_in: 1.625
  - title: {en: Floor joist, fr: Solive de plancher}
    table: joist-loads
    span_ft: 16
    spacing_in: 16
    live_psf: 40
    dead_psf: 15
    depth_in: 8
    flange_in: 1.625
  - title: {en: Load-bearing stud, fr: Colombage porteur}
    table: axial-unsheathed
    height_ft: 10
    spacing_in: 16
    dead_kips: 1.8
    live_kips: 3.9
    wind_psf: 25
    depth_in: 6
    flange_in: 1.625
