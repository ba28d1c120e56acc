"""A package for each edition of the wood standards."""
