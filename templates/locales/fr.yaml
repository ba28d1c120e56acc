# Français. Une espace insécable précède les deux-points, les points-virgules et les unités.
language: Français
decimal-mark: ','
review: Un ingénieur doit examiner ces tableaux avant tout usage. Ils ne font l’objet d’aucune approbation ni d’aucun rapport d’évaluation.
review-short: À faire examiner par un ingénieur avant usage
engineer: Ingénieur
draft: ÉBAUCHE
unverified: non vérifié
deflection-only: 'FLÈCHE SEULEMENT : la résistance n’est pas vérifiée'
table-title: Tableau {number}. {title}
continued: '{title} (suite)'
caption: '{title} : {value}'
figure: Détail {number}. {caption}
charts-note: 'Les points sont les valeurs du tableau {number}. Pour le calcul, lire le tableau : entre deux points, un trait peut dépasser la valeur réelle.'
marked-up-key: Copie annotée, par rapport à la version {release}. Une case modifiée est encadrée, avec son ancienne valeur en dessous. Un cadre gras signale une valeur qui permet plus qu’avant. Une case bleue permet moins, par un écart d’au moins 10 %, ou a perdu sa valeur.
marked-up-footer: 'Annoté d’après {release} : ancienne valeur dessous; cadre gras, permet plus; bleu, bien moins'
title:
  contents: Table des matières
  commentary: Commentaire et notes générales
  symbols: Symboles
  sketches: Géométrie des sections
  key: Lexique des en-têtes
  designator: La désignation
  colour-code: Code de couleurs
  conversions: Conversion métrique
  example: Exemple de calcul
  examples: Exemples de calcul
  details: Détails de construction
  charts: Abaques du tableau {number}. {title}
  buckling: Flambement élastique
  calculations: "Notes de calcul"
  table: "Tableau {number}"
  history: Révisions
  chapter: '{number}. {title}'
  index: Index des produits
heading:
  symbol: Symbole
  meaning: Signification
  unit: Unité
  colour: Couleur
method:
  asd: Calcul aux résistances admissibles
  lrfd: Calcul à coefficients de charge et de résistance
  lsd: Calcul aux états limites
kind:
  section-properties: Propriétés de section
  wall-heights: Hauteurs de mur
  axial-loads: Charges axiales
  joist-loads: Charges des solives de plancher
  joist-line-loads: Charges uniformes des solives
  header-loads: Charges des linteaux
  web-crippling: Charges d’écrasement de l’âme
  ceiling-spans: Portées de plafond
  single-track: Lisse de déflexion simple
  double-track: Lisse double
  flange-bracing: Entretoises de semelle
  stud-depths: Profondeurs de colombage
  wall-design: Calcul du mur
  data: Données fournies
  joist-spans: Portées des solives de plancher
  span-loads: Charges uniformes des pannes et des entremises
  deck-loads: Charges uniformes du tablier
  deck-properties: Propriétés du tablier
  screws: Résistances des vis
  bridging-forces: Efforts dans les entretoises
  deck-spans: Portées maximales du tablier
  rafter-spans: Portées des chevrons
unit:
  in: po
  ft: pi
  ft-in: pi, po
  in2: po²
  in3: po³
  in4: po⁴
  in6: po⁶
  1/in2: /po²
  kip: kips
  kip-in: po·kips
  kip/in: kips/po
  ksi/in: ksi/po
  psf: lb/pi²
  plf: lb/pi
  lb/ft: lb/pi
  mm2: mm²
  1e3 mm3: 10³ mm³
  1e6 mm4: 10⁶ mm⁴
  1e6 mm6: 10⁶ mm⁶
  kN-m: kN·m
  N-mm: N·mm
  N-mm2: N·mm²
  deg: "°"
  in3/ft: po³/pi
  in4/ft: po⁴/pi
  kip-in/ft: po·kips/pi
  lb/in: lb/po
  1/in: /po
  1e3 mm3/m: 10³ mm³/m
  1e6 mm4/m: 10⁶ mm⁴/m
  kN-m/m: kN·m/m
  lb-ft: lb·pi
  1e6 lb-in2: 10⁶ lb·po²
  kN-m2: kN·m²
  m3: m³
  1e6 lb: 10⁶ lb
dimension:
  member: Désignation
  series: Section
  depth: Profondeur
  thickness: Épaisseur
  design_thickness: t
  radius: Rayon
  family: Produit
  quantity: Critère
  table: Tableau
  case: Cas
  specified: Surcharge spécifiée due au vent
  factored: Surcharge pondérée due au vent
  ultimate: Surcharge ultime due au vent
  deflection-factor: Coefficient pour la flèche
  coefficients: Coefficients
  load_psf: Charge
  spacing_in: Espacement
  height_ft: Hauteur du mur
  span_ft: Portée
  bearing_in: Longueur d’appui
  gap_in: Jeu
  fy_ksi: Fy
  limit: Flèche limite
  loading: Chargement
  bracing: Appui latéral
  length_m: Longueur du colombage
  axial_kn_m: Charge pondérée
  q_kpa: Pression horaire du vent q
  principal: Charge principale
  kd: KD
  option: Option
  segment: Segment
  part: Pièce
  load: Charge
  dead_psf: Charge permanente
  live_psf: Surcharge
  spans: Travées
  bridging_rows: Rangs d’entretoises
  screw: Vis
  snow-load: Charge de neige
  roof-load: Surcharge de toit
value:
  eof: Extrémité, une semelle
  iof: Intérieur, une semelle
  etf: Extrémité, deux semelles
  itf: Intérieur, deux semelles
  none: Aucun
  midspan: Mi-portée
  sheathed: Avec revêtement
  unsheathed: Sans revêtement
  wind: vent
  snow: neige
  uplift: soulèvement
  face: façade
  shear: cisaillement
  header: linteau
  plate: sablière
  jack: poteau nain
  king: poteau d’ouverture
group:
  dimensions: Dimensions
  unperforated: Non perforé
  perforated: Perforé et efficace
  elastic: Flambement élastique
  design-values: Valeurs de calcul
  strengths: Une pièce
  gross: Section
  effective: Efficace
colour:
  none: Aucune
  orange: Orange
  black: Noir
  pink: Rose
  white: Blanc
  yellow: Jaune
  green: Vert
  red: Rouge
  blue: Bleu
quantity:
  thickness: Épaisseur de calcul
  depth: Profondeur
  flange: Semelle
  lip: Rebord
  radius: Rayon
  hole: Hauteur du trou
  hole_length: Longueur du trou
  weight: Poids
  fy: Limite d’élasticité
  area: Aire
  xcg: Centre de gravité
  m: Centre de cisaill.
  xo: Centre de cisaill.
  xsc: Centre de cisaill.
  cw: Gauchiss.
  j_torsion: Torsion
  j_mono: Asymétrie
  j_buckling: Asymétrie
  ro: Rayon polaire
  beta: Couplage
  rx: Rayon
  ry: Rayon
  ix: Inertie
  iy: Inertie
  sf: Module
  sxc: Module
  mrx: Moment
  lu: Longueur libre
  mry_web: Âme comp.
  mry_lips: Rebords comp.
  vr: Cisaill.
  va: Cisaill.
  pr: Écras. de l’âme
  mrx_perforated: Moment
  mry_web_perforated: Âme comp.
  mry_lips_perforated: Rebords comp.
  vr_perforated: Cisaill.
  va_perforated: Cisaill.
  ix_deflection: Pour la flèche
  sx_effective: Module
  ma_local: Local
  ma_distortional: Distorsion
  wall_weight: Poids
  height: Hauteur
  height_strength: Résistance
  height_sheathed: Avec revêtement
  height_unsheathed: Sans revêtement
  height_l360: L/360
  height_crippling: Écrasement de l’âme
  axial: Charge axiale
  axial_alone: Sans vent
  load_strength: Résistance
  load_l360: L/360
  load_total: Charge totale
  load_live: Surcharge
  load: Charge
  span: Portée
  leg_one_storey: Aile, un étage
  leg_multi_storey: Aile, plusieurs étages
  inner_leg_one_storey: Aile intérieure, un étage
  inner_leg_multi_storey: Aile intérieure, plusieurs étages
  brace_interval: Intervalle des entretoises
  brace_rows: Rangs
  stud_depth: Profondeur
  deflection_ratio: Flèche, L/n
  roof_dead_kn_m: Charge permanente du toit
  wall_dead_kn_m: Charge permanente du mur à mi-hauteur
  snow_kpa: Charge de neige sur le toit
  snow_kn_m: Charge de neige sur le mur
  stud_dead_kn: Charge permanente par colombage
  stud_snow_kn: Charge de neige par colombage
  wind_kpa: Pression du vent
  wall_weight_kn_m: Poids stabilisant
  chord_force_kn: Effort dans la membrure
  factored_axial_kn: Charge axiale pondérée
  service_axial_kn: Charge axiale de service
  factored_wind_kn_m: Charge de vent pondérée
  service_wind_kn_m: Charge de vent de service
  factored_wind_kpa: Pression de vent pondérée
  service_wind_kpa: Pression de vent de service
  factored_wind_kn: Force de vent pondérée
  service_wind_kn: Force de vent de service
  wind_uplift_kn_m: Soulèvement dû au vent
  net_uplift_kn_m: Soulèvement net
  stud_uplift_kn: Soulèvement par colombage
  face_load_kn_m: Charge de façade à la lisse d’assise
  force_kn: Effort
  stress_mpa: Contrainte
  moment_kn_m: Moment
  amplified_moment_kn_m: Moment amplifié
  shear_kn: Cisaillement
  overturning_kn_m: Moment de renversement
  dead_load_kn: Charge permanente stabilisante
  uplift_reaction_kn: Réaction de soulèvement
  moment_resistance_kn_m: Moment résistant
  shear_resistance_kn: Résistance au cisaillement
  axial_resistance_kn: Résistance en compression
  tension_resistance_kn: Résistance en traction
  bearing_resistance_kn: Résistance d’appui
  euler_load_kn: Charge d’Euler
  washer_resistance_kn: Appui sous la rondelle
  lag_withdrawal_resistance_kn: Tire-fonds, arrachement
  lag_lateral_resistance_kn: Tire-fonds, effort latéral
  nail_resistance_kn: Résistance d’un clou
  bolt_parallel_resistance_kn: Boulon, parallèle au fil
  bolt_perpendicular_resistance_kn: Boulon, perpendiculaire au fil
  interaction: Interaction, compression et flexion
  tension_interaction: Interaction, traction et flexion
  deflection_mm: Flèche
  amplified_deflection_mm: Flèche amplifiée
  hold_down_kn: Effort d’ancrage (aucun s’il est négatif)
  unit_shear_kn_m: Cisaillement unitaire
  bolt_spacing_m: Espacement maximal des boulons
  nails_per_row: Clous par rangée (arrondir à la hausse)
  connection_lateral_kn: Charge latérale sur l’assemblage
  bottom_flange: Semelle inférieure
  lip_angle: Angle du bord
  ycg: Centre de gravité
  yo: Centre de cisaillement
  ixy: Produit
  i_major: Principale
  i_minor: Principale
  principal_angle: Angle de l’axe
  pcr_local: Local
  pcr_distortional: Distorsion
  mcr_local: Local
  mcr_distortional: Distorsion
  mrx_negative: Moment, inversé
  lu_negative: Longueur libre, inversé
  mrx_perforated_negative: Moment, inversé
  ix_deflection_negative: Pour la flèche, inversé
  sx_effective_negative: Module, inversé
  ma_local_negative: Local, inversé
  ma_distortional_negative: Distorsion, inversé
  mcr_local_negative: Local, inversé
  mcr_distortional_negative: Distorsion, inversé
  height_bridged: Avec entretoises
  load_gravity: Gravité
  load_uplift: Soulèvement
  load_deflection: Flèche
  load_per_width: Charge
  screw_shear: Cisaillement
  screw_pull_out: Arrachement
  screw_pull_over: Déboutonnage
  brace_force: Effort
  brace_stiffness: Rigidité
  load_deflection_uplift: Flèche, soulèvement
  span_gravity: Gravité
  span_uplift: Soulèvement
  fb: Flexion
  fv: Cisaillement
  fc: Parallèle au fil
  fcp: Perpendiculaire au fil
  e: Module
  moment: Moment
  moment_negative: Moment, inversé
  shear: Cisaillement
  ei: Rigidité
  end_bearing: Appui d’extrémité
  inner_bearing: Appui intérieur
symbol:
  thickness: t
  depth: A
  flange: B
  lip: C
  radius: r
  hole: D
  hole_length: E
  fy: Fy
  area: Ag
  xcg: xcg
  m: m
  xo: xo
  xsc: xsc
  cw: Cw
  j_torsion: J
  j_mono: j
  j_buckling: j
  ro: ro
  beta: β
  rx: rx
  ry: ry
  ix: Ix
  iy: Iy
  sf: Sf
  sxc: Sxc
  lu: Lu
  ix_deflection: Ixe
  sx_effective: Sxe
  factored:
    ma_distortional_negative: Mrd−
    ma_local_negative: Mrl−
    mrx_perforated_negative: Mrx−
    mrx_negative: Mrx−
    mrx: Mrx
    mry_web: Mry
    mry_lips: Mry
    vr: Vr
    va: Vr
    pr: Pr
    mrx_perforated: Mrx
    mry_web_perforated: Mry
    mry_lips_perforated: Mry
    vr_perforated: Vr
    va_perforated: Vr
    ma_local: Mrl
    ma_distortional: Mrd
  allowable:
    ma_distortional_negative: Mad−
    ma_local_negative: Mal−
    mrx_perforated_negative: Max−
    mrx_negative: Max−
    mrx: Max
    mry_web: May
    mry_lips: May
    vr: Va
    va: Va
    pr: Pa
    mrx_perforated: Max
    mry_web_perforated: May
    mry_lips_perforated: May
    vr_perforated: Va
    va_perforated: Va
    ma_local: Mal
    ma_distortional: Mad
  bottom_flange: B2
  lip_angle: θ
  ycg: ycg
  yo: yo
  ixy: Ixy
  i_major: I1
  i_minor: I2
  principal_angle: α
  pcr_local: Pcrl
  pcr_distortional: Pcrd
  mcr_local: Mcrl
  mcr_distortional: Mcrd
  lu_negative: Lu−
  ix_deflection_negative: Ixe−
  sx_effective_negative: Sxe−
  mcr_local_negative: Mcrl−
  mcr_distortional_negative: Mcrd−
  fb: Fb
  fv: Fv
  fc: Fc
  fcp: Fcp
  e: E
  moment: M
  moment_negative: M−
  shear: V
  ei: EI
meaning:
  thickness: Épaisseur de calcul de l’acier nu
  depth: 'Profondeur : hors tout pour un colombage, nominale intérieure pour une lisse'
  flange: Largeur hors tout de la semelle
  lip: Longueur hors tout du rebord
  radius: Rayon de pliage intérieur
  hole: Hauteur de la perforation de l’âme
  hole_length: Longueur de la perforation de l’âme
  fy: Limite d’élasticité minimale spécifiée
  area: Aire brute
  xcg: Centre de gravité, depuis le dos de l’âme
  m: Centre de cisaillement, depuis la ligne médiane de l’âme
  xo: Centre de cisaillement, depuis le centre de gravité
  xsc: Centre de cisaillement, depuis le dos de l’âme
  cw: Constante de gauchissement
  j_torsion: Constante de torsion de Saint-Venant
  j_mono: Constante de monosymétrie
  j_buckling: Constante de monosymétrie
  ro: Rayon de giration polaire au centre de cisaillement
  beta: 1 − (xo/ro)²
  rx: Rayon de giration, axe fort
  ry: Rayon de giration, axe faible
  ix: Moment d’inertie brut, axe fort
  iy: Moment d’inertie brut, axe faible
  sf: Module de section brut
  sxc: Module de section brut
  lu: Plus grande longueur non contreventée permettant le plein moment
  ix_deflection: Moment d’inertie pour la flèche
  sx_effective: Module de section efficace
  mrx: Résistance en flexion selon l’axe fort, avec appui latéral continu
  mry_web: Résistance en flexion selon l’axe faible, âme comprimée
  mry_lips: Résistance en flexion selon l’axe faible, rebords comprimés
  vr: Résistance au cisaillement
  va: Résistance au cisaillement
  pr: Résistance à l’écrasement de l’âme à une extrémité
  ma_local: Résistance en flexion, plastification ou voilement local
  ma_distortional: Résistance en flexion, flambement par distorsion
  bottom_flange: Largeur extérieure de la semelle inférieure, si elle diffère
  lip_angle: Angle de pliage d’un bord tombé, ou de l’aile d’un oméga
  ycg: Centre de gravité, depuis le bas
  yo: Centre de cisaillement, au-dessus du centre de gravité
  ixy: Produit d’inertie, x vers la droite et y vers le haut
  i_major: Moment d’inertie principal maximal
  i_minor: Moment d’inertie principal minimal
  principal_angle: De l’horizontale à l’axe principal fort, en sens antihoraire
  pcr_local: Charge élastique de voilement local
  pcr_distortional: Charge élastique de flambement par distorsion
  mcr_local: Moment élastique de voilement local, dessus comprimé
  mcr_distortional: Moment élastique de flambement par distorsion, dessus comprimé
  mrx_negative: Résistance en flexion selon l’axe fort, avec appui latéral continu, dessous comprimé
  lu_negative: Plus grande longueur non contreventée permettant le plein moment, dessous comprimé
  ix_deflection_negative: Moment d’inertie pour la flèche, dessous comprimé
  sx_effective_negative: Module de section efficace, dessous comprimé
  ma_local_negative: Résistance en flexion, plastification ou voilement local, dessous comprimé
  ma_distortional_negative: Résistance en flexion, flambement par distorsion, dessous comprimé
  mcr_local_negative: Moment élastique de voilement local, dessous comprimé
  mcr_distortional_negative: Moment élastique de flambement par distorsion, dessous comprimé
  fb: Valeur de calcul en flexion, avant tout coefficient
  fv: Valeur de calcul en cisaillement, avant tout coefficient
  fc: Valeur de calcul en compression parallèle au fil
  fcp: Valeur de calcul en compression perpendiculaire au fil
  e: Module d’élasticité
  moment: Moment que reprend une pièce retenue, sous une charge de plancher
  moment_negative: Le même moment, le dessous étant comprimé
  shear: Cisaillement que reprend une pièce, sous une charge de plancher
  ei: Rigidité en flexion
state:
  yielding: plastification
  local buckling: voilement local
  distortional buckling: flambement par distorsion
  lateral-torsional buckling: déversement
  flexural buckling: flambement en flexion
  torsional-flexural buckling: flambement en flexion-torsion
  shear: cisaillement
  shear yielding: plastification en cisaillement
  shear buckling: voilement en cisaillement
  shear at hole: cisaillement à une perforation
  web crippling: écrasement de l’âme
  deflection: flèche
  slenderness: élancement
  bending at bridging: contraintes combinées à l’entretoise
  combined in mid-bay: contraintes combinées entre les entretoises
  combined axial and bending: compression et flexion combinées
  plate bearing: appui sur la lisse
  leg bending: flexion de l’aile de la lisse
  none required: aucune entretoise requise
  supplied: fourni par le fabricant, non calculé
  not rated: non évalué, car {reason}
  bending with shear: flexion avec cisaillement
  bending with web crippling: flexion avec écrasement de l’âme
  total deflection: flèche sous la charge totale
  uplift on the free flange: soulèvement, semelle libre comprimée
  screw tilting: inclinaison de la vis
  screw bearing: pression diamétrale
  pull-out: arrachement
  pull-over: déboutonnage
  certified bending: flexion
  certified shear: cisaillement
  bending: flexion
  bearing: écrasement à l’appui
  vibration: vibrations
  column buckling: flambement
  long-term deflection: flèche sous la charge de longue durée
  sideways bending: flexion déviée
clause:
  plate: largeur efficace
  web: âmes fléchies
  hole-bending: perforations en flexion
  hole-compression: perforations en compression
  hole-shear: perforations en cisaillement
  holes-global: perforations et flambement global
  unstiffened: éléments non raidis
  lip: semelles à rebord
  cold-work: écrouissage
  deflection: flèche
  bending: flexion
  lateral: déversement
  unsheathed: colombages sans revêtement
  unsheathed-compression: compression sans revêtement
  shear: cisaillement
  crippling: écrasement de l’âme
  crippling-factors: coefficients de résistance à l’écrasement
  track-crippling: écrasement de l’âme des lisses
  seated-factors: coefficients d’un colombage appuyé dans une lisse
  column: flambement des poteaux
  compression: compression
  interaction: compression et flexion combinées
  factors: coefficients de sécurité et de résistance
  rational: coefficients de l’analyse rationnelle
  distortional-bending: distorsion en flexion
  distortional-compression: distorsion en compression
  distortional-elastic: distorsion élastique
  local-elastic: voilement local élastique
  direct-local: méthode de la résistance directe
  fitted: constantes ajustées
  leg-length: longueurs d’aile
  engineered-size: coefficient de dimensions du bois d’ingénierie
  bearing: appui
  fasteners: capacités des attaches
  finite-strip: analyse par bandes finies
  built-up: poteaux composés
  tested: coefficients des résistances d’essai
  lateral-unsymmetric: déversement des sections asymétriques
  bending-shear: flexion avec cisaillement
  bending-crippling: flexion avec écrasement de l’âme
  through-fastened: éléments dont une semelle est vissée à la tôle
  tested-uplift: résistance au soulèvement par essais
  screws: vis
  brace-forces: contreventement des poteaux
  whole-run: déversement de toute la poutre
  web-flexibility: souplesse de l’âme, dans la retenue en torsion par le toit
  ribbed: semelles nervurées
  full-hard: flexion de la tôle écrouie
  duration: durée de la charge
  long-and-short: durée de la charge permanente et du vent
  size: coefficients de dimensions
  other-sizes: coefficients de dimensions des fortes sections, et en compression
  system: partage des charges
  engineered-system: partage des charges et rigidité du bois composite
  eccentric: charge axiale excentrée
  bearing-area: appuis courts
  volume: coefficient de volume du lamellé-collé
  i-joist: poutrelles en I
  shear-deflection: flèche de cisaillement
  effective-length: longueur efficace en flexion
  lateral-support: retenue latérale du bois de sciage
  glulam-shear: cisaillement des grosses poutres lamellées-collées
  glulam-compression: coefficient de dimensions des poteaux lamellés-collés
  vibration: vibrations des planchers
  tension: traction
  service-loads: combinaisons pour la flèche
  long-term: flèche sous la charge de longue durée
  wide-face: charge sur la grande face d’une pièce de gros bois
  grade-sizes: coefficients de dimensions des classes Stud, Construction, Standard et Utility
