"""`loadbook build`: run the workflow, show its progress, and say plainly how it ended."""

import json
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from filelock import Timeout

from loadbook.base.errors import BuildError, Fault, InputError
from loadbook.project.paths import Paths
from loadbook.publish.print.pango import NO_PDF
from loadbook.workflow import handover, outputs, stamps
from loadbook.workflow.build.processes import BUILD_PROCESS, end_snakemake, leaving_in_order
from loadbook.workflow.build.snakefile import LOCK_HELD, SUMMARIES
from loadbook.workflow.digests import inputs_sum, sums_now
from loadbook.workflow.jobs import helpers
from loadbook.workflow.messages import FAILURE, PROGRESS, WORKING, untagged

MOST_WARNINGS_SHOWN = 8
_FAILED = "The build failed. Files in output/ may be from an earlier build."
# Snakemake's flags that build nothing. -n may stand among other letters that take no value, as in -np.
_ONLY_LOOKING = re.compile(
    r"-[pFfkqrt]*[nSDlhv][pFfkqrtn]*|--(dry-?run|dag|d3dag|(rule|file)graph|(detailed-)?summary|lint|list[\w-]*|l[cip]"
    r"|unlock|help|version|print-compilation)(=.*)?"
)


@dataclass(frozen=True)
class Request:
    root: Path
    publications: list[str]
    formats: list[str]
    cores: int
    against: str = ""
    extras: list[str] = field(default_factory=list)
    snakemake_arguments: list[str] = field(default_factory=list)

    @property
    def paths(self) -> list[Paths]:
        return [Paths(self.root, name) for name in self.publications]

    @property
    def only_looks(self) -> bool:
        return any(map(_ONLY_LOOKING.fullmatch, self.snakemake_arguments))


@dataclass
class _Run:
    status: int = 0
    jobs: int = 0
    failures: dict[str, list[str]] = field(default_factory=dict)
    chatter: list[str] = field(default_factory=list)


@contextmanager
def holding(root: Path) -> Iterator[None]:
    lock = outputs.project_lock(root)
    try:
        lock.acquire(timeout=0)
    except Timeout:
        print(
            "Another build or release is running in this project. Waiting for it to end.", file=sys.stderr, flush=True
        )
        lock.acquire()
    try:
        yield
    finally:
        lock.release()


def _command(request: Request) -> list[str]:
    values = {"publications": request.publications, "formats": request.formats, "against": [request.against]}
    config = {key: f"{','.join(names)}," for key, names in values.items()}
    config |= {key: str(int(name in request.extras)) for name, key in outputs.EXTRAS.items()}
    launch = [sys.executable, "-P", "-m", "loadbook.workflow.build.snakemake_process"]
    return [*launch, str(request.cores), json.dumps(config), *request.snakemake_arguments]


def _looks_current(request: Request) -> bool:
    def is_current(paths: Paths) -> bool:
        now = {"inputs": inputs_sum(paths)}
        if not stamps.was_made_from(paths, paths.output / "cells.csv", now):  # the usual case, and the quickest told
            return False
        now = sums_now(paths, request.against)
        wanted = outputs.targets(paths, request.formats, request.extras)
        return all(path.exists() and stamps.was_made_from(paths, path, now) for path in wanted)

    return all(map(is_current, request.paths))


def _snakemake(request: Request) -> _Run:
    run, environment = _Run(), os.environ | {LOCK_HELD: "1", BUILD_PROCESS: str(os.getpid()), "PYTHONUTF8": "1"}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # or every job would compile the engine afresh
    # Holding the project's lock proves that no other build runs, so any lock of Snakemake's is a dead one's.
    shutil.rmtree(request.root / ".snakemake" / "locks", ignore_errors=True)
    with leaving_in_order(), ExitStack() as stack:
        # Snakemake's own arguments may send the jobs to other machines.
        if sys.platform == "linux" and not request.snakemake_arguments and not _looks_current(request):
            environment |= stack.enter_context(helpers.started(request.root, environment, "pdf" in request.formats))
        process = subprocess.Popen(
            _command(request), cwd=request.root, env=environment, stdin=subprocess.DEVNULL, stderr=subprocess.PIPE,
            stdout=None if request.snakemake_arguments else subprocess.DEVNULL, encoding="utf-8", errors="replace",
        )  # fmt: skip
        stack.enter_context(process)
        assert process.stderr is not None
        try:
            for line in map(str.rstrip, process.stderr):
                _hear(run, line, bool(request.snakemake_arguments))
        except BaseException:
            end_snakemake(process.pid)
            raise
    run.status = process.returncode
    return run


def _hear(run: _Run, line: str, shows_everything: bool) -> None:
    tag, text = untagged(line) or ("", line)
    if tag == PROGRESS:
        run.jobs += 1
        print(f"  {text}", flush=True)
    elif tag == WORKING:
        print(f"  {text}", file=sys.stderr, flush=True)
    elif tag:
        run.failures.setdefault(tag.removeprefix(FAILURE).strip(), []).append(text)
    elif shows_everything:
        print(line, file=sys.stderr, flush=True)
    else:
        run.chatter.append(line)


