"""Calculation sheets: a summary, then the recorded working in numbered parts."""
