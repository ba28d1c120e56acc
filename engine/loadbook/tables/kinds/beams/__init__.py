"""Kinds of table for a member that spans, whatever it is made of."""
