# Every word that Loadbook prints. {names} in braces are filled in; # stands for a value in the browser.
language: English
decimal-mark: .
review: A professional engineer must review these tables before they are used. They carry no approval or evaluation report.
review-short: For review by an engineer before use
engineer: Engineer
draft: DRAFT
unverified: unverified
deflection-only: 'DEFLECTION ONLY: strength is not checked'
table-title: Table {number}. {title}
continued: '{title} (continued)'
caption: '{title}: {value}'
figure: Detail {number}. {caption}
charts-note: 'The points are the values of Table {number}. Read the table for design: between points a line may lie above the true value.'
marked-up-key: Marked-up copy, against release {release}. A changed cell is boxed, with its old value beneath. A heavy box is a change in the unsafe direction.
marked-up-footer: 'Marked up against {release}: old value beneath, heavy box unsafe'
title:
  contents: Contents
  commentary: Commentary and general notes
  symbols: Symbols
  sketches: Section geometry
  key: Key to the table headings
  designator: The part number
  colour-code: Colour code
  conversions: Metric conversion
  example: Design example
  examples: Design examples
  details: Construction details
  charts: Charts for Table {number}. {title}
  buckling: Elastic buckling
heading:
  symbol: Symbol
  meaning: Meaning
  unit: Unit
  colour: Colour
method:
  asd: Allowable strength design
  lrfd: Load and resistance factor design
  lsd: Limit states design
kind:
  section-properties: Section properties
  wall-heights: Wall heights
  axial-loads: Axial loads
  joist-loads: Floor joist loads
  joist-line-loads: Uniform loads on joists
  header-loads: Header loads
  web-crippling: Web crippling loads
  ceiling-spans: Ceiling spans
  single-track: Single deflection track
  double-track: Track within a track
  flange-bracing: Flange bracing
  stud-depths: Stud depths
  wall-design: Wall design
  data: Supplied data
  joist-spans: Floor joist spans
  span-loads: Uniform loads on purlins and girts
  deck-loads: Uniform loads on deck
  deck-properties: Deck properties
  screws: Screw capacities
  bridging-forces: Forces in bridging
unit:
  in: in
  ft: ft
  ft-in: ft, in
  in2: in²
  in3: in³
  in4: in⁴
  in6: in⁶
  1/in2: /in²
  kip: kips
  kip-in: in·kips
  kip/in: kips/in
  ksi/in: ksi/in
  psf: psf
  plf: lb/ft
  lb/ft: lb/ft
  mm2: mm²
  1e3 mm3: 10³ mm³
  1e6 mm4: 10⁶ mm⁴
  1e6 mm6: 10⁶ mm⁶
  kN-m: kN·m
  N-mm: N·mm
  N-mm2: N·mm²
  deg: "°"
  in3/ft: in³/ft
  in4/ft: in⁴/ft
  kip-in/ft: in·kips/ft
  lb/in: lb/in
  1/in: /in
  1e3 mm3/m: 10³ mm³/m
  1e6 mm4/m: 10⁶ mm⁴/m
  kN-m/m: kN·m/m
dimension:
  member: Designation
  series: Section
  depth: Depth
  thickness: Thickness
  design_thickness: t
  radius: Radius
  family: Product
  quantity: Item
  table: Table
  case: Case
  specified: Specified wind load
  factored: Factored wind load
  ultimate: Ultimate wind load
  deflection-factor: Factor for deflection
  coefficients: Coefficients
  load_psf: Load
  spacing_in: Spacing
  height_ft: Wall height
  span_ft: Span
  bearing_in: Bearing length
  gap_in: Gap
  fy_ksi: Fy
  limit: Deflection limit
  loading: Loading
  bracing: Lateral support
  length_m: Stud length
  axial_kn_m: Factored load
  q_kpa: Hourly wind pressure q
  principal: Leading load
  kd: KD
  option: Option
  segment: Segment
  part: Part
  load: Load
  dead_psf: Dead load
  live_psf: Live load
  spans: Spans
  bridging_rows: Rows of bridging
  screw: Screw
value:
  eof: End, one flange
  iof: Interior, one flange
  etf: End, two flanges
  itf: Interior, two flanges
  none: None
  midspan: Mid-span
  sheathed: Sheathed
  unsheathed: Unsheathed
  wind: wind
  snow: snow
  uplift: uplift
  face: face
  shear: shear
  header: header
  plate: top plate
  jack: jack post
  king: king post
group:
  dimensions: Dimensions
  unperforated: Unperforated
  perforated: Perforated and effective
  elastic: Elastic buckling
colour:
  none: None
  orange: Orange
  black: Black
  pink: Pink
  white: White
  yellow: Yellow
  green: Green
  red: Red
  blue: Blue
