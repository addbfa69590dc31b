"""Which tip levels to compute."""

import math
import statistics
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Self

from xlpile._limits import MAX_TIP_LEVELS
from xlpile.bearing.koppejan import DEEPEST_TRIAL
from xlpile.errors import OutOfRangeError, require_between
from xlpile.ground import Cpt
from xlpile.ground.boundary import bearing_stratum
from xlpile.ground.cpt import require_level
from xlpile.piles import Pile

_STEP = 0.5
_LEAST_PENETRATION = 0.5
_LONGEST_RANGE = 12.0


@dataclass(frozen=True)
class TipRange:
    """Levels from ``top`` down to at most ``bottom``, in m NAP."""

    top: float
    bottom: float
    step: float = _STEP

    def __post_init__(self) -> None:
        require_level("The highest tip level", self.top)
        require_level("The deepest tip level", self.bottom)
        require_between("The step between tip levels", self.step, 0.01, 10, "m")
        if self.bottom > self.top:
            raise OutOfRangeError("The deepest tip level lies above the highest; swap them.")
        if self.count > MAX_TIP_LEVELS:
            raise OutOfRangeError(
                f"That is {self.count} tip levels, and the limit is {MAX_TIP_LEVELS}; "
                "take a larger step."
            )

    @property
    def count(self) -> int:
        """The number of levels."""
        return math.floor((self.top - self.bottom) / self.step + 1e-6) + 1

    @property
    def levels(self) -> list[float]:
        """The levels, top first."""
        return [round(self.top - index * self.step, 3) for index in range(self.count)]

    def joined(self, other: Self) -> Self:
        """Return the range that holds both, if the larger step is a multiple of the smaller."""
        top, bottom = max(self.top, other.top), min(self.bottom, other.bottom)
        return type(self)(top, bottom, min(self.step, other.step))


def propose_tip_range(cpts: Sequence[Cpt], piles: Sequence[Pile]) -> TipRange:
    """Return half-metre steps through the sand that most of the CPTs show as the bearing layer."""
    strata = []
    for cpt in cpts:
        with suppress(OutOfRangeError):
            strata.append(bearing_stratum(cpt))
    if not strata:
        raise OutOfRangeError(
            "No CPT shows sand of 3 m or more below the soft ground; give the tip levels."
        )
    sand_top = statistics.median_low(stratum.top for stratum in strata)
    sand_bottom = statistics.median_low(s.bottom for s in strata if s.bottom < sand_top)
    clearance = DEEPEST_TRIAL * max(pile.equivalent_diameter_m for pile in piles)
    top = _STEP * math.floor((sand_top - _LEAST_PENETRATION) / _STEP)
    bottom = _STEP * math.ceil((sand_bottom + clearance) / _STEP)
    return TipRange(top, min(top, max(bottom, top - _LONGEST_RANGE)))
