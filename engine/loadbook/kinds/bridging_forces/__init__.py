"""What a row of bridging must hold, for each stud that carries its full axial load."""
