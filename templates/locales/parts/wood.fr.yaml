clause:
  wide-face: charge sur la grande face d’une pièce de gros bois
  grade-sizes: coefficients de dimensions des classes Stud, Construction, Standard et Utility
  built-up: poteaux composés
note:
  plies-nailed: 'Pièce composée de plis pleine longueur, cloués ensemble selon la norme pour agir d’une seule pièce. Chaque pli doit reprendre sa part de la charge : {names}.'
  plies-bolted: 'Pièce composée de plis pleine longueur, boulonnés ensemble selon la norme pour agir d’une seule pièce. Chaque pli doit reprendre sa part de la charge : {names}.'
brief:
  plies-nailed: plis cloués ensemble
  plies-bolted: plis boulonnés ensemble
step:
  Kf: Coefficient de poteau composé
  Cwide: Coefficient sur la résistance en flexion, pour la grande face
  CwideE: Coefficient sur le module, pour la grande face
  CPdeep: Coefficient de stabilité, dans le plan des plis
  CPwide: Coefficient de stabilité en travers des plis, comme pièce massive
  CPply: Coefficient de stabilité d’un pli
  Psolid: Résistance en travers des plis, comme pièce massive
  Pplies: Résistance des plis, pris séparément
  o86_01.lb: Longueur d’appui
setting:
  species: Essence
  commercial_grade: Classe de qualité
  plies: Plis
  is_bolted: Plis boulonnés
  emin_x_psi: Module pour la stabilité, selon l’axe fort
