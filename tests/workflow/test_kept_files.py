"""A file in output/ that someone has signed or edited is never lost, and nothing outlives a build."""

import shutil
import signal
import sys

import psutil
import pytest

from loadbook.workflow import outputs, stamps

SIGNATURE = b"\n% signed"


def made(paths, name, content=b"as built"):
    outputs.write(paths, path := paths.output / name, content)
    return path


def sign(path):
    path.write_bytes(signed := path.read_bytes() + SIGNATURE)
    return signed


def kept(project):
    folder = project.output / outputs.KEPT
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.slow
def test_a_build_keeps_a_signed_book_review_and_report_and_says_so(plain):
    plain.build("--review", formats="html")
    plain.run("diff", "t", "--formats", "csv")
    signed = {name: sign(plain.output / name) for name in ("t.html", "t.review.html", "changes.md", "diff/changes.md")}
    shutil.rmtree(plain.paths.work)
    told = plain.listing(designation="600S162-54", fy_ksi=33).build(formats="html").err
    told += plain.run("diff", "t", "--formats", "csv").err
    assert kept(plain) == signed
    assert [name for name in signed if f"kept as output/t/kept/{name}" not in told] == []
    assert not (plain.output / "t.html").read_bytes().endswith(SIGNATURE)


def test_only_the_edited_data_sheet_is_kept_and_a_second_signature_does_not_replace_the_first(plain):
    for content in (b"first", b"second"):
        made(plain.paths, "data-sheets/other.pdf")
        sheet = made(plain.paths, "data-sheets/stud.pdf", content)
        stamps.stamp(plain.paths, sheet.parent, {})
        sign(sheet)
        outputs.prepare(plain.paths, [])
    assert kept(plain) == {
        "data-sheets/stud.pdf": b"first" + SIGNATURE,
        "data-sheets/stud-2.pdf": b"second" + SIGNATURE,
    }


def test_a_users_own_file_is_kept_where_a_build_needs_its_name(plain):
    book, sheet = plain.put("output/t/t.pdf", "my book"), plain.put("output/t/data-sheets/stud.pdf", "my sheet")
    outputs.prepare(plain.paths, [book])
    outputs.claim(plain.paths, sheet)
    assert kept(plain) == {"t.pdf": b"my book", "data-sheets/stud.pdf": b"my sheet"}


def test_what_version_1_2_built_is_known_by_its_stamp(plain):
    book, sheet = made(plain.paths, "t.pdf"), made(plain.paths, "data-sheets/stud.pdf")
    for path in (book, sheet.parent):
        stamps.stamp(plain.paths, path, {})
    for record in (plain.root / "output/.made").rglob("*.pdf"):
        record.write_text("")
    for path in (book, sheet.parent):
        outputs.remove(plain.paths, path)
    assert list(plain.output.iterdir()) == []


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="signals are POSIX")
@pytest.mark.parametrize("name", ["SIGTERM", "SIGKILL"])
def test_snakemake_and_its_jobs_end_with_the_build(plain, name):
    with outputs.stage_lock(plain.paths, "cells"), plain.start("build", "--formats", "csv") as build:
        assert any(": members: " in line for line in build.stdout)  # the next job waits for the lock for ever
        started = psutil.Process(build.pid).children(recursive=True)
        build.send_signal(getattr(signal, name))
        assert build.wait(30) != 0
        for _ in range(30):
            running = [each for each in psutil.wait_procs(started, 0.5)[1] if each.status() != psutil.STATUS_ZOMBIE]
            if not running:
                break
        assert (len(started) > 1, running) == (True, [])
