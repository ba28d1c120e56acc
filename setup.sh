#!/usr/bin/env bash
# Sets up .venv with pinned dependencies, installs Pango where it can, and builds the cssbi-58 example.
# With --no-build, it only sets up.
set -euo pipefail
cd "$(dirname "$0")"

if [ ! -x .venv/bin/python ]; then
  python=""
  for candidate in "${PYTHON:-python3.11}" python3 python3.12 python3.13; do
    if "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then python=$candidate; break; fi
  done
  [ -n "$python" ] || { echo "Loadbook needs Python 3.11 or later. Install it, or set PYTHON to it." >&2; exit 1; }
  "$python" -m venv .venv || { rm -rf .venv; echo "On Debian or Ubuntu, first: sudo apt-get install python3-venv" >&2; exit 1; }
fi
.venv/bin/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[dev]'

has_pango() { .venv/bin/python -c 'import weasyprint' >/dev/null 2>&1; }
if ! has_pango; then
  command=$(.venv/bin/python -c 'from loadbook.publish.print.pango import install_command; print(install_command())')
  as_root=""
  [ "$(id -u)" = 0 ] || as_root="sudo -n"
  case "$command" in
    "sudo apt-get install "*) $as_root apt-get update -qq && $as_root apt-get install -y -qq ${command#sudo apt-get install } || true ;;
    "sudo dnf install "*) $as_root dnf install -y ${command#sudo dnf install } || true ;;
    brew*) $command || true ;;
  esac
  has_pango || { printf 'PDF needs the Pango library. Run this, then ./setup.sh again:\n    %s\n' "$command" >&2; exit 1; }
fi

[ "${1:-}" = --no-build ] || .venv/bin/loadbook build cssbi-58
