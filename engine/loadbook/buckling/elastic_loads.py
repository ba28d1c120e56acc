"""What a strength curve asks of elastic buckling, whether closed forms or finite strips answer."""

from typing import Protocol


class ElasticLoads(Protocol):
    """Moments are about the horizontal axis. None where the section has no distortional mode."""

    def local_load(self) -> float: ...

    def distortional_load(self, k_phi: float) -> float | None: ...

    def local_moment(self, punched: bool) -> float: ...

    def distortional_moment(self, k_phi: float, punched: bool) -> float | None: ...
    def distortional_length(self) -> float: ...  # in bending
