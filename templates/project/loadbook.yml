# Builds every publication, keeps the brochures, and fails on an unsafe change that has not been accepted.
# Set the repository variable LOADBOOK_SOURCE to where pip finds Loadbook, pinned: git+https://...@COMMIT
# constraints.txt pins what it depends on. Take a new copy when you move to a newer Loadbook.
name: Load tables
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
      - name: Install Pango
        run: sudo apt-get update && sudo apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
      - name: Install Loadbook
        env:
          LOADBOOK_SOURCE: ${{ vars.LOADBOOK_SOURCE }}
        run: python -m pip install --constraint constraints.txt "${LOADBOOK_SOURCE:?set the repository variable LOADBOOK_SOURCE}"
      - name: Build
        run: |
          echo "SOURCE_DATE_EPOCH=$(git log -1 --format=%ct)" >> "$GITHUB_ENV"
          SOURCE_DATE_EPOCH=$(git log -1 --format=%ct) loadbook build
      - name: Summary
        run: cat output/*/changes.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        with:
          name: brochures
          path: |
            output/*/*.pdf
            output/*/*.xlsx
            output/*/*.html
      - name: Gate
        run: loadbook build --fail-on increase
