"""Bearing capacity from printed averages: to check another firm's table."""

from typing import Annotated

import numpy as np

from xlpile._arrays import FloatArray
from xlpile.bearing import PileDesign
from xlpile.bearing.capacity import shaft_force, tip_force
from xlpile.bearing.design import third_limit
from xlpile.bearing.koppejan import tip_resistance
from xlpile.bearing.outline import friction_reach
from xlpile.errors import require_between
from xlpile.functions import messages
from xlpile.functions.arguments import Paal
from xlpile.functions.bearing import _examples, _remarks
from xlpile.functions.bearing.options import BEARING, DEFAULTS, BearingOptions, Opties
from xlpile.functions.registry import Example, number
from xlpile.ground.cpt import HIGHEST_QC
from xlpile.piles import Pile

_First = Annotated[float, number("q_c;I: the mean from the tip down.", "MPa")]
_Second = Annotated[float, number("q_c;II: the mean on the way back up to the tip.", "MPa")]
_Third = Annotated[float, number("q_c;III: the mean over 8 D_eq above the tip.", "MPa")]
_HIGHEST_SHAFT_QC = 15.0
_STRAIGHT_PILE = Pile.round(400)  # β = s = 1, whatever its size


@BEARING.function(
    returns="q_b;max, MPa",
    example=Example((16.2, 16, 9.5), 8.95, _examples.GEOMET, tolerance=0.04),
)
def qb_max(qc_i: _First, qc_ii: _Second, qc_iii: _Third, opties: Opties = DEFAULTS) -> float:
    """The maximum tip resistance q_b;max from Koppejan's three averages, at most 15 MPa."""
    return float(_tip_stress(opties.design(_STRAIGHT_PILE), qc_i, qc_ii, qc_iii, opties))


@BEARING.function(
    returns="R_c;d, kN",
    example=Example((320, 16.2, 16, 9.5, 3, 10.7, "n=3"), 850, _examples.GEOMET, tolerance=8.5),
)
def rcd_gemiddelden(
    paal: Paal,
    qc_i: _First,
    qc_ii: _Second,
    qc_iii: _Third,
    lengte: Annotated[float, number("ΔL: the length with positive skin friction.", "m")],
    qcza: Annotated[float, number("q_c;z;a: the mean over that length, peaks cut.", "MPa")],
    opties: Opties = DEFAULTS,
) -> float:
    """R_c;d from the averages that a report prints: to check another firm's table."""
    require_between("lengte", lengte, 0, 200, "m")
    require_between("qcza", qcza, 0, _HIGHEST_SHAFT_QC, "MPa")
    _remarks.report_all(_remarks.on_resistance(opties, paal))
    design = opties.design(paal)
    tip = tip_force(_tip_stress(design, qc_i, qc_ii, qc_iii, opties), design)
    length = min(lengte, friction_reach(design))
    friction = design.factors().alpha_s * qcza * length
    shaft = shaft_force(np.asarray(friction), friction * length / 2, design)
    return float(opties.safety().design_resistance(tip, shaft))


def _tip_stress(
    design: PileDesign, first: float, second: float, third: float, options: BearingOptions
) -> FloatArray:
    for name, value in (("qc_i", first), ("qc_ii", second), ("qc_iii", third)):
        require_between(name, value, 0, HIGHEST_QC, "MPa")
    _remarks.report_unused(
        options,
        ("traject", "schacht", "ontgraving", "ocr", "bovenkant_wrijving"),
        "the averages are taken as given",
    )
    if third > third_limit(design):
        messages.notice("In the 2017 edition q_c;III of a CFA pile is 2 MPa at most; that is used.")
    return tip_resistance(first, second, min(third, third_limit(design)), design)
