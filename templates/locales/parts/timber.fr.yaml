step:
  o86_19.area: Aire d’appui
  wind_moment.w: Charge linéaire
  wind_moment.L: Longueur