quantity:
  thickness: Design thickness
  depth: Depth
  flange: Flange
  lip: Lip
  radius: Radius
  hole: Hole depth
  hole_length: Hole length
  weight: Weight
  fy: Yield strength
  area: Area
  xcg: Centroid
  m: Shear centre
  xo: Shear centre
  xsc: Shear centre
  cw: Warping
  j_torsion: Torsion
  j_mono: Asymmetry
  j_buckling: Asymmetry
  ro: Polar radius
  beta: Coupling
  rx: Radius
  ry: Radius
  ix: Inertia
  iy: Inertia
  sf: Modulus
  sxc: Modulus
  mrx: Moment
  lu: Unbraced length
  mry_web: Web comp.
  mry_lips: Lips comp.
  vr: Shear
  va: Shear
  pr: Web crippling
  mrx_perforated: Moment
  mry_web_perforated: Web comp.
  mry_lips_perforated: Lips comp.
  vr_perforated: Shear
  va_perforated: Shear
  ix_deflection: For deflection
  sx_effective: Modulus
  ma_local: Local
  ma_distortional: Distortional
  wall_weight: Weight
  height: Height
  height_strength: Strength
  height_sheathed: Sheathed
  height_unsheathed: Unsheathed
  height_l360: L/360
  height_crippling: Web crippling
  axial: Axial load
  axial_alone: No wind
  load_strength: Strength
  load_l360: L/360
  load_total: Total load
  load_live: Live load
  load: Load
  span: Span
  leg_one_storey: Leg, one storey
  leg_multi_storey: Leg, several storeys
  inner_leg_one_storey: Inner leg, one storey
  inner_leg_multi_storey: Inner leg, several storeys
  brace_interval: Brace interval
  brace_rows: Rows
  stud_depth: Depth
  deflection_ratio: Deflection, L/n
  roof_dead_kn_m: Roof dead load
  wall_dead_kn_m: Wall dead load at mid-height
  snow_kpa: Roof snow load
  snow_kn_m: Snow load on the wall
  stud_dead_kn: Dead load on a stud
  stud_snow_kn: Snow load on a stud
  wind_kpa: Wind pressure
  wall_weight_kn_m: Resisting weight
  chord_force_kn: Chord force
  factored_axial_kn: Factored axial load
  service_axial_kn: Service axial load
  factored_wind_kn_m: Factored wind load
  service_wind_kn_m: Service wind load
  factored_wind_kpa: Factored wind pressure
  service_wind_kpa: Service wind pressure
  factored_wind_kn: Factored wind force
  service_wind_kn: Service wind force
  wind_uplift_kn_m: Wind uplift
  net_uplift_kn_m: Net uplift
  stud_uplift_kn: Uplift on a stud
  face_load_kn_m: Face load at the sill
  force_kn: Force
  stress_mpa: Stress
  moment_kn_m: Moment
  amplified_moment_kn_m: Amplified moment
  shear_kn: Shear
  overturning_kn_m: Overturning moment
  dead_load_kn: Resisting dead load
  uplift_reaction_kn: Uplift reaction
  moment_resistance_kn_m: Resisting moment
  shear_resistance_kn: Shear resistance
  axial_resistance_kn: Compressive resistance
  tension_resistance_kn: Tensile resistance
  bearing_resistance_kn: Bearing resistance
  euler_load_kn: Euler load
  washer_resistance_kn: Bearing under the washer
  lag_withdrawal_resistance_kn: Lag screws, withdrawal
  lag_lateral_resistance_kn: Lag screws, lateral
  nail_resistance_kn: Resistance of a nail
  bolt_parallel_resistance_kn: Bolt, parallel to grain
  bolt_perpendicular_resistance_kn: Bolt, across the grain
  interaction: Interaction, compression and bending
  tension_interaction: Interaction, tension and bending
  deflection_mm: Deflection
  amplified_deflection_mm: Amplified deflection
  hold_down_kn: Hold-down force (none is needed if negative)
  unit_shear_kn_m: Unit shear
  bolt_spacing_m: Greatest bolt spacing
  nails_per_row: Nails in each row (round up)
  connection_lateral_kn: Lateral load on the connection
  bottom_flange: Bottom flange
  lip_angle: Lip angle
  ycg: Centroid
  yo: Shear centre
  ixy: Product
  i_major: Principal
  i_minor: Principal
  principal_angle: Axis angle
  pcr_local: Local
  pcr_distortional: Distortional
  mcr_local: Local
  mcr_distortional: Distortional
  mrx_negative: Moment, inverted
  lu_negative: Unbraced length, inverted
  mrx_perforated_negative: Moment, inverted
  ix_deflection_negative: For deflection, inverted
  sx_effective_negative: Modulus, inverted
  ma_local_negative: Local, inverted
  ma_distortional_negative: Distortional, inverted
  mcr_local_negative: Local, inverted
  mcr_distortional_negative: Distortional, inverted
  height_bridged: Bridged
  load_gravity: Gravity
  load_uplift: Uplift
  load_deflection: Deflection
  load_per_width: Load
  screw_shear: Shear
  screw_pull_out: Pull-out
  screw_pull_over: Pull-over
  brace_force: Force
  brace_stiffness: Stiffness
symbol:
  thickness: t
  depth: A
  flange: B
  lip: C
  radius: r
  hole: D
  hole_length: E
  fy: Fy
  area: Ag
  xcg: xcg
  m: m
  xo: xo
  xsc: xsc
  cw: Cw
  j_torsion: J
  j_mono: j
  j_buckling: j
  ro: ro
  beta: β
  rx: rx
  ry: ry
  ix: Ix
  iy: Iy
  sf: Sf
  sxc: Sxc
  lu: Lu
  ix_deflection: Ixe
  sx_effective: Sxe
  factored:
    ma_distortional_negative: Mrd−
    ma_local_negative: Mrl−
    mrx_perforated_negative: Mrx−
    mrx_negative: Mrx−
    mrx: Mrx
    mry_web: Mry
    mry_lips: Mry
    vr: Vr
    va: Vr
    pr: Pr
    mrx_perforated: Mrx
    mry_web_perforated: Mry
    mry_lips_perforated: Mry
    vr_perforated: Vr
    va_perforated: Vr
    ma_local: Mrl
    ma_distortional: Mrd
  allowable:
    ma_distortional_negative: Mad−
    ma_local_negative: Mal−
    mrx_perforated_negative: Max−
    mrx_negative: Max−
    mrx: Max
    mry_web: May
    mry_lips: May
    vr: Va
    va: Va
    pr: Pa
    mrx_perforated: Max
    mry_web_perforated: May
    mry_lips_perforated: May
    vr_perforated: Va
    va_perforated: Va
    ma_local: Mal
    ma_distortional: Mad
  bottom_flange: B2
  lip_angle: θ
  ycg: ycg
  yo: yo
  ixy: Ixy
  i_major: I1
  i_minor: I2
  principal_angle: α
  pcr_local: Pcrl
  pcr_distortional: Pcrd
  mcr_local: Mcrl
  mcr_distortional: Mcrd
  lu_negative: Lu−
  ix_deflection_negative: Ixe−
  sx_effective_negative: Sxe−
  mcr_local_negative: Mcrl−
  mcr_distortional_negative: Mcrd−
meaning:
  thickness: Design thickness of the base steel
  depth: 'Depth: outside for a stud, nominal inside for a track'
  flange: Outside width of the flange
  lip: Outside length of the lip
  radius: Inside bend radius
  hole: Depth of the web hole
  hole_length: Length of the web hole
  fy: Specified minimum yield strength
  area: Gross area
  xcg: Centroid, from the back of the web
  m: Shear centre, from the mid-line of the web
  xo: Shear centre, from the centroid
  xsc: Shear centre, from the back of the web
  cw: Warping constant
  j_torsion: Saint-Venant torsion constant
  j_mono: Monosymmetry constant
  j_buckling: Monosymmetry constant
  ro: Polar radius of gyration about the shear centre
  beta: 1 − (xo/ro)²
  rx: Radius of gyration, major axis
  ry: Radius of gyration, minor axis
  ix: Gross moment of inertia, major axis
  iy: Gross moment of inertia, minor axis
  sf: Gross section modulus
  sxc: Gross section modulus
  lu: Greatest unbraced length at which the full moment is reached
  ix_deflection: Moment of inertia for deflection
  sx_effective: Effective section modulus
  mrx: Bending strength about the major axis, fully braced
  mry_web: Bending strength about the minor axis, web in compression
  mry_lips: Bending strength about the minor axis, lips in compression
  vr: Shear strength
  va: Shear strength
  pr: Web crippling strength at an end
  ma_local: Bending strength by yielding or local buckling
  ma_distortional: Bending strength by distortional buckling
  bottom_flange: Outside width of the bottom flange, where it differs
  lip_angle: Angle through which a lip, or the brim of a hat, is bent
  ycg: Centroid, from the bottom
  yo: Shear centre, above the centroid
  ixy: Product of inertia, with x to the right and y upwards
  i_major: Major principal moment of inertia
  i_minor: Minor principal moment of inertia
  principal_angle: From the horizontal to the major principal axis, anticlockwise
  pcr_local: Elastic local buckling load
  pcr_distortional: Elastic distortional buckling load
  mcr_local: Elastic local buckling moment, top in compression
  mcr_distortional: Elastic distortional buckling moment, top in compression
  mrx_negative: Bending strength about the major axis, fully braced, bottom in compression
  lu_negative: Greatest unbraced length at which the full moment is reached, bottom in compression
  ix_deflection_negative: Moment of inertia for deflection, bottom in compression
  sx_effective_negative: Effective section modulus, bottom in compression
  ma_local_negative: Bending strength by yielding or local buckling, bottom in compression
  ma_distortional_negative: Bending strength by distortional buckling, bottom in compression
  mcr_local_negative: Elastic local buckling moment, bottom in compression
  mcr_distortional_negative: Elastic distortional buckling moment, bottom in compression
