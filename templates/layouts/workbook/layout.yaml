# After the Canadian Wood Council's Tall Walls Workbook.
order: [contents, front-pages, commentary, tables, examples, sheets, details, back-pages]
colour: "#6b4220"
accent: "#5a8a3c"
