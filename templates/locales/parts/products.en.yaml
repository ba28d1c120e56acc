per-cent: "{size} %"
marked-up-key: Marked-up copy, against release {release}. A changed cell is boxed, with its old value beneath. A heavy box allows more than before.
marked-up-footer: "Marked up against {release}: old value beneath, heavy box allows more"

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

risk:
  unsafe: Allows more
