"""Uniform gravity loads on joists."""
