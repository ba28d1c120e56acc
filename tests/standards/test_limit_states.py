"""What the current editions ask of each published quantity, so that a missing limit state fails."""

from dataclasses import replace

import pytest

from loadbook.base.working import recording
from loadbook.buckling.modes import gross_modes
from loadbook.buckling.strips import Action
from loadbook.kinds import KINDS
from support import design

# The limit states, by the keys under which a calculation records their clauses. Local buckling has two routes.
LOCAL = {
    "effective-width": {"F3": "bending", "E3": "compression"},
    "direct-strength": dict.fromkeys(("F3", "E3"), "direct-local"),
}
CLAUSES = {
    "F2": "lateral", "F3.1": "bending", "F4": "distortional-bending", "E2": "column", "E4": "distortional-compression",
    "G2": "shear", "G3": "hole-shear", "G5": "crippling", "H1": "interaction", "L": "deflection",
    "H2": "bending-shear", "H3": "bending-crippling", "C2": "brace-forces",
}  # fmt: skip
BRACED_BEAM = "F3 F4 G2 G3"
ASKED = {
    "section-properties": {
        "mrx": "F3 F4", "mrx_perforated": "F3 F4", "ma_local": "F3", "sx_effective": "F3", "ma_distortional": "F4",
        "lu": "F2", "mry_lips": "F3.1 F4", "mry_lips_perforated": "F3.1 F4",
        # F4 applies only where an edge-stiffened flange is in compression.
        "mry_web": "F3.1", "mry_web_perforated": "F3.1",
        "vr": "G2", "va": "G2", "vr_perforated": "G2 G3", "va_perforated": "G2 G3", "pr": "G5", "ix_deflection": "L",
    },
    "wall-heights": {
        "height": f"{BRACED_BEAM} L", "height_strength": BRACED_BEAM, "height_sheathed": BRACED_BEAM,
        "height_unsheathed": f"{BRACED_BEAM} F2", "height_l360": "L", "height_crippling": "G5",
        "height_bridged": f"{BRACED_BEAM} F2 L",
    },
    "axial-loads": {"axial_alone": "E2 E3 E4", "axial": f"E2 E3 E4 F2 H1 {BRACED_BEAM}"},
    "joist-loads": {"load_strength": BRACED_BEAM, "load_l360": "L"},
    "joist-line-loads": {"load_total": BRACED_BEAM, "load_live": f"{BRACED_BEAM} L"},
    "header-loads": {"load": "F3 F4 G2 L"},  # on the condition that it has no hole
    "ceiling-spans": {"span": f"{BRACED_BEAM} F2 L"},
    "web-crippling": {"load": "G5", "height": "G5", "load_per_width": "G5"},
    "joist-spans": {"span": f"{BRACED_BEAM} F2 H2 G5 H3 L"},
    "span-loads": {
        "load_gravity": f"{BRACED_BEAM} F2 H2 G5 H3", "load_uplift": f"{BRACED_BEAM} F2 H2", "load_deflection": "L",
        "load_deflection_uplift": "L",
    },
    "bridging-forces": {"brace_force": "E2 C2", "brace_stiffness": "E2 C2"},
    "flange-bracing": {"brace_interval": f"{BRACED_BEAM} F2", "brace_rows": f"{BRACED_BEAM} F2"},
}  # fmt: skip
_BENDING = ("mrx", "mrx_perforated", "ma_local", "sx_effective", "ma_distortional", "lu", "ix_deflection")
ASKED["section-properties"] |= {f"{name}_negative": ASKED["section-properties"][name] for name in _BENDING}
CASE = {"load_psf": 10, "spacing_in": 16, "limit": 360, "height_ft": 12, "span_ft": 12, "bearing_in": 1}
CASE |= {"dead_psf": 10, "live_psf": 40, "bridging_rows": 1}
CONTINUOUS = ("joist-spans", "span-loads")
# These are the same functions, for a unit of width. test_decks.py has them.
PER_WIDTH = ("deck-loads", "deck-properties", "deck-spans")
ASKED["span-loads"] |= {name.replace("load", "pressure"): asked for name, asked in ASKED["span-loads"].items()}
OF_WOOD = {"fb", "fv", "fc", "fcp", "e", "moment", "moment_negative", "shear", "ei", "end_bearing", "inner_bearing"}


def test_the_list_has_every_quantity_that_rests_on_the_standard():
    rated = {
        name: {key for key, quantity in kind.quantities.items() if not quantity.is_geometric} - OF_WOOD
        for name, kind in KINDS.items()
        if kind.asks in ("steel", "beams", "properties") and name not in PER_WIDTH
    }
    assert {name: keys for name, keys in rated.items() if keys} == {name: set(each) for name, each in ASKED.items()}


@pytest.mark.parametrize("route", LOCAL)
@pytest.mark.parametrize("standard", ["s100-16", "s100-16-s3", "s100-24"])
def test_each_quantity_checks_what_the_standard_asks(plain, standard, route):
    publication = plain.set(standard=standard, conventions={"local_buckling": route}).book().publication
    keys, missing = CLAUSES | LOCAL[route], {}
    for kind, quantities in ASKED.items():
        of_this_kind = {"kind": kind, "options": KINDS[kind].options.model_construct()}
        context = publication.context(publication.settings.tables[0].model_copy(update=of_this_kind))
        for name, asked in quantities.items():
            with recording(formulas=False) as working:
                stud = design("600S162-43 (50)", standard, "asd", {"local_buckling": route})
                stud.member = replace(stud.member, cover_width_in=12 * (name == "load_per_width"))
                case = {axis: CASE[axis] for axis in KINDS[kind].quantities[name].axes if axis in CASE}
                case |= {"spans": 2} if kind in CONTINUOUS else {}
                KINDS[kind].quantities[name].compute(stud, context, case)
            used = {line.clause for line in working.lines}
            if lacking := [state for state in asked.split() if keys[state] not in used]:
                missing[kind, name] = lacking
    assert missing == {}


@pytest.mark.parametrize("standard", ["s100-16", "s100-16-s3", "s100-24"])
def test_lips_in_compression_buckle_distortionally(standard):
    """My = 22.6 and Mcrd = 19.6 kip-in give 15.1 by F4.1, where effective widths alone give 20.3."""
    joist = design("1000S300-54 (50)", standard, "lsd")
    assert gross_modes(joist.section.outline, Action.RIGHT).distortional.load == pytest.approx(19.6, rel=0.01)
    moment = joist.minor_moment(False, False)
    assert (moment.value, moment.limit_state) == (pytest.approx(15.1, rel=0.005), "distortional buckling")
    assert design("1000S300-54 (50)", "nas-2001", "lsd").minor_moment(False, False).value == pytest.approx(
        20.3, abs=0.05
    )


def test_a_hole_does_not_raise_the_distortional_load():
    punched, solid = (design("600S125-54 (50)", "s100-16", "lsd", hole_in=hole) for hole in (1.5, 0))
    assert (
        punched.distortional_load(False).value <= solid.distortional_load(False).value == pytest.approx(6.40, abs=0.01)
    )


def test_cold_work_of_the_gross_section_alone_lowers_a_distortional_moment_to_print():
    conventions = {
        "cold_work": "bending",
        "cold_work_gate": "local",
        "lip_stress_gradient": True,
        "flange_stress": "mid-thickness",
    }
    found = [
        design("400S137-54", "s100-16", "asd", conventions | {"hole_cold_work": each})
        .distortional_moment(True, True)
        .value
        for each in ("shared", "separate")
    ]
    assert found == pytest.approx([9.12, 8.44], abs=0.015)
