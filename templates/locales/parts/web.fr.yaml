web:
  choose-member: 'Choisissez parmi les éléments dont le nom ressemble à « # ».'
  no-member-named: 'Aucun élément ne s’appelle « # ».'
