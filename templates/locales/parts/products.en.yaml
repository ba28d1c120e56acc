per-cent: "{size}\u00a0%"
marked-up-key: Marked-up copy, against release {release}. A changed cell is boxed, with its old value beneath. A heavy box allows more than before. A blue cell allows less by 10 % or more, or has lost its value.
marked-up-footer: "Marked up against {release}: old value beneath, heavy box allows more, blue much less"

since:
  revision: revision {name}
  release: release {name}

product:
  changed: "{name}: {causes} since {since}."
  added: "{name}: new since {since}."
  withdrawn: "{name}: withdrawn since {since}."
  renamed: renamed from {name}
  revised: revised
  steel: steel
  from-to: "{setting} from {old} to {new}"
  other-causes: "other changes ({count})"
  sentence: "{words}."
  and: "{others}, and {last}"
  by: by {size}
  by-up-to: by up to {size}
  fell: "{topic} fell {by}"
  rose: "{topic} rose {by}"
  needs-more: "more is required, which allows less: {topic} rose {by}"
  needs-less: "less is required, which allows more: {topic} fell {by}"
  likewise: "{topic} {by}"
  restricted: "Some values are withdrawn or newly restricted: {topics}."
  eased: "Some blanks or marks are gone, which allows more: {topics}."
  extended: "New values: {topics}."
  other: "Values that are not capacities changed: {topics}."
  table: the values of “{title}”
  quoted: “{text}”
  text: "{what}: from {old} to {new}."
  other-texts: "Other entries that changed: {count}."

in-passing:
  engine: a change in how Loadbook calculates
  imported: recalculated
  misprint: a suspected misprint put right
  supplied data: supplied values revised
  grid: cases of a table changed
  quantities: columns of a table changed
  member added: added to a table
  member removed: taken out of a table
  table added: a table added
  table removed: a table withdrawn
  outline: shape revised
  shared row: a shared row reworked for another product

topic:
  section-properties: section properties
  wall-heights: wall heights
  axial-loads: axial loads
  joist-loads: floor joist loads
  joist-line-loads: uniform loads on joists
  header-loads: header loads
  web-crippling: web crippling
  ceiling-spans: ceiling spans
  single-track: single track values
  double-track: double track values
  flange-bracing: flange bracing
  stud-depths: stud depths
  joist-spans: floor joist spans
  rafter-spans: rafter spans
  span-loads: purlin and girt loads
  deck-loads: deck loads
  deck-properties: deck properties
  deck-spans: deck spans
  screws: screws
  bridging-forces: forces in bridging

# Quantities that their table's topic would misname.
topic-of:
  deflection_ratio: deflection ratios
  lu: unbraced lengths

risk:
  unsafe: Allows more

standard:
  heading: What the change of standard moved
  table: "{table}: {movers}."
  clause: "{state} ({number})"
  less: "{rule} allows less (values: {count})"
  more: "{rule} allows more (values: {count})"
  up-to: "{words}, by up to {size}"
  untraced: the calculation as a whole
  unchecked: "The standard has changed, but these tables are supplied, not calculated, and were carried over without a check against it: {tables}."

report:
  changes: "Against release {release}, of {compared} cells compared: {changed} changed. Changed words and grids: {texts}. Values that allow more: {unsafe}."
  against-print: "Against release {release}: reproduces {agreeing} of {numbers} printed numbers ({share} %). Cells that differ, marks and blanks included: {changed}. Values that allow more: {unsafe}."
  falls: "Values that allow less than release {release} promises, withdrawn ones included: {count}."
  release-and-revision: "{release} (revision {revision})"
  coldest: ≥ 50 %, or withdrawn
  by-product: By product
  own-rewording: Reworded by this version of Loadbook
  largest-fall: Largest fall (%)
  more-products: Show the other products ({count})
  other-products: "Other products that changed: {count}. The report’s web page and workbook tell of each."
  other-tables: "Other tables that the standard moved: {count}. The report names their clauses."

notice:
  only-withdrawn: "{brand} has withdrawn products since release {release}. Check any design that uses them."
  by-product: What changed, by product
  which-others: Other products that fell
  between: "{least} to {most}"
  clauses: "{tables}: lowered by {rules}."
  changed-places: "The wording or pictures have changed in these places. Read them again: {places}."
  by-series: Products are grouped by series, with how many of each fell. The percentage is the largest fall in the series.
  of-revision:
    fell: "{brand} has revised these tables, and some values now allow less than in revision {revision} (values: {count}; products: {products}). Stop using the earlier values, and check any design that relied on them."
    only-withdrawn: "{brand} has withdrawn products since revision {revision}. Check any design that uses them."
    nothing-fell: No value allows less than in revision {revision}, so designs made with it still stand.
    unsure: These tables could not all be compared with revision {revision}. Check any design that relied on it.
    check-conditions: No tabulated capacity is below that of revision {revision}, but notes or properties have changed. Check any design against them.

history:
  first: First recorded issue.
  revised: "Products revised: {names}."
  added: "New: {names}."
  withdrawn: "Withdrawn: {names}."
  reworded: "Wording or pictures changed: {places}."
  counts: "Values that allow less: {less}. Values that allow more: {more}."
  no-values: No value changed.
  partly: Part of the earlier revision could not be compared.
  and-others: "{names} and {count} more"

preview:
  key-fell: allows less by 10 % or more
