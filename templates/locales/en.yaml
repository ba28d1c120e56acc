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
marked-up-key: Marked-up copy, against release {release}. A changed cell is boxed, with its old value beneath. A heavy box allows more than before. A blue cell allows less by 10 % or more, or has lost its value.
marked-up-footer: 'Marked up against {release}: old value beneath, heavy box allows more, blue much less'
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
  calculations: "Design calculations"
  table: "Table {number}"
  history: Revisions
  chapter: '{number}. {title}'
  index: Index of products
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
  deck-spans: Greatest spans of deck
  rafter-spans: Rafter spans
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
  lb-ft: lb·ft
  1e6 lb-in2: 10⁶ lb·in²
  kN-m2: kN·m²
  m3: m³
  1e6 lb: 10⁶ lb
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
  snow-load: Snow load
  roof-load: Roof live load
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
  design-values: Design values
  strengths: One member
  gross: Section
  effective: Effective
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
  load_deflection_uplift: Deflection, uplift
  span_gravity: Gravity
  span_uplift: Uplift
  fb: Bending
  fv: Shear
  fc: Along the grain
  fcp: Across the grain
  e: Modulus
  moment: Moment
  moment_negative: Moment, inverted
  shear: Shear
  ei: Stiffness
  end_bearing: End bearing
  inner_bearing: Inner bearing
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
  fb: Fb
  fv: Fv
  fc: Fc
  fcp: Fcp
  e: E
  moment: M
  moment_negative: M−
  shear: V
  ei: EI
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
  fb: Design value in bending, before any factor
  fv: Design value in shear, before any factor
  fc: Design value in compression along the grain
  fcp: Design value in compression across the grain
  e: Modulus of elasticity
  moment: Moment that one braced member resists, under a floor’s load
  moment_negative: The same moment, with the bottom in compression
  shear: Shear that one member resists, under a floor’s load
  ei: Stiffness in bending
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
  certified bending: bending
  certified shear: shear
  bending: bending
  bearing: bearing
  vibration: vibration
  column buckling: column buckling
  long-term deflection: deflection under long-term load
  sideways bending: bending both downwards and sideways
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
  built-up: built-up columns
  tested: factors on tested strengths
  lateral-unsymmetric: lateral buckling of unsymmetric sections
  bending-shear: bending with shear
  bending-crippling: bending with web crippling
  through-fastened: members with one flange screwed to sheeting
  tested-uplift: tested strength in uplift
  screws: screws
  brace-forces: bracing of columns
  whole-run: lateral buckling of a whole run
  web-flexibility: the web’s flexibility, in the roof’s restraint of twist
  ribbed: flanges with ribs
  full-hard: bending of full-hard sheet
  duration: load duration
  long-and-short: duration of dead load and of wind
  size: size factors
  other-sizes: size factors of thick or deep lumber, and in compression
  system: load sharing
  engineered-system: load sharing and stiffness of composite lumber
  eccentric: eccentric axial load
  bearing-area: short bearings
  volume: volume factor of glulam
  i-joist: I-joists
  shear-deflection: deflection in shear
  effective-length: effective length in bending
  lateral-support: lateral support of sawn lumber
  glulam-shear: shear in large glulam beams
  glulam-compression: size factor of glulam columns
  vibration: floor vibration
  tension: tension
  service-loads: combinations for deflection
  long-term: deflection under long-term load
  wide-face: load on the wide face of a timber
  grade-sizes: size factors of Stud, Construction, Standard and Utility grades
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
  limiting-height: Each height is the least that the checks allow, on a simple span.
  least-height: Use the least of the heights that apply. They are for a simple span.
  unsheathed-heights: Unsheathed heights need one row of bridging for each full {bridging} of the tabulated height, equally spaced, even in a shorter wall.
  crippling-mark: '* At this height the end reaction exceeds the web crippling strength on {length} of bearing. Limit the height, or stiffen the web.'
  no-distortional: Distortional buckling is left out. That relies on sheathing which restrains the compression flange from rotating.
  axial: Concentric load on one stud, acting with the wind.
  axial-sheathed: 'Sheathed: structural panels screwed to both faces prevent twist and minor-axis buckling.'
  axial-unsheathed: 'Unsheathed: anchored bridging alone braces the stud, at no more than {bridging}.'
  deflection-mark: '* Deflection under wind exceeds L/{limit}.'
  axial-blank: 'A blank: no capacity is left, the ends fail under the wind, or L/r exceeds 200.'
  axial-blank-deflection: 'A blank: no capacity is left, deflection exceeds L/{limit}, the ends fail under the wind, or L/r exceeds 200.'
  joist-rows: Strength is the total load, to compare with the governing load combination, with its factors. L/360 is the specified load that causes that deflection.
  joist-line: The total load is what strength allows, to compare with the governing load combination. The live load is specified, and is also limited by L/{limit}.
  joist-bracing: Simple spans, with the top flange braced by the floor.
  joist-blank: 'A blank: the span is too long to be practical.'
  dot: • The load is higher than this table is meant for. Local effects need their own check.
  ceilings: Simple spans under the specified dead load, with a deflection limit of L/{limit}. The top flange is free, with Cb = {cb}.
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
  rotational-stiffness: Distortional buckling counts on a rotational stiffness of {stiffness} per radian from the sheathing, where that is fastened to the compressed flange.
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
  givens-shearwall: 'Given: a factored shear of {wall_shear_kn} kN, shared by length among segments of {segments_m} m, whose panels resist {panel_shear_kn_m} kN/m. Option 2 leaves out the shortest segment, and is the one carried forward.'
  givens-chord: 'Given: chords of two studs, {chord_inset_m} m closer together than the segment is long; CpCg = {chord_cpcg}.'
  givens-anchor: 'Given: bolts at {anchor_spacing_m} m, resisting {anchor_parallel_kn} kN along the grain and {anchor_perpendicular_kn} kN across it; washers of {washer_mm2} mm² with KB = {washer_kb}.'
  givens-drag_strut: 'Given: the top plate collects the shear over {drag_length_m} m of a {wall_length_m} m wall. Its splice has {nail_rows} rows of nails, each nail resisting {nail_kn} kN.'
  givens-lintel: 'Given: two plies over {lintel_span_m} m, with a stud at mid-span. The top plate takes the wind on {lintel_wind_m2} m², with CpCg = {lintel_cpcg}.'
  givens-posts: 'Given: two jack posts {jack_length_m} m long at each end. The king post is two studs, carries a chord’s loads, and takes the lintel’s wind at quarter height.'
  depth-key: 'Studs are {width} mm thick. Depths in mm: {depths}.'
  deflection-only: '{name}: deflection only, since no strengths were given.'
  not-makers-data: '{name}: not the maker’s data, but borrowed or recovered from printed tables: {symbols}.'
  sheathed: Sheathing must brace both flanges.
  screws: Screws at most {spacing} apart. Buckling over twice that is checked.
  axial-blank-small: A load of {least} or less is also left blank.
  header-loads: Total load on two members joined back to back, limited by strength and L/{limit}.
  header-bracing: The header must be braced laterally.
  no-holes: Shear is that of an unpunched web, so a header must have no hole in its span. A hole, even 12 in (305 mm) from the support, needs its own check of bending with shear.
  ceilings-braced: With a brace at mid-span, Cb = {cb}.
  no-torsion: The load must pass through the shear centre, or the ceiling must keep the joist from twisting (H4).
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
  tested: "§ Rests on a strength in shear or web crippling that the maker tested: {names}."
  crippling-unrated: "* The standard gives no web crippling strength for this web, so stiffen it at the supports: {names}."
  back-to-back: "][ Two members back to back; values are for both. Fasten them near each flange at most {spacing} and a sixth of the span apart, and design the fasteners by I1."
  boxed: "[] Two members toe to toe; values are for both, with no credit for a closed box. Tie both flanges at most {spacing} apart, and design the fasteners by I1."
  header-pairs: Total load on two members, limited by strength and L/{limit}. They are joined back to back unless marked [].
  top-braced: The floor must be fastened to the top flange, and brace it.
  bottom-bridged: Continuous joists need blocking at each inner support, and bridging on the bottom flange at no more than {bridging}.
  bottom-sheathed: Sheathing must brace the bottom flange of a continuous joist too.
  bridged: Bridged heights count on no sheathing. Anchored bridging must hold both flanges at no more than {bridging}.
  purlin-bridging: Rows of bridging are equally spaced in each span, and are anchored. They must stop both twist and sideways movement.
  standing-seam: 'A standing seam roof is not counted on: only the supports and the bridging brace the member.'
  top-sheeted: Sheeting screwed to the top flange must hold it sideways. Anchor the roof’s bracing forces (I6.4), and hold the member upright at each support.
  screwed-sheeting: 'Uplift counts on the sheeting (I6.2.1): steel of at least 50 ksi (345 MPa) and 0.018 in (0.46 mm), with ribs at least 1 1/8 in (29 mm) deep and at most 12 in (305 mm) apart. Fasten it with No. 12 screws and washers of at least 1/2 in (13 mm), with no stand-offs, at most 12 in (305 mm) apart, near the middle of the flange and beside a high rib. Hold both flanges at each support.'
  uplift-unlapped: † In uplift, the standard covers continuous members only where they are lapped. These take the lesser of its reductions for simple and for lapped spans, which needs an engineer’s own justification.
  tested-uplift: § Uplift rests on the maker’s tests of this roof, in which the member reached {share} of its braced strength.
  lapped: Bolt the webs together near each end of a lap, and to the support, so that the two members act as one.
  joist-spans: Each span is the least that the checks allow, under specified loads. The heading gives the limit under live load; under total load it is L/{limit}.
  stiffen-ends: "* Stiffen the web at the end supports: on {length} of bearing it would cripple."
  stiffen-inner: "¶ Stiffen the web at the inner supports: on {length} of bearing it would cripple, alone or with the moment there."
  equal-spans: Continuous spans are equal, and are measured between the centres of the supports.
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
  end-thickness: Of three spans or more, the members in the end spans are {thickness} thick. Thicker ones change the moments, and need their own check.
  overhang: The member overhangs each end support by {length}, under the same load.
  cleats: Stiffeners or cleats must take every reaction.
  checked-by-parts: No printed table of this kind was found to compare with. The analysis and the resistances were checked separately.
  deck-properties: Values are for a unit of the width that the sheet covers. Strengths include the safety or resistance factor.
  crippling-webs: Loads are for all the webs of the section, or of a unit width of deck, with the flanges fastened to the support. A load within 1.5 h of the end is an end load; opposed loads within 1.5 h of each other load two flanges.
  screw-capacities: "One screw, joining two sheets of this steel. Keep screws three diameters apart, and one and a half from an edge. In shear, keep them three diameters from the end that the load points to, or the sheet tears out sooner (J6.1). Pull-over is for a head or an integral washer of {head}: a loose or domed washer counts only as the head, plus twice the washer’s thickness, plus the sheet’s (J4.4.2). For pull-out, the thread must pass through the sheet. The screw’s own strength, and shear with tension, are not checked."
  bridging-forces: "What one row of bridging must provide for each stud that carries its full axial load, with rows equally spaced at no more than {bridging}. Add them up over the studs between anchors. Twist under wind (C2.2.1) is extra. A blank: the wall has no row."
  continuous-height: Each height is that of one span, and is the least that the checks allow. Continuous spans are equal, with wind on all of them and no splice or web hole at an inner support.
  least-continuous-height: Use the least of the heights that apply. Each is that of one span. Continuous spans are equal, with wind on all of them and no splice or web hole at an inner support.
  nonstructural: For interior partitions only, with no axial load and a pressure of at most {most}. The steel alone is counted, with the factors of a structural member.
  ceilings-continuous: Continuous spans are equal and all loaded. They, and all hats, take the weaker way up, with Cb = 1 in the spans. Beside an inner support, Cb is that of the moment’s gradient.
  importance-applied: An importance factor of {factor} is already in this table. Enter it with a pressure that has none.
  importance-given: The factored pressure must include the importance factor of {factor}, once.
  ultimate-snow: "Snow is the ultimate load of ASCE 7-22, and the code’s factors reduce it. A snow load from an earlier code needs that code."
  ceilings-boarded: Spans under the specified dead load, the weaker way up, with a deflection limit of L/{limit}. Only a hat is fully braced by the board. Continuous spans are equal and all loaded.
  ceiling-boarded: "The ceiling board must be screwed to the member all along it, and keep it from twisting and from buckling sideways."
  three-tests: "A tested strength is the mean of at least three tests, whose coefficient of variation is at most 10 %, and takes the factor of K2.1 for that."
  tested-factor: "The maker’s report gives the safety or resistance factor, {factor}: {names}."
  end-distance: "For an interior load on two flanges, the member must run on for at least {times} h past the edge of the bearing: {names}."
  deck-fasteners: "Web crippling needs the sheet fastened to each support at no more than 18 in (460 mm) apart (Table G5-5)."
  blanket: Any insulation between the sheeting and the member is a glass fibre blanket, at most {insulation} thick before it is compressed.
  no-blanket: Uplift is for sheeting that lies directly on the member, with no insulation between them.
  nested-bolts: Nested Zs have their webs in contact, two 1/2 in (13 mm) A307 bolts through the webs at each end of the lap, and two through the flanges into the support (H3).
  roof-shear: Gravity loads count on the roof to hold the top flange sideways, with a shear stiffness of at least {stiffness} for each member.
  roof-twist: They also count on the roof to restrain twist, with a rotational stiffness of at least {stiffness} per radian. Confirm it for your sheeting, screws and insulation.
  unloaded-share: In any pattern, each span keeps at least {share} % of the load that moves.
  deflection-downward: The deflection load acts downwards. A section that differs upside down may deflect more in uplift.
  board-below: The ceiling board must be screwed to the bottom flange all along it, and keep the member from twisting. It is not counted on to brace the top flange.
  tip-rise: The rise of an overhang’s tip is not limited.
  deck-spans: Each span is the greatest that strength and L/{limit} allow, under the whole specified load, own weight included.
  side-laps: Values are for an endless sheet. Its side laps must be nested and fastened together, and its outer edges supported.
  averaged-inertia: The inertia for deflection is two thirds of the effective one and a third of the gross one. That is a makers’ convention, and less cautious than the standard.
  full-hard: 'In bending, full-hard sheet takes the reduced yield strength of A3.1.3(a) instead: {names}.'
  certified: 'Strengths and stiffness are the maker’s, from {source}, and are not calculated: {names}.'
  bay-by-bay: The free flange is checked from a support or the end of a lap to the point of inflection, as in the AISI Design Manual, and not as a whole run.
  dry-untreated: Values are for wood that is dry in service, untreated and not incised, at normal temperatures, with no notch or hole.
  i-joist: 'The design values are the maker’s, and a longer bearing gains only what the maker gives for it. Deflection includes shear, and takes no help from the sheathing: {names}.'
  this-side-up: 'The layup is unbalanced, so the face marked as the top must be up: {names}.'
  balanced-layup: 'The layup must be balanced, as strong with the bottom in compression as with the top: {names}.'
  bearing-rate: 'Bearing length: divide the reaction by {rate}, and check what it bears on: {names}.'
  bearing-lengths: Bearing lengths are for the tabulated load, over the full width, on a support that is at least as hard as the beam.
  blocking: 'Block between the members at no more than eight times their depth: {names}.'
  both-edges-held: 'Both edges must be held in line: {names}.'
  bottom-held: Beside each inner support, the bottom edge must be held in line too.
  patterned-beam: The whole load stands on whichever spans are worst.
  duration-lsd-live: Loads are of standard duration (KD = 1.0). Count storage with the dead load. Where the specified dead load exceeds the rest, multiply the tabulated loads, and any strength in bearing, by the KD of 5.3.2, which is at least 0.65.
  duration-lsd-snow: Loads are of standard duration (KD = 1.0). Count storage with the dead load. Where the specified dead load exceeds the rest, multiply the tabulated loads, and any strength in bearing, by the KD of 5.3.2, which is at least 0.65.
  duration-lsd-roof: Loads are of standard duration (KD = 1.0). Count storage with the dead load. Where the specified dead load exceeds the rest, multiply the tabulated loads, and any strength in bearing, by the KD of 5.3.2, which is at least 0.65.
  duration-asd-live: Loads are for a floor’s duration (CD = 1.0). Dead load alone may be at most 0.9 of the load that is allowed.
  duration-asd-snow: Loads are for snow’s duration (CD = 1.15). Dead load alone may be at most 0.78 of the load that is allowed, and dead with floor load 0.86.
  duration-asd-roof: Loads are for a roof live load (CD = 1.25). Dead load alone may be at most 0.72 of the load that is allowed, with floor load 0.8, and with snow 0.92.
  eccentric: The axial load may act up to {share} % of the depth from the centre.
  concentric: The axial load must act at the centre of the member.
  on-plates: Bearing is checked on plates of the stud’s own grade, away from their ends.
  column: A column has no splice. It is pinned and held at both ends, and free between them. Any eccentricity is taken across whichever side is worse.
  top-sheathed: Sheathing must be fastened to the top of the member, and brace it.
  subfloor: Vibration is limited as in Part 9 of the National Building Code, for a dwelling with a nailed subfloor of at least {thickness}.
  floor-strapping: Fasten strapping under the joists, at no more than 2.1 m from a support or another row.
  floor-bridging: Provide bridging or blocking, at no more than 2.1 m from a support or another row.
  floor-both: Provide both strapping and bridging, at no more than 2.1 m from a support or another row.
  floor-furring: A gypsum board ceiling must be fastened to wood furring under the joists.
  floor-furring-bridging: Provide bridging, and a gypsum board ceiling on wood furring under the joists.
  floor-topping: The floor has a concrete topping of 38 to 51 mm, whose weight is part of the dead load.
  joist-spans-live: Each span is the least that the checks allow, under specified loads. The heading gives the limit under live load.
  snow-load: Snow is the specified load on the roof, uniform and unreduced for deflection. It is not an ultimate load. Drifts and wind are not checked.
  roof-load: The live load is a roof’s, for work and repair. The spans do not hold for snow. Wind is not checked.
  rise: The roof rises {rise} in 12, or less. Spans and live loads are on plan, and the dead load lies along the slope.
  on-plan: Spans and all loads are on plan, and deflection takes no account of the slope.
  solid-properties: Strengths are those of a fully braced member, and include the safety or resistance factor.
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
  no-axial-load: The studs carry no axial load.
  joist-supports: Provide web stiffeners at the supports, unless a check shows that the web needs none.
  header-stiffeners: The header must have web stiffeners at the supports.
  bearing-webs: 'Only the webs that reach the support count, with the section laid as it is drawn. A concentrated load on top needs its own check, of the webs that it touches: {names}.'
  sheet-side-laps: 'Each sheet’s side laps must be nested and fastened to its neighbours, and the outer edges of the whole surface supported: {names}.'
  bends-sideways: 'These sections bend sideways between their braces, and the values allow for it. Design the bridging and the supports for the sideways forces (C2.2.1): {names}.'
  ceilings-bare: Spans under the specified dead load, with a deflection limit of L/{limit}. Continuous spans are equal and all loaded. They, and all hats, take the weaker way up.
  ceilings-whole-run: A joist with a free flange buckles sideways as a whole run, with its load at the shear centre. That takes full credit for the moment’s gradient, in place of a factor Cb.
  ceilings-by-bays: 'These are instead checked bay by bay, with a Cb of at most {cb} in the span, and that of the moment’s gradient beside an inner support: {names}.'
  ceilings-unsymmetric: A section that differs upside down takes Cb = 1.
  plies-nailed: 'Built up of full-length plies, nailed together as the standard requires, to act as one piece. Every ply must take its share of the load: {names}.'
  plies-bolted: 'Built up of full-length plies, bolted together as the standard requires, to act as one piece. Every ply must take its share of the load: {names}.'
  loads-factored: The tabulated loads are factored. Compare them with factored loads, and never with specified ones.
  own-durations: Each combination of your loads was checked for its own duration.
  rate-at-standard-duration: The strength in bearing that is given above is for KD = 1.0. Where dead load and storage exceed the rest, multiply it by the KD of 5.3.2, which is at least 0.65.
  checked-bearing: The ends were checked on {length} of bearing. A shorter one needs its own check.
  left-no-value: The maker gives no value for {states}, so that is not checked. The designer must check it.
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
  joist-bridging: Joists on a simple span need a fastened floor on the top flange, web stiffeners at the supports, and bridging at no more than {spacing}, or less where a table says so.
  wood: Studs are pinned at both ends, dry in service and braced about the weak axis by sheathing. Connections, uplift, openings and shearwalls need their own design, as in the worked example.
  no-interpolation: 'Do not interpolate axial loads: the curve sags between the tabulated winds, so a straight line overstates it. Read the next higher wind, and the lesser of the two neighbouring heights.'
  header-holes: 'Headers are the exception: their loads hold only with no hole in the span.'
  finite-strips: Finite strips give the elastic buckling loads of the shapes other than plain channels, for the Direct Strength Method. Corners are rounded, and no strength is taken from cold work. Each element is checked against Table B4.1-1.
  channels-only: The rest of this section is for plain channels.
  importance: The importance factor on wind and snow is {factor}, and is part of the factors above. Do not apply it to a load again. It comes from a second-hand source, and is unverified.
  no-canadian-table: No printed Canadian table on this edition was found to compare with. These values were checked against the allowable ones, through their factors.
  joist-spans: "Joists need a fastened floor on the top flange, bridging at no more than {spacing}, and web stiffeners where a span is marked."
  unsheathed-bridging: Where a table counts on no sheathing, studs need anchored bridging at no more than {spacing}.
  outline-widths: Within the limits of Table B4.1-1, sections bend by the effective widths of Appendix 1, with distortional buckling where a compressed flange has a lip. No strength is taken from cold work.
  rafter-spans: Rafters need fastened sheathing on top, and a ridge beam or ties to take their thrust.
  no-stud-table: No printed stud table on O86:19 was found to compare with.
  wood-values: Sizes are actual, and design values are before any factor. The wood is dry in service, untreated and not incised.
  grade-visual: Visually graded lumber takes the size factor of its depth, unless the publisher gives another.
  grade-msr: Machine-rated lumber takes no size factor in bending.
  grade-engineered: Composite lumber takes its maker’s exponent for depth. Where its modulus is the true one, deflection in shear is added.
  grade-glulam: Glulam takes the lesser of its factors for volume and for stability, at each span.
  grade-i-joist: I-joists are rated from their maker’s values, with no gain for sharing a load.
  wood-factors-asd: 'Each combination takes the duration factor of its shortest load: 0.9 for dead load, 1.0 for a floor, 1.15 for snow, 1.25 for a roof live load and 1.6 for wind. Where a table shares the load, three or more members at up to 24 in (610 mm) are joined by sheathing.'
  wood-factors-lsd: The duration factor is 1.15 with wind, and otherwise 1.0, falling to 0.65 as dead load outweighs the rest. Where a table shares the load, three or more members at up to 610 mm are joined by nailed structural sheathing.
  design-yield: 'For its low ductility, some of the steel is designed at a lower yield strength: {grades}.'
  distortional-plain: Distortional buckling is checked. The rotational stiffness of the sheathing is taken as {stiffness} per radian.
  deflection-06fy: Deflection uses the section that is effective at 0.6 Fy.
  deflection-allowable-moment: Deflection uses the section that is effective at the allowable moment.
  left-to-the-designer: 'Some checks are left to the designer, and each table’s notes say which: {states}.'
  beyond: Connections and fire are outside these tables. The designer must consider them.
  beyond-columns: Eccentric axial load, connections and fire are outside these tables. The designer must consider them.
  beyond-wood: Notches and holes, connections, uplift and fire are outside these tables. The designer must consider them.
