"""The weight of a bundle of members: a small kind of table, to show all that a new one needs."""
