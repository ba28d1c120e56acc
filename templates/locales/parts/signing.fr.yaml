step:
  slenderness: Élancement en compression
  Lcolumn: Longueur non retenue
  across: Côté dans le sens du flambement
unit:
  1e6 lb: 10⁶ lb
setting:
  units: Unités
  outline: Fichier du contour
  corners: Sommets du contour
  hemmed: Ourlets omis du contour
  carried: Imprimé seulement
  not_makers_data: Valeurs qui ne viennent pas du fabricant
signing:
  what-to-decide: >-
    L’approbation porte sur tout ce qu’énumère la partie 1. Les parties 2 à 6 présentent les points à trancher, et les parties 7 à 9
    servent à la vérification. Une fois approuvé, l’ouvrage ne mentionne plus les réserves de la partie 3. Il conserve toutes les conditions.
  covers: Portée de la vérification
  changes-since: Changements depuis la révision que détiennent les clients
  checks: États limites, vérifiés ou non
  given-values: Valeurs données
  settings: Tous les paramètres
  totals: "Tableaux : {tables}. Éléments : {members}. Valeurs calculées : {calculated}. Valeurs fournies : {supplied}. Cases vides : {blanks}."
  from-file: "{title} (fourni, tiré de {file})"
  in-no-table: "Inscrits à la liste, mais absents des tableaux : {names}"
  contents:
    pages: "Pages de texte : {titles}."
    details: "Détails : {titles}."
    examples: "Exemples de calcul : {titles}."
    sheets: "Notes de calcul de l’ouvrage : {titles}."
    curves: "Courbes de flambement : {titles}."
  head:
    table: Tableau
    title: Titre
    members: Éléments
    member: Élément
    values: Valeurs
    blanks: Cases vides
    names: Noms
    cells: Cases
    sort: Type d’élément
    checked: Vérifié
    left: Laissé au concepteur
    does-not-apply: Sans objet
    governs: Valeurs qu’il détermine
    enters: Valeurs où il intervient
    chosen: Choisis
    defaults: Laissés par défaut
    field: Donnée qui varie
    held-by: Valeurs, avec leurs éléments ou leur nombre
  against: "Base de la comparaison : {old}."
  designs-stand: Les calculs qui en sont tirés restent valables.
  other-products: "Autres produits modifiés : {count}. Ceux qui permettent davantage : {more}. Ceux qui permettent moins : {less}."
  governs-or-enters: >-
    Un article détermine une valeur s’il donne la résistance qui la limite. Il intervient dans chaque valeur qu’il détermine, et dans
    toute autre qui varie avec ses résultats. Sinon, il sert à une vérification qui ne limite aucune valeur. Toutes les valeurs ont été comptées,
    mais une dimension choisie ou un appui requis ne l’est à coup sûr que sous l’article qui le détermine.
  all-unverified: >-
    Aucun article de cette édition n’est vérifié; toute résistance calculée repose donc sur un article non vérifié. Un article détermine
    une valeur s’il donne la résistance qui la limite.
  checks-counted: Le nombre entre parenthèses est celui des valeurs visées par l’énoncé.
  how:
    limits: "{states} ({count})."
    by-a-mark: "Par une marque en cas d’échec : {states} ({count})."
    no-value: "Aucune valeur du fabricant pour {states} ({count})."
    no-method: "{states} ({count})."
    not-here: "Hors de ce tableau : {states} ({count})."
  since: "{states}, car {why} ({count})."
  no-account: "Ces tableaux donnent des propriétés, des résistances isolées ou des valeurs fournies, sans qualifier d’élément pour un usage : {tables}."
  each-choice: >-
    Chaque paramètre modifié a été remis tour à tour à sa valeur par défaut. Chaque option de tableau laissée par défaut a reçu ses
    autres réponses, si elle en a peu. Les choix ci-dessous permettent davantage que l’autre réponse. La partie 8 donne tous les paramètres.
  instead-of: "{name} : {value}, plutôt que {instead}"
  else-marked: "{count} sur {tried} porteraient une marque."
  of-a-sample: Ces chiffres proviennent d’un échantillon.
  nothing-gained: Aucun choix ne permet davantage dans les cases essayées.
  untried: "Le tableau {table} n’a pas pu être calculé avec l’autre réponse. {choice}."
  whole-book: Tous
  importance-factor: Coefficient de risque
  load: {dead: "{factor} permanente", live: "{factor} surcharge", snow: "{factor} neige", wind: "{factor} vent"}
  fitted:
    hole_bending: flexion au droit d’un trou
    hole_shear: cisaillement, selon la hauteur du trou
    hole_shear_slope: pente du cisaillement au droit d’un trou
    lateral_bending: déversement
    three_row_share: moment avec trois rangs d’entretoises
  every-field: Voici les valeurs qui servent au calcul de chaque élément, qu’elles viennent de sa liste ou soient prises par défaut. Une valeur absente n’a pas été donnée.
  steel-taken: Pour l’acier, on prend E = {e}, G = {g} et un coefficient de Poisson de {poisson}.
  density-taken: Le bois dont le poids n’est pas donné est compté à {density} lb/pi³.
  exponent-taken: Sans exposant donné pour le coefficient de dimensions, le bois composite de plus de 12 po de hauteur prend {exponent}.
  all-of-them: Pour tous
  held-by: "{value} ({who})"
  sort:
    C: Profilés d’acier en C
    track: Lisses d’acier
    Z: Profilés d’acier en Z
    U: Profilés d’acier en U
    hat: Profilés d’acier en oméga
    angle: Cornières d’acier
    outline: Profilés d’acier à contour dessiné
    certified: Acier à valeurs certifiées
    visual: Bois classé visuellement
    msr: Bois classé mécaniquement
    engineered: Bois de charpente composite
    glulam: Bois lamellé-collé
    i-joist: Solives en I
    built-up: en plis assemblés
    sheet: en tôle
    back-to-back: jumelés dos à dos
    boxed: jumelés en caisson
    tested: à résistances tirées d’essais
  choice-of:
    interior_bearing_in: {none: celle des extrémités}
    end_thickness_in: {none: celle des autres portées}
    service_axial_share: {none: selon le code de charges}
    distortional_gradient: {none: selon la méthode}
    units: {imperial: impériales, metric: métriques}
    e_basis: {apparent: apparent, "true": réel (le cisaillement s’ajoute)}
    commercial_grade:
      {select: Select Structural, no1: "nº 1", no2: "nº 2", no3: "nº 3", stud: Stud, construction: Construction, standard: Standard, utility: Utility, mel: MEL}
choice:
  segments: par tronçons
  whole-run: sur toute la longueur
  effective: efficace
  averaged: pondérée
