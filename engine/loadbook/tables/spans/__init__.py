"""Resistances set against the actions of a beam, for any kind of table that has a span."""
