"""What runs a build: `loadbook build` starts Snakemake, whose rules start the jobs."""