convention:
  member_buckling:
    whole-run: Purlins and ceiling joists buckle sideways as whole runs, with their laps and bridging, under every pattern of load.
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
  artwork: Lengths of the profiles in this book
  pitch: pitch {value}
  cover: cover {value}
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
  down_wind_psf: downward wind {value}
check:
  height: Bending, shear and deflection
  strength: "Load that strength allows"
  deflection: "Load that deflection allows"
  axial: Axial load
  crippling: Web crippling, {bearing} of bearing
  total-deflection: "Total load that deflection allows"
  span: "Span allowed"
  gravity: Gravity load
  uplift: Net uplift
  header: "Load that strength and deflection allow"
  inner-crippling: Span at which an inner support cripples, {bearing} of bearing
  height-ft: "Height that strength and deflection allow"
  strength-ft: "Height that strength allows"
  deflection-ft: "Height that deflection allows"
  total-deflection-ft: "Span that deflection under total load allows"
  uplift-deflection: Deflection in uplift
  long-term-deflection: Long-term load that deflection allows
  span-in-uplift: Span allowed in uplift
  stud-depth: Shallowest stud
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
  needs-inner-stiffeners: needs web stiffeners at the inner supports
sheet:
  title: "Calculation sheet: {member}, {what}"
  supplied: This value is not calculated. It was supplied in config/{file}.
  hollow: The hollow parts are ineffective, or are the hole.
  governed: "Governed by {state}."
  unrounded: 'Calculated: {value}'
  published: 'Published: {value}'
  blank: a blank
  gross-section: Gross section
  torsion-exact: Torsional properties, by integrating round the true corners
  torsion-square: Torsional properties, with square corners
  cold-work: Cold work of forming
  cold-work-allowed: "The section is fully effective at this stress, so cold work counts."
  cold-work-barred: "The section is not fully effective, so cold work does not count."
  effective-punched: Effective section in bending, perforated
  effective-unpunched: Effective section in bending, unperforated
  effective-compression: Effective section in compression
  effective-minor: Effective section, minor axis
  effective-properties: "What is left of the section"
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
  height-deflection: Length by deflection
  height-crippling: Length by web crippling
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
  answer: "{what}: {value}."
  working: "Working"
  imperial: "The working is in inches and kips. Its result is converted at the end."
  since: "In this case"
  which-governs: "{state}, which governs"
  state: "Limit state"
  clause: "Clause"
  allows: "What it allows"
  strength: "Available strength"
  part: "Part"
  piece: "Piece that is lost"
  lost: "Length"
  arm: "Arm from the gross centroid"
  upright: "Across the axis of bending"
  level: "Parallel to the axis of bending"
  flat: "Flat, from one edge"
  flat-width: "Width between bends"
  flat-slope: "Slope"
  shallower: "Each shallower depth fails: its demand over resistance"
  whole-run: Lateral buckling of the whole run, under the pattern that governs
  certified: The maker’s nominal strength
  gradient: The moment’s gradient, against distortional buckling
  full-hard: Yield strength of full-hard sheet, in bending
  effective-top: Effective section, top in compression
  effective-bottom: Effective section, bottom in compression
  effective-outline: Effective section
  wood-bearing: Bearing
  vibration: Floor vibration
  makers-value: The maker’s value, for the load’s duration
  less-dead-load: With less dead load to hold down the unloaded spans
  with-none: with no lateral support
  with-midspan: supported laterally at mid-span
  long-term-deflection: Deflection under long-term load
  moot: 'Does not apply: {states}.'
  moot-because: '{states}, since {why}'
  sideways: Bending sideways, with no sheeting to prevent it
  level-roof: On a level roof, which has more shear for the same span on plan
