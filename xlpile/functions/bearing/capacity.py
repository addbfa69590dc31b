"""The design resistance of a pile at a CPT."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Annotated, Any

from xlpile._text import dutch
from xlpile.bearing import Obstacle, PileType
from xlpile.bearing.pile_types import TRAITS
from xlpile.bearing.tip_range import TipRange, propose_tip_range
from xlpile.errors import InputError, OutOfRangeError
from xlpile.functions.arguments import PILE, OptionalLagen, Sondering
from xlpile.functions.bearing import _examples, _remarks
from xlpile.functions.bearing.case import Case
from xlpile.functions.bearing.options import BEARING, DEFAULTS, Opties
from xlpile.functions.cells import read_number, read_pile
from xlpile.functions.registry import Example, cell_range
from xlpile.functions.spread import Spread, over_cells, require_room
from xlpile.piles import Pile

# These are read as whole ranges, so that all levels of a pile are calculated in one pass.
_PILES = cell_range(
    lambda rows: Spread.read("paal", read_pile, rows, required=True), PILE.help, PILE.unit
)
_TIPS = cell_range(
    lambda rows: Spread.read("puntniveau", read_number, rows, required=True),
    "The level of the tip.",
    "m NAP",
)
_TOPS = cell_range(
    lambda rows: Spread.read("kleefgrens", read_number, rows, required=False),
    "Where negative skin friction ends and positive begins; by default proposed for each tip.",
    "m NAP",
)
_PROPOSED = Spread[float]("kleefgrens", [[None]], required=False)
_USUAL_SQUARE = tuple(map(Pile.square, (220, 250, 290, 320, 350, 380, 400, 420, 450)))
_USUAL_ROUND = tuple(map(Pile.round, (250, 300, 350, 400, 450, 500, 550, 600)))


@BEARING.function(
    returns="R_c;d, kN",
    example=Example(
        (_examples.CPT, 250, -12.4, -10),
        406.175,
        "in uniform sand: (0.7·10·62.5 + 0.01·10·2400)/(1.39·1.2)",
        tolerance=0.001,
    ),
)
def rcd_koppejan(
    sondering: Sondering,
    paal: Annotated[Spread[Pile] | None, _PILES] = None,
    puntniveau: Annotated[Spread[float] | None, _TIPS] = None,
    kleefgrens: Annotated[Spread[float], _TOPS] = _PROPOSED,
    opties: Opties = DEFAULTS,
    lagen: OptionalLagen = None,
) -> object:
    """The design bearing resistance R_c;d by Koppejan's method (NEN 9997-1), tip and shaft.

    A column of levels and a row of piles give a grid. Without paal or puntniveau the result is a
    labelled table: levels down, the usual sizes across, and the assumptions above it. Negative skin
    friction is not subtracted; RCD_NETTO does that. Of ξ3 and ξ4 the one that gives less counts.
    """
    case = Case(sondering.cpt(opties.maaiveld), opties, lagen)
    if paal is None or puntniveau is None:
        return _labelled_table(case, paal, puntniveau, kleefgrens)
    return over_cells([paal, puntniveau, kleefgrens], lambda cells: _resistances(case, cells))


@BEARING.function(
    returns="R_c;d − F_nk;d, kN",
    example=Example(
        (_examples.CPT, 250, -12.4, -10, "fnk_per_m=100"),
        306.175,
        "in uniform sand: 406.175 − 100·1.0",
        tolerance=0.001,
    ),
)
def rcd_netto(
    sondering: Sondering,
    paal: Annotated[Spread[Pile], _PILES],
    puntniveau: Annotated[Spread[float], _TIPS],
    kleefgrens: Annotated[Spread[float], _TOPS] = _PROPOSED,
    opties: Opties = DEFAULTS,
    lagen: OptionalLagen = None,
) -> object:
    """The net design resistance: R_c;d less the negative skin friction F_nk;d.

    It needs lagen with the options maaiveld and grondwater, or the option fnk_per_m.
    """
    case = Case(sondering.cpt(opties.maaiveld), opties, lagen)
    spreads: list[Spread[Any]] = [paal, puntniveau, kleefgrens]
    return over_cells(spreads, lambda cells: _resistances(case, cells, net=True))


def _resistances(
    case: Case, cells: Sequence[tuple[Pile, float, float | None]], *, net: bool = False
) -> list[float | InputError]:
    """Return the result for each (pile, tip, friction boundary)."""
    places = defaultdict(list)
    for place, (pile, _, _) in enumerate(cells):
        places[pile].append(place)
    results: dict[int, float | InputError] = {}
    for pile, group in places.items():
        case.remarks(pile, with_downdrag=net)
        tips, tops = [cells[place][1] for place in group], [cells[place][2] for place in group]
        capacity = case.capacity(pile, tips, tops)
        forces = case.net(pile, capacity) if net else case.resistance(capacity)
        rows = zip(tips, tops, case.on_gravel(pile, capacity), capacity.obstacles, strict=True)
        _remarks.report_all(
            doubt
            for tip, top, on_gravel, obstacle in rows
            if obstacle is None
            for doubt in (*case.doubts(tip, top), *on_gravel)
        )
        for place, force, obstacle in zip(group, forces.tolist(), capacity.obstacles, strict=True):
            if math.isnan(force):
                force = (obstacle or Obstacle.PROFILE_TOO_SHORT).refusal(cells[place][1])
            results[place] = force
    return [results[place] for place in range(len(cells))]


def _labelled_table(
    case: Case, paal: Spread[Pile] | None, puntniveau: Spread[float] | None, top: Spread[float]
) -> list[Sequence[object]]:
    if top.shape != (1, 1):
        raise InputError("A table takes one kleefgrens; give one, or give paal and puntniveau too.")
    boundary = next(iter(top.values()), None)
    is_prefab = case.options.paaltype in (None, PileType.PREFAB)
    piles = paal.values() if paal else _USUAL_SQUARE if is_prefab else _USUAL_ROUND
    tips = puntniveau.values() if puntniveau else _proposed_levels(case, piles)
    require_room(len(tips), len(piles))
    results = _resistances(case, [(pile, tip, boundary) for tip in tips for pile in piles])
    if all(isinstance(result, InputError) for result in results):
        raise results[0]  # type: ignore[misc]
    forces = [None if isinstance(result, InputError) else result for result in results]
    rows = [[tip, *forces[i * len(piles) : (i + 1) * len(piles)]] for i, tip in enumerate(tips)]
    rows = [row for row in rows if puntniveau or any(force is not None for force in row[1:])]
    lines = _assumptions(case, piles[0], tips, boundary)
    above = [[line, *[None] * len(piles)] for line in lines]
    return [*above, ["puntniveau (m NAP)", *map(str, piles)], *rows]


def _proposed_levels(case: Case, piles: Sequence[Pile]) -> list[float]:
    try:
        return propose_tip_range([case.cpt], piles).levels
    except OutOfRangeError:  # no bearing sand: show all that the CPT allows
        return TipRange(math.ceil(case.cpt.top), case.cpt.bottom).levels


def _assumptions(case: Case, pile: Pile, tips: Sequence[float], top: float | None) -> list[str]:
    design, safety = case.options.design(pile), case.options.safety()
    factors = design.factors()
    tops = case.capacity(pile, tips, [top] * len(tips)).friction_top
    span = " t/m ".join(dutch(level, 2) for level in sorted({tops.min(), tops.max()}, reverse=True))
    return [
        f"Rc;d in kN volgens NEN 9997-1:{design.edition}, zonder aftrek van negatieve kleef",
        f"{TRAITS[design.pile_type].name} ({design.pile_type}): "
        f"αp = {dutch(factors.alpha_p)}; αs = {dutch(factors.alpha_s)}; "
        f"ξ = {dutch(max(safety.xi3, safety.xi4))}; "
        f"γb = {dutch(safety.gamma_b)}; γs = {dutch(safety.gamma_s)}",
        f"kleefgrens{' (voorstel)' if top is None else ''}: {span} m NAP",
        "leeg: de sondering dekt 8 Deq boven tot 4 Deq onder de punt niet, of de schacht",
    ]
