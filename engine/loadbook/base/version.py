"""The version that releases record."""

__version__ = "1.2.0"
