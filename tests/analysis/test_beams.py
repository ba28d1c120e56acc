"""The beam analysis, against the beam tables, PyCBA and the AISI Design Manual's lapped purlins."""

from itertools import product
from random import Random

import numpy
import pycba
import pytest

from loadbook.analysis.beam import Beam
from loadbook.analysis.envelopes import actions_of
from loadbook.analysis.patterns import hogged_stretches
from support import reference


@pytest.mark.parametrize(
    ("count", "expected"),
    [
        (1, (0.125, 0, 0.5, 0.5, 0.5, 0.01302)),
        (2, (0.0703, 0.125, 0.625, 0.375, 1.25, 0.00542)),
        (3, (0.080, 0.100, 0.600, 0.400, 1.10, 0.00688)),
        (4, (0.0772, 0.1071, 0.607, 0.393, 1.143, 0.00646)),
    ],
)
def test_equal_spans_have_the_coefficients_of_the_beam_tables(count, expected):
    a = actions_of(Beam((1,) * count), 0)
    worst = max(a.sagging), max(p.hogging for p in a.places), max(p.shear for p in a.places)
    assert (*worst, *(s.reaction for s in a.supports[:2]), a.deflection_ratio()) == pytest.approx(expected, rel=1e-3)


def test_live_load_on_one_of_two_spans_bends_it_more():
    a = actions_of(Beam((1, 1)), 1)
    assert (max(a.sagging), a.deflection_ratio()) == pytest.approx((0.0957, 0.00915), rel=1e-3)
    stretches = sorted((round(h.moment.M, 9), h.inflection) for h in hogged_stretches(Beam((1, 1)), 1))
    assert stretches == [pytest.approx(each) for each in ((-0.125, 0.25), (-0.0625, 0.125), (-0.0625, 1))]


def by_pycba(beam, loads):
    """Reactions, and by segment the moments, shears and deflections. Each lap is an element of its own."""
    pieces, restraints = [(beam.overhangs[0], beam.stiffnesses[0], 0)], [0, 0, -1, 0]
    for span, length in enumerate(beam.spans):
        left, right = beam.laps_within(span)
        own = beam.stiffnesses[span]
        parts = [(length - left - right, own)]
        parts = [(left, own + beam.stiffnesses[span - 1]), *parts] if left else parts
        parts += [(right, own + beam.stiffnesses[span + 1])] if right else []
        pieces += [(*part, span + 1) for part in parts]
        restraints += [0, 0] * (len(parts) - 1) + [-1, 0]
    lengths, stiffnesses, owners = zip(*pieces, (beam.overhangs[1], beam.stiffnesses[-1], len(loads) - 1), strict=True)
    matrix = [[at + 1, 1, loads[owner], 0, 0] for at, owner in enumerate(owners)]
    analysis = pycba.BeamAnalysis(list(lengths), list(stiffnesses), [*restraints, 0, 0], matrix)
    analysis.analyze(200)
    results = list(zip(analysis.beam_results.vRes, owners, strict=True))
    return analysis.beam_results.R, [
        [numpy.concatenate([getattr(r, name)[1:-1] for r, owner in results if owner == at]) for name in "MVD"]
        for at in range(len(loads))
    ]


@pytest.mark.parametrize("count", [1, 2, 3, 4, 5])
def test_envelopes_of_unequal_lapped_overhanging_spans_are_those_of_every_pattern_in_pycba(count):
    draw = Random(count).uniform
    beam = Beam(
        tuple(draw(0.7, 1.2) for _ in range(count)),
        tuple((draw(0.03, 0.15), draw(0.03, 0.15)) for _ in range(count - 1)),
        (draw(0.05, 0.25), draw(0.05, 0.25)),
        tuple(draw(0.8, 1.3) for _ in range(count)),
    )
    ours, theirs = actions_of(beam, 0.7), [by_pycba(beam, each) for each in product((0.3, 1), repeat=count + 2)]
    assert [s.reaction for s in ours.supports] == pytest.approx(numpy.max([R for R, _ in theirs], axis=0), rel=1e-6)
    for at, diagram in list(enumerate(ours.diagrams))[1:-1]:
        M, V, D = (numpy.concatenate([each[at][kind] for _, each in theirs]) for kind in range(3))
        found = ours.sagging[at - 1], min(diagram.moment.least), max(diagram.shear.most), ours.deflections[at]
        assert found == pytest.approx((M.max(), M.min(), V.max(), -D.min()), rel=2e-3)


@pytest.mark.parametrize(
    ("name", "inertias", "laps", "overhang"),
    [
        ("II-2A", (9.18, 7.76), ((2.5, 3.5), (1, 1), (3.5, 2.5)), 1),
        ("II-1A", (12.2, 10.3), ((2, 2.75), (1.25, 1.25), (2.75, 2)), 0),
    ],
)
def test_the_design_manuals_lapped_purlins(name, inertias, laps, overhang):
    rows = [row for row in reference("spans/lapped-purlins.csv") if row["example"] == name]
    a = actions_of(Beam((25,) * 4, laps, (overhang, overhang), (*inertias, *inertias[::-1])), 0)
    end, inner = a.diagrams[overhang : overhang + 2]
    moments = [a.sagging[0], -end.moment.least[-2], a.supports[1].hogging, -inner.moment.least[1], a.sagging[1]]
    moments += [-inner.moment.least[-2], a.supports[2].hogging]
    shears = [*map(end.shear.greatest, (0, -2, -1)), *map(inner.shear.greatest, (0, 1, -2, -1))]
    ours = [float(rows[0]["w_plf"]) / 1000 * k for k in (*moments, *shears, *(s.reaction for s in a.supports[:3]))]
    ours = [float(f"{each:.3g}") for each in ours]  # as printed
    assert ours == pytest.approx([float(row["magnitude_kipft_or_kip"]) for row in rows], abs=0.03)


def test_laps_may_not_fill_their_span():
    with pytest.raises(ValueError, match="as long as the span"):
        Beam((1, 1, 1), ((0.2, 0.6), (0.4, 0.2)))
