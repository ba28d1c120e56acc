"""Finding Pango, which WeasyPrint sets text with, and saying what to do when it cannot be loaded."""

import os
import platform
import re
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from loadbook.base import windows
from loadbook.base.errors import BuildError

PANGO_COMMANDS = {
    "debian": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "fedora": "sudo dnf install pango",
    "rhel": "sudo dnf install pango",
    "arch": "sudo pacman -S pango",
    "alpine": "sudo apk add pango",
    "suse": "sudo zypper install pango",
    "Darwin": "brew install pango",
    "Windows": "pip install gstreamer-libs",
}
NO_PDF = "No PDF can be made"
_AFTERWARDS = {
    "Darwin": "If it is installed, let Python find it:\n"
    '    export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib:$DYLD_FALLBACK_LIBRARY_PATH"',
}
_ABOUT_PANGO = re.compile(r"cannot load library .?(lib)?(gobject|pango|harfbuzz|fontconfig)")
# Homebrew's on Apple silicon and on Intel, MacPorts', and the system's.
_MACOS_FOLDERS = ("/opt/homebrew/lib", "/usr/local/lib", "/opt/local/lib", "/usr/lib")


def _where_to_look() -> dict[str, str]:
    """The variables by which WeasyPrint, through ctypes, finds a library from its bare name."""
    if platform.system() == "Darwin":
        own = os.environ.get("DYLD_FALLBACK_LIBRARY_PATH")
        return {"DYLD_FALLBACK_LIBRARY_PATH": ":".join(filter(None, (own, *_MACOS_FOLDERS)))}
    if platform.system() == "Windows" and (wheel := find_spec("gstreamer_libs")) and wheel.origin:
        # Nothing else is on the path, since other programs put there libraries of the same names that do not match.
        folder = str(Path(wheel.origin).with_name("bin"))
        return {"PATH": folder, "WEASYPRINT_DLL_DIRECTORIES": folder}
    return {}


@contextmanager
def _with_variables(variables: dict[str, str]) -> Iterator[None]:
    before = {name: os.environ[name] for name in variables if name in os.environ}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name in variables:
            del os.environ[name]
        os.environ.update(before)


def import_weasyprint() -> Any:
    try:
        with _with_variables(_where_to_look()), redirect_stdout(None):
            import weasyprint
    except (OSError, ImportError) as error:
        raise BuildError(why_no_pdf(error)) from error
    return weasyprint


def for_fontconfig(path: Path | str) -> str:
    """On Windows it reads a path as UTF-8 in one place and by the code page in another, so only ASCII is safe."""
    if sys.platform == "win32" and not str(path).isascii():
        return windows.short_path(str(path))
    return str(path)


@contextmanager
def fonts_unpacked_within_reach() -> Iterator[None]:
    """WeasyPrint hands a font to Fontconfig through the temporary folder, which has the user's name in its path."""
    before, folder = tempfile.tempdir, for_fontconfig(tempfile.gettempdir())
    if sys.platform == "win32" and not folder.isascii():
        folder = os.environ["PROGRAMDATA"]  # where any user may make a folder
    tempfile.tempdir = folder
    try:
        yield
    finally:
        tempfile.tempdir = before


def why_no_pdf(error: Exception) -> str:
    cause = str(error).partition("Additionally, ctypes")[0].strip()
    if not _ABOUT_PANGO.match(cause):
        return f"{NO_PDF}, since WeasyPrint does not load: {cause}"
    lines = (
        f"{NO_PDF} without the Pango library, which does not load: {cause}",
        f"Install it with:\n    {install_command()}",
        _AFTERWARDS.get(platform.system(), ""),
    )
    return "\n".join(lines).strip()


def install_command() -> str:
    names = [platform.system()]
    if names == ["Linux"] and Path("/etc/os-release").exists():
        release = platform.freedesktop_os_release()
        names = [release.get("ID", ""), *release.get("ID_LIKE", "").split()]
    return next(
        (PANGO_COMMANDS[name] for name in names if name in PANGO_COMMANDS), "install your system's pango package"
    )
