limit-states: '{most} and {last}'
limit-state:
  compression: compression
  compression-with-bending: compression with bending
  buckling-between-screws: buckling over twice the spacing of the screws
  bending: bending
  lateral-buckling: lateral buckling
  torsion: torsion
  shear: shear
  bending-with-shear: bending with shear
  end-bearing: web crippling at the ends
  inner-bearing: web crippling at inner supports
  bending-with-bearing: bending with web crippling
  seating: what the ends bear on
  deflection: deflection
  total-deflection: deflection under total load
  long-term-deflection: long-term deflection
  vibration: vibration
  end-fastening: the fastening of the ends
  holding-down: the fasteners for uplift
moot:
  one-span: there is one span
  held: the member is held in line
  of-the-shape: the shape is not prone to it
  not-in-the-standard: the standard has no such check for this member
  stiffened: stiffeners take the reactions
  fastened: fasteners take the reactions
  no-such-load: there is no such load
  not-a-floor: this is not a floor
  not-sheathed: there is no sheathing
state:
  long-term deflection: deflection under long-term load
clause:
  long-term: deflection under long-term load
check:
  long-term-deflection: Long-term load that deflection allows
sheet:
  long-term-deflection: Deflection under long-term load
  moot: 'Does not apply: {states}.'
  moot-because: '{states}, since {why}'
step:
  wlong: Long-term line load
  shortfall: The tested strength over the calculated one, on the tested bearing
  Rshort: Available strength on the shorter bearing
reason:
  bearing too short: the bearing is shorter than the one for which the maker gives a strength
  a sheet among members: it is a sheet, and this table is for members at a spacing
  too slender with a free edge: the member is too slender for its bottom edge to be free beside an inner support
note:
  checked: 'Checked, wherever they apply: {states}.'
  checked-for: 'Also checked for {states}: {names}.'
  checked-by-a-mark: 'These do not limit a value, and a mark shows where they fail: {states}.'
  checked-by-a-mark-for: 'A mark shows where a value fails in {states}: {names}.'
  left-no-value-for: 'The maker gives no value for {states}, so that is not checked. The designer must check it: {names}.'
  left-no-method: 'Not checked, and left to the designer: {states}.'
  left-no-method-for: 'Not checked for {states}, which the designer must check: {names}.'
  left-not-here: 'Not checked here, so check separately: {states}.'
  left-not-here-for: 'Not checked here for {states}, so check that separately: {names}.'
  left-by-this-value: 'Not checked by this value, so read the table’s other values and its notes: {states}.'
  given-end-bearing: 'The maker’s strength at an end support needs at least {length} of bearing: {names}.'
  given-inner-bearing: 'The maker’s strength at an inner support needs at least {length} of bearing: {names}.'
  on-end-bearing: Under gravity, each end needs at least {length} of bearing, and the member must be fastened to its supports.
  on-inner-bearing: Under gravity, each inner support needs at least {length} of bearing.
  cleats: Stiffeners or cleats must take every reaction.
  limiting-height: Each height is the least that the checks allow, on a simple span.
  least-height: Use the least of the heights that apply. They are for a simple span.
  continuous-height: Each height is that of one span, and is the least that the checks allow. Continuous spans are equal, with wind on all of them and no splice or web hole at an inner support.
  no-axial-load: The studs carry no axial load.
  axial: Concentric load on one stud, acting with the wind.
  axial-blank: 'A blank: no capacity is left, the ends fail under the wind, or L/r exceeds 200.'
  axial-blank-deflection: 'A blank: no capacity is left, deflection exceeds L/{limit}, the ends fail under the wind, or L/r exceeds 200.'
  joist-rows: Strength is the total load, to compare with the factored load. L/360 is the specified load that causes that deflection.
  joist-line: The total load is what strength allows, to compare with the governing load combination. The live load is specified, and is also limited by L/{limit}.
  joist-bracing: Simple spans, with the top flange braced by the floor.
  joist-supports: Provide web stiffeners at the supports, unless a check shows that the web needs none.
  header-loads: Total load on two members joined back to back, limited by strength and L/{limit}.
  header-pairs: Total load on two members, limited by strength and L/{limit}. They are joined back to back unless marked [].
  header-bracing: The header must be braced laterally.
  header-stiffeners: The header must have web stiffeners at the supports.
  no-torsion: The load must pass through the shear centre, or the ceiling must keep the joist from twisting (H4).
  top-braced: The floor must be fastened to the top flange, and brace it.
  standing-seam: 'A standing seam roof is not counted on: only the supports and the bridging brace the member.'
  joist-spans: Each span is the least that the checks allow, under specified loads. The heading gives the limit under live load; under total load it is L/{limit}.
  joist-spans-live: Each span is the least that the checks allow, under specified loads. The heading gives the limit under live load.
  equal-spans: Continuous spans are equal, and are measured between the centres of the supports.
  i-joist: 'The design values are the maker’s. Deflection includes shear, and takes no help from the sheathing: {names}.'
  deflection-only: '{name}: deflection only, since no strengths were given.'
brief:
  left-no-value-for: check {states}
  left-no-method: check {states}
  left-no-method-for: check {states}
  left-not-here: check {states}
  left-not-here-for: check {states}
  given-end-bearing: '{length} of bearing at the ends'
  given-inner-bearing: '{length} of bearing at inner supports'
  on-end-bearing: '{length} of bearing at the ends'
  on-inner-bearing: '{length} of bearing at inner supports'
  cleats: stiffeners or cleats at the supports
  header-stiffeners: stiffened at the supports
  no-torsion: kept from twisting
commentary:
  left-to-the-designer: 'Some checks are left to the designer, and each table’s notes say which: {states}.'
  beyond: Connections and fire are outside these tables. The designer must consider them.
  beyond-columns: Eccentric axial load, connections and fire are outside these tables. The designer must consider them.
  beyond-wood: Notches and holes, connections, uplift and fire are outside these tables. The designer must consider them.
wood:
  limit-state.end-bearing: bearing at the ends
  limit-state.inner-bearing: bearing at inner supports
  limit-state.bending-with-bearing: bending with bearing
  limit-state.buckling-between-screws: buckling between the nails
  note.axial-blank: 'A blank: no capacity is left, shear fails, or the length is more than 50 times the side.'
  note.joist-bracing: Simple spans, with the top edge braced by the sheathing.
  note.joist-supports: The ends must be held upright, and have enough bearing.
  note.header-loads: Total load on one member, its own weight included, limited by strength and L/{limit}. The load bears on its top edge.
  note.top-braced: The floor must be fastened to the top edge, and brace it.
  brief.top-braced: top edge braced
  note.continuous-height: Each height is that of one span, and is the least that the checks allow. Continuous spans are equal and in one piece, with wind on all of them.
