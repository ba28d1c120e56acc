"""Resistances and load cases to cells: a module for each kind of table, and the checks."""
