# yaml-language-server: $schema=../publication.schema.json
# An invented line. The values of its lumber are the American Wood Council's for Spruce-Pine-Fir, and those of its
# glulam are for 24F-V4. Its LVL and I-joists are made up.
format: 1
title: Wood Framing Guide
subtitle: Lumber, LVL, glulam and I-joists
layout: plain
standard: nds-2018
method: asd
load_code: ibc-2021
feet_and_inches: true
rounding: down
brand: {name: Example Mill, colour: "#5b4226", accent: "#c98a2b"}
tables:
  - id: lumber
    kind: section-properties
    tag: lumber
    title: Lumber
    quantities: &values [flange, depth, weight, fb, fv, fc, fcp, e, moment, shear, ei]
  - id: engineered
    kind: section-properties
    tag: solid
    title: LVL and glulam
    quantities: *values
  - id: i-joists
    kind: section-properties
    tag: i-joist
    title: I-joists
    quantities: [flange, depth, weight, moment, shear, ei]
  - id: floor-joists
    kind: joist-spans
    tag: joist
    title: Floor spans of lumber
    grid: {dead_psf: [10, 20], live_psf: [40], spacing_in: &spacings [12, 16, 19.2, 24], limit: [360, 480]}
    options: {bearing_in: 1.5}
    columns: [limit, spacing_in]
  - id: floor-i-joists
    kind: joist-spans
    tag: i-joist
    title: Floor spans of I-joists
    grid: {dead_psf: [10, 20], live_psf: [40], spacing_in: *spacings, limit: [360, 480], spans: [1, 2]}
    options: {bearing_in: 1.75, interior_bearing_in: 3.5, sheathed: true}
  - id: rafters
    kind: joist-spans
    tag: lumber
    title: Rafter spans of lumber, under snow
    grid: {dead_psf: [15], live_psf: [20, 30, 50, 70], spacing_in: [12, 16, 24], limit: [240]}
    options: {live_load: snow, total_limit: 180, bearing_in: 1.5}
    blocks: [dead_psf, limit]
    columns: [live_psf, spacing_in]
  - id: roof-i-joists
    kind: joist-spans
    tag: i-joist
    title: Roof spans of I-joists, under snow
    grid: {dead_psf: [15], live_psf: [20, 30, 50, 70], spacing_in: [12, 16, 24], limit: [240]}
    options: {live_load: snow, rise: 6, total_limit: 180, bearing_in: 1.75}
    blocks: [dead_psf, limit]
    columns: [live_psf, spacing_in]
  - id: floor-beams
    kind: header-loads
    tag: beam
    title: Floor beams and headers, on one span
    grid: {span_ft: &spans [6, 8, 10, 12, 14, 16, 18, 20, 22, 24]}
    quantities: [load, end_bearing]
    rows: [member, quantity]
  - id: continuous-beams
    kind: header-loads
    tag: beam
    title: Floor beams, continuous over two spans
    grid: {span_ft: *spans, spans: [2]}
    quantities: [load, end_bearing, inner_bearing]
    blocks: [spans]
    rows: [member, quantity]
  - id: walls
    kind: wall-heights
    tag: stud
    title: Heights of walls under wind
    grid: {load_psf: [15, 20, 30, 40], spacing_in: [12, 16, 24], limit: [180, 240, 360]}
    options: {reduce_for_deflection: true}
  - id: studs
    kind: axial-loads
    tag: stud
    title: Axial loads on studs
    grid: {height_ft: [8, 9, 10, 12, 14], load_psf: [0, 15, 20, 30], spacing_in: [12, 16, 24]}
    options: {sheathed: true, eccentricity: 0.1667, on_plates: true, blank_beyond_limit: 180, reduce_for_deflection: true}
  - id: columns
    kind: axial-loads
    tag: column
    title: Axial loads on LVL columns
    grid: {height_ft: [6, 7, 8, 9, 10, 12, 14, 16, 18, 20]}
    quantities: [axial_alone]
    options: {column: true, eccentricity: 0.1667}
    rows: [member]
    columns: [height_ft]
examples:
  - {title: A floor joist, table: floor-joists, span_ft: 14.5, spacing_in: 16, dead_psf: 10, live_psf: 40, bearing_in: 1.5}
  - {title: A beam under a floor, table: floor-beams, span_ft: 12, spacing_in: 144, dead_psf: 12, live_psf: 40}
  - title: A bearing wall
    table: studs
    height_ft: 10
    spacing_in: 16
    wind_psf: 20
    dead_kips: 0.8
    live_kips: 1.4
    limit: 240
sheets:
  - {table: floor-joists, member: 2x10 No. 2, quantity: span, case: "dead_psf=10;limit=360;live_psf=40;spacing_in=16"}