note:
  pressure-specified: Les pressions sont des charges spécifiées (de service). La résistance est vérifiée à {factor} fois la pression spécifiée.
  pressure-service: Les pressions sont des charges spécifiées (de service) ; la résistance est vérifiée à la pleine pression.
  deflection-full: La flèche est calculée à la pleine pression d’entrée du tableau.
  pressure-factored: Les pressions sont des charges pondérées et ne sont pas pondérées de nouveau.
  pressure-ultimate: Les pressions sont des charges ultimes. La résistance est vérifiée à {factor} fois la pression ultime ; ne pas la réduire au préalable.
  deflection-factor: La flèche est calculée à {factor} fois la pression d’entrée du tableau.
  deflection-above: Au-delà de {above}, seule la flèche est calculée à {factor} fois la pression indiquée, sans descendre sous {above}. Ne pas réduire la pression de nouveau.
  properties: Les résistances sont celles d’un élément entièrement contreventé et comprennent le coefficient de sécurité ou de résistance. Les valeurs perforées tiennent compte du trou de l’âme.
  bearing: L’écrasement de l’âme vaut pour une longueur d’appui de {length} à l’extrémité.
  limiting-height: Chaque hauteur est la moindre que permettent les vérifications, en portée simple.
  least-height: Retenir la moindre des hauteurs applicables. Elles valent pour une portée simple.
  unsheathed-heights: Les hauteurs sans revêtement exigent un rang d’entretoises par tranche complète de {bridging} de la hauteur indiquée, à intervalles égaux, même dans un mur plus bas.
  crippling-mark: '* À cette hauteur, la réaction dépasse la résistance à l’écrasement de l’âme sur un appui de {length}. Limiter la hauteur ou raidir l’âme.'
  no-distortional: Le flambement par distorsion est exclu. Il faut pour cela un revêtement qui empêche la rotation de la semelle comprimée.
  axial: Charge centrée d’un colombage, avec le vent.
  axial-sheathed: 'Avec revêtement : des panneaux structuraux vissés aux deux faces retiennent le colombage.'
  axial-unsheathed: 'Sans revêtement : seules des entretoises ancrées retiennent le colombage, à {bridging} au plus.'
  deflection-mark: '* La flèche due au vent dépasse L/{limit}.'
  axial-blank: 'Case vide : aucune capacité restante, extrémités insuffisantes sous le vent ou L/r supérieur à 200.'
  axial-blank-deflection: 'Case vide : aucune capacité restante, flèche supérieure à L/{limit}, extrémités insuffisantes sous le vent ou L/r supérieur à 200.'
  joist-rows: La résistance est la charge totale, à comparer à la combinaison de charges déterminante, avec ses coefficients. L/360 est la charge spécifiée qui cause cette flèche.
  joist-line: La charge totale est celle que permet la résistance, à comparer à la combinaison déterminante. La surcharge est spécifiée et aussi limitée par L/{limit}.
  joist-bracing: Portées simples, la semelle supérieure étant retenue par le plancher.
  joist-blank: 'Case vide : la portée est trop longue pour être utile.'
  dot: • La charge dépasse le domaine de ce tableau. Les effets locaux exigent leur propre vérification.
  ceilings: Portées simples sous la charge permanente spécifiée, avec une flèche limite de L/{limit}. La semelle supérieure est libre, avec Cb = {cb}.
  crippling-cases: Les charges valent pour une âme. Les semelles d’un colombage sont fixées à l’appui, mais non celles d’une lisse. Une charge à moins de 1,5 h du bout est une charge d’extrémité ; deux charges opposées à moins de 1,5 h chargent deux semelles.
  crippling-end: Les charges sont des réactions d’extrémité sur une semelle, fixée à la lisse.
  crippling-range: L’équation est validée jusqu’à h/t = 200, N/t = 210 et N/h = 2, N étant la longueur d’appui.
  crippling-holes: L’âme ne doit avoir aucune perforation près de l’appui. Sinon, réduire la charge selon la norme ou raidir l’âme.
  single-track: Chaque colombage appuie sur l’aile à 1,5 fois le jeu, et sa charge se répartit le long de la lisse. Les colombages ne sont pas fixés à la lisse.
  single-track-factor: 'Le coefficient de {factor} sur le vent est déjà compris, comme dans l’exemple de la SSMA. Ne pas réduire la charge de nouveau, comme le demande le texte de sa note : la hauteur serait surestimée d’un tiers.'
  double-track: La lisse intérieure appuie uniformément sur l’aile extérieure à 1,5 fois le jeu. L’épaisseur est celle de la lisse extérieure.
  double-track-factor: Le coefficient de {factor} sur le vent est appliqué une seule fois, à la charge, comme dans l’exemple de la SSMA, bien que le texte de sa note le place dans l’équation. Entrer avec la pleine pression.
  leg-lengths: Les longueurs d’aile sont des minimums qui gardent le colombage engagé lorsque le plancher bouge.
  flange-bracing: 'L’intervalle est la plus grande distance entre les entretoises de la semelle sans revêtement (Cb = 1). Case vide : aucune entretoise requise.'
  inadequate: × L’élément ne convient pas à ce cas.
  stiffeners: '{mark} L’âme a un rapport h/t supérieur à 200 et exige des raidisseurs à chaque appui et sous chaque charge concentrée.'
  outside-range: † Hors du domaine de validité de la norme. La valeur est extrapolée et doit être justifiée par un ingénieur.
  cautions: '† {limits} : {names}.'
  rotational-stiffness: Le flambement distorsionnel compte sur une rigidité en rotation de {stiffness} par radian du revêtement, là où celui-ci est fixé à la semelle comprimée.
  loose-cold-work: L’écrouissage est utilisé même lorsque la distorsion réduit la section, ce que la norme ne permet pas.
  rational: Les éléments hors des limites d’application de la norme prennent les coefficients plus sévères de l’analyse rationnelle.
  reconstructed: La méthode est reconstituée à partir de tableaux imprimés, avec des constantes ajustées. Le texte de la norme n’étant pas disponible, tous les articles sont non vérifiés.
  unverified: 'Non vérifié, faute de source de première main : {clauses}.'
  uncalibrated: Le code de charges n’est pas prévu pour cette méthode de calcul ; les deux ne sont donc pas étalonnés ensemble.
  supplied: 'Données fournies : ces valeurs proviennent d’essais ou d’homologations et ne sont pas calculées.'
  tall-walls: 'Le colombage le moins profond qui convient, avec sa flèche L/n (au plus L/{limit}). Case vide : aucune profondeur ne convient. La charge, à parts égales permanente et de neige, agit à un sixième de la profondeur du centre. Confirmer que ces hypothèses conviennent au bâtiment.'
  tall-wall-bracing: Revêtir les deux faces, dont une d’un panneau structural d’au moins 9,5 mm, et poser des entremises à 2,4 m au plus.
  givens-loads: 'Données : colombages de {stud_length_m} m à {spacing_m} m, dans un mur de {wall_height_m} m pesant {wall_kpa} kPa ; toit de {roof_kpa} kPa sur {tributary_m} m ; neige au sol de {ground_snow_kpa} kPa et pluie de {rain_kpa} kPa ; q = {q_kpa} kPa, Ce = {exposure}, CpCg = {stud_cpcg} dehors et {internal_cpcg} dedans.'
  givens-member: 'Le colombage fait {width_mm} × {depth} mm. En MPa : fb = {fb_mpa}, fv = {fv_mpa}, fc = {fc_mpa}, fcp = {fcp_mpa}, ft = {ft_mpa}, E = {e_mpa}, E05 = {e05_mpa}.'
  givens-stud: 'Données : aire d’appui de {bearing_mm2} mm² avec KB = {bearing_kb}, et trou de boulon de {bolt_hole_mm} mm. La charge du toit agit à un sixième de la profondeur du centre.'
  givens-connection: 'Données : succion du toit CpCg = {roof_windward_cpcg} et {roof_leeward_cpcg}. Soit {lags} tire-fonds ({lag_withdrawal_n_mm} N/mm sur {lag_penetration_mm} mm ; {lag_lateral_kn} kN latéralement), soit un boulon ({bolt_parallel_kn} kN × {bolt_end_factor} selon le fil ; {bolt_perpendicular_kn} kN en travers).'
  givens-shearwall: 'Données : un cisaillement pondéré de {wall_shear_kn} kN, réparti selon la longueur entre des segments de {segments_m} m dont les panneaux résistent à {panel_shear_kn_m} kN/m. L’option 2 omet le segment le plus court et sert pour la suite.'
  givens-chord: 'Données : membrures de deux colombages, plus rapprochées de {chord_inset_m} m que la longueur du segment ; CpCg = {chord_cpcg}.'
  givens-anchor: 'Données : boulons à {anchor_spacing_m} m, résistant à {anchor_parallel_kn} kN selon le fil et à {anchor_perpendicular_kn} kN en travers ; rondelles de {washer_mm2} mm² avec KB = {washer_kb}.'
  givens-drag_strut: 'Données : la sablière collecte le cisaillement sur {drag_length_m} m d’un mur de {wall_length_m} m. Son joint compte {nail_rows} rangées de clous résistant chacun à {nail_kn} kN.'
  givens-lintel: 'Données : deux plis sur {lintel_span_m} m, avec un colombage à mi-portée. La sablière reprend le vent sur {lintel_wind_m2} m², avec CpCg = {lintel_cpcg}.'
  givens-posts: 'Données : deux poteaux nains de {jack_length_m} m à chaque bout. Le poteau d’ouverture compte deux colombages, porte les charges d’une membrure et reprend le vent du linteau au quart de sa hauteur.'
  depth-key: 'Les colombages ont {width} mm d’épaisseur. Profondeurs en mm : {depths}.'
  deflection-only: '{name} : flèche seulement, aucune résistance n’étant fournie.'
  not-makers-data: '{name} : valeurs empruntées ou déduites de tableaux imprimés, et non des données du fabricant : {symbols}.'
  sheathed: Un revêtement doit retenir les deux semelles.
  screws: Vis à {spacing} au plus. Le flambement sur le double est vérifié.
  axial-blank-small: Une charge de {least} ou moins est aussi omise.
  header-loads: Charge totale de deux éléments assemblés dos à dos, limitée par la résistance et L/{limit}.
  header-bracing: Le linteau doit être contreventé.
  no-holes: 'Le cisaillement est celui d’une âme non perforée : le linteau ne doit avoir aucune perforation dans sa portée. Une perforation, même à 12 po (305 mm) de l’appui, exige sa propre vérification en flexion et cisaillement combinés.'
  ceilings-braced: Avec un appui latéral à mi-portée, Cb = {cb}.
  no-torsion: La charge doit passer par le centre de cisaillement, ou le plafond doit empêcher la solive de tourner (H4).
  seated: L’écrasement de l’âme est celui d’un colombage assis dans une lisse au moins aussi épaisse, vissé aux deux semelles, loin du bout de la lisse.
  hole-gradient: La bande voisine d’une perforation prend un coefficient de voilement supérieur à 0,43 pour son gradient de contrainte, ce que l’article sur les perforations ne permet pas.
  small-holes: Une perforation de moins de 0,38 de la partie plane de l’âme est négligée en flexion.
  cold-work: La flexion compte sur l’écrouissage, lorsque la section est pleinement efficace.
  square-corners: Le flambement global suppose des angles vifs, qui majorent Cw de 5 %.
  solid-lateral: Le déversement est calculé sur la section non perforée, ce qui est moins prudent.
  ordinary-shear: Une âme non perforée dont h/t dépasse 200 garde le coefficient ordinaire en cisaillement, bien que la norme en exige un plus sévère.
  first-order: Le moment dû au vent n’est pas amplifié par la charge axiale, bien que la norme l’exige (C1, H1.2). Ces charges dépassent ce qu’elle permet.
  braced-bending: 'La flexion est supposée entièrement contreventée : le déversement et la distorsion sont exclus. Cela ne vaut que si un revêtement les empêche tous deux.'
  ductile: 'L’acier doit être ductile, avec un allongement d’au moins 10 % et Fu d’au moins 1,08 Fy : {names}.'
  low-ductility: 'Vu sa faible ductilité, l’acier compte pour 0,9 de sa limite d’élasticité : {names}.'
  brittle: 'Vu sa faible ductilité, l’acier compte pour 0,75 de sa limite d’élasticité, et au plus 60 ksi (414 MPa). La norme ne l’admet que dans les platelages et les bardages : {names}.'
  not-rated: '† au lieu d’une valeur : non évalué, car {reason} : {names}.'
  lowered-factors: L’éditeur a fixé un coefficient de charge inférieur à celui du code. Le commentaire donne les coefficients utilisés.
  which-way-up: La flexion est autour de l’axe horizontal du croquis, le dessus étant comprimé. Pour les valeurs « inversé », le dessous est comprimé.
  elastic: "Les valeurs de flambement élastique ne sont pas des résistances et n’ont aucun coefficient. Elles tiennent compte de toute perforation. Case vide : la section n’a pas ce mode."
  restrained: "Un revêtement ou des entretoises doivent empêcher l’élément de fléchir latéralement, ce qu’il ferait s’il était libre : {names}."
  hems: "Les ourlets sont exclus des propriétés, du poids et des résistances : {names}."
  ribbed-shear: "En cisaillement, une âme nervurée ou décalée compte comme une âme plane de même hauteur : {names}."
  tested: "§ Repose sur une résistance au cisaillement ou à l’écrasement de l’âme établie par les essais du fabricant : {names}."
  crippling-unrated: "* La norme ne donne aucune résistance à l’écrasement pour cette âme; raidissez-la aux appuis : {names}."
  back-to-back: "][ Deux éléments dos à dos; les valeurs valent pour les deux. Fixez-les près de chaque semelle à au plus {spacing} et un sixième de la portée, et calculez les attaches selon I1."
  boxed: "[] Deux éléments face à face; les valeurs valent pour les deux, sans effet de caisson fermé. Reliez les deux semelles à au plus {spacing}, et calculez les attaches selon I1."
  header-pairs: Charge totale sur deux éléments, limitée par la résistance et L/{limit}. Ils sont assemblés dos à dos, sauf s’ils sont marqués [].
  top-braced: Le plancher doit être fixé à la semelle supérieure et la retenir.
  bottom-bridged: Les solives continues exigent un blocage à chaque appui intérieur, et des entretoises à la semelle inférieure à {bridging} au plus.
  bottom-sheathed: Un revêtement doit aussi retenir la semelle inférieure d’une solive continue.
  bridged: Les hauteurs avec entretoises ne comptent sur aucun revêtement. Des entretoises ancrées doivent retenir les deux semelles à {bridging} au plus.
  purlin-bridging: Les rangs d’entretoises sont également espacés dans chaque travée, et ancrés. Ils doivent empêcher la torsion et le déplacement latéral.
  standing-seam: 'Une toiture à joints debout n’est pas prise en compte : seuls les appuis et les entretoises retiennent l’élément.'
  top-sheeted: La tôle vissée à la semelle supérieure doit la retenir latéralement. Ancrez les efforts de contreventement du toit (I6.4), et maintenez l’élément d’aplomb à chaque appui.
  screwed-sheeting: 'Le soulèvement compte sur la tôle (I6.2.1) : acier d’au moins 345 MPa (50 ksi) et 0,46 mm (0,018 po), à nervures d’au moins 29 mm (1 1/8 po) espacées d’au plus 305 mm (12 po). Fixez-la avec des vis no 12 et des rondelles d’au moins 13 mm (1/2 po), sans entretoises, à 305 mm (12 po) au plus, près du milieu de la semelle et à côté d’une nervure haute. Retenez les deux semelles à chaque appui.'
  uplift-unlapped: † En soulèvement, la norme ne couvre les éléments continus que s’ils sont à recouvrement. Ceux-ci prennent la plus sévère de ses réductions pour portées simples et à recouvrement, ce qu’un ingénieur doit justifier.
  tested-uplift: § Le soulèvement repose sur les essais de cette toiture par le fabricant, où l’élément a atteint {share} de sa résistance retenue.
  lapped: Boulonner les âmes près de chaque bout du recouvrement, et à l’appui, pour que les deux éléments agissent ensemble.
  joist-spans: Chaque portée est la moindre que permettent les vérifications, sous les charges spécifiées. L’en-tête donne la limite sous la surcharge; sous la charge totale, elle est de L/{limit}.
  stiffen-ends: "* Raidir l’âme aux appuis d’extrémité : sur {length} d’appui, elle s’écraserait."
  stiffen-inner: "¶ Raidir l’âme aux appuis intérieurs : sur {length} d’appui, elle s’écraserait, seule ou avec le moment."
  equal-spans: Les travées continues sont égales, et mesurées d’axe en axe des appuis.
  patterned: La surcharge occupe les travées les plus défavorables.
  not-patterned: Toutes les travées portent la même charge. Si la neige ou la surcharge peut n’en occuper que certaines, vérifier ce cas à part.
  patterned-all: Pour la gravité et la flèche, toute la charge occupe les travées les plus défavorables. Le soulèvement agit sur toutes.
  span-loads: Comparer la gravité et le soulèvement à la combinaison de charges déterminante, poids propre compris. La flèche est la charge spécifiée qui donne L/{limit}; la résistance ne la limite pas.
  per-width: La charge d’un tablier ou d’un panneau vaut pour 1 pi (305 mm) de sa largeur.
  end-spans: Une travée de rive vaut {ratio} fois la portée indiquée. Sur deux travées, seule la première.
  lap-share: Chaque élément dépasse un appui intérieur de {share} % de la portée.
  lap-at: À l’appui intérieur {number}, le recouvrement s’étend de {left} à gauche et de {right} à droite.
  lap-each: À chaque appui intérieur, le recouvrement s’étend de {left} à gauche et de {right} à droite.
  one-piece: Un élément continu est d’une seule pièce, sans recouvrement ni joint.
  end-thickness: À trois travées ou plus, les éléments des travées de rive ont {thickness} d’épaisseur. Des éléments plus épais modifient les moments et demandent leur propre vérification.
  overhang: L’élément déborde chaque appui d’extrémité de {length}, sous la même charge.
  cleats: Des raidisseurs ou des échantignolles doivent reprendre chaque réaction.
  checked-by-parts: Aucun tableau imprimé de ce genre n’a été trouvé pour comparaison. L’analyse et les résistances ont été vérifiées séparément.
  deck-properties: Les valeurs valent par unité de largeur couverte. Les résistances comprennent le coefficient de sécurité ou de résistance.
  crippling-webs: Les charges valent pour toutes les âmes de la section, ou d’une unité de largeur de tablier, les semelles étant fixées à l’appui. Une charge à moins de 1,5 h du bout est une charge d’extrémité; des charges opposées à moins de 1,5 h l’une de l’autre chargent les deux semelles.
  screw-capacities: "Une vis, reliant deux feuilles de cet acier. Espacer les vis de trois diamètres, et les tenir à un diamètre et demi d’un bord. En cisaillement, les tenir à trois diamètres de l’extrémité vers laquelle agit la charge, sinon la feuille se déchire plus tôt (J6.1). Le déboutonnage vaut pour une tête ou une rondelle intégrée de {head} : une rondelle libre ou bombée ne compte que pour la tête, plus deux fois l’épaisseur de la rondelle, plus celle de la feuille (J4.4.2). Pour l’arrachement, le filet doit traverser la feuille. La résistance propre de la vis et le cisaillement avec traction ne sont pas vérifiés."
  bridging-forces: "Ce qu’un rang d’entretoises doit fournir par colombage portant sa pleine charge axiale, les rangs étant également espacés d’au plus {bridging}. Additionner sur les colombages entre ancrages. La torsion due au vent (C2.2.1) s’y ajoute. Case vide : le mur n’a aucun rang."
  continuous-height: Chaque hauteur est celle d’une travée, la moindre que permettent les vérifications. Les travées continues sont égales, toutes exposées au vent, sans joint ni trou d’âme à un appui intérieur.
  least-continuous-height: Retenir la moindre des hauteurs applicables. Chacune est celle d’une travée. Les travées continues sont égales, toutes exposées au vent, sans joint ni trou d’âme à un appui intérieur.
  nonstructural: Pour cloisons intérieures seulement, sans charge axiale et sous une pression d’au plus {most}. Seul l’acier est compté, avec les coefficients d’un élément structural.
  ceilings-continuous: Les travées continues sont égales et toutes chargées. Celles-ci, et tous les profilés oméga, prennent le sens le plus faible, avec Cb = 1 en travée. Près d’un appui intérieur, Cb est celui du gradient du moment.
  importance-applied: Un coefficient de risque de {factor} est déjà inclus dans ce tableau. Y entrer avec une pression qui n’en comporte pas.
  importance-given: La pression pondérée doit inclure une seule fois le coefficient de risque de {factor}.
  ultimate-snow: "La neige est la charge ultime de l’ASCE 7-22, que les coefficients du code réduisent. Une charge de neige d’un code antérieur exige ce code."
  ceilings-boarded: Portées sous la charge permanente spécifiée, dans le sens le plus faible, avec une flèche limite de L/{limit}. Seul un oméga est entièrement retenu par le panneau. Les portées continues sont égales et toutes chargées.
  ceiling-boarded: "Le panneau de plafond doit être vissé tout le long de l’élément, et l’empêcher de se tordre et de déverser."
  three-tests: "Une résistance d’essai est la moyenne d’au moins trois essais, dont le coefficient de variation ne dépasse pas 10 %, et reçoit le coefficient correspondant de K2.1."
  tested-factor: "Le rapport du fabricant donne le coefficient de sécurité ou de résistance, {factor} : {names}."
  end-distance: "Pour une charge intérieure sur deux semelles, l’élément doit se prolonger d’au moins {times} h au-delà du bord de l’appui : {names}."
  deck-fasteners: "La résistance à l’écrasement de l’âme exige que la feuille soit fixée à chaque appui à 18 po (460 mm) d’entraxe au plus (tableau G5-5)."
  blanket: Tout isolant entre la tôle et l’élément est un matelas de fibre de verre d’au plus {insulation} avant compression.
  no-blanket: Le soulèvement vaut pour une tôle posée directement sur l’élément, sans isolant.
  nested-bolts: Les Z emboîtés ont leurs âmes en contact, deux boulons A307 de 13 mm (1/2 po) dans les âmes à chaque bout du recouvrement, et deux dans les semelles, à l’appui (H3).
  roof-shear: Les charges de gravité comptent sur le toit pour retenir latéralement la semelle supérieure, avec une rigidité en cisaillement d’au moins {stiffness} par élément.
  roof-twist: Elles comptent aussi sur le toit pour retenir la torsion, avec une rigidité en rotation d’au moins {stiffness} par radian. Confirmez-la pour votre tôle, vos vis et votre isolant.
  unloaded-share: Dans toute répartition, chaque portée garde au moins {share} % de la charge mobile.
  deflection-downward: La charge de flèche agit vers le bas. Une section non symétrique peut fléchir davantage en soulèvement.
  board-below: Le panneau de plafond doit être vissé sur toute la semelle inférieure, et empêcher la torsion. Il ne retient pas la semelle supérieure.
  tip-rise: Le soulèvement du bout d’un porte-à-faux n’est pas limité.
  deck-spans: Chaque portée est la plus grande que permettent la résistance et L/{limit}, sous toute la charge spécifiée, poids propre compris.
  side-laps: Les valeurs sont celles d’une tôle sans fin. Ses recouvrements latéraux doivent être emboîtés et fixés, et ses bords extérieurs appuyés.
  averaged-inertia: L’inertie de flèche vaut deux tiers de l’inertie efficace et un tiers de l’inertie brute. C’est une convention des fabricants, moins prudente que la norme.
  full-hard: 'En flexion, la tôle écrouie prend plutôt la limite élastique réduite de A3.1.3(a) : {names}.'
  certified: 'Les résistances et la rigidité sont celles du fabricant, selon {source}, et ne sont pas calculées : {names}.'
  bay-by-bay: La semelle libre est vérifiée de l’appui ou du bout du recouvrement au point d’inflexion, comme dans le manuel de l’AISI, et non sur toute la poutre.
  dry-untreated: Les valeurs visent du bois sec en service, non traité et non incisé, à température normale, sans entaille ni trou.
  i-joist: 'Les valeurs de calcul sont celles du fabricant, et un appui plus long n’apporte que le gain qu’il indique. La flèche inclut le cisaillement, sans apport du revêtement : {names}.'
  this-side-up: 'La composition est asymétrique : la face marquée doit être vers le haut : {names}.'
  balanced-layup: 'La composition doit être symétrique, aussi résistante dans les deux sens de flexion : {names}.'
  bearing-rate: 'Longueur d’appui : diviser la réaction par {rate}, et vérifier la pièce qui la reçoit : {names}.'
  bearing-lengths: Les longueurs d’appui visent la charge du tableau, sur toute la largeur, sur un support au moins aussi dur que la poutre.
  blocking: 'Poser des entremises à au plus huit fois la hauteur des pièces : {names}.'
  both-edges-held: 'Les deux rives doivent être maintenues : {names}.'
  bottom-held: Près de chaque appui intérieur, la rive inférieure doit aussi être maintenue.
  patterned-beam: Toute la charge est placée sur les travées les plus défavorables.
  duration-lsd-live: Les charges sont de durée normale (KD = 1,0). Compter l’entreposage avec la charge permanente. Si la charge permanente spécifiée dépasse les autres, multiplier les charges du tableau, et toute résistance d’appui, par le KD de 5.3.2, qui vaut au moins 0,65.
  duration-lsd-snow: Les charges sont de durée normale (KD = 1,0). Compter l’entreposage avec la charge permanente. Si la charge permanente spécifiée dépasse les autres, multiplier les charges du tableau, et toute résistance d’appui, par le KD de 5.3.2, qui vaut au moins 0,65.
  duration-lsd-roof: Les charges sont de durée normale (KD = 1,0). Compter l’entreposage avec la charge permanente. Si la charge permanente spécifiée dépasse les autres, multiplier les charges du tableau, et toute résistance d’appui, par le KD de 5.3.2, qui vaut au moins 0,65.
  duration-asd-live: Les charges visent la durée d’un plancher (CD = 1,0). La charge permanente seule ne doit pas dépasser 0,9 fois la charge admise.
  duration-asd-snow: Les charges visent la durée de la neige (CD = 1,15). La charge permanente seule ne doit pas dépasser 0,78 fois la charge admise, ni 0,86 fois avec celle d’un plancher.
  duration-asd-roof: Les charges visent une surcharge de toit (CD = 1,25). La charge permanente seule ne doit pas dépasser 0,72 fois la charge admise, 0,8 fois avec celle d’un plancher, ni 0,92 fois avec la neige.
  eccentric: La charge axiale peut agir jusqu’à {share} % de la hauteur de section depuis le centre.
  concentric: La charge axiale doit agir au centre de la pièce.
  on-plates: L’écrasement est vérifié sur des lisses de la même qualité que le montant, loin de leurs extrémités.
  column: Le poteau est sans enture, articulé et retenu aux deux bouts, et libre entre eux. Toute excentricité est prise selon le côté le plus défavorable.
  top-sheathed: Le revêtement doit être fixé sur le dessus de la pièce et la retenir.
  subfloor: Les vibrations sont limitées selon la partie 9 du Code national du bâtiment, pour un logement au support de revêtement cloué d’au moins {thickness}.
  floor-strapping: Fixer des lattes continues sous les solives, à au plus 2,1 m d’un appui ou d’un autre rang.
  floor-bridging: Poser des entretoises ou des entremises, à au plus 2,1 m d’un appui ou d’un autre rang.
  floor-both: Poser des lattes continues et des entretoises, à au plus 2,1 m d’un appui ou d’un autre rang.
  floor-furring: Un plafond en plaques de plâtre doit être fixé à des fourrures de bois sous les solives.
  floor-furring-bridging: Poser des entretoises, et un plafond en plaques de plâtre sur des fourrures de bois sous les solives.
  floor-topping: Le plancher porte une chape de béton de 38 à 51 mm, dont le poids fait partie de la charge permanente.
  joist-spans-live: Chaque portée est la moindre que permettent les vérifications, sous les charges spécifiées. L’en-tête donne la limite sous la surcharge.
  snow-load: La neige est la charge spécifiée sur le toit, uniforme et non réduite pour la flèche. Ce n’est pas une charge ultime. Les accumulations et le vent ne sont pas vérifiés.
  roof-load: La surcharge est celle d’un toit, pour l’entretien. Les portées ne valent pas pour la neige. Le vent n’est pas vérifié.
  rise: Le toit monte de {rise} sur 12, ou moins. Les portées et les surcharges sont en projection horizontale, et la charge permanente suit la pente.
  on-plan: Les portées et toutes les charges sont en projection horizontale, et la flèche ne tient pas compte de la pente.
  solid-properties: Les résistances visent une pièce entièrement retenue, et comprennent le coefficient de sécurité ou de résistance.
  checked: Les vérifications couvrent, le cas échéant, {states}.
  checked-for: 'Les vérifications couvrent aussi {states} : {names}.'
  checked-by-a-mark: Sans limiter la valeur, un signe indique tout dépassement pour {states}.
  checked-by-a-mark-for: 'Un signe indique tout dépassement pour {states} : {names}.'
  left-no-value-for: 'Le fabricant ne donne aucune valeur pour {states}. Cette vérification n’est pas faite, et revient au concepteur : {names}.'
  left-no-method: 'Vérifications non faites, laissées au concepteur : {states}.'
  left-no-method-for: 'Le concepteur doit vérifier {states} : {names}.'
  left-not-here: 'Vérifications non faites ici, à faire à part : {states}.'
  left-not-here-for: 'Vérifier à part {states} : {names}.'
  left-by-this-value: Cette valeur ne couvre pas {states}. Lire les autres valeurs du tableau et ses notes.
  given-end-bearing: 'La résistance du fabricant à un appui d’extrémité exige au moins {length} d’appui : {names}.'
  given-inner-bearing: 'La résistance du fabricant à un appui intérieur exige au moins {length} d’appui : {names}.'
  on-end-bearing: Sous les charges de gravité, chaque extrémité exige au moins {length} d’appui, et l’élément doit être fixé à ses appuis.
  on-inner-bearing: Sous les charges de gravité, chaque appui intérieur doit mesurer au moins {length}.
  no-axial-load: Les montants ne portent aucune charge axiale.
  joist-supports: Prévoir des raidisseurs d’âme aux appuis, à moins qu’une vérification ne montre que l’âme peut s’en passer.
  header-stiffeners: Le linteau doit être muni de raidisseurs d’âme aux appuis.
  bearing-webs: 'Seules comptent les âmes qui atteignent l’appui, la section étant posée comme elle est dessinée. Une charge concentrée sur le dessus exige sa propre vérification, pour les âmes qu’elle touche : {names}.'
  sheet-side-laps: 'Les recouvrements latéraux de chaque tôle doivent être emboîtés et fixés aux tôles voisines, et les bords extérieurs de l’ensemble appuyés : {names}.'
  bends-sideways: 'Ces sections fléchissent latéralement entre leurs appuis latéraux, et les valeurs en tiennent compte. Calculez les entretoises et les appuis pour les efforts latéraux (C2.2.1) : {names}.'
  ceilings-bare: Portées sous la charge permanente spécifiée, avec une flèche limite de L/{limit}. Les portées continues sont égales et toutes chargées. Celles-ci, et tous les profilés oméga, prennent le sens le plus faible.
  ceilings-whole-run: Le déversement d’une solive dont une semelle est libre porte sur toute sa longueur, la charge étant au centre de cisaillement. Le gradient du moment est ainsi entièrement pris en compte, à la place d’un coefficient Cb.
  ceilings-by-bays: 'Ces éléments sont plutôt vérifiés d’un appui latéral à l’autre, avec un Cb d’au plus {cb} en travée, et celui du gradient du moment près d’un appui intérieur : {names}.'
  ceilings-unsymmetric: Une section qui diffère une fois inversée prend Cb = 1.
  plies-nailed: 'Pièce composée de plis pleine longueur, cloués ensemble selon la norme pour agir d’une seule pièce. Chaque pli doit reprendre sa part de la charge : {names}.'
  plies-bolted: 'Pièce composée de plis pleine longueur, boulonnés ensemble selon la norme pour agir d’une seule pièce. Chaque pli doit reprendre sa part de la charge : {names}.'
  loads-factored: Les charges du tableau sont pondérées. Les comparer aux charges pondérées, et jamais aux charges spécifiées.
  own-durations: Chaque combinaison de vos charges a été vérifiée pour sa propre durée.
  rate-at-standard-duration: La résistance d’appui indiquée vaut pour KD = 1,0. Si la charge permanente et l’entreposage dépassent les autres charges, la multiplier par le KD de 5.3.2, qui vaut au moins 0,65.
  checked-bearing: Les extrémités ont été vérifiées sur {length} d’appui. Un appui plus court exige sa propre vérification.
  left-no-value: 'Le fabricant ne donne aucune valeur pour ce qui suit, que le concepteur doit donc vérifier : {states}.'
