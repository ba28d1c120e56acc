"""Cells to a document model, and one writer for each format. No engineering."""
