"""What does a stage: each rule runs `python -m loadbook.workflow.jobs STAGE PUBLICATION`."""
