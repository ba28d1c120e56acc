# After Bailey Metal Products' brochure: a sales brochure with dense tables under title bands.
order: [front-pages, contents, commentary, symbols, examples, colour-code, conversions, tables, sheets, details, back-pages]
colour: "#1d5c3c"
accent: "#e0a400"
member_names: size
title_band: true
sketch_above_properties: true
depth_bands: true
commentary_columns: 2
flows: false
