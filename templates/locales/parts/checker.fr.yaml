note:
  duration-lsd-live: Les charges sont de durée normale (KD = 1,0). Compter l’entreposage avec la charge permanente. Si la charge permanente spécifiée dépasse les autres, multiplier les charges du tableau, et toute résistance d’appui, par le KD de 5.3.2, qui vaut au moins 0,65.
  duration-lsd-snow: Les charges sont de durée normale (KD = 1,0). Compter l’entreposage avec la charge permanente. Si la charge permanente spécifiée dépasse les autres, multiplier les charges du tableau, et toute résistance d’appui, par le KD de 5.3.2, qui vaut au moins 0,65.
  duration-lsd-roof: Les charges sont de durée normale (KD = 1,0). Compter l’entreposage avec la charge permanente. Si la charge permanente spécifiée dépasse les autres, multiplier les charges du tableau, et toute résistance d’appui, par le KD de 5.3.2, qui vaut au moins 0,65.
  loads-factored: Les charges du tableau sont pondérées. Les comparer aux charges pondérées, et jamais aux charges spécifiées.
  joist-rows: La résistance est la charge totale, à comparer à la combinaison de charges déterminante, avec ses coefficients. L/360 est la charge spécifiée qui cause cette flèche.
  column: Le poteau est sans enture, articulé et retenu aux deux bouts, et libre entre eux. Toute excentricité est prise selon le côté le plus défavorable.
  own-durations: Chaque combinaison de vos charges a été vérifiée pour sa propre durée.
  rate-at-standard-duration: La résistance d’appui indiquée vaut pour KD = 1,0. Si la charge permanente et l’entreposage dépassent les autres charges, la multiplier par le KD de 5.3.2, qui vaut au moins 0,65.
  checked-bearing: Les extrémités ont été vérifiées sur {length} d’appui. Un appui plus court exige sa propre vérification.
  i-joist: 'Les valeurs de calcul sont celles du fabricant, et un appui plus long n’apporte que le gain qu’il indique. La flèche inclut le cisaillement, sans apport du revêtement : {names}.'
brief:
  rate-at-standard-duration: appui donné pour KD = 1,0
  checked-bearing: vérifié sur {length} d’appui
  column: sans enture, retenu aux deux bouts
step:
  limits.V: Cisaillement ou réaction disponible
