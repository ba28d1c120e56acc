format: 1
title: {en: Tiny tables, fr: Petits tableaux}
layout: cssbi-58
standard: nas-2001
method: lsd
load_code: nbc-1995
languages: [en, fr]
tables:
  - id: properties
    kind: section-properties
    quantities: [weight, area, mrx_perforated, vr]
  - id: heights
    kind: wall-heights
    tag: stud
    grid: {load_psf: [10, 30], spacing_in: [16, 24]}
    quantities: [height_strength, height_l360]
    options: {mark_crippling: true}
  - id: axial
    kind: axial-loads
    tag: stud
    pressure: factored
    grid: {height_ft: [8, 14], load_psf: [0, 40], spacing_in: [24]}
