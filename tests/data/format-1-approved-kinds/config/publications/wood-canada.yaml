format: 1
title: {en: Wood Framing Guide, fr: Guide de charpente en bois}
subtitle: {en: 'Lumber, LVL, glulam and I-joists', fr: 'Bois de sciage, LVL, lamellé-collé et poutrelles en I'}
layout: plain
standard: o86-19
method: lsd
load_code: nbc-2020
languages: [en, fr]
units: metric
rounding: down
tables:
- id: lumber
  kind: section-properties
  tag: lumber
  title: {en: Lumber, fr: Bois de sciage}
  quantities: &id001 [flange, depth, weight, fb, fv, fc, fcp, e, moment, shear, ei]
- id: engineered
  kind: section-properties
  tag: solid
  title: {en: LVL and glulam, fr: LVL et lamellé-collé}
  quantities: *id001
- id: i-joists
  kind: section-properties
  tag: i-joist
  title: {en: I-joists, fr: Poutrelles en I}
  quantities: [flange, depth, weight, moment, shear, ei]
- id: floor-joists
  kind: joist-spans
  tag: joist
  title: {en: 'Floor spans of lumber, with strapping', fr: 'Portées des solives de plancher, avec lattes continues'}
  grid: &id002
    dead_kpa: [0.5]
    live_kpa: [1.9]
    spacing_mm: [300]
    limit: [360]
  options: {vibration: strapping, bearing_in: 1.5}
  blocks: [live_kpa]
  columns: [dead_kpa, limit, spacing_mm]
- id: bridged-joists
  kind: joist-spans
  tag: joist
  title: {en: 'Floor spans of lumber, with strapping and bridging', fr: 'Portées des solives de plancher, avec lattes continues
      et entretoises'}
  grid: *id002
  options: {vibration: both, bearing_in: 1.5}
  blocks: [live_kpa]
  columns: [dead_kpa, limit, spacing_mm]
- id: floor-i-joists
  kind: joist-spans
  tag: i-joist
  title: {en: Floor spans of I-joists, fr: Portées des poutrelles de plancher}
  grid:
    dead_kpa: [0.5]
    live_kpa: [1.9]
    spacing_mm: [300]
    limit: [360]
    spans: [2]
  options: {bearing_in: 1.75, interior_bearing_in: 3.5, sheathed: true}
- id: rafters
  kind: joist-spans
  tag: lumber
  title: {en: Rafter spans of lumber, fr: Portées des chevrons}
  grid: &id003
    dead_kpa: [0.5]
    live_kpa: [1.0]
    spacing_mm: [300]
    limit: [240]
  options: {live_load: snow, total_limit: 180, bearing_in: 1.5}
  blocks: [dead_kpa, limit]
  columns: [live_kpa, spacing_mm]
- id: roof-i-joists
  kind: joist-spans
  tag: i-joist
  title: {en: Roof spans of I-joists, fr: Portées des poutrelles de toit}
  grid: *id003
  options: {live_load: snow, rise: 6, total_limit: 180, bearing_in: 1.75}
  blocks: [dead_kpa, limit]
  columns: [live_kpa, spacing_mm]
- id: floor-beams
  kind: header-loads
  tag: beam
  title: {en: Factored loads on beams and lintels, fr: Charges pondérées sur les poutres et les linteaux}
  grid:
    span_m: [1.8]
  quantities: [load, end_bearing]
  rows: [member, quantity]
- id: continuous-beams
  kind: header-loads
  tag: beam
  title: {en: Factored loads on beams of two spans, fr: Charges pondérées sur les poutres à deux travées}
  grid:
    span_m: [1.8]
    spans: [2]
  quantities: [load, end_bearing, inner_bearing]
  blocks: [spans]
  rows: [member, quantity]
- id: walls
  kind: wall-heights
  tag: stud
  title: {en: Heights of walls under wind, fr: Hauteurs des murs sous le vent}
  grid:
    load_kpa: [0.75]
    spacing_mm: [300]
    limit: [180]
  options: {reduce_for_deflection: true}
- id: studs
  kind: axial-loads
  tag: stud
  title: {en: Factored axial loads on studs, fr: Charges axiales pondérées sur les montants}
  grid:
    height_m: [2.4]
    load_kpa: [0]
    spacing_mm: [300]
  options: {sheathed: true, eccentricity: 0.1667, on_plates: true, blank_beyond_limit: 180, reduce_for_deflection: true}
- id: columns
  kind: axial-loads
  tag: column
  title: {en: Factored axial loads on LVL columns, fr: Charges axiales pondérées sur les poteaux en LVL}
  grid:
    height_m: [1.8]
  quantities: [axial_alone]
  options: {column: true, eccentricity: 0.1667}
  rows: [member]
  columns: [height_m]
