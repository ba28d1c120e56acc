"""Elastic buckling of a section. Nothing here knows a strength curve or a safety factor."""
