standard:
  unchecked-products: 'La norme a changé, mais ces produits conservent des valeurs d’essai ou certifiées, reconduites sans vérification selon la nouvelle norme : {names}.'
record:
  page: La page « {title} »
site:
  reprinted: Tirage antérieur
  stamp-reprinted: Réimprimé
  earlier-printing: Ceci est un tirage antérieur de la révision en vigueur, aux mêmes valeurs. Voir le dernier tirage.
