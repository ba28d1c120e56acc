"""Kinds of table that only wood has."""
