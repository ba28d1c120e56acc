"""Ceiling joists, whose compression flange has no sheathing."""
