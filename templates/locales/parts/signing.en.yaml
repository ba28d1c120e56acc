step:
  slenderness: Slenderness in compression
  Lcolumn: Unbraced length
  across: Side across which it buckles
unit:
  1e6 lb: 10⁶ lb
setting:
  units: Units
  outline: File of the outline
  corners: Corners of the outline
  hemmed: Hems left out of the outline
  carried: Printed only
  not_makers_data: Not the maker’s own
signing:
  what-to-decide: >-
    An approval covers all that part 1 lists. Parts 2 to 6 are the points to decide, and parts 7 to 9 are there to check against.
    Once the book is approved, it no longer tells its readers of the doubts in part 3. It keeps every condition.
  covers: What this review covers
  changes-since: Changes since the revision that customers hold
  checks: Limit states, checked and not checked
  given-values: Given values
  settings: Every setting
  totals: "Tables: {tables}. Members: {members}. Calculated values: {calculated}. Supplied values: {supplied}. Blank cells: {blanks}."
  from-file: "{title} (supplied, from {file})"
  in-no-table: "Listed, but in no table: {names}"
  contents:
    pages: "Pages of text: {titles}."
    details: "Details: {titles}."
    examples: "Design examples: {titles}."
    sheets: "Calculation sheets in the book: {titles}."
    curves: "Signature curves: {titles}."
  head:
    table: Table
    title: Title
    members: Members
    member: Member
    values: Values
    blanks: Blanks
    names: Names
    cells: Cells
    sort: Sort of member
    checked: Checked
    left: Left to the designer
    does-not-apply: Does not apply
    governs: Values that it governs
    enters: Values that it enters
    chosen: Chosen
    defaults: Left at the default
    field: What varies
    held-by: Values, each with its members or their number
  against: This is against {old}.
  designs-stand: Designs that were made from it still stand.
  other-products: "Other products that changed: {count}. Those that allow more: {more}. Those that allow less: {less}."
  governs-or-enters: >-
    A clause governs a value if it gives the strength that limits it. It enters every value that it governs, and every other that
    moves when the clause’s figures do. A clause with neither is used in a check that limits no value. Every value was counted,
    but a size that is chosen or a bearing that is needed is sure to be counted only under the clause that governs it.
  all-unverified: >-
    Every clause of this edition is unverified, so every calculated strength rests on one. A clause governs a value if it gives the
    strength that limits it.
  checks-counted: The figure in brackets is the number of values that the statement holds for.
  how:
    limits: "{states} ({count})."
    by-a-mark: "By a mark where it fails: {states} ({count})."
    no-value: "The maker gave no value for {states} ({count})."
    no-method: "{states} ({count})."
    not-here: "Not in this table: {states} ({count})."
  since: "{states}, since {why} ({count})."
  no-account: "These tables give properties, single resistances or supplied values, and rate no member for a use: {tables}."
  each-choice: >-
    Each setting that is not the default was put back in turn. Each option of a table that was left at its default was given its
    other answers, where it has only a few. The choices below allow more than their alternative. Part 8 lists every setting.
  instead-of: "{name}: {value}, instead of {instead}"
  else-marked: "{count} of {tried} would have a mark."
  of-a-sample: These figures are of a sample.
  nothing-gained: No choice allowed more in the cells that were tried.
  untried: "Table {table} could not be worked with the alternative. {choice}."
  whole-book: All
  importance-factor: Importance factor
  load: {dead: "{factor} dead", live: "{factor} live", snow: "{factor} snow", wind: "{factor} wind"}
  fitted:
    hole_bending: bending at a hole
    hole_shear: shear, by the depth of the hole
    hole_shear_slope: slope of the shear at a hole
    lateral_bending: lateral buckling
    three_row_share: moment with three rows of bridging
  every-field: These are the values that each member is rated with, whether its list gave them or they are defaults. A value that is not shown was not given.
  steel-taken: Steel is taken to have E = {e}, G = {g} and a Poisson’s ratio of {poisson}.
  density-taken: Wood with no given weight is taken to weigh {density} lb/ft³.
  exponent-taken: Composite lumber with no given exponent of the size factor takes {exponent} where it is deeper than 12 in.
  all-of-them: All of them
  held-by: "{value} ({who})"
  sort:
    C: Steel C
    track: Steel track
    Z: Steel Z
    U: Steel U
    hat: Steel hat
    angle: Steel angle
    outline: Steel of a drawn outline
    certified: Steel with certified values
    visual: Visually graded lumber
    msr: Machine-graded lumber
    engineered: Composite lumber
    glulam: Glulam
    i-joist: I-joists
    built-up: built up from plies
    sheet: as a sheet
    back-to-back: in pairs back to back
    boxed: in boxed pairs
    tested: with tested strengths
  choice-of:
    interior_bearing_in: {none: that of the ends}
    end_thickness_in: {none: that of the other spans}
    service_axial_share: {none: from the load code}
    distortional_gradient: {none: as the method has it}
    units: {imperial: imperial, metric: metric}
    e_basis: {apparent: apparent, "true": true (shear is added)}
    commercial_grade:
      {select: Select Structural, no1: No. 1, no2: No. 2, no3: No. 3, stud: Stud, construction: Construction, standard: Standard, utility: Utility, mel: MEL}
choice:
  segments: bay by bay
  whole-run: as a whole run
  effective: effective
  averaged: averaged