web:
  language: Language
  filter: Show only members named
  hint: "Point at a value, or tap it, to see what governs. Click a member’s name to open it. By keyboard: Enter in a table, then the arrows."
  copy: "Copy"
  copied: "Copied"
  notes: "Notes"
  remove: "Remove #"
  no-member: "No member has that name."
  open-member: "Open a member"
  compare: "Compare with"
  close: "Close"
  menu: "Contents and tools"
  sizes: "Depth × width × thickness: #"
  print: Print as a submittal
  project: Project
  reviewed: Reviewed by, and date
  choose-member: Choose among the members whose names are like “#”.
  no-member-named: No member is named “#”.
finder:
  title: Find a member
  intro: You may type units, fractions, and feet and inches. Between two cases of a table, the finder reads the more severe one.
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
  end-stiffeners: Stiffen the web at the ends
  inner-stiffeners: Stiffen the web at inner supports
  deflection-mark: Deflects more than L/{limit} at the table’s own load and height
  remedy.crippling: Stiffen the web at the ends, or design a longer bearing
  remedy.deflection: Reduce the spacing, or use a looser limit if the finish allows it
  rounded: 'The printed value is rounded up from #'
  rounded-remedy: Take the next member, or work the exact case
  ruled-out: 'Members that their table passes and another check rules out: #'
  not-covered: 'Members whose rows do not reach this demand: #'
  in-the-table: In the table
  question: The question
  passes: Passes
  fails: Does not pass
  is-ruled-out: Ruled out
  not-in-table: No table answers this question for this member.
  needed: Needed
  check-title: Check
  'yes': 'yes'
  use-title: The member is for
  any-table: Whichever suits the demand
  table: Table {number}
  more: More
  conditions-of: Conditions (#)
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
  not-in-print: No value in the tables covers this case, so it must be calculated.
  none-of-those-read: None of the members that could be read meets this demand.
  count-in-part: 'Members that pass the checks that were made, lightest first: #'
  passes-in-part: Passes the checks that were made
  not-checked: 'Not checked (#)'
  each-check: Open a member to see each of its checks.
  other-tables: 'More members pass on the conditions of another table:'
  longer-bearing: Needs a longer bearing
  end-bearing: 'Reaction at the ends, on # of bearing'
  ends-pass: 'is for the cell’s own case: under this demand, the ends pass on # of bearing'
  allowed: Allowed
  calculated: Calculated; not tabulated
  size: Size (mm)
  use.wall: A wall or a column
  use.tall-wall: A tall wall
  use.floor: A floor
  use.header: A header or a beam
  use.ceiling: A ceiling
  use.roof: A roof, or girts
  use.deck: A deck or cladding
  field.height_ft: Height
  field.span_ft: Span
  field.spacing_in: Spacing
  field.spans: Continuous spans
  field.bridging_rows: Rows of bridging
  field.dead_psf: Dead load
  field.live_psf: Live load
  field.snow_psf: Snow
  field.wind_psf: Specified wind
  field.hourly_wind_psf: Hourly wind pressure q
  field.dead_kips: Axial dead load
  field.live_kips: Axial live load
  field.snow_kips: Axial snow load
  field.dead_plf: Dead load on top
  field.snow_plf: Snow on top
  field.limit: Deflection limit, L/
  field.total_limit: Limit under total load, L/
  field.depth_in: Only this depth
  field.unsheathed: No sheathing
  field.storage: The live load is storage
  field.down_wind_psf: Wind downward, if not as the uplift
  field.deflection_wind_psf: Wind for deflection, if another
  field.axial_kips: Or a factored axial load, with the full wind
  field.factored_plf: Or a factored load, from equal dead load and snow
  field.bearing_in: Length of bearing
  field-of-header.spacing_in: Width carried
  field-of-roof.wind_psf: Specified wind uplift
  field-of-deck.wind_psf: Specified wind uplift
  field-of-tall-wall.height_ft: Stud length
workbook:
  about: About
  charts: Charts
  data-note: The sheet named data lists every cell, with its unrounded value and what governs it, for look-ups.
  fill-in: "Fill in this workbook from the brochure that you publish today. Each sheet is one table. Leave the headers and the names of the rows as they are. You may delete any row or sheet that you do not print."
  fill-in-values: "Type or paste each value as it is printed, in the units of its header, with any mark: 12.5, 12,5*, 14'-7\"."
  fill-in-blanks: "An empty cell among filled ones stands for a blank in print, as does a dash. Type ? for a value that you cannot read. A row or a column that is wholly empty is not compared."
  fill-in-then: "Then run: loadbook release {name} printed --from-workbook FILE"
risk:
  unsafe: Allows more
  safe: "Allows less"
  neutral: Neutral
  rounding: Within tolerance
  governs: Same value
cause:
  engine: "Loadbook now calculates this differently"
  imported: "The calculated value differs from print"
  misprint: "Suspected misprint"
  supplied data: "The supplied data changed"
  grid: "The table’s cases changed"
  quantities: "The table’s quantities changed"
  member added: "Product added"
  member removed: "Product removed"
  table added: "Table added"
  table removed: "Table removed"
  others: "Others"
  outline: "The drawing {file} changed"
  changed: "{setting} changed"
  from-to: "{setting} changed from {old} to {new}"
report:
  title: 'Changes: {title}'
  no-release: There is no prior release to compare with.
  no-changes: No changes against release {release}.
  changes: 'Against release {release}, of {compared} cells compared: {changed} changed. Changed words and grids: {texts}. Values that allow more: {unsafe}.'
  against-print: 'Against release {release}: reproduces {agreeing} of {numbers} printed numbers ({share} %). Cells that differ, marks and blanks included: {changed}. Values that allow more: {unsafe}.'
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
  largest: "Largest rises: the new value allows more"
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
  sign-off: Reviewed by, signature and date
  corrected: Loadbook has since corrected results that were too high. The manual’s page on corrections says what to do about a brochure that has them.
  maybe-renamed: Values of {tables} seem to have moved to another table, name or grid, where they could not be compared. Give a renamed member its earlier name under “formerly”. Otherwise review them, and accept their removal.
  outlines: "Changed outlines: the old one dashed, over the new"
  outline: "Outline {file}"
  falls: 'Values that allow less than release {release} promises, withdrawn ones included: {count}.'
  largest-falls: "Largest falls: the earlier brochure promises too much"
  page: "Page"
  on-page: "{table}, page {page}"
  former-table: "Former table {number}"
  findings: "Findings"
  finding-unsafe: "{table}. Values that allow more: {count}."
  finding-safe: "{table}. Values that allow less: {count}."
  finding-neutral: "{table}. Values added, removed or otherwise changed: {count}."
  sizes: "They move by {typical} % typically, and by {most} % at most."
  unsized: "Of them, {count} gain or lose a value or a mark."
  why: "Why: {causes}."
  for-example: "The largest: {member}, {what}, from {old} to {new}."
  products: "Products ({count}): {names}."
  every-product: "All {count} products of the table."
  every-change: "Each change is listed in the report’s web page, workbook and CSV file."
  place-title: "Title"
  place-notes: "Notes"
  place-grid: "Cases"
  blank: "a blank"
  no-values: No value differs from release {release}.
  come-and-gone: 'Cells added: {added}. Cells withdrawn: {withdrawn}.'
  moved-nothing: 'Also changed, and moved no value: {causes}.'
  place-name: A product’s name or grade
  release-and-revision: '{release} (revision {revision})'
  coldest: ≥ 50 %, or withdrawn
  by-product: By product
  own-rewording: Reworded by this version of Loadbook
  largest-fall: Largest fall (%)
  more-products: Show the other products ({count})
  other-products: 'Other products that changed: {count}. The report’s web page and workbook tell of each.'
  other-tables: 'Other tables that the standard moved: {count}. The report names their clauses.'
  place-subtitle: Subtitle
  place-reports: Evaluation reports
  place-chapters: Chapters
  place-commentary: Commentary
  place-examples: Examples and worked sheets
  place-products: Product details
  place-headings: Headings
  place-conditions: Products with other conditions
  place-pages: Pages of text
  place-pictures: Drawings and pictures
  place-phrases: The publisher’s wording
  place-templates: The publisher’s page templates
brief:
  sheathed: sheathed on both faces
  unsheathed-heights: bridging for each {bridging} of height
  no-distortional: sheathing must prevent distortional buckling
  axial-sheathed: structural sheathing on both faces
  axial-unsheathed: bridging at {bridging}
  screws: screws at {spacing}
  joist-bracing: top flange braced by the floor
  header-bracing: braced laterally
  no-holes: no hole in the span
  no-torsion: kept from twisting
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
  screwed-sheeting: screwed steel sheeting, for uplift
  uplift-unlapped: † uplift without laps
  tested-uplift: § uplift tested by the maker
  lapped: laps bolted
  ultimate-snow: "snow taken as ultimate"
  ceiling-boarded: "braced by the ceiling board"
  three-tests: "at least three tests"
  tested-factor: "factor of {factor} from the maker’s report"
  end-distance: "{times} h from the end"
  deck-fasteners: "fastened at 18 in (460 mm) or less"
  blanket: a blanket of at most {insulation}
  no-blanket: no insulation under the sheeting
  nested-bolts: two 1/2 in bolts at each end of a lap and at the support
  roof-shear: roof shear stiffness of {stiffness}
  roof-twist: roof rotational stiffness of {stiffness} per radian
  unloaded-share: every span keeps {share} % of the load
  board-below: board screwed to the bottom flange
  side-laps: side laps fastened
  averaged-inertia: averaged inertia
  full-hard: full-hard sheet
  certified: values from {source}
  dry-untreated: dry and untreated
  i-joist: the maker’s values
  this-side-up: marked face up
  balanced-layup: balanced layup
  bearing-rate: bearing of {rate}
  blocking: blocking at eight depths
  both-edges-held: both edges held
  bottom-held: bottom edge held
  duration-lsd-live: KD = 1.0
  duration-lsd-snow: KD = 1.0
  duration-lsd-roof: KD = 1.0
  duration-asd-live: CD = 1.0
  duration-asd-snow: CD = 1.15
  duration-asd-roof: CD = 1.25
  eccentric: load within {share} % of the depth from the centre
  concentric: load at the centre
  on-plates: plates of the same grade
  column: no splice, held at both ends
  top-sheathed: top braced by sheathing
  subfloor: subfloor of {thickness}
  floor-strapping: strapping
  floor-bridging: bridging
  floor-both: strapping and bridging
  floor-furring: ceiling on furring
  floor-furring-bridging: bridging, and a ceiling on furring
  floor-topping: concrete topping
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
  bends-sideways: bridging designed for sideways forces
  bearing-webs: only webs that reach the support count
  sheet-side-laps: side laps fastened
  plies-nailed: plies nailed together
  plies-bolted: plies bolted together
  rate-at-standard-duration: bearing given for KD = 1.0
  checked-bearing: checked on {length} of bearing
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
  standing seam in canada: in Canada a standing seam roof needs bridging, for uplift
  no certified bending: the maker gives no moment for this way of bending
  no certified shear: the maker gives no shear strength
  no certified crippling: the maker gives no web crippling strength
  no certified inertia: the maker gives no inertia for this way of bending
  no certified compression: the maker gives no axial strength
  no certified lateral buckling: the maker gives no value for a flange that is not braced
  a sheet: the value has no meaning for an endless sheet
  too far apart for vibration: the code’s rule on vibration is for joists at up to 600 mm
  vibration of sawn lumber only: the code’s rule on vibration is for sawn lumber
  too deep for its width: the member is more than nine times as deep as it is wide
  too slender between its bridging: the member is too slender between its rows of bridging
  bearing too short: the bearing is shorter than the one for which the maker gives a strength
  a sheet among members: it is a sheet, and this table is for members at a spacing
  too slender with a free edge: the member is too slender for its bottom edge to be free beside an inner support
  no web bears: the section would rest on a rib, and not on its webs
conditions:
  title: 'This holds on these conditions:'
  scope: '(For: {quantities}.)'
  every-member: all the members here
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
  legend: "Each curve is the least elastic buckling load of the gross section, against the length of the buckle. A solid point is a dip. An open point is a mode with no dip, read where the curve flattens or where the mode would buckle alone. A dip that is only partly of one kind counts above its own load. The buckled shapes are exaggerated."
screw-size: No. {size}

diagram:
  moment: Bending moment
  shear: Shear
  caption: Spans of {span}, under {load}
  legend: Each diagram is the envelope of all the load patterns that were checked. Sagging moments are drawn below the line. A thick stretch of the beam is a lap.
  one-span: One span
  spans: '{count} spans'
  lapped: lapped
  bridging: 'rows of bridging (×): {rows}'
  bridged: braced (×) at {spacing}
  sheathed: sheathed
  unbraced: unbraced

# What each symbol on a calculation sheet stands for. templates/notation.yaml explains the keys.
step:
  D: "Depth"
  B: "Flange width"
  C: "Lip length"
  t: "Design thickness"
  R: "Inside bend radius"
  dh: "Hole depth"
  Lh: "Hole length"
  Fy: "Yield strength"
  Fsy: "Specified yield strength"
  Fu: "Tensile strength"
  E: "Modulus of elasticity"
  G: "Shear modulus"
  MU: "Poisson’s ratio"
  bend: "Outside bend radius"
  h: "Flat depth of the web"
  ho: "Outside depth of the web"
  gross_properties.n: "Lips on a flange"
  square_lengths.n: "Lips on a flange"
  gross.w: "Flat width of the flange"
  d: "Flat length of the lip"
  gross.r: "Mid-line radius of a bend"
  gross.u: "Length of a bend"
  gross.c: "Centroid of a bend"
  Iu: "Inertia of a bend, as a line"
  A: "Gross area"
  Ix: "Major-axis inertia"
  Iy: "Minor-axis inertia"
  Ixy: "Product of inertia"
  x: "Centroid, from mid-web"
  xcg: "Centroid, from the back"
  ycg: "Centroid, from the bottom"
  gross_of.c: "Distance to the extreme fibre"
  Sf: "Gross section modulus"
  rx: "Major radius of gyration"
  ry: "Minor radius of gyration"
  J: "Torsion constant"
  weight: "Weight"
  Z: "Plastic modulus"
  Znet: "Plastic modulus at a hole"
  yc: "Neutral axis, from the top"
  xc: "Neutral axis, from the web"
  Ie: "Effective inertia"
  dA: "Area lost"
  dQ: "Its first moment"
  dI: "Its second moment"
  a: "Mid-line depth"
  torsion.b: "Mid-line flange width"
  torsion.c: "Mid-line lip length"
  m: "Shear centre, from mid-web"
  Cw: "Warping constant"
  web: "Common denominator"
  lips: "The lips’ term"
  first: "First term of the warping constant"
  second: "Second term of the warping constant"
  xo: "Shear centre, from the centroid"
  yo: "Shear centre, above the centroid"
  ro: "Polar radius of gyration"
  j: "Monosymmetry constant"
  xsc: "Shear centre, from the back"
  _coupling.xo: "Shear centre, from the centroid"
  _principal.I: "Principal inertia"
  Lcrl: "Local half-wavelength"
  Lcrd: "Distortional half-wavelength"
  Pcrl: "Local buckling load"
  Pcrlg: "The same, away from a hole"
  Pcrlh: "Local buckling load at a hole"
  Mcrl: "Local buckling moment"
  Mcrlg: "The same, away from a hole"
  Mcrlh: "Local buckling moment at a hole"
  Pcrd: "Distortional buckling load"
  Pcrdg: "Distortional load with no hole"
  Mcrd: "Distortional buckling moment"
  Mcrdg: "Distortional moment with no hole"
  S: "Slenderness limit"
  Ia: "Lip inertia needed"
  C2: "Adequacy of the lip"
  RI: "Adequacy of the lip"
  ka: "Buckling coefficient with a full lip"
  k: "Plate buckling coefficient"
  lipped_flange.n: "Exponent"
  flange_with_lip.n: "Exponent"
  f: "Compressive stress"
  ff: "Stress in the flange"
  f1: "Stress at the compressed edge"
  f2: "Stress at the other edge"
  inset: "Depth at which the flange’s stress is taken"
  psi: "Stress ratio"
  Fcr: "Plate buckling stress"
  plate_buckling.w: "Width of the plate"
  effective_width.w: "Width of the plate"
  lipped_flange.w: "Flat width of the flange"
  flange_with_lip.w: "Flat width of the flange"
  cold_worked_yield.w: "Flat width of the flange"
  lam: "Slenderness"
  effective_width.b: "Effective width"
  b1: "Effective part at the compressed edge"
  b2: "Effective part near the neutral axis"
  ds: "Effective length of the lip"
  strip: "Strip beside the hole"
  Se: "Effective modulus"
  Ae: "Effective area"
  lost_web: "Length lost from the web"
  lost_flange: "Length lost from a flange"
  lost_lip: "Length lost from a lip"
  lost: "Total length lost"
  minor_axis.slope: "Stress gradient"
  trial.slope: "Stress gradient"
  Fb: "Bending stress allowed"
  Vy: "Shear at yield"
  Vcr: "Shear at buckling"
  Vn: "Nominal shear strength"
  Vnh: "The same, at a hole"
  KV: "Shear buckling coefficient"
  kv: "Shear buckling coefficient"
  lam_v: "Slenderness in shear"
  stocky: "Limit for shear yielding"
  qs: "Reduction for the hole"
  webs: "Number of webs"
  sine: "Sine of the web’s slope"
  N: "Bearing length"
  unified.C: "Crippling coefficient"
  CR: "Coefficient for the bend radius"
  CN: "Coefficient for the bearing length"
  Ch: "Coefficient for web slenderness"
  crippling.k: "Factor for the steel’s grade"
  C4: "Factor for the bend radius"
  unified.Pn: "Nominal crippling strength"
  crippling.Pn: "Nominal crippling strength"
  Pn: "Nominal axial strength"
  limits.Pn: "Nominal crippling strength"
  Mn: "Nominal moment"
  Mne: "Nominal moment, lateral buckling"
  Mnl: "Nominal moment, local buckling"
  Mnd: "Nominal moment, distortion"
  Pne: "Nominal load, global buckling"
  Pnd: "Nominal load, distortion"
  Rn: "Nominal strength"
  Ra: "Available strength"
  Omega: "Safety factor"
  phi: "Resistance factor"
  phi_b: "Resistance factor"
  sigma_ex: "Major-axis buckling stress"
  sigma_ey: "Minor-axis buckling stress"
  sigma_t: "Torsional buckling stress"
  sigma_xy: "Coupling of the two axes"
  sigma_y: "Sideways buckling stress"
  Fe: "Elastic buckling stress"
  Ftf: "Torsional-flexural buckling stress"
  total: "Sum of the two stresses"
  beta: "Coupling of twist and bending"
  lam_c: "Column slenderness"
  Fn: "Column stress"
  Fc: "Stress at the compression fibre"
  Cb: "Moment gradient factor"
  Lb: "Unbraced length"
  Lu: "Longest fully effective bay"
  C1: "Term of that length"
  Snet: "Modulus at a hole"
  Anet: "Area at a hole"
  Inet: "Inertia at a hole"
  Aavg: "Average area"
  xnet: "Centroid at a hole"
  mnet: "Shear centre at a hole"
  weighted_for_holes.share: "Share of the length with a hole"
  HOLE_SPACING: "Spacing of the holes"
  Sfree: "Modulus when free to bend sideways"
  My: "Yield moment"
  Mya: "Yield moment with cold work"
  Mynet: "Yield moment at a hole"
  My3: "Greatest moment at a hole"
  Mp: "Plastic moment"
  Mpnet: "Plastic moment at a hole"
  Py: "Squash load"
  Pynet: "Squash load at a hole"
  Mr: "Moment resistance"
  Mry: "Minor-axis moment resistance"
  Ms: "Moment in service"
  Pr: "Axial resistance"
  Pe: "Euler load"
  alpha: "Factor on the second-order effect"
  P: "Axial load allowed"
  M: "Bending moment"
  V: "Shear"
  lam_0: "Slenderness at which buckling begins"
  lam_1: "Slenderness at which the hole alone governs"
  lam_2: "Slenderness at which the hole no longer counts"
  on_curve.c: "Coefficient of the strength curve"
  on_curve.p: "Exponent of the strength curve"
  _curve.a: "Coefficient of the strength curve"
  _curve.b: "Coefficient of the strength curve"
  top: "Top of the strength curve"
  beta_s: "Factor for asymmetry"
  both: "For both members"
  pair_design.x: "Centroid, from the joint"
  pair_design.e: "Shear centre, from the joint"
  pair_design.a: "Spacing of the fasteners"
  ri: "Radius of gyration of one member"
  cold_worked_yield.m: "Exponent for cold work"
  Bc: "Constant for cold work"
  Fyc: "Yield strength of a corner"
  cold_worked_yield.u: "Length of the corners"
  Cc: "Corners’ share of the flange"
  Fya: "Average yield strength"
  flange_properties.b: "Mid-line flange width"
  flange_properties.d: "Mid-line lip length"
  Af: "Area of flange and lip"
  Jf: "Their torsion constant"
  Ixf: "Their inertia about x"
  Iyf: "Their inertia about y"
  Ixyf: "Their product of inertia"
  xof: "Their shear centre, across"
  yof: "Their shear centre, down"
  hxf: "Their centroid, from the web"
  ef: "Their shear centre, from the web"
  nf: "Ratio of their inertias"
  Q: "Their warping stiffness"
  polar: "Their polar inertia"
  tr: "Web thickness, reduced for holes"
  kfe: "Elastic stiffness of the flange"
  kfg: "Geometric stiffness of the flange"
  kwe: "Elastic stiffness of the web"
  kwg: "Geometric stiffness of the web"
  k_phi: "Rotational stiffness of the sheathing"
  xi: "Stress gradient in the web"
  web_in_flexure.r: "Half-wavelength over depth"
  web_in_flexure.u: "Depth against half-wavelength"
  waves: "Term for the buckled shape"
  Fcrd: "Distortional buckling stress"
  Fcrl: "Local buckling stress"
  Fcrh: "Local buckling stress at a hole"
  de: "Depth of the equivalent hole"
  Le: "Length of the equivalent hole"
  shear_at_hole.n: "Its length over its depth"
  shear_at_hole.x: "Its share of the web, past 0.1"
  a0: "Coefficient for the hole"
  a1: "Coefficient for the hole"
  a2: "Coefficient for the hole"
  Vyh: "Shear at yield, at a hole"
  Vcrh: "Shear at buckling, at a hole"
  rows: "Rows of bridging"
  bridging: "Spacing of the bridging"
  ratio: "Demand over resistance"
  _share.R: "Reduction for uplift"
  uplift.R: "Reduction for uplift"
  ti: "Thickness of the insulation"
  Mu: "Moment resistance in uplift"
  Mlo: "Moment resistance, local buckling"
  Mnlo: "Nominal moment, local buckling"
  Ptilt: "Nominal strength, tilting"
  Pbear: "Nominal strength, bearing"
  Pnot: "Nominal pull-out strength"
  Pnov: "Nominal pull-over strength"
  _held.d: "Diameter of the screw"
  _held.P: "Strength of one screw"
  dw: "Diameter of the head"
  Pra: "Axial load on the stud"
  Prb: "Force in the brace"
  beta_rb: "Stiffness of the brace"
  nb: "Rows of bridging"
  _needed.F: "Force, as tabulated"
  _needed.K: "Stiffness, as tabulated"
  kh: "Fitted factor for the hole"
  kb: "Fitted factor for lateral buckling"
  kw: "Factor for web buckling"
  web_factor.r: "Post-buckling factor"
  Fv: "Shear buckling stress"
  shear.q: "Reduction for the hole"
  s136_84.H: "Clear slenderness of the web"
  s136_84.K: "Plate constant"
  Fp: "Reduced buckling stress"
  Fa: "Column stress"
  Cn: "Nominal axial strength"
  centroid_shift.e: "Shift of the centroid"
  axial_capacity.C: "Axial load, found by trial"
  s136_84.a: "Length of a bay"
  s136_84.n: "Rows of bridging"
  Cey: "Minor-axis Euler load"
  Cex: "Major-axis Euler load"
  Mb: "Amplified moment in the bay"
  reserve: "Reserve against buckling"
  mid_bay.My: "Moment from the shift"
  twist: "Share taken by warping"
  s136_84.X: "Share taken by the minor axis and warping"
  warping.b: "Mid-line flange width"
  T: "Warping stress ratio, for a unit area"
  Tweb: "The same, at the web"
  Tcorner: "The same, at the lip’s corner"
  Ttip: "The same, at the lip’s tip"
  lateral_buckling.Fcr: "Lateral buckling stress"
  lateral_buckling.Fb: "Reduced buckling stress"
  F1: "Greatest bending stress"
  bay_gradient.k: "Ratio of the bay’s end moments"
  Moff: "Moment half a bay from the middle"
  wind_utilisation.u: "Share taken by bending"
  at_row: "Demand over resistance, at a row"
  L: "Length"
  H: "Wall height"
  results.span: "Span"
  w: "Line load"
  p: "Pressure"
  s: "Spacing"
  factor: "Load factor"
  limit: "Deflection limit, as span over deflection"
  load.w: "Load that this allows"
  length.L: "Length that this allows"
  _span_over_deflection.n: "Span over deflection"
  Lft: "The same, in feet"
  per_foot_of_width.Bc: "Width that a sheet covers"
  Xw: "For a foot of width"
  _resistance.e: "Lever arm on the leg"
  _resistance.r: "Load that an inch of leg carries"
  gap: "Gap"
  bstud: "Flange width of the stud"
  beff: "Length of track that carries it"
  leg: "Length of the leg"
  interval: "Distance between braces"
  W: "Load, as tabulated"
  wall_weight.W: "Weight of the wall’s studs"
  wl: "Specified live load allowed"
  wf: "Factored line load"
  wL: "Live line load"
  wT: "Total line load"
  alpha_D: "Factor on dead load"
  alpha_L: "Factor on live load"
  pD: "Dead load"
  pL: "Live load"
  Rlap: "Both members together"
  kM: "Moment coefficient, from the analysis"
  kV: "Force coefficient, from the analysis"
  kR: "Reaction coefficient, from the analysis"
  kd: "Deflection coefficient, from the analysis"
  kP: "Weight of crippling in the interaction"
  cM: "Bending term"
  cV: "Shear term"
  cP: "Crippling term"
  cH: "Limit of the interaction"
  o86_01.b: "Thickness of the stud"
  o86_01.d: "Depth of the stud"
  o86_01.L: "Length"
  o86_01.E: "Modulus of elasticity"
  E05: "Modulus for buckling"
  fb: "Bending strength"
  fc: "Compressive strength"
  fv: "Shear strength"
  ft: "Tensile strength"
  fcp: "Bearing strength"
  Kzc: "Size factor in compression"
  Kzb: "Size factor in bending"
  Kzcp: "Size factor in bearing"
  KD: "Load duration factor"
  KHb: "System factor in bending"
  KHc: "System factor in compression"
  KB: "Length-of-bearing factor"
  bearing_resistance.area: "Bearing area"
  EI: "Bending stiffness"
  PE: "Euler load"
  o86_01.Mr: "Moment resistance"
  o86_01.Pr: "Axial resistance"
  o86_01.M: "Bending moment"
  Vr: "Shear resistance"
  Tr: "Tensile resistance"
  axial_resistance.F: "Compressive strength, with its factors"
  Qr: "Bearing resistance"
  Qn: "The same, near the plate’s edge"
  second_order: "Amplified by the axial load"
  Delta: "Deflection"
  _loads.L: "Length"
  _loads.P: "Factored load on a stud"
  _loads.w: "Wind on a stud"
  _loads.load: "Factored load on the wall"
  _loads.c: "Wind coefficient"
  q: "Hourly wind pressure"
  Pw: "Axial load where wind leads"
  Ps: "Axial load in service"
  Pf: "Factored axial load"
  ws: "Wind in service"
  aD: "Factor on dead load"
  aS: "Factor on snow"
  aW: "Factor on wind"
  cS: "Factor on snow where wind leads"
  Is: "Factor on snow in service"
  tall_wall.p: "Wind pressure"
  tall_wall.L: "Length"
  tall_wall.H: "Wall height"
  tall_wall.s: "Spacing"
  tall_wall.w: "Wind on a stud"
  tall_wall.d: "Depth of the stud"
  tall_wall.a: "Span of the lintel"
  tall_wall.D: "Dead load on a stud"
  tall_wall.S: "Snow load on a stud"
  tall_wall.R: "Reaction"
  tall_wall.V: "Shear"
  tall_wall.M: "Bending moment"
  tall_wall.P: "Load"
  tall_wall.W: "Resisting weight"
  tall_wall.T: "Hold-down force"
  tall_wall.F: "Force in the plate"
  tall_wall.f: "Stress in the plate"
  tall_wall.Mr: "Resisting moment"
  tall_wall.weight: "Resisting weight of the wall"
  tall_wall.inset: "Inset of the chords"
  Ce: "Exposure factor"
  CpCg: "External pressure and gust coefficient"
  CpiCgi: "Internal pressure and gust coefficient"
  roof: "Dead load of the roof"
  wall: "Dead load of half the wall"
  snow: "Snow on the roof"
  line: "Snow on the wall"
  roof_kpa: "Weight of the roof"
  wall_kpa: "Weight of the wall"
  ground_snow_kpa: "Ground snow"
  rain_kpa: "Rain"
  spacing_m: "Spacing"
  tributary_m: "Tributary width"
  wall_height_m: "Wall height"
  wall_shear_kn: "Shear on the wall"
  wall_length_m: "Length of the wall"
  drag_length_m: "Length collected"
  nail_rows: "Rows of nails"
  lag_penetration_mm: "Penetration of a lag screw"
  lag_withdrawal_n_mm: "Its withdrawal resistance"
  Nr: "Resistance of the fasteners"
  Vf: "Factored shear"
  U: "Uplift on the wall"
  Unet: "The same, less the roof’s weight"
  Tf: "Uplift on a stud"
  pull: "Withdrawal of one lag screw"
  v: "Unit shear"
  Lw: "Length of the segment"
  Mo: "Overturning moment"
  Pc: "Chord force"
  spacing: "Greatest spacing of the bolts"
  nails: "Nails in each row"
  pf: "Factored pressure"
  Mw: "Moment from wind"
  Br: "Width of the sheet"
  EIy: Stiffness in sideways bending
  GJ: Stiffness in torsion
  ECw: Stiffness in warping
  Ssheet: Shear stiffness of the sheeting
  ktwist: Restraint of twist
  wcr: Load at which the run buckles
  Mcre: Elastic lateral buckling moment
  beta_m: Factor for the moment’s gradient
  Lm: Length over which the moment falls
  kept: Share of the moment that is left there
  bo: Flat width of the flange, ribs and all
  bp: Its widest flat
  Isp: Inertia of the ribs, weighted by their places
  As: Area of the ribs, weighted by their places
  gamma: Stiffness of the ribs
  delta: Relative area of the ribs
  _of_ribbed.beta: Half-wavelength over width
  _of_ribbed.kd: Buckling coefficient of the ribbed flange
  kloc: Buckling coefficient between the ribs
  Rd: Factor for the elements beside it
  yg: Gross centroid, from the compressed face
  Rb: Share of the yield strength
  _full_hard_share.w: Flat width of the flange
  any_shape.F: Stress at the farther face
  Ru: Tested share of the braced strength
  deck_spans.Bc: Width of the sheet
  nds_2018.b: Width
  nds_2018.d: Depth
  i_joist.d: Depth
  nds_2018.Fb: Bending design value
  nds_2018.Fv: Shear design value
  nds_2018.Fc: Compression along the grain
  nds_2018.Fcp: Compression across the grain
  nds_2018.Epsi: Modulus of elasticity
  nds_2018.Emin: Modulus for stability
  nds_2018.fc: Axial stress, found by search
  nds_2018.n: The maker’s exponent for depth
  nds_2018.c: Buckling and crushing constant
  nds_2018.ratio: Demand over resistance
  nds_2018.le: Effective length
  nds_2018.lu: Unbraced length
  nds_2018.lb: Bearing length
  nds_2018.side: Side across which it buckles
  CD: Load duration factor
  CF: Size factor
  nds_2018.Cr: Repetitive member factor
  CV: Volume factor
  CL: Beam stability factor
  CP: Column stability factor
  Carea: Bearing area factor
  RB: Slenderness in bending
  FbE: Buckling stress in bending
  FcE: Buckling stress in compression
  FcE1: Buckling stress, strong axis
  FcE2: Buckling stress, weak axis
  rE: Buckling stress over strength
  Fbstar: Bending value, before stability
  Fcstar: Compression value, before stability
  Fbadj: Adjusted bending value
  Fcadj: Adjusted compression value
  Fb1: Adjusted bending value, strong axis
  Fb2: Adjusted bending value, weak axis
  Fflat: Bending design value, on the flat
  fb1: Bending stress from the wind
  e1: Eccentricity over depth
  e2: Eccentricity over width
  strong: Share taken by bending, strong axis
  weak: Share taken by bending, weak axis
  sway: Share of the weak axis’s buckling load
  Mallow: Allowable moment
  Vallow: Allowable shear
  Rallow: Allowable bearing load
  Pallow: Allowable axial load
  Mlbft: Moment
  Vlb: Shear
  Eksi: Modulus of elasticity
  shear_stiffness.width: Width
  shear_stiffness.depth: Depth
  shear_stiffness.K: Stiffness in shear
  limits.K: Stiffness in shear
  axial_loads.K: Stiffness in shear
  limits.ks: Coefficient of shear deflection
  limits.x: Length whose load goes straight to the support
  limits.cs: Term for shear
  limits.cb: Term for bending
  limits.root: Root of the cubic
  Rmaker: The maker’s value
  duration: Load duration factor
  Radjusted: The value for this duration
  o86_19.b: Width
  o86_19.d: Depth
  o86_19.E: Modulus of elasticity
  o86_19.L: Length
  o86_19.n: The maker’s exponent for depth
  o86_19.Fb: Bending strength, for its duration and system
  o86_19.Mr: Factored moment resistance
  o86_19.Pr: Factored compressive resistance
  o86_19.F: Compressive strength, with its factors
  o86_19.Z: Volume
  o86_19.e: Eccentricity
  o86_19.Mw: Factored moment from the wind
  o86_19.ratio: Demand over resistance
  o86_19.Le: Effective length
  o86_19.lu: Unbraced length
  o86_19.lb: Bearing length
  o86_19.side: Side across which it buckles
  o86_19.across: Side across which it buckles
  o86_19.bent: Share taken by bending, at mid-height
  o86_19.end: Share taken by bending, at the loaded end
  fflat: Bending strength, on the flat
  Kzbg: Size factor of glulam
  Kzt: Size factor in tension
  CB: Slenderness in bending
  CK: Slenderness at which buckling is elastic
  KL: Lateral stability factor
  Wr: Resistance to the whole load, in shear
  Mkip: The same, in the units of the beam
  Rkip: The same, in the units of the beam
  Afloor: The floor’s constant A
  Bfloor: The floor’s constant B
  eA: The exponential of A
  Si: Span at which 1 kN deflects one joist by 2 mm
  S184: The same, for a joist of 38 × 184 mm
  K3: The factor for a span of 3 m
  Kfloor: Factor for the floor
  Sv: Span that vibration allows
  Lv: The same, in the units of the beam
  joist_spans.slope: Cosine of the slope
  joist_spans.rise: Rise in 12
  pDn: Dead load, square to the slope
  pLn: Live load, square to the slope
  Lplan: Span on plan
  Rsupport: Reaction under the tabulated load
  Nneeded: Bearing length needed
  service_companions.cS: Share of the snow, in service, where wind leads
  service_companions.cW: Share of the wind, in service, where snow leads
  Lpair: Length for the pair
  wlong: Long-term line load
  shortfall: The tested strength over the calculated one, on the tested bearing
  Rshort: Available strength on the shorter bearing
  Kf: Factor for a built-up column
  Cwide: Factor on the bending value, for the wide face
  CwideE: Factor on the modulus, for the wide face
  CPdeep: Column stability factor, along the plies
  CPwide: Column stability factor across the plies, as if solid
  CPply: Column stability factor of one ply
  Psolid: Resistance across the plies, as if solid
  Pplies: Resistance of the plies, each by itself
  o86_01.lb: Length of the bearing
  limits.V: Available shear or reaction
  slenderness: Slenderness in compression
  Lcolumn: Unbraced length
  across: Side across which it buckles
  o86_19.area: Bearing area
  wind_moment.w: Line load
  wind_moment.L: Length
  studs.b: Thickness of the stud
  studs.d: Depth of the stud
  studs.e: Eccentricity
  stud_choice.n: Span over deflection
  stud_choice.area: Bearing area
  tension_resistance.hole: Diameter of the bolt hole
  Iw: Factor on wind in service
  Ltotal: Length of the segments
  Ptotal: With the chord force
  Rkn: The same, in kN
  Mknm: The same, in kN·m
  stud_choice.d: Depth of the stud

alone:
  perforated: "{what}, at a hole"
  height_strength: "Height by strength"
  height_sheathed: "Height, sheathed"
  height_unsheathed: "Height, unsheathed"
  height_bridged: "Height, braced by bridging"
  height_l360: "Height at L/360"
  height_crippling: "Height by web crippling"
  axial_alone: "Axial load, with no wind"
  load_strength: "Load by strength"
  load_l360: "Load at L/360"
  load_gravity: "Gravity load"
  load_uplift: "Uplift load"
  load_deflection: "Load at the deflection limit"
  screw_shear: "Shear strength of a screw"
  screw_pull_out: "Pull-out strength of a screw"
  screw_pull_over: "Pull-over strength of a screw"
  brace_force: "Force in the bridging"
  brace_stiffness: "Stiffness of the bridging"
  brace_rows: "Rows of bracing"
  load_deflection_uplift: Uplift at the deflection limit
  span_gravity: Span under gravity
  span_uplift: Span under uplift

story:
  loads: "The roof puts a dead load of {roof_dead_kn_m} on the wall, and the wall’s upper half adds {wall_dead_kn_m}. Snow on the roof is {snow_kpa}, or {snow_kn_m} on the wall. So each stud carries {stud_dead_kn} of dead load and {stud_snow_kn} of snow. The wind pressure is {wind_kpa}."
  loads-principal: "{lead}, a stud takes a factored axial load of {factored_axial_kn} with {factored_wind_kn_m} of wind. In service it takes {service_axial_kn} with {service_wind_kn_m}."
  stud-short-term: "Under a short-term load such as wind, the stud resists {moment_resistance_kn_m} in bending, {axial_resistance_kn} in compression, {shear_resistance_kn} in shear and {tension_resistance_kn} in tension."
  stud-standard-term: "Under snow alone, it resists {moment_resistance_kn_m} in bending and {axial_resistance_kn} in compression, and the plate under it bears {bearing_resistance_kn}."
  stud: "Its Euler load, which amplifies moments and deflections, is {euler_load_kn}."
  stud-no-wind: "With no wind, the roof’s eccentric load gives a moment of {moment_kn_m}, amplified to {amplified_moment_kn_m}. The interaction with compression is {interaction}."
  stud-principal: "{lead}, the moment is {moment_kn_m}, amplified to {amplified_moment_kn_m}, and the interaction is {interaction}. The shear is {shear_kn}. The stud deflects {deflection_mm}, amplified to {amplified_deflection_mm}."
  connection: "Suction on the roof lifts the wall by {wind_uplift_kn_m}, or {net_uplift_kn_m} once the roof’s weight is taken off. That is {stud_uplift_kn} on each stud, whose ends also pass the wind to the plates. The lag screws resist {lag_withdrawal_resistance_kn} in withdrawal and {lag_lateral_resistance_kn} laterally. The bolt resists {bolt_parallel_resistance_kn} along the grain and {bolt_perpendicular_resistance_kn} across it."
  shearwall: "The wall’s own weight, {wall_weight_kn_m}, resists overturning. With the shortest segment left out, the panels carry a shear of {unit_shear_kn_m}. A segment needs a hold-down where the last column below is positive."
  all-segments: "All segments used: segment {segment}"
  long-segments: "Shortest left out: segment {segment}"
  chord-segment: "Overturning puts {chord_force_kn} into each chord of segment {segment}."
  chord: "A chord of two studs resists {axial_resistance_kn} in compression and {moment_resistance_kn_m} in bending."
  chord-principal: "{lead}, it takes {factored_axial_kn} with {factored_wind_kn_m} of wind. The moment is {moment_kn_m}, amplified to {amplified_moment_kn_m}, and the interaction is {interaction}. In service, {service_axial_kn} with {service_wind_kn_m} deflects it {deflection_mm}, amplified to {amplified_deflection_mm}."
  anchor: "Wind on the face of the wall pushes the sill by {face_load_kn_m}. Each bolt holds {washer_resistance_kn} in uplift, by bearing under its washer, {bolt_perpendicular_resistance_kn} across the sill and {bolt_parallel_resistance_kn} along it."
  anchor-load: "For {load}, the bolts may be up to {bolt_spacing_m} apart."
  for-uplift: "uplift"
  for-face: "wind on the face"
  for-shear: "shear along the wall"
  drag_strut: "The top plate drags {force_kn} across the opening, at a stress of {stress_mpa}. Each nail in its splice resists {nail_resistance_kn}, so a row needs {nails_per_row} nails, rounded up."
  lintel-header: "The stud at mid-span gives the lintel a moment of {moment_kn_m} and a shear of {shear_kn}. It resists {moment_resistance_kn_m} and {shear_resistance_kn}, and {bearing_resistance_kn} in bearing at each end. Uplift pulls on each end with {uplift_reaction_kn}."
  lintel: "A nail into the lintel’s end grain resists {nail_resistance_kn}."
  lintel-plate: "The plate over the opening takes the wind: {service_wind_kpa} or {service_wind_kn} in service, and {factored_wind_kpa} or {factored_wind_kn} once factored. Its moment is {moment_kn_m} and its shear {shear_kn}, against resistances of {moment_resistance_kn_m} and {shear_resistance_kn}."
  posts-jack: "Each jack post carries {factored_axial_kn}, and resists {axial_resistance_kn}."
  posts-principal: "{lead}, the king post’s moment is {moment_kn_m}, amplified to {amplified_moment_kn_m}, and its interaction is {interaction}."
  posts-king: "In uplift the king post resists {tension_resistance_kn} in tension, and its interaction with bending is {tension_interaction}. Its foot passes {connection_lateral_kn} to the sill, and it resists {shear_resistance_kn} in shear."
  wind-leads: "Where wind leads"
  snow-leads: "Where snow leads"
  without-wind: "With no wind"
  passes: "With {member}, every check of this part passes."
  fails: "With {member}, this part FAILS. Choose a stronger member or connection."
  sketch: "The wall: a section through a stud, and the shearwall segments in elevation"
  roof: "Roof and snow"
  wind: "Wind"
  studs: "Studs at {spacing}"

calculations:
  intro: "For each table, this package works one value for each limit state that governs anywhere in it. The sheets are recorded from the program as it calculates those values."
  index: "The sheets in this package"
  basis: "Basis of design"
  sheet: "Sheet"
  count: "Values it governs"
  numbered: "Sheet {number}. {table}, {member}: {state}"

data-sheet:
  title: "Product data sheet"
  material: "Material"
  release: "From release {release} of {title}"
  unreleased: "From {title}. NOT A RELEASE: these values differ from release {release}."
  never-released: "From {title}, which has NOT YET BEEN RELEASED."
  elongation: "Elongation"
  specification: Steel specification
  coating: Coating
  least-thickness: Minimum thickness
  design-yield: Yield strength in design
  project: Project
  contractor: Contractor
  architect: Architect or engineer
  date: Date

setting:
  standard: "Standard"
  method: "Design method"
  load_code: "Load code"
  importance: "Importance category"
  kind: "Kind of table"
  pressure: "Meaning of the wind pressure"
  rounding: "Rounding"
  decimals: "Decimals"
  feet_and_inches: "Feet and inches"
  tags: "Product’s list of tables"
  tag: "Table’s list of products"
  dead: "Factor on dead load"
  live: "Factor on live load"
  snow: "Factor on snow"
  wind: "Factor on wind"
  wind_deflection: "Factor on wind for deflection"
  snow_deflection: "Factor on snow for deflection"
  combinations: "Load combinations"
  with_snow: "Load combinations with snow"
  resisting_dead: "Factor on resisting dead load"
  specified_over_ultimate: "Ratio of specified to ultimate wind"
  snow_is_ultimate: "Snow given as ultimate"
  storage_companion: "Added factor for storage"
  torsion_corners: "Corners for torsional properties"
  flange_stress: "Level of the flange’s stress"
  lip_stress_gradient: "Stress gradient on lips"
  small_holes: "Treatment of small holes"
  cold_work: "Use of cold work"
  cold_work_gate: "Buckling that rules out cold work"
  deflection_stress: "Stress for deflection"
  lateral_buckling_section: "Section for lateral buckling"
  stud_crippling: "Web crippling case of a stud"
  local_buckling: "Method for local buckling"
  elastic_buckling: "Method for elastic buckling"
  rotational_stiffness_kip: "Rotational stiffness of the sheathing"
  sheathing_prevents_distortion: "Tables without distortional buckling"
  slender_web_shear: "Factors for shear in a slender web"
  hole_cold_work: "Cold work at a hole"
  column_buckling: "Section for column buckling"
  second_order: "Second-order moment"
  axial_bending: "Bending strength beside an axial load"
  fitted: "Fitted constant"
  lengths: "Reading of metric lengths"
  families: "Conventions of a product family"
  spacing: "Reading of metric spacings"
  wind_coefficient: "Wind coefficient"
  service_axial_share: "Share of the axial load in service"
  size_exponent: "Exponent of the size factor"
  plate_bearing: "Check of bearing on the plate"
  reduce_for_deflection: "Reduced wind for deflection"
  unreduced_up_to_psf: "Least wind for deflection"
  bearing_in: "Bearing length"
  seated_in_track: "Stud seated in track"
  mark_crippling: "Marking of web crippling"
  sheathed: "Bracing by sheathing"
  bridging_in: "Spacing of bridging"
  screw_spacing_in: "Spacing of screws"
  punched: "Holes in headers"
  blank_beyond_limit: "Deflection limit for a blank"
  mark_beyond_limit: "Deflection limit for a mark"
  blank_below_kips: "Least load printed"
  deflection_limit: "Deflection limit"
  stop_below_psf: "Least load of a span"
  dot_above_psf: "Greatest load printed"
  moment_gradient: "Moment gradient factor"
  slender_mark: "Mark for a slender web"
  total_limit: "Deflection limit under total load"
  nonstructural: "Use as a partition"
  pattern: "Load on some spans only"
  interior_bearing_in: "Bearing length at inner supports"
  web_stiffeners: "Web stiffeners"
  lap_share: "Lap, as a share of the span"
  laps_ft: "Laps"
  overhang_ft: "Overhang"
  end_span_ratio: "Relative length of the end spans"
  end_thickness_in: "Thickness in the end spans"
  sheeting: "Type of sheeting"
  insulation_in: "Thickness of insulation"
  tested_r: "Tested reduction for uplift"
  head_in: "Diameter of the screw’s head"
  givens: "A given of the wall design"
  designator: "Designation"
  shape: "Shape"
  depth_in: "Depth"
  flange_in: "Flange width"
  lip_in: "Lip length"
  thickness_in: "Thickness"
  radius_in: "Bend radius"
  hole_in: "Hole depth"
  hole_length_in: "Hole length"
  fy_ksi: "Yield strength"
  fu_ksi: "Tensile strength"
  elongation_pct: "Elongation"
  lip_angle_deg: "Lip angle"
  bottom_flange_in: "Bottom flange width"
  cover_width_in: "Covering width"
  pair: "Pairing"
  fastener_spacing_in: "Spacing of fasteners"
  tested_shear_kips: "Tested shear strength"
  tested_end_crippling_kips: "Tested end crippling strength"
  tested_interior_crippling_kips: "Tested interior crippling strength"
  tested_bearing_in: "Tested bearing length"
  family: "Product family"
  grade: "Grading"
  width_mm: "Thickness of the stud"
  depths_mm: "Depths offered"
  e_mpa: "Modulus of elasticity"
  e05_mpa: "Modulus for buckling"
  fb_mpa: "Bending strength"
  fc_mpa: "Compressive strength"
  fv_mpa: "Shear strength"
  fcp_mpa: "Bearing strength"
  ft_mpa: "Tensile strength"
  deflection_only: "Rating by deflection alone"
  tested_omega: "Safety factor from the tests"
  tested_phi: "Resistance factor from the tests"
  formerly: "Earlier name"
  member_buckling: Lateral buckling of a run
  unloaded_share: Share of the load on an unloaded span
  sheeting_shear_kips: Shear stiffness of the sheeting
  tip_rise: Limit on the rise of an overhang’s tip
  outline_strength: Method for other shapes
  deck_inertia: Inertia of deck
  distortional_gradient: Gradient in distortional buckling
  pitch_in: Pitch
  report: Source of the values
  weight_lb_ft: Weight
  ix_in4: Inertia
  ix_negative_in4: Inverted inertia
  mn_kip_in: Nominal moment
  mn_negative_kip_in: Inverted nominal moment
  vn_kips: Nominal shear
  lu_in: Unbraced length
  bay_by_bay: Lateral buckling bay by bay
  live_load: Kind of live load
  rise: Rise in 12
  repetitive: Members share their load
  vibration: What stiffens the floor
  subfloor_mm: Subfloor
  eccentricity: Eccentricity
  column: Column that stands alone
  on_plates: Bearing on plates
  width_in: Width
  fb_psi: Bending design value
  fb_negative_psi: Bending design value, inverted
  fb_flat_psi: Bending design value, on the flat
  fv_psi: Shear design value
  fc_psi: Compression along the grain
  fcp_psi: Compression across the grain
  e_psi: Modulus of elasticity
  emin_psi: Modulus for stability
  e05_psi: Fifth percentile of the modulus
  e_basis: Kind of modulus
  size_factor: Size factor
  ei_1e6_lb_in2: Stiffness in bending
  k_1e6_lb: Stiffness in shear
  moment_lb_ft: Moment
  shear_lb: Shear
  end_reaction_lb: End reaction
  interior_reaction_lb: Inner reaction
  end_bearing_in: End bearing
  species: Species
  commercial_grade: Commercial grade
  plies: Plies
  is_bolted: Plies are bolted
  emin_x_psi: Modulus for stability, about the strong axis
  limit: Deflection limit
  units: Units
  outline: File of the outline
  corners: Corners of the outline
  hemmed: Hems left out of the outline
  carried: Printed only
  not_makers_data: Not the maker’s own

choice:
  "true": "yes"
  "false": "no"
  none: "none"
  exact: "true corners"
  square: "square corners"
  outer-fibre: "the outer fibre"
  mid-thickness: "mid-thickness"
  deducted: "deducted"
  ignored: "ignored"
  bending: "in bending"
  local-and-distortional: "local and distortional"
  local: "local only"
  06fy: "0.6 Fy"
  allowable-moment: "that of the allowable moment"
  punched: "perforated"
  unpunched: "unperforated"
  end-one-flange: "end, one flange"
  seated-in-track: "seated in track"
  effective-width: "effective widths"
  direct-strength: "direct strength"
  closed-form: "closed forms"
  finite-strip: "finite strips"
  walls: "walls"
  headers: "headers"
  rational: "rational analysis"
  ordinary: "ordinary"
  shared: "shared"
  separate: "separate"
  gross: "gross"
  net: "net"
  amplified: "amplified"
  bridged: "between bridging"
  braced: "fully braced"
  greater: "the greater reading"
  whole-feet: "whole feet"
  inches: "whole inches"
  as-printed: "as printed"
  nearest: "to the nearest"
  down: "down"
  specified: "specified"
  factored: "factored"
  ultimate: "ultimate"
  low: "low"
  normal: "normal"
  high: "high"
  post-disaster: "post-disaster"
  through-fastened: "screwed"
  standing-seam: "standing seam"
  back-to-back: "back to back"
  boxed: "boxed"
  floor: a floor’s
  snow: snow
  roof: a roof’s
  strapping: strapping
  bridging: bridging
  both: strapping and bridging
  furring: a ceiling on furring
  furring-bridging: bridging, and a ceiling on furring
  topping: a concrete topping
  effective-width-all-shapes: effective widths, for all shapes
  direct-strength-channels-only: direct strength for plain channels, and effective widths for other shapes
  as-the-publication: as in the rest of the publication
  segments: bay by bay
  whole-run: as a whole run
  effective: effective
  averaged: averaged

notice:
  title: "Revision notice: {title}"
  fell: "{brand} has revised these tables, and some values now allow less than in release {release} (values: {count}; products: {products}). Stop using the earlier values, and check any design that relied on them."
  redrawn: "The shape of a section was revised"
  nothing-fell: "No value allows less than in release {release}, so designs made with it still stand."
  tables: "What fell, and by how much"
  values: "Values"
  products: "Products"
  typical: "Typical fall"
  most: "Largest fall"
  lost: Withdrawn, blank or marked
  why: "Why"
  which: "Which products fell"
  only-marks: Withdrawn, or a new blank or mark
  withdrawn: "No longer tabulated: {names}."
  series: "{series} ({count})"
  basis: "The revised tables are to: {basis}."
  by-series: Products are grouped by series, with how many of each fell. The percentage is the largest fall in the series.
  unsure: These tables could not all be compared with release {release}. Check any design that relied on it.
  check-conditions: No tabulated capacity is below that of release {release}, but notes or properties have changed. Check any design against them.
  only-withdrawn: '{brand} has withdrawn products since release {release}. Check any design that uses them.'
  by-product: What changed, by product
  which-others: Other products that fell
  between: '{least} to {most}'
  clauses: '{tables}: lowered by {rules}.'
  changed-places: 'The wording or pictures have changed in these places. Read them again: {places}.'
  of-revision.fell: '{brand} has revised these tables, and some values now allow less than in revision {revision} (values: {count}; products: {products}). Stop using the earlier values, and check any design that relied on them.'
  of-revision.only-withdrawn: '{brand} has withdrawn products since revision {revision}. Check any design that uses them.'
  of-revision.nothing-fell: No value allows less than in revision {revision}, so designs made with it still stand.
  of-revision.unsure: These tables could not all be compared with revision {revision}. Check any design that relied on it.
  of-revision.check-conditions: No tabulated capacity is below that of revision {revision}, but notes or properties have changed. Check any design against them.

preview:
  against: "Mark what moved since"
  last-state: "the last edit"
  the-release: "release #"
  count: "Values that moved: #. Click any number for its calculation."
  stale: "This cannot be built. The page shows the last state that could."
  stopped: "The preview has stopped."
  warnings: "Warnings: #"
  close: "Close"
  updating: Recalculating. The values shown are from before your last edit.
  gone: This publication is no longer there. The page shows how it last stood.
  publication: Publication
  removed: 'Values removed: #'
  key-unsafe: allows more, or lost a mark
  key-changed: changed otherwise
  key-earlier: earlier value
  key-fell: allows less by 10 % or more
wood:
  commentary.joist-spans: Joists need a fastened floor on top, ends that are held upright, and a longer bearing where a span is marked.
  commentary.joist-bridging: Joists need a fastened floor on top, ends that are held upright, and enough bearing.
  commentary.wind-bridging: Studs need sheathing on both faces, unless a table says otherwise.
  commentary.bearing-bridging: Load-bearing studs need square ends that bear fully on their plates.
  commentary.unsheathed-bridging: Where a table counts on no sheathing, studs need anchored blocking at no more than {spacing}.
  note.which-way-up: “Inverted” values have the bottom in compression.
  note.axial: The load on one member. Where there is wind, it is the lesser of the loads allowed with the wind and without it.
  note.axial-blank: 'A blank: no capacity is left, shear fails, or the length is more than 50 times the side.'
  note.axial-blank-deflection: 'A blank: no capacity is left, deflection under the wind alone exceeds L/{limit}, shear fails, or the length is more than 50 times the side.'
  note.axial-sheathed: 'Sheathed: panels nailed to both faces, one of them structural, brace the stud about its weak axis.'
  note.axial-unsheathed: 'Unsheathed: anchored blocking alone braces the member, at no more than {bridging}.'
  brief.axial-unsheathed: blocking at {bridging}
  note.sheathed: Sheathing must brace both edges.
  note.bridged: These heights count on no sheathing. Anchored blocking must hold both edges at no more than {bridging}.
  note.joist-bracing: Simple spans, with the top edge braced by the sheathing.
  brief.joist-bracing: top edge braced
  note.header-loads: Total load on one member, its own weight included, limited by strength and L/{limit}. The load bears on its top edge.
  note.header-bracing: The top edge must be braced all along, and the member held upright at its supports.
  note.top-braced: The floor must be fastened to the top edge, and brace it.
  brief.top-braced: top edge braced
  note.bottom-bridged: Continuous joists need blocking at each inner support, and the bottom edge held at no more than {bridging}.
  brief.bottom-bridged: bottom edge held at {bridging}
  note.bottom-sheathed: A ceiling must brace the bottom edge of a continuous joist too.
  brief.bottom-sheathed: bottom edge braced
  note.stiffen-ends: '* At this span, {length} of bearing at the ends is not enough. Lengthen it, or shorten the span.'
  note.stiffen-inner: ¶ At this span, {length} of bearing at an inner support is not enough. Lengthen it, or shorten the span.
  note.equal-spans: Continuous spans are equal, in one piece, and measured between the centres of the supports.
  note.continuous-height: Each height is that of one span, and is the least that the checks allow. Continuous spans are equal and in one piece, with wind on all of them.
  check.crippling: Bearing, {bearing} long
  check.inner-crippling: Span that an inner bearing of {bearing} allows
  example.stiffeners: needs a longer bearing
  example.needs-inner-stiffeners: needs a longer bearing at the inner supports
  example.lightest-plain: lightest on this bearing
  example.add-stiffeners: Lengthen the bearing at the ends.
  example.inner-stiffeners: Lengthen the bearing at the inner supports.
  finder.stiffeners: Needs a longer bearing
  finder.unchecked: Check the fastening at the ends
  finder.end-stiffeners: Lengthen the bearing at the ends
  finder.inner-stiffeners: Lengthen the bearing at inner supports
  sheet.end-crippling: Bearing at an end support
  sheet.inner-crippling: Bearing at an inner support
  sheet.free-flange: The free edge beside a support
  sheet.over-a-support: Bending at a support
  sheet.imperial: Strengths are worked in the standard’s units, and the beam in inches and kips. Its result is converted at the end.
  quantity.flange: Width
  meaning.flange: Actual width
  meaning.depth: Actual depth
  symbol.flange: b
  symbol.depth: d
  given.flange_in: width {value}
  kind.header-loads: Loads on beams and headers
  group.effective: One member
  note.solid-properties: Moments and shears are those of one member under a floor’s load, with its compression edge held. Those of glulam are before its factor for length.
  group.unperforated: Section
  group.perforated: One member
  finder.check.crippling: Bearing at the ends
  finder.remedy.crippling: Lengthen the bearing at the ends
  limit-state.end-bearing: bearing at the ends
  limit-state.inner-bearing: bearing at inner supports
  limit-state.bending-with-bearing: bending with bearing
  limit-state.buckling-between-screws: buckling between the nails
  note.joist-supports: The ends must be held upright, and have enough bearing.
history:
  revision: Revision
  date: Date
  what: What changed
  current: This revision
  issued: Issued
  changed: 'Values changed: {changed}. Of those, allowing less than before: {fell}.'
  first: First recorded issue.
  revised: 'Products revised: {names}.'
  added: 'New: {names}.'
  withdrawn: 'Withdrawn: {names}.'
  reworded: 'Wording or pictures changed: {places}.'
  counts: 'Values that allow less: {less}. Values that allow more: {more}.'
  no-values: No value changed.
  partly: Part of the earlier revision could not be compared.
  and-others: '{names} and {count} more'
document:
  number: Document {value}
  revision: Revision {value}
  date: '{value}'
  supersedes: Supersedes {value}
  seal: The engineer’s seal
reported:
  review: A professional engineer must review these tables before they are used. They carry no engineer’s approval.
approved:
  review: Approved by {names}.
  review-short: Approved by {names}
  note.reconstructed: The method is reconstructed from printed tables, with fitted constants.
  commentary.importance: The importance factor on wind and snow is {factor}, and is part of the factors above. Do not apply it to a load again.
  unverified: ''
  note.unverified: ''
  note.checked-by-parts: ''
  commentary.text-not-seen: ''
  commentary.code-unverified: ''
  commentary.no-canadian-table: ''
  commentary.no-stud-table: ''
  commentary.idle: ''
unmarked:
  stiffen-ends: The spans need at least {length} of bearing at each end.
  stiffen-inner: Each inner support needs at least {length} of bearing.
  crippling-mark: The heights need at least {length} of bearing at each end, against web crippling.
  deflection-mark: Deflection under wind is within L/{limit}.
trade:
  symbol.allowable.mrx: Ma
  symbol.allowable.mrx_perforated: Ma
  symbol.allowable.mrx_negative: Ma−
  symbol.allowable.mrx_perforated_negative: Ma−
site:
  current: Current revision
  earlier: Earlier revisions
  superseded: Superseded
  see-current: This revision is superseded. Go to the current one.
  released: Release {name}, {date}
  release: Release {name}
  pdf: The book (PDF)
  html: Web edition
  xlsx: Workbook
  notice-pdf: Revision notice (PDF)
  notice-html: Revision notice
  data-sheets: Data sheets
  no-files: No files were kept with this release.
  nothing: Nothing has been released yet.
  links: This site
  all-books: All books
  products: Products
  products-and-sheets: Products and data sheets
  products-and-revisions: Products and revisions
  former-products: Former products
  search: Find a product
  found: 'Products found: #'
  none-found: No product has that name.
  named-revision: revision {name}
  named-release: release {name}
  stamp: Superseded
  withdrawn: Withdrawn
  superseded-by: Superseded by {since}. Do not design from this copy. Go to the current revision.
  no-longer: This document is withdrawn. Do not design from it. Go to the current books.
  do-not-use: Do not design from this sheet.
  is-now: '{name} is superseded by {successor}, as of {since}.'
  was-withdrawn: '{name} is withdrawn, as of {since}.'
  now: Now {name}
  table-moved: The table “{title}” has had this new address since {since}.
  table-withdrawn: The table “{title}” is withdrawn, as of {since}.
  last-printed: See it as last published.
  part-gone: The part that this link named is not in the current revision.
  sheet-and-changes: 'Data sheet and changes:'
  current-sheet: Data sheet (PDF)
  its-sheet: Data sheet of that time (superseded)
  its-tables: Its tables in the web edition
  changes: Changes
  first-published: First published.
  unchanged: None of its values changed.
  moved: 'This book has a new address. Its current revision is here:'
  reprinted: Earlier printing
  stamp-reprinted: Reprinted
  earlier-printing: This is an earlier printing of the current revision, with the same values. Go to the latest printing.
signing:
  title: 'Review before approval: {title}'
  standing: 'Approvals that hold for the book as it stands: {count} of the {needed} needed.'
  clauses: Unverified clauses
  conventions: Less cautious choices
  warnings: Warnings
  sheets: Worked sheets
  used-in: Tables
  in-table: '{count} in Table {table}'
  no-clause: No table uses a clause that is marked unverified.
  every-cell: That holds for every calculated cell.
  choice: Choice
  what-it-gains: What it gains
  gain: '{count} of {tried} values allow more.'
  by: Typically {typical} %, and at most {most} %.
  else-blank: '{count} would be blank.'
  supplied: '{count} values, from {file}'
  no-warning: None.
  reworded: 'Changed words: {places}.'
  see-report: The change report has every change.
  what-to-decide: An approval covers all that part 1 lists. Parts 2 to 6 are the points to decide, and parts 7 to 9 are there to check against. Once the book is approved, it no longer tells its readers of the doubts in part 3. It keeps every condition.
  covers: What this review covers
  changes-since: Changes since the revision that customers hold
  checks: Limit states, checked and not checked
  given-values: Given values
  settings: Every setting
  totals: 'Tables: {tables}. Members: {members}. Calculated values: {calculated}. Supplied values: {supplied}. Blank cells: {blanks}.'
  from-file: '{title} (supplied, from {file})'
  in-no-table: 'Listed, but in no table: {names}'
  contents.pages: 'Pages of text: {titles}.'
  contents.details: 'Details: {titles}.'
  contents.examples: 'Design examples: {titles}.'
  contents.sheets: 'Calculation sheets in the book: {titles}.'
  contents.curves: 'Signature curves: {titles}.'
  head.table: Table
  head.title: Title
  head.members: Members
  head.member: Member
  head.values: Values
  head.blanks: Blanks
  head.names: Names
  head.cells: Cells
  head.sort: Sort of member
  head.checked: Checked
  head.left: Left to the designer
  head.does-not-apply: Does not apply
  head.governs: Values that it governs
  head.enters: Values that it enters
  head.chosen: Chosen
  head.defaults: Left at the default
  head.field: What varies
  head.held-by: Values, each with its members or their number
  against: This is against {old}.
  designs-stand: Designs that were made from it still stand.
  other-products: 'Other products that changed: {count}. Those that allow more: {more}. Those that allow less: {less}.'
  governs-or-enters: A clause governs a value if it gives the strength that limits it. It enters every value that it governs, and every other that moves when the clause’s figures do. A clause with neither is used in a check that limits no value. Every value was counted, but a size that is chosen or a bearing that is needed is sure to be counted only under the clause that governs it.
  all-unverified: Every clause of this edition is unverified, so every calculated strength rests on one. A clause governs a value if it gives the strength that limits it.
  checks-counted: The figure in brackets is the number of values that the statement holds for.
  how.limits: '{states} ({count}).'
  how.by-a-mark: 'By a mark where it fails: {states} ({count}).'
  how.no-value: The maker gave no value for {states} ({count}).
  how.no-method: '{states} ({count}).'
  how.not-here: 'Not in this table: {states} ({count}).'
  since: '{states}, since {why} ({count}).'
  no-account: 'These tables give properties, single resistances or supplied values, and rate no member for a use: {tables}.'
  each-choice: Each setting that is not the default was put back in turn. Each option of a table that was left at its default was given its other answers, where it has only a few. The choices below allow more than their alternative. Part 8 lists every setting.
  instead-of: '{name}: {value}, instead of {instead}'
  else-marked: '{count} of {tried} would have a mark.'
  of-a-sample: These figures are of a sample.
  nothing-gained: No choice allowed more in the cells that were tried.
  untried: Table {table} could not be worked with the alternative. {choice}.
  whole-book: All
  importance-factor: Importance factor
  load.dead: '{factor} dead'
  load.live: '{factor} live'
  load.snow: '{factor} snow'
  load.wind: '{factor} wind'
  fitted.hole_bending: bending at a hole
  fitted.hole_shear: shear, by the depth of the hole
  fitted.hole_shear_slope: slope of the shear at a hole
  fitted.lateral_bending: lateral buckling
  fitted.three_row_share: moment with three rows of bridging
  every-field: These are the values that each member is rated with, whether its list gave them or they are defaults. A value that is not shown was not given.
  steel-taken: Steel is taken to have E = {e}, G = {g} and a Poisson’s ratio of {poisson}.
  density-taken: Wood with no given weight is taken to weigh {density} lb/ft³.
  exponent-taken: Composite lumber with no given exponent of the size factor takes {exponent} where it is deeper than 12 in.
  all-of-them: All of them
  held-by: '{value} ({who})'
  sort.C: Steel C
  sort.track: Steel track
  sort.Z: Steel Z
  sort.U: Steel U
  sort.hat: Steel hat
  sort.angle: Steel angle
  sort.outline: Steel of a drawn outline
  sort.certified: Steel with certified values
  sort.visual: Visually graded lumber
  sort.msr: Machine-graded lumber
  sort.engineered: Composite lumber
  sort.glulam: Glulam
  sort.i-joist: I-joists
  sort.built-up: built up from plies
  sort.sheet: as a sheet
  sort.back-to-back: in pairs back to back
  sort.boxed: in boxed pairs
  sort.tested: with tested strengths
  choice-of.interior_bearing_in.none: that of the ends
  choice-of.end_thickness_in.none: that of the other spans
  choice-of.service_axial_share.none: from the load code
  choice-of.distortional_gradient.none: as the method has it
  choice-of.units.imperial: imperial
  choice-of.units.metric: metric
  choice-of.e_basis.apparent: apparent
  choice-of.e_basis.true: true (shear is added)
  choice-of.commercial_grade.select: Select Structural
  choice-of.commercial_grade.no1: No. 1
  choice-of.commercial_grade.no2: No. 2
  choice-of.commercial_grade.no3: No. 3
  choice-of.commercial_grade.stud: Stud
  choice-of.commercial_grade.construction: Construction
  choice-of.commercial_grade.standard: Standard
  choice-of.commercial_grade.utility: Utility
  choice-of.commercial_grade.mel: MEL
typed:
  read-as: 'Read as #'
  missing: Give a number.
  unreadable: This cannot be read as a number.
  ambiguous: 'This could mean #. Please write one of them.'
  or: or
  fraction: Put a space before the fraction, as in 3 5/8.
  two-numbers: For feet and inches, write 14′ 6″.
  unit: That is not a unit of this field.
  positive: Give a number above zero.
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
per-cent: '{size} %'
since:
  revision: revision {name}
  release: release {name}
product:
  changed: '{name}: {causes} since {since}.'
  added: '{name}: new since {since}.'
  withdrawn: '{name}: withdrawn since {since}.'
  renamed: renamed from {name}
  revised: revised
  steel: steel
  from-to: '{setting} from {old} to {new}'
  other-causes: other changes ({count})
  sentence: '{words}.'
  and: '{others}, and {last}'
  by: by {size}
  by-up-to: by up to {size}
  fell: '{topic} fell {by}'
  rose: '{topic} rose {by}'
  needs-more: 'more is required, which allows less: {topic} rose {by}'
  needs-less: 'less is required, which allows more: {topic} fell {by}'
  likewise: '{topic} {by}'
  restricted: 'Some values are withdrawn or newly restricted: {topics}.'
  eased: 'Some blanks or marks are gone, which allows more: {topics}.'
  extended: 'New values: {topics}.'
  other: 'Values that are not capacities changed: {topics}.'
  table: the values of “{title}”
  quoted: “{text}”
  text: '{what}: from {old} to {new}.'
  other-texts: 'Other entries that changed: {count}.'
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
topic-of:
  deflection_ratio: deflection ratios
  lu: unbraced lengths
standard:
  heading: What the change of standard moved
  table: '{table}: {movers}.'
  clause: '{state} ({number})'
  less: '{rule} allows less (values: {count})'
  more: '{rule} allows more (values: {count})'
  up-to: '{words}, by up to {size}'
  untraced: the calculation as a whole
  unchecked: 'The standard has changed, but these tables are supplied, not calculated, and were carried over without a check against it: {tables}.'
  unchecked-products: 'The standard has changed, but these products keep tested or certified values, which were carried over without a check against it: {names}.'
record:
  imported: Release {release} holds only values that were copied from print. Its other values, and its headings, notes, pages and pictures, could not be compared.
  partial: Release {release} kept its values, titles and notes. Its commentary, pages and pictures, and the publisher’s own wording and templates, could not be compared.
  languages: Release {release} is in other languages, so its words could not be compared.
  reworded: 'Places where a new version of Loadbook words the same inputs differently: {count}.'
  reworded-place: The standard notes and headings, which are worded anew
  carried-supplied: '{table}: these products have changed, but values that were supplied for them have not: {names}.'
  carried-withdrawn: '{table}: these products are no longer listed, but values that were supplied for them remain: {names}.'
  carried-tested: 'These products have changed, but their tested or certified values have not: {names}.'
  still-holds: 'The values still hold: {reason}'
  page: The page “{title}”
