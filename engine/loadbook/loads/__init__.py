"""Load codes, their combinations, and a load as a beam takes it. Nothing here knows a material."""
