note:
  end-thickness: À trois travées ou plus, les éléments des travées de rive ont {thickness} d’épaisseur. Des éléments plus épais modifient les moments et demandent leur propre vérification.
sheet:
  level-roof: Sur un toit plat, où le cisaillement est plus grand pour la même portée horizontale
