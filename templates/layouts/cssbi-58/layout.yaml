# After CSSBI 58-2004: the explanation first, then the tables.
order: [contents, front-pages, commentary, symbols, examples, sketches, key, tables, sheets, details, back-pages, colour-code]
colour: "#17406b"
accent: "#c8372d"
flows: false
