# A product guide, and a good place to start.
order: [contents, front-pages, commentary, symbols, sketches, tables, examples, sheets, details, back-pages, colour-code]
colour: "#1f4e5f"
accent: "#d9822b"
