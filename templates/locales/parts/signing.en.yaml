step:
  slenderness: Slenderness in compression
  Lcolumn: Unbraced length
  across: Side across which it buckles
