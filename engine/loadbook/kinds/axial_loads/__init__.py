"""The axial load that a stud carries beside the wind."""
