setting:
  limit: Limite de flèche
