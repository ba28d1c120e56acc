"""Start Snakemake as soon as it can be, and leave without Python's tidying up. The arguments: CORES CONFIG [OWN...]."""

import gc
import json
import os
import sys
from pathlib import Path

from loadbook.base.resources import SHIPPED

SNAKEFILE = SHIPPED / "Snakefile"


def _imported() -> None:
    """Collecting garbage during the imports, or among what they made, would only cost time."""
    gc.freeze()
    gc.enable()


def _locally(cores: int, config: dict[str, str]) -> int:
    """Through the API, since the command line first loads every plugin to learn its flags."""
    from snakemake.api import SnakemakeApi
    from snakemake.scheduling.greedy import SchedulerSettings
    from snakemake.settings import types as settings

    _imported()
    with SnakemakeApi(settings.OutputSettings()) as api:
        try:
            workflow = api.workflow(
                settings.ResourceSettings(cores=cores), settings.ConfigSettings(config=config), snakefile=SNAKEFILE
            )
            workflow.dag(settings.DAGSettings(force_incomplete=True)).execute_workflow(
                execution_settings=settings.ExecutionSettings(standalone=True),
                scheduling_settings=settings.SchedulingSettings(scheduler="greedy"),
                scheduler_settings=SchedulerSettings(),
            )
        except Exception as error:
            api.print_exception(error)
            return 1
    return 0


def _with_own_arguments(cores: int, config: dict[str, str], own: list[str]) -> int:
    from snakemake.cli import main

    _imported()
    for at, word in enumerate(own[1:], 1):  # a shipped profile may be named alone
        if own[at - 1] == "--profile" and not Path(word).exists() and (SHIPPED / "profiles" / word).is_dir():
            own[at] = str(SHIPPED / "profiles" / word)
    brings_its_own_cores = any(word.split("=")[0] in ("--profile", "--executor", "-e") for word in own)
    sys.argv[1:] = [
        "--snakefile", str(SNAKEFILE), "--rerun-incomplete", "--scheduler", "greedy",
        "--config", *(f"{key}={value}" for key, value in config.items()),
        "--local-cores" if brings_its_own_cores else "--cores", str(cores), *own,
    ]  # fmt: skip
    try:
        main()
    except SystemExit as leaving:
        return 1 if leaving.code else 0
    return 0


if __name__ == "__main__":
    gc.disable()
    cores, config, own = int(sys.argv[1]), json.loads(sys.argv[2]), sys.argv[3:]
    status = _with_own_arguments(cores, config, own) if own else _locally(cores, config)
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)
