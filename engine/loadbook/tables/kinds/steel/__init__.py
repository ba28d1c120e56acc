"""Kinds of table that only cold-formed steel has."""
