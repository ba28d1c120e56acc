"""Continuous beams under uniform load. It knows no material, and no standard."""
