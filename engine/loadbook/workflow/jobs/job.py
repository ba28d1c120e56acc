"""Run one stage for one publication, and say how it went."""

import argparse
import gc
import shutil
import traceback
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from loadbook.base.files import plain_name
from loadbook.base.progress import told_to
from loadbook.buckling.memory import kept_in
from loadbook.project.paths import Paths
from loadbook.workflow import stamps
from loadbook.workflow.digests import calculating_code
from loadbook.workflow.jobs.stages import STAGES, Job
from loadbook.workflow.messages import FAILURE, PROGRESS, WORKING, describe, tagged
from loadbook.workflow.outputs import PUBLISHING, begin, stage_lock


def _buckling_folder(paths: Paths) -> Path:
    """The folder of finite strip results. Those of other versions of the engine are removed."""
    folder = paths.work / "buckling" / calculating_code()[:16]
    for other in folder.parent.glob("*"):
        if other != folder:
            shutil.rmtree(other, ignore_errors=True)
    return folder


def run_job(words: Sequence[str], tell: Callable[[str], object]) -> tuple[int, str]:
    """The exit status and the message. `tell` hears how far long work has got."""
    parser = argparse.ArgumentParser()
    parser.add_argument("stage", choices=STAGES)
    parser.add_argument("publication")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--against", default="")
    parser.add_argument("--formats", default="")
    parser.add_argument("--log", type=Path)
    parser.add_argument("--inputs", type=Path, nargs="*", default=[])
    parser.add_argument("--outputs", type=Path, nargs="*", default=[])
    given = parser.parse_args(words)
    # A job makes millions of small tuples and ends. Looking among them for cycles would only cost time.
    gc.set_threshold(200_000, 50, 100)
    paths, status = Paths(Path(), plain_name(given.publication, "publication")), 0
    try:
        progress = told_to(lambda line: tell(tagged(WORKING, f"{paths.publication}: {line}")))
        with stage_lock(paths, given.stage), kept_in(_buckling_folder(paths)), progress:
            if given.stage in PUBLISHING:
                begin(paths)
            job = Job(paths, given.threads, given.against, tuple(given.formats.split(",")))
            made_from = stamps.sources_of(paths, given.inputs)
            remark = STAGES[given.stage](job)
            for path in given.outputs:
                stamps.stamp(paths, path, made_from)
            message = tagged(PROGRESS, f"{paths.publication}: {given.stage}: {remark}")
    except Exception as error:
        kind, text = describe(error) or ("bug", traceback.format_exc())
        message, status = tagged(f"{FAILURE} {kind}", text), 1
    with suppress(OSError):
        if given.log:
            given.log.write_text(message, encoding="utf-8")
    return status, message
