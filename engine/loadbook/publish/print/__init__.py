"""The print edition, as PDF."""
