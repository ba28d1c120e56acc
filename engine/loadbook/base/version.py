"""The version that releases record."""

__version__ = "1.1.0"
