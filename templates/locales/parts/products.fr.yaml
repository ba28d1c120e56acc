per-cent: "{size}\u00a0%"
marked-up-key: Copie annotée, par rapport à la version {release}. Une case modifiée est encadrée, avec son ancienne valeur en dessous. Un cadre gras signale une valeur qui permet plus qu’avant.
marked-up-footer: "Annoté d’après {release} : ancienne valeur dessous; un cadre gras permet plus"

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

risk:
  unsafe: Permet plus
