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
state:
  long-term deflection: flèche sous la charge de longue durée
clause:
  long-term: flèche sous la charge de longue durée
check:
  long-term-deflection: Charge de longue durée permise par la flèche
sheet:
  long-term-deflection: Flèche sous la charge de longue durée
  moot: 'Sans objet : {states}.'
  moot-because: '{states}, car {why}'
step:
  wlong: Charge linéaire de longue durée
  shortfall: Résistance d’essai sur résistance calculée, à la longueur d’appui de l’essai
  Rshort: Résistance disponible sur l’appui plus court
reason:
  bearing too short: l’appui est plus court que celui pour lequel le fabricant donne une résistance
  a sheet among members: c’est une tôle, et ce tableau vise des éléments espacés
  too slender with a free edge: la pièce est trop élancée pour que sa rive inférieure soit libre près d’un appui intérieur
note:
  checked: 'Les vérifications couvrent, le cas échéant, {states}.'
  checked-for: 'Les vérifications couvrent aussi {states} : {names}.'
  checked-by-a-mark: 'Sans limiter la valeur, un signe indique tout dépassement pour {states}.'
  checked-by-a-mark-for: 'Un signe indique tout dépassement pour {states} : {names}.'
  left-no-value-for: 'Le fabricant ne donne aucune valeur pour {states}. Cette vérification n’est pas faite, et revient au concepteur : {names}.'
  left-no-method: 'Vérifications non faites, laissées au concepteur : {states}.'
  left-no-method-for: 'Le concepteur doit vérifier {states} : {names}.'
  left-not-here: 'Vérifications non faites ici, à faire à part : {states}.'
  left-not-here-for: 'Vérifier à part {states} : {names}.'
  left-by-this-value: 'Cette valeur ne couvre pas {states}. Lire les autres valeurs du tableau et ses notes.'
  given-end-bearing: 'La résistance du fabricant à un appui d’extrémité exige au moins {length} d’appui : {names}.'
  given-inner-bearing: 'La résistance du fabricant à un appui intérieur exige au moins {length} d’appui : {names}.'
  on-end-bearing: Sous les charges de gravité, chaque extrémité exige au moins {length} d’appui, et l’élément doit être fixé à ses appuis.
  on-inner-bearing: Sous les charges de gravité, chaque appui intérieur doit mesurer au moins {length}.
  cleats: Des raidisseurs ou des échantignolles doivent reprendre chaque réaction.
  limiting-height: Chaque hauteur est la moindre que permettent les vérifications, en portée simple.
  least-height: Retenir la moindre des hauteurs applicables. Elles valent pour une portée simple.
  continuous-height: Chaque hauteur est celle d’une travée, la moindre que permettent les vérifications. Les travées continues sont égales, toutes exposées au vent, sans joint ni trou d’âme à un appui intérieur.
  no-axial-load: Les montants ne portent aucune charge axiale.
  axial: Charge centrée d’un colombage, avec le vent.
  axial-blank: 'Case vide : aucune capacité restante, extrémités insuffisantes sous le vent ou L/r supérieur à 200.'
  axial-blank-deflection: 'Case vide : aucune capacité restante, flèche supérieure à L/{limit}, extrémités insuffisantes sous le vent ou L/r supérieur à 200.'
  joist-rows: La résistance est la charge totale, à comparer à la charge pondérée. L/360 est la charge spécifiée qui cause cette flèche.
  joist-line: La charge totale est celle que permet la résistance, à comparer à la combinaison déterminante. La surcharge est spécifiée et aussi limitée par L/{limit}.
  joist-bracing: Portées simples, la semelle supérieure étant retenue par le plancher.
  joist-supports: Prévoir des raidisseurs d’âme aux appuis, à moins qu’une vérification ne montre que l’âme peut s’en passer.
  header-loads: Charge totale de deux éléments assemblés dos à dos, limitée par la résistance et L/{limit}.
  header-pairs: Charge totale sur deux éléments, limitée par la résistance et L/{limit}. Ils sont assemblés dos à dos, sauf s’ils sont marqués [].
  header-bracing: Le linteau doit être contreventé.
  header-stiffeners: Le linteau doit être muni de raidisseurs d’âme aux appuis.
  no-torsion: La charge doit passer par le centre de cisaillement, ou le plafond doit empêcher la solive de tourner (H4).
  top-braced: Le plancher doit être fixé à la semelle supérieure et la retenir.
  standing-seam: 'Une toiture à joints debout n’est pas prise en compte : seuls les appuis et les entretoises retiennent l’élément.'
  joist-spans: Chaque portée est la moindre que permettent les vérifications, sous les charges spécifiées. L’en-tête donne la limite sous la surcharge; sous la charge totale, elle est de L/{limit}.
  joist-spans-live: Chaque portée est la moindre que permettent les vérifications, sous les charges spécifiées. L’en-tête donne la limite sous la surcharge.
  equal-spans: Les travées continues sont égales, et mesurées d’axe en axe des appuis.
  i-joist: 'Les valeurs de calcul sont celles du fabricant. La flèche inclut le cisaillement, sans apport du revêtement : {names}.'
  deflection-only: '{name} : flèche seulement, aucune résistance n’étant fournie.'
brief:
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
  no-torsion: retenu en torsion
commentary:
  left-to-the-designer: 'Certaines vérifications sont laissées au concepteur, comme l’indiquent les notes de chaque tableau : {states}.'
  beyond: Les assemblages et le feu sortent du cadre de ces tableaux. Le concepteur doit en tenir compte.
  beyond-columns: Les charges axiales excentrées, les assemblages et le feu sortent du cadre de ces tableaux. Le concepteur doit en tenir compte.
  beyond-wood: Les entailles et les trous, les assemblages, le soulèvement et le feu sortent du cadre de ces tableaux. Le concepteur doit en tenir compte.
wood:
  limit-state.end-bearing: l’appui aux extrémités
  limit-state.inner-bearing: les appuis intérieurs
  limit-state.bending-with-bearing: la flexion avec compression à l’appui
  limit-state.buckling-between-screws: le flambement entre les clous
  note.axial-blank: 'Case vide : il ne reste aucune capacité, le cisaillement est excessif, ou la longueur dépasse 50 fois le côté.'
  note.joist-bracing: Portées simples, la rive supérieure étant retenue par le revêtement.
  note.joist-supports: Les extrémités doivent être maintenues d’aplomb, sur un appui suffisant.
  note.header-loads: Charge totale sur une pièce, poids propre compris, limitée par la résistance et L/{limit}. La charge porte sur sa rive supérieure.
  note.top-braced: Le plancher doit être fixé à la rive supérieure et la retenir.
  brief.top-braced: rive supérieure retenue
  note.continuous-height: Chaque hauteur est celle d’une travée, et la moindre que permettent les vérifications. Les travées continues sont égales, d’une pièce, et toutes sous le vent.
