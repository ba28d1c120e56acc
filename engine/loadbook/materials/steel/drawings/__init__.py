"""From a file of corners, or a DXF drawing, to the centre line of a section."""
