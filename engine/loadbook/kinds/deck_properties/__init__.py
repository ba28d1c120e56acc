"""The properties of a deck or a cladding panel, for a unit of the width that it covers."""
