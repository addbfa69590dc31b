"""Where a pile may be founded, and what is doubtful there. These rules are xlpile's own."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from xlpile._arrays import BoolArray
from xlpile.bearing import koppejan
from xlpile.bearing.capacity import Capacity
from xlpile.bearing.design import PileDesign
from xlpile.bearing.subsoil import limited_as_gravel
from xlpile.ground import Cpt
from xlpile.ground.boundary import strata
from xlpile.ground.smoothed import Stratum, smoothed

# Young clay and peat lie below this; the stiff old layers that every deep CPT meets do not.
_SOFT_QC = 1.5  # MPa
_THINNEST_SOFT = 0.3  # m
# How much of each kind of ground counts, within which depth below the tip, in m.
_SOFT_BELOW = (1.0, 15.0)
_COMPRESSIBLE_BELOW = (0.5, 5.0)
_COMPRESSIBLE_RIGHT_BELOW = (0.2, 1.0)
EXPLORED_BELOW = _COMPRESSIBLE_BELOW[1]
SHORTEST_PILE = 5.0  # m
# Gravel is never proposed; ground this strong may well be it.
_GRAVELLY_QC = 30.0  # MPa
_THINNEST_GRAVELLY = 1.0  # m
_NOTABLY_LOWER = 0.99
# A friction boundary this far above the proposal may count soft ground as positive friction.
ABOVE_PROPOSAL = 1.0  # m
# This far above the median, the other CPTs show a soft layer that this one may just miss.
_ABOVE_MEDIAN = 3.0  # m


@dataclass(frozen=True)
class GroundBelow:
    """The top of the layers under a tip that could settle, where there is enough of them."""

    soft: float | None
    compressible: float | None


@lru_cache(maxsize=8192)
def ground_below(cpt: Cpt, tip: float) -> GroundBelow:
    """Return what lies under a tip, as far as the CPT goes."""
    compressible, _ = strata(cpt, 1.0)
    stiffer = _first_of_enough(compressible, tip, *_COMPRESSIBLE_BELOW)
    if stiffer is None:
        stiffer = _first_of_enough(compressible, tip, *_COMPRESSIBLE_RIGHT_BELOW)
    return GroundBelow(_first_of_enough(_soft_strata(cpt), tip, *_SOFT_BELOW), stiffer)


def _first_of_enough(
    layers: Sequence[Stratum], tip: float, enough: float, depth: float
) -> float | None:
    near = [layer for layer in layers if layer.bottom < tip and layer.top > tip - depth]
    total = sum(min(layer.top, tip) - max(layer.bottom, tip - depth) for layer in near)
    return near[0].top if round(total, 6) >= enough else None


@lru_cache(maxsize=64)
def _soft_strata(cpt: Cpt) -> list[Stratum]:
    trace = smoothed(cpt)
    return trace.strata(trace.qc < _SOFT_QC, _THINNEST_SOFT)


def advisable(net: Sequence[float | None], barred: Sequence[bool]) -> list[float | None]:
    """Return net capacities in which a level that may not be advised carries nothing.

    So the level above it is marked "not deeper".
    """
    return [
        -math.inf if is_barred and force is not None else force
        for force, is_barred in zip(net, barred, strict=True)
    ]


def may_be_gravel(cpt: Cpt, design: PileDesign, capacity: Capacity) -> BoolArray:
    """Tell for each tip whether it stands in ground so strong that gravel would carry less."""
    found = np.zeros(len(capacity.tips), dtype=bool)
    reach = koppejan.DEEPEST_TRIAL * design.pile.equivalent_diameter_m
    for layer in _gravelly_strata(cpt):
        found |= (layer.bottom < capacity.tips + reach) & (layer.top > capacity.tips - reach)
    found &= np.isfinite(capacity.tip_stress)
    if found.any():
        first, second, third = koppejan.cone_averages(
            limited_as_gravel(cpt), design, capacity.tips[found]
        )
        as_gravel = koppejan.tip_resistance(first, second, third, design)
        found[found] = as_gravel < _NOTABLY_LOWER * capacity.tip_stress[found]
    return found


@lru_cache(maxsize=64)
def _gravelly_strata(cpt: Cpt) -> list[Stratum]:
    trace = smoothed(cpt)
    return trace.strata(trace.qc > _GRAVELLY_QC, _THINNEST_GRAVELLY)


def lie_above_the_others(friction_tops: Sequence[float | None]) -> list[bool]:
    """Tell for the friction boundary of each CPT, at one tip level, whether it stands out."""
    known = [top for top in friction_tops if top is not None]
    limit = statistics.median(known) + _ABOVE_MEDIAN if known else 0.0
    return [top is not None and top > limit for top in friction_tops]
