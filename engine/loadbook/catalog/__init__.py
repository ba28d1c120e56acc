"""Reading and validating what the user keeps: members, settings and supplied tables."""
