site:
  links: Ce site
  all-books: Tous les ouvrages
  products: Produits
  products-and-sheets: Produits et fiches techniques
  products-and-revisions: Produits et révisions
  former-products: Anciens produits
  search: Trouver un produit
  found: 'Produits trouvés : #'
  none-found: Aucun produit ne porte ce nom.
  named-revision: la révision {name}
  named-release: la version {name}
  stamp: Périmé
  withdrawn: Retiré
  superseded-by: Document remplacé par {since}. Ne pas l’utiliser pour le calcul. Voir la révision en vigueur.
  no-longer: Ce document est retiré. Ne pas l’utiliser pour le calcul. Voir les ouvrages en vigueur.
  do-not-use: Ne pas utiliser cette fiche pour le calcul.
  is-now: Le produit {name} est remplacé par {successor} depuis {since}.
  was-withdrawn: Le produit {name} est retiré depuis {since}.
  now: Désormais {name}
  table-moved: Le tableau « {title} » a cette nouvelle adresse depuis {since}.
  table-withdrawn: Le tableau « {title} » est retiré depuis {since}.
  last-printed: Voir sa dernière version publiée.
  part-gone: La partie visée par ce lien ne figure pas dans la révision en vigueur.
  sheet-and-changes: 'Fiche technique et modifications :'
  current-sheet: Fiche technique (PDF)
  its-sheet: Fiche technique de l’époque (périmée)
  its-tables: Ses tableaux dans l’édition web
  changes: Modifications
  first-published: Première publication.
  unchanged: Aucune de ses valeurs n’a changé.
  moved: 'Cet ouvrage a une nouvelle adresse. Sa révision en vigueur se trouve ici :'
