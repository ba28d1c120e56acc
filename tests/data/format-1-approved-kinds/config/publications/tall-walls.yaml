format: 1
title: {en: Tall Wood Walls - Stud Tables and a Worked Example, fr: Murs hauts en bois - Tableaux de colombages et exemple
    de calcul}
subtitle: {en: An example in the layout of the Canadian Wood Council’s Tall Walls Workbook, fr: Exemple selon la présentation
    du Tall Walls Workbook du Conseil canadien du bois}
layout: workbook
standard: o86-01
method: lsd
load_code: nbc-2005
languages: [en]
units: metric
rounding: nearest
conventions:
  lengths: whole-feet
  families:
    lumber:
      title: {en: Sawn lumber and MSR, fr: Bois d’œuvre et bois MSR}
      spacing: inches
    versa:
      title: Versa-Stud
      spacing: as-printed
      wind_coefficient: 2.03
      service_axial_share: 1.142857142857
      notes:
      - &id001 {en: 'The load assumptions for this family were recovered from the printed tables, and are not the maker’s
          data.', fr: Les hypothèses de charge de cette famille sont déduites des tableaux imprimés et ne sont pas des données
          du fabricant.}
      - {en: Preliminary., fr: Valeurs préliminaires.}
    lp:
      title: LP LVL
      spacing: inches
      service_axial_share: 0.545454545455
      notes:
      - *id001
      - {en: Plates and connections are left to the engineer., fr: Les lisses et les assemblages relèvent de l’ingénieur.}
    nordic:
      title: Nordic Lam
      spacing: as-printed
      service_axial_share: 0.571428571429
      notes:
      - *id001
    temlam:
      title: Temlam LVL
      spacing: as-printed
      service_axial_share: 0.571428571429
      size_exponent: 0.15
      notes:
      - *id001
tables:
- id: stud-depths
  number: '2'
  kind: stud-depths
  tag: stud
  title: {en: Stud depths, fr: Profondeurs de colombage}
  grid:
  - tag: sawn
    q_kpa: [0.65]
    spacing_mm: [305]
    axial_kn_m: [10]
    length_m: [3.66]
  - tag: engineered
    q_kpa: [0.65]
    spacing_mm: [305]
    axial_kn_m: [10]
    length_m: [3.66]
  pages: [family, q_kpa]
  number_pages: true
  most_columns: 10
- id: ex-loads
  number: '3.1'
  kind: wall-design-loads
  tag: example
  title: {en: 'Worked example: loads', fr: 'Exemple de calcul : charges'}
  options: &id002
    givens:
      spacing_m: 0.61
      stud_length_m: 7.59
      wall_height_m: 7.72
      wall_kpa: 0.4
      roof_kpa: 0.718
      tributary_m: 20.9
      ground_snow_kpa: 3.0
      rain_kpa: 0.2
      q_kpa: 0.33
      exposure: 0.7
      internal_cpcg: 0.6
      stud_cpcg: 2.0
      chord_cpcg: 0.9
      lintel_cpcg: 1.75
      roof_windward_cpcg: 2.0
      roof_leeward_cpcg: 1.0
      bearing_mm2: 14300
      bearing_kb: 1.19
      bolt_hole_mm: 14.3
      lags: 2
      lag_withdrawal_n_mm: 72
      lag_penetration_mm: 41.3
      lag_lateral_kn: 1.63
      bolt_parallel_kn: 8.84
      bolt_end_factor: 0.81
      bolt_perpendicular_kn: 3.67
      wall_shear_kn: 63
      segments_m: [11.7, 32.4, 5.5]
      panel_shear_kn_m: 4.35
      chord_inset_m: 0.3
      washer_mm2: 4650
      washer_kb: 1.13
      anchor_perpendicular_kn: 3.99
      anchor_parallel_kn: 6.74
      anchor_spacing_m: 1.22
      wall_length_m: 53.9
      drag_length_m: 8.8
      nail_kn: 1.02
      nail_rows: 2
      lintel_span_m: 1.04
      lintel_wind_m2: 2.32
      jack_length_m: 1.88
- id: ex-stud
  number: '3.2'
  kind: wall-design-stud
  tag: example
  title: {en: 'Worked example: stud', fr: 'Exemple de calcul : colombage'}
  options: *id002
- id: ex-connection
  number: '3.3'
  kind: wall-design-connection
  tag: example
  title: {en: 'Worked example: stud connections', fr: 'Exemple de calcul : assemblages du colombage'}
  options: *id002
- id: ex-shearwall
  number: '3.4'
  kind: wall-design-shearwall
  tag: example
  title: {en: 'Worked example: shearwall', fr: 'Exemple de calcul : mur de refend'}
  options: *id002
- id: ex-chord
  number: '3.5'
  kind: wall-design-chord
  tag: example
  title: {en: 'Worked example: chords', fr: 'Exemple de calcul : membrures'}
  options: *id002
- id: ex-anchor
  number: '3.6'
  kind: wall-design-anchor
  tag: example
  title: {en: 'Worked example: anchor bolts', fr: 'Exemple de calcul : boulons d’ancrage'}
  options: *id002
- id: ex-drag-strut
  number: '3.7'
  kind: wall-design-drag-strut
  tag: example
  title: {en: 'Worked example: drag strut', fr: 'Exemple de calcul : collecteur'}
  options: *id002
- id: ex-lintel
  number: '3.8'
  kind: wall-design-lintel
  tag: example
  title: {en: 'Worked example: lintel', fr: 'Exemple de calcul : linteau'}
  options: *id002
- id: ex-posts
  number: '3.9'
  kind: wall-design-posts
  tag: example
  title: {en: 'Worked example: jack and king posts', fr: 'Exemple de calcul : poteaux nains et poteaux d’ouverture'}
  options: *id002
