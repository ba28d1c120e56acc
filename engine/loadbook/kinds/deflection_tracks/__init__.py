"""The wall height that the leg of a deflection track can hold against the wind, after SSMA's notes."""
