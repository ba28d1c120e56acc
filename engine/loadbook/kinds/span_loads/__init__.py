"""The uniform load on a purlin, a girt or a deck, over simple, continuous and lapped spans."""
