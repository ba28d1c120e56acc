# yaml-language-server: $schema=../publication.schema.json
# The guide of us-current, by CSA S136-16 and NBC 2020, on round metric grids. 47.2441 in is 1200 mm.
format: 1
title:
  en: Guide to Standard Steel Studs and Track
  fr: Guide des colombages et des lisses d’acier normalisés
subtitle:
  en: An example on today’s Canadian codes
  fr: Exemple selon les codes canadiens actuels
layout: plain
standard: s100-16
method: lsd
load_code: nbc-2020
importance: normal
languages: [en, fr]
units: metric
rounding: down

conventions:
  flange_stress: mid-thickness
  hole_cold_work: separate
  column_buckling: net

tables:
  - id: stud-properties
    kind: section-properties
    tag: stud
    title: {en: Stud section properties, fr: Propriétés de section des colombages}
    quantities: [
      area, weight, ix, sf, rx, iy, ry, j_torsion, cw, xo, m, ro, beta, lu, va,
      ix_deflection, sx_effective, ma_local, ma_distortional, va_perforated]
    landscape: true

  - id: track-properties
    kind: section-properties
    tag: track
    title: {en: Track section properties, fr: Propriétés de section des lisses}
    quantities: [area, weight, ix, sf, rx, iy, ry, j_torsion, cw, xo, m, ro, beta, va, ix_deflection, sx_effective, ma_local]
    landscape: true

  - id: wall-heights
    kind: wall-heights
    tag: wall
    title: {en: Limiting heights of curtain-wall studs, fr: Hauteurs limites des colombages de mur-rideau}
    pressure: specified
    grid:
      - {spacing_mm: [300, 400, 600], load_kpa: [0.5, 0.75, 1, 1.25, 1.5, 2], limit: [240, 360, 600]}
    options: {reduce_for_deflection: true, mark_crippling: true}

  - id: axial-loads
    kind: axial-loads
    tag: wall
    title: {en: Axial loads with wind, fr: Charges axiales avec vent}
    pressure: specified
    grid: {height_m: [2.4, 2.7, 3, 3.6, 4.2, 4.8], load_kpa: [0, 0.25, 0.5, 0.75, 1, 1.5, 2], spacing_mm: [300, 400, 600]}
    options: {bridging_in: 47.2441, reduce_for_deflection: true, mark_beyond_limit: 360, blank_beyond_limit: 120}

  - id: partition-heights
    kind: wall-heights
    tag: partition
    title:
      en: Limiting heights of interior non-structural studs, fully braced
      fr: Hauteurs limites des colombages de cloison non porteuse, entièrement retenus
    grid: &partitions {spacing_mm: [300, 400, 600], load_kpa: [0.25, 0.35, 0.48], limit: [120, 240, 360]}
    options: {nonstructural: true, mark_crippling: true}

  - id: bridged-partition-heights
    kind: wall-heights
    tag: partition
    title:
      en: Limiting heights of interior non-structural studs, braced at 1200 mm
      fr: Hauteurs limites des colombages de cloison non porteuse, retenus aux 1200 mm
    grid: *partitions
    quantities: [height_bridged]
    options: {nonstructural: true, mark_crippling: true, bridging_in: 47.2441}

  - id: double-span-heights
    kind: wall-heights
    tag: wall
    title: {en: Limiting heights of curtain-wall studs over two spans, fr: Hauteurs limites des colombages de mur-rideau sur deux portées}
    grid: {spacing_mm: [300, 400, 600], load_kpa: [0.75, 1, 1.25, 1.5, 2], limit: [240, 360, 600], spans: [2]}
    options: {reduce_for_deflection: true, mark_crippling: true}

  - id: web-crippling
    kind: web-crippling
    tag: stud
    title: {en: Web crippling loads, fr: Charges d’écrasement de l’âme}
    grid: {loading: [eof, iof, etf, itf], bearing_mm: [25, 90, 100, 150]}

  - id: back-to-back-crippling
    kind: web-crippling
    tag: back-to-back
    title: {en: Web crippling loads of studs back to back, fr: Charges d’écrasement de l’âme des colombages dos à dos}
    grid: {loading: [eof, iof, etf, itf], bearing_mm: [25, 90, 100, 150]}

  - id: bridging-forces
    kind: bridging-forces
    tag: wall
    grid: {height_m: [2.4, 3, 3.6, 4.2, 4.8]}
    options: {bridging_in: 47.2441}

  - id: joist-loads
    kind: joist-line-loads
    tag: joist
    title: {en: Uniform loads on floor joists, fr: Charges uniformes des solives de plancher}
    grid: {span_m: [2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 8, 9, 10]}

  - id: joist-spans
    kind: joist-spans
    tag: joist
    grid:
      - {dead_kpa: [0.5], live_kpa: [1.4], spacing_mm: [300, 400, 600], limit: [360, 480], spans: [1, 2]}
      - {dead_kpa: [0.75], live_kpa: [1.9], spacing_mm: [300, 400, 600], limit: [360, 480], spans: [1, 2]}
      - {dead_kpa: [1], live_kpa: [2.4], spacing_mm: [300, 400, 600], limit: [360, 480], spans: [1, 2]}
      - {dead_kpa: [1], live_kpa: [4.8], spacing_mm: [300, 400, 600], limit: [360, 480], spans: [1, 2]}

  - id: header-loads
    kind: header-loads
    tag: header
    title: {en: Uniform loads on back-to-back headers, fr: Charges uniformes des linteaux dos à dos}
    grid: {span_m: [1, 1.2, 1.5, 1.8, 2.4, 3, 3.6]}

  - id: boxed-header-loads
    kind: header-loads
    tag: boxed
    title: {en: Uniform loads on boxed headers, fr: Charges uniformes des linteaux en caisson}
    grid: {span_m: [1, 1.2, 1.5, 1.8, 2.4, 3, 3.6]}

  - id: ceiling-spans
    kind: ceiling-spans
    tag: ceiling
    title: {en: Ceiling spans, fr: Portées de plafond}
    grid: {load_kpa: [0.2, 0.3, 0.6], bracing: [none, midspan], spacing_mm: [300, 400, 600]}
    options: {limit: 240}

  - id: u-channel-properties
    kind: section-properties
    tag: u-channel
    title: {en: U-channel section properties, fr: Propriétés de section des profilés en U}
    quantities: [thickness, area, weight, ix, rx, iy, ry, ix_deflection, mrx, va]

  - id: u-channel-spans
    kind: ceiling-spans
    tag: u-channel
    title: {en: Ceiling spans of U-channels, fr: Portées de plafond des profilés en U}
    grid: {load_kpa: [0.2, 0.3, 0.6], spans: [1, 2, 3], spacing_mm: [600, 900, 1200]}
    options: {limit: 240}

  - id: furring-properties
    kind: section-properties
    tag: furring
    title: {en: Furring section properties, fr: Propriétés de section des fourrures}
    quantities: [thickness, area, weight, ix, rx, iy, ry, ix_deflection, mrx, mrx_negative, va]

  - id: furring-spans
    kind: ceiling-spans
    tag: furring
    title: {en: Ceiling spans of furring, fr: Portées de plafond des fourrures}
    grid: {load_kpa: [0.2, 0.3, 0.6], spans: [1, 2, 3], spacing_mm: [300, 400, 600]}
    options: {limit: 240, sheathed: true}

  - id: screws
    kind: screws
    tag: stud
    grid: {screw: [6, 8, 10, 12, 14]}
