"""A3.3.2: the cold work of forming counts only as far as it leaves the section unreduced."""

from functools import partial
from math import sqrt

from loadbook.base.roots import largest
from loadbook.base.working import silence
from loadbook.materials.steel.cold_formed import curves
from loadbook.materials.steel.editions.s100_16.channel_design.general import ChannelGeneral
from loadbook.standards.strength import Condition, Conditions, when


class ChannelColdWork(ChannelGeneral):
    def usable_cold_work(self, Fya: float, punched: bool) -> float:
        """The yield stress with as much cold work as leaves the section unreduced (A3.3.2)."""
        gate = partial(self.for_trials()._unreduced, punched=punched)
        with silence():
            return largest(gate, self.Fy, Fya) if gate(self.Fy) else self.Fy

    def _unreduced(self, f: float, punched: bool) -> bool:
        """The gate of A3.3.2: neither local nor distortional buckling takes anything at the stress f."""
        if self.direct:
            whole = self.nominal_moment(f, punched).limit_state == "yielding"
        else:
            section = self.bent(f, punched)
            whole = section.flats_whole and section.lip_whole
        return whole and (self.conventions.cold_work_gate == "local" or self._undistorted(f, punched))

    def _undistorted(self, f: float, punched: bool) -> bool:
        """Whether Eq. F4.1-1 holds at the stress f."""
        Mcrd = self.elastic_loads.distortional_moment(k_phi=0.0, punched=punched)
        return Mcrd is None or sqrt(f * self.gross.Sf / Mcrd) <= curves.BEAM_DISTORTIONAL.lam_0

    def cold_work_conditions(self, Fya: float, punched: bool) -> Conditions:
        with silence():
            is_loose = Fya > self.Fy and not self.for_trials()._undistorted(Fya, punched)
        return super().cold_work_conditions(Fya, punched) + when(is_loose, Condition("loose-cold-work"))
