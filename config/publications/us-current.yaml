# yaml-language-server: $schema=../publication.schema.json
# The standard stud and track sizes, with the conventions of current industry guides.
format: 1
title:
  en: Guide to Standard Steel Studs and Track
  fr: Guide des colombages et des lisses d’acier normalisés
subtitle:
  en: An example on today’s North American standard
  fr: Exemple selon la norme nord-américaine actuelle
layout: plain
standard: s100-16
method: asd
languages: [en]
units: imperial
rounding: nearest
feet_and_inches: true

conventions:
  torsion_corners: square
  flange_stress: mid-thickness
  lip_stress_gradient: true
  cold_work: bending
  deflection_stress: allowable-moment
  hole_cold_work: separate
  column_buckling: net
  # The next three are less cautious than the defaults, and each prints a note.
  cold_work_gate: local
  sheathing_prevents_distortion: [walls, headers]
  slender_web_shear: ordinary

tables:
  - id: stud-properties
    kind: section-properties
    tag: stud
    title: {en: Stud section properties, fr: Propriétés de section des colombages}
    quantities: [
      area, weight, ix, sf, rx, iy, ry, j_torsion, cw, xo, m, ro, beta, lu, va,
      ix_deflection, sx_effective, ma_local, ma_distortional, va_perforated]
    decimals: &decimals {area: 3, weight: 2, ix: 3, sf: 3, rx: 3, iy: 3, ry: 3, j_torsion: 6, cw: 3, xo: 3, m: 3, ro: 3, beta: 3, va: 3, ix_deflection: 3, sx_effective: 3, ma_local: 2}
    landscape: true

  - id: track-properties
    kind: section-properties
    tag: track
    title: {en: Track section properties, fr: Propriétés de section des lisses}
    quantities: [area, weight, ix, sf, rx, iy, ry, j_torsion, cw, xo, m, ro, beta, va, ix_deflection, sx_effective, ma_local]
    decimals: *decimals
    landscape: true

  - id: wall-heights
    kind: wall-heights
    tag: wall
    title: {en: Limiting heights of curtain-wall studs, fr: Hauteurs limites des colombages de mur-rideau}
    pressure: specified
    grid:
      - {spacing_in: [12, 16, 24], load_psf: [5], limit: [120, 240, 360]}
      - {spacing_in: [12, 16, 24], load_psf: [15, 20, 25, 30, 35, 40], limit: [240, 360, 600]}
    options: {reduce_for_deflection: true, unreduced_up_to_psf: 5}

  - id: axial-loads
    kind: axial-loads
    tag: wall
    title: {en: Axial loads with wind, fr: Charges axiales avec vent}
    pressure: specified
    grid: {height_ft: [8, 9, 10, 12, 14, 16], load_psf: [5, 15, 20, 25, 30, 35, 40, 50], spacing_in: [12, 16, 24]}
    options: {bridging_in: 48, reduce_for_deflection: true, unreduced_up_to_psf: 5, mark_beyond_limit: 360, blank_beyond_limit: 120}

  - id: partition-heights
    kind: wall-heights
    tag: partition
    title:
      en: Limiting heights of interior non-structural studs, fully braced
      fr: Hauteurs limites des colombages de cloison non porteuse, entièrement retenus
    grid: &partitions {spacing_in: [12, 16, 24], load_psf: [5, 7.5, 10], limit: [120, 240, 360]}
    options: {nonstructural: true, mark_crippling: true}

  - id: bridged-partition-heights
    kind: wall-heights
    tag: partition
    title:
      en: Limiting heights of interior non-structural studs, braced at 48 in
      fr: Hauteurs limites des colombages de cloison non porteuse, retenus aux 48 po
    grid: *partitions
    quantities: [height_bridged]
    options: {nonstructural: true, mark_crippling: true, bridging_in: 48}

  - id: double-span-heights
    kind: wall-heights
    tag: wall
    title: {en: Limiting heights of curtain-wall studs over two spans, fr: Hauteurs limites des colombages de mur-rideau sur deux portées}
    grid: {spacing_in: [12, 16, 24], load_psf: [15, 20, 25, 30, 35, 40], limit: [240, 360, 600], spans: [2]}
    options: {reduce_for_deflection: true, mark_crippling: true}

  - id: web-crippling
    kind: web-crippling
    tag: stud
    title: {en: Web crippling loads, fr: Charges d’écrasement de l’âme}
    grid: {loading: [eof, iof, etf, itf], bearing_in: [1, 3.5, 4, 6]}

  - id: back-to-back-crippling
    kind: web-crippling
    tag: back-to-back
    title: {en: Web crippling loads of studs back to back, fr: Charges d’écrasement de l’âme des colombages dos à dos}
    grid: {loading: [eof, iof, etf, itf], bearing_in: [1, 3.5, 4, 6]}

  - id: bridging-forces
    kind: bridging-forces
    tag: wall
    grid: {height_ft: [8, 9, 10, 12, 14, 16]}
    options: {bridging_in: 48}

  - id: joist-loads
    kind: joist-line-loads
    tag: joist
    title: {en: Uniform loads on floor joists, fr: Charges uniformes des solives de plancher}
    grid: {span_ft: [6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 22, 24, 26, 28, 30, 32, 34]}

  - id: joist-spans
    kind: joist-spans
    tag: joist
    grid:
      - {dead_psf: [10], live_psf: [30], spacing_in: [12, 16, 24], limit: [360, 480], spans: [1, 2]}
      - {dead_psf: [10], live_psf: [40], spacing_in: [12, 16, 24], limit: [360, 480], spans: [1, 2]}
      - {dead_psf: [15], live_psf: [50], spacing_in: [12, 16, 24], limit: [360, 480], spans: [1, 2]}
      - {dead_psf: [15], live_psf: [100], spacing_in: [12, 16, 24], limit: [360, 480], spans: [1, 2]}

  - id: header-loads
    kind: header-loads
    tag: header
    title: {en: Uniform loads on back-to-back headers, fr: Charges uniformes des linteaux dos à dos}
    grid: {span_ft: [3, 4, 5, 6, 8, 10, 12]}

  - id: boxed-header-loads
    kind: header-loads
    tag: boxed
    title: {en: Uniform loads on boxed headers, fr: Charges uniformes des linteaux en caisson}
    grid: {span_ft: [3, 4, 5, 6, 8, 10, 12]}

  - id: ceiling-spans
    kind: ceiling-spans
    tag: ceiling
    title: {en: Ceiling spans, fr: Portées de plafond}
    grid: {load_psf: [4, 6, 13], bracing: [none, midspan], spacing_in: [12, 16, 24]}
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
    grid: {load_psf: [4, 6, 13], spans: [1, 2, 3], spacing_in: [24, 36, 48]}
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
    grid: {load_psf: [4, 6, 13], spans: [1, 2, 3], spacing_in: [12, 16, 24]}
    options: {limit: 240, sheathed: true}

  - id: screws
    kind: screws
    tag: stud
    grid: {screw: [6, 8, 10, 12, 14]}

examples:
  - title: {en: Floor joists over two spans, fr: Solives de plancher sur deux portées}
    table: joist-spans
    after: joist-spans
    span_ft: 16.5
    spans: 2
    spacing_in: 16
    dead_psf: 10
    live_psf: 40
    depth_in: 8
