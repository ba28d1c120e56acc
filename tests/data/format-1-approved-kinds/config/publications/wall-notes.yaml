format: 1
title: {en: Technical Notes on Steel Stud Walls, fr: Notes techniques sur les murs à colombages d’acier}
subtitle: {en: An example in the layout of the SSMA technical notes, fr: Exemple selon la présentation des notes techniques
    de la SSMA}
layout: notes
standard: aisi-1996
method: asd
load_code: aisi-1996
languages: [en]
units: imperial
rounding: nearest
conventions: {torsion_corners: square}
tables:
- id: single-track
  kind: single-track
  tag: track
  title: {en: Wall heights for a single deflection track, fr: Hauteurs de mur pour une lisse de déflexion simple}
  pressure: specified
  grid:
    fy_ksi: [33]
    gap_in: [0.5]
    load_psf: [5]
    spacing_in: [16]
- id: double-track
  kind: double-track
  tag: track
  title: {en: Wall heights for a track within a track, fr: Hauteurs de mur pour une lisse double}
  pressure: specified
  grid:
    fy_ksi: [33]
    gap_in: [0.5]
    load_psf: [5]
- id: flange-bracing
  kind: flange-bracing
  tag: stud
  title: {en: Bracing of an unsheathed flange, fr: Entretoises d’une semelle sans revêtement}
  pressure: specified
  grid:
    load_psf: [5]
    spacing_in: [16]
    height_ft: [8]
  blocks: [load_psf]
- id: composite-walls
  kind: data
  title: {en: 'Maximum stud heights of composite walls, from SSMA’s tests', fr: 'Hauteurs maximales des murs composites, selon
      les essais de la SSMA'}
  data:
    file: content/wall-notes/composite-walls.csv
    axes: [spacing_in, load_psf, limit]
    values:
      height_in:
        title: {en: Height, fr: Hauteur}
        unit: in
        feet_and_inches: true
    marks:
      f: {en: Bending stress governs., fr: La contrainte de flexion régit.}
  rows: [member, spacing_in]
  columns: [load_psf, limit]
  notes:
  - {en: 'Tested with 1/2 in gypsum board on both faces, screwed at 12 in. A blank is a case for which SSMA lists no height.',
    fr: 'Essais avec plaques de plâtre de 1/2 po sur les deux faces, vissées à 12 po. Une case vide est un cas pour lequel
      la SSMA ne donne aucune hauteur.'}
