"""The one check of a beam: its actions against any member, in each direction and under each pattern."""