state:
  yielding: yielding
  local buckling: local buckling
  distortional buckling: distortional buckling
  lateral-torsional buckling: lateral-torsional buckling
  flexural buckling: flexural buckling
  torsional-flexural buckling: torsional-flexural buckling
  shear: shear
  shear yielding: shear yielding
  shear buckling: shear buckling
  shear at hole: shear at a hole
  web crippling: web crippling
  deflection: deflection
  slenderness: slenderness
  bending at bridging: combined stress at the bridging
  combined in mid-bay: combined stress between rows of bridging
  combined axial and bending: axial load with bending
  plate bearing: bearing on the plate
  leg bending: bending of the track’s leg
  none required: no bracing is required
  supplied: supplied by the maker, not calculated
  not rated: not rated, since {reason}
  bending with shear: bending with shear
  bending with web crippling: bending with web crippling
  total deflection: deflection under total load
  uplift on the free flange: uplift on the free flange
  screw tilting: tilting of the screw
  screw bearing: bearing on the sheet
  pull-out: pull-out
  pull-over: pull-over
clause:
  plate: effective width
  web: webs in bending
  hole-bending: holes in bending
  hole-compression: holes in compression
  hole-shear: holes in shear
  holes-global: holes in global buckling
  unstiffened: unstiffened elements
  lip: lipped flanges
  cold-work: cold work of forming
  deflection: deflection
  bending: bending
  lateral: lateral-torsional buckling
  unsheathed: unsheathed studs
  unsheathed-compression: compression without sheathing
  shear: shear
  crippling: web crippling
  crippling-factors: resistance factors for web crippling
  track-crippling: web crippling of track
  seated-factors: factors for a stud seated in track
  column: column buckling
  compression: compression
  interaction: axial load with bending
  factors: safety and resistance factors
  rational: factors of rational analysis
  distortional-bending: distortional buckling in bending
  distortional-compression: distortional buckling in compression
  distortional-elastic: elastic distortional buckling
  local-elastic: elastic local buckling
  direct-local: Direct Strength Method
  fitted: fitted constants
  leg-length: leg lengths
  engineered-size: size factor of engineered wood
  bearing: bearing
  fasteners: fastener capacities
  finite-strip: finite strip analysis
  built-up: members fastened in pairs
  tested: factors on tested strengths
  lateral-unsymmetric: lateral buckling of unsymmetric sections
  bending-shear: bending with shear
  bending-crippling: bending with web crippling
  through-fastened: members with one flange screwed to sheeting
  tested-uplift: tested strength in uplift
  screws: screws
  brace-forces: bracing of columns
