"""The worked design of a tall wall, as tables: a kind for each of its parts."""
