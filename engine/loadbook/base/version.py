"""The version that releases record."""

__version__ = "1.3.0"
