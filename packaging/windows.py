"""Write dist/Loadbook-windows.zip: Python, Loadbook and all that they need, in one folder.

It runs on Linux, with micromamba and uv. Python comes from conda-forge, and the packages are those of constraints.txt.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from importlib.metadata import distributions
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent
ZIP = CHECKOUT / "dist" / "Loadbook-windows.zip"
PYTHON_VERSION = "3.11"
MOST_BYTES = 200_000_000
# Explorer unpacks no path of over 259 characters. This leaves 120 for the folder that the user chooses.
LONGEST_PATH = 139

# From each of conda-forge's packages, what goes beside python.exe. Windows 10 and later have the rest of the C runtime.
RUNTIME = {
    "python": ("python.exe", "python3*.dll", "DLLs", "Lib"),
    "vc14_runtime": ("vcruntime140*.dll", "msvcp140.dll"),
    "bzip2": ("Library/bin/libbz2.dll",),
    "libexpat": ("Library/bin/libexpat.dll",),
    "libffi": ("Library/bin/ffi-8.dll",),
    "liblzma": ("Library/bin/liblzma.dll",),
    "libsqlite": ("Library/bin/sqlite3.dll",),
    "libzlib": ("zlib.dll",),
    "openssl": ("Library/bin/libcrypto-3-x64.dll", "Library/bin/libssl-3-x64.dll"),
}
UNUSED_IN_PYTHON = (
    "DLLs/*test*", "DLLs/_tkinter.pyd", "Lib/ensurepip", "Lib/idlelib", "Lib/lib2to3", "Lib/site-packages",
    "Lib/test", "Lib/tkinter", "Lib/turtledemo", "**/__pycache__",
)  # fmt: skip
UNUSED_IN_PACKAGES = (
    "bin", ".lock", "*.dist-info/direct_url.json", "*.dist-info/uv_*.json", "gstreamer_ext_runtime*",
    "connection_pool*", "numpy/**/tests", "pandas/tests", "scipy/**/tests", "pulp/solverdir/cbc", "**/__pycache__",
)  # fmt: skip
# What WeasyPrint loads, and what those import in turn. Expat is the one beside python.exe.
PANGO_LIBRARIES = (
    "bz2", "ffi-7", "fontconfig-1", "freetype-6", "fribidi-0", "gio-2.0-0", "glib-2.0-0", "gmodule-2.0-0",
    "gobject-2.0-0", "harfbuzz", "harfbuzz-subset", "intl-8", "pango-1.0-0", "pangoft2-1.0-0", "pcre2-8-0", "png16",
    "z-1",
)  # fmt: skip


def tool(name: str) -> str:
    folders = (Path(sys.executable).parent, CHECKOUT / ".venv" / "bin", os.environ["PATH"])
    return shutil.which(name, path=os.pathsep.join(map(str, folders))) or sys.exit(f"This needs {name} on the path.")


def remove(folder: Path, patterns: Iterable[str]) -> None:
    for path in [path for pattern in patterns for path in folder.glob(pattern)]:
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)


def fetch_from_conda_forge(prefix: Path, package: str) -> None:
    source = ["--platform", "win-64", "--override-channels", "--channel", "conda-forge"]
    quietly = ["--yes", "--quiet", "--log-level", "error"]
    subprocess.run([tool("micromamba"), "create", *quietly, "--prefix", str(prefix), *source, package], check=True)


def install_packages(target: Path, requirement: str) -> None:
    """With uv, since pip would choose the dependencies that are marked for the system that it runs on."""
    # uv does not read pip's settings, so it is told of a mirror that pip uses.
    asked = subprocess.run([sys.executable, "-m", "pip", "config", "get", "global.index-url"], capture_output=True)
    index = os.environ.get("PIP_INDEX_URL") or asked.stdout.decode().strip()
    command = [
        tool("uv"), "pip", "install", "--quiet", "--python", sys.executable, "--target", str(target),
        "--python-platform", "x86_64-pc-windows-msvc", "--python-version", PYTHON_VERSION, "--link-mode", "copy",
        "--constraint", "constraints.txt", "--reinstall-package", "loadbook", requirement,
    ]  # fmt: skip
    subprocess.run(command, check=True, cwd=CHECKOUT, env=({"UV_DEFAULT_INDEX": index} if index else {}) | os.environ)


def add_python(folder: Path, prefix: Path) -> None:
    fetch_from_conda_forge(prefix, f"python={PYTHON_VERSION}")
    (python := folder / "python").mkdir()
    records = [json.loads(path.read_bytes()) for path in prefix.glob("conda-meta/*.json")]
    unpacked = {record["name"]: Path(record["extracted_package_dir"]) for record in records}
    for package, patterns in RUNTIME.items():
        for pattern in patterns:
            for path in list(prefix.glob(pattern)) or sys.exit(f"conda-forge's {package} no longer has {pattern}."):
                path.rename(python / path.name)
        if package != "libsqlite":  # which is in the public domain
            shutil.copytree(unpacked[package] / "info" / "licenses", folder / "licences" / package)
    remove(python, UNUSED_IN_PYTHON)


def add_packages(folder: Path) -> None:
    packages = folder / "python" / "Lib" / "site-packages"
    install_packages(packages, ".")
    remove(packages, UNUSED_IN_PACKAGES)

    gstreamer = packages / "gstreamer_libs"
    needed = {name: (gstreamer / "bin" / f"{name}.dll").read_bytes() for name in PANGO_LIBRARIES}
    remove(gstreamer, ["*"])
    (gstreamer / "bin").mkdir()
    (gstreamer / "__init__.py").touch()
    for name, content in needed.items():
        (gstreamer / "bin" / f"{name}.dll").write_bytes(content)

    lines = []
    for package in distributions(path=[str(packages)]):
        facts = package.metadata
        classified = [each.rpartition(":: ")[2] for each in facts.get_all("Classifier", []) if "License" in each]
        named = facts.get_all("License-Expression") or classified or facts.get_all("License") or [""]
        lines.append(f"{package.name} {package.version}: {', '.join(named).splitlines()[0] if named[0] else ''}\n")
    (folder / "licences" / "python-packages.txt").write_text("".join(sorted(lines, key=str.lower)), encoding="utf-8")


def write_zip(folder: Path) -> None:
    ZIP.parent.mkdir(exist_ok=True)
    with ZipFile(ZIP, "w") as archive:
        for path in sorted(filter(Path.is_file, folder.rglob("*"))):
            name = path.relative_to(folder.parent).as_posix()
            if len(name) > LONGEST_PATH:
                sys.exit(f"{name} is too long a path for Explorer to unpack.")
            archive.writestr(ZipInfo.from_file(path, name, strict_timestamps=False), path.read_bytes(), ZIP_DEFLATED)
    if ZIP.stat().st_size > MOST_BYTES:
        sys.exit(f"{ZIP.name} is over {MOST_BYTES / 1e6:.0f} MB.")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "Loadbook")
        shutil.copytree(HERE / "licences", folder / "licences")
        for launcher in (HERE / "launchers").iterdir():
            # cmd misreads a file whose lines end as on Linux.
            (folder / launcher.name).write_text(launcher.read_text(), newline="\r\n")
        add_python(folder, Path(scratch, "conda"))
        add_packages(folder)
        write_zip(folder)
    print(f"Wrote {ZIP.relative_to(CHECKOUT)}, of {ZIP.stat().st_size / 1e6:.0f} MB.")


if __name__ == "__main__":
    main()
