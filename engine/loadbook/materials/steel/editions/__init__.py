"""A package for each edition of the steel standards."""
