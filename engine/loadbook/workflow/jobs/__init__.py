"""What does a stage: each rule runs `python -m loadbook.workflow.jobs STAGE PUBLICATION`."""

# Where a job is to run. cmd will not stay in a folder on a network share, and starts the job in another.
PROJECT_FOLDER = "LOADBOOK_PROJECT_FOLDER"
