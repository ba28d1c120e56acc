"""Wood tall walls: the shallowest stud that passes, and its deflection ratio."""
