setting:
  limit: Deflection limit
