# yaml-language-server: $schema=../publication.schema.json
# In the layout of Bailey Metal Products' Lightweight Steel Framing brochure. The method is reconstructed.
format: 1
title:
  en: Lightweight Steel Framing
  fr: Ossature légère en acier
subtitle:
  en: An example in the layout of Bailey Metal Products’ brochure
  fr: Exemple selon la présentation de la brochure de Bailey Metal Products
layout: bailey
standard: s136-84
method: lsd
load_code: nbc-1985
languages: [en]
units: imperial
rounding: nearest

brand:
  colour_code: {".048": yellow, ".060": green, ".075": orange}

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
    # This brochure's Ix, Mrx and Vr are those of the perforated section.
    quantities: [
      thickness, depth, flange, lip, radius, hole, hole_length,
      ix=ix_deflection, mrx=mrx_perforated, mry_web_comp=mry_web_perforated, mry_lips_comp=mry_lips_perforated, vr=vr_perforated,
      weight, area, xcg, xsc, cw, j_torsion, j_buckling, iy, rx, ry, sxc, pr]
    decimals: {thickness: 3, radius: 3}
    breaks: [weight]

  - id: joist-properties
    kind: section-properties
    tag: joist
    title: {en: Joist section properties, fr: Propriétés de section des solives}
    quantities: [
      thickness, depth, flange, lip, radius, hole, hole_length, ix=ix_deflection, mrx=mrx_perforated, vr=vr_perforated,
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
      load_psf: [5, 10, 15, 20, 25, 30, 35, 40]
      spacing_in: [12, 16, 24]
    quantities: [height_sheathed, height_unsheathed, height_l360]
    options: {mark_crippling: true, bridging_in: 60}
    rows: [member, quantity]
    columns: [load_psf, spacing_in]
    most_columns: 12

  - &axial
    id: axial-sheathed
    kind: axial-loads
    tag: stud
    title: {en: Combined axial and wind loads, fr: Charges axiales et charges de vent combinées}
    pressure: factored
    grid:
      spacing_in: [12, 16, 24]
      load_psf: [0, 10, 20, 30, 40, 50, 60]
      height_ft: [8, 9, 10, 11, 12, 14, 16]
    decimals: {axial: 1}
    options: {sheathed: true, blank_beyond_limit: 180, blank_below_kips: 0.05}
    notes:
      - en: "Unsheathed studs need 2 rows of bridging under 10 ft, 3 from 10 to 12 ft, and 4 at 14 and 16 ft. The three-row check was worked back from print alone."
        fr: "Sans revêtement, il faut 2 rangs d’entretoises sous 10 pi, 3 de 10 à 12 pi et 4 à 14 et 16 pi. La vérification à trois rangs est déduite des seuls tableaux imprimés."
    pages: [depth]
    blocks: [spacing_in]
    rows: [height_ft, table]
    columns: [load_psf, thickness]

  - <<: *axial
    id: axial-unsheathed
    print_with: axial-sheathed
    notes: []
    options: {bridging_in: 48, blank_beyond_limit: 180, blank_below_kips: 0.05}

  - id: joist-loads
    kind: joist-loads
    tag: joist
    title: {en: Floor joist loads, fr: Charges des solives de plancher}
    grid:
      - {below_depth_in: 10, span_ft: [8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 22, 24], spacing_in: [12, 16, 24]}
      - {from_depth_in: 10, span_ft: [16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 28, 30, 32], spacing_in: [12, 16, 24]}
    blocks: [depth]
    columns: [-member, spacing_in]

  - id: fire-ratings
    kind: data
    title: {en: "Fire ratings (sample only: not real listings)", fr: "Résistance au feu (exemple fictif : aucune homologation réelle)"}
    data:
      file: content/bailey/fire-ratings.csv
      key: reference
      key_title: {en: Reference, fr: Référence}
      values:
        materials: {title: {en: Materials, fr: Matériaux}}
        rating: {title: {en: Rating, fr: Degré}, unit: h}

examples:
  - title: {en: "Wind-bearing stud, unsheathed", fr: "Colombage soumis au vent, sans revêtement"}
    table: stud-heights
    height_ft: 10.5
    spacing_in: 24
    wind_psf: 30
    unsheathed: true
    depth_in: 6
  - title: {en: Shallow wind-bearing stud, fr: Colombage peu profond soumis au vent}
    table: stud-heights
    height_ft: 9.8
    spacing_in: 16
    wind_psf: 25
    unsheathed: true
    depth_in: 3.625
  - title: {en: Load-bearing stud, fr: Colombage porteur}
    table: axial-unsheathed
    height_ft: 10
    spacing_in: 16
    dead_kips: 1.0
    live_kips: 2.8
    wind_psf: 25
    depth_in: 6
  - title: {en: Floor joist, fr: Solive de plancher}
    table: joist-loads
    span_ft: 15
    spacing_in: 24
    live_psf: 40
    dead_psf: 15
    depth_in: 8

pages:
  - title: {en: The company and this brochure, fr: L’entreprise et cette brochure}
    file: {en: content/bailey/company.en.md, fr: content/bailey/company.fr.md}

details:
  - after: joist-loads
    file: content/bailey/stud-in-track.svg
    caption: {en: "Sample detail: stud seated in track", fr: "Détail fictif : colombage appuyé dans la lisse"}
  - after: joist-loads
    file: content/bailey/bridging.svg
    caption: {en: "Sample detail: bridging through the holes", fr: "Détail fictif : entretoise passant par les perforations"}