commentary:
  basis: Fondement
  products: Produits
  resistances: Résistances
  loads: Charges
  supply: Ce que le concepteur doit prévoir
  standard: 'Les tableaux sont calculés selon {standard}. Méthode : {method}. Charges : {code}.'
  text-not-seen: Le texte de cette édition n’a pas été consulté ; ses numéros d’article sont donc non vérifiés. Les équations sans mention « non vérifié » reproduisent des tableaux publiés.
  code-unverified: Les coefficients de {code} proviennent de sources secondaires et sont non vérifiés.
  idle: 'Ces conventions sont définies, mais n’ont pas de sens dans cette édition et ne sont pas appliquées : {names}.'
  rounding-nearest: Les valeurs sont arrondies au dernier chiffre imprimé le plus proche.
  rounding-down: Les valeurs sont arrondies à la baisse ; aucune ne dépasse donc le calcul.
  range: de {least} à {most}
  steel: 'Limites d’élasticité : {grades}. E vaut {E} et G, {G}. Les épaisseurs sont celles de calcul de l’acier nu ; au moins 95 % doit être livré.'
  lips: 'Les rebords dépendent de la semelle : {lips}.'
  lip: '{lip} pour {flange}'
  radii: 'Rayons de pliage intérieurs : {radii}. Les propriétés brutes sont prises sur la ligne médiane, avec des coins arrondis.'
  holes: Les perforations sont à mi-hauteur de l’âme, hautes de {depths} et longues de {length} au plus. Elles doivent être espacées d’au moins {apart} et situées à {end} des extrémités.
  track: La profondeur d’une lisse est nominale et se mesure entre ses semelles. Sauf indication, les lisses ne sont pas perforées.
  factor: '{action} {factor}'
  safety-factors: 'Coefficients de sécurité : {factors}.'
  resistance-factors: 'Coefficients de résistance : {factors}.'
  clauses: 'Articles appliqués : {clauses}.'
  distortional: Le flambement par distorsion est vérifié en flexion et en compression, avec la perforation. La rigidité en rotation du revêtement est prise à {stiffness} par radian.
  fitted: 'Constantes ajustées : les perforations laissent {bending} du moment ; le cisaillement à une perforation diminue de {slope} dh/h ; un colombage porteur sans revêtement prend {lateral} de sa contrainte de déversement.'
  load-factors: 'Coefficients des charges spécifiées : permanente {dead}, surcharge {live}, vent {wind}. Le code permet {deflection} du vent spécifié pour la flèche. Les notes de chaque tableau précisent s’il est déjà appliqué.'
  limit: 'L/{limit} : {factor}'
  other-limits: 'Pour une autre flèche limite, multiplier la hauteur L/360 par : {factors}. Le résultat ne doit pas dépasser la hauteur permise par la résistance.'
  joist-limits: 'La charge de flèche d’une solive est proportionnelle à la limite : pour L/480, prendre les trois quarts de la charge L/360.'
  wind-bridging: Sauf indication d’un tableau, les colombages soumis au vent exigent un revêtement sur les deux faces, ainsi que des entretoises à {spacing} au plus pour les tenir droits pendant les travaux.
  bearing-bridging: Les colombages porteurs exigent des entretoises à {spacing} au plus, ancrées à la charpente, et des extrémités bien appuyées dans la lisse.
  joist-bridging: Les solives à portée simple exigent un plancher fixé à la semelle supérieure, des raidisseurs d’âme aux appuis et des entretoises à {spacing} au plus, ou moins si un tableau l’indique.
  wood: Les colombages sont rotulés aux deux bouts, en milieu sec et retenus selon l’axe faible par le revêtement. Les assemblages, le soulèvement, les ouvertures et les murs de refend exigent leur propre calcul, comme dans l’exemple.
  no-interpolation: 'Ne pas interpoler les charges axiales : la courbe se creuse entre les vents indiqués, et une droite la surestime. Lire le vent immédiatement supérieur, et la moindre valeur des deux hauteurs voisines.'
  header-holes: 'Les linteaux font exception : leurs charges ne valent que sans perforation dans la portée.'
  finite-strips: Les bandes finies donnent les charges de flambement élastique des profils autres que les C simples, pour la méthode de résistance directe. Les coins sont arrondis, et l’écrouissage n’est pas compté. Chaque élément est vérifié selon le tableau B4.1-1.
  channels-only: La suite de cette section vise les profilés en C et en U ordinaires.
  importance: Le coefficient de risque du vent et de la neige est de {factor}, et fait partie des coefficients ci-dessus. Ne pas l’appliquer de nouveau à une charge. Il provient d’une source indirecte et n’est pas vérifié.
  no-canadian-table: Aucun tableau canadien imprimé selon cette édition n’a été trouvé pour comparaison. Ces valeurs ont été vérifiées d’après les valeurs admissibles, par leurs coefficients.
  joist-spans: "Les solives exigent un plancher fixé à la semelle supérieure, des entretoises à {spacing} au plus, et des raidisseurs d’âme là où la portée est marquée."
  unsheathed-bridging: Quand un tableau ne compte sur aucun revêtement, les poteaux exigent des entretoises ancrées à {spacing} au plus.
  outline-widths: Dans les limites du tableau B4.1-1, la flexion des sections suit les largeurs efficaces de l’annexe 1, avec le flambement distorsionnel si une semelle comprimée a un rebord. L’écrouissage n’est pas compté.
  rafter-spans: Les chevrons exigent un revêtement fixé sur le dessus, et une poutre faîtière ou des entraits pour reprendre leur poussée.
  no-stud-table: Aucun tableau imprimé de montants selon O86:19 n’a été trouvé pour comparaison.
  wood-values: Les dimensions sont réelles, et les valeurs de calcul sont données avant tout coefficient. Le bois est sec en service, non traité et non incisé.
  grade-visual: Le bois classé visuellement prend le coefficient de dimensions de sa hauteur, sauf si l’éditeur en donne un autre.
  grade-msr: Le bois classé par machine ne prend pas de coefficient de dimensions en flexion.
  grade-engineered: Le bois composite prend l’exposant de hauteur de son fabricant. Si son module est le module vrai, la flèche de cisaillement s’ajoute.
  grade-glulam: Le lamellé-collé prend, pour chaque portée, le moindre de ses coefficients de volume et de stabilité.
  grade-i-joist: Les poutrelles en I sont calculées d’après les valeurs du fabricant, sans gain pour le partage des charges.
  wood-factors-asd: 'Chaque combinaison prend le coefficient de durée de sa charge la plus brève : 0,9 pour la charge permanente, 1,0 pour un plancher, 1,15 pour la neige, 1,25 pour une surcharge de toit et 1,6 pour le vent. Si un tableau partage la charge, au moins trois pièces espacées d’au plus 24 po (610 mm) sont reliées par un revêtement.'
  wood-factors-lsd: Le coefficient de durée est de 1,15 avec le vent, et sinon de 1,0; il baisse jusqu’à 0,65 quand la charge permanente l’emporte. Si un tableau partage la charge, au moins trois pièces espacées d’au plus 610 mm sont reliées par un revêtement structural cloué.
  design-yield: 'En raison de sa faible ductilité, une partie de l’acier est calculée avec une limite d’élasticité réduite : {grades}.'
  distortional-plain: Le flambement par distorsion est vérifié. La rigidité en rotation du revêtement est prise à {stiffness} par radian.
  deflection-06fy: La flèche utilise la section efficace à 0,6 Fy.
  deflection-allowable-moment: La flèche utilise la section efficace au moment admissible.
  left-to-the-designer: 'Certaines vérifications sont laissées au concepteur, comme l’indiquent les notes de chaque tableau : {states}.'
  beyond: Les assemblages et le feu sortent du cadre de ces tableaux. Le concepteur doit en tenir compte.
  beyond-columns: Les charges axiales excentrées, les assemblages et le feu sortent du cadre de ces tableaux. Le concepteur doit en tenir compte.
  beyond-wood: Les entailles et les trous, les assemblages, le soulèvement et le feu sortent du cadre de ces tableaux. Le concepteur doit en tenir compte.
