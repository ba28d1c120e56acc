# yaml-language-server: $schema=../publication.schema.json
# An invented product line: a ribbed stud from a DXF drawing, a sigma joist from its corners, a Z and a hat.
format: 1
title: {en: Custom Roll-Formed Sections, fr: Profilés sur mesure}
subtitle: {en: An invented product line, fr: Une gamme de produits fictive}
layout: plain
standard: s100-16
method: asd
languages: [en, fr]
rounding: down
tables:
  - id: properties
    kind: section-properties
    title: {en: Gross properties, fr: Propriétés brutes}
    quantities: [thickness, depth, fy, weight, area, ix, iy, ixy, i_minor, principal_angle, ycg, xo, yo, j_torsion, cw]
    landscape: true
  - id: strengths
    kind: section-properties
    title: {en: Elastic buckling and allowable strengths, fr: Flambement élastique et résistances admissibles}
    quantities: [
      pcr_local, pcr_distortional, mcr_local, mcr_distortional, mcr_local_negative,
      mrx, mrx_negative, lu, va, pr, ix_deflection, ix_deflection_negative]
    options: {bearing_in: 2}
    landscape: true
  - id: wall-heights
    kind: wall-heights
    tag: stud
    title: {en: Limiting heights of ribbed studs, fr: Hauteurs limites des colombages nervurés}
    grid: {spacing_in: [12, 16, 24], load_psf: [15, 20, 25, 30, 40], limit: [240, 360, 600]}
    options: {reduce_for_deflection: true}
  - id: axial-loads
    kind: axial-loads
    tag: stud
    title: {en: Axial loads on ribbed studs, fr: Charges axiales des colombages nervurés}
    grid: {height_ft: [8, 10, 12, 14], load_psf: [0, 15, 25], spacing_in: [16, 24]}
  - id: joist-loads
    kind: joist-line-loads
    tag: joist
    title: {en: Uniform loads on sigma joists, fr: Charges uniformes des solives sigma}
    grid: {span_ft: [10, 12, 14, 16, 18, 20, 22, 24]}
  - id: zed-loads
    kind: joist-line-loads
    tag: zed
    title: {en: Uniform loads on Z joists, fr: Charges uniformes des solives en Z}
    grid: {span_ft: [10, 12, 14, 16, 18, 20, 22, 24]}
  - id: hat-spans
    kind: ceiling-spans
    tag: hat
    title: {en: Ceiling spans of hats, fr: Portées de plafond des profilés oméga}
    grid: {load_psf: [4, 6, 13], spacing_in: [12, 16, 24]}
    options: {limit: 240}
signature_curves:
  - {member: RS600-43, after: strengths}
  - {member: SG250-68, after: strengths}
  - {member: ZP8-16, after: strengths}
  - {member: HT150-33, after: strengths}
sheets:
  - {table: strengths, member: RS600-43, quantity: mrx}
