"""The effective section of any outline in bending, by Appendix 1. Bends, and all that is in tension, count in full."""

from collections.abc import Iterator
from itertools import pairwise
from math import dist, inf, pi, sin
from typing import NamedTuple

from loadbook.base.working import draw_effective, given, heading, holds, silence, step
from loadbook.materials.steel.any_shape.plates import Flange, WebPlate, plates_of
from loadbook.materials.steel.cold_formed import widths
from loadbook.materials.steel.cold_formed.effective import NO_LOSS, settled
from loadbook.materials.steel.cold_formed.widths import DEEP_WEB_RATIO, K_STIFFENED, K_UNSTIFFENED, effective_width
from loadbook.sections.elements import Role
from loadbook.sections.outline import Flat, Point, between
from loadbook.sections.profile import Profile
from loadbook.sections.reduced import moments_of


class Effective(NamedTuple):
    Se: float
    Ie: float
    is_whole: bool


class Loss(NamedTuple):
    length: float
    levels: tuple[float, float]  # of its two ends, from the compressed face
    drawn: list[tuple[Point, Point]]


def _part(flat: Flat, start: float, end: float) -> tuple[Point, Point]:
    width = max(flat.width, NO_LOSS)
    return between(flat.start, flat.end, start / width), between(flat.start, flat.end, end / width)


class _Section:
    """At one trial of its neutral axis."""

    def __init__(self, profile: Profile, top_is_compressed: bool, f: float, yc: float) -> None:
        self.t = profile.outline.t
        self.box = profile.outline.box
        self.top_is_compressed = top_is_compressed
        self.f = f
        self.yc = yc
        self.own_inertia = 0.0  # of the ribbed flanges, which Eq. 1.4.1-1 puts at their centroids

    def level(self, y: float) -> float:
        return self.box.top - y if self.top_is_compressed else y - self.box.bottom

    def stress(self, level: float) -> float:
        return self.f * (self.yc - level) / self.yc

    def _lost(self, flat: Flat, start: float, end: float) -> Loss:
        a, b = _part(flat, start, end)
        return Loss(end - start, (self.level(a[1]), self.level(b[1])), [(a, b)])

    def of_web(self, web: WebPlate) -> Iterator[Loss]:
        """Appendix 1.1.2, along its slope."""
        flat = web.flat
        t = self.t
        if self.level(flat.start[1]) > self.level(flat.end[1]):
            flat = flat._replace(start=flat.end, end=flat.start)
        near, far = self._at_its_ends(flat)
        if near <= 0:
            return
        heading("web")
        f1 = given("f1", near, "ksi")
        f2 = given("f2", max(-far, 0.0), "ksi")
        if far > 0:  # wholly in compression, which is taken as uniform
            b1 = b2 = effective_width(flat.width, t, f1, K_STIFFENED) / 2
        else:
            _, bo = min(web.flanges, key=lambda flange: self.level(flange[0]))
            b1, b2 = widths.web_in_bending(flat.width, t, f1, f2, deep=self.box.depth / bo > DEEP_WEB_RATIO)
        yield self._lost(flat, b1, max(flat.width * f1 / (f1 + f2) - b2, b1))

    def of_flange(self, flange: Flange) -> Iterator[Loss]:
        """Appendix 1.1 to 1.4. A flange in tension is whole, but its lip or its ribs may cross the neutral axis."""
        plate = flange.plate
        t = self.t
        f = self.stress(self.level(plate.flats[0].start[1]) - t / 2)
        if f <= 0:
            yield from self._of_ribs_own_flats(flange, already_lost=0.0)
            yield from self._of_lip(flange, RI=1.0)
            return
        heading("flange")
        f = given("ff", f, "ksi")
        w = plate.width
        whole = Flat(plate.flats[0].start, plate.flats[-1].end, 0.0, w)
        if flange.role == Role.UNSTIFFENED:  # 1.2.1
            yield self._lost(whole, effective_width(w, t, f, K_UNSTIFFENED), w)
            return
        k = K_STIFFENED
        RI = 1.0
        lip = flange.lip
        if lip:
            k, RI = widths.flange_with_lip(w, t, lip.flat.width, lip.overall, lip.sine, f)
        if plate.ribs and k == K_STIFFENED:
            loss = self._of_ribbed(flange, f)
            yield loss
            yield from self._of_ribs_own_flats(flange, already_lost=loss.length)
        elif k < inf:  # 1.1 and 1.3. Beside too weak a lip, 1.4.2 ignores any ribs.
            b = effective_width(w, t, f, k)
            beside_the_web = b * (1 - RI / 2)
            yield self._lost(whole, beside_the_web, beside_the_web + w - b)
            if plate.ribs:
                yield from self._of_ignored_ribs(flange)
        yield from self._of_lip(flange, RI)

    def _at_its_ends(self, flat: Flat) -> tuple[float, float]:
        return self.stress(self.level(flat.start[1])), self.stress(self.level(flat.end[1]))

    def _of_lip(self, flange: Flange, RI: float) -> Iterator[Loss]:
        """Appendix 1.2.2. A compression that falls towards the tip is taken as uniform."""
        if flange.lip is None:
            return
        flat = flange.lip.flat
        at_root, at_tip = self._at_its_ends(flat)
        if max(at_root, at_tip) <= 0 or flat.width <= 0:
            return
        heading("lip")
        if at_tip > at_root:
            d = widths.compressed_at_its_tip(flat.width, self.t, given("f1", at_tip, "ksi"), at_root)
        else:
            d = effective_width(flat.width, self.t, at_root, K_UNSTIFFENED)
        ds = step(RI * d, "in", "lip")
        yield self._lost(flat, ds, flat.width)

    def _of_ribs_own_flats(self, flange: Flange, already_lost: float) -> Iterator[Loss]:
        """Appendix 1.4 takes the flange's stress for its ribs too. One that stands in more may lose more, by 1.1."""
        flats = [flat for rib in flange.plate.ribs for flat in rib.flats]
        if not flats:
            return

        def lost_from(flat: Flat) -> float:
            return flat.width - effective_width(flat.width, self.t, max(self._at_its_ends(flat)), K_STIFFENED)

        with silence():
            buckled = [flat for flat in flats if lost_from(flat) > 0]
            own = sum(map(lost_from, buckled))
        if own <= already_lost:
            return
        heading("flange")
        for flat in buckled:
            more = lost_from(flat) * (1 - already_lost / own)
            yield self._lost(flat, (flat.width - more) / 2, (flat.width + more) / 2)

    def _of_ignored_ribs(self, flange: Flange) -> Iterator[Loss]:
        """The flange is taken as flat: each rib goes, and the gap that it bridged is filled."""
        for rib, (before, after) in zip(flange.plate.ribs, pairwise(flange.plate.flats), strict=True):
            yield Loss(rib.area / self.t, (self.level(rib.y),) * 2, [])
            yield Loss(-dist(before.end, after.start), (self.level(before.end[1]),) * 2, [])

    def _of_ribbed(self, flange: Flange, f: float) -> Loss:
        """Appendix 1.4.1.2, which is 1.4.1.1 where the ribs are alike and evenly spaced."""
        flats, ribs = flange.plate
        t = self.t
        h = max(flange.beside, NO_LOSS)
        clause = "ribbed"
        sub_elements = [*flats, *(flat for rib in ribs for flat in rib.flats)]
        bo = given("bo", flange.plate.width, "in")
        bp = given("bp", max(flat.width for flat in sub_elements), "in")
        omegas = [sin(pi * rib.place / bo) ** 2 for rib in ribs]  # Eq. 1.4.1.2-5
        Isp = given("Isp", sum(omega * rib.inertia for omega, rib in zip(omegas, ribs, strict=True)), "in4", clause)
        As = given("As", sum(omega * rib.area for omega, rib in zip(omegas, ribs, strict=True)), "in2", clause)
        gamma = step(10.92 * Isp / (bo * t**3), "", clause)
        delta = step(As / (bo * t), "", clause)
        beta = step((2 * gamma + 1) ** 0.25, "", clause)
        kd = step(((1 + beta**2) ** 2 + 2 * gamma) / (beta**2 * (1 + 2 * delta)), "", clause)
        kloc = step(4 * (bo / bp) ** 2, "", clause)
        if holds(bo < h, clause):
            Rd = given("Rd", 2.0, "", clause)
        else:
            Rd = step(max((11 - bo / h) / 5, 0.5), "", clause)
        if flange.lip and Rd > 1:  # 1.4.2
            Rd = given("Rd", 1.0, "", clause)
        k = step(min(kloc, Rd * kd), "", clause)
        rho = effective_width(bo, t, f, k) / bo
        level = self.level(flats[0].start[1])
        in_flats = t * sum(flat.width for flat in flats)
        Ag = in_flats + sum(rib.area for rib in ribs)
        offset = sum(rib.area * (self.level(rib.y) - level) for rib in ribs) / Ag
        self.own_inertia += sum(rib.inertia for rib in ribs) - Ag * offset**2
        drawn = [_part(flat, rho * flat.width / 2, (1 - rho / 2) * flat.width) for flat in sub_elements]
        return Loss((1 - rho) * Ag / t, (level + offset,) * 2, drawn)


