# yaml-language-server: $schema=../publication.schema.json
# The line above lets an editor complete and explain every setting.
# This publication's members are in config/members/starter.csv (or starter.xlsx).
# To rename the publication, rename both files.
format: 1

title: {en: Steel Framing Load Tables, fr: Tableaux de charges pour ossature d’acier}
languages: [en]      # [en], [fr] or [en, fr]
layout: plain        # or cssbi-58, esr-2054, bailey, notes
paper: letter        # or a4
draft: true          # a watermark, until an engineer has reviewed the tables

standard: s100-16    # AISI S100-16 / CSA S136-16; or s100-16-s3, s100-24, nas-2001
method: lsd          # lsd in Canada; asd or lrfd in the United States
# load_code: nbc-2020  # by default nbc-2020 for lsd, and ibc-2024 otherwise
units: imperial      # or metric
rounding: down       # never print more than was calculated; or nearest

brand:
  name: Your Company
  # logo: content/logo.svg       # SVG or PNG; paths are relative to config/
  # colour: "#1f4e5f"
  # accent: "#d9822b"
  # font: content/Brand.ttf
  # contact: [1 Mill Road, +1 555 0100]
  # engineer: [Name and licence of the reviewing engineer]

# What the standard leaves open. A choice that is less cautious prints a note.
conventions:
  column_buckling: net   # columns buckle with their holes and their true corners
  # torsion_corners: square

# Instead of listing every member, or as well:
# sizes:
#   - {depths: [1000, 1200], flanges: [200, 250], mils: [68, 97], fy_ksi: 50, tags: [joist], exclude: [1200S200-68]}

# A table takes the members that have its tag. One with no members is left out.
tables:
  - id: properties
    kind: section-properties

  - id: wall-heights
    kind: wall-heights
    tag: stud
    pressure: specified          # or factored, or ultimate
    grid:                        # or load_kpa and spacing_mm, in round metric values
      load_psf: [15, 20, 25, 30, 40]
      spacing_in: [12, 16, 24]
      limit: [240, 360, 600]
    options: {reduce_for_deflection: true, mark_crippling: true}

  - id: axial-loads
    kind: axial-loads
    tag: stud
    pressure: specified
    grid:
      height_ft: [8, 9, 10, 12]
      load_psf: [0, 15, 25, 40]
      spacing_in: [12, 16, 24]
    options: {bridging_in: 48, reduce_for_deflection: true, mark_beyond_limit: 360, blank_beyond_limit: 180}

  - id: joist-loads
    kind: joist-loads
    tag: joist
    grid:
      span_ft: [8, 10, 12, 14, 16, 18, 20]
      spacing_in: [12, 16, 24]

  - id: web-crippling
    kind: web-crippling
    tag: stud
    grid:
      bearing_in: [1, 1.25, 1.5, 2]

# A design example needs only its givens. It is worked from the tables at every build.
examples:
  - title: {en: Exterior wall, fr: Mur extérieur}
    table: wall-heights
    height_ft: 12
    spacing_in: 16
    wind_psf: 25
    limit: 360
