step:
  o86_19.area: Aire d’appui
  wind_moment.w: Charge linéaire
  wind_moment.L: Longueur
  studs.b: "Épaisseur du colombage"
  studs.d: "Profondeur du colombage"
  studs.e: "Excentricité"
  stud_choice.n: "Portée sur flèche"
  stud_choice.area: "Aire d’appui"
  tension_resistance.hole: "Diamètre du trou de boulon"
  Iw: "Coefficient du vent en service"
  Ltotal: "Longueur des segments"
  Ptotal: "Avec l’effort dans la membrure"
  Rkn: "La même, en kN"
  Mknm: "Le même, en kN·m"
  stud_choice.d: "Profondeur du colombage"
