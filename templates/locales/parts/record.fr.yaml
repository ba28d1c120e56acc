report:
  place-subtitle: Sous-titre
  place-reports: Rapports d’évaluation
  place-chapters: Chapitres
  place-commentary: Commentaire
  place-examples: Exemples et notes de calcul
  place-products: Renseignements sur les produits
  place-headings: En-têtes
  place-conditions: Produits dont les conditions ont changé
  place-pages: Pages de texte
  place-pictures: Dessins et images
  place-phrases: Formulations de l’éditeur
  place-templates: Gabarits de page de l’éditeur
record:
  imported: La version {release} ne contient que des valeurs transcrites d’un imprimé. Ses autres valeurs, ses en-têtes, ses notes, ses pages et ses images n’ont pas pu être comparés.
  partial: La version {release} a conservé ses valeurs, ses titres et ses notes. Son commentaire, ses pages, ses images ainsi que les formulations et les gabarits de l’éditeur n’ont pas pu être comparés.
  languages: La version {release} est rédigée dans d’autres langues; ses textes n’ont donc pas pu être comparés.
  reworded: "Endroits où une nouvelle version de Loadbook formule autrement les mêmes données\_: {count}."
  reworded-place: Les notes et les en-têtes courants, qui ont été reformulés
  carried-supplied: "{table}\_: ces produits ont changé, mais pas les valeurs fournies à leur sujet\_: {names}."
  carried-withdrawn: "{table}\_: ces produits ne figurent plus dans la liste, mais les valeurs fournies à leur sujet demeurent\_: {names}."
  carried-tested: "Ces produits ont changé, mais pas leurs valeurs d’essai ou certifiées\_: {names}."
  still-holds: "Les valeurs demeurent valables\_: {reason}"
