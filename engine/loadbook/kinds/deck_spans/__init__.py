"""The greatest span of a deck or a panel, under a given load."""
