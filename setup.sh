#!/usr/bin/env bash
# Installs what a build needs into .venv, with Pango where it can, and builds the cssbi-58 example.
# With --no-build, it only installs. With --tools, it also installs the test tools, and does not build.
# PYTHON names the interpreter, and VENV another folder to install into.
set -euo pipefail
cd "$(dirname "$0")"
venv=${VENV:-.venv}
wanted=.
if [ "${1:-}" = --tools ]; then
  wanted='.[dev]'
  export UV_COMPILE_BYTECODE=1  # the tests start Python hundreds of times
fi

if [ ! -x "$venv/bin/python" ]; then
  python=""
  for candidate in "${PYTHON:-python3.11}" python3 python3.12 python3.13 python3.14; do
    if "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then python=$candidate; break; fi
  done
  [ -n "$python" ] || { echo "Loadbook needs Python 3.11 or later. Install it, or set PYTHON to it." >&2; exit 1; }
  "$python" -m venv "$venv" || { rm -rf "$venv"; echo "On Debian or Ubuntu, first: sudo apt-get install python3-venv" >&2; exit 1; }
fi

pip_install() { "$venv/bin/python" -m pip install --quiet --disable-pip-version-check "$@"; }
uv_install() {
  local uv index
  uv=$(command -v uv) || { pip_install uv 2>/dev/null && uv=$venv/bin/uv; } || return 1
  # uv does not read pip's settings, so it is told of a mirror that pip uses.
  index=${PIP_INDEX_URL:-$("$venv/bin/python" -m pip config get global.index-url 2>/dev/null || true)}
  [ -z "$index" ] || export UV_DEFAULT_INDEX=${UV_DEFAULT_INDEX:-$index}
  "$uv" pip install --quiet --python "$venv/bin/python" "$@"
}
# uv is several times quicker than pip.
uv_install --constraint constraints.txt --editable "$wanted" || pip_install --constraint constraints.txt --editable "$wanted"

has_pango() { "$venv/bin/python" -c 'import weasyprint' >/dev/null 2>&1; }
if ! has_pango; then
  command=$("$venv/bin/python" -c 'from loadbook.publish.print.pango import install_command; print(install_command())')
  as_root=""
  [ "$(id -u)" = 0 ] || as_root="sudo -n"
  case "$command" in
    "sudo apt-get install "*) $as_root apt-get update -qq && $as_root apt-get install -y -qq ${command#sudo apt-get install } || true ;;
    "sudo dnf install "*) $as_root dnf install -y ${command#sudo dnf install } || true ;;
    brew*) $command || true ;;
  esac
  has_pango || { printf 'PDF needs the Pango library. Run this, then ./setup.sh again:\n    %s\n' "$command" >&2; exit 1; }
fi

[ -n "${1:-}" ] || "$venv/bin/loadbook" build cssbi-58
