#!/usr/bin/env bash
# Installs the test tools and a browser, and runs the tests. Arguments go to pytest.
# With --quick, it runs only the tests that need no build, browser or whole publication.
set -euo pipefail
cd "$(dirname "$0")"
venv=${VENV:-.venv}
bash setup.sh --tools

if [ "${1:-}" = --quick ]; then
  shift
  exec "$venv/bin/pytest" -m "not slow" "$@"
fi

if ! command -v chromium >/dev/null && ! command -v google-chrome >/dev/null && ! command -v chromium-browser >/dev/null; then
  as_root=""
  [ "$(id -u)" = 0 ] || as_root="sudo -n"
  # Debian's own Chromium where that can be installed, and otherwise Playwright's.
  { grep -qs '^ID=debian' /etc/os-release && $as_root apt-get update -qq &&
      $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium >/dev/null; } ||
    "$venv/bin/playwright" install chromium
fi

# veraPDF checks the PDFs, and actionlint the workflows. Without them, their tests are skipped with a reason.
checkers=$venv/checkers
if [ ! -x "$checkers/bin/verapdf" ] && conda=$(command -v micromamba || command -v mamba || command -v conda); then
  "$conda" create --yes --quiet --prefix "$checkers" --override-channels --channel conda-forge verapdf actionlint >/dev/null ||
    echo "veraPDF and actionlint could not be installed." >&2
fi
[ ! -d "$checkers" ] || PATH=$PATH:$(cd "$checkers/bin" && pwd)
exec "$venv/bin/pytest" "$@"