note:
  pressure-specified: Pressures are specified (service) loads. Strength is checked at {factor} times the specified pressure.
  pressure-service: Pressures are specified (service) loads, and strength is checked at the full pressure.
  deflection-full: Deflection is calculated at the full pressure that the table is entered with.
  pressure-factored: Pressures are factored loads, and are not factored again.
  pressure-ultimate: Pressures are ultimate loads. Strength is checked at {factor} times the ultimate pressure; do not reduce it first.
  deflection-factor: Deflection is calculated at {factor} times the pressure that the table is entered with.
  deflection-above: Above {above}, deflection alone is calculated at {factor} times the tabulated pressure, though never at less than {above}. Do not reduce the pressure again.
  properties: Strengths are those of a fully braced member, and include the safety or resistance factor. Perforated values allow for the web hole.
  bearing: Web crippling is for an end bearing length of {length}.
  limiting-height: Each height is the least that bending, shear and deflection allow, on a simple span.
  least-height: Use the least of the heights that apply. Strength covers bending and shear, on a simple span.
  unsheathed-heights: Unsheathed heights need one row of bridging for each full {bridging} of the tabulated height, equally spaced, even in a shorter wall.
  crippling-mark: '* At this height the end reaction exceeds the web crippling strength on {length} of bearing. Limit the height, or stiffen the web.'
  crippling-not-checked: Web crippling is not checked here. Check the end reaction separately.
  deflection-not-checked: Deflection is not checked here. Check the wall height separately.
  no-distortional: Distortional buckling is left out. That relies on sheathing which restrains the compression flange from rotating.
  axial: Concentric load on one stud, acting with the wind. Check web crippling separately.
  axial-sheathed: 'Sheathed: structural panels screwed to both faces prevent twist and minor-axis buckling.'
  axial-unsheathed: 'Unsheathed: anchored bridging alone braces the stud, at no more than {bridging}.'
  deflection-mark: '* Deflection under wind exceeds L/{limit}.'
  axial-blank: 'A blank: no capacity is left, shear fails, or L/r exceeds 200. Deflection is not checked here.'
  axial-blank-deflection: 'A blank: no capacity is left, deflection exceeds L/{limit}, shear fails, or L/r exceeds 200.'
  joist-rows: Strength is the total load that bending and shear allow, to compare with the factored load. L/360 is the specified load that causes that deflection.
  joist-line: The total load is what bending and shear allow, to compare with the governing load combination. The live load is specified, and is also limited by L/{limit}.
  joist-bracing: 'Simple spans, with the top flange braced by the floor. Web crippling and vibration are not checked: provide web stiffeners at the supports.'
  joist-blank: 'A blank: the span is too long to be practical.'
  dot: • The load is higher than this table is meant for. Local effects need their own check.
  ceilings: Simple spans under the specified dead load, limited by L/{limit}, shear and lateral buckling of the top flange (Cb = {cb}).
  crippling-cases: Loads are for one web. A stud’s flanges are fastened to the support, and a track’s are not. A load within 1.5 h of the end is an end load; opposed loads within 1.5 h of each other load two flanges.
  crippling-end: Loads are end reactions on one flange, which is fastened to the track.
  crippling-range: The equation was tested up to h/t = 200, N/t = 210 and N/h = 2, where N is the bearing length.
  crippling-holes: The web must have no hole near the bearing. Otherwise reduce the load as the standard requires, or stiffen the web.
  single-track: Each stud bears on the leg at 1.5 times the gap, and its load spreads along the track. Studs are not fastened to the track.
  single-track-factor: 'The {factor} factor on wind is already in these heights, as in SSMA’s worked example. Do not reduce the load again, as the text of SSMA’s note says to: that overstates the height by a third.'
  double-track: The inner track bears evenly on the outer leg at 1.5 times the gap. The thickness is that of the outer track.
  double-track-factor: The {factor} factor on wind is applied once, to the load, as in SSMA’s worked example, though the text of its note puts the factor in the equation. Enter with the full pressure.
  leg-lengths: Leg lengths are minimums that keep the stud engaged as the floor moves.
  flange-bracing: 'The interval is the greatest distance between braces of the unsheathed flange (Cb = 1). A blank: no bracing is required.'
  inadequate: × The member is not adequate for this case.
  stiffeners: '{mark} The web has h/t above 200, and needs bearing stiffeners at every support and concentrated load.'
  outside-range: † Outside the standard’s range of validity. The value is extrapolated, and needs an engineer’s own justification.
  cautions: '† {limits}: {names}.'
  rotational-stiffness: Distortional buckling of sheathed members counts on a rotational stiffness of {stiffness} per radian from the sheathing.
  loose-cold-work: Cold work of forming is used even where distortional buckling reduces the section, which the standard does not allow.
  rational: Members beyond the standard’s limits of applicability take the lower factors of rational analysis.
  reconstructed: The method is reconstructed from printed tables, with fitted constants. The standard’s text was not available, so every clause is unverified.
  unverified: 'Unverified, for want of a first-hand source: {clauses}.'
  uncalibrated: The load code is not written for this design method, so the two are not calibrated together.
  supplied: 'Supplied data: these values were tested or listed, and are not calculated.'
  tall-walls: 'The shallowest stud that passes, with its deflection L/n (at most L/{limit}). A blank: no listed depth passes. The load is equal parts dead and snow, at a sixth of the depth from the centre. Confirm that these assumptions fit the building.'
  tall-wall-bracing: Sheathe both faces, one with a structural panel at least 9.5 mm thick, and block at no more than 2.4 m.
  givens-loads: 'Given: studs {stud_length_m} m long at {spacing_m} m, in a wall {wall_height_m} m high that weighs {wall_kpa} kPa; a roof of {roof_kpa} kPa over {tributary_m} m; ground snow {ground_snow_kpa} kPa and rain {rain_kpa} kPa; q = {q_kpa} kPa, Ce = {exposure}, CpCg = {stud_cpcg} outside and {internal_cpcg} inside.'
  givens-member: 'The stud is {width_mm} × {depth} mm. In MPa: fb = {fb_mpa}, fv = {fv_mpa}, fc = {fc_mpa}, fcp = {fcp_mpa}, ft = {ft_mpa}, E = {e_mpa}, E05 = {e05_mpa}.'
  givens-stud: 'Given: a bearing area of {bearing_mm2} mm² with KB = {bearing_kb}, and a {bolt_hole_mm} mm bolt hole. The roof load acts at a sixth of the depth from the centre.'
  givens-connection: 'Given: roof suction CpCg = {roof_windward_cpcg} and {roof_leeward_cpcg}. Either {lags} lag screws ({lag_withdrawal_n_mm} N/mm over {lag_penetration_mm} mm; {lag_lateral_kn} kN lateral) or one bolt ({bolt_parallel_kn} kN × {bolt_end_factor} along the grain; {bolt_perpendicular_kn} kN across it).'
  givens-shearwall: 'Given: {wall_shear_kn} kN, shared by length among segments of {segments_m} m, whose panels resist {panel_shear_kn_m} kN/m. Option 2 leaves out the shortest segment, and is the one carried forward.'
  givens-chord: 'Given: chords of two studs, {chord_inset_m} m closer together than the segment is long; CpCg = {chord_cpcg}.'
  givens-anchor: 'Given: bolts at {anchor_spacing_m} m, resisting {anchor_parallel_kn} kN along the grain and {anchor_perpendicular_kn} kN across it; washers of {washer_mm2} mm² with KB = {washer_kb}.'
  givens-drag_strut: 'Given: the top plate collects the shear over {drag_length_m} m of a {wall_length_m} m wall. Its splice has {nail_rows} rows of nails, each nail resisting {nail_kn} kN.'
  givens-lintel: 'Given: two plies over {lintel_span_m} m, with a stud at mid-span. The top plate takes the wind on {lintel_wind_m2} m², with CpCg = {lintel_cpcg}.'
  givens-posts: 'Given: two jack posts {jack_length_m} m long at each end. The king post is two studs, carries a chord’s loads, and takes the lintel’s wind at quarter height.'
  depth-key: 'Studs are {width} mm thick. Depths in mm: {depths}.'
  deflection-only: '{name}: deflection only. No strengths were given, so strength is not checked.'
  not-makers-data: '{name}: not the maker’s data, but borrowed or recovered from printed tables: {symbols}.'
  sheathed: Sheathing must brace both flanges.
  screws: Screws at most {spacing} apart. Buckling over twice that is checked.
  screws-unchecked: 'Buckling between the screws is not checked: check it over twice the screw spacing.'
  axial-blank-small: A load of {least} or less is also left blank.
  header-loads: Total load on two members joined back to back, limited by bending, shear and L/{limit}.
  header-bracing: The header must be braced laterally, and have web stiffeners at the supports.
  no-holes: Shear is that of an unpunched web, so a header must have no hole in its span. A hole, even 12 in (305 mm) from the support, needs its own check of bending with shear.
  total-deflection: Also check deflection under the total load, usually to L/240.
  ceilings-braced: With a brace at mid-span, Cb = {cb}.
  no-torsion: Torsion (H4) is left out. The load must pass through the shear centre, or the ceiling must keep the joist from twisting.
  seated: Web crippling is that of a stud seated in a track at least as thick, with both flanges screwed, away from the track’s end.
  hole-gradient: The strip beside a hole takes a buckling coefficient above 0.43 for its stress gradient, which the clause on holes does not allow.
  small-holes: A hole under 0.38 of the web’s flat depth is ignored in bending.
  cold-work: Bending counts on the strength gained in cold forming, where the section is fully effective.
  square-corners: Global buckling takes square corners, which put Cw some 5 % high.
  solid-lateral: Lateral buckling takes the unperforated section, which is the less cautious.
  ordinary-shear: An unpunched web with h/t above 200 keeps the ordinary factor for shear, though the standard asks for a more severe one.
  first-order: The wind moment is not amplified by the axial load, though the standard asks for that (C1, H1.2). These loads are higher than it allows.
  braced-bending: 'Bending is taken as fully braced: lateral-torsional and distortional buckling are left out. That holds only if sheathing prevents both.'
  ductile: 'The steel must be ductile, with at least 10 % elongation and Fu of at least 1.08 Fy: {names}.'
  low-ductility: 'For its low ductility, the steel counts for 0.9 of its yield strength: {names}.'
  brittle: 'For its low ductility, the steel counts for 0.75 of its yield strength, and at most 60 ksi (414 MPa). The standard allows it only in deck and siding: {names}.'
  not-rated: '† in place of a value: not rated, since {reason}: {names}.'
  lowered-factors: The publisher has set a load factor below that of the load code. The commentary gives the factors used.
  which-way-up: Bending is about the horizontal axis of the sketch, with the top in compression. “Inverted” values have the bottom in compression.
  elastic: "Elastic buckling values are not strengths, and have no factor. They allow for any hole. A blank: the section has no such mode."
  restrained: "Sheathing or bracing must keep the member from bending sideways, as it would if left free: {names}."
  hems: "Hems are left out of the properties, the weight and the strengths: {names}."
  ribbed-shear: "In shear, a web with ribs or steps counts as a flat one of the same depth: {names}."
  tested: "§ Rests on a strength in shear or web crippling that the maker tested, with the factors of rational analysis: {names}."
  crippling-unrated: "* The standard gives no web crippling strength for this web, so stiffen it at the supports: {names}."
  back-to-back: "][ Two members back to back; values are for both. Fasten them near each flange at most {spacing} and a sixth of the span apart, and design the fasteners by I1."
  boxed: "[] Two members toe to toe; values are for both, with no credit for a closed box. Tie both flanges at most {spacing} apart, and design the fasteners by I1."
  header-pairs: "Total load on two members, limited by bending, shear and L/{limit}. They are joined back to back unless marked []."
  top-braced: The floor must be fastened to the top flange, and brace it. Vibration is not checked.
  bottom-bridged: Continuous joists need blocking at each inner support, and bridging on the bottom flange at no more than {bridging}.
  bottom-sheathed: Sheathing must brace the bottom flange of a continuous joist too.
  bridged: Bridged heights count on no sheathing. Anchored bridging must hold both flanges at no more than {bridging}.
  purlin-bridging: Rows of bridging are equally spaced in each span, and are anchored. They must stop both twist and sideways movement.
  standing-seam: "A standing seam roof is not counted on: only the supports and the bridging brace the member. Torsion (H4) is left out."
  top-sheeted: Sheeting screwed to the top flange must hold it sideways, and keep the member from twisting in an unloaded span. Anchor the roof’s bracing forces (I6.4), and hold the member upright at each support.
  through-fastened: "Uplift counts on the sheeting (I6.2.1): steel of at least 50 ksi (345 MPa) and 0.018 in (0.46 mm), with ribs at least 1 1/8 in (29 mm) deep and at most 12 in (305 mm) apart; No. 12 screws with washers, at most 12 in (305 mm) apart and with no stand-offs; and a blanket of at most {insulation}."
  uplift-unlapped: † In uplift, the standard covers continuous members only where they are lapped. These take the reduction of a simple span, which needs an engineer’s own justification.
  tested-uplift: § Uplift rests on the maker’s tests of this roof, in which the member reached {share} of its braced strength.
  uplift-connections: The fasteners that hold the member down are not checked.
  lapped: Bolt the webs together near each end of a lap, and to the support, so that the two members act as one.
  joist-spans: Each span is the least that bending, shear and deflection allow, under specified loads. The heading gives the limit under live load; under total load it is L/{limit}.
  stiffen-ends: "* Stiffen the web at the end supports: on {length} of bearing it would cripple."
  stiffen-inner: "¶ Stiffen the web at the inner supports: on {length} of bearing it would cripple, alone or with the moment there."
  equal-spans: Continuous spans are equal, and are measured between the centres of the supports. Bending with shear is checked over each inner support.
  patterned: The live load stands on whichever spans are worst.
  not-patterned: All spans carry the same load. Where snow or live load may stand on some spans only, check that case separately.
  patterned-all: For gravity and deflection, the whole load stands on whichever spans are worst. Uplift acts on all of them.
  span-loads: Compare gravity and uplift with the governing load combination, own weight included. Deflection is the specified load that gives L/{limit}; it is not limited by strength.
  per-width: The load on a deck or a panel is for 1 ft (305 mm) of its width.
  end-spans: An end span is {ratio} times the tabulated span. Of two spans, only the first is.
  lap-share: Each member runs past an inner support by {share} % of the span.
  lap-at: At inner support {number}, the lap runs {left} to the left and {right} to the right.
  lap-each: At each inner support, the lap runs {left} to the left and {right} to the right.
  one-piece: A continuous member is in one piece, with no lap or splice.
  end-thickness: Of three spans or more, the members in the end spans are at least {thickness} thick.
  overhang: The member overhangs each end support by {length}, under the same load.
  cleats: "Web crippling is not checked: stiffeners or cleats must take every reaction."
  bearings: Gravity loads allow for web crippling, on {end} of bearing at the ends and {inner} at inner supports, with the member fastened to them.
  checked-by-parts: No printed table of this kind was found to compare with. The analysis and the resistances were checked separately.
  deck-properties: Values are for a unit of the width that the sheet covers. Strengths include the safety or resistance factor.
  crippling-webs: Loads are for all the webs of the section, or of a unit width of deck, with the flanges fastened to the support. A load within 1.5 h of the end is an end load; opposed loads within 1.5 h of each other load two flanges.
  screw-capacities: One screw, joining two sheets of this steel, with a head or washer of {head}. Keep screws three diameters apart, and one and a half from an edge. The screw’s own strength, and shear with tension, are not checked.
  bridging-forces: "What one row of bridging must provide for each stud that carries its full axial load, with rows equally spaced at no more than {bridging}. Add them up over the studs between anchors. Twist under wind (C2.2.1) is extra. A blank: the wall has no row."
  continuous-height: Each height is that of one span, and is the least that bending, shear, the two together, and deflection allow. Continuous spans are equal, with wind on all of them and no splice or web hole at an inner support.
  least-continuous-height: Use the least of the heights that apply. Each is that of one span. Continuous spans are equal, with wind on all of them and no splice or web hole at an inner support.
  nonstructural: For interior partitions only, with no axial load and a pressure of at most {most}. The steel alone is counted, with the factors of a structural member.
  ceilings-continuous: Continuous spans are equal and all loaded. They, and all hats, take the weaker way up, with Cb = 1.
  importance-applied: An importance factor of {factor} is already in this table. Enter it with a pressure that has none.
  importance-given: The factored pressure must include the importance factor of {factor}, once.
  ultimate-snow: "Snow is the ultimate load of ASCE 7-22, and the code’s factors reduce it. A snow load from an earlier code needs that code."
  ceilings-boarded: "Spans under the specified dead load, limited by L/{limit}, shear, and bending the weaker way up. Continuous spans are equal and all loaded."
  ceiling-boarded: "The ceiling board must be screwed to the member all along it, and keep it from twisting and from buckling sideways."
