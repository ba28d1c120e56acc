format: 1
title: Wood Framing Guide
subtitle: Lumber, LVL, glulam and I-joists
layout: plain
standard: nds-2018
method: asd
load_code: ibc-2021
feet_and_inches: true
rounding: down
tables:
- id: lumber
  kind: section-properties
  tag: lumber
  title: Lumber
  quantities: &id001 [flange, depth, weight, fb, fv, fc, fcp, e, moment, shear, ei]
- id: engineered
  kind: section-properties
  tag: solid
  title: LVL and glulam
  quantities: *id001
- id: i-joists
  kind: section-properties
  tag: i-joist
  title: I-joists
  quantities: [flange, depth, weight, moment, shear, ei]
- id: floor-joists
  kind: joist-spans
  tag: joist
  title: Floor spans of lumber
  grid:
    dead_psf: [10]
    live_psf: [40]
    spacing_in: [12]
    limit: [360]
  options: {bearing_in: 1.5}
  columns: [limit, spacing_in]
- id: floor-i-joists
  kind: joist-spans
  tag: i-joist
  title: Floor spans of I-joists
  grid:
    dead_psf: [10]
    live_psf: [40]
    spacing_in: [12]
    limit: [360]
    spans: [2]
  options: {bearing_in: 1.75, interior_bearing_in: 3.5, sheathed: true}
- id: rafters
  kind: joist-spans
  tag: lumber
  title: Rafter spans of lumber, under snow
  grid:
    dead_psf: [15]
    live_psf: [20]
    spacing_in: [12]
    limit: [240]
  options: {live_load: snow, total_limit: 180, bearing_in: 1.5}
  blocks: [dead_psf, limit]
  columns: [live_psf, spacing_in]
- id: roof-i-joists
  kind: joist-spans
  tag: i-joist
  title: Roof spans of I-joists, under snow
  grid:
    dead_psf: [15]
    live_psf: [20]
    spacing_in: [12]
    limit: [240]
  options: {live_load: snow, rise: 6, total_limit: 180, bearing_in: 1.75}
  blocks: [dead_psf, limit]
  columns: [live_psf, spacing_in]
- id: floor-beams
  kind: header-loads
  tag: beam
  title: Floor beams and headers, on one span
  grid:
    span_ft: [6]
  quantities: [load, end_bearing]
  rows: [member, quantity]
- id: continuous-beams
  kind: header-loads
  tag: beam
  title: Floor beams, continuous over two spans
  grid:
    span_ft: [6]
    spans: [2]
  quantities: [load, end_bearing, inner_bearing]
  blocks: [spans]
  rows: [member, quantity]
- id: walls
  kind: wall-heights
  tag: stud
  title: Heights of walls under wind
  grid:
    load_psf: [15]
    spacing_in: [12]
    limit: [180]
  options: {reduce_for_deflection: true}
- id: studs
  kind: axial-loads
  tag: stud
  title: Axial loads on studs
  grid:
    height_ft: [8]
    load_psf: [0]
    spacing_in: [12]
  options: {sheathed: true, eccentricity: 0.1667, on_plates: true, blank_beyond_limit: 180, reduce_for_deflection: true}
- id: columns
  kind: axial-loads
  tag: column
  title: Axial loads on LVL columns
  grid:
    height_ft: [6]
  quantities: [axial_alone]
  options: {column: true, eccentricity: 0.1667}
  rows: [member]
  columns: [height_ft]
