# loadbook build -- --profile slurm    (needs snakemake-executor-plugin-slurm, and a shared file system)
# Each rule states its own threads, memory and run time. Add your account and partition below.
# On a cluster with no accounting database, also pass --slurm-status-command squeue.
executor: slurm
jobs: 40
latency-wait: 60
default-resources:
  mem_mb: 1000
  runtime: 10
  # slurm_account: NAME
  # slurm_partition: NAME
