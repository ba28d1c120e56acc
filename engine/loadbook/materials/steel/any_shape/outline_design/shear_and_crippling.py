"""Chapter G, shear and web crippling, of all an outline's webs together."""

from loadbook.materials.steel.any_shape import webs
from loadbook.materials.steel.any_shape.outline_design.general import OutlineGeneral
from loadbook.standards.strength import Strength, least


class OutlineWebs(OutlineGeneral):
    def calculated_shear(self, punched: bool) -> Strength:
        nominal = webs.shear(self.clauses, self.profile, self.side, self.Fy, punched)
        return self.available(nominal, "kip", self.factors("shear", punched))

    def calculated_crippling(self, loading: str, N: float) -> Strength:
        return self.available_crippling(webs.crippling(self.clauses, self.profile, self.side, self.Fy, loading, N))

    def crippling_either_way(self, loading: str, N: float) -> Strength:
        if all(web.reaches_bottom and web.reaches_top for web in self.profile.webs):
            return self.crippling(loading, N)
        return least("kip", *(each.crippling(loading, N) for each in self.both_ways))