commentary:
  basis: Basis
  products: Products
  resistances: Resistances
  loads: Loads
  supply: What the designer must supply
  standard: 'The tables are calculated to {standard}. Method: {method}. Loads: {code}.'
  text-not-seen: The text of this edition was not consulted, so its clause numbers are unverified. Equations that are not marked unverified reproduce published tables.
  code-unverified: The factors of {code} come from second-hand sources, and are unverified.
  idle: 'These conventions are set, but have no meaning in this edition and are not applied: {names}.'
  rounding-nearest: Values are rounded to the nearest printed digit.
  rounding-down: Values are rounded down, so none is more than was calculated.
  range: '{least} to {most}'
  steel: 'Yield strengths: {grades}. E is {E}, and G is {G}. Thicknesses are design thicknesses of the bare steel; at least 95 % must be delivered.'
  lips: 'Lips go with the flange: {lips}.'
  lip: '{lip} on {flange}'
  radii: 'Inside bend radii: {radii}. Gross properties are taken on the mid-line, with rounded corners.'
  holes: Web holes are at mid-depth, {depths} deep and at most {length} long. They must be at least {apart} apart, and {end} from the ends.
  track: A track’s depth is nominal, and is measured inside its flanges. Tracks have no holes unless one is listed.
  factor: '{action} {factor}'
  safety-factors: 'Safety factors: {factors}.'
  resistance-factors: 'Resistance factors: {factors}.'
  clauses: 'Clauses applied: {clauses}.'
  distortional: Distortional buckling is checked in bending and in compression, with the web hole. The sheathing’s rotational stiffness is taken as {stiffness} per radian.
  fitted: 'Fitted constants: holes leave {bending} of the moment; shear at a hole falls by {slope} dh/h; an unsheathed bearing stud takes {lateral} of its lateral buckling stress.'
  load-factors: 'Factors on specified loads: dead {dead}, live {live}, wind {wind}. The code allows {deflection} of the specified wind for deflection. Each table’s notes say whether it has applied that already.'
  limit: L/{limit}, {factor}
  other-limits: 'For another deflection limit, multiply the L/360 height by: {factors}. The result may not exceed the height for strength.'
  joist-limits: 'A joist’s deflection load is in proportion to the limit: for L/480, take three quarters of the L/360 load.'
  wind-bridging: Wind-bearing studs need sheathing on both faces, unless a table says otherwise, and bridging at no more than {spacing} to hold them straight during construction.
  bearing-bridging: Load-bearing studs need bridging at no more than {spacing}, anchored to the structure, and ends that bear fully in the track.
  joist-bridging: Joists need a fastened floor on the top flange, bridging at no more than {spacing}, and web stiffeners at the supports.
  left-out: The tables leave out floor vibration, eccentric axial load, warping torsion, connections and fire. The designer must consider them.
  left-out-reconstructed: Unsheathed values include warping torsion and the shift of the centroid. The tables leave out floor vibration, other eccentricity, connections and fire.
  wood: Studs are pinned at both ends, dry in service and braced about the weak axis by sheathing. Connections, uplift, openings and shearwalls need their own design, as in the worked example.
  no-interpolation: 'Do not interpolate axial loads: the curve sags between the tabulated winds, so a straight line overstates it. Read the next higher wind, and the lesser of the two neighbouring heights.'
  header-holes: 'Headers are the exception: their loads hold only with no hole in the span.'
  finite-strips: Finite strips give the local and distortional buckling loads of the shapes that the Direct Strength Method rates here. Corners are rounded, and no strength is taken from cold work or from the sheathing’s rotational stiffness. Each element is checked against Table B4.1-1.
  channels-only: The rest of this section is for plain channels.
  importance: The importance factor on wind and snow is {factor}, and is part of the factors above. Do not apply it to a load again. It comes from a second-hand source, and is unverified.
  no-canadian-table: No printed Canadian table on this edition was found to compare with. These values were checked against the allowable ones, through their factors.
  joist-spans: "Joists need a fastened floor on the top flange, bridging at no more than {spacing}, and web stiffeners where a span is marked."
