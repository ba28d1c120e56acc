"""How tall a wind-bearing stud may be."""
