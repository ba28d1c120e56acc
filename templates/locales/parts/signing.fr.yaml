step:
  slenderness: Élancement en compression
  Lcolumn: Longueur non retenue
  across: Côté dans le sens du flambement
