"""The stages that the Snakefile runs, and what runs the Snakefile."""
