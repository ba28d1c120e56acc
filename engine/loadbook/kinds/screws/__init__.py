"""What one screw holds, between two sheets of a member's steel."""
