# Every change gets the change report and the review document, and fails on a change that allows more that is not accepted.
# The default branch must also be approved, and only then is the book kept. A tag publishes the site of releases:
# under Settings, set Pages to "GitHub Actions", and let tags deploy to the github-pages environment.
# Set the repository variable LOADBOOK_SOURCE to where pip finds Loadbook, pinned: git+https://...@COMMIT
# constraints.txt pins what it depends on. Take a new copy when you move to a newer Loadbook.
name: Load tables
on: [push, pull_request]
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    env:
      ISSUING: ${{ github.ref_type == 'tag' || github.ref == format('refs/heads/{0}', github.event.repository.default_branch) }}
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
          SOURCE_DATE_EPOCH=$(git log -1 --format=%ct) loadbook build --review
      - name: Summary
        run: cat output/*/changes.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        with:
          name: for-review
          path: |
            output/*/changes.*
            output/*/*.review.*
      - name: Gate
        run: loadbook build --fail-on increase
      - name: Approval
        if: env.ISSUING == 'true'
        run: loadbook build --require-approval
      - uses: actions/upload-artifact@v7
        if: env.ISSUING == 'true'
        with:
          name: brochures
          path: |
            output/*/*.pdf
            output/*/*.xlsx
            output/*/*.html
            !output/*/changes.*
            !output/*/*.review.*
      - name: Site
        if: github.ref_type == 'tag'
        run: loadbook site public
      - uses: actions/upload-pages-artifact@v4
        if: github.ref_type == 'tag'
        with:
          path: public

  publish:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v4
