note:
  duration-lsd-live: Loads are of standard duration (KD = 1.0). Count storage with the dead load. Where the specified dead load exceeds the rest, multiply the tabulated loads, and any strength in bearing, by the KD of 5.3.2, which is at least 0.65.
  duration-lsd-snow: Loads are of standard duration (KD = 1.0). Count storage with the dead load. Where the specified dead load exceeds the rest, multiply the tabulated loads, and any strength in bearing, by the KD of 5.3.2, which is at least 0.65.
  duration-lsd-roof: Loads are of standard duration (KD = 1.0). Count storage with the dead load. Where the specified dead load exceeds the rest, multiply the tabulated loads, and any strength in bearing, by the KD of 5.3.2, which is at least 0.65.
  loads-factored: The tabulated loads are factored. Compare them with factored loads, and never with specified ones.
  joist-rows: Strength is the total load, to compare with the governing load combination, with its factors. L/360 is the specified load that causes that deflection.
  column: A column has no splice. It is pinned and held at both ends, and free between them. Any eccentricity is taken across whichever side is worse.
  own-durations: Each combination of your loads was checked for its own duration.
  rate-at-standard-duration: The strength in bearing that is given above is for KD = 1.0. Where dead load and storage exceed the rest, multiply it by the KD of 5.3.2, which is at least 0.65.
  checked-bearing: The ends were checked on {length} of bearing. A shorter one needs its own check.
  i-joist: 'The design values are the maker’s, and a longer bearing gains only what the maker gives for it. Deflection includes shear, and takes no help from the sheathing: {names}.'
brief:
  rate-at-standard-duration: bearing given for KD = 1.0
  checked-bearing: checked on {length} of bearing
  column: no splice, held at both ends
step:
  limits.V: Available shear or reaction