convention:
  elastic_buckling:
    finite-strip: Plain channels take their elastic buckling loads from finite strips.
  column_buckling:
    net: Columns buckle with their true corners, and with properties averaged over the holes.
  hole_cold_work:
    separate: In distortional buckling at a hole, cold work that only the gross section earns may lower the strength, and never raises it.
  torsion_corners:
    exact: Torsional properties are integrated round the true corners.
    square: Torsional properties use square corners, which puts Cw some 5 % above its true value.
  flange_stress:
    mid-thickness: The stress on the compression flange is taken at its mid-thickness.
  lip_stress_gradient:
    'true': The stress gradient on lips, and beside holes, is used in their buckling coefficient.
  small_holes:
    deducted: In bending, every hole is deducted from the section.
    ignored: In bending, a hole under 0.38 of the web’s flat depth is ignored.
  cold_work:
    none: No strength is taken from cold work of forming.
    bending: Cold work of forming raises the yield stress in bending, where the section is fully effective.
  deflection_stress:
    06fy: Deflection uses the unperforated section, effective at 0.6 Fy.
    allowable-moment: Deflection uses the unperforated section, effective at the allowable moment.
  lateral_buckling_section:
    unpunched: Lateral buckling uses the unperforated section, up to the perforated braced moment.
  stud_crippling:
    seated-in-track: Within the tested sizes, a stud’s web crippling is that of a stud screwed into its track.
  local_buckling:
    effective-width: Local buckling is allowed for by effective widths.
    direct-strength: Local buckling is allowed for by the Direct Strength Method, with the elastic buckling stress of the weakest element.
sketch:
  stud: 'Stud or joist: {name}'
  track: 'Track: {name}'
  centroid: CG
  shear-centre: SC
  legend: Drawn to scale. The solid dot is the centroid (CG), and the open one is the shear centre (SC).
  designator: How a designator reads
  designator-depth: Depth, in hundredths of an inch
  designator-style: S for a stud or joist, T for a track
  designator-flange: Flange width, in hundredths of an inch
  designator-mils: Minimum thickness, in thousandths of an inch (mils)
  grade: The yield strength follows in brackets. Without it, the steel is 33 ksi. Designators stay the same in metric tables.
  hole: "hole {depth} × {length}"
conversion:
  rule: 'Conversion is soft: values convert, and products and their designators do not change. Sizes are given to the millimetre, thicknesses to 0.001 mm and spans to 0.01 m.'
  from: From
  by: Multiply by
  to: To get
  sizes: Standard sizes
  design: Design thickness
  minimum: Minimum thickness
  webs: 'Depths, in inches (mm): {sizes}.'
  flanges: 'Flanges, in inches (mm): {sizes}.'
given:
  height_ft: height {value}
  span_ft: span {value}
  spacing_in: spacing {value}
  wind_psf: specified wind {value}
  deflection_wind_psf: wind for deflection {value}
  dead_psf: dead load {value}
  live_psf: live load {value}
  dead_kips: dead load {value}
  live_kips: live load {value}
  axial_kips: axial load {value}
  depth_in: depth {value}
  flange_in: flange {value}
  fy_ksi: yield strength {value}
  bearing_in: bearing length {value}
  limit: deflection limit L/{value}
  unsheathed: no sheathing
  total_limit: L/{value} under total load
  snow_psf: snow {value}
  snow_kips: snow {value}
  uplift: wind uplift {value}
  spans: continuous over {value} spans
  bridging_rows: "rows of bridging in each span: {value}"
  storage: the live load is storage
  tributary: tributary width {value}
