note:
  bearing-webs: "Only the webs that reach the support count, with the section laid as it is drawn. A concentrated load on top needs its own check, of the webs that it touches: {names}."
  sheet-side-laps: "Each sheet’s side laps must be nested and fastened to its neighbours, and the outer edges of the whole surface supported: {names}."
  bends-sideways: "These sections bend sideways between their braces, and the values allow for it. Design the bridging and the supports for the sideways forces (C2.2.1): {names}."
  ceilings: Simple spans under the specified dead load, with a deflection limit of L/{limit}. The top flange is free, with Cb = {cb}.
  ceilings-boarded: Spans under the specified dead load, the weaker way up, with a deflection limit of L/{limit}. Only a hat is fully braced by the board. Continuous spans are equal and all loaded.
  ceilings-bare: Spans under the specified dead load, with a deflection limit of L/{limit}. Continuous spans are equal and all loaded. They, and all hats, take the weaker way up.
  ceilings-whole-run: A joist with a free flange buckles sideways as a whole run, with its load at the shear centre. That takes full credit for the moment’s gradient, in place of a factor Cb.
  ceilings-by-bays: "These are instead checked bay by bay, with a Cb of at most {cb} in the span, and that of the moment’s gradient beside an inner support: {names}."
  ceilings-continuous: Continuous spans are equal and all loaded. They, and all hats, take the weaker way up, with Cb = 1 in the spans. Beside an inner support, Cb is that of the moment’s gradient.
  ceilings-unsymmetric: A section that differs upside down takes Cb = 1.
brief:
  bends-sideways: bridging designed for sideways forces
  bearing-webs: only webs that reach the support count
  sheet-side-laps: side laps fastened
reason:
  no web bears: the section would rest on a rib, and not on its webs
state:
  sideways bending: bending both downwards and sideways
sheet:
  sideways: Bending sideways, with no sheeting to prevent it
