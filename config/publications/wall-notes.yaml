# yaml-language-server: $schema=../publication.schema.json
# Five short technical notes, after those of the Steel Stud Manufacturers Association (2000 to 2002).
format: 1
title:
  en: Technical Notes on Steel Stud Walls
  fr: Notes techniques sur les murs à colombages d’acier
subtitle:
  en: An example in the layout of the SSMA technical notes
  fr: Exemple selon la présentation des notes techniques de la SSMA
layout: notes
standard: aisi-1996
method: asd
load_code: aisi-1996
languages: [en]
units: imperial
rounding: nearest

conventions:
  torsion_corners: square

tables:
  - id: single-track
    kind: single-track
    tag: track
    title: {en: Wall heights for a single deflection track, fr: Hauteurs de mur pour une lisse de déflexion simple}
    pressure: specified
    grid: {fy_ksi: [33, 50], gap_in: [0.5, 0.75, 1], load_psf: [5, 7.5, 10, 15, 20, 25, 30], spacing_in: [16, 24]}
    chart: {quantity: height, x: load_psf}

  - id: double-track
    kind: double-track
    tag: track
    title: {en: Wall heights for a track within a track, fr: Hauteurs de mur pour une lisse double}
    pressure: specified
    grid: {fy_ksi: [33, 50], gap_in: [0.5, 0.75, 1], load_psf: [5, 10, 15, 20, 25, 30, 35, 40]}
    chart: {quantity: height, x: load_psf}

  - id: flange-bracing
    kind: flange-bracing
    tag: stud
    title: {en: Bracing of an unsheathed flange, fr: Entretoises d’une semelle sans revêtement}
    pressure: specified
    grid: {load_psf: [5, 7.5], spacing_in: [16, 24], height_ft: [8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 20]}
    blocks: [load_psf]
    chart: {quantity: brace_interval, x: height_ft}

  - id: composite-walls
    kind: data
    title: {en: "Maximum stud heights of composite walls, from SSMA’s tests", fr: "Hauteurs maximales des murs composites, selon les essais de la SSMA"}
    data:
      file: content/wall-notes/composite-walls.csv
      axes: [spacing_in, load_psf, limit]
      values:
        height_in: {title: {en: Height, fr: Hauteur}, unit: in, feet_and_inches: true}
      marks:
        f: {en: Bending stress governs., fr: La contrainte de flexion régit.}
    rows: [member, spacing_in]
    columns: [load_psf, limit]
    notes:
      - en: "Tested with 1/2 in gypsum board on both faces, screwed at 12 in. A blank is a case for which SSMA lists no height."
        fr: "Essais avec plaques de plâtre de 1/2 po sur les deux faces, vissées à 12 po. Une case vide est un cas pour lequel la SSMA ne donne aucune hauteur."

pages:
  - before: single-track
    title: {en: "Note 1: Single deflection track", fr: "Note 1 : Lisse de déflexion simple"}
    file: {en: content/wall-notes/single-track.en.md, fr: content/wall-notes/single-track.fr.md}
  - before: double-track
    title: {en: "Note 2: Track within a track", fr: "Note 2 : Lisse double"}
    file: {en: content/wall-notes/double-track.en.md, fr: content/wall-notes/double-track.fr.md}
  - before: flange-bracing
    title: {en: "Note 3: Unsheathed flange bracing", fr: "Note 3 : Entretoises d’une semelle sans revêtement"}
    file: {en: content/wall-notes/flange-bracing.en.md, fr: content/wall-notes/flange-bracing.fr.md}
  - before: composite-walls
    title: {en: "Note 4: Composite wall heights", fr: "Note 4 : Hauteurs des murs composites"}
    file: {en: content/wall-notes/composite-walls.en.md, fr: content/wall-notes/composite-walls.fr.md}

sheets:
  - {after: single-track, table: single-track, member: 43mil, quantity: height, case: "fy_ksi=33;gap_in=0.5;load_psf=5;spacing_in=24"}
  - {after: double-track, table: double-track, member: 43mil, quantity: height, case: "fy_ksi=33;gap_in=0.5;load_psf=15"}
  - {after: flange-bracing, table: flange-bracing, member: 350S125-33-33ksi, quantity: brace_rows, case: "height_ft=13;load_psf=5;spacing_in=16"}