convention:
  member_buckling:
    whole-run: Le déversement des pannes et des solives de plafond porte sur toute la poutre, avec ses recouvrements et ses entretoises, sous toute répartition de la charge.
  elastic_buckling:
    finite-strip: Les profilés ordinaires tirent leurs charges de flambement élastique des bandes finies.
  column_buckling:
    net: Le flambement des poteaux tient compte des vrais angles et de propriétés moyennes sur les perforations.
  hole_cold_work:
    separate: En distorsion à une perforation, l’écrouissage acquis par la seule section brute peut abaisser la résistance, sans jamais l’augmenter.
  torsion_corners:
    exact: Les propriétés de torsion sont intégrées le long des coins réels.
    square: Les propriétés de torsion supposent des coins vifs, ce qui majore Cw d’environ 5 %.
  flange_stress:
    mid-thickness: La contrainte de la semelle comprimée est prise à mi-épaisseur.
  lip_stress_gradient:
    'true': Le gradient de contrainte des rebords et près des perforations entre dans leur coefficient de voilement.
  small_holes:
    deducted: En flexion, toute perforation est déduite de la section.
    ignored: En flexion, une perforation inférieure à 0,38 de la partie plane de l’âme est négligée.
  cold_work:
    none: Aucun gain de résistance dû à l’écrouissage n’est retenu.
    bending: L’écrouissage relève la limite d’élasticité en flexion, lorsque la section est pleinement efficace.
  deflection_stress:
    06fy: La flèche utilise la section non perforée, efficace à 0,6 Fy.
    allowable-moment: La flèche utilise la section non perforée, efficace au moment admissible.
  lateral_buckling_section:
    unpunched: Le déversement utilise la section non perforée, jusqu’au moment de la section perforée contreventée.
  stud_crippling:
    seated-in-track: Pour les dimensions éprouvées, l’écrasement de l’âme est celui d’un colombage vissé dans sa lisse.
  local_buckling:
    effective-width: Le voilement local est traité par les largeurs efficaces.
    direct-strength: Le voilement local est traité par la méthode de la résistance directe, avec la contrainte critique de l’élément le plus faible.
sketch:
  stud: 'Colombage ou solive : {name}'
  track: 'Lisse : {name}'
  centroid: CG
  shear-centre: CC
  legend: Dessins à l’échelle. Le point plein est le centre de gravité (CG) et le point vide, le centre de cisaillement (SC ou CC).
  designator: Lecture d’une désignation
  designator-depth: Profondeur, en centièmes de pouce
  designator-style: S pour un colombage ou une solive, T pour une lisse
  designator-flange: Largeur de la semelle, en centièmes de pouce
  designator-mils: Épaisseur minimale, en millièmes de pouce (mils)
  grade: La limite d’élasticité suit entre parenthèses. En son absence, l’acier est de 33 ksi. Les désignations restent les mêmes dans les tableaux métriques.
  hole: "perforation {depth} × {length}"
  artwork: Tronçons des profilés de cet ouvrage
  pitch: pas {value}
  cover: largeur utile {value}
conversion:
  rule: 'La conversion est arithmétique : les valeurs sont converties, sans changer les produits ni leurs désignations. Les dimensions sont données au millimètre, les épaisseurs à 0,001 mm et les portées à 0,01 m.'
  from: De
  by: Multiplier par
  to: Pour obtenir
  sizes: Dimensions normalisées
  design: Épaisseur de calcul
  minimum: Épaisseur minimale
  webs: 'Profondeurs, en pouces (mm) : {sizes}.'
  flanges: 'Semelles, en pouces (mm) : {sizes}.'
given:
  height_ft: hauteur de {value}
  span_ft: portée de {value}
  spacing_in: espacement de {value}
  wind_psf: vent spécifié de {value}
  deflection_wind_psf: vent de {value} pour la flèche
  dead_psf: charge permanente de {value}
  live_psf: surcharge de {value}
  dead_kips: charge permanente de {value}
  live_kips: surcharge de {value}
  axial_kips: charge axiale de {value}
  depth_in: profondeur de {value}
  flange_in: semelle de {value}
  fy_ksi: limite d’élasticité de {value}
  bearing_in: longueur d’appui de {value}
  limit: flèche limite de L/{value}
  unsheathed: sans revêtement
  total_limit: L/{value} sous la charge totale
  snow_psf: neige {value}
  snow_kips: neige {value}
  uplift: soulèvement dû au vent {value}
  spans: continu sur {value} travées
  bridging_rows: "rangs d’entretoises par travée : {value}"
  storage: la surcharge est de l’entreposage
  tributary: largeur tributaire {value}
  down_wind_psf: vent vers le bas {value}
check:
  height: Flexion, cisaillement et flèche
  strength: "Charge permise par la résistance"
  deflection: "Charge permise par la flèche"
  axial: Charge axiale
  crippling: Écrasement de l’âme, appui de {bearing}
  total-deflection: "Charge totale permise par la flèche"
  span: "Portée permise"
  gravity: Charge de gravité
  uplift: Soulèvement net
  header: "Charge permise par la résistance et la flèche"
  inner-crippling: Portée d’écrasement de l’âme à un appui intérieur, {bearing} d’appui
  height-ft: "Hauteur permise par la résistance et la flèche"
  strength-ft: "Hauteur permise par la résistance"
  deflection-ft: "Hauteur permise par la flèche"
  total-deflection-ft: "Portée permise par la flèche sous la charge totale"
  uplift-deflection: Flèche en soulèvement
  long-term-deflection: Charge de longue durée permise par la flèche
  span-in-uplift: Portée permise en soulèvement
  stud-depth: Colombage le moins profond
example:
  title: Exemple {number}. {title}
  givens: 'Données : {givens}.'
  none: Aucun élément de cette publication ne convient. Réduire l’espacement ou admettre un élément plus profond.
  passing: 'Dans le tableau {table}, {count} éléments conviennent. Du plus léger au plus lourd :'
  checks: 'Vérifications pour {member} :'
  check: Vérification
  source: Source
  needs: Requis
  has: Disponible
  verdict: Résultat
  remarks: Remarques
  passes: OK
  fails: INSUFFISANT
  read: Tableau {table}. {cells}
  at: '{value} à {case}'
  calculated: Calculé ; hors tableaux
  lightest: le plus léger
  lightest-plain: le plus léger sans raidisseurs
  stiffeners: exige des raidisseurs d’âme
  outside: hors du domaine de la norme
  use: Utiliser {member} à {spacing} de centre à centre.
  add-stiffeners: Prévoir des raidisseurs d’âme aux appuis.
  longer-leg: 'Une aile de lisse de {first} est insuffisante à l’écrasement de l’âme : utiliser une aile d’au moins {last}.'
  bridging: 'Rangs d’entretoises : {rows}.'
  use-one: Utiliser {member}.
  spans: "{value} travées"
  rows: "rangs d’entretoises : {value}"
  dead: permanente {value}
  live: surcharge {value}
  one-span: une travée
  inner-stiffeners: "Prévoir des raidisseurs d’âme aux appuis intermédiaires."
  needs-inner-stiffeners: raidisseurs d’âme requis aux appuis intérieurs
sheet:
  title: "Note de calcul : {member}, {what}"
  supplied: Cette valeur n’est pas calculée. Elle est fournie dans config/{file}.
  hollow: Les parties évidées sont inefficaces ou correspondent à la perforation.
  governed: "État limite déterminant : {state}."
  unrounded: 'Valeur calculée : {value}'
  published: 'Valeur publiée : {value}'
  blank: case vide
  gross-section: Section brute
  torsion-exact: Propriétés de torsion, par intégration le long des coins réels
  torsion-square: Propriétés de torsion, avec coins vifs
  cold-work: Écrouissage
  cold-work-allowed: "La section est pleinement efficace à cette contrainte : l’écrouissage compte."
  cold-work-barred: "La section n’est pas pleinement efficace : l’écrouissage ne compte pas."
  effective-punched: Section efficace en flexion, perforée
  effective-unpunched: Section efficace en flexion, non perforée
  effective-compression: Section efficace en compression
  effective-minor: Section efficace, axe faible
  effective-properties: "Ce qui reste de la section"
  flange: Semelle
  lip: Rebord
  web: Âme
  bending: Flexion
  shear: Cisaillement
  crippling: Écrasement de l’âme
  deflection: Flèche
  lateral: Déversement
  column: Flambement
  interaction: Compression et flexion combinées
  holes-global: Propriétés moyennes avec les perforations
  local-elastic: 'Voilement local élastique : l’élément le plus faible régit'
  distortional-flange: Semelle et rebord, pour la distorsion
  distortional-bending: Distorsion en flexion
  distortional-compression: Distorsion en compression
  demand: Charges
  height-deflection: Longueur selon la flèche
  height-crippling: Longueur selon l’écrasement de l’âme
  load-deflection: Charge selon la flèche
  unsheathed: 'Sans revêtement : résultat d’une recherche, et sa vérification'
  mid-bay: Entre les rangs d’entretoises
  at-a-row: À un rang d’entretoises
  track-leg: L’aile de la lisse, en porte-à-faux
  with-wind: Avec vent
  without-wind: Sans vent
  plate-bearing: Appui sur la lisse
  utilisation: Rapport de la sollicitation à la résistance
  distortional-minor: Distorsion selon l’axe faible, par bandes finies
  gross-outline: Section brute, par intégration le long du contour
  pair: Les deux éléments ensemble
  tested: Résistance d’essai du fabricant
  angle: Moment PL/1000 d’une cornière, autour de son axe principal faible
  strips-local-axial: Voilement local élastique en compression, par bandes finies
  strips-local-top: Voilement local élastique en flexion, dessus comprimé, par bandes finies
  strips-local-bottom: Voilement local élastique en flexion, dessous comprimé, par bandes finies
  strips-local-left: Voilement local élastique en flexion, côté gauche comprimé, par bandes finies
  strips-local-right: Voilement local élastique en flexion, côté droit comprimé, par bandes finies
  strips-distortional-axial: Flambement par distorsion élastique en compression, par bandes finies
  strips-distortional-top: Flambement par distorsion élastique en flexion, dessus comprimé, par bandes finies
  strips-distortional-bottom: Flambement par distorsion élastique en flexion, dessous comprimé, par bandes finies
  strips-distortional-left: Flambement par distorsion élastique en flexion, côté gauche comprimé, par bandes finies
  strips-distortional-right: Flambement par distorsion élastique en flexion, côté droit comprimé, par bandes finies
  least: La moindre de ces valeurs
  lap: Les deux éléments, dans le recouvrement
  in-the-span: Flexion en travée
  shear-at-supports: Cisaillement aux appuis
  over-a-support: Flexion sur appui, ou au bout d’un recouvrement
  with-shear: Flexion avec cisaillement
  free-flange: La semelle libre près d’un appui
  end-crippling: Écrasement de l’âme à un appui d’extrémité
  inner-crippling: Écrasement de l’âme à un appui intérieur
  with-crippling: Flexion avec écrasement de l’âme
  span-deflection: Flèche de la travée
  live-deflection: Flèche sous la surcharge
  total-deflection: Flèche sous la charge totale
  between-bridging: Flexion entre les rangs d’entretoises
  through-fastened: Soulèvement, semelle supérieure vissée à la tôle
  per-width: Par unité de largeur couverte
  screw: Une vis
  brace: L’entretoise
  answer: "{what} : {value}."
  working: "Calculs"
  imperial: "Les calculs sont en pouces et en kips. Leur résultat est converti à la fin."
  since: "Dans ce cas"
  which-governs: "{state} (déterminant)"
  state: "État limite"
  clause: "Article"
  allows: "Ce qu’il permet"
  strength: "Résistance disponible"
  part: "Partie"
  piece: "Portion perdue"
  lost: "Longueur"
  arm: "Bras depuis le centre de gravité brut"
  upright: "Perpendiculaire à l’axe de flexion"
  level: "Parallèle à l’axe de flexion"
  flat: "Partie plane, depuis un bord"
  flat-width: "Largeur entre les coins"
  flat-slope: "Inclinaison"
  shallower: "Chaque profondeur moindre échoue : sollicitation sur résistance"
  whole-run: Déversement de toute la poutre, sous la répartition qui gouverne
  certified: Résistance nominale du fabricant
  gradient: Gradient du moment, contre le flambement distorsionnel
  full-hard: Limite élastique de la tôle écrouie, en flexion
  effective-top: Section efficace, dessus comprimé
  effective-bottom: Section efficace, dessous comprimé
  effective-outline: Section efficace
  wood-bearing: Appui
  vibration: Vibrations du plancher
  makers-value: Valeur du fabricant, selon la durée de la charge
  less-dead-load: Avec moins de charge permanente pour retenir les travées non chargées
  with-none: sans appui latéral
  with-midspan: avec appui latéral à mi-portée
  long-term-deflection: Flèche sous la charge de longue durée
  moot: 'Sans objet : {states}.'
  moot-because: '{states}, car {why}'
  sideways: Flexion latérale, qu’aucune tôle n’empêche
  level-roof: Sur un toit plat, où le cisaillement est plus grand pour la même portée horizontale
web:
  language: Langue
  filter: N’afficher que les éléments nommés
  hint: "Pointer une valeur, ou la toucher, pour voir ce qui gouverne. Cliquer sur le nom d’un élément pour l’ouvrir. Au clavier : Entrée dans un tableau, puis les flèches."
  copy: "Copier"
  copied: "Copié"
  notes: "Notes"
  remove: "Retirer #"
  no-member: "Aucun élément ne porte ce nom."
  open-member: "Ouvrir un élément"
  compare: "Comparer avec"
  close: "Fermer"
  menu: "Sommaire et outils"
  sizes: "Profondeur × largeur × épaisseur : #"
  print: Imprimer comme fiche à soumettre
  project: Projet
  reviewed: Vérifié par, et date
  choose-member: Choisissez parmi les éléments dont le nom ressemble à « # ».
  no-member-named: Aucun élément ne s’appelle « # ».
