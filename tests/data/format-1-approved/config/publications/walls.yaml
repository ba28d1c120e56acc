format: 1
title: {en: Wall studs, fr: Poteaux de mur}
subtitle: For interior and exterior walls
layout: plain
standard: s100-16
method: asd
languages: [en, fr]
document: {number: W-1, revision: A, date: May 2026}
evaluation_reports: [ER-0000]
material: {coating: G60}
brand: {name: Example Framing, tagline: Straight and true, contact: [1 Example Street], colour_code: {"54": green}}
member_columns: {finish: carried}
tables:
  - id: properties
    kind: section-properties
    quantities: [area, ix, va_perforated, mrx_perforated]
  - id: heights
    kind: wall-heights
    grid: {load_psf: [5, 10], spacing_in: [16], limit: [360]}
    options: {mark_crippling: true, bearing_in: 1.25}
    notes: [Brace both flanges.]
  - id: plain-heights
    kind: wall-heights
    title: Heights without marks
    grid: {load_psf: [15], spacing_in: [24], limit: [240]}
  - id: composite
    kind: data
    title: Tested heights
    data:
      file: content/composite.csv
      values:
        height: {title: Height, unit: ft}
        rating: {title: Fire rating}
      marks: {a: With two layers of board.}
examples:
  - {title: An office wall, table: heights, height_ft: 10, spacing_in: 16, wind_psf: 5}
pages:
  - {title: Installation, file: content/installation.md}
details:
  - {file: content/clip.svg, caption: Head of wall}
