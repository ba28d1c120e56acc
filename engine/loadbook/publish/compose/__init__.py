"""From cells and settings to the document model."""
