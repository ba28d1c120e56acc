format: 1
title: {en: Lightweight Steel Framing, fr: Ossature légère en acier}
subtitle: {en: An example in the layout of Bailey Metal Products’ brochure, fr: Exemple selon la présentation de la brochure
    de Bailey Metal Products}
layout: bailey
standard: s136-84
method: lsd
load_code: nbc-1985
languages: [en]
units: imperial
rounding: nearest
conventions:
  fitted:
    hole_bending: 0.9133
    hole_shear: {1.5: 0.787, 2.5: 0.934}
    hole_shear_slope: 1.16
    lateral_bending: 0.9
    three_row_share: 0.03
tables:
- id: stud-properties
  kind: section-properties
  tag: stud
  title: {en: Stud section properties, fr: Propriétés de section des colombages}
  quantities: [thickness, depth, flange, lip, radius, hole, hole_length, ix=ix_deflection, mrx=mrx_perforated, mry_web_comp=mry_web_perforated,
    mry_lips_comp=mry_lips_perforated, vr=vr_perforated, weight, area, xcg, xsc, cw, j_torsion, j_buckling, iy, rx, ry, sxc,
    pr]
  decimals: {thickness: 3, radius: 3}
  breaks: [weight]
- id: joist-properties
  kind: section-properties
  tag: joist
  title: {en: Joist section properties, fr: Propriétés de section des solives}
  quantities: [thickness, depth, flange, lip, radius, hole, hole_length, ix=ix_deflection, mrx=mrx_perforated, vr=vr_perforated,
    weight, area, xcg, xsc, cw, j_torsion, iy, sxc]
  decimals: {thickness: 3, radius: 3}
  breaks: [weight]
- id: track-properties
  kind: section-properties
  tag: track
  title: {en: Track section properties, fr: Propriétés de section des lisses}
  quantities: [thickness, depth, flange, weight, area, ix=ix_deflection, iy, sxc, vr, mrx, rx, ry, xcg, xsc, cw, j_torsion]
  decimals: {thickness: 3}
- id: stud-heights
  kind: wall-heights
  tag: stud
  title: {en: Wind-bearing stud heights, fr: Hauteurs des colombages soumis au vent}
  pressure: specified
  grid:
    load_psf: [5]
    spacing_in: [12]
  quantities: [height_sheathed, height_unsheathed, height_l360]
  options: {mark_crippling: true, bridging_in: 60}
  rows: [member, quantity]
  columns: [load_psf, spacing_in]
  most_columns: 12
- id: axial-sheathed
  kind: axial-loads
  tag: stud
  title: &id001 {en: Combined axial and wind loads, fr: Charges axiales et charges de vent combinées}
  pressure: factored
  grid: &id002
    spacing_in: [12]
    load_psf: [0]
    height_ft: [8]
  decimals: &id003 {axial: 1}
  options: {sheathed: true, blank_beyond_limit: 180, blank_below_kips: 0.05}
  notes:
  - {en: 'Unsheathed studs need 2 rows of bridging under 10 ft, 3 from 10 to 12 ft, and 4 at 14 and 16 ft. The three-row check
      was worked back from print alone.', fr: 'Sans revêtement, il faut 2 rangs d’entretoises sous 10 pi, 3 de 10 à 12 pi
      et 4 à 14 et 16 pi. La vérification à trois rangs est déduite des seuls tableaux imprimés.'}
  pages: &id004 [depth]
  blocks: &id005 [spacing_in]
  rows: &id006 [height_ft, table]
  columns: &id007 [load_psf, thickness]
- id: axial-unsheathed
  kind: axial-loads
  tag: stud
  title: *id001
  pressure: factored
  grid: *id002
  decimals: *id003
  options: {bridging_in: 48, blank_beyond_limit: 180, blank_below_kips: 0.05}
  notes: []
  pages: *id004
  blocks: *id005
  rows: *id006
  columns: *id007
  print_with: axial-sheathed
- id: joist-loads
  kind: joist-loads
  tag: joist
  title: {en: Floor joist loads, fr: Charges des solives de plancher}
  grid:
  - below_depth_in: 10
    span_ft: [8]
    spacing_in: [12]
  - from_depth_in: 10
    span_ft: [16]
    spacing_in: [12]
  blocks: [depth]
  columns: [-member, spacing_in]
- id: fire-ratings
  kind: data
  title: {en: 'Fire ratings (sample only: not real listings)', fr: 'Résistance au feu (exemple fictif : aucune homologation
      réelle)'}
  data:
    file: content/bailey/fire-ratings.csv
    key: reference
    key_title: {en: Reference, fr: Référence}
    values:
      materials:
        title: {en: Materials, fr: Matériaux}
      rating:
        title: {en: Rating, fr: Degré}
        unit: h
