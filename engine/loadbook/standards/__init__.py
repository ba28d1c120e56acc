"""What every material must provide, and how a resistance tells its limit state, its conditions and its account."""
