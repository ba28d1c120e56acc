"""A channel with square lips, from 2016 on: effective widths or closed forms, with distortional buckling."""

from loadbook.materials.steel.editions.s100_16.channel_design.compression import ChannelCompression
from loadbook.materials.steel.editions.s100_16.channel_design.deflection import ChannelDeflection
from loadbook.materials.steel.editions.s100_16.channel_design.flexure import ChannelFlexure
from loadbook.materials.steel.editions.s100_16.channel_design.shear_and_crippling import ChannelWeb


class ChannelDesign(ChannelCompression, ChannelFlexure, ChannelWeb, ChannelDeflection):
    """All the chapters."""
