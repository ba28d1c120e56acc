step:
  o86_19.area: Bearing area
  wind_moment.w: Line load
  wind_moment.L: Length