def _raise_failure(request: Request, run: _Run) -> None:
    from loadbook.workflow.checking import all_of, check_publication

    all_of(*(partial(check_publication, paths, request.against) for paths in request.paths))
    for paths in request.paths:
        with suppress(OSError):
            outputs.begin(paths)
    if "input" in run.failures:
        raise InputError(map(Fault, run.failures["input"]))
    told = [line for lines in run.failures.values() for line in dict.fromkeys(lines)]
    errors = [line for line in run.chatter if "Error" in line or "Errno" in line]
    raise BuildError("\n".join([*(told or errors[-5:] or run.chatter[-20:]), _FAILED]))


def _outside_cause(request: Request, run: _Run) -> str:
    """A refusal by the system that names no working file. Building afresh would not mend it."""
    refusals = (re.search(r"\[(?:Errno|WinError) \d+\] (.*?): '(.*)'", line) for line in run.chatter)
    for refusal in filter(None, refusals):
        path = request.root / refusal[2]
        if not any(path.is_relative_to(request.root / folder) for folder in (".snakemake", "output")):
            cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home())
            is_home = cache.is_relative_to(path) or path.is_relative_to(cache)
            advice = " It keeps a cache in the home folder: set HOME, or XDG_CACHE_HOME, to one that can be written."
            return f"Snakemake cannot use {path}: {refusal[1]}.{advice if is_home else ''}"
    return ""


def _run_to_the_end(request: Request) -> _Run:
    run = _snakemake(request)
    is_unexplained = run.status and not run.failures and not request.snakemake_arguments
    if is_unexplained and (cause := _outside_cause(request, run)):
        raise BuildError(cause)
    if "damaged" in run.failures or is_unexplained:
        # Snakemake's own records may be the damaged part, so they go too.
        print("  The working files are damaged or incomplete. Building afresh.", flush=True)
        for folder in (request.root / ".snakemake", *(paths.work for paths in request.paths)):
            shutil.rmtree(folder, ignore_errors=True)
        run = _snakemake(request)
    if run.status:
        _raise_failure(request, run)
    return run


@contextmanager
def _marked_as_unfinished(request: Request) -> Iterator[None]:
    """From the start, so that a kill leaves the mark. Bad input is refused before any output is touched."""
    unmarked = [paths for paths in request.paths if not (paths.output / outputs.UNFINISHED).exists()]
    before = {paths.publication: outputs.written(paths) for paths in unmarked}
    for paths in unmarked:
        if before[paths.publication]:
            outputs.begin(paths)
    try:
        yield
    except InputError:
        for paths in unmarked:
            if outputs.written(paths) == before[paths.publication]:
                (paths.output / outputs.UNFINISHED).unlink(missing_ok=True)
        raise


def build(request: Request) -> dict[str, dict[str, int]]:
    """Returns, by publication, what a gate goes by."""
    with holding(request.root), outputs.telling_what_is_kept(request.paths):
        if request.only_looks:
            if _snakemake(request).status:
                raise BuildError("Snakemake failed.")
            return {}
        for paths in request.paths:
            outputs.prepare(paths, outputs.targets(paths, request.formats, request.extras))
        try:
            return _build(request)
        except BuildError as error:
            if not str(error).startswith(NO_PDF):
                raise
            formats = [each for each in request.formats if each != "pdf"] or ["csv"]
            _build(
                replace(request, formats=formats, extras=[e for e in request.extras if e not in outputs.NEEDING_PANGO])
            )
            raise BuildError(str(error).replace(_FAILED, "The other formats were built.")) from None


def _build(request: Request) -> dict[str, dict[str, int]]:
    with _marked_as_unfinished(request):
        run = _run_to_the_end(request)
    return {paths.publication: _close(request, paths, run) for paths in request.paths}


def _close(request: Request, paths: Paths, run: _Run) -> dict[str, int]:
    wanted = outputs.targets(paths, request.formats, request.extras)
    # From the sources themselves: Snakemake's own arguments may have kept it from looking at them.
    now = sums_now(paths, request.against)
    if missing := [path.name for path in wanted if not stamps.is_current(paths, path, now)]:
        raise BuildError(f"Snakemake ended without bringing {', '.join(missing)} up to date for {paths.publication}.")
    if not all(stamps.is_current(paths, paths.work / name, now) for name in SUMMARIES):
        raise BuildError(f"Snakemake ended without comparing {paths.publication} as it now stands with the release.")
    summary = handover.get(paths, "changes.json")
    warnings = handover.get(paths, "warnings.json")
    removed = outputs.finish(paths, wanted)
    for warning in (*warnings[:MOST_WARNINGS_SHOWN], *summary["warnings"]):
        print(f"warning: {warning}", file=sys.stderr)
    if len(warnings) > MOST_WARNINGS_SHOWN:
        print(f"warning: ... and {len(warnings) - MOST_WARNINGS_SHOWN} more. See: loadbook check", file=sys.stderr)
    print("Wrote:" if run.jobs or request.snakemake_arguments else "Nothing to be done. Up to date:")
    print("".join(f"  {path.relative_to(request.root).as_posix()}{'/' * path.is_dir()}\n" for path in wanted), end="")
    if removed:
        print(f"Removed, as out of date: {', '.join(path.name for path in removed)}")
    print(f"{paths.publication}: {summary['line']}", flush=True)
    if summary["standing"]:
        print(f"{paths.publication}: {summary['standing']}", flush=True)
    return dict(summary["verdict"])
