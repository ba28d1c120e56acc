"""Loadbook."""
