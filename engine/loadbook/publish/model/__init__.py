"""The document model, and what is needed to make and measure one: words, layouts, templates and fonts."""
