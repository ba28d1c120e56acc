"""A project on disk, read and validated as a whole."""
