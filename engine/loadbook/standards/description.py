"""What a material tells of one member, to whatever prints or compares it. It is plain data, in no language."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import MISSING, fields, replace
from typing import Any, NamedTuple

from loadbook.base.notes import Measure, Note
from loadbook.catalog.members import Member
from loadbook.sections.channel import Channel
from loadbook.sections.outline import Outline, Point
from loadbook.standards.edition import Design, Edition
from loadbook.standards.sketch import Sketch

# Fields of every member, from which nothing is calculated.
LABELS = ("key", "tags", "carried", "reread", "formerly")


class PrintedName(NamedTuple):
    text: str
    grade: Measure | None = None  # which follows it, in brackets
    is_a_size: bool = False  # so that its figures take the language's decimal mark
    is_grade_closed_up: bool = False  # as 50ksi


class SheetFacts(NamedTuple):
    """By symbol, in the units of the working. A value of zero is left out."""

    scope: str  # in templates/notation.yaml
    values: Mapping[str, float]


class Difference(NamedTuple):
    """One cause that a comparison may name."""

    name: str
    shown: tuple[Any, ...]  # after the name: usually the old value and the new
    new_fields: Mapping[str, Any]  # which make that change alone


class Description(ABC):
    # The stored fields, by what they mean to a comparison.
    naming_fields: tuple[str, ...] = LABELS
    source_fields: tuple[str, ...] = ()  # say where the values came from
    grade_fields: tuple[str, ...] = ()  # change when the same product is regraded
    makers_fields: tuple[str, ...] = ()  # strengths and stiffnesses that are given, in place of a calculation
    test_fields: tuple[str, ...] = ()  # the conditions under which those were found

    told_quantities: tuple[str, ...] = ()  # properties that `material_values` gives, and a data sheet need not repeat
    is_certified = False  # all its values are those of a report, which need not give its depth
    is_worked_in_metric = False

    def __init__(self, member: Member) -> None:
        self.member = member

    # Its names.

    @property
    def name(self) -> str:
        return self.member.key

    @property
    def designator(self) -> str:
        """The name that the whole trade gives it, without its grade. Empty if it has only its maker's."""
        return ""

    @property
    def designator_parts(self) -> Mapping[str, str | int]:
        """Its depth, style, flange and mils. Empty unless it could be the example in a diagram of them."""
        return {}

    @property
    def other_names(self) -> list[str]:
        """What a reader may type for it, besides its printed name."""
        return list(dict.fromkeys((self.member.key, self.name)))

    @property
    def full_name(self) -> PrintedName:
        """With its grade, even where a table would leave that out."""
        return PrintedName(self.name)

    def row_name(self, row: str, style: str) -> PrintedName:
        """The name of a row that it stands for, which is its own if `row` is its key. `style` is the layout's."""
        return PrintedName(self.name)

    @property
    def family(self) -> str:
        return ""

    @property
    def report(self) -> str:
        """The source of its values, where they are a maker's."""
        return ""

    @property
    @abstractmethod
    def sort(self) -> tuple[str, ...]:
        """Members of different sorts are rated by different rules. Each part is the name of a phrase."""

    # Its place in a table.

    @abstractmethod
    def along(self, dimension: str) -> Hashable:
        """Its family, series, depth, thickness, design_thickness or radius. None if it has no such thing."""

    @property
    def is_punched(self) -> bool:
        return False

    @property
    def deflects_in_shear(self) -> bool:
        return False

    @property
    def may_be_weaker_upside_down(self) -> bool:
        """Though its list gives one strength for both ways."""
        return False

    def crippling_terms(self, edition: Edition, method: str) -> Mapping[str, Mapping[str, float]]:
        """By loading, the factor and the coefficients that head a table. Empty if no one set of them rates it."""
        return {}

    def unsuited_to(self, edition: Edition) -> Iterator[tuple[str, str]]:
        """The column and the cause, if the edition cannot rate it."""
        return iter(())

    # Its facts.

    @property
    @abstractmethod
    def material_values(self) -> Mapping[str, Measure]:
        """By symbol. A value of zero was not given."""

    def specification(self, design: Design, stated: Mapping[str, Any]) -> Mapping[str, Any]:
        """The lines that open a data sheet, by phrase: measures, and such of the `stated` settings as apply to it."""
        return {}

    @abstractmethod
    def sheet_facts(self, design: Design) -> SheetFacts:
        """What a calculation sheet opens with."""

    def section_properties(self, design: Design) -> Mapping[str, float]:
        """Empty unless it has a thin-walled section."""
        return {}

    # Its section.

    @property
    def outline(self) -> Outline | None:
        """The centre line of a thin-walled section, or of one half of a pair."""
        return None

    @property
    def channel(self) -> Channel | None:
        """The same, where the closed forms describe it."""
        return None

    @property
    def drawing_file(self) -> str:
        """The user's file that its outline came from."""
        return ""

    @property
    def drawn_corners(self) -> Hashable:
        """What that file gave, whatever its thickness."""
        return ()

    @property
    def overall_sizes(self) -> tuple[float, ...]:
        """The depth, width and thickness of its outline, in inches."""
        return ()

    @property
    def silhouette(self) -> list[Point]:
        """Its corners, for a picture with no dimensions. A solid's end where they began."""
        width = self.member.flange_in or 2.0
        depth = self.member.depth_in or 6.0
        return [(0, 0), (width, 0), (width, depth), (0, depth), (0, 0)]

    def sketch(self, design: Design) -> Sketch | None:
        return None

    @property
    def series(self) -> Hashable:
        """One sketch stands for all the members of a series. None if it belongs to none."""
        return None

    @property
    def series_order(self) -> int:
        return 0

    @property
    def oddness(self) -> tuple[float, ...]:
        """How far it is from an everyday member. Empty if the middle one of a series is as good as any."""
        return ()

    # What a release stores of it, and how two of those differ.

    @property
    def stored(self) -> dict[str, Any]:
        """Its fields, in the terms of its list. Approvals hold checksums of these, so none is ever renamed."""
        return {each.name: getattr(self.member, each.name) for each in fields(self.member)}

    @property
    def defaults(self) -> dict[str, Any]:
        """Of the stored fields that have one."""
        return {each.name: each.default for each in fields(self.member) if each.default is not MISSING}

    @property
    def given(self) -> dict[str, Any]:
        """The stored fields that are not at their defaults, so that a new field changes no checksum."""
        defaults = self.defaults
        return {name: value for name, value in self.stored.items() if value != defaults.get(name, MISSING)}

    def with_stored(self, new_fields: Mapping[str, Any]) -> Member:
        return replace(self.member, **new_fields)

    @property
    def implied_fields(self) -> Mapping[str, str]:
        """Each field that only has the value which goes with another, and that other."""
        return {}

    def differences(self, newer: "Description") -> Iterator[Difference]:
        """From a member that has the same stored fields."""
        after = newer.stored
        for name, before in self.stored.items():
            if name not in self.naming_fields and before != after[name]:
                yield Difference(name, (before, after[name]), {name: after[name]})

    def assumed(self) -> Iterator[Note]:
        """What is taken for granted of it, since its list does not say."""
        return iter(())
