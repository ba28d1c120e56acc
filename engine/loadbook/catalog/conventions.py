"""The choices that a standard leaves open."""

from typing import Annotated, Literal

from pydantic import Field

from loadbook.catalog.model import NotNegative, Positive, Strict, Text, Word
from loadbook.catalog.old_spellings import LOCAL_BUCKLING, WithOldSpellings

Share = Annotated[float, Field(gt=0, le=1)]


class Fitted(Strict):
    """Constants of the reconstructed s136-84 method, each fitted once to a whole publication."""

    hole_bending: Share
    """What holes leave of the major-axis moment."""
    hole_shear: dict[Positive, Share] = Field(min_length=1)
    """q0 by hole depth (in). A member is rated for the worst listed hole up to its own."""
    hole_shear_slope: NotNegative
    """q = q0 - slope × dh / h."""
    lateral_bending: Share
    """Factor on the lateral buckling stress of an unsheathed beam-column."""
    three_row_share: Share
    """Share of the eccentric moment that reaches mid-bay with three rows of bridging."""


class WoodFamily(Strict):
    """How one maker's tall-wall tables are calculated."""

    title: Text = {}
    notes: list[Text] = []
    spacing: Literal["greater", "inches", "as-printed"] = "greater"
    """Whether 406 mm stands for 16 in (406.4), for itself, or for the greater of the two."""
    wind_coefficient: Positive = 1.82
    """Pressure on the wall over the hourly pressure q."""
    service_axial_share: Annotated[float, Field(gt=0, le=2)] | None = None
    """Axial load for deflection, over the tabulated load. By default, from the load code."""
    size_exponent: Annotated[float, Field(ge=0, le=0.5)] = 1 / 9
    """Engineered wood: Kzb = (305 / d) to this power."""
    plate_bearing: bool = True
    """Check the stud's bearing on its plates, where fcp is given."""


class Conventions(WithOldSpellings):
    renamed = (LOCAL_BUCKLING,)

    torsion_corners: Literal["exact", "square"] = "exact"
    """Corner model for m, Cw and j."""
    flange_stress: Literal["outer-fibre", "mid-thickness"] = "outer-fibre"
    """Where the stress on the compression flange is taken."""
    lip_stress_gradient: bool = False
    """Let a stress gradient raise k above 0.43 for the lip, and for the strip beside a hole."""
    small_holes: Literal["deducted", "ignored"] = "deducted"
    """Holes with dh/h < 0.38, in bending."""
    cold_work: Literal["none", "bending"] = "none"
    """Use the strength gained in forming."""
    cold_work_gate: Literal["local-and-distortional", "local"] = "local-and-distortional"
    """What must not reduce a section for cold work to count. The standard asks for both."""
    deflection_stress: Literal["0.6fy", "allowable-moment"] = "0.6fy"
    """Stress at which the inertia for deflection is found."""
    lateral_buckling_section: Literal["punched", "unpunched"] = "punched"
    """Section whose modulus resists lateral buckling."""
    stud_crippling: Literal["end-one-flange", "seated-in-track"] = "end-one-flange"
    """Crippling case for a wall stud's reaction."""
    local_buckling: Literal[
        "effective-width", "effective-width-all-shapes", "direct-strength", "direct-strength-channels-only"
    ] = "effective-width"
    """How local buckling is allowed for. effective-width is for plain channels: other shapes take direct strength."""
    elastic_buckling: Literal["closed-form", "finite-strip"] = "closed-form"
    """For the local and distortional buckling of plain channels. Every other shape takes finite strips."""
    rotational_stiffness_kip: Annotated[float, Field(ge=0, le=5)] = 0
    """kφ of the sheathing (kip-in/rad/in), against distortional buckling of sheathed members."""
    sheathing_prevents_distortion: list[Literal["walls", "headers"]] = []
    """Tables that leave distortional buckling out. Each says so in a note."""
    slender_web_shear: Literal["rational", "ordinary"] = "rational"
    """Factors for the shear of an unpunched web with h/t > 200: those of A1.2(c), or of the clause."""
    hole_cold_work: Literal["shared", "separate"] = "shared"
    """Distortional buckling at a hole: whether the gross section may earn cold work that the net one does not."""
    column_buckling: Literal["gross", "net"] = "gross"
    """Global buckling of columns. net is the safer: exact corners, and properties averaged over the holes."""
    second_order: Literal["amplified", "ignored"] = "amplified"
    """Whether axial load amplifies the wind moment, as the standard asks."""
    axial_bending: Literal["bridged", "braced"] = "bridged"
    """Bending strength beside an axial load. braced is the local strength alone, which the standard does not allow."""
    member_buckling: Literal["segments", "whole-run"] = "segments"
    """Lateral buckling of purlins and ceiling joists: bay by bay, or as one run with its laps, bridging and roof."""
    deck_inertia: Literal["effective", "averaged"] = "effective"
    """For the deflection of a sheet. averaged is (2 Ie + Ig) / 3, as deck makers print it."""
    distortional_gradient: bool | None = None
    """β, where a free flange hogs. By default it counts for purlins that take effective widths or a roof's kφ."""
    fitted: Fitted | None = None
    lengths: Literal["greater", "whole-feet", "as-printed"] = "greater"
    """Wood: whether 3.66 m stands for 12 ft, for itself, or for the greater of the two."""
    families: dict[Word, WoodFamily] = {}
    """Wood: conventions by product family."""

    @property
    def channels_take_direct_strength(self) -> bool:
        return self.local_buckling in ("direct-strength", "direct-strength-channels-only")

    @property
    def other_shapes_take_widths(self) -> bool:
        """In bending. Outside Table B4.1-1, a member stays with direct strength."""
        return self.local_buckling in ("effective-width-all-shapes", "direct-strength-channels-only")

    def changed(self) -> list[str]:
        """Those that are not at their defaults."""
        return [name for name, field in type(self).model_fields.items() if getattr(self, name) != field.default]

    def stated(self) -> set[str]:
        """Those that ask for something: any that is not its default, and the two that choose a method."""
        chosen = self.model_fields_set & {"local_buckling", "elastic_buckling"}
        return chosen | set(self.changed())
