"""What the wood standards share: a rectangle or an I-joist, as a member of the one beam check."""
