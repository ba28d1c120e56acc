standard:
  unchecked-products: 'The standard has changed, but these products keep tested or certified values, which were carried over without a check against it: {names}.'
record:
  page: The page “{title}”
site:
  reprinted: Earlier printing
  stamp-reprinted: Reprinted
  earlier-printing: This is an earlier printing of the current revision, with the same values. Go to the latest printing.
