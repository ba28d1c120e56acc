"""Finding Pango, and what is said when WeasyPrint does not load."""

import os
import subprocess
import sys

import pytest

from loadbook.base.errors import BuildError
from loadbook.publish.print.pango import import_weasyprint
from loadbook.workflow.build.shell import python_for_jobs


@pytest.fixture
def weasyprint_of(tmp_path, monkeypatch):
    def load(source):
        (tmp_path / "weasyprint.py").write_text(source)
        monkeypatch.syspath_prepend(tmp_path)
        monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
        try:
            return import_weasyprint()
        finally:
            sys.modules.pop("weasyprint", None)

    return load


@pytest.mark.parametrize(
    "error",
    ["OSError(24, 'Too many open files')", "ImportError('DLL load failed while importing _imaging')"],
)
def test_another_cause_is_told_as_it_is(weasyprint_of, error):
    with pytest.raises(BuildError, match=error.split("'")[1]) as raised:
        weasyprint_of(f"raise {error}")
    assert "Pango" not in str(raised.value)


def test_a_missing_library_is_named_with_the_remedy(weasyprint_of, monkeypatch):
    monkeypatch.setattr("platform.system", lambda: "Darwin")
    with pytest.raises(BuildError, match=r"(?s)libpangoft2-1.0-0.*no such file.*brew install pango.*DYLD_FALLBACK"):
        weasyprint_of("""raise OSError("cannot load library 'libpangoft2-1.0-0': no such file")""")


def test_on_macos_it_looks_where_the_user_says_and_then_in_homebrew(weasyprint_of, monkeypatch):
    monkeypatch.setattr("platform.system", lambda: "Darwin")
    monkeypatch.setenv("DYLD_FALLBACK_LIBRARY_PATH", "/mine")
    loaded = weasyprint_of("import os; folders = os.environ['DYLD_FALLBACK_LIBRARY_PATH'].split(':')")
    assert loaded.folders[:2] == ["/mine", "/opt/homebrew/lib"]
    assert os.environ["DYLD_FALLBACK_LIBRARY_PATH"] == "/mine"


@pytest.mark.skipif(sys.platform == "win32", reason="runs bash")
def test_a_job_has_the_library_path_that_macos_takes_from_its_shell(monkeypatch):
    monkeypatch.setenv("DYLD_FALLBACK_LIBRARY_PATH", "/my $own/lib")
    command = f"""{python_for_jobs()} -c 'import os; print(os.environ["DYLD_FALLBACK_LIBRARY_PATH"])'"""
    monkeypatch.delenv("DYLD_FALLBACK_LIBRARY_PATH")
    assert subprocess.check_output(["bash", "-c", command], text=True) == "/my $own/lib\n"