check:
  height: Bending, shear and deflection
  strength: Strength
  deflection: Deflection
  axial: Axial load
  crippling: Web crippling, {bearing} of bearing
  total-deflection: Deflection under total load
  span: Span
  gravity: Gravity load
  uplift: Net uplift
  header: Bending, shear and deflection
  inner-crippling: Span at which an inner support cripples, {bearing} of bearing
example:
  title: Example {number}. {title}
  givens: 'Given: {givens}.'
  none: No member of this publication passes. Reduce the spacing, or allow a deeper member.
  passing: 'In Table {table}, {count} members meet the demand. Lightest first:'
  checks: 'Checks for {member}:'
  check: Check
  source: Read from
  needs: Required
  has: Available
  verdict: Result
  remarks: Remarks
  passes: OK
  fails: FAILS
  read: Table {table}. {cells}
  at: '{value} at {case}'
  calculated: Calculated; not tabulated
  lightest: lightest
  lightest-plain: lightest without stiffeners
  stiffeners: needs web stiffeners
  outside: outside the standard’s range
  use: Use {member} at {spacing} on centre.
  add-stiffeners: Provide web stiffeners at the supports.
  longer-leg: 'A track leg of {first} fails in web crippling: use a leg of at least {last}.'
  bridging: 'Rows of bridging: {rows}.'
  use-one: Use {member}.
  spans: "{value} spans"
  rows: "rows of bridging: {value}"
  dead: dead {value}
  live: live {value}
  one-span: one span
  inner-stiffeners: "Provide web stiffeners at the inner supports."
sheet:
  title: 'Verification calculation: {member}, {what}'
  inputs: Inputs
  result: Result
  supplied: This value is not calculated. It was supplied in config/{file}.
  hollow: The hollow parts are ineffective, or are the hole.
  candidate: '{state}: {value}'
  governs: '{state}: {value}, which governs'
  'yes': 'yes'
  'no': 'no'
  governed: 'Governed by: {state}.'
  unrounded: 'Calculated: {value}'
  published: 'Published: {value}'
  blank: a blank
  gross-section: Gross section
  torsion-exact: Torsional properties, by integrating round the true corners
  torsion-square: Torsional properties, with square corners
  cold-work: Cold work of forming
  cold-work-allowed: The section is fully effective at this stress, so cold work counts
  cold-work-barred: The section is not fully effective, so cold work does not count
  effective-punched: Effective section in bending, perforated
  effective-unpunched: Effective section in bending, unperforated
  effective-compression: Effective section in compression
  effective-minor: Effective section, minor axis
  effective-properties: Each lost length and its arm from the gross centroid; their area dA and moments dQ, dI; what is left
  flange: Flange
  lip: Lip
  web: Web
  bending: Bending
  shear: Shear
  crippling: Web crippling
  deflection: Deflection
  lateral: Lateral-torsional buckling
  column: Column buckling
  interaction: Axial load with bending
  holes-global: Properties averaged over the holes
  local-elastic: 'Elastic local buckling: the least element governs'
  distortional-flange: The flange and lip, for distortional buckling
  distortional-bending: Distortional buckling in bending
  distortional-compression: Distortional buckling in compression
  demand: Loads
  height-strength: Length by strength
  height-deflection: Length by deflection
  height-crippling: Length by web crippling
  load-strength: Load by strength
  load-deflection: Load by deflection
  unsheathed: 'Without sheathing: the answer of a search, and its check'
  mid-bay: Between rows of bridging
  at-a-row: At a row of bridging
  track-leg: The track’s leg, as a cantilever
  with-wind: With wind
  without-wind: Without wind
  plate-bearing: Bearing on the plate
  utilisation: Demand over resistance
  distortional-minor: Distortional buckling about the minor axis, by finite strips
  gross-outline: Gross section, by integrating along the outline
  pair: The two members together
  tested: The maker’s tested strength
  angle: An angle’s moment of PL/1000, about its minor principal axis
  strips-local-axial: Elastic local buckling in compression, by finite strips
  strips-local-top: Elastic local buckling in bending, top in compression, by finite strips
  strips-local-bottom: Elastic local buckling in bending, bottom in compression, by finite strips
  strips-local-left: Elastic local buckling in bending, left side in compression, by finite strips
  strips-local-right: Elastic local buckling in bending, right side in compression, by finite strips
  strips-distortional-axial: Elastic distortional buckling in compression, by finite strips
  strips-distortional-top: Elastic distortional buckling in bending, top in compression, by finite strips
  strips-distortional-bottom: Elastic distortional buckling in bending, bottom in compression, by finite strips
  strips-distortional-left: Elastic distortional buckling in bending, left side in compression, by finite strips
  strips-distortional-right: Elastic distortional buckling in bending, right side in compression, by finite strips
  least: The least of these
  lap: Both members, within the lap
  in-the-span: Bending in the span
  shear-at-supports: Shear at the supports
  over-a-support: Bending at a support, or at the end of a lap
  with-shear: Bending with shear
  free-flange: The free flange beside a support
  end-crippling: Web crippling at an end support
  inner-crippling: Web crippling at an inner support
  with-crippling: Bending with web crippling
  span-deflection: Deflection of the span
  live-deflection: Deflection under live load
  total-deflection: Deflection under total load
  between-bridging: Bending between rows of bridging
  through-fastened: Uplift, with the top flange screwed to the sheeting
  per-width: For a unit of the covered width
  screw: One screw
  brace: The brace
web:
  language: Language
  filter: Show only members named
  hint: 'Point at a value, or tap it, to see what governs. By keyboard: Enter in a table, then the arrows.'
finder:
  title: Find a member
  intro: Enter loads as the table’s own headings and notes define them. Between grid points, the finder reads the more severe one. The table’s notes still apply.
  find: Find
  none: No member meets this demand.
  beyond: This demand lies beyond the table.
  count: 'Members that pass, lightest first: #'
  member: Member
  utilisation: Utilisation
  governs: Governed by
  remarks: Remarks
  stiffeners: Needs web stiffeners
  bearing: 'Needs # of bearing'
  unchecked: Check web crippling
  sheathed: Sheathed on both faces
  depth: (optional)
  limit: Deflection limit, L/
  end-stiffeners: Stiffen the web at the ends
  inner-stiffeners: Stiffen the web at inner supports
workbook:
  about: About
  charts: Charts
  data-note: The sheet named data lists every cell, with its unrounded value and what governs it, for look-ups.
risk:
  unsafe: Unsafe way
  safe: Safe way
  neutral: Neutral
  rounding: Within tolerance
  governs: Same value
cause:
  engine: engine
  imported: differs from print
  misprint: suspected misprint
  supplied data: supplied data
  grid: grid
  quantities: quantities
  member added: member added
  member removed: member removed
  table added: table added
  table removed: table removed
  others: others
