# After the SSMA technical notes: each table follows its own short text, and metric conversion closes.
order: [front-pages, tables, examples, sheets, details, conversions, back-pages, commentary]
colour: "#3b3f8c"
accent: "#7a7fd1"
contents_on_cover: true
