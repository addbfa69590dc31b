"""The advice for one pile on a whole site: at each CPT, for all of them, and as a group."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Annotated, TypeVar

from xlpile._rows import Rows
from xlpile.bearing import founding
from xlpile.bearing.safety import LARGEST_VARIATION
from xlpile.errors import InputError
from xlpile.functions.bearing import _examples, _ranges, group
from xlpile.functions.bearing._columns import numbers_in
from xlpile.functions.bearing._ranges import OptionalSonderingen
from xlpile.functions.bearing.judgement import Capacities, CptCapacities, Judgement
from xlpile.functions.bearing.levels import LevelTable, read_level_tables
from xlpile.functions.bearing.options import BEARING, DEFAULTS, BearingOptions, Opties
from xlpile.functions.bearing.subjects import Subject, remarks_in
from xlpile.functions.cells import read_as, transposed
from xlpile.functions.registry import Example, Table, cell_range, number

T = TypeVar("T")

HEADER = (
    *("advies", "berekend", "toets", "ondiepste (m NAP)", "kleefgrens (m NAP)", "marge (kN)"),
    *("maatgevend", "reden", "over de grond", "over de paal"),
)
GOVERNS = "ja"
INVALID = "ongeldig"


def _cells(help: str, unit: str = "") -> object:
    return cell_range(_ranges.read_cells, help, unit)


@BEARING.function(
    returns="a row a CPT, then one for all CPTs and one for the group: advice, computed advice, "
    "check of the own advice, shallowest level, its kleefgrens and margin, whether that margin "
    "is the least, why there is no level, remarks on the ground, remarks on the pile",
    example=Example(
        (_examples.LEVEL_TABLE, [[550], [620], [640]], 600),
        "26,5↓",
        "the levels that carry 600 kN",
        at=(2, 1),
    ),
)
def advies_tabel(
    niveaus: Annotated[
        list[Rows], cell_range(read_level_tables, "The NIVEAU_TABEL of each CPT, side by side.")
    ],
    netto: Annotated[
        Rows | None, _cells("The net resistance: a row a level, a column a CPT.", "kN")
    ] = None,
    belasting: Annotated[float | None, number("The design load F_c;d.", "kN")] = None,
    eigen: Annotated[Rows | None, _cells("Your own advice: a row a CPT.")] = None,
    opmerkingen: Annotated[
        Rows | None, _cells("The remarks of KOPPEJAN_TABEL, laid out as netto.")
    ] = None,
    groep: Annotated[Rows | None, _cells("The GROEP_TABEL of these CPTs.")] = None,
    sonderingen: OptionalSonderingen = None,
    opties: Opties = DEFAULTS,
) -> Table:
    """The tip advice for one pile at each CPT of a site, with the doubts about it.

    It names no level on soft ground, unless the option boven_slappe_laag allows that. Your own
    advice is checked, and marked with a *. sonderingen tells which CPTs form the group. An error
    in the cells of one CPT spoils only its own row, and the last two.
    """
    count, height = len(niveaus), len(niveaus[0][0])
    tables = [_or_refusal(partial(read_as, "niveaus", LevelTable.read, t)) for t in niveaus]
    site = _Site(tables, height, opties)
    own = _ranges.columns_of("eigen", eigen, count, 1)[0]
    nets = _ranges.columns_of("netto", netto, height, count)
    remarks = _ranges.columns_of("opmerkingen", opmerkingen, height, count)
    cpts = [_or_refusal(partial(site.capacities, i, nets[i], remarks[i])) for i in range(count)]
    rows = [_row(cpt, belasting, advice) for cpt, advice in zip(cpts, own, strict=True)]
    _mark_least_margin(rows)
    in_use = [cpt for cpt in cpts if cpt is not None]
    rows.append(_or_refusal(lambda: site.lowest(_sound(in_use)).judged(belasting)))
    members = in_use
    if sonderingen is not None:
        _ranges.require_one_each(sonderingen, count)
        pairs = zip(cpts, sonderingen, strict=True)
        members = [cpt for cpt, place in pairs if cpt is not None and place and place.in_group]
    rows.append(_or_refusal(lambda: site.as_group(groep, _sound(members), belasting)))
    return Table(HEADER, [row if isinstance(row, Judgement) else _spoilt(row) for row in rows])


class _Site:
    """The tip levels, and the ground at each CPT. Rows without a level are spare room."""

    def __init__(
        self, tables: Sequence[LevelTable | InputError], height: int, options: BearingOptions
    ) -> None:
        self._tables, self._height, self._options = tables, height, options
        in_use = [t for t in tables if isinstance(t, LevelTable) and set(t.tips) != {None}]
        if not in_use:
            _sound(tables)
            raise InputError("niveaus holds no level; give the tables of NIVEAU_TABEL.")
        if any(table.tips != in_use[0].tips for table in in_use):
            raise InputError("The tables in niveaus differ in their levels; give all the same.")
        levels = {row: tip for row, tip in enumerate(in_use[0].tips) if tip is not None}
        self._rows = sorted(levels, key=levels.__getitem__, reverse=True)
        self._tips = [levels[row] for row in self._rows]
        tops = [t.tops_in_sand if isinstance(t, LevelTable) else [None] * height for t in tables]
        self._high = transposed([founding.lie_above_the_others(row) for row in transposed(tops)])

    def _in_use(self, cells: Sequence[T]) -> list[T]:
        return [cells[row] for row in self._rows]

    def capacities(
        self, index: int, net: Sequence[object], remarks: Sequence[object]
    ) -> CptCapacities | None:
        (table,) = _sound([self._tables[index]])
        if set(table.tips) == {None}:
            return None
        high = [Subject.BOUNDARY_ABOVE_OTHERS.remark() * out for out in self._high[index]]
        said = transposed([table.remarks, read_as("opmerkingen", _ranges.texts, remarks), high])
        return CptCapacities(
            self._tips,
            self._in_use(read_as("netto", numbers_in, net)),
            [soft and not self._options.boven_slappe_laag for soft in self._in_use(table.is_soft)],
            self._in_use(table.friction_tops),
            self._in_use(said),
        )

    def lowest(self, cpts: Sequence[Capacities]) -> Capacities:
        rows = transposed([cpt.net for cpt in cpts])
        lowest = [None if None in row else min(row) for row in rows]
        return Capacities(self._tips, lowest, self._barred_at_any(cpts))

    def _barred_at_any(self, cpts: Sequence[Capacities]) -> list[bool]:
        return [any(cpt.barred[row] for cpt in cpts) for row in range(len(self._tips))]

    def as_group(
        self, cells: Rows | None, cpts: Sequence[Capacities], load: float | None
    ) -> Judgement:
        if cells is not None and cells[0][0] == group.HEADER[0]:
            cells = cells[1:] or None
        table = group.Row(*_ranges.columns_of("groep", cells, self._height, len(group.HEADER)))
        net, variation = (
            self._in_use(read_as("groep", numbers_in, column))
            for column in (table.net, table.variation)
        )
        is_varied = (
            load is not None
            and self._options.n > 1
            and any(
                (spread or 0) > LARGEST_VARIATION and force is not None and force >= load
                for cpt in cpts
                for force, spread in zip(cpt.advisable, variation, strict=True)
            )
        )
        on_spacing = dict(remarks_in(read_as("groep", _ranges.texts, table.remark)))
        judgement = Judgement(INVALID, INVALID)
        if Subject.TOO_FAR_APART not in on_spacing:
            judgement = Capacities(self._tips, net, self._barred_at_any(cpts)).judged(load)
        return judgement._replace(
            on_ground=next(iter(on_spacing.values()), None),
            on_pile=Subject.VARIED.remark() if is_varied else None,
        )


def _or_refusal(work: Callable[[], T]) -> T | InputError:
    try:
        return work()
    except InputError as error:
        return error


def _sound(items: Sequence[T | InputError]) -> list[T]:
    """Return the items, or raise the first refusal among them."""
    sound = []
    for item in items:
        if isinstance(item, InputError):
            raise item
        sound.append(item)
    return sound


def _row(
    cpt: CptCapacities | InputError | None, load: float | None, own: object
) -> Judgement | InputError:
    if isinstance(cpt, CptCapacities):
        return _or_refusal(partial(cpt.judged_with, load, own))
    return cpt or Judgement()


def _mark_least_margin(rows: list[Judgement | InputError]) -> None:
    margins = [
        (row.margin, index, row)
        for index, row in enumerate(rows)
        if isinstance(row, Judgement) and row.margin is not None
    ]
    if margins:
        _, index, row = min(margins)
        rows[index] = row._replace(governs=GOVERNS)


def _spoilt(refusal: InputError) -> list[InputError]:
    return [refusal] * len(HEADER)
