# yaml-language-server: $schema=../publication.schema.json
# Z and C purlins and girts, in the sizes of the AISI Cold-Formed Steel Design Manual.
format: 1
title: {en: Z and C Purlins and Girts, fr: Pannes et lisses de bardage en Z et en C}
subtitle: {en: "Simple, continuous and lapped spans", fr: "Portées simples, continues et à recouvrement"}
layout: plain
standard: s100-16
method: asd
load_code: ibc-2021
languages: [en]
rounding: down
conventions:
  member_buckling: whole-run
  local_buckling: effective-width-all-shapes
  rotational_stiffness_kip: 0.3  # the middle of the range in the standard's Commentary

tables:
  - id: properties
    kind: section-properties
    quantities: [depth, flange, lip, thickness, fy, weight, area, ix, iy, ixy, ix_deflection, ma_local, ma_distortional, va]
    landscape: true

  - id: simple-spans
    kind: span-loads
    title: {en: Uniform loads on simple spans, fr: Charges uniformes sur portées simples}
    grid: {span_ft: [12, 14, 16, 18, 20, 22, 24, 25, 26, 28, 30], spans: [1], bridging_rows: [0, 1, 2]}
    options: {limit: 180, bearing_in: 5}

  - id: continuous-spans
    kind: span-loads
    title: {en: "Uniform loads on two spans, in one piece", fr: "Charges uniformes sur deux portées, d’une seule pièce"}
    grid: {span_ft: [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20], spans: [2], bridging_rows: [1]}
    options: {limit: 180, bearing_in: 5}

  - id: lapped-spans
    kind: span-loads
    tag: zed
    title: {en: Uniform loads on lapped Zs, fr: Charges uniformes des Z à recouvrement}
    grid: {span_ft: [20, 21, 22, 23, 24, 25, 26, 27, 28, 30, 32], spans: [2, 3, 4, 5], bridging_rows: [0, 1]}
    options: {limit: 180, bearing_in: 5, lap_share: 0.1}

  - id: roof-pressures
    kind: span-loads
    tag: eight
    title: {en: "Roof loads on 8 in Zs, lapped over four spans", fr: "Charges de toit des Z de 8 po à recouvrement, sur quatre portées"}
    grid: {span_ft: [20, 22, 24, 25, 26, 28, 30], spans: [4], spacing_in: [48, 60]}
    quantities: [pressure_gravity, pressure_uplift, pressure_deflection]
    columns: [spacing_in, span_ft]
    options: {limit: 180, bearing_in: 5, lap_share: 0.1}

  - id: standing-seam
    kind: span-loads
    tag: zed
    title: {en: Lapped Zs under a standing seam roof, fr: Z à recouvrement sous un toit à joints debout}
    grid: {span_ft: [20, 21, 22, 23, 24, 25, 26, 27, 28, 30, 32], spans: [3], bridging_rows: [2, 3]}
    options: {limit: 180, bearing_in: 5, lap_share: 0.1, sheeting: standing-seam}

  - id: eight-inch-zeds
    kind: span-loads
    tag: eight
    title: {en: "8 in Zs, lapped over four spans", fr: "Z de 8 po à recouvrement, sur quatre portées"}
    grid: {span_ft: [16, 18, 20, 22, 24, 26, 28, 30, 32], spans: [4]}
    options: {limit: 180, bearing_in: 5, lap_share: 0.1}
    chart: {quantity: load_gravity, x: span_ft}

  # Example II-2A of the Design Manual, which loads every span and has heavier Zs in the end spans.
  - id: four-span-roof
    kind: span-loads
    tag: eight
    title: {en: The four-span roof of the worked example, fr: Le toit à quatre portées de l’exemple}
    grid: {span_ft: [25], spans: [4]}
    options:
      limit: 180
      bearing_in: 5
      laps_ft: [[2.5, 3.5], [1, 1], [3.5, 2.5]]
      overhang_ft: 1
      tip_rise: false
      member_buckling: segments
      end_thickness_in: 0.07
      pattern: false
    notes:
      - en: >-
          The layout and the gravity loads are those of Example II-2A in the AISI Cold-Formed Steel Design Manual (2017),
          which chooses 8ZS2.25x059.
        fr: >-
          La disposition et les charges de gravité sont celles de l’exemple II-2A du manuel de l’AISI (2017), qui retient
          8ZS2.25x059.

examples:
  - title: {en: A four-span roof of lapped Zs, fr: Toit à quatre portées en Z à recouvrement}
    table: four-span-roof
    after: four-span-roof
    span_ft: 25
    spans: 4
    spacing_in: 60
    dead_psf: 3
    live_psf: 20
    wind_psf: 18
    down_wind_psf: 0
    limit: 180
    total_limit: 120
sheets:
  - {table: four-span-roof, member: 8ZS2.25x059, quantity: load_gravity, case: "span_ft=25;spans=4", after: four-span-roof}
