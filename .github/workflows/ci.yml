name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - uses: mamba-org/setup-micromamba@v2
      - name: Install and test
        run: |
          bash .ci/run
          echo "$PWD/.venv/bin" >> "$GITHUB_PATH"
      - name: Build
        run: |
          echo "SOURCE_DATE_EPOCH=$(git log -1 --format=%ct)" >> "$GITHUB_ENV"
          SOURCE_DATE_EPOCH=$(git log -1 --format=%ct) loadbook build
      - name: Summary
        run: cat output/*/changes.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        with:
          name: brochures
          path: output/*/*.pdf
      # The other examples are compared with print, whose known differences the tests hold.
      - name: Gate
        run: loadbook build wall-notes --fail-on increase

  # These two have never been run, so they do not yet decide whether the workflow passes.
  macos:
    runs-on: macos-latest
    continue-on-error: true
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Install and build
        run: |
          brew install pango
          python -m pip install --constraint constraints.txt --editable ".[dev]"
          loadbook build cssbi-58
          pytest -m "not slow"

  windows:
    runs-on: windows-latest
    continue-on-error: true
    env:
      PYTHONUTF8: "1"
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Install and build
        shell: bash
        run: |
          python -m pip install --constraint constraints.txt --editable ".[dev]"
          loadbook build cssbi-58
          pytest -m "not slow"
