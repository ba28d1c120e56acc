# yaml-language-server: $schema=../publication.schema.json
# An invented roof deck and cladding panel, each from one pitch of its outline.
format: 1
title: {en: Steel Roof Deck and Cladding, fr: Tablier de toit et bardage en acier}
subtitle: {en: An invented product line, fr: Une gamme de produits fictive}
layout: plain
standard: s100-16
method: asd
load_code: ibc-2021
languages: [en]
rounding: down
feet_and_inches: true
conventions:
  local_buckling: effective-width-all-shapes
  deck_inertia: averaged

tables:
  - id: properties
    kind: deck-properties

  - id: roof-loads
    kind: deck-loads
    tag: shallow
    title: {en: Uniform loads on 1 1/2 in roof deck, fr: Charges uniformes du tablier de toit de 1 1/2 po}
    grid: {span_ft: [4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8, 9, 10], spans: [1, 2, 3]}
    options: {limit: 240, bearing_in: 1.5, interior_bearing_in: 3, pattern: false}

  - id: deep-loads
    kind: deck-loads
    tag: deep
    title: {en: Uniform loads on 3 in roof deck, fr: Charges uniformes du tablier de toit de 3 po}
    grid: {span_ft: [8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18], spans: [1, 2, 3]}
    options: {limit: 240, bearing_in: 2, interior_bearing_in: 4, pattern: false}

  - id: roof-spans
    kind: deck-spans
    tag: roof
    title: {en: Greatest spans of roof deck, fr: Portées maximales du tablier de toit}
    grid: {load_psf: [20, 25, 30, 35, 40, 50, 60, 70, 80, 100], spans: [1, 2, 3]}
    options: {limit: 240, bearing_in: 2, interior_bearing_in: 4, pattern: false}

  - id: cladding-loads
    kind: deck-loads
    tag: cladding
    title: {en: Uniform loads on cladding, fr: Charges uniformes du bardage}
    grid: {span_ft: [3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8], spans: [1, 2, 3]}
    options: {limit: 180, bearing_in: 2.5, pattern: false}

  - id: web-crippling
    kind: web-crippling
    quantities: [load_per_width]
    grid: {loading: [eof, iof, etf, itf], bearing_in: [1.5, 2, 3, 4]}

examples:
  - title: {en: A roof deck under snow, fr: Tablier de toit sous la neige}
    table: roof-loads
    span_ft: 6
    spans: 3
    spacing_in: 12
    dead_psf: 12
    snow_psf: 45
    wind_psf: 30
    down_wind_psf: 0
    limit: 240
    total_limit: 180
