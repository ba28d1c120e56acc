"""The elastic constants of steel, in ksi."""

E = 29500.0
G = 11300.0
MU = 0.3
