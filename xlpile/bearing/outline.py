"""The outline of a pile along its length: straight, tapered, or with an enlarged base.

Heights are in m above the tip.
"""

import math

from xlpile.bearing.design import PileDesign, leaves_gap


def friction_reach(design: PileDesign) -> float:
    """Return the height up to which the pile can take positive friction."""
    return design.base_height if leaves_gap(design.pile, design.pile_type) else math.inf


def friction_perimeter(design: PileDesign) -> tuple[float, float]:
    """Return the perimeter that takes positive friction: at the tip, and its growth a metre."""
    if leaves_gap(design.pile, design.pile_type):
        return _base_perimeter(design), 0.0
    return design.pile.perimeter_m, _growth(design)


def mean_perimeter(design: PileDesign, lower: float, upper: float) -> float:
    """Return the mean perimeter between two heights."""
    shaft = design.pile.perimeter_m + _growth(design) * (lower + upper) / 2
    along_base = min(upper, design.base_height) - lower
    if along_base <= 0:
        return shaft
    return shaft + (_base_perimeter(design) - design.pile.perimeter_m) * along_base / (
        upper - lower
    )


def mean_area(design: PileDesign, lower: float, upper: float) -> float:
    """Return the area, in m², of a straight pile that shortens as much between two heights."""
    pile = design.pile
    widenings = (1 + _growth(design) * height / pile.perimeter_m for height in (lower, upper))
    return pile.material_area_m2 * math.prod(widenings)


def _growth(design: PileDesign) -> float:
    return (math.pi if design.pile.is_round else 4) * design.taper / 1e3


def _base_perimeter(design: PileDesign) -> float:
    return math.pi * design.pile.equivalent_diameter_m
