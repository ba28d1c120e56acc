finder:
  intro: You may type units, fractions, and feet and inches. Between two cases of a table, the finder reads the more severe one.
  use-title: The member is for
  any-table: Whichever suits the demand
  table: Table {number}
  more: More
  conditions-of: 'Conditions (#)'
  specified: Give specified (unfactored) loads. The finder factors and combines them by {code}.
  service-wind: The specified wind is {factor} times the ultimate pressure.
  importance: It applies an importance factor of {factor} to wind and snow, so leave that out.
  equal-parts: The table is for equal dead and snow loads, so both are taken at the greater. It has no live load.
  own-weight: Count the member’s own weight in the dead load.
  no-wind: A table of joists or rafters takes no wind, so check uplift separately.
  own-durations: The finder also allows for the duration of each load that you specify, so do not adjust for that again.
  no-load: Give at least one load.
  given-twice: Give the axial load either as specified loads or already factored, but not both.
  no-table: No table here suits this demand. Check the number of spans, the sheathing and the kinds of load.
  no-such-depth: 'No member has that depth. The depths are #.'
  falls-short: 'Its headings stop short: #.'
  not-in-print: No printed value covers this case, so it must be calculated.
  none-of-those-read: None of the members that could be read meets this demand.
  count-in-part: 'Members that pass the checks that were made, lightest first: #'
  passes-in-part: Passes the checks that were made
  not-checked: 'Not checked: #'
  each-check: Open a member to see each of its checks.
  other-tables: 'More members pass on the conditions of another table:'
  ruled-out: 'Members that their table passes and another check rules out: #'
  not-in-table: No table answers this question for this member.
  longer-bearing: Needs a longer bearing
  end-bearing: 'Reaction at the ends, on # of bearing'
  ends-pass: 'is for the cell’s own case: under this demand, the ends pass on # of bearing'
  allowed: Allowed
  calculated: Calculated; not tabulated
  size: Size (mm)
  use:
    wall: A wall or a column
    tall-wall: A tall wall
    floor: A floor
    header: A header or a beam
    ceiling: A ceiling
    roof: A roof, or girts
    deck: A deck or cladding
  field:
    height_ft: Height
    span_ft: Span
    spacing_in: Spacing
    spans: Continuous spans
    bridging_rows: Rows of bridging
    dead_psf: Dead load
    live_psf: Live load
    snow_psf: Snow
    wind_psf: Specified wind
    hourly_wind_psf: Hourly wind pressure q
    dead_kips: Axial dead load
    live_kips: Axial live load
    snow_kips: Axial snow load
    dead_plf: Dead load on top
    snow_plf: Snow on top
    limit: Deflection limit, L/
    total_limit: Limit under total load, L/
    depth_in: Only this depth
    unsheathed: No sheathing
    storage: The live load is storage
    down_wind_psf: Wind downward, if not as the uplift
    deflection_wind_psf: Wind for deflection, if another
    axial_kips: Or a factored axial load, with the full wind
    factored_plf: Or a factored load, from equal dead load and snow
    bearing_in: Length of bearing
  field-of-header:
    spacing_in: Width carried
  field-of-roof:
    wind_psf: Specified wind uplift
  field-of-deck:
    wind_psf: Specified wind uplift
  field-of-tall-wall:
    height_ft: Stud length
check:
  span-in-uplift: Span allowed in uplift
  stud-depth: Shallowest stud
note:
  left-no-value: 'The maker gives no value for {states}, so that is not checked. The designer must check it.'
