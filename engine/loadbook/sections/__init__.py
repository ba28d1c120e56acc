"""Geometry to gross and torsional properties. Nothing here knows a design standard."""
