clause:
  wide-face: load on the wide face of a timber
  grade-sizes: size factors of Stud, Construction, Standard and Utility grades
  built-up: built-up columns
note:
  plies-nailed: 'Built up of full-length plies, nailed together as the standard requires, to act as one piece. Every ply must take its share of the load: {names}.'
  plies-bolted: 'Built up of full-length plies, bolted together as the standard requires, to act as one piece. Every ply must take its share of the load: {names}.'
brief:
  plies-nailed: plies nailed together
  plies-bolted: plies bolted together
step:
  Kf: Factor for a built-up column
  Cwide: Factor on the bending value, for the wide face
  CwideE: Factor on the modulus, for the wide face
  CPdeep: Column stability factor, along the plies
  CPwide: Column stability factor across the plies, as if solid
  CPply: Column stability factor of one ply
  Psolid: Resistance across the plies, as if solid
  Pplies: Resistance of the plies, each by itself
  o86_01.lb: Length of the bearing
setting:
  species: Species
  commercial_grade: Commercial grade
  plies: Plies
  is_bolted: Plies are bolted
  emin_x_psi: Modulus for stability, about the strong axis
