"""The memo's table of bearing capacity, and the factors above it."""

import math
from typing import Annotated, NamedTuple

import numpy as np

from xlpile.bearing import Capacity, Obstacle
from xlpile.bearing.design import traits
from xlpile.bearing.founding import ground_below
from xlpile.bearing.settlement import usual_modulus
from xlpile.functions.arguments import OptionalLagen, Paal, Sondering
from xlpile.functions.bearing import _examples, _remarks
from xlpile.functions.bearing._columns import Numbers, read_levels
from xlpile.functions.bearing.case import Case
from xlpile.functions.bearing.options import BEARING, DEFAULTS, Opties
from xlpile.functions.bearing.subjects import SEPARATOR, Subject
from xlpile.functions.registry import Example, Table, cell_range, number
from xlpile.piles import Pile

HEADER = (
    *("puntniveau (m NAP)", "qc;I (MPa)", "qc;II (MPa)", "qc;III (MPa)", "ΔL (m)", "qc;z;a (MPa)"),
    *("qb;max (MPa)", "Rb;cal (kN)", "Rs;cal (kN)", "Rc;d (kN)", "Fnk;d (kN)"),
    *("netto ξ4 (kN)", "netto ξ3 (kN)", "opmerking"),
)
_REASONS = {
    Obstacle.ABOVE_GROUND: "punt boven maaiveld",
    Obstacle.CPT_TOO_SHORT: Subject.CPT_TOO_SHORT.remark(),
    Obstacle.CPT_STARTS_TOO_DEEP: "sondering begint te diep",
    Obstacle.GAP_AT_TIP: "hiaat rond de punt",
    Obstacle.GAP_ALONG_SHAFT: "hiaat langs de schacht",
    Obstacle.PROFILE_TOO_SHORT: "lagen te ondiep",
    Obstacle.ABOVE_HEAD: "punt boven paalkop",
}


class Row(NamedTuple):
    """A row of KOPPEJAN_TABEL."""

    tip: float | None
    qc_first: float | None
    qc_second: float | None
    qc_third: float | None
    shaft_length: float | None
    shaft_qc: float | None
    tip_stress: float | None
    tip_force: float | None
    shaft_force: float | None
    design_force: float | None
    downdrag: float | None
    net_xi4: float | None
    net_xi3: float | None
    remark: str | None


@BEARING.function(
    returns="a row a level: tip, q_c;I, q_c;II, q_c;III, ΔL, q_c;z;a, q_b;max, R_b;cal, R_s;cal, "
    "R_c;d, F_nk;d, net with ξ4, net with ξ3, remark",
    example=Example(
        (_examples.CPT, 250, -12.4, -10),
        437.5,
        "R_b;cal in uniform sand: 0.7·10·62.5",
        tolerance=0.001,
        at=(2, 8),
    ),
)
def koppejan_tabel(
    sondering: Sondering,
    paal: Paal,
    puntniveaus: Annotated[Numbers, cell_range(read_levels, "The tip levels.", "m NAP")],
    kleefgrens: Annotated[
        float | None,
        number("Where negative skin friction ends; by default proposed for each tip.", "m NAP"),
    ] = None,
    opties: Opties = DEFAULTS,
    lagen: OptionalLagen = None,
) -> Table:
    """Every step of the bearing capacity, a row for each tip level.

    What cannot be computed stays empty, and the remark says why. NIVEAU_TABEL has the kleefgrens
    of each row.
    """
    case = Case(sondering.cpt(opties.maaiveld), opties, lagen)
    levels = puntniveaus.column()
    tips = [level for level in levels if level is not None]
    capacity = case.capacity(paal, tips, [kleefgrens] * len(tips))
    if set(capacity.obstacles) == {Obstacle.ABOVE_GROUND}:
        raise Obstacle.ABOVE_GROUND.refusal(tips[0])
    rows = iter(_rows(case, paal, capacity, kleefgrens))
    return Table(HEADER, [[None] * len(HEADER) if z is None else next(rows) for z in levels])


def _rows(case: Case, pile: Pile, capacity: Capacity, top: float | None) -> list[Row]:
    safety, lacking = case.options.safety(), case.lacks_for_downdrag()
    tip, shaft = capacity.tip_resistance, capacity.shaft_resistance
    downdrag = np.full(len(tip), np.nan) if lacking else case.downdrag(pile, capacity)
    numbers = np.column_stack(
        (
            *(capacity.tips, capacity.qc_first, capacity.qc_second, capacity.qc_third),
            *(capacity.shaft_length, capacity.shaft_qc, capacity.tip_stress, tip, shaft),
            safety.design_resistance(tip, shaft),
            downdrag,
            safety.design_resistance(tip, shaft, safety.xi4) - downdrag,
            safety.design_resistance(tip, shaft, safety.xi3) - downdrag,
        )
    ).tolist()
    gravel = case.on_gravel(pile, capacity)
    once = case.remarks(pile, with_downdrag=True)
    rows, doubts = [], []
    for index, obstacle in enumerate(capacity.obstacles):
        if obstacle:
            remarks = [_REASONS[obstacle]]
        else:
            remarks, once = once, []
            if math.isnan(downdrag[index]):
                remarks.append(f"geen Fnk;d: geef {lacking}" if lacking else "lagen te ondiep")
            if capacity.friction_top[index] < capacity.tips[index]:
                remarks.append("punt boven kleefgrens")
            if ground_below(case.cpt, numbers[index][0]).soft is not None:
                remarks.append(Subject.SOFT.remark())
            remarks += [remark.on_sheet for remark in gravel[index]]
            doubts += [*case.doubts(numbers[index][0], top), *gravel[index]]
        values = [None if math.isnan(value) else value for value in numbers[index]]
        rows.append(Row._make([*values, SEPARATOR.join(remarks) or None]))
    _remarks.report_all(doubts)
    return rows


@BEARING.function(
    returns="one row: pile, type, code, edition, D_eq, tip area, perimeter, α_p, α_s, β, s, "
    "ξ3, ξ4, γ_b, γ_s, γ_m;var;qc, γ_f;nk, E",
    example=Example(
        ("Ø400", "paaltype=avegaar; norm=2017"), 0.56, "α_p of NEN 9997-1, table 7.c", at=(2, 8)
    ),
)
def factoren_tabel(paal: Paal, opties: Opties = DEFAULTS) -> Table:
    """The sizes and factors that the other functions use for this pile and these options."""
    design, safety = opties.design(paal), opties.safety()
    factors = design.factors()
    values = {
        "paal": str(paal),
        "paaltype": traits(design).name,
        "code": design.pile_type.value,
        "norm": design.edition.value,
        "Deq (m)": paal.equivalent_diameter_m,
        "Apunt (m²)": paal.tip_area_m2,
        "omtrek (m)": paal.perimeter_m,
        "αp": factors.alpha_p,
        "αs": factors.alpha_s,
        "β": factors.beta,
        "s": factors.s,
        "ξ3": safety.xi3,
        "ξ4": safety.xi4,
        "γb": safety.gamma_b,
        "γs": safety.gamma_s,
        "γm;var;qc": safety.gamma_var,
        "γf;nk": opties.downdrag_factor(),
        "E (N/mm²)": usual_modulus(design) if opties.e_paal is None else opties.e_paal,
    }
    return Table(tuple(values), [tuple(values.values())])
