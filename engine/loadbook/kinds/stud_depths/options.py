"""The axes of a table of stud depths."""

from loadbook.catalog.model import Length, Load
from loadbook.cells.axes import SPACING, Axis

LENGTH = Axis(name="length_m", help="Lengths of the stud.", values=Length, unit="m")
AXIAL_LOAD = Axis(
    name="axial_kn_m", help="Factored axial loads, on a metre of wall.", values=Load, unit="kN/m", is_load=True
)
HOURLY_PRESSURE = Axis(name="q_kpa", help="Hourly wind pressures.", values=Load, unit="kPa", is_load=True)
STUD_DEPTH_AXES = (SPACING, LENGTH, AXIAL_LOAD, HOURLY_PRESSURE)
