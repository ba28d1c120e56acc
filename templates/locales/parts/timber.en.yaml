step:
  o86_19.area: Bearing area
  wind_moment.w: Line load
  wind_moment.L: Length
  studs.b: "Thickness of the stud"
  studs.d: "Depth of the stud"
  studs.e: "Eccentricity"
  stud_choice.n: "Span over deflection"
  stud_choice.area: "Bearing area"
  tension_resistance.hole: "Diameter of the bolt hole"
  Iw: "Factor on wind in service"
  Ltotal: "Length of the segments"
  Ptotal: "With the chord force"
  Rkn: "The same, in kN"
  Mknm: "The same, in kN·m"
  stud_choice.d: "Depth of the stud"
