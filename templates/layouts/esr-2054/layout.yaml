# After Steeler's ESR-2054 tables: an engineering report, with its keys on the back page.
order: [front-pages, commentary, tables, examples, sheets, details, back-pages, symbols, conversions, designator, colour-code]
colour: "#26292c"
accent: "#2a63b8"
contents_on_cover: true
member_names: spaced
note_numbers_in_titles: true
flows: false
