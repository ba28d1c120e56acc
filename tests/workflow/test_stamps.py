"""The stamps alone say that a file is current."""

import os
import subprocess
import sys
import time

import pytest

from loadbook.base import files
from loadbook.workflow import stamps
from support import CHECKOUT


def test_nothing_is_current_that_was_made_from_a_stale_or_unstamped_file(plain):
    paths = plain.paths

    def job(name, *inputs):
        files.write(path := paths.work / name, name)
        stamps.stamp(paths, path, stamps.sources_of(paths, inputs))
        return path

    stamps.survey(paths, "")
    source = stamps.source_file(paths, "inputs")
    old, looks = job("old", source), job("looks", stamps.source_file(paths, "look"))
    plain.edit(plain.members, "162", "200")
    now = stamps.survey(paths, "")
    new = job("new", source)
    built = [old, looks, new, job("a", new, looks), job("b", old, new), job("c", new, old), job("d", paths.work / "x")]
    assert [path.name for path in built if stamps.is_current(paths, path, now)] == ["looks", "new", "a"]


@pytest.mark.slow
def test_a_stale_file_is_remade_whatever_its_time_even_when_plain_snakemake_is_asked_for_one_file(plain):
    plain.build(formats="html")
    for path in plain.output.iterdir():  # as from a machine whose clock is ahead
        os.utime(path, (time.time() + 3600,) * 2)
    plain.edit(plain.members, "162", "200")
    command = [sys.executable, "-m", "snakemake", "output/t/t.html", "-c", "2", "--snakefile", CHECKOUT / "Snakefile"]
    subprocess.run(command, cwd=plain.root, check=True, capture_output=True)
    assert "600S200-54" in (plain.output / "t.html").read_text()


@pytest.mark.slow
def test_a_release_never_takes_the_cells_of_an_edit_that_was_half_built_and_undone(plain):
    plain.build()
    plain.edit(plain.members, "162", "200")
    command = [sys.executable, "-m", "snakemake", "--until", "cells", "-c", "2", "--snakefile", CHECKOUT / "Snakefile"]
    subprocess.run(command, cwd=plain.root, check=True, capture_output=True)
    plain.edit(plain.members, "200", "162")
    (plain.output / "UNFINISHED.txt").unlink(missing_ok=True)
    assert "stale" in plain.run("release", "t", "r1").err
    assert plain.build().status == 0
    assert plain.run("release", "t", "r1").status == 0
    assert "600S200" not in (plain.paths.releases / "r1" / "cells.csv").read_text()
