"""What only Windows does: files that another program holds, Ctrl-C, and cmd. `.ci/windows` runs these under Wine."""

import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import psutil
import pytest
from openpyxl import Workbook

from loadbook.base import files
from loadbook.publish.markup.styles import style_sheet
from loadbook.publish.print.rendering import Rendered, to_pdf
from loadbook.workflow.digests import sums_now
from loadbook.workflow.outputs import stage_lock

only_on_windows = pytest.mark.skipif(sys.platform != "win32", reason="needs Windows, or Wine")
READ, WRITE, DELETE = 0x80000000, 0x40000000, 0x10000
SHARE_NOTHING, SHARE_READ = 0, 1
PATIENCE = 120  # seconds


@contextmanager
def held(path, access=READ | WRITE, share=SHARE_READ):
    """By default, as Excel holds a workbook."""
    import ctypes

    kernel = ctypes.WinDLL("kernel32")
    kernel.CreateFileW.restype = ctypes.c_ssize_t
    handle = kernel.CreateFileW(str(path), ctypes.c_uint32(access), share, None, 3, 0, None)
    assert handle != -1
    try:
        yield
    finally:
        kernel.CloseHandle(ctypes.c_void_p(handle))


@pytest.fixture
def workbook(plain):
    book = Workbook()
    book.active.append(["designation", "fy_ksi"])
    book.active.append(["600S162-54", 50])
    plain.members.unlink()
    book.save(path := plain.members.with_suffix(".xlsx"))
    return path


def test_the_files_that_excel_leaves_beside_a_workbook_change_nothing(plain, workbook):
    plain.freeze()
    before = sums_now(plain.paths, ""), plain.run("check")
    for folder in ("config/members", "config/publications", "templates", "releases/t/r1", "output/t"):
        plain.put(f"{folder}/~$t.xlsx", b"\x05Marie" + bytes(159))
    assert (sums_now(plain.paths, ""), plain.run("check")) == before


@only_on_windows
@pytest.mark.parametrize("access", [READ | WRITE, READ | WRITE | DELETE])
def test_a_workbook_is_read_while_it_is_open(plain, workbook, access):
    before = sums_now(plain.paths, "")
    with held(workbook, access):
        assert plain.values()["area"] == pytest.approx(0.556, abs=0.001)
        assert sums_now(plain.paths, "") == before


@only_on_windows
def test_a_workbook_that_is_not_shared_at_all_is_named(plain, workbook):
    with held(workbook, share=SHARE_NOTHING):
        outcome = plain.run("check")
    assert outcome.status == 2
    assert all(words in outcome.err for words in ("config/members/t.xlsx", "close it"))


@only_on_windows
def test_an_output_that_is_open_is_named_and_kept(plain):
    output = plain.put(plain.output / "t.xlsx", b"earlier")
    with held(output):
        outcome = plain.build(formats="xlsx")
    assert (outcome.status, output.read_bytes()) == (1, b"earlier")
    assert all(words in outcome.err for words in ("t.xlsx", "such as Excel"))


@only_on_windows
def test_a_rename_waits_for_a_reader_and_gives_up_on_one_that_stays(tmp_path, monkeypatch):
    files.write(path := tmp_path / "sum", "old")
    with path.open("rb") as reader:
        monkeypatch.setattr("time.sleep", lambda seconds: None)
        with pytest.raises(PermissionError, match="sum"):
            files.write(path, "new")
        assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("sum", "old")]
        monkeypatch.setattr("time.sleep", lambda seconds: reader.close())
        files.write(path, "new")
    assert path.read_text() == "new"


# A build that sends Ctrl-C to its whole console, as the key does, once there is a file named press.
_BUILD_WITH_A_KEY = """
import ctypes, os, signal, sys, threading, time
from loadbook.cli import main

def press():
    while not os.path.exists("press"):
        time.sleep(0.1)
    os.kill(0, signal.CTRL_C_EVENT)

ctypes.windll.kernel32.SetConsoleCtrlHandler(None, False)
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Thread(target=press, daemon=True).start()
sys.exit(main(["build", "--formats", "csv", "--cores", "2"]))
"""


def descendants_with_the_job(build, stage):
    while build.poll() is None:
        with suppress(psutil.Error, OSError):  # another job began or ended meanwhile
            lines = {each: each.cmdline() for each in psutil.Process(build.pid).children(recursive=True)}
            ours = {each: words for each, words in lines.items() if "-m" in words}
            if any(stage in words and words[0].endswith("python.exe") for words in ours.values()):
                return list(ours)
        time.sleep(0.5)
    pytest.fail(build.stdout.read())


@pytest.mark.slow
@only_on_windows
@pytest.mark.parametrize("how", ["ctrl-c", "kill"])
def test_a_stopped_build_leaves_no_job_running(plain, how):
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    command = [sys.executable, "-c", _BUILD_WITH_A_KEY]
    # The job waits for its lock, and so cannot end by itself.
    with stage_lock(plain.paths, "members"):
        build = subprocess.Popen(command, cwd=plain.root, creationflags=subprocess.CREATE_NO_WINDOW, **pipes)
        started = descendants_with_the_job(build, "members")
        if how == "kill":
            build.kill()
        else:
            plain.put("press", "")
        said = build.communicate(timeout=PATIENCE)[0]
        assert psutil.wait_procs(started, timeout=PATIENCE)[1] == []
    if how == "ctrl-c":
        assert (build.returncode, "Stopped." in said, "Traceback" in said) == (130, True, False)


@pytest.mark.slow
@only_on_windows
@pytest.mark.parametrize("has_short_names", [True, False])
def test_the_fonts_load_for_a_user_whose_name_is_not_ascii(plain, tmp_path, monkeypatch, has_short_names):
    (folder := tmp_path / "André Łuk").mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(folder))
    if not has_short_names:
        monkeypatch.setattr("loadbook.base.windows.short_path", str)
    css = style_sheet(plain.book(), "print") + f"/* {has_short_names}, so that it is not in the cache */"
    pdf = Rendered("", to_pdf(css, "<p>Studs</p>")).pdf
    (font,) = pdf.pages[0].Resources.Font.values()
    assert "Loadbook" in str(font.BaseFont)  # and not Roboto, on which it would fall back
