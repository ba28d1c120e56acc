"""Clauses that several cold-formed steel editions have in common. Kips, inches and ksi."""
