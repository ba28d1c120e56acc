"""The commentary as it was composed then. It is frozen: it must not follow the commentary of today."""

from collections.abc import Iterable, Iterator

from loadbook.cells.kind import Measure
from loadbook.materials.steel.any_shape.outline_design import OutlineDesign
from loadbook.materials.steel.any_shape.width_design import WidthDesign
from loadbook.materials.steel.member import SteelMember
from loadbook.materials.wood.member import WoodMember
from loadbook.publish.compose.settings_in_words import setting_names
from loadbook.publish.model.phrases import Words
from loadbook.releases.first_approvals.words import FirstBook, first

_CLAUSES = (
    "plate", "bending", "lateral", "distortional-bending", "shear", "crippling", "column", "compression",
    "distortional-compression", "interaction",
)  # fmt: skip
_HEIGHT_FACTORS = {1000: 0.711, 720: 0.794, 600: 0.843, 240: 1.145, 180: 1.26}


def paragraphs(book: FirstBook) -> list[Words]:
    return [words for words in _Commentary(book).all() if any(words)]


class _Commentary:
    def __init__(self, book: FirstBook) -> None:
        self.book, self.publication, self.facts = book, book.publication, book.facts
        self.method = book.publication.settings.method
        listed = {member.key: member for plan in book.plans for member in plan.members}.values()
        self.steel = [member for member in listed if isinstance(member, SteelMember)]
        self.timber = [member for member in listed if isinstance(member, WoodMember) and not member.depths_mm]
        self.notes = [note for plan in book.plans for note in book.notes[plan.table.id]]
        self.uses = {plan.use for plan in book.plans}
        self.has_columns = any(plan.use == "wall" and "height" not in plan.kind.quantities for plan in book.plans)
        self.has_holes = any(member.hole_in for member in self.steel)
        self.idle: set[str] = set()  # the clauses and conventions that are about nothing in this book
        if not self.has_columns:
            self.idle |= {*_CLAUSES[-4:], "column_buckling", "second_order", "axial_bending"}
        if not self.has_holes:
            self.idle |= {"small_holes", "hole_cold_work", "lateral_buckling_section"}
        if self.uses.isdisjoint(("wall", "header")):
            self.idle |= {"stud_crippling", "sheathing_prevents_distortion"}

    def say(self, phrase: str, /, **values: object) -> Words:
        return self.book.say(f"commentary.{phrase}", **values)

    def listing(self, parts: Iterable[Words]) -> Words:
        return self.book.say.join(parts, "; ")

    def sizes(self, values: set[float], unit: str = "in") -> Words:
        measures = [Measure(value, unit) for value in sorted(values)]
        if len(measures) > 4:
            return self.say("range", least=measures[0], most=measures[-1])
        return self.listing(map(self.book.say.value, measures))

    def all(self) -> Iterator[Words]:
        yield from self.basis()
        if self.timber:
            yield self.say("wood-values")
            yield from (self.say(f"grade-{grade}") for grade in dict.fromkeys(each.grade for each in self.timber))
        yield from self.steel_products() if self.steel else ()
        yield from self.resistances()
        yield from self.conventions() if self.steel or self.publication.edition.material != "steel" else ()
        yield from self.loads()
        yield from self.supply()

    def basis(self) -> Iterator[Words]:
        phrases, publication = self.book.say, self.publication
        code = phrases.text(publication.loads.title)
        yield self.say("standard", standard=self.facts["title"], method=phrases(f"method.{self.method}"), code=code)
        yield phrases("review")
        if self.facts["reconstructed"]:
            yield phrases("note.reconstructed")
        elif not self.facts["text_seen"]:
            yield self.say("text-not-seen")
        if not publication.loads.verified:
            yield self.say("code-unverified", code=code)
        if publication.settings.standard == "o86-19":
            yield self.say("no-stud-table") if "wall" in self.uses else ()
        elif self.method == "lsd" and any(
            each.table.kind in first()["not_printed_in_canada"] for each in self.book.plans
        ):
            yield self.say("no-canadian-table")
        if clauses := sorted({key for note in self.notes for key in note.values.get("clauses", ())}):
            yield phrases("note.unverified", clauses=self.listing(map(self.book.clause_name, clauses)))
        if publication.idle_conventions:
            changed = publication.settings.conventions.model_dump(exclude_defaults=True)
            idle = [name for name in changed if name not in self.facts["conventions"]]
            yield self.say("idle", names=setting_names(phrases, idle))
        yield self.say(f"rounding-{publication.settings.rounding}")

    def steel_products(self) -> Iterator[Words]:
        steel = self.steel
        moduli = {"E": Measure(first()["E"], "ksi"), "G": Measure(first()["G"], "ksi")}
        yield self.say("steel", grades=self.sizes({each.fy_ksi for each in steel}, "ksi"), **moduli)
        yields = ((getattr(self.publication.design(each), "Fy", 0), each.fy_ksi) for each in steel)
        if lowered := {used for used, given in yields if used < given}:
            yield self.say("design-yield", grades=self.sizes(lowered, "ksi"))
        if lipped := [each for each in steel if each.lip_in and each.shape == "C" and each.designator]:
            lips = (
                self.say("lip", flange=Measure(B, "in"), lip=self.sizes({m.lip_in for m in lipped if m.flange_in == B}))
                for B in sorted({each.flange_in for each in lipped})
            )
            yield self.say("lips", lips=self.listing(lips))
        yield self.say("radii", radii=self.sizes({round(R, 4) for each in steel for R in each.centre_line().radii}))
        if punched := [each for each in steel if each.hole_in]:
            lengths = {"length": max(each.hole_length_in for each in punched), "apart": 24, "end": 12}
            measures = {name: Measure(value, "in") for name, value in lengths.items()}
            yield self.say("holes", depths=self.sizes({each.hole_in for each in punched}), **measures)
            yield self.say("header-holes") if any(note.phrase == "no-holes" for note in self.notes) else ()
        yield self.say("track") if any(each.shape == "track" for each in steel) else ()

    def resistances(self) -> Iterator[Words]:
        if factors := self.facts["factors"][self.method]:
            each = (
                self.say("factor", action=self.book.say(f"clause.{action}"), factor=factor)
                for action, factor in factors.items()
                if action not in self.idle
            )
            yield self.say(
                "safety-factors" if self.method == "asd" else "resistance-factors", factors=self.listing(each)
            )
        if self.timber:
            yield self.say(f"wood-factors-{self.method}")
        if clauses := [key for key in _CLAUSES if key in self.facts["clauses"] and key not in self.idle]:
            yield self.say("clauses", clauses=self.listing(map(self.book.clause_name, clauses)))

    def conventions(self) -> Iterator[Words]:
        phrases, chosen = self.book.say, self.publication.basis.conventions
        stiffness = Measure(chosen.rotational_stiffness_kip, "kip")
        designs = map(self.publication.design, self.steel)
        drawn = [each for each in designs if isinstance(getattr(each, "single", each), OutlineDesign)]
        by_widths = [each.member for each in drawn if isinstance(each, WidthDesign)]
        if by_widths:
            yield self.say("outline-widths")
        if sum(bool(each.pitch_in) for each in by_widths) < len(drawn):
            yield self.say("finite-strips")
        if drawn and len(drawn) == len(self.steel):
            yield phrases("note.rotational-stiffness", stiffness=stiffness) if stiffness.value else ()
            yield phrases("convention.member_buckling.whole-run") if chosen.member_buckling == "whole-run" else ()
            are_sheets = sum(bool(each.cover_width_in) for each in by_widths) == len(drawn)
            stress = "allowable-moment" if are_sheets else chosen.deflection_stress.replace(".", "")
            yield phrases(f"convention.deflection_stress.{stress}")
            return
        yield self.say("channels-only") if drawn else ()
        for name in self.facts["conventions"]:
            choice = str(chosen.model_dump()[name]).lower().replace(".", "")
            yield () if name in self.idle else phrases(f"convention.{name}.{choice}")
        if "rotational_stiffness_kip" in self.facts["conventions"]:
            phrase = "distortional" if self.has_columns and self.has_holes else "distortional-plain"
            yield self.say(phrase, stiffness=stiffness)
        if fit := chosen.fitted:
            yield self.say("fitted", bending=fit.hole_bending, lateral=fit.lateral_bending, slope=fit.hole_shear_slope)

    def loads(self) -> Iterator[Words]:
        loads, quantities = self.publication.loads, {name for plan in self.book.plans for name in plan.quantities}
        factors = {"dead": loads.dead, "live": loads.live, "wind": loads.wind, "deflection": loads.wind_deflection}
        yield self.say("load-factors", **factors)
        yield self.say("importance", factor=loads.importance) if loads.importance else ()
        limits = self.listing(self.say("limit", limit=limit, factor=each) for limit, each in _HEIGHT_FACTORS.items())
        yield self.say("other-limits", factors=limits) if "height_l360" in quantities else ()
        yield self.say("joist-limits") if "load_l360" in quantities else ()
        yield self.say("no-interpolation") if "axial" in quantities else ()

    def supply(self) -> Iterator[Words]:
        of_kinds = (note for plan in self.book.plans for note in plan.kind.commentary(plan.context))
        yield from dict.fromkeys(self.say(note.phrase, **note.values) for note in of_kinds)
        if self.facts["reconstructed"] or self.timber:
            yield self.say("left-out-reconstructed" if self.facts["reconstructed"] else "left-out")
        elif self.publication.edition.material == "steel":
            twists = not all(member.cover_width_in for member in self.publication.members.values())
            has = {"vibration": "floor" in self.uses, "eccentricity": self.has_columns, "torsion": twists}
            names = (*(name for name in has if has[name]), "connections")
            yield self.say("leaves-out", what=self.book.say.join(self.book.say(f"left-out.{name}") for name in names))
