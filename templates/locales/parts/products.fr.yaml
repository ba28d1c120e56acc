per-cent: "{size}\u00a0%"
marked-up-key: Copie annotée, par rapport à la version {release}. Une case modifiée est encadrée, avec son ancienne valeur en dessous. Un cadre gras signale une valeur qui permet plus qu’avant. Une case bleue permet moins, par un écart d’au moins 10 %, ou a perdu sa valeur.
marked-up-footer: "Annoté d’après {release} : ancienne valeur dessous; cadre gras, permet plus; bleu, bien moins"

since:
  revision: la révision {name}
  release: la version {name}

product:
  changed: "{name} : {causes} depuis {since}."
  added: "{name} : nouveau depuis {since}."
  withdrawn: "{name} : retiré depuis {since}."
  renamed: nouveau nom de {name}
  revised: révisé
  steel: acier
  from-to: "{setting} de {old} à {new}"
  other-causes: "autres changements ({count})"
  sentence: "{words}."
  and: "{others} et {last}"
  by: de {size}
  by-up-to: jusqu’à {size}
  fell: "baisse {by} pour {topic}"
  rose: "hausse {by} pour {topic}"
  needs-more: "exigence accrue, ce qui permet moins : hausse {by} pour {topic}"
  needs-less: "exigence réduite, ce qui permet plus : baisse {by} pour {topic}"
  likewise: "{by} pour {topic}"
  restricted: "Des valeurs sont retirées ou assorties d’une nouvelle restriction pour {topics}."
  eased: "Des cases vides ou des repères ont disparu, ce qui permet plus, pour {topics}."
  extended: "De nouvelles valeurs s’ajoutent pour {topics}."
  other: "Des valeurs autres que des capacités ont changé pour {topics}."
  table: les valeurs de « {title} »
  quoted: « {text} »
  text: "{what} : {new}, au lieu de {old}."
  other-texts: "Autres entrées modifiées : {count}."

in-passing:
  engine: calcul de Loadbook modifié
  imported: valeurs recalculées
  misprint: coquille présumée corrigée
  supplied data: valeurs fournies révisées
  grid: cas d’un tableau modifiés
  quantities: colonnes d’un tableau modifiées
  member added: ajouté à un tableau
  member removed: retiré d’un tableau
  table added: tableau ajouté
  table removed: tableau retiré
  outline: forme révisée
  shared row: ligne commune recalculée pour un autre produit

topic:
  section-properties: les propriétés de section
  wall-heights: les hauteurs de mur
  axial-loads: les charges axiales
  joist-loads: les charges des solives de plancher
  joist-line-loads: les charges uniformes des solives
  header-loads: les charges des linteaux
  web-crippling: l’écrasement de l’âme
  ceiling-spans: les portées de plafond
  single-track: la lisse de déflexion simple
  double-track: la lisse double
  flange-bracing: les entretoises de semelle
  stud-depths: les profondeurs de colombage
  joist-spans: les portées des solives de plancher
  rafter-spans: les portées des chevrons
  span-loads: les charges des pannes et des entremises
  deck-loads: les charges du tablier
  deck-properties: les propriétés du tablier
  deck-spans: les portées du tablier
  screws: les vis
  bridging-forces: les efforts dans les entretoises

topic-of:
  deflection_ratio: les rapports de flèche
  lu: les longueurs non contreventées

risk:
  unsafe: Permet plus

standard:
  heading: Effets du changement de norme
  table: "{table} : {movers}."
  clause: "{state} ({number})"
  less: "{rule} permet moins (valeurs : {count})"
  more: "{rule} permet plus (valeurs : {count})"
  up-to: "{words}, jusqu’à {size}"
  untraced: l’ensemble du calcul
  unchecked: "La norme a changé, mais ces tableaux sont fournis et non calculés; ils ont été reconduits sans vérification selon la nouvelle norme : {tables}."

report:
  changes: "Par rapport à la version {release}, sur {compared} cases comparées : {changed} modifiées. Textes et grilles modifiés : {texts}. Valeurs qui permettent plus : {unsafe}."
  against-print: "Par rapport à la version {release} : {agreeing} des {numbers} nombres imprimés sont reproduits ({share} %). Cases différentes, marques et cases vides comprises : {changed}. Valeurs qui permettent plus : {unsafe}."
  falls: "Valeurs qui permettent moins que la version {release}, retraits compris : {count}."
  release-and-revision: "{release} (révision {revision})"
  coldest: ≥ 50 %, ou valeur retirée
  by-product: Par produit
  own-rewording: Textes reformulés par cette version de Loadbook
  largest-fall: Plus forte baisse (%)
  more-products: Afficher les autres produits ({count})
  other-products: "Autres produits modifiés : {count}. La page web et le classeur du rapport les décrivent tous."
  other-tables: "Autres tableaux touchés par la norme : {count}. Le rapport en indique les articles."

notice:
  only-withdrawn: "{brand} a retiré des produits depuis la version {release}. Vérifier tout calcul qui les utilise."
  by-product: Changements, par produit
  which-others: Autres produits en baisse
  between: "{least} à {most}"
  clauses: "{tables}, en baisse. En cause : {rules}."
  changed-places: "Le texte ou les images ont changé aux endroits suivants, à relire : {places}."
  by-series: Les produits sont groupés par série, avec le nombre de ceux qui ont baissé. Le pourcentage est la plus forte baisse de la série.
  of-revision:
    fell: "{brand} a révisé ces tableaux, et certaines valeurs permettent désormais moins que dans la révision {revision} (valeurs : {count}; produits : {products}). Cesser d’utiliser les anciennes valeurs, et vérifier tout calcul qui s’y appuyait."
    only-withdrawn: "{brand} a retiré des produits depuis la révision {revision}. Vérifier tout calcul qui les utilise."
    nothing-fell: "Aucune valeur ne permet moins que dans la révision {revision} : les calculs faits avec celle-ci restent valables."
    unsure: Ces tableaux n’ont pas tous pu être comparés à la révision {revision}. Vérifiez tout calcul qui s’y appuie.
    check-conditions: Aucune capacité n’est inférieure à celle de la révision {revision}, mais des notes ou des propriétés ont changé. Vérifiez vos calculs en conséquence.

history:
  first: Première publication consignée.
  revised: "Produits révisés : {names}."
  added: "Nouveautés : {names}."
  withdrawn: "Retraits : {names}."
  reworded: "Texte ou images modifiés : {places}."
  counts: "Valeurs qui permettent moins : {less}. Valeurs qui permettent plus : {more}."
  no-values: Aucune valeur n’a changé.
  partly: Une partie de la révision antérieure n’a pas pu être comparée.
  and-others: "{names}, entre autres ({count} de plus)"

preview:
  key-fell: permet moins, par un écart d’au moins 10 %
