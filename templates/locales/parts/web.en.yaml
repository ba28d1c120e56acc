web:
  choose-member: 'Choose among the members whose names are like “#”.'
  no-member-named: 'No member is named “#”.'
