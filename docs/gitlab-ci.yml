# Copy to .gitlab-ci.yml, and set the CI/CD variable LOADBOOK_SOURCE to where pip finds Loadbook.
load-tables:
  image: python:3.11
  before_script:
    - apt-get update && apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
    - python -m pip install --constraint constraints.txt "${LOADBOOK_SOURCE:?set the variable LOADBOOK_SOURCE}"
  script:
    - export SOURCE_DATE_EPOCH=$(git log -1 --format=%ct)
    - loadbook build
    - cat output/*/changes.md
    - loadbook build --fail-on increase
  artifacts:
    when: always
    paths:
      - output/*/*.pdf
      - output/*/changes.*
