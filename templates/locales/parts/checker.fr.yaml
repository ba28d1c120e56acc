note:
  duration-lsd-live: Les charges sont de durée normale (KD = 1,0). Compter l’entreposage avec la charge permanente. Si la charge permanente spécifiée dépasse les autres, multiplier les charges du tableau, et toute résistance d’appui, par le KD de 5.3.2, qui vaut au moins 0,65.
  duration-lsd-snow: Les charges sont de durée normale (KD = 1,0). Compter l’entreposage avec la charge permanente. Si la charge permanente spécifiée dépasse les autres, multiplier les charges du tableau, et toute résistance d’appui, par le KD de 5.3.2, qui vaut au moins 0,65.
  duration-lsd-roof: Les charges sont de durée normale (KD = 1,0). Compter l’entreposage avec la charge permanente. Si la charge permanente spécifiée dépasse les autres, multiplier les charges du tableau, et toute résistance d’appui, par le KD de 5.3.2, qui vaut au moins 0,65.
  loads-factored: Les charges du tableau sont pondérées. Les comparer aux charges pondérées, et jamais aux charges spécifiées.
  joist-rows: La résistance est la charge totale, à comparer à la combinaison de charges déterminante, avec ses coefficients. L/360 est la charge spécifiée qui cause cette flèche.
  column: Le poteau est sans enture, articulé et retenu aux deux bouts, et libre entre eux. Toute excentricité est prise selon le côté le plus défavorable.
brief:
  column: sans enture, retenu aux deux bouts
