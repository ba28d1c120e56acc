format: 1
title: {en: Steel Stud Wall Heights and Axial Loads, fr: Hauteurs de murs et charges axiales des colombages d’acier}
subtitle: {en: An example in the layout of Steeler’s ESR-2054 tables, fr: Exemple selon la présentation des tableaux ESR-2054
    de Steeler}
layout: esr-2054
standard: nas-2001
method: asd
load_code: ibc-2006
languages: [en]
units: imperial
rounding: nearest
conventions: {torsion_corners: exact, flange_stress: mid-thickness, lip_stress_gradient: true, small_holes: deducted, cold_work: bending,
  deflection_stress: allowable-moment, lateral_buckling_section: unpunched}
tables:
- id: structural-heights
  number: '6'
  kind: wall-heights
  tag: structural
  title: {en: Limiting heights of structural wall studs, fr: Hauteurs limites des colombages de charpente}
  pressure: specified
  grid:
  - spacing_in: [12]
    load_psf: [5]
    limit: [120]
  - spacing_in: [12]
    load_psf: [10]
    limit: [240]
  quantities: [wall_weight, height]
  decimals: {height: 2}
  options: {reduce_for_deflection: true, unreduced_up_to_psf: 5, slender_mark: '*'}
  landscape: true
  notes:
  - {en: Lengths over 60 ft cannot be shipped., fr: Les longueurs de plus de 60 pi ne peuvent pas être expédiées.}
- id: web-crippling
  number: 6A
  kind: web-crippling
  tag: structural
  title: {en: Allowable web crippling loads, fr: Charges admissibles d’écrasement de l’âme}
  grid:
    loading: [eof]
    bearing_in: [1]
  rows: [member, design_thickness, radius]
  landscape: true
- id: interior-heights
  number: '7'
  kind: wall-heights
  tag: interior
  title: {en: Limiting heights of interior wall studs, fr: Hauteurs limites des colombages intérieurs}
  pressure: specified
  grid:
    spacing_in: [12]
    load_psf: [5]
    limit: [120]
  quantities: [wall_weight, height]
  decimals: {height: 2, wall_weight: 4}
  options: {slender_mark: '*'}
- id: interior-crippling
  number: 7A
  kind: web-crippling
  tag: interior
  title: {en: 'Web crippling of interior studs, by track leg', fr: 'Écrasement de l’âme des colombages intérieurs, selon l’aile
      de la lisse'}
  pressure: specified
  grid:
    bearing_in: [1]
    load_psf: [5]
    spacing_in: [12]
  quantities: [load, height]
  rows: [member, design_thickness, radius]
  landscape: true
- id: axial
  number: '8'
  kind: axial-loads
  tag: bearing
  title: {en: Allowable axial loads with wind, fr: Charges axiales admissibles avec vent}
  pressure: specified
  grid:
  - height_ft: [8]
    load_psf: [5]
    spacing_in: [12]
  - from_depth_in: 6
    height_ft: [25]
    load_psf: [5]
    spacing_in: [12]
  quantities: [axial_alone, axial]
  options: {bridging_in: 48, slender_mark: '*'}
  landscape: true
