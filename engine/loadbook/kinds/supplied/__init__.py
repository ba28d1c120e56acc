"""Tables that are tested or listed, not computed. Their cells are marked as supplied."""
