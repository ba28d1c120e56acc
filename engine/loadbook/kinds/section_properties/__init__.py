"""Dimensions, section properties and resistances: a row for each member."""
