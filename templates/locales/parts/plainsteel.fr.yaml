choice:
  effective-width-all-shapes: largeurs efficaces, pour tous les profilés
  direct-strength-channels-only: résistance directe pour les profilés en C simples, largeurs efficaces pour les autres
  as-the-publication: comme dans le reste de la publication
