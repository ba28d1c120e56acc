"""The start of a job's command line, for the shell that Snakemake uses: bash, or cmd on Windows."""

import os
import shlex
import sys
from pathlib import Path

from loadbook.workflow.jobs import PROJECT_FOLDER

_PYTHON = "LOADBOOK_PYTHON"
_LIBRARY_PATHS = ("DYLD_LIBRARY_PATH", "DYLD_FALLBACK_LIBRARY_PATH")


def python_for_jobs() -> str:
    if sys.platform == "win32":
        # No quoting hides a % from cmd, but it does not look into the value of a variable that it has expanded.
        os.environ[_PYTHON] = sys.executable
        os.environ[PROJECT_FOLDER] = str(Path.cwd())
        return f'"%{_PYTHON}%"'
    # macOS takes these from the environment of its own bash, so the command sets them again.
    restored = [f"{name}={shlex.quote(os.environ[name])}" for name in _LIBRARY_PATHS if name in os.environ]
    return " ".join([*restored, shlex.quote(sys.executable)])
