"""Lumber, composite lumber, glulam and I-joists."""
