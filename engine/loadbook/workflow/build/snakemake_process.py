"""Start Snakemake as soon as it can be, and leave without Python's tidying up. The arguments: CORES CONFIG [OWN...]."""

import gc
import json
import os
import sys
from pathlib import Path

from loadbook.base.resources import SHIPPED
from loadbook.workflow.build.processes import end_with_the_build

# Its lock is left off: `loadbook build` holds the project's, and Snakemake's fails in a folder named with braces.
SNAKEFILE = SHIPPED / "Snakefile"


def _imported() -> None:
    """Collecting garbage during the imports, or among what they made, would only cost time."""
    gc.freeze()
    gc.enable()


def _locally(cores: int, config: dict[str, str]) -> int:
    """Run Snakemake through its API, which skips the command line's loading of every plugin."""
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
                execution_settings=settings.ExecutionSettings(standalone=True, lock=False),
                scheduling_settings=settings.SchedulingSettings(scheduler="greedy"),
                scheduler_settings=SchedulerSettings(),
            )
        except Exception as error:
            api.print_exception(error)
            return 1
    return 0


def _with_own_arguments(cores: int, config: dict[str, str], own: list[str]) -> int:
    from snakemake.cli import args_to_api, parse_args
    from snakemake.exceptions import print_exception

    from loadbook.workflow.messages import FAILURE, tagged

    _imported()
    for at, word in enumerate(own[1:], 1):  # a shipped profile may be named alone
        if own[at - 1] == "--profile" and not Path(word).exists() and (SHIPPED / "profiles" / word).is_dir():
            own[at] = str(SHIPPED / "profiles" / word)
    brings_its_own_cores = any(word.split("=")[0] in ("--profile", "--executor", "-e") for word in own)
    sys.argv[1:] = [
        "--snakefile", str(SNAKEFILE), "--rerun-incomplete", "--scheduler", "greedy", "--nolock",
        "--local-cores" if brings_its_own_cores else "--cores", str(cores), *own,
    ]  # fmt: skip
    try:
        parser, given = parse_args(None)
        # Snakemake keeps only the last --config, so ours joins the user's after parsing.
        if clashing := [entry for entry in given.config or () if entry.partition("=")[0].strip() in config]:
            print(
                tagged(f"{FAILURE} input", f"--config {clashing[0]}: loadbook build sets this. Use its own flag."),
                file=sys.stderr,
            )
            return 1
        given.config = [*(given.config or ()), *(f"{key}={value}" for key, value in config.items())]
        return 0 if args_to_api(given, parser) else 1
    except SystemExit as leaving:
        return 1 if leaving.code else 0
    except Exception as error:
        print_exception(error)
        return 1


if __name__ == "__main__":
    gc.disable()
    end_with_the_build()
    cores, config, own = int(sys.argv[1]), json.loads(sys.argv[2]), sys.argv[3:]
    status = _with_own_arguments(cores, config, own) if own else _locally(cores, config)
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)
