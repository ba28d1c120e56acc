format: 1
title: {en: Shapes and spans, fr: Profilés et portées}
layout: plain
standard: s100-16
method: asd
load_code: ibc-2021
languages: [en, fr]
conventions: {column_buckling: net}
tables:
  - {id: properties, kind: section-properties, quantities: [area, ix]}
  - {id: heights, kind: wall-heights, tag: stud, grid: {spacing_in: [16], load_psf: [20], limit: [360], spans: [1, 2]}}
  - {id: axial, kind: axial-loads, tag: stud, grid: {height_ft: [10], load_psf: [15], spacing_in: [16]}}
  - id: joists
    kind: joist-spans
    tag: joist
    grid: {dead_psf: [10], live_psf: [40], spacing_in: [16], limit: [360], spans: [1, 2]}
  - id: purlins
    kind: span-loads
    tag: zed
    grid: {span_ft: [25], spans: [4], bridging_rows: [1]}
    options: {deflection_limit: 180, bearing_in: 5, laps_ft: [[2.5, 3.5], [1, 1], [3.5, 2.5]], overhang_ft: 1}
  - {id: headers, kind: header-loads, tag: boxed, grid: {span_ft: [6]}}
  - {id: ceilings, kind: ceiling-spans, tag: ceiling, grid: {load_psf: [4], spacing_in: [24]}}
  - {id: bridging, kind: bridging-forces, tag: plain, grid: {height_ft: [10]}, options: {bridging_in: 48}}
  - {id: screws, kind: screws, tag: plain, grid: {screw: [10]}}
  - {id: deck-properties, kind: deck-properties, tag: deck, landscape: true}
  - {id: deck-loads, kind: deck-loads, tag: deck, grid: {span_ft: [6], spans: [3]}}
