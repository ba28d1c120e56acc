"""The Snakemake workflow.

`build` runs a build, and `jobs` does its stages. The modules here are what both need, and the other commands that
work on a project's files.
"""
