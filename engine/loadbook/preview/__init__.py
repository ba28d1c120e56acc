"""`loadbook serve`: a live preview in the browser. It reads the project, and writes nothing."""