def effective_section(profile: Profile, top_is_compressed: bool, F: float) -> Effective:
    """With the stress F at whichever face is the farther from the neutral axis (F3.1)."""
    plates = plates_of(profile)
    p = profile.gross
    box = profile.outline.box
    A = p.A
    Ix = p.Ix
    D = box.depth
    heading("effective-top" if top_is_compressed else "effective-bottom")
    yg = given("yg", box.top - p.y if top_is_compressed else p.y - box.bottom, "in")
    F = given("Fc", F, "ksi")

    def trial(yc: float) -> tuple[float, Effective]:
        """Beam theory, and the parallel-axis theorem for what is lost. yc is from the compressed face."""
        f = step(F * min(1, yc / (D - yc)), "ksi", "bending")
        section = _Section(profile, top_is_compressed, f, yc)
        lost = [loss for flange in plates.flanges for loss in section.of_flange(flange)]
        lost += [loss for web in plates.webs for loss in section.of_web(web)]
        heading("effective-properties")
        draw_effective(profile.whole.outline, [part for loss in lost if loss.length > NO_LOSS for part in loss.drawn])
        dA, dQ, dI = moments_of(
            ((loss.length, *loss.levels) for loss in lost), profile.outline.t, yg, section.own_inertia
        )
        yc = step(yg - dQ / (A - dA), "in")
        Ie = step(Ix - dI - dQ**2 / (A - dA), "in4")
        Se = step(Ie / max(yc, D - yc), "in3")
        return yc, Effective(Se, Ie, dA < NO_LOSS)

    return settled(trial, yg, "yc")
