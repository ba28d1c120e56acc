note:
  end-thickness: Of three spans or more, the members in the end spans are {thickness} thick. Thicker ones change the moments, and need their own check.
sheet:
  level-roof: On a level roof, which has more shear for the same span on plan
