"""Putting a demand to the tables. Each kind of table says how it answers one."""
