"""From calculated to design values: ξ, γ and the group of CPTs (NEN 9997-1, 7.6.2.3)."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

from xlpile._arrays import FloatArray
from xlpile.errors import InputError, OutOfRangeError, require_between

Force = TypeVar("Force", float, FloatArray)

# The least number of CPTs: (ξ3, ξ4) under a structure that is not stiff, and under a stiff one.
_XI = {
    1: ((1.39, 1.39), (1.26, 1.26)),
    2: ((1.32, 1.32), (1.20, 0.96)),
    3: ((1.30, 1.30), (1.18, 0.94)),
    4: ((1.28, 1.03), (1.17, 0.93)),
    5: ((1.28, 1.03), (1.17, 0.93)),
    7: ((1.27, 1.01), (1.15, 0.92)),
    10: ((1.25, 1.00), (1.14, 0.91)),
}
LARGEST_VARIATION = 0.12


def correlation_factors(count: int, *, stiff: bool = False) -> tuple[float, float]:
    """Return ξ3 and ξ4 for a number of CPTs. Between rows of the table the lower number counts."""
    if count < 1:
        raise OutOfRangeError(f"n is {count}; give the number of CPTs, 1 or more.")
    return _XI[max(n for n in _XI if n <= count)][stiff]


@dataclass(frozen=True, kw_only=True)
class SafetyFactors:
    """The factors that divide a calculated resistance. The default ξ are those of one CPT."""

    xi3: float = _XI[1][False][0]
    xi4: float = _XI[1][False][1]
    gamma_b: float = 1.2
    gamma_s: float = 1.2
    gamma_var: float = 1.0

    def __post_init__(self) -> None:
        require_between("ksi3", self.xi3, 0.8, 3)
        require_between("ksi4", self.xi4, 0.8, 3)
        require_between("gamma_b", self.gamma_b, 1, 3)
        require_between("gamma_s", self.gamma_s, 1, 3)
        require_between("gamma_var", self.gamma_var, 1, 3)

    def design_resistance(self, tip: Force, shaft: Force, xi: float | None = None) -> Force:
        """Return R_c;d from R_b;cal and R_s;cal; by default with the ξ that gives the lower."""
        xi = max(self.xi3, self.xi4) if xi is None else xi
        return (tip / self.gamma_b + shaft / self.gamma_s) / (xi * self.gamma_var)


@dataclass(frozen=True)
class GroupResistance:
    """The resistance that several CPTs show together, in kN, with the ξ that were applied."""

    count: int
    mean: float
    lowest: float
    variation: float
    xi3: float
    xi4: float

    @property
    def is_uniform(self) -> bool:
        """Whether the CPTs differ little enough to count as one group."""
        return _is_uniform(self.variation)

    @property
    def characteristic(self) -> float:
        """R_c;k."""
        return min(self.mean / self.xi3, self.lowest / self.xi4)


def group_resistance(
    resistances: Sequence[float],
    *,
    stiff: bool = False,
    least_xi: tuple[float, float] = (0.0, 0.0),
    together: bool = True,
) -> GroupResistance:
    """Combine the R_c;cal of several CPTs. Beyond 12% variation the lowest counts, as one CPT.

    So it does if they may not be judged ``together``. ξ3 and ξ4 are no lower than ``least_xi``.
    """
    if not resistances:
        raise InputError("There is no R_c;cal; give one for each CPT of the group.")
    for resistance in resistances:
        require_between("R_c;cal", resistance, 0, 1e6, "kN")
    count, mean, lowest = len(resistances), statistics.fmean(resistances), min(resistances)
    # Not statistics.stdev, whose exact fractions take a hundred times as long.
    squares = math.fsum((resistance - mean) ** 2 for resistance in resistances)
    variation = math.sqrt(squares / (count - 1)) / mean if count > 1 and mean else 0.0
    xi3, xi4 = correlation_factors(count if together and _is_uniform(variation) else 1, stiff=stiff)
    return GroupResistance(
        count, mean, lowest, variation, max(xi3, least_xi[0]), max(xi4, least_xi[1])
    )


def _is_uniform(variation: float) -> bool:
    return variation <= LARGEST_VARIATION + 1e-12
