"""The range of tip levels that a job needs: it follows from the loads."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile

import numpy as np

from xlpile._arrays import BoolArray, FloatArray
from xlpile.bearing.tip_range import TipRange
from xlpile.errors import OutOfRangeError

_STEP, _FINE_STEP = 0.5, 0.25  # m
_ABOVE, _BEYOND = 1.0, 4.0  # m, around the shallowest level that carries
LEVELS_A_PAGE = 56
_MOST_FINE_LEVELS = 2 * LEVELS_A_PAGE


@dataclass(frozen=True, eq=False)
class Survey:
    """One pile at one CPT, at every level that is tried. A net capacity of NaN has no result."""

    load: float | None
    net: FloatArray
    barred: BoolArray
    """On soft ground, where that may not be advised."""
    doubtful: BoolArray
    """Above compressible ground, or for a very short pile."""
    in_sand: BoolArray
    covered: BoolArray
    """Where every pile has a result at this CPT."""

    @cached_property
    def carries(self) -> BoolArray:
        """Where the load is carried; without a load, where sand gives any capacity."""
        return self.in_sand & (self.net > 0) if self.load is None else self.net >= self.load

    @cached_property
    def serves(self) -> BoolArray:
        """The levels that an advice may name."""
        return self.carries & ~self.barred


Surveyor = Callable[[Sequence[float]], Sequence[Survey]]


def range_for_loads(survey: Surveyor, highest: float, lowest: float) -> TipRange:
    """Return a range that holds, for each CPT and pile, the shallowest level that may be advised.

    The step is halved where only that finds a level, in a thin sand.
    """
    tips, served = _proposal(survey, highest, lowest, _STEP)
    if not all(served):
        fine, served_finely = _proposal(survey, highest, lowest, _FINE_STEP)
        if sum(served_finely) > sum(served) and fine.count <= _MOST_FINE_LEVELS:
            return fine
    return tips


def _proposal(
    survey: Surveyor, highest: float, lowest: float, step: float
) -> tuple[TipRange, list[bool]]:
    """Return the range at one step, and for each load whether it holds a level that carries."""
    rows = np.arange(math.floor(highest / step), math.ceil(lowest / step) - 1, -1)
    levels = (step * rows).tolist()
    surveys = [s for s in (survey(levels) if levels else ()) if np.isfinite(s.net).any()]
    if not surveys:
        raise OutOfRangeError(
            "No CPT gives a result at any level: it is too short, or has gaps or steps of over "
            "0.2 m. Give the tip levels to see the cause for each."
        )
    needed = [row for s in surveys for row in _needed(s, step)]
    needed = needed or [row for s in surveys for row in _stretch(s, _strongest(s), step)]
    top, bottom = min(needed), max(needed)
    for row in _wished(surveys, top, step):
        if max(bottom, row) - min(top, row) < LEVELS_A_PAGE:
            top, bottom = min(top, row), max(bottom, row)
    served = [bool(s.serves.any()) for s in surveys if s.load is not None]
    return TipRange(levels[top], levels[bottom], step), served


def _needed(survey: Survey, step: float) -> Sequence[int]:
    """Return the first and last row that the advice for this pile and CPT cannot do without."""
    if survey.serves.any():
        return _stretch(survey, int(survey.serves.argmax()), step)
    if survey.carries.any():  # on soft ground only, which the overview must be able to say
        return [int(np.flatnonzero(survey.carries)[-1])]
    return ()


def _stretch(survey: Survey, first: int, step: float) -> tuple[int, int]:
    """Return a row, and the one some metres beyond it that the CPT still covers."""
    beyond = np.flatnonzero(survey.covered[first : first + round(_BEYOND / step) + 1])
    return first, first + int(beyond.max(initial=0))


def _strongest(survey: Survey) -> int:
    """Return the row of the highest net capacity, if possible among those that may be advised."""
    sound = np.where(survey.barred, np.nan, survey.net)
    return int(np.nanargmax(sound if np.isfinite(sound).any() else survey.net))


def _wished(surveys: Sequence[Survey], top: int, step: float) -> Iterator[int]:
    """Yield the rows that are added while they fit on a page, the most useful first."""
    covered = np.logical_and.reduce([s.covered for s in surveys])
    yield from _rows_above(top, covered, _ABOVE / step)
    shortest = min(surveys, key=_last_covered)
    for load in dict.fromkeys(s.load for s in surveys):
        for_all = np.logical_and.reduce([s.serves for s in surveys if s.load == load])
        if for_all.any():
            yield from _stretch(shortest, int(for_all.argmax()), step)
    for s in surveys:
        if (sure := s.serves & ~s.doubtful).any():
            yield from _stretch(s, int(sure.argmax()), step)
    for s in surveys:
        if not s.serves.any():
            yield from (_strongest(s), _last_covered(s))  # so that it shows that none carries
    without_load = [s.serves & s.covered for s in surveys if s.load is None]
    yield from np.flatnonzero(np.any(without_load, axis=0)).tolist()
    # The rest of the sand, for when a load turns out lower.
    in_sand = np.logical_or.reduce([s.in_sand & ~s.barred for s in surveys])
    yield from _rows_above(top, covered & in_sand, _BEYOND / step)


def _rows_above(row: int, usable: BoolArray, most: float) -> Iterator[int]:
    return takewhile(usable.__getitem__, range(row - 1, max(row - 1 - round(most), -1), -1))


def _last_covered(survey: Survey) -> int:
    return int(
        np.flatnonzero(survey.covered if survey.covered.any() else np.isfinite(survey.net))[-1]
    )
