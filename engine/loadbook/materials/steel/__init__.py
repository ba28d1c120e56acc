"""Cold-formed steel."""
