"""How often an unsheathed flange must be braced."""
