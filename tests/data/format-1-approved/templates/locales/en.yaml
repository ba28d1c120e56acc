note:
  supplied: These values are from our own tests.