report:
  title: 'Changes: {title}'
  no-release: There is no prior release to compare with.
  no-changes: No changes against release {release}.
  changes: 'Against release {release}, of {compared} cells compared: {changed} changed, {unsafe} in the unsafe direction. Changed titles, notes and grids: {texts}.'
  against-print: 'Against release {release}: reproduces {agreeing} of {numbers} printed numbers ({share} %). Cells that differ, marks and blanks included: {changed}, of which {unsafe} in the unsafe direction.'
  engine: 'Warning: {count} cells changed although their inputs did not. The engine calculates them differently, so review these first.'
  lapsed: The accepted changes were reviewed against release {release}, so they do not apply here.
  newer: The newer side is release {release}.
  count-accepted: 'Accepted changes: {count}.'
  count-states: 'Cells whose governing limit state changed: {count}.'
  count-misprints: 'Suspected misprints in print: {count}.'
  count-rounding: 'Within the tolerance of print: {count}.'
  count-not-compared: 'Not in print, so not compared: {count}.'
  summary: Summary
  detail: Detail
  largest: Largest unsafe moves
  histogram: Cells by size of change
  heat-map: Worst change, by member and table
  hottest: ≥ 50 %, or a blank or mark lost
  texts: Changed titles, notes and grids
  place: Where
  table: Table
  member: Member
  case: Case
  quantity: Quantity
  old: Old
  new: New
  percent: '%'
  risk: Direction
  cause: Cause
  by-table: Table
  by-cause: Cause, by the way that it pulls
  marks: Marks
  state: governed by {new}, was {old}
  accepted: 'accepted: {reason}'
  all: All
  search: Search
  at-least: At least (%)
  previous: Previous
  next: Next
  showing: 'Rows #'
  first-rows: The first {count} rows. All are in changes.csv.
  listed: The {count} riskiest of {total} changes. All are in changes.xlsx and changes.csv.
  sign-off: Reviewed by, signature and date
  corrected: Loadbook 1.1 corrected results that were too high. The manual’s page on corrections says what to do about a brochure that has them.
  maybe-renamed: Values of {tables} seem to have moved to another table, name or grid, where they could not be compared. Review them, and accept their removal.
  outlines: "Changed outlines: the old one dashed, over the new"
  outline: "Outline {file}"
brief:
  sheathed: sheathed on both faces
  unsheathed-heights: bridging for each {bridging} of height
  no-distortional: sheathing must prevent distortional buckling
  axial-sheathed: structural sheathing on both faces
  axial-unsheathed: bridging at {bridging}
  screws: screws at {spacing}
  screws-unchecked: check buckling between screws
  joist-bracing: top flange braced by the floor
  header-bracing: braced laterally
  no-holes: no hole in the span
  no-torsion: torsion left out
  crippling-holes: no hole near the bearing
  seated: screwed into its track
  rotational-stiffness: sheathing stiffness of {stiffness} per radian
  hole-gradient: k raised beside the hole
  small-holes: small hole ignored
  cold-work: cold work counted
  loose-cold-work: cold work beyond the standard
  square-corners: square corners
  solid-lateral: hole ignored in lateral buckling
  ordinary-shear: ordinary factor on a slender web
  first-order: moment not amplified
  braced-bending: bending taken as fully braced
  rational: factors of rational analysis
  ductile: steel taken as ductile
  low-ductility: 0.9 Fy for low ductility
  brittle: steel of low ductility
  outside-range: † outside the standard's range
  cautions: '{limits}'
  restrained: held against sideways bending
  hems: hems left out
  ribbed-shear: ribs ignored in shear
  tested: "§ tested by the maker"
  crippling-unrated: stiffen the web at supports
  back-to-back: "back to back, fastened at {spacing}"
  boxed: "toe to toe, tied at {spacing}"
  top-braced: top flange braced by the floor
  bottom-bridged: bottom flange bridged at {bridging}
  bottom-sheathed: bottom flange sheathed
  bridged: bridging at {bridging}
  purlin-bridging: anchored bridging
  standing-seam: braced by bridging alone
  top-sheeted: sheeting screwed to the top flange
  through-fastened: screwed steel sheeting, for uplift
  uplift-unlapped: † uplift without laps
  tested-uplift: § uplift tested by the maker
  uplift-connections: check the fasteners for uplift
  lapped: laps bolted
  crippling-not-checked: "check web crippling"
  ultimate-snow: "snow taken as ultimate"
  ceiling-boarded: "braced by the ceiling board"
reason:
  web too slender: the web is more slender than the standard covers
  flange too slender: the flange is more slender than the standard covers
  lip too long: the lip is longer than the standard covers
  bend too large: the bend radius is larger than the standard covers
  hole too deep: the hole is deeper than the standard covers
  steel too strong: the yield strength is higher than the standard covers
  hole not fitted: the method has no constant for this hole
  no direct strength: this edition has no rule here for the shape
  no web: the section has no web between two flanges
  hole in this web: the standard covers shear at a hole only in the flat web of a C
  web not flat: the standard covers crippling only for a flat web between level flanges
  not a channel: the value is only for a single C-shaped section
  no rule at a support: this edition has no rule here for bending with crippling
  lap too short: the lap is under 1.5 times the depth on a side of the support
  no rule for uplift: this edition has no rule here for uplift without bridging
  standing seam: a standing seam roof needs bridging or tests, for uplift
  section not through-fastened: the section is outside the limits of I6.2.1, and needs bridging or tests for uplift
  span not through-fastened: I6.2.1 covers uplift only on spans of up to 33 ft (10 m)
  not a deck: the section is not a deck
  no cover width: the width that the sheet covers is not given
  no tensile strength: the tensile strength is not given
conditions:
  title: 'This holds on these conditions:'
  scope: '(For: {quantities}.)'
doubt:
  nothing-compared: No cell has a counterpart in release {release}, so nothing was compared.
  other-publication: Release {release} was made for another publication, {publication}. If this one was renamed, list its old name under “formerly” in the settings.
  other-name: The folder of release {release} holds release {name}. Give it back its own name.
  lost-release: The accepted changes name release {release}, but this publication has no release. Restore it.
  stray-releases: 'This publication has no release, and these folders of releases have no publication: {folders}. If it was renamed, rename its folder of releases too.'

buckling:
  axial: In compression
  top: In bending, top in compression
  bottom: In bending, bottom in compression
  left: In bending, left side in compression
  right: In bending, right side in compression
  local: Local
  distortional: Distortional
  half-wavelength: Half-wavelength
  legend: Each curve is the least elastic buckling load of the unperforated section, against the length of the buckle. A solid point is a dip. An open point is a mode with no dip, read at the length at which it would buckle alone. The buckled shapes are exaggerated.
screw-size: No. {size}

diagram:
  moment: Bending moment
  shear: Shear
  caption: Spans of {span}, under {load}
  legend: Each diagram is the envelope of all the load patterns that were checked. Sagging moments are drawn below the line. A thick stretch of the beam is a lap.
