site:
  links: This site
  all-books: All books
  products: Products
  products-and-sheets: Products and data sheets
  products-and-revisions: Products and revisions
  former-products: Former products
  search: Find a product
  found: 'Products found: #'
  none-found: No product has that name.
  named-revision: revision {name}
  named-release: release {name}
  stamp: Superseded
  withdrawn: Withdrawn
  superseded-by: Superseded by {since}. Do not design from this copy. Go to the current revision.
  no-longer: This document is withdrawn. Do not design from it. Go to the current books.
  do-not-use: Do not design from this sheet.
  is-now: '{name} is superseded by {successor}, as of {since}.'
  was-withdrawn: '{name} is withdrawn, as of {since}.'
  now: Now {name}
  table-moved: The table “{title}” has had this new address since {since}.
  table-withdrawn: The table “{title}” is withdrawn, as of {since}.
  last-printed: See it as last published.
  part-gone: The part that this link named is not in the current revision.
  sheet-and-changes: 'Data sheet and changes:'
  current-sheet: Data sheet (PDF)
  its-sheet: Data sheet of that time (superseded)
  its-tables: Its tables in the web edition
  changes: Changes
  first-published: First published.
  unchanged: None of its values changed.
  moved: 'This book has a new address. Its current revision is here:'
