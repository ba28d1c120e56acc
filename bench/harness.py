"""Projects to measure, and the timing of their builds."""

import csv
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import psutil

from loadbook.base.resources import SHIPPED


def run(*command: str, folder: Path) -> float:
    """Seconds on the clock."""
    start = time.perf_counter()
    subprocess.run([sys.executable, "-m", *command], cwd=folder, capture_output=True, check=True)
    return time.perf_counter() - start


def seconds_and_megabytes(*command: str, folder: Path) -> tuple[float, float]:
    """The processor time and the greatest memory of one process."""
    with subprocess.Popen([sys.executable, "-m", *command], cwd=folder, stdout=subprocess.DEVNULL) as process:
        _, status, used = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"{' '.join(command)} failed")
    return used.ru_utime + used.ru_stime, used.ru_maxrss / 1024


def build(folder: Path, *more: str) -> float:
    return run("loadbook", "build", "--cores", "2", *more, folder=folder)


def cold_build(folder: Path, *more: str) -> float:
    for name in ("output", ".snakemake"):
        shutil.rmtree(folder / name, ignore_errors=True)
    return build(folder, *more)


def largest_job(folder: Path, *more: str) -> str:
    """In MB, with its workers. Given an argument for Snakemake, jobs do their own work, and so can be told apart."""
    most = 0
    with ThreadPoolExecutor(1) as pool:
        building = pool.submit(cold_build, folder, *more, "--", "--forceall")
        while not building.done():
            jobs: Counter[str] = Counter()
            for process in psutil.Process().children(recursive=True):
                with suppress(psutil.Error):
                    if "loadbook.workflow.jobs" in (words := process.cmdline()):
                        jobs[" ".join(words)] += process.memory_full_info().pss
            most = max([most, *jobs.values()])
            time.sleep(0.05)
        building.result()
    return f"{most / 2**20:.0f}"


def project(scratch: Path, name: str) -> Path:
    """With the printed release, so that the report has work to do."""
    folder = Path(tempfile.mkdtemp(dir=scratch))
    run("loadbook", "init", ".", "--from", name, folder=folder)
    if (printed := SHIPPED / "releases" / name).exists():
        shutil.copytree(printed, folder / "releases" / name)
    return folder


def members(folder: Path) -> tuple[Path, list[dict[str, str]]]:
    (path,) = (folder / "config" / "members").iterdir()
    return path, list(csv.DictReader(path.read_text().splitlines()))


def rewrite_members(folder: Path, change: Callable[[dict[str, str]], list[dict[str, str]]]) -> None:
    path, listed = members(folder)
    rows = [new for row in listed for new in change(row)]
    with path.open("w", newline="") as stream:
        writer = csv.DictWriter(stream, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
