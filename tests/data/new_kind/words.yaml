symbols:
  _bundle_weight.bundle: "W_b"
  _bundle_weight.cut: "L_c ft"
  _bundle_weight.pieces: "n_p -"
en:
  kind: {bundle-weights: Bundle weights}
  quantity: {bundle_weight: Weight of a bundle}
  dimension: {cut_ft: Cut length}
  setting: {pieces: Pieces in a bundle}
  note: {bundle: "A bundle has {pieces} pieces."}
  step:
    _bundle_weight.bundle: Weight of the whole bundle
    _bundle_weight.cut: Length of a piece
    _bundle_weight.pieces: Number of pieces
fr:
  kind: {bundle-weights: Poids des paquets}
  quantity: {bundle_weight: Poids d’un paquet}
  dimension: {cut_ft: Longueur de coupe}
  setting: {pieces: Pièces par paquet}
  note: {bundle: "Un paquet compte {pieces} pièces."}
  step:
    _bundle_weight.bundle: Poids du paquet entier
    _bundle_weight.cut: Longueur d’une pièce
    _bundle_weight.pieces: Nombre de pièces
