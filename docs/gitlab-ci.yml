# Copy to .gitlab-ci.yml, and set the CI/CD variable LOADBOOK_SOURCE to where pip finds Loadbook.
stages: [review, issue, publish]

default:
  image: python:3.11
  before_script:
    - apt-get update && apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
    - python -m pip install --constraint constraints.txt "${LOADBOOK_SOURCE:?set the variable LOADBOOK_SOURCE}"

# Every change gets the change report and the review document, even if it trips the gate.
load-tables:
  stage: review
  script:
    - export SOURCE_DATE_EPOCH=$(git log -1 --format=%ct)
    - loadbook build --review
    - cat output/*/changes.md
    - loadbook build --fail-on increase
  artifacts:
    when: always
    paths: [output/*/changes.*, output/*/*.review.*]

# The book is kept only once it has passed the gate and is approved.
book:
  stage: issue
  rules:
    - if: $CI_COMMIT_TAG || $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  dependencies: []
  script:
    - export SOURCE_DATE_EPOCH=$(git log -1 --format=%ct)
    - loadbook build --fail-on increase --require-approval
  artifacts:
    paths: [output/*/*.pdf, output/*/*.xlsx, output/*/*.html]
    exclude: [output/*/changes.*]

pages:
  stage: publish
  rules:
    - if: $CI_COMMIT_TAG
  dependencies: []
  script:
    - loadbook site public
  artifacts:
    paths: [public]
