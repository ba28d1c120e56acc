"""What a cell is, and what a kind of table must provide."""
