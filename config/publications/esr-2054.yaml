# yaml-language-server: $schema=../publication.schema.json
# In the layout of Steeler's tables under ICC-ES report ESR-2054. It is not that report, and claims no approval.
format: 1
title:
  en: Steel Stud Wall Heights and Axial Loads
  fr: Hauteurs de murs et charges axiales des colombages d’acier
subtitle:
  en: An example in the layout of Steeler’s ESR-2054 tables
  fr: Exemple selon la présentation des tableaux ESR-2054 de Steeler
layout: esr-2054
standard: nas-2001
method: asd
load_code: ibc-2006
languages: [en]
units: imperial
rounding: nearest

brand:
  tagline:
    en: Structural studs · Interior studs · Track
    fr: Colombages de charpente · Colombages intérieurs · Lisses
  colour_code: {"18": none, "24": orange, "27": black, "30": pink, "33": white, "43": yellow, "54": green, "68": orange, "97": red, "118": blue}

conventions:
  torsion_corners: exact
  flange_stress: mid-thickness
  lip_stress_gradient: true
  small_holes: deducted
  cold_work: bending
  deflection_stress: allowable-moment
  lateral_buckling_section: unpunched

tables:
  - id: structural-heights
    number: "6"
    kind: wall-heights
    tag: structural
    title: {en: Limiting heights of structural wall studs, fr: Hauteurs limites des colombages de charpente}
    pressure: specified
    grid:
      - {spacing_in: [12, 16, 24], load_psf: [5], limit: [120, 240, 360]}
      - {spacing_in: [12, 16, 24], load_psf: [10, 15, 20, 25, 30, 35, 40, 50], limit: [240, 360, 600]}
    quantities: [wall_weight, height]
    decimals: {height: 2}
    options: {reduce_for_deflection: true, unreduced_up_to_psf: 5, slender_mark: "*"}
    landscape: true
    notes:
      - en: Lengths over 60 ft cannot be shipped.
        fr: Les longueurs de plus de 60 pi ne peuvent pas être expédiées.

  - id: web-crippling
    number: 6A
    kind: web-crippling
    tag: structural
    title: {en: Allowable web crippling loads, fr: Charges admissibles d’écrasement de l’âme}
    grid:
      loading: [eof, iof, etf, itf]
      bearing_in: [1, 2, 3.5, 6]
    rows: [member, design_thickness, radius]
    landscape: true

  - id: interior-heights
    number: "7"
    kind: wall-heights
    tag: interior
    title: {en: Limiting heights of interior wall studs, fr: Hauteurs limites des colombages intérieurs}
    pressure: specified
    grid: {spacing_in: [12, 16, 24], load_psf: [5], limit: [120, 180, 240, 360]}
    quantities: [wall_weight, height]
    decimals: {height: 2, wall_weight: 4}
    options: {slender_mark: "*"}

  - id: interior-crippling
    number: 7A
    kind: web-crippling
    tag: interior
    title: {en: "Web crippling of interior studs, by track leg", fr: "Écrasement de l’âme des colombages intérieurs, selon l’aile de la lisse"}
    pressure: specified
    grid: {bearing_in: [1, 1.25, 1.5, 2], load_psf: [5], spacing_in: [12, 16, 24]}
    quantities: [load, height]
    rows: [member, design_thickness, radius]
    landscape: true

  - id: axial
    number: "8"
    kind: axial-loads
    tag: bearing
    title: {en: Allowable axial loads with wind, fr: Charges axiales admissibles avec vent}
    pressure: specified
    grid:
      - {height_ft: [8, 10, 12, 14, 16, 18, 20], load_psf: &winds [5, 10, 15, 20, 25, 30, 40, 50], spacing_in: [12, 16, 24]}
      - {from_depth_in: 6, height_ft: [25, 30], load_psf: *winds, spacing_in: [12, 16, 24]}
    quantities: [axial_alone, axial]
    options: {bridging_in: 48, slender_mark: "*"}
    landscape: true

examples:
  - title: {en: Exterior wall, fr: Mur extérieur}
    table: structural-heights
    after: web-crippling
    height_ft: 20
    spacing_in: 16
    wind_psf: 30
    limit: 600
    fy_ksi: 33
    bearing_in: 1
  - title: {en: Interior wall, fr: Mur intérieur}
    table: interior-heights
    after: interior-crippling
    height_ft: 20
    spacing_in: 24
    wind_psf: 5
    limit: 120
    flange_in: 1.375
    bearing_in: 1
  - title: {en: Load-bearing wall, fr: Mur porteur}
    table: axial
    after: axial
    height_ft: 10
    spacing_in: 16
    wind_psf: 10
    axial_kips: 1.13
    limit: 600
    depth_in: 3.625

sheets:
  - {after: web-crippling, table: structural-heights, member: 1000S137-54-33ksi, quantity: height, case: "limit=600;load_psf=30;spacing_in=16"}
  - {after: web-crippling, table: web-crippling, member: 1000S-54-33ksi, quantity: load, case: "bearing_in=1;loading=eof"}
  - {after: web-crippling, table: web-crippling, member: 1000S-54-33ksi, quantity: load, case: "bearing_in=1;loading=iof"}
  - {after: web-crippling, table: web-crippling, member: 1000S-54-33ksi, quantity: load, case: "bearing_in=1;loading=etf"}
  - {after: web-crippling, table: web-crippling, member: 1000S-54-33ksi, quantity: load, case: "bearing_in=1;loading=itf"}
  - {after: interior-crippling, table: interior-heights, member: 550S137-30-33ksi, quantity: height, case: "limit=120;load_psf=5;spacing_in=24"}
  - {after: axial, table: axial, member: 362S162-43-33ksi, quantity: axial, case: "height_ft=10;load_psf=10;spacing_in=16"}

details:
  - after: web-crippling
    file: content/esr-2054/clip-stiffener.svg
    caption: {en: "Sample detail: web stiffener from an angle clip", fr: "Détail fictif : raidisseur d’âme en cornière"}
  - after: web-crippling
    file: content/esr-2054/stud-stiffener.svg
    caption: {en: "Sample detail: web stiffener cut from a stud", fr: "Détail fictif : raidisseur d’âme taillé dans un colombage"}
  - after: axial
    file: content/esr-2054/hole-reinforcement.svg
    caption: {en: "Sample detail: reinforcement at a hole", fr: "Détail fictif : renfort d’une perforation"}
