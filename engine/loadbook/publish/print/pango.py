"""How to install Pango, the one thing that pip cannot."""

import platform
from pathlib import Path

PANGO_COMMANDS = {
    "debian": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "fedora": "sudo dnf install pango",
    "rhel": "sudo dnf install pango",
    "arch": "sudo pacman -S pango",
    "alpine": "sudo apk add pango",
    "suse": "sudo zypper install pango",
    "Darwin": "brew install pango",
    "Windows": "pacman -S mingw-w64-x86_64-pango   "
    "(in MSYS2; then set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\mingw64\\bin)",
}


NO_PANGO = "PDF needs the Pango library"
_AFTERWARDS = {
    "Darwin": "If it is installed, let Python find it:\n"
    '    export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib:$DYLD_FALLBACK_LIBRARY_PATH"',
}


def remedy() -> str:
    return f"{NO_PANGO}. Install it with:\n    {install_command()}\n{_AFTERWARDS.get(platform.system(), '')}".strip()


def install_command() -> str:
    names = [platform.system()]
    if names == ["Linux"] and Path("/etc/os-release").exists():
        release = platform.freedesktop_os_release()
        names = [release.get("ID", ""), *release.get("ID_LIKE", "").split()]
    return next(
        (PANGO_COMMANDS[name] for name in names if name in PANGO_COMMANDS), "install your system's pango package"
    )