finder:
  title: Trouver un élément
  intro: Les unités, les fractions, les pieds et les pouces sont acceptés. Entre deux cas d’un tableau, c’est le plus sévère qui est lu.
  find: Chercher
  none: Aucun élément ne convient.
  beyond: Cette demande dépasse le tableau.
  count: 'Éléments qui conviennent, du plus léger au plus lourd : #'
  member: Élément
  utilisation: Taux d’utilisation
  governs: Régi par
  remarks: Remarques
  stiffeners: Exige des raidisseurs d’âme
  bearing: 'Exige un appui de #'
  end-stiffeners: Raidir l’âme aux extrémités
  inner-stiffeners: Raidir l’âme aux appuis intérieurs
  deflection-mark: Flèche de plus de L/{limit} à la charge et à la hauteur du tableau
  remedy.crippling: Raidir l’âme aux extrémités, ou calculer un appui plus long
  remedy.deflection: Réduire l’espacement, ou prendre une limite moins sévère si le revêtement le permet
  rounded: 'La valeur imprimée est arrondie vers le haut à partir de #'
  rounded-remedy: Prendre l’élément suivant, ou calculer le cas exact
  ruled-out: 'Éléments que leur tableau admet et qu’une autre vérification écarte : #'
  not-covered: 'Éléments dont les lignes n’atteignent pas cette demande : #'
  in-the-table: Dans le tableau
  question: La question
  passes: Convient
  fails: Ne convient pas
  is-ruled-out: Écarté
  not-in-table: Aucun tableau ne répond à cette question pour cet élément.
  needed: Requis
  check-title: Vérification
  'yes': oui
  use-title: Usage de l’élément
  any-table: Celui qui convient à la demande
  table: Tableau {number}
  more: Autres données
  conditions-of: Conditions (#)
  specified: 'Entrez les charges spécifiées (non pondérées). Elles sont pondérées et combinées selon ce code : {code}.'
  service-wind: Le vent spécifié vaut {factor} fois la pression ultime.
  importance: Un coefficient de risque de {factor} est appliqué au vent et à la neige; ne l’incluez pas.
  equal-parts: Le tableau suppose une charge permanente égale à la neige; les deux sont donc prises à la plus grande valeur. Il ne compte aucune surcharge.
  own-weight: Comptez le poids propre de l’élément dans la charge permanente.
  no-wind: Un tableau de solives ou de chevrons ne tient pas compte du vent; vérifiez le soulèvement à part.
  own-durations: La durée d’application de chaque charge spécifiée est déjà prise en compte; ne la corrigez pas de nouveau.
  no-load: Entrez au moins une charge.
  given-twice: Entrez la charge axiale soit en charges spécifiées, soit déjà pondérée, mais pas les deux.
  no-table: Aucun tableau ne convient à cette demande. Vérifiez le nombre de travées, le revêtement et les types de charges.
  no-such-depth: 'Aucun élément n’a cette profondeur. Les profondeurs sont #.'
  falls-short: 'Ses en-têtes ne vont pas assez loin : #.'
  not-in-print: Aucune valeur imprimée ne couvre ce cas, qui doit donc être calculé.
  none-of-those-read: Aucun des éléments qui ont pu être lus ne convient.
  count-in-part: 'Éléments qui satisfont aux vérifications faites, du plus léger au plus lourd : #'
  passes-in-part: Satisfait aux vérifications faites
  not-checked: 'Non vérifié (#)'
  each-check: Ouvrez un élément pour voir chacune de ses vérifications.
  other-tables: 'D’autres éléments conviennent aux conditions d’un autre tableau :'
  longer-bearing: Exige un appui plus long
  end-bearing: 'Réaction aux extrémités, sur un appui de #'
  ends-pass: 'vaut pour le cas de la cellule : pour cette demande, un appui de # suffit aux extrémités'
  allowed: Permis
  calculated: Calculé; absent des tableaux
  size: Section (mm)
  use.wall: Un mur ou un poteau
  use.tall-wall: Un mur haut
  use.floor: Un plancher
  use.header: Un linteau ou une poutre
  use.ceiling: Un plafond
  use.roof: Un toit, ou des lisses de bardage
  use.deck: Un platelage ou un bardage
  field.height_ft: Hauteur
  field.span_ft: Portée
  field.spacing_in: Espacement
  field.spans: Travées continues
  field.bridging_rows: Rangs d’entretoises
  field.dead_psf: Charge permanente
  field.live_psf: Surcharge
  field.snow_psf: Neige
  field.wind_psf: Vent spécifié
  field.hourly_wind_psf: Pression horaire du vent q
  field.dead_kips: Charge permanente axiale
  field.live_kips: Surcharge axiale
  field.snow_kips: Charge de neige axiale
  field.dead_plf: Charge permanente sur le mur
  field.snow_plf: Neige sur le mur
  field.limit: Flèche limite, L/
  field.total_limit: Limite sous charge totale, L/
  field.depth_in: Seulement cette profondeur
  field.unsheathed: Sans revêtement
  field.storage: La surcharge est de l’entreposage
  field.down_wind_psf: Vent vers le bas, s’il diffère du soulèvement
  field.deflection_wind_psf: Vent pour la flèche, s’il diffère
  field.axial_kips: Ou une charge axiale pondérée, avec le plein vent
  field.factored_plf: Ou une charge pondérée, à parts égales permanente et de neige
  field.bearing_in: Longueur d’appui
  field-of-header.spacing_in: Largeur tributaire
  field-of-roof.wind_psf: Soulèvement spécifié dû au vent
  field-of-deck.wind_psf: Soulèvement spécifié dû au vent
  field-of-tall-wall.height_ft: Longueur du colombage
workbook:
  about: À propos
  charts: Abaques
  data-note: La feuille data énumère toutes les cases, avec leur valeur non arrondie et ce qui les régit, pour les recherches.
  fill-in: "Remplir ce classeur d’après la brochure publiée aujourd’hui. Chaque feuille est un tableau. Ne pas modifier les en-têtes ni les noms des lignes. Toute ligne ou feuille non publiée peut être supprimée."
  fill-in-values: "Taper ou coller chaque valeur telle qu’elle est imprimée, dans les unités de son en-tête, avec ses marques : 12,5 ; 12.5* ; 14'-7\"."
  fill-in-blanks: "Une case vide parmi des cases remplies représente une case vide de l’imprimé, tout comme un tiret. Taper ? pour une valeur illisible. Une ligne ou une colonne entièrement vide n’est pas comparée."
  fill-in-then: "Lancer ensuite : loadbook release {name} printed --from-workbook FICHIER"
risk:
  unsafe: Permet plus
  safe: "Permet moins"
  neutral: Neutre
  rounding: Dans la tolérance
  governs: Même valeur
cause:
  engine: "Loadbook calcule désormais cette valeur autrement"
  imported: "La valeur calculée diffère de l’imprimé"
  misprint: "Coquille présumée"
  supplied data: "Les données fournies ont changé"
  grid: "Les cas du tableau ont changé"
  quantities: "Les grandeurs du tableau ont changé"
  member added: "Produit ajouté"
  member removed: "Produit retiré"
  table added: "Tableau ajouté"
  table removed: "Tableau retiré"
  others: "Autres"
  outline: "Le dessin {file} a changé"
  changed: "{setting} : valeur modifiée"
  from-to: "{setting} : {new}, au lieu de {old}"
report:
  title: 'Changements : {title}'
  no-release: Il n’y a aucune version antérieure à comparer.
  no-changes: Aucun changement par rapport à la version {release}.
  changes: 'Par rapport à la version {release}, sur {compared} cases comparées : {changed} modifiées. Textes et grilles modifiés : {texts}. Valeurs qui permettent plus : {unsafe}.'
  against-print: 'Par rapport à la version {release} : {agreeing} des {numbers} nombres imprimés sont reproduits ({share} %). Cases différentes, marques et cases vides comprises : {changed}. Valeurs qui permettent plus : {unsafe}.'
  engine: 'Attention : {count} cases ont changé sans que leurs données changent. Le moteur les calcule autrement ; les examiner en premier.'
  lapsed: Les changements acceptés ont été examinés par rapport à la version {release} et ne s’appliquent donc pas ici.
  newer: Le côté récent est la version {release}.
  count-accepted: 'Changements acceptés : {count}.'
  count-states: 'Cases dont l’état limite déterminant a changé : {count}.'
  count-misprints: 'Coquilles présumées dans l’imprimé : {count}.'
  count-rounding: 'Dans la tolérance de l’imprimé : {count}.'
  count-not-compared: 'Absentes de l’imprimé, donc non comparées : {count}.'
  summary: Sommaire
  detail: Détail
  largest: "Plus fortes hausses : la nouvelle valeur permet plus"
  histogram: Cases selon l’ampleur du changement
  heat-map: Pire changement, par élément et par tableau
  hottest: ≥ 50 %, ou case vide ou marque perdue
  texts: Titres, notes et grilles modifiés
  place: Endroit
  table: Tableau
  member: Élément
  case: Cas
  quantity: Grandeur
  old: Avant
  new: Après
  percent: '%'
  risk: Sens
  cause: Cause
  by-table: Tableau
  by-cause: Cause, selon le sens de son effet
  marks: Marques
  state: régi par {new}, auparavant {old}
  accepted: 'accepté : {reason}'
  all: Tous
  search: Rechercher
  at-least: Au moins (%)
  previous: Précédent
  next: Suivant
  showing: 'Lignes #'
  first-rows: Les {count} premières lignes. Toutes figurent dans changes.csv.
  sign-off: Examiné par, signature et date
  corrected: Cette version de Loadbook corrige des résultats trop élevés. La page du manuel sur les corrections indique quoi faire d’une brochure qui les contient.
  maybe-renamed: Des valeurs de {tables} semblent avoir changé de tableau, de nom ou de grille, et n’ont pu être comparées. Donnez à un élément renommé son ancien nom sous « formerly ». Sinon, examinez-les et acceptez leur retrait.
  outlines: "Contours modifiés : l’ancien en tirets, sur le nouveau"
  outline: "Contour {file}"
  falls: 'Valeurs qui permettent moins que la version {release}, retraits compris : {count}.'
  largest-falls: "Plus fortes baisses : la brochure antérieure promet trop"
  page: "Page"
  on-page: "{table}, page {page}"
  former-table: "Ancien tableau {number}"
  findings: "Constats"
  finding-unsafe: "{table}. Valeurs qui permettent plus : {count}."
  finding-safe: "{table}. Valeurs qui permettent moins : {count}."
  finding-neutral: "{table}. Valeurs ajoutées, retirées ou autrement modifiées : {count}."
  sizes: "L’écart est de {typical} % en général, et de {most} % au plus."
  unsized: "Parmi elles, {count} gagnent ou perdent une valeur ou une marque."
  why: "Motif : {causes}."
  for-example: "La plus forte : {member}, {what}, de {old} à {new}."
  products: "Produits ({count}) : {names}."
  every-product: "Les {count} produits du tableau."
  every-change: "Chaque changement figure dans la page web, le classeur et le fichier CSV du rapport."
  place-title: "Titre"
  place-notes: "Notes"
  place-grid: "Cas"
  blank: "une case vide"
  no-values: Aucune valeur ne diffère de la version {release}.
  come-and-gone: 'Cellules ajoutées : {added}. Cellules retirées : {withdrawn}.'
  moved-nothing: 'Également modifié, sans effet sur les valeurs : {causes}.'
  place-name: Nom ou nuance d’un produit
  release-and-revision: '{release} (révision {revision})'
  coldest: ≥ 50 %, ou valeur retirée
  by-product: Par produit
  own-rewording: Textes reformulés par cette version de Loadbook
  largest-fall: Plus forte baisse (%)
  more-products: Afficher les autres produits ({count})
  other-products: 'Autres produits modifiés : {count}. La page web et le classeur du rapport les décrivent tous.'
  other-tables: 'Autres tableaux touchés par la norme : {count}. Le rapport en indique les articles.'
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
brief:
  sheathed: revêtu sur les deux faces
  unsheathed-heights: entretoises par tranche de {bridging}
  no-distortional: le revêtement doit empêcher la distorsion
  axial-sheathed: revêtement structural sur les deux faces
  axial-unsheathed: entretoises à {bridging}
  screws: vis à {spacing}
  joist-bracing: semelle supérieure retenue par le plancher
  header-bracing: contreventé
  no-holes: aucune perforation dans la portée
  no-torsion: retenu en torsion
  crippling-holes: aucune perforation près de l’appui
  seated: vissé dans sa lisse
  rotational-stiffness: rigidité du revêtement de {stiffness} par radian
  hole-gradient: k majoré près de la perforation
  small-holes: petite perforation négligée
  cold-work: écrouissage compté
  loose-cold-work: écrouissage au-delà de la norme
  square-corners: angles vifs
  solid-lateral: perforation négligée au déversement
  ordinary-shear: coefficient ordinaire sur une âme élancée
  first-order: moment non amplifié
  braced-bending: flexion supposée contreventée
  rational: coefficients de l’analyse rationnelle
  ductile: acier supposé ductile
  low-ductility: 0,9 Fy pour faible ductilité
  brittle: acier peu ductile
  outside-range: † hors du domaine de la norme
  cautions: '{limits}'
  restrained: retenu contre la flexion latérale
  hems: ourlets exclus
  ribbed-shear: nervures ignorées en cisaillement
  tested: "§ essais du fabricant"
  crippling-unrated: raidir l’âme aux appuis
  back-to-back: "dos à dos, fixés à {spacing}"
  boxed: "face à face, reliés à {spacing}"
  top-braced: semelle supérieure retenue par le plancher
  bottom-bridged: semelle inférieure entretoisée à {bridging}
  bottom-sheathed: semelle inférieure revêtue
  bridged: entretoises à {bridging}
  purlin-bridging: entretoises ancrées
  standing-seam: retenu par les seules entretoises
  top-sheeted: tôle vissée à la semelle supérieure
  screwed-sheeting: tôle d’acier vissée, pour le soulèvement
  uplift-unlapped: † soulèvement sans recouvrement
  tested-uplift: § soulèvement selon les essais du fabricant
  lapped: recouvrements boulonnés
  ultimate-snow: "neige prise à l’état ultime"
  ceiling-boarded: "retenu par le panneau de plafond"
  three-tests: "au moins trois essais"
  tested-factor: "coefficient de {factor} selon le rapport du fabricant"
  end-distance: "à {times} h de l’extrémité"
  deck-fasteners: "fixé à 18 po (460 mm) au plus"
  blanket: matelas d’au plus {insulation}
  no-blanket: sans isolant sous la tôle
  nested-bolts: deux boulons de 13 mm à chaque bout du recouvrement et à l’appui
  roof-shear: rigidité en cisaillement du toit de {stiffness}
  roof-twist: rigidité en rotation du toit de {stiffness} par radian
  unloaded-share: chaque portée garde {share} % de la charge
  board-below: panneau vissé à la semelle inférieure
  side-laps: recouvrements latéraux fixés
  averaged-inertia: inertie moyenne
  full-hard: tôle écrouie
  certified: valeurs selon {source}
  dry-untreated: sec et non traité
  i-joist: valeurs du fabricant
  this-side-up: face marquée vers le haut
  balanced-layup: composition symétrique
  bearing-rate: appui de {rate}
  blocking: entremises à huit hauteurs
  both-edges-held: deux rives maintenues
  bottom-held: rive inférieure maintenue
  duration-lsd-live: KD = 1,0
  duration-lsd-snow: KD = 1,0
  duration-lsd-roof: KD = 1,0
  duration-asd-live: CD = 1,0
  duration-asd-snow: CD = 1,15
  duration-asd-roof: CD = 1,25
  eccentric: charge à moins de {share} % de la section depuis le centre
  concentric: charge centrée
  on-plates: lisses de même qualité
  column: sans enture, retenu aux deux bouts
  top-sheathed: dessus retenu par le revêtement
  subfloor: support de {thickness}
  floor-strapping: lattes continues
  floor-bridging: entretoises
  floor-both: lattes continues et entretoises
  floor-furring: plafond sur fourrures
  floor-furring-bridging: entretoises et plafond sur fourrures
  floor-topping: chape de béton
  left-no-value-for: vérifier {states}
  left-no-method: vérifier {states}
  left-no-method-for: vérifier {states}
  left-not-here: vérifier {states}
  left-not-here-for: vérifier {states}
  given-end-bearing: '{length} d’appui aux extrémités'
  given-inner-bearing: '{length} aux appuis intérieurs'
  on-end-bearing: '{length} d’appui aux extrémités'
  on-inner-bearing: '{length} aux appuis intérieurs'
  cleats: raidisseurs ou échantignolles aux appuis
  header-stiffeners: raidi aux appuis
  bends-sideways: entretoises calculées pour les efforts latéraux
  bearing-webs: seules comptent les âmes qui atteignent l’appui
  sheet-side-laps: recouvrements latéraux fixés
  plies-nailed: plis cloués ensemble
  plies-bolted: plis boulonnés ensemble
  rate-at-standard-duration: appui donné pour KD = 1,0
  checked-bearing: vérifié sur {length} d’appui
reason:
  web too slender: l’âme est plus élancée que ne le couvre la norme
  flange too slender: la semelle est plus élancée que ne le couvre la norme
  lip too long: le rebord est plus long que ne le couvre la norme
  bend too large: le rayon de pliage est plus grand que ne le couvre la norme
  hole too deep: la perforation est plus haute que ne le couvre la norme
  steel too strong: la limite d’élasticité dépasse ce que couvre la norme
  hole not fitted: la méthode n’a pas de constante pour cette perforation
  no direct strength: cette édition n’a ici aucune règle pour cette forme
  no web: la section n’a pas d’âme entre deux semelles
  hole in this web: la norme ne traite du cisaillement à une perforation que dans l’âme plane d’un C
  web not flat: la norme ne traite de l’écrasement que pour une âme plane entre des semelles horizontales
  not a channel: la valeur ne vaut que pour une section simple en C
  no rule at a support: cette édition n’a pas ici de règle pour la flexion avec écrasement de l’âme
  lap too short: le recouvrement fait moins de 1,5 fois la hauteur d’un côté de l’appui
  no rule for uplift: cette édition n’a pas ici de règle pour le soulèvement sans entretoises
  standing seam: une toiture à joints debout exige des entretoises ou des essais, pour le soulèvement
  section not through-fastened: la section sort des limites de I6.2.1, et exige des entretoises ou des essais pour le soulèvement
  span not through-fastened: I6.2.1 ne couvre le soulèvement que jusqu’à 33 pi (10 m) de portée
  not a deck: la section n’est pas un tablier
  no cover width: la largeur couverte par la tôle n’est pas donnée
  no tensile strength: la résistance à la traction n’est pas donnée
  standing seam in canada: au Canada, un toit à joints debout exige des entretoises pour le soulèvement
  no certified bending: le fabricant ne donne pas de moment pour ce sens de flexion
  no certified shear: le fabricant ne donne pas de résistance au cisaillement
  no certified crippling: le fabricant ne donne pas de résistance à l’écrasement de l’âme
  no certified inertia: le fabricant ne donne pas d’inertie pour ce sens de flexion
  no certified compression: le fabricant ne donne pas de résistance axiale
  no certified lateral buckling: le fabricant ne donne pas de valeur pour une semelle non retenue
  a sheet: la valeur n’a pas de sens pour une tôle sans fin
  too far apart for vibration: la règle du code sur les vibrations vise les solives espacées d’au plus 600 mm
  vibration of sawn lumber only: la règle du code sur les vibrations vise le bois de sciage
  too deep for its width: la hauteur de la pièce dépasse neuf fois sa largeur
  too slender between its bridging: la pièce est trop élancée entre ses rangées d’entretoises
  bearing too short: l’appui est plus court que celui pour lequel le fabricant donne une résistance
  a sheet among members: c’est une tôle, et ce tableau vise des éléments espacés
  too slender with a free edge: la pièce est trop élancée pour que sa rive inférieure soit libre près d’un appui intérieur
  no web bears: la section reposerait sur une nervure, et non sur ses âmes
conditions:
  title: 'Cela vaut aux conditions suivantes :'
  scope: '(Pour : {quantities}.)'
  every-member: toutes les pièces présentées
doubt:
  nothing-compared: 'Aucune case n’a de pendant dans la version {release} : rien n’a été comparé.'
  other-publication: La version {release} a été faite pour une autre publication, {publication}. Si celle-ci a été renommée, inscrire son ancien nom sous « formerly » dans les réglages.
  other-name: Le dossier de la version {release} contient la version {name}. Lui rendre son nom.
  lost-release: Les changements acceptés citent la version {release}, mais cette publication n’en a aucune. La rétablir.
  stray-releases: 'Cette publication n’a aucune version, et ces dossiers de versions n’ont aucune publication : {folders}. Si elle a été renommée, renommer aussi son dossier de versions.'

buckling:
  axial: En compression
  top: En flexion, dessus comprimé
  bottom: En flexion, dessous comprimé
  left: En flexion, côté gauche comprimé
  right: En flexion, côté droit comprimé
  local: Local
  distortional: Distorsion
  half-wavelength: Demi-longueur d’onde
  legend: "Chaque courbe donne la plus faible charge de flambement élastique de la section brute, selon la longueur de l’onde. Un point plein est un creux. Un point vide est un mode sans creux, lu là où la courbe s’aplatit ou là où ce mode flamberait seul. Un creux qui ne relève qu’en partie d’un mode compte pour plus que sa propre charge. Les déformées sont exagérées."
screw-size: nº {size}

diagram:
  moment: Moment fléchissant
  shear: Cisaillement
  caption: Travées de {span}, sous {load}
  legend: Chaque diagramme est l’enveloppe de tous les cas de chargement vérifiés. Les moments positifs sont tracés sous la ligne. Un trait épais marque un recouvrement.
  one-span: Une travée
  spans: '{count} travées'
  lapped: avec chevauchement
  bridging: 'rangs d’entretoises (×) : {rows}'
  bridged: retenu (×) à {spacing}
  sheathed: avec revêtement
  unbraced: sans retenue

# What each symbol on a calculation sheet stands for. templates/notation.yaml explains the keys.
step:
  D: "Profondeur"
  B: "Largeur de la semelle"
  C: "Longueur du raidisseur"
  t: "Épaisseur de calcul"
  R: "Rayon intérieur de pliage"
  dh: "Hauteur du trou"
  Lh: "Longueur du trou"
  Fy: "Limite d’élasticité"
  Fsy: "Limite d’élasticité spécifiée"
  Fu: "Résistance à la traction"
  E: "Module d’élasticité"
  G: "Module de cisaillement"
  MU: "Coefficient de Poisson"
  bend: "Rayon extérieur de pliage"
  h: "Hauteur plane de l’âme"
  ho: "Hauteur hors tout de l’âme"
  gross_properties.n: "Raidisseurs par semelle"
  square_lengths.n: "Raidisseurs par semelle"
  gross.w: "Largeur plane de la semelle"
  d: "Longueur plane du raidisseur"
  gross.r: "Rayon moyen d’un coin"
  gross.u: "Longueur d’un coin"
  gross.c: "Centre de gravité d’un coin"
  Iu: "Inertie linéaire d’un coin"
  A: "Aire brute"
  Ix: "Inertie, axe fort"
  Iy: "Inertie, axe faible"
  Ixy: "Produit d’inertie"
  x: "Centre de gravité, depuis l’axe de l’âme"
  xcg: "Centre de gravité, depuis le dos"
  ycg: "Centre de gravité, depuis le bas"
  gross_of.c: "Distance à la fibre extrême"
  Sf: "Module de section brute"
  rx: "Rayon de giration, axe fort"
  ry: "Rayon de giration, axe faible"
  J: "Constante de torsion"
  weight: "Poids"
  Z: "Module plastique"
  Znet: "Module plastique au trou"
  yc: "Axe neutre, depuis le haut"
  xc: "Axe neutre, depuis l’âme"
  Ie: "Inertie efficace"
  dA: "Aire perdue"
  dQ: "Son moment statique"
  dI: "Son moment d’inertie"
  a: "Hauteur moyenne"
  torsion.b: "Largeur moyenne de la semelle"
  torsion.c: "Longueur moyenne du raidisseur"
  m: "Centre de cisaillement, depuis l’axe de l’âme"
  Cw: "Constante de gauchissement"
  web: "Dénominateur commun"
  lips: "Terme des raidisseurs"
  first: "Premier terme du gauchissement"
  second: "Second terme du gauchissement"
  xo: "Centre de cisaillement, depuis le centre de gravité"
  yo: "Centre de cisaillement, au-dessus du centre de gravité"
  ro: "Rayon de giration polaire"
  j: "Constante de monosymétrie"
  xsc: "Centre de cisaillement, depuis le dos"
  _coupling.xo: "Centre de cisaillement, depuis le centre de gravité"
  _principal.I: "Inertie principale"
  Lcrl: "Demi-longueur d’onde locale"
  Lcrd: "Demi-longueur d’onde distorsionnelle"
  Pcrl: "Charge de voilement local"
  Pcrlg: "La même, hors du trou"
  Pcrlh: "Charge de voilement local au trou"
  Mcrl: "Moment de voilement local"
  Mcrlg: "Le même, hors du trou"
  Mcrlh: "Moment de voilement local au trou"
  Pcrd: "Charge de flambement distorsionnel"
  Pcrdg: "Charge distorsionnelle sans trou"
  Mcrd: "Moment de flambement distorsionnel"
  Mcrdg: "Moment distorsionnel sans trou"
  S: "Limite d’élancement"
  Ia: "Inertie requise du raidisseur"
  C2: "Efficacité du raidisseur"
  RI: "Efficacité du raidisseur"
  ka: "Coefficient de voilement, raidisseur suffisant"
  k: "Coefficient de voilement"
  lipped_flange.n: "Exposant"
  flange_with_lip.n: "Exposant"
  f: "Contrainte de compression"
  ff: "Contrainte dans la semelle"
  f1: "Contrainte au bord comprimé"
  f2: "Contrainte à l’autre bord"
  inset: "Profondeur de lecture de la contrainte"
  psi: "Rapport des contraintes"
  Fcr: "Contrainte de voilement"
  plate_buckling.w: "Largeur de la plaque"
  effective_width.w: "Largeur de la plaque"
  lipped_flange.w: "Largeur plane de la semelle"
  flange_with_lip.w: "Largeur plane de la semelle"
  cold_worked_yield.w: "Largeur plane de la semelle"
  lam: "Élancement"
  effective_width.b: "Largeur efficace"
  b1: "Partie efficace au bord comprimé"
  b2: "Partie efficace près de l’axe neutre"
  ds: "Longueur efficace du raidisseur"
  strip: "Bande à côté du trou"
  Se: "Module efficace"
  Ae: "Aire efficace"
  lost_web: "Longueur perdue de l’âme"
  lost_flange: "Longueur perdue d’une semelle"
  lost_lip: "Longueur perdue d’un raidisseur"
  lost: "Longueur totale perdue"
  minor_axis.slope: "Gradient de contrainte"
  trial.slope: "Gradient de contrainte"
  Fb: "Contrainte de flexion permise"
  Vy: "Cisaillement à la plastification"
  Vcr: "Cisaillement au voilement"
  Vn: "Résistance nominale au cisaillement"
  Vnh: "La même, au trou"
  KV: "Coefficient de voilement en cisaillement"
  kv: "Coefficient de voilement en cisaillement"
  lam_v: "Élancement en cisaillement"
  stocky: "Limite de plastification en cisaillement"
  qs: "Réduction due au trou"
  webs: "Nombre d’âmes"
  sine: "Sinus de l’inclinaison de l’âme"
  N: "Longueur d’appui"
  unified.C: "Coefficient d’écrasement"
  CR: "Coefficient du rayon"
  CN: "Coefficient de la longueur d’appui"
  Ch: "Coefficient de l’élancement de l’âme"
  crippling.k: "Facteur de la nuance d’acier"
  C4: "Facteur du rayon"
  unified.Pn: "Résistance nominale à l’écrasement"
  crippling.Pn: "Résistance nominale à l’écrasement"
  Pn: "Résistance axiale nominale"
  limits.Pn: "Résistance nominale à l’écrasement"
  Mn: "Moment nominal"
  Mne: "Moment nominal de déversement"
  Mnl: "Moment nominal de voilement local"
  Mnd: "Moment nominal de distorsion"
  Pne: "Charge nominale de flambement global"
  Pnd: "Charge nominale de distorsion"
  Rn: "Résistance nominale"
  Ra: "Résistance disponible"
  Omega: "Coefficient de sécurité"
  phi: "Coefficient de résistance"
  phi_b: "Coefficient de résistance"
  sigma_ex: "Contrainte de flambement, axe fort"
  sigma_ey: "Contrainte de flambement, axe faible"
  sigma_t: "Contrainte de flambement en torsion"
  sigma_xy: "Couplage des deux axes"
  sigma_y: "Contrainte de flambement latéral"
  Fe: "Contrainte élastique de flambement"
  Ftf: "Contrainte de flexion-torsion"
  total: "Somme des deux contraintes"
  beta: "Couplage de la torsion et de la flexion"
  lam_c: "Élancement du poteau"
  Fn: "Contrainte de compression nominale"
  Fc: "Contrainte à la fibre comprimée"
  Cb: "Facteur de gradient de moment"
  Lb: "Longueur non retenue"
  Lu: "Plus grande longueur sans déversement"
  C1: "Terme de cette longueur"
  Snet: "Module au trou"
  Anet: "Aire au trou"
  Inet: "Inertie au trou"
  Aavg: "Aire moyenne"
  xnet: "Centre de gravité au trou"
  mnet: "Centre de cisaillement au trou"
  weighted_for_holes.share: "Part de la longueur trouée"
  HOLE_SPACING: "Espacement des trous"
  Sfree: "Module en flexion latérale libre"
  My: "Moment de plastification"
  Mya: "Moment de plastification, avec écrouissage"
  Mynet: "Moment de plastification au trou"
  My3: "Moment maximal au trou"
  Mp: "Moment plastique"
  Mpnet: "Moment plastique au trou"
  Py: "Charge de plastification"
  Pynet: "Charge de plastification au trou"
  Mr: "Résistance en flexion"
  Mry: "Résistance en flexion, axe faible"
  Ms: "Moment en service"
  Pr: "Résistance axiale"
  Pe: "Charge d’Euler"
  alpha: "Facteur de l’effet du second ordre"
  P: "Charge axiale permise"
  M: "Moment fléchissant"
  V: "Effort tranchant"
  lam_0: "Élancement au début du flambement"
  lam_1: "Élancement où le trou seul gouverne"
  lam_2: "Élancement où le trou ne compte plus"
  on_curve.c: "Coefficient de la courbe de résistance"
  on_curve.p: "Exposant de la courbe de résistance"
  _curve.a: "Coefficient de la courbe de résistance"
  _curve.b: "Coefficient de la courbe de résistance"
  top: "Sommet de la courbe de résistance"
  beta_s: "Facteur d’asymétrie"
  both: "Pour les deux éléments"
  pair_design.x: "Centre de gravité, depuis le joint"
  pair_design.e: "Centre de cisaillement, depuis le joint"
  pair_design.a: "Espacement des attaches"
  ri: "Rayon de giration d’un élément"
  cold_worked_yield.m: "Exposant d’écrouissage"
  Bc: "Constante d’écrouissage"
  Fyc: "Limite d’élasticité d’un coin"
  cold_worked_yield.u: "Longueur des coins"
  Cc: "Part des coins dans la semelle"
  Fya: "Limite d’élasticité moyenne"
  flange_properties.b: "Largeur moyenne de la semelle"
  flange_properties.d: "Longueur moyenne du raidisseur"
  Af: "Aire de la semelle raidie"
  Jf: "Sa constante de torsion"
  Ixf: "Son inertie selon x"
  Iyf: "Son inertie selon y"
  Ixyf: "Son produit d’inertie"
  xof: "Son centre de cisaillement, en x"
  yof: "Son centre de cisaillement, en y"
  hxf: "Son centre de gravité, depuis l’âme"
  ef: "Son centre de cisaillement, depuis l’âme"
  nf: "Rapport de ses inerties"
  Q: "Sa rigidité de gauchissement"
  polar: "Son inertie polaire"
  tr: "Épaisseur d’âme réduite pour les trous"
  kfe: "Rigidité élastique de la semelle"
  kfg: "Rigidité géométrique de la semelle"
  kwe: "Rigidité élastique de l’âme"
  kwg: "Rigidité géométrique de l’âme"
  k_phi: "Rigidité en rotation du revêtement"
  xi: "Gradient de contrainte dans l’âme"
  web_in_flexure.r: "Demi-longueur d’onde sur hauteur"
  web_in_flexure.u: "Hauteur rapportée à la demi-longueur d’onde"
  waves: "Terme de la déformée"
  Fcrd: "Contrainte de flambement distorsionnel"
  Fcrl: "Contrainte de voilement local"
  Fcrh: "Contrainte de voilement local au trou"
  de: "Hauteur du trou équivalent"
  Le: "Longueur du trou équivalent"
  shear_at_hole.n: "Sa longueur sur sa hauteur"
  shear_at_hole.x: "Sa part de l’âme, au-delà de 0,1"
  a0: "Coefficient du trou"
  a1: "Coefficient du trou"
  a2: "Coefficient du trou"
  Vyh: "Cisaillement à la plastification, au trou"
  Vcrh: "Cisaillement au voilement, au trou"
  rows: "Rangs d’entretoises"
  bridging: "Espacement des entretoises"
  ratio: "Sollicitation sur résistance"
  _share.R: "Réduction au soulèvement"
  uplift.R: "Réduction au soulèvement"
  ti: "Épaisseur de l’isolant"
  Mu: "Résistance en flexion au soulèvement"
  Mlo: "Résistance en flexion, voilement local"
  Mnlo: "Moment nominal de voilement local"
  Ptilt: "Résistance nominale au basculement"
  Pbear: "Résistance nominale à la pression diamétrale"
  Pnot: "Résistance nominale à l’arrachement"
  Pnov: "Résistance nominale au déboutonnage"
  _held.d: "Diamètre de la vis"
  _held.P: "Résistance d’une vis"
  dw: "Diamètre de la tête"
  Pra: "Charge axiale du colombage"
  Prb: "Effort dans l’entretoise"
  beta_rb: "Rigidité de l’entretoise"
  nb: "Rangs d’entretoises"
  _needed.F: "Effort, tel que publié"
  _needed.K: "Rigidité, telle que publiée"
  kh: "Facteur ajusté du trou"
  kb: "Facteur ajusté de déversement"
  kw: "Facteur de voilement de l’âme"
  web_factor.r: "Facteur post-voilement"
  Fv: "Contrainte de voilement en cisaillement"
  shear.q: "Réduction due au trou"
  s136_84.H: "Élancement libre de l’âme"
  s136_84.K: "Constante de plaque"
  Fp: "Contrainte de flambement réduite"
  Fa: "Contrainte de compression"
  Cn: "Résistance axiale nominale"
  centroid_shift.e: "Déplacement du centre de gravité"
  axial_capacity.C: "Charge axiale, par approximations"
  s136_84.a: "Longueur d’une travée"
  s136_84.n: "Rangs d’entretoises"
  Cey: "Charge d’Euler, axe faible"
  Cex: "Charge d’Euler, axe fort"
  Mb: "Moment amplifié dans la travée"
  reserve: "Réserve au flambement"
  mid_bay.My: "Moment dû au déplacement"
  twist: "Part du gauchissement"
  s136_84.X: "Part de l’axe faible et du gauchissement"
  warping.b: "Largeur moyenne de la semelle"
  T: "Taux de gauchissement, par unité d’aire"
  Tweb: "Le même, à l’âme"
  Tcorner: "Le même, au coin du raidisseur"
  Ttip: "Le même, au bout du raidisseur"
  lateral_buckling.Fcr: "Contrainte de déversement"
  lateral_buckling.Fb: "Contrainte de déversement réduite"
  F1: "Contrainte de flexion maximale"
  bay_gradient.k: "Rapport des moments d’extrémité"
  Moff: "Moment à une demi-travée du milieu"
  wind_utilisation.u: "Part de la flexion"
  at_row: "Sollicitation sur résistance, à un rang"
  L: "Longueur"
  H: "Hauteur du mur"
  results.span: "Portée"
  w: "Charge linéaire"
  p: "Pression"
  s: "Espacement"
  factor: "Coefficient de charge"
  limit: "Limite de flèche, en portée sur flèche"
  load.w: "Charge ainsi permise"
  length.L: "Longueur ainsi permise"
  _span_over_deflection.n: "Portée sur flèche"
  Lft: "La même, en pieds"
  per_foot_of_width.Bc: "Largeur utile d’une feuille"
  Xw: "Pour un pied de largeur"
  _resistance.e: "Bras de levier sur l’aile"
  _resistance.r: "Charge portée par pouce d’aile"
  gap: "Jeu"
  bstud: "Largeur de semelle du colombage"
  beff: "Longueur de lisse sollicitée"
  leg: "Longueur de l’aile"
  interval: "Distance entre les entretoises"
  W: "Charge, telle que publiée"
  wall_weight.W: "Poids des colombages du mur"
  wl: "Surcharge spécifiée permise"
  wf: "Charge linéaire pondérée"
  wL: "Surcharge linéaire"
  wT: "Charge linéaire totale"
  alpha_D: "Coefficient de la charge permanente"
  alpha_L: "Coefficient de la surcharge"
  pD: "Charge permanente"
  pL: "Surcharge"
  Rlap: "Les deux éléments ensemble"
  kM: "Coefficient de moment, tiré de l’analyse"
  kV: "Coefficient d’effort, tiré de l’analyse"
  kR: "Coefficient de réaction, tiré de l’analyse"
  kd: "Coefficient de flèche, tiré de l’analyse"
  kP: "Poids de l’écrasement dans l’interaction"
  cM: "Terme de flexion"
  cV: "Terme de cisaillement"
  cP: "Terme d’écrasement"
  cH: "Limite de l’interaction"
  o86_01.b: "Épaisseur du colombage"
  o86_01.d: "Profondeur du colombage"
  o86_01.L: "Longueur"
  o86_01.E: "Module d’élasticité"
  E05: "Module de flambement"
  fb: "Résistance en flexion"
  fc: "Résistance en compression"
  fv: "Résistance au cisaillement"
  ft: "Résistance à la traction"
  fcp: "Résistance d’appui"
  Kzc: "Coefficient de dimensions en compression"
  Kzb: "Coefficient de dimensions en flexion"
  Kzcp: "Coefficient de dimensions d’appui"
  KD: "Coefficient de durée de charge"
  KHb: "Coefficient de système en flexion"
  KHc: "Coefficient de système en compression"
  KB: "Coefficient de longueur d’appui"
  bearing_resistance.area: "Aire d’appui"
  EI: "Rigidité en flexion"
  PE: "Charge d’Euler"
  o86_01.Mr: "Résistance en flexion"
  o86_01.Pr: "Résistance axiale"
  o86_01.M: "Moment fléchissant"
  Vr: "Résistance au cisaillement"
  Tr: "Résistance à la traction"
  axial_resistance.F: "Résistance en compression modifiée"
  Qr: "Résistance d’appui"
  Qn: "La même, près du bord de la lisse"
  second_order: "Amplifié par la charge axiale"
  Delta: "Flèche"
  _loads.L: "Longueur"
  _loads.P: "Charge pondérée d’un colombage"
  _loads.w: "Vent sur un colombage"
  _loads.load: "Charge pondérée du mur"
  _loads.c: "Coefficient de vent"
  q: "Pression horaire du vent"
  Pw: "Charge axiale, vent dominant"
  Ps: "Charge axiale en service"
  Pf: "Charge axiale pondérée"
  ws: "Vent en service"
  aD: "Coefficient de la charge permanente"
  aS: "Coefficient de la neige"
  aW: "Coefficient du vent"
  cS: "Coefficient de la neige, vent dominant"
  Is: "Coefficient de la neige en service"
  tall_wall.p: "Pression du vent"
  tall_wall.L: "Longueur"
  tall_wall.H: "Hauteur du mur"
  tall_wall.s: "Espacement"
  tall_wall.w: "Vent sur un colombage"
  tall_wall.d: "Profondeur du colombage"
  tall_wall.a: "Portée du linteau"
  tall_wall.D: "Charge permanente d’un colombage"
  tall_wall.S: "Charge de neige d’un colombage"
  tall_wall.R: "Réaction"
  tall_wall.V: "Effort tranchant"
  tall_wall.M: "Moment fléchissant"
  tall_wall.P: "Charge"
  tall_wall.W: "Poids stabilisant"
  tall_wall.T: "Effort d’ancrage"
  tall_wall.F: "Effort dans la sablière"
  tall_wall.f: "Contrainte dans la sablière"
  tall_wall.Mr: "Moment stabilisant"
  tall_wall.weight: "Poids stabilisant du mur"
  tall_wall.inset: "Retrait des membrures"
  Ce: "Coefficient d’exposition"
  CpCg: "Coefficient de pression et de rafale extérieur"
  CpiCgi: "Coefficient de pression et de rafale intérieur"
  roof: "Charge permanente du toit"
  wall: "Charge permanente de la moitié du mur"
  snow: "Neige sur le toit"
  line: "Neige sur le mur"
  roof_kpa: "Poids du toit"
  wall_kpa: "Poids du mur"
  ground_snow_kpa: "Neige au sol"
  rain_kpa: "Pluie"
  spacing_m: "Espacement"
  tributary_m: "Largeur tributaire"
  wall_height_m: "Hauteur du mur"
  wall_shear_kn: "Cisaillement du mur"
  wall_length_m: "Longueur du mur"
  drag_length_m: "Longueur collectée"
  nail_rows: "Rangs de clous"
  lag_penetration_mm: "Pénétration d’un tire-fond"
  lag_withdrawal_n_mm: "Sa résistance à l’arrachement"
  Nr: "Résistance des attaches"
  Vf: "Effort tranchant pondéré"
  U: "Soulèvement sur le mur"
  Unet: "Le même, moins le poids du toit"
  Tf: "Soulèvement d’un colombage"
  pull: "Arrachement d’un tire-fond"
  v: "Cisaillement unitaire"
  Lw: "Longueur du segment"
  Mo: "Moment de renversement"
  Pc: "Effort de membrure"
  spacing: "Espacement maximal des boulons"
  nails: "Clous par rang"
  pf: "Pression pondérée"
  Mw: "Moment dû au vent"
  Br: "Largeur de la feuille"
  EIy: Rigidité en flexion latérale
  GJ: Rigidité en torsion
  ECw: Rigidité au gauchissement
  Ssheet: Rigidité en cisaillement de la tôle
  ktwist: Retenue en torsion
  wcr: Charge de déversement de la poutre
  Mcre: Moment de déversement élastique
  beta_m: Coefficient de gradient du moment
  Lm: Longueur sur laquelle le moment décroît
  kept: Part du moment qui y reste
  bo: Largeur plane de la semelle, nervures comprises
  bp: Sa plus large partie plane
  Isp: Inertie des nervures, pondérée par leur position
  As: Aire des nervures, pondérée par leur position
  gamma: Rigidité des nervures
  delta: Aire relative des nervures
  _of_ribbed.beta: Demi-longueur d’onde sur la largeur
  _of_ribbed.kd: Coefficient de voilement de la semelle nervurée
  kloc: Coefficient de voilement entre les nervures
  Rd: Coefficient pour les éléments voisins
  yg: Centre de gravité brut, depuis la face comprimée
  Rb: Part de la limite élastique
  _full_hard_share.w: Largeur plane de la semelle
  any_shape.F: Contrainte à la face la plus éloignée
  Ru: Part de la résistance retenue, selon les essais
  deck_spans.Bc: Largeur de la tôle
  nds_2018.b: Largeur
  nds_2018.d: Hauteur
  i_joist.d: Hauteur
  nds_2018.Fb: Valeur de calcul en flexion
  nds_2018.Fv: Valeur de calcul en cisaillement
  nds_2018.Fc: Compression parallèle au fil
  nds_2018.Fcp: Compression perpendiculaire au fil
  nds_2018.Epsi: Module d’élasticité
  nds_2018.Emin: Module pour la stabilité
  nds_2018.fc: Contrainte axiale, trouvée par itération
  nds_2018.n: Exposant de hauteur du fabricant
  nds_2018.c: Constante de flambement et d’écrasement
  nds_2018.ratio: Sollicitation sur résistance
  nds_2018.le: Longueur efficace
  nds_2018.lu: Longueur non supportée
  nds_2018.lb: Longueur d’appui
  nds_2018.side: Côté selon lequel la pièce flambe
  CD: Coefficient de durée de la charge
  CF: Coefficient de dimensions
  nds_2018.Cr: Coefficient de pièces répétitives
  CV: Coefficient de volume
  CL: Coefficient de stabilité de la poutre
  CP: Coefficient de stabilité du poteau
  Carea: Coefficient de surface d’appui
  RB: Élancement en flexion
  FbE: Contrainte de déversement
  FcE: Contrainte de flambement
  FcE1: Contrainte de flambement, axe fort
  FcE2: Contrainte de flambement, axe faible
  rE: Contrainte de flambement sur résistance
  Fbstar: Valeur en flexion, avant la stabilité
  Fcstar: Valeur en compression, avant la stabilité
  Fbadj: Valeur ajustée en flexion
  Fcadj: Valeur ajustée en compression
  Fb1: Valeur ajustée en flexion, axe fort
  Fb2: Valeur ajustée en flexion, axe faible
  Fflat: Valeur de calcul en flexion, à plat
  fb1: Contrainte de flexion due au vent
  e1: Excentricité sur hauteur
  e2: Excentricité sur largeur
  strong: Part de la flexion, axe fort
  weak: Part de la flexion, axe faible
  sway: Part de la charge de flambement, axe faible
  Mallow: Moment admissible
  Vallow: Cisaillement admissible
  Rallow: Charge d’appui admissible
  Pallow: Charge axiale admissible
  Mlbft: Moment
  Vlb: Cisaillement
  Eksi: Module d’élasticité
  shear_stiffness.width: Largeur
  shear_stiffness.depth: Hauteur
  shear_stiffness.K: Rigidité en cisaillement
  limits.K: Rigidité en cisaillement
  axial_loads.K: Rigidité en cisaillement
  limits.ks: Coefficient de la flèche de cisaillement
  limits.x: Longueur dont la charge va directement à l’appui
  limits.cs: Terme de cisaillement
  limits.cb: Terme de flexion
  limits.root: Racine de la cubique
  Rmaker: Valeur du fabricant
  duration: Coefficient de durée de la charge
  Radjusted: Valeur pour cette durée
  o86_19.b: Largeur
  o86_19.d: Hauteur
  o86_19.E: Module d’élasticité
  o86_19.L: Longueur
  o86_19.n: Exposant de hauteur du fabricant
  o86_19.Fb: Résistance en flexion, selon la durée et le système
  o86_19.Mr: Résistance pondérée en flexion
  o86_19.Pr: Résistance pondérée en compression
  o86_19.F: Résistance en compression, avec ses coefficients
  o86_19.Z: Volume
  o86_19.e: Excentricité
  o86_19.Mw: Moment pondéré dû au vent
  o86_19.ratio: Sollicitation sur résistance
  o86_19.Le: Longueur efficace
  o86_19.lu: Longueur non supportée
  o86_19.lb: Longueur d’appui
  o86_19.side: Côté selon lequel la pièce flambe
  o86_19.across: Côté selon lequel la pièce flambe
  o86_19.bent: Part de la flexion, à mi-hauteur
  o86_19.end: Part de la flexion, à l’extrémité chargée
  fflat: Résistance en flexion, à plat
  Kzbg: Coefficient de dimensions du lamellé-collé
  Kzt: Coefficient de dimensions en traction
  CB: Élancement en flexion
  CK: Élancement du déversement élastique
  KL: Coefficient de stabilité latérale
  Wr: Résistance en cisaillement à la charge totale
  Mkip: La même, dans les unités de la poutre
  Rkip: La même, dans les unités de la poutre
  Afloor: Constante A du plancher
  Bfloor: Constante B du plancher
  eA: Exponentielle de A
  Si: Portée à laquelle 1 kN fléchit une solive de 2 mm
  S184: La même, pour une solive de 38 × 184 mm
  K3: Coefficient pour une portée de 3 m
  Kfloor: Coefficient du plancher
  Sv: Portée permise par les vibrations
  Lv: La même, dans les unités de la poutre
  joist_spans.slope: Cosinus de la pente
  joist_spans.rise: Élévation sur 12
  pDn: Charge permanente, normale à la pente
  pLn: Surcharge, normale à la pente
  Lplan: Portée horizontale
  Rsupport: Réaction sous la charge du tableau
  Nneeded: Longueur d’appui requise
  service_companions.cS: Part de la neige, en service, si le vent domine
  service_companions.cW: Part du vent, en service, si la neige domine
  Lpair: Longueur pour la paire
  wlong: Charge linéaire de longue durée
  shortfall: Résistance d’essai sur résistance calculée, à la longueur d’appui de l’essai
  Rshort: Résistance disponible sur l’appui plus court
  Kf: Coefficient de poteau composé
  Cwide: Coefficient sur la résistance en flexion, pour la grande face
  CwideE: Coefficient sur le module, pour la grande face
  CPdeep: Coefficient de stabilité, dans le plan des plis
  CPwide: Coefficient de stabilité en travers des plis, comme pièce massive
  CPply: Coefficient de stabilité d’un pli
  Psolid: Résistance en travers des plis, comme pièce massive
  Pplies: Résistance des plis, pris séparément
  o86_01.lb: Longueur d’appui
  limits.V: Cisaillement ou réaction disponible
  slenderness: Élancement en compression
  Lcolumn: Longueur non retenue
  across: Côté dans le sens du flambement
  o86_19.area: Aire d’appui
  wind_moment.w: Charge linéaire
  wind_moment.L: Longueur
  studs.b: Épaisseur du colombage
  studs.d: Profondeur du colombage
  studs.e: Excentricité
  stud_choice.n: Portée sur flèche
  stud_choice.area: Aire d’appui
  tension_resistance.hole: Diamètre du trou de boulon
  Iw: Coefficient du vent en service
  Ltotal: Longueur des segments
  Ptotal: Avec l’effort dans la membrure
  Rkn: La même, en kN
  Mknm: Le même, en kN·m
  stud_choice.d: Profondeur du colombage

alone:
  perforated: "{what}, au droit d’un trou"
  height_strength: "Hauteur selon la résistance"
  height_sheathed: "Hauteur, avec revêtement"
  height_unsheathed: "Hauteur, sans revêtement"
  height_bridged: "Hauteur, avec entretoises"
  height_l360: "Hauteur à L/360"
  height_crippling: "Hauteur selon l’écrasement de l’âme"
  axial_alone: "Charge axiale, sans vent"
  load_strength: "Charge selon la résistance"
  load_l360: "Charge à L/360"
  load_gravity: "Charge de gravité"
  load_uplift: "Charge de soulèvement"
  load_deflection: "Charge à la limite de flèche"
  screw_shear: "Résistance d’une vis au cisaillement"
  screw_pull_out: "Résistance d’une vis à l’arrachement"
  screw_pull_over: "Résistance d’une vis au déboutonnage"
  brace_force: "Effort dans les entretoises"
  brace_stiffness: "Rigidité des entretoises"
  brace_rows: "Rangs d’entretoises"
  load_deflection_uplift: Soulèvement à la limite de flèche
  span_gravity: Portée sous gravité
  span_uplift: Portée en soulèvement

story:
  loads: "Le toit impose au mur une charge permanente de {roof_dead_kn_m}, et la moitié supérieure du mur ajoute {wall_dead_kn_m}. La neige sur le toit vaut {snow_kpa}, soit {snow_kn_m} sur le mur. Chaque colombage porte donc {stud_dead_kn} de charge permanente et {stud_snow_kn} de neige. La pression du vent est de {wind_kpa}."
  loads-principal: "{lead}, un colombage reçoit une charge axiale pondérée de {factored_axial_kn} et {factored_wind_kn_m} de vent. En service, il reçoit {service_axial_kn} et {service_wind_kn_m}."
  stud-short-term: "Sous une charge de courte durée comme le vent, le colombage résiste à {moment_resistance_kn_m} en flexion, {axial_resistance_kn} en compression, {shear_resistance_kn} en cisaillement et {tension_resistance_kn} en traction."
  stud-standard-term: "Sous la neige seule, il résiste à {moment_resistance_kn_m} en flexion et à {axial_resistance_kn} en compression, et la lisse qui le porte à {bearing_resistance_kn}."
  stud: "Sa charge d’Euler, qui amplifie les moments et les flèches, est de {euler_load_kn}."
  stud-no-wind: "Sans vent, la charge excentrée du toit donne un moment de {moment_kn_m}, amplifié à {amplified_moment_kn_m}. L’interaction avec la compression vaut {interaction}."
  stud-principal: "{lead}, le moment est de {moment_kn_m}, amplifié à {amplified_moment_kn_m}, et l’interaction vaut {interaction}. L’effort tranchant est de {shear_kn}. La flèche est de {deflection_mm}, amplifiée à {amplified_deflection_mm}."
  connection: "La succion sur le toit soulève le mur de {wind_uplift_kn_m}, soit {net_uplift_kn_m} une fois déduit le poids du toit. Cela fait {stud_uplift_kn} par colombage, dont les extrémités transmettent aussi le vent aux lisses. Les tire-fonds résistent à {lag_withdrawal_resistance_kn} à l’arrachement et à {lag_lateral_resistance_kn} latéralement. Le boulon résiste à {bolt_parallel_resistance_kn} dans le sens du fil et à {bolt_perpendicular_resistance_kn} en travers."
  shearwall: "Le poids propre du mur, {wall_weight_kn_m}, s’oppose au renversement. Sans le segment le plus court, les panneaux portent un cisaillement de {unit_shear_kn_m}. Un segment exige un ancrage si la dernière colonne ci-dessous est positive."
  all-segments: "Tous les segments : segment {segment}"
  long-segments: "Sans le plus court : segment {segment}"
  chord-segment: "Le renversement impose {chord_force_kn} à chaque membrure du segment {segment}."
  chord: "Une membrure de deux colombages résiste à {axial_resistance_kn} en compression et à {moment_resistance_kn_m} en flexion."
  chord-principal: "{lead}, elle reçoit {factored_axial_kn} et {factored_wind_kn_m} de vent. Le moment est de {moment_kn_m}, amplifié à {amplified_moment_kn_m}, et l’interaction vaut {interaction}. En service, {service_axial_kn} et {service_wind_kn_m} donnent une flèche de {deflection_mm}, amplifiée à {amplified_deflection_mm}."
  anchor: "Le vent sur la face du mur pousse la lisse de {face_load_kn_m}. Chaque boulon retient {washer_resistance_kn} au soulèvement, par l’appui de sa rondelle, {bolt_perpendicular_resistance_kn} en travers de la lisse et {bolt_parallel_resistance_kn} le long de celle-ci."
  anchor-load: "Pour {load}, les boulons peuvent être espacés de {bolt_spacing_m} au plus."
  for-uplift: "le soulèvement"
  for-face: "le vent sur la face"
  for-shear: "le cisaillement le long du mur"
  drag_strut: "La sablière transmet {force_kn} au-dessus de l’ouverture, sous une contrainte de {stress_mpa}. Chaque clou de son joint résiste à {nail_resistance_kn} : il faut donc {nails_per_row} clous par rang, à arrondir au nombre supérieur."
  lintel-header: "Le colombage à mi-portée impose au linteau un moment de {moment_kn_m} et un effort tranchant de {shear_kn}. Celui-ci résiste à {moment_resistance_kn_m} et à {shear_resistance_kn}, et à {bearing_resistance_kn} à chaque appui. Le soulèvement tire sur chaque extrémité avec {uplift_reaction_kn}."
  lintel: "Un clou dans le bois de bout du linteau résiste à {nail_resistance_kn}."
  lintel-plate: "La lisse au-dessus de l’ouverture reçoit le vent : {service_wind_kpa} ou {service_wind_kn} en service, et {factored_wind_kpa} ou {factored_wind_kn} une fois pondéré. Son moment est de {moment_kn_m} et son effort tranchant de {shear_kn}, pour des résistances de {moment_resistance_kn_m} et de {shear_resistance_kn}."
  posts-jack: "Chaque poteau nain porte {factored_axial_kn} et résiste à {axial_resistance_kn}."
  posts-principal: "{lead}, le moment du poteau principal est de {moment_kn_m}, amplifié à {amplified_moment_kn_m}, et son interaction vaut {interaction}."
  posts-king: "Au soulèvement, le poteau principal résiste à {tension_resistance_kn} en traction, et son interaction avec la flexion vaut {tension_interaction}. Son pied transmet {connection_lateral_kn} à la lisse, et il résiste à {shear_resistance_kn} en cisaillement."
  wind-leads: "Quand le vent domine"
  snow-leads: "Quand la neige domine"
  without-wind: "Sans vent"
  passes: "Avec {member}, toutes les vérifications de cette partie sont satisfaites."
  fails: "Avec {member}, cette partie ÉCHOUE. Choisir un élément ou un assemblage plus résistant."
  sketch: "Le mur : coupe sur un colombage, et segments de refend en élévation"
  roof: "Toit et neige"
  wind: "Vent"
  studs: "Colombages à {spacing}"

calculations:
  intro: "Pour chaque tableau, ce dossier détaille une valeur par état limite qui y gouverne. Les notes sont enregistrées pendant que le programme calcule ces valeurs."
  index: "Les notes de ce dossier"
  basis: "Bases du calcul"
  sheet: "Note"
  count: "Valeurs gouvernées"
  numbered: "Note {number}. {table}, {member} : {state}"

data-sheet:
  title: "Fiche technique"
  material: "Matériau"
  release: "Tiré de la version {release} de {title}"
  unreleased: "Tiré de {title}. VERSION NON PUBLIÉE : ces valeurs diffèrent de la version {release}."
  never-released: "Tiré de {title}, qui n’est PAS ENCORE PUBLIÉ."
  elongation: "Allongement"
  specification: Norme de l’acier
  coating: Revêtement métallique
  least-thickness: Épaisseur minimale
  design-yield: Limite d’élasticité de calcul
  project: Projet
  contractor: Entrepreneur
  architect: Architecte ou ingénieur
  date: Date

setting:
  standard: "Norme"
  method: "Méthode de calcul"
  load_code: "Code de charges"
  importance: "Catégorie de risque"
  kind: "Type de tableau"
  pressure: "Nature de la pression du vent"
  rounding: "Arrondi"
  decimals: "Décimales"
  feet_and_inches: "Pieds et pouces"
  tags: "Liste des tableaux du produit"
  tag: "Liste des produits du tableau"
  dead: "Coefficient de la charge permanente"
  live: "Coefficient de la surcharge"
  snow: "Coefficient de la neige"
  wind: "Coefficient du vent"
  wind_deflection: "Coefficient du vent pour la flèche"
  snow_deflection: "Coefficient de la neige pour la flèche"
  combinations: "Combinaisons de charges"
  with_snow: "Combinaisons de charges avec neige"
  resisting_dead: "Coefficient de la charge permanente stabilisante"
  specified_over_ultimate: "Rapport du vent spécifié au vent ultime"
  snow_is_ultimate: "Neige donnée à l’état ultime"
  storage_companion: "Majoration pour l’entreposage"
  torsion_corners: "Coins pour les propriétés de torsion"
  flange_stress: "Niveau de la contrainte de la semelle"
  lip_stress_gradient: "Gradient de contrainte des raidisseurs"
  small_holes: "Traitement des petits trous"
  cold_work: "Prise en compte de l’écrouissage"
  cold_work_gate: "Voilement qui exclut l’écrouissage"
  deflection_stress: "Contrainte pour la flèche"
  lateral_buckling_section: "Section pour le déversement"
  stud_crippling: "Cas d’écrasement d’âme d’un colombage"
  local_buckling: "Méthode pour le voilement local"
  elastic_buckling: "Méthode pour le flambement élastique"
  rotational_stiffness_kip: "Rigidité en rotation du revêtement"
  sheathing_prevents_distortion: "Tableaux sans flambement distorsionnel"
  slender_web_shear: "Coefficients du cisaillement d’une âme élancée"
  hole_cold_work: "Écrouissage au droit d’un trou"
  column_buckling: "Section pour le flambement du poteau"
  second_order: "Moment du second ordre"
  axial_bending: "Résistance en flexion sous charge axiale"
  fitted: "Constante ajustée"
  lengths: "Lecture des longueurs métriques"
  families: "Conventions d’une famille de produits"
  spacing: "Lecture des espacements métriques"
  wind_coefficient: "Coefficient de vent"
  service_axial_share: "Part de la charge axiale en service"
  size_exponent: "Exposant du coefficient de dimensions"
  plate_bearing: "Vérification de l’appui sur la lisse"
  reduce_for_deflection: "Vent réduit pour la flèche"
  unreduced_up_to_psf: "Vent minimal pour la flèche"
  bearing_in: "Longueur d’appui"
  seated_in_track: "Colombage logé dans la lisse"
  mark_crippling: "Marquage de l’écrasement de l’âme"
  sheathed: "Retenue par le revêtement"
  bridging_in: "Espacement des entretoises"
  screw_spacing_in: "Espacement des vis"
  punched: "Trous dans les linteaux"
  blank_beyond_limit: "Limite de flèche d’une case vide"
  mark_beyond_limit: "Limite de flèche d’une marque"
  blank_below_kips: "Plus petite charge imprimée"
  deflection_limit: "Limite de flèche"
  stop_below_psf: "Plus petite charge d’une portée"
  dot_above_psf: "Plus grande charge imprimée"
  moment_gradient: "Facteur de gradient de moment"
  slender_mark: "Marque d’une âme élancée"
  total_limit: "Limite de flèche sous la charge totale"
  nonstructural: "Emploi en cloison"
  pattern: "Chargement partiel des portées"
  interior_bearing_in: "Longueur d’appui intermédiaire"
  web_stiffeners: "Raidisseurs d’âme"
  lap_share: "Recouvrement, en part de la portée"
  laps_ft: "Recouvrements"
  overhang_ft: "Porte-à-faux"
  end_span_ratio: "Longueur relative des portées de rive"
  end_thickness_in: "Épaisseur dans les portées de rive"
  sheeting: "Type de couverture"
  insulation_in: "Épaisseur de l’isolant"
  tested_r: "Réduction au soulèvement, par essais"
  head_in: "Diamètre de la tête de vis"
  givens: "Une donnée du calcul du mur"
  designator: "Désignation"
  shape: "Forme"
  depth_in: "Profondeur"
  flange_in: "Largeur de la semelle"
  lip_in: "Longueur du raidisseur"
  thickness_in: "Épaisseur"
  radius_in: "Rayon de pliage"
  hole_in: "Hauteur du trou"
  hole_length_in: "Longueur du trou"
  fy_ksi: "Limite d’élasticité"
  fu_ksi: "Résistance à la traction"
  elongation_pct: "Allongement"
  lip_angle_deg: "Angle du raidisseur"
  bottom_flange_in: "Largeur de la semelle inférieure"
  cover_width_in: "Largeur utile"
  pair: "Jumelage"
  fastener_spacing_in: "Espacement des attaches"
  tested_shear_kips: "Résistance au cisaillement, par essais"
  tested_end_crippling_kips: "Résistance à l’écrasement d’extrémité, par essais"
  tested_interior_crippling_kips: "Résistance à l’écrasement intérieur, par essais"
  tested_bearing_in: "Longueur d’appui des essais"
  family: "Famille de produits"
  grade: "Classement"
  width_mm: "Épaisseur du colombage"
  depths_mm: "Profondeurs offertes"
  e_mpa: "Module d’élasticité"
  e05_mpa: "Module de flambement"
  fb_mpa: "Résistance en flexion"
  fc_mpa: "Résistance en compression"
  fv_mpa: "Résistance au cisaillement"
  fcp_mpa: "Résistance d’appui"
  ft_mpa: "Résistance à la traction"
  deflection_only: "Calcul par la flèche seule"
  tested_omega: "Coefficient de sécurité tiré des essais"
  tested_phi: "Coefficient de résistance tiré des essais"
  formerly: "Ancien nom"
  member_buckling: Déversement d’une poutre
  unloaded_share: Part de la charge sur une portée déchargée
  sheeting_shear_kips: Rigidité en cisaillement de la tôle
  tip_rise: Limite au soulèvement du bout d’un porte-à-faux
  outline_strength: Méthode pour les autres profils
  deck_inertia: Inertie du tablier
  distortional_gradient: Gradient en flambement distorsionnel
  pitch_in: Pas
  report: Source des valeurs
  weight_lb_ft: Poids
  ix_in4: Inertie
  ix_negative_in4: Inertie inversée
  mn_kip_in: Moment nominal
  mn_negative_kip_in: Moment nominal inversé
  vn_kips: Cisaillement nominal
  lu_in: Longueur non retenue
  bay_by_bay: Déversement par tronçons
  live_load: Type de surcharge
  rise: Élévation sur 12
  repetitive: Partage des charges
  vibration: Raidissement du plancher
  subfloor_mm: Support de revêtement
  eccentricity: Excentricité
  column: Poteau isolé
  on_plates: Appui sur des lisses
  width_in: Largeur
  fb_psi: Valeur de calcul en flexion
  fb_negative_psi: Valeur de calcul en flexion inversée
  fb_flat_psi: Valeur de calcul en flexion à plat
  fv_psi: Valeur de calcul en cisaillement
  fc_psi: Compression parallèle au fil
  fcp_psi: Compression perpendiculaire au fil
  e_psi: Module d’élasticité
  emin_psi: Module pour la stabilité
  e05_psi: Cinquième centile du module
  e_basis: Type de module
  size_factor: Coefficient de dimensions
  ei_1e6_lb_in2: Rigidité en flexion
  k_1e6_lb: Rigidité en cisaillement
  moment_lb_ft: Moment
  shear_lb: Cisaillement
  end_reaction_lb: Réaction d’extrémité
  interior_reaction_lb: Réaction intérieure
  end_bearing_in: Appui d’extrémité
  species: Essence
  commercial_grade: Classe de qualité
  plies: Plis
  is_bolted: Plis boulonnés
  emin_x_psi: Module pour la stabilité, selon l’axe fort
  limit: Limite de flèche
  units: Unités
  outline: Fichier du contour
  corners: Sommets du contour
  hemmed: Ourlets omis du contour
  carried: Imprimé seulement
  not_makers_data: Valeurs qui ne viennent pas du fabricant

choice:
  "true": "oui"
  "false": "non"
  none: "aucun"
  exact: "coins réels"
  square: "coins vifs"
  outer-fibre: "la fibre extrême"
  mid-thickness: "la mi-épaisseur"
  deducted: "déduits"
  ignored: "négligé"
  bending: "en flexion"
  local-and-distortional: "local et distorsionnel"
  local: "local seulement"
  06fy: "0,6 Fy"
  allowable-moment: "celle du moment admissible"
  punched: "perforée"
  unpunched: "non perforée"
  end-one-flange: "extrémité, une semelle"
  seated-in-track: "logé dans la lisse"
  effective-width: "largeurs efficaces"
  direct-strength: "résistance directe"
  closed-form: "formules fermées"
  finite-strip: "bandes finies"
  walls: "murs"
  headers: "linteaux"
  rational: "analyse rationnelle"
  ordinary: "ordinaires"
  shared: "commun"
  separate: "distinct"
  gross: "brute"
  net: "nette"
  amplified: "amplifié"
  bridged: "entre les entretoises"
  braced: "entièrement retenue"
  greater: "la plus grande lecture"
  whole-feet: "pieds entiers"
  inches: "pouces entiers"
  as-printed: "tel qu’imprimé"
  nearest: "au plus près"
  down: "vers le bas"
  specified: "spécifiée"
  factored: "pondérée"
  ultimate: "ultime"
  low: "faible"
  normal: "normal"
  high: "élevé"
  post-disaster: "protection civile"
  through-fastened: "vissée"
  standing-seam: "à joints debout"
  back-to-back: "dos à dos"
  boxed: "en caisson"
  floor: celle d’un plancher
  snow: neige
  roof: celle d’un toit
  strapping: lattes continues
  bridging: entretoises
  both: lattes continues et entretoises
  furring: plafond sur fourrures
  furring-bridging: entretoises et plafond sur fourrures
  topping: chape de béton
  effective-width-all-shapes: largeurs efficaces, pour tous les profilés
  direct-strength-channels-only: résistance directe pour les profilés en C simples, largeurs efficaces pour les autres
  as-the-publication: comme dans le reste de la publication
  segments: par tronçons
  whole-run: sur toute la longueur
  effective: efficace
  averaged: pondérée

notice:
  title: "Avis de révision : {title}"
  fell: "{brand} a révisé ces tableaux, et certaines valeurs permettent désormais moins que dans la version {release} (valeurs : {count}; produits : {products}). Cesser d’utiliser les anciennes valeurs, et vérifier tout calcul qui s’y appuyait."
  redrawn: "La forme d’un profilé a été révisée"
  nothing-fell: "Aucune valeur ne permet moins que dans la version {release} : les calculs faits avec celle-ci restent valables."
  tables: "Ce qui a baissé, et de combien"
  values: "Valeurs"
  products: "Produits"
  typical: "Baisse courante"
  most: "Plus forte baisse"
  lost: Retirées, vides ou marquées
  why: "Motifs"
  which: "Produits en baisse"
  only-marks: Retrait, case vide ou nouveau repère
  withdrawn: "Ne figurent plus aux tableaux : {names}."
  series: "{series} ({count})"
  basis: "Les tableaux révisés suivent : {basis}."
  by-series: Les produits sont groupés par série, avec le nombre de ceux qui ont baissé. Le pourcentage est la plus forte baisse de la série.
  unsure: Ces tableaux n’ont pas tous pu être comparés à la version {release}. Vérifiez tout calcul qui s’y appuie.
  check-conditions: Aucune capacité n’est inférieure à celle de la version {release}, mais des notes ou des propriétés ont changé. Vérifiez vos calculs en conséquence.
  only-withdrawn: '{brand} a retiré des produits depuis la version {release}. Vérifier tout calcul qui les utilise.'
  by-product: Changements, par produit
  which-others: Autres produits en baisse
  between: '{least} à {most}'
  clauses: '{tables}, en baisse. En cause : {rules}.'
  changed-places: 'Le texte ou les images ont changé aux endroits suivants, à relire : {places}.'
  of-revision.fell: '{brand} a révisé ces tableaux, et certaines valeurs permettent désormais moins que dans la révision {revision} (valeurs : {count}; produits : {products}). Cesser d’utiliser les anciennes valeurs, et vérifier tout calcul qui s’y appuyait.'
  of-revision.only-withdrawn: '{brand} a retiré des produits depuis la révision {revision}. Vérifier tout calcul qui les utilise.'
  of-revision.nothing-fell: 'Aucune valeur ne permet moins que dans la révision {revision} : les calculs faits avec celle-ci restent valables.'
  of-revision.unsure: Ces tableaux n’ont pas tous pu être comparés à la révision {revision}. Vérifiez tout calcul qui s’y appuie.
  of-revision.check-conditions: Aucune capacité n’est inférieure à celle de la révision {revision}, mais des notes ou des propriétés ont changé. Vérifiez vos calculs en conséquence.

preview:
  against: "Marquer ce qui a changé depuis"
  last-state: "la dernière modification"
  the-release: "la version #"
  count: "Valeurs modifiées : #. Cliquer sur un nombre pour voir son calcul."
  stale: "Ceci ne peut être produit. La page montre le dernier état valide."
  stopped: "L’aperçu est arrêté."
  warnings: "Avertissements : #"
  close: "Fermer"
  updating: Calcul en cours. Les valeurs affichées précèdent votre dernière modification.
  gone: Cette publication n’existe plus. La page montre son dernier état.
  publication: Publication
  removed: 'Valeurs retirées : #'
  key-unsafe: permet plus, ou a perdu un signe
  key-changed: autre changement
  key-earlier: valeur précédente
  key-fell: permet moins, par un écart d’au moins 10 %
wood:
  commentary.joist-spans: Les solives exigent un plancher fixé sur le dessus, des extrémités maintenues d’aplomb, et un appui plus long si la portée est marquée.
  commentary.joist-bridging: Les solives exigent un plancher fixé sur le dessus, des extrémités maintenues d’aplomb et un appui suffisant.
  commentary.wind-bridging: Les montants exigent un revêtement sur les deux faces, sauf mention contraire.
  commentary.bearing-bridging: Les montants porteurs exigent des extrémités d’équerre qui portent entièrement sur leurs lisses.
  commentary.unsheathed-bridging: Si un tableau ne compte sur aucun revêtement, les montants exigent des entremises ancrées à au plus {spacing}.
  note.which-way-up: Les valeurs « inversées » ont le dessous comprimé.
  note.axial: Charge sur une pièce. En présence de vent, c’est la moindre des charges admises avec et sans le vent.
  note.axial-blank: 'Case vide : il ne reste aucune capacité, le cisaillement est excessif, ou la longueur dépasse 50 fois le côté.'
  note.axial-blank-deflection: 'Case vide : il ne reste aucune capacité, la flèche sous le vent seul dépasse L/{limit}, le cisaillement est excessif, ou la longueur dépasse 50 fois le côté.'
  note.axial-sheathed: 'Avec revêtement : des panneaux cloués sur les deux faces, dont un structural, retiennent le montant selon son axe faible.'
  note.axial-unsheathed: 'Sans revêtement : seules des entremises ancrées retiennent la pièce, à au plus {bridging}.'
  brief.axial-unsheathed: entremises à {bridging}
  note.sheathed: Le revêtement doit retenir les deux rives.
  note.bridged: Ces hauteurs ne comptent sur aucun revêtement. Des entremises ancrées doivent retenir les deux rives à au plus {bridging}.
  note.joist-bracing: Portées simples, la rive supérieure étant retenue par le revêtement.
  brief.joist-bracing: rive supérieure retenue
  note.header-loads: Charge totale sur une pièce, poids propre compris, limitée par la résistance et L/{limit}. La charge porte sur sa rive supérieure.
  note.header-bracing: La rive supérieure doit être retenue sur toute sa longueur, et la pièce maintenue d’aplomb à ses appuis.
  note.top-braced: Le plancher doit être fixé à la rive supérieure et la retenir.
  brief.top-braced: rive supérieure retenue
  note.bottom-bridged: Les solives continues exigent des entremises à chaque appui intérieur, et une rive inférieure retenue à au plus {bridging}.
  brief.bottom-bridged: rive inférieure retenue à {bridging}
  note.bottom-sheathed: Un plafond doit aussi retenir la rive inférieure d’une solive continue.
  brief.bottom-sheathed: rive inférieure retenue
  note.stiffen-ends: '* À cette portée, un appui d’extrémité de {length} ne suffit pas. L’allonger, ou réduire la portée.'
  note.stiffen-inner: ¶ À cette portée, un appui intérieur de {length} ne suffit pas. L’allonger, ou réduire la portée.
  note.equal-spans: Les travées continues sont égales, d’une seule pièce, et mesurées entre les centres des appuis.
  note.continuous-height: Chaque hauteur est celle d’une travée, et la moindre que permettent les vérifications. Les travées continues sont égales, d’une pièce, et toutes sous le vent.
  check.crippling: Appui de {bearing}
  check.inner-crippling: Portée que permet un appui intérieur de {bearing}
  example.stiffeners: appui plus long requis
  example.needs-inner-stiffeners: appui plus long requis aux appuis intérieurs
  example.lightest-plain: la plus légère sur cet appui
  example.add-stiffeners: Allonger l’appui aux extrémités.
  example.inner-stiffeners: Allonger l’appui aux appuis intérieurs.
  finder.stiffeners: Appui plus long requis
  finder.unchecked: Vérifier la fixation aux extrémités
  finder.end-stiffeners: Allonger l’appui aux extrémités
  finder.inner-stiffeners: Allonger l’appui aux appuis intérieurs
  sheet.end-crippling: Appui d’extrémité
  sheet.inner-crippling: Appui intérieur
  sheet.free-flange: Rive libre près d’un appui
  sheet.over-a-support: Flexion sur un appui
  sheet.imperial: Les résistances sont calculées dans les unités de la norme, et la poutre en pouces et en kips. Le résultat est converti à la fin.
  quantity.flange: Largeur
  meaning.flange: Largeur réelle
  meaning.depth: Hauteur réelle
  symbol.flange: b
  symbol.depth: d
  given.flange_in: largeur {value}
  kind.header-loads: Charges sur les poutres et les linteaux
  group.effective: Une pièce
  note.solid-properties: Les moments et les cisaillements visent une seule pièce sous une charge de plancher, sa rive comprimée étant retenue. Ceux du lamellé-collé sont donnés avant son coefficient de longueur.
  group.unperforated: Section
  group.perforated: Une pièce
  finder.check.crippling: Appui aux extrémités
  finder.remedy.crippling: Allonger l’appui aux extrémités
  limit-state.end-bearing: l’appui aux extrémités
  limit-state.inner-bearing: les appuis intérieurs
  limit-state.bending-with-bearing: la flexion avec compression à l’appui
  limit-state.buckling-between-screws: le flambement entre les clous
  note.joist-supports: Les extrémités doivent être maintenues d’aplomb, sur un appui suffisant.
history:
  revision: Révision
  date: Date
  what: Changements
  current: La présente révision
  issued: Publiée
  changed: 'Valeurs modifiées : {changed}. Dont en baisse : {fell}.'
  first: Première publication consignée.
  revised: 'Produits révisés : {names}.'
  added: 'Nouveautés : {names}.'
  withdrawn: 'Retraits : {names}.'
  reworded: 'Texte ou images modifiés : {places}.'
  counts: 'Valeurs qui permettent moins : {less}. Valeurs qui permettent plus : {more}.'
  no-values: Aucune valeur n’a changé.
  partly: Une partie de la révision antérieure n’a pas pu être comparée.
  and-others: '{names}, entre autres ({count} de plus)'
document:
  number: Document {value}
  revision: Révision {value}
  date: '{value}'
  supersedes: Remplace {value}
  seal: Sceau de l’ingénieur
reported:
  review: Un ingénieur doit vérifier ces tableaux avant leur utilisation. Ils ne portent l’approbation d’aucun ingénieur.
approved:
  review: Approuvé par {names}.
  review-short: Approuvé par {names}
  note.reconstructed: La méthode est reconstituée à partir de tableaux imprimés, avec des constantes ajustées.
  commentary.importance: Le coefficient de risque sur le vent et la neige est de {factor}, et fait partie des coefficients ci-dessus. Ne pas l’appliquer de nouveau à une charge.
  unverified: ''
  note.unverified: ''
  note.checked-by-parts: ''
  commentary.text-not-seen: ''
  commentary.code-unverified: ''
  commentary.no-canadian-table: ''
  commentary.no-stud-table: ''
  commentary.idle: ''
unmarked:
  stiffen-ends: Les portées exigent un appui d’au moins {length} à chaque extrémité.
  stiffen-inner: Chaque appui intérieur doit mesurer au moins {length}.
  crippling-mark: Les hauteurs exigent un appui d’au moins {length} à chaque extrémité, contre l’écrasement de l’âme.
  deflection-mark: La flèche sous le vent ne dépasse pas L/{limit}.
trade:
  symbol.allowable.mrx: Ma
  symbol.allowable.mrx_perforated: Ma
  symbol.allowable.mrx_negative: Ma−
  symbol.allowable.mrx_perforated_negative: Ma−
site:
  current: Révision en vigueur
  earlier: Révisions antérieures
  superseded: Remplacée
  see-current: Cette révision est remplacée. Voir la révision en vigueur.
  released: Version {name}, {date}
  release: Version {name}
  pdf: L’ouvrage (PDF)
  html: Édition web
  xlsx: Classeur
  notice-pdf: Avis de révision (PDF)
  notice-html: Avis de révision
  data-sheets: Fiches techniques
  no-files: Aucun fichier n’a été conservé avec cette version.
  nothing: Rien n’a encore été publié.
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
  reprinted: Tirage antérieur
  stamp-reprinted: Réimprimé
  earlier-printing: Ceci est un tirage antérieur de la révision en vigueur, aux mêmes valeurs. Voir le dernier tirage.
signing:
  title: 'Vérification avant approbation : {title}'
  standing: 'Approbations valides pour l’ouvrage dans son état actuel : {count} sur {needed} requises.'
  clauses: Articles non vérifiés
  conventions: Choix moins prudents
  warnings: Avertissements
  sheets: Notes de calcul
  used-in: Tableaux
  in-table: '{count} au tableau {table}'
  no-clause: Aucun tableau n’utilise d’article marqué non vérifié.
  every-cell: Cela vaut pour chaque valeur calculée.
  choice: Choix
  what-it-gains: Gain
  gain: '{count} valeurs sur {tried} sont plus favorables.'
  by: Typiquement {typical} %, et au plus {most} %.
  else-blank: '{count} seraient vides.'
  supplied: '{count} valeurs, tirées de {file}'
  no-warning: Aucun.
  reworded: 'Textes modifiés : {places}.'
  see-report: Le rapport des changements les donne tous.
  what-to-decide: L’approbation porte sur tout ce qu’énumère la partie 1. Les parties 2 à 6 présentent les points à trancher, et les parties 7 à 9 servent à la vérification. Une fois approuvé, l’ouvrage ne mentionne plus les réserves de la partie 3. Il conserve toutes les conditions.
  covers: Portée de la vérification
  changes-since: Changements depuis la révision que détiennent les clients
  checks: États limites, vérifiés ou non
  given-values: Valeurs données
  settings: Tous les paramètres
  totals: 'Tableaux : {tables}. Éléments : {members}. Valeurs calculées : {calculated}. Valeurs fournies : {supplied}. Cases vides : {blanks}.'
  from-file: '{title} (fourni, tiré de {file})'
  in-no-table: 'Inscrits à la liste, mais absents des tableaux : {names}'
  contents.pages: 'Pages de texte : {titles}.'
  contents.details: 'Détails : {titles}.'
  contents.examples: 'Exemples de calcul : {titles}.'
  contents.sheets: 'Notes de calcul de l’ouvrage : {titles}.'
  contents.curves: 'Courbes de flambement : {titles}.'
  head.table: Tableau
  head.title: Titre
  head.members: Éléments
  head.member: Élément
  head.values: Valeurs
  head.blanks: Cases vides
  head.names: Noms
  head.cells: Cases
  head.sort: Type d’élément
  head.checked: Vérifié
  head.left: Laissé au concepteur
  head.does-not-apply: Sans objet
  head.governs: Valeurs qu’il détermine
  head.enters: Valeurs où il intervient
  head.chosen: Choisis
  head.defaults: Laissés par défaut
  head.field: Donnée qui varie
  head.held-by: Valeurs, avec leurs éléments ou leur nombre
  against: 'Base de la comparaison : {old}.'
  designs-stand: Les calculs qui en sont tirés restent valables.
  other-products: 'Autres produits modifiés : {count}. Ceux qui permettent davantage : {more}. Ceux qui permettent moins : {less}.'
  governs-or-enters: Un article détermine une valeur s’il donne la résistance qui la limite. Il intervient dans chaque valeur qu’il détermine, et dans toute autre qui varie avec ses résultats. Sinon, il sert à une vérification qui ne limite aucune valeur. Toutes les valeurs ont été comptées, mais une dimension choisie ou un appui requis ne l’est à coup sûr que sous l’article qui le détermine.
  all-unverified: Aucun article de cette édition n’est vérifié; toute résistance calculée repose donc sur un article non vérifié. Un article détermine une valeur s’il donne la résistance qui la limite.
  checks-counted: Le nombre entre parenthèses est celui des valeurs visées par l’énoncé.
  how.limits: '{states} ({count}).'
  how.by-a-mark: 'Par une marque en cas d’échec : {states} ({count}).'
  how.no-value: Aucune valeur du fabricant pour {states} ({count}).
  how.no-method: '{states} ({count}).'
  how.not-here: 'Hors de ce tableau : {states} ({count}).'
  since: '{states}, car {why} ({count}).'
  no-account: 'Ces tableaux donnent des propriétés, des résistances isolées ou des valeurs fournies, sans qualifier d’élément pour un usage : {tables}.'
  each-choice: Chaque paramètre modifié a été remis tour à tour à sa valeur par défaut. Chaque option de tableau laissée par défaut a reçu ses autres réponses, si elle en a peu. Les choix ci-dessous permettent davantage que l’autre réponse. La partie 8 donne tous les paramètres.
  instead-of: '{name} : {value}, plutôt que {instead}'
  else-marked: '{count} sur {tried} porteraient une marque.'
  of-a-sample: Ces chiffres proviennent d’un échantillon.
  nothing-gained: Aucun choix ne permet davantage dans les cases essayées.
  untried: Le tableau {table} n’a pas pu être calculé avec l’autre réponse. {choice}.
  whole-book: Tous
  importance-factor: Coefficient de risque
  load.dead: '{factor} permanente'
  load.live: '{factor} surcharge'
  load.snow: '{factor} neige'
  load.wind: '{factor} vent'
  fitted.hole_bending: flexion au droit d’un trou
  fitted.hole_shear: cisaillement, selon la hauteur du trou
  fitted.hole_shear_slope: pente du cisaillement au droit d’un trou
  fitted.lateral_bending: déversement
  fitted.three_row_share: moment avec trois rangs d’entretoises
  every-field: Voici les valeurs qui servent au calcul de chaque élément, qu’elles viennent de sa liste ou soient prises par défaut. Une valeur absente n’a pas été donnée.
  steel-taken: Pour l’acier, on prend E = {e}, G = {g} et un coefficient de Poisson de {poisson}.
  density-taken: Le bois dont le poids n’est pas donné est compté à {density} lb/pi³.
  exponent-taken: Sans exposant donné pour le coefficient de dimensions, le bois composite de plus de 12 po de hauteur prend {exponent}.
  all-of-them: Pour tous
  held-by: '{value} ({who})'
  sort.C: Profilés d’acier en C
  sort.track: Lisses d’acier
  sort.Z: Profilés d’acier en Z
  sort.U: Profilés d’acier en U
  sort.hat: Profilés d’acier en oméga
  sort.angle: Cornières d’acier
  sort.outline: Profilés d’acier à contour dessiné
  sort.certified: Acier à valeurs certifiées
  sort.visual: Bois classé visuellement
  sort.msr: Bois classé mécaniquement
  sort.engineered: Bois de charpente composite
  sort.glulam: Bois lamellé-collé
  sort.i-joist: Solives en I
  sort.built-up: en plis assemblés
  sort.sheet: en tôle
  sort.back-to-back: jumelés dos à dos
  sort.boxed: jumelés en caisson
  sort.tested: à résistances tirées d’essais
  choice-of.interior_bearing_in.none: celle des extrémités
  choice-of.end_thickness_in.none: celle des autres portées
  choice-of.service_axial_share.none: selon le code de charges
  choice-of.distortional_gradient.none: selon la méthode
  choice-of.units.imperial: impériales
  choice-of.units.metric: métriques
  choice-of.e_basis.apparent: apparent
  choice-of.e_basis.true: réel (le cisaillement s’ajoute)
  choice-of.commercial_grade.select: Select Structural
  choice-of.commercial_grade.no1: nº 1
  choice-of.commercial_grade.no2: nº 2
  choice-of.commercial_grade.no3: nº 3
  choice-of.commercial_grade.stud: Stud
  choice-of.commercial_grade.construction: Construction
  choice-of.commercial_grade.standard: Standard
  choice-of.commercial_grade.utility: Utility
  choice-of.commercial_grade.mel: MEL
typed:
  read-as: 'Lu comme #'
  missing: Donnez un nombre.
  unreadable: Ceci ne se lit pas comme un nombre.
  ambiguous: 'Ceci peut vouloir dire #. Écrivez l’un des deux.'
  or: ou
  fraction: Mettez une espace avant la fraction, comme dans 3 5/8.
  two-numbers: Pour des pieds et des pouces, écrivez 14′ 6″.
  unit: Ce n’est pas une unité de ce champ.
  positive: Donnez un nombre supérieur à zéro.
limit-states: '{most} et {last}'
limit-state:
  compression: la compression
  compression-with-bending: la compression avec flexion
  buckling-between-screws: le flambement sur deux fois l’espacement des vis
  bending: la flexion
  lateral-buckling: le déversement
  torsion: la torsion
  shear: le cisaillement
  bending-with-shear: la flexion avec cisaillement
  end-bearing: l’écrasement de l’âme aux extrémités
  inner-bearing: l’écrasement de l’âme aux appuis intérieurs
  bending-with-bearing: la flexion avec écrasement de l’âme
  seating: l’assise des extrémités
  deflection: la flèche
  total-deflection: la flèche sous la charge totale
  long-term-deflection: la flèche à long terme
  vibration: les vibrations
  end-fastening: la fixation des extrémités
  holding-down: les fixations au soulèvement
moot:
  one-span: il n’y a qu’une travée
  held: l’élément est retenu latéralement
  of-the-shape: la section n’y est pas sujette
  not-in-the-standard: la norme n’en prévoit pas pour cet élément
  stiffened: des raidisseurs reprennent les réactions
  fastened: les fixations reprennent les réactions
  no-such-load: cette charge est absente
  not-a-floor: il ne s’agit pas d’un plancher
  not-sheathed: il n’y a pas de revêtement
per-cent: '{size} %'
since:
  revision: la révision {name}
  release: la version {name}
product:
  changed: '{name} : {causes} depuis {since}.'
  added: '{name} : nouveau depuis {since}.'
  withdrawn: '{name} : retiré depuis {since}.'
  renamed: nouveau nom de {name}
  revised: révisé
  steel: acier
  from-to: '{setting} de {old} à {new}'
  other-causes: autres changements ({count})
  sentence: '{words}.'
  and: '{others} et {last}'
  by: de {size}
  by-up-to: jusqu’à {size}
  fell: baisse {by} pour {topic}
  rose: hausse {by} pour {topic}
  needs-more: 'exigence accrue, ce qui permet moins : hausse {by} pour {topic}'
  needs-less: 'exigence réduite, ce qui permet plus : baisse {by} pour {topic}'
  likewise: '{by} pour {topic}'
  restricted: Des valeurs sont retirées ou assorties d’une nouvelle restriction pour {topics}.
  eased: Des cases vides ou des repères ont disparu, ce qui permet plus, pour {topics}.
  extended: De nouvelles valeurs s’ajoutent pour {topics}.
  other: Des valeurs autres que des capacités ont changé pour {topics}.
  table: les valeurs de « {title} »
  quoted: « {text} »
  text: '{what} : {new}, au lieu de {old}.'
  other-texts: 'Autres entrées modifiées : {count}.'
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
standard:
  heading: Effets du changement de norme
  table: '{table} : {movers}.'
  clause: '{state} ({number})'
  less: '{rule} permet moins (valeurs : {count})'
  more: '{rule} permet plus (valeurs : {count})'
  up-to: '{words}, jusqu’à {size}'
  untraced: l’ensemble du calcul
  unchecked: 'La norme a changé, mais ces tableaux sont fournis et non calculés; ils ont été reconduits sans vérification selon la nouvelle norme : {tables}.'
  unchecked-products: 'La norme a changé, mais ces produits conservent des valeurs d’essai ou certifiées, reconduites sans vérification selon la nouvelle norme : {names}.'
record:
  imported: La version {release} ne contient que des valeurs transcrites d’un imprimé. Ses autres valeurs, ses en-têtes, ses notes, ses pages et ses images n’ont pas pu être comparés.
  partial: La version {release} a conservé ses valeurs, ses titres et ses notes. Son commentaire, ses pages, ses images ainsi que les formulations et les gabarits de l’éditeur n’ont pas pu être comparés.
  languages: La version {release} est rédigée dans d’autres langues; ses textes n’ont donc pas pu être comparés.
  reworded: 'Endroits où une nouvelle version de Loadbook formule autrement les mêmes données : {count}.'
  reworded-place: Les notes et les en-têtes courants, qui ont été reformulés
  carried-supplied: '{table} : ces produits ont changé, mais pas les valeurs fournies à leur sujet : {names}.'
  carried-withdrawn: '{table} : ces produits ne figurent plus dans la liste, mais les valeurs fournies à leur sujet demeurent : {names}.'
  carried-tested: 'Ces produits ont changé, mais pas leurs valeurs d’essai ou certifiées : {names}.'
  still-holds: 'Les valeurs demeurent valables : {reason}'
  page: La page « {title} »
