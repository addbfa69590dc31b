"""The tip advice."""

from typing import Annotated

from xlpile.bearing import advice_holds, tip_advice
from xlpile.bearing.advice import shallowest_level
from xlpile.errors import InputError, OutOfRangeError
from xlpile.functions.bearing._columns import Numbers, read_forces, read_levels
from xlpile.functions.bearing.options import BEARING
from xlpile.functions.cells import read_text
from xlpile.functions.registry import Arg, Example, cell_range, number

_Niveaus = Annotated[Numbers, cell_range(read_levels, "The tip levels.", "m NAP")]
_Netto = Annotated[
    Numbers,
    cell_range(
        read_forces,
        "The net resistance at each level; of several columns the lowest counts. "
        "An empty cell was not computed.",
        "kN",
    ),
]
_Belasting = Annotated[float, number("The design load F_c;d.", "kN")]
_Advies = Annotated[str, Arg(read_text, 'A tip advice, such as "26,5-27,5 ND of 30,0↓".')]
_LEVELS = [[-26.0], [-26.5], [-27.0], [-27.5], [-28.0], [-28.5]]
_NET = [[550], [620], [640], [580], [610], [700]]


@BEARING.function(
    returns="text",
    example=Example((_LEVELS, _NET, 600), "26,5-27,0 ND of 28,0↓", "the levels that carry 600 kN"),
)
def puntadvies(niveaus: _Niveaus, netto: _Netto, belasting: _Belasting) -> str:
    """The tip levels that carry the load, in metres below NAP, as an advice writes them.

    ND: do not drive deeper. ↓: deeper is allowed, down to the deepest level computed. a-b: any
    level in that range. "geen": no level carries the load.
    """
    return tip_advice(*_paired(niveaus, netto), belasting)


@BEARING.function(
    returns="TRUE or FALSE",
    example=Example(("26,5↓", _LEVELS, _NET, 600), False, "at 27.5 m the net is 580 kN"),
)
def puntadvies_toets(
    advies: _Advies, niveaus: _Niveaus, netto: _Netto, belasting: _Belasting
) -> bool:
    """Whether every level that an advice allows was computed, and carries the load."""
    return advice_holds(advies, *_paired(niveaus, netto), belasting)


@BEARING.function(
    returns="a level, m NAP",
    example=Example(("26,5-27,0 ND of 28,0↓", _LEVELS), -26.5, "the first level in the text"),
)
def puntadvies_niveau(advies: _Advies, niveaus: _Niveaus) -> float:
    """The shallowest tip level that an advice allows."""
    level = shallowest_level(advies, [z for z in niveaus.column() if z is not None])
    if level is None:
        raise OutOfRangeError("The advice allows no level; take a deeper range or a larger pile.")
    return level


def _paired(levels: Numbers, net: Numbers) -> tuple[list[float], list[float | None]]:
    """Return each level with its lowest net resistance."""
    levels, net = levels.beside(net), net.beside(levels)
    if levels.headed != net.headed and len(levels.rows) != len(net.rows):
        raise InputError("Only one of niveaus and netto has a heading; leave it out.")
    column = levels.column()
    lies_across = len(levels.rows) == 1 or len(net.rows) == 1
    rows = (net.turned() if lies_across and len(net.rows[0]) == len(column) else net).rows
    unmatched = [cell for row in rows[len(column) :] for cell in row] + column[len(rows) :]
    if any(cell is not None for cell in unmatched):
        raise InputError("niveaus and netto differ in size; give one row of netto for each level.")
    pairs = [(z, row) for z, row in zip(column, rows, strict=False) if z is not None]
    if not pairs:
        raise InputError("niveaus holds no level; give the tip levels.")
    return [z for z, _ in pairs], [_lowest(row) for _, row in pairs]


def _lowest(forces: list[float | None]) -> float | None:
    known = [force for force in forces if force is not None]
    return min(known) if len(known) == len(forces) else None
