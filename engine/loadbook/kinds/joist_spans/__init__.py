"""How far a floor joist may span under given dead and live loads."""
