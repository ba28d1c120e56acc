finder:
  intro: Les unités, les fractions, les pieds et les pouces sont acceptés. Entre deux cas d’un tableau, c’est le plus sévère qui est lu.
  use-title: Usage de l’élément
  any-table: Celui qui convient à la demande
  table: Tableau {number}
  more: Autres données
  conditions-of: 'Conditions (#)'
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
  not-checked: 'Non vérifié : #'
  each-check: Ouvrez un élément pour voir chacune de ses vérifications.
  other-tables: 'D’autres éléments conviennent aux conditions d’un autre tableau :'
  ruled-out: 'Éléments que leur tableau admet et qu’une autre vérification écarte : #'
  not-in-table: Aucun tableau ne répond à cette question pour cet élément.
  longer-bearing: Exige un appui plus long
  end-bearing: 'Réaction aux extrémités, sur un appui de #'
  ends-pass: 'vaut pour le cas de la cellule : pour cette demande, un appui de # suffit aux extrémités'
  allowed: Permis
  calculated: Calculé; absent des tableaux
  size: Section (mm)
  use:
    wall: Un mur ou un poteau
    tall-wall: Un mur haut
    floor: Un plancher
    header: Un linteau ou une poutre
    ceiling: Un plafond
    roof: Un toit, ou des lisses de bardage
    deck: Un platelage ou un bardage
  field:
    height_ft: Hauteur
    span_ft: Portée
    spacing_in: Espacement
    spans: Travées continues
    bridging_rows: Rangs d’entretoises
    dead_psf: Charge permanente
    live_psf: Surcharge
    snow_psf: Neige
    wind_psf: Vent spécifié
    hourly_wind_psf: Pression horaire du vent q
    dead_kips: Charge permanente axiale
    live_kips: Surcharge axiale
    snow_kips: Charge de neige axiale
    dead_plf: Charge permanente sur le mur
    snow_plf: Neige sur le mur
    limit: Flèche limite, L/
    total_limit: Limite sous charge totale, L/
    depth_in: Seulement cette profondeur
    unsheathed: Sans revêtement
    storage: La surcharge est de l’entreposage
    down_wind_psf: Vent vers le bas, s’il diffère du soulèvement
    deflection_wind_psf: Vent pour la flèche, s’il diffère
    axial_kips: Ou une charge axiale pondérée, avec le plein vent
    factored_plf: Ou une charge pondérée, à parts égales permanente et de neige
    bearing_in: Longueur d’appui
  field-of-header:
    spacing_in: Largeur tributaire
  field-of-roof:
    wind_psf: Soulèvement spécifié dû au vent
  field-of-deck:
    wind_psf: Soulèvement spécifié dû au vent
  field-of-tall-wall:
    height_ft: Longueur du colombage
check:
  span-in-uplift: Portée permise en soulèvement
  stud-depth: Colombage le moins profond
note:
  left-no-value: 'Le fabricant ne donne aucune valeur pour ce qui suit, que le concepteur doit donc vérifier : {states}.'
