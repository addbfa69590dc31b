"""The doubts of all piles together: behind each CPT, and as a list of what to look at."""

import textwrap
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Annotated

from xlpile._rows import Rows
from xlpile.errors import InputError
from xlpile.functions.bearing import _examples, _ranges, advice_table
from xlpile.functions.bearing._ranges import Location, Sonderingen
from xlpile.functions.bearing.judgement import Judgement
from xlpile.functions.bearing.options import BEARING, DEFAULTS, BearingOptions, Opties
from xlpile.functions.bearing.subjects import SEPARATOR, Scope, Subject, in_order, remarks_in
from xlpile.functions.cells import LONGEST_TEXT, CellError, optional, read_text, transposed
from xlpile.functions.registry import Example, Table, cell_range

REMARK_PARTS = ("opmerking", "vervolg", "slot")
LIST_HEADER = ("onderwerp", "waar", "te beoordelen")
_ROWS_FOR_THE_SITE = 2
_MOST_NAMES = 12

_Advice = list[Judgement]


def _read_advices(rows: Rows) -> list[_Advice]:
    tables = _ranges.tables_beside(_ranges.read_cells(rows), advice_table.HEADER, "ADVIES_TABEL")
    if len(tables[0][0]) <= _ROWS_FOR_THE_SITE:
        raise InputError("Give the whole of each ADVIES_TABEL, also its last two rows.")
    return [[Judgement(*row) for row in transposed(columns)] for columns in tables]


def _read_names(rows: Rows) -> list[str]:
    cells = (cell for row in _ranges.read_cells(rows) for cell in row)
    return [optional(read_text, cell) or "" for cell in cells]


_Adviezen = Annotated[
    list[_Advice], cell_range(_read_advices, "The ADVIES_TABEL of each pile, side by side.")
]
_Palen = Annotated[list[str], cell_range(_read_names, "The name of each of those piles.")]


@BEARING.function(
    returns="a row for each of ADVIES_TABEL: its remarks, in three parts that join with &",
    example=Example(
        (_examples.ADVICE_TABLE, "#350"), "onvolledig", "the remark in that table", at=(2, 1)
    ),
)
def opmerkingen_tabel(adviezen: _Adviezen, palen: _Palen, opties: Opties = DEFAULTS) -> Table:
    """The remarks on each CPT, for all piles together.

    The text comes in parts because Excel takes at most 255 characters a cell from an add-in.
    """
    _require_names(adviezen, palen)
    return Table(REMARK_PARTS, [_remarks_on_row(row, palen) for row in transposed(adviezen)])


def _remarks_on_row(judgements: Sequence[Judgement], piles: Sequence[str]) -> Sequence[object]:
    try:
        on_ground = _ranges.texts([j.on_ground for j in judgements])
    except InputError as error:
        return [error] * len(REMARK_PARTS)
    remarks = [*_reasons(judgements, piles), *_merged(on_ground)]
    parts = textwrap.wrap(
        SEPARATOR.join(remarks),
        LONGEST_TEXT,
        drop_whitespace=False,
        max_lines=len(REMARK_PARTS),
        placeholder=" …",
    )
    return [*parts, *[None] * (len(REMARK_PARTS) - len(parts))]


def _reasons(judgements: Sequence[Judgement], piles: Sequence[str]) -> list[str]:
    """Return why there is no advice, behind the piles that it holds for."""
    piles_by_reason = defaultdict(list)
    for judgement, pile in zip(judgements, piles, strict=True):
        for _, reason in remarks_in([judgement.reason]):
            piles_by_reason[reason].append(pile)
    return [f"{' en '.join(names)} {reason}".strip() for reason, names in piles_by_reason.items()]


def _merged(cells: Sequence[object]) -> list[str]:
    """Return one remark a subject, with all the figures that are given on it."""
    details = defaultdict(list)
    for subject, text in in_order(remarks_in(cells)):
        details[subject].append(text.removeprefix(subject.keyword).strip())
    return [subject.remark(" en ".join(filter(None, found))) for subject, found in details.items()]


@BEARING.function(
    returns="a row a subject: its keyword, the CPTs or piles concerned, and what to look at",
    example=Example(
        (_examples.ADVICE_TABLE, "#350", "S1"), "S1", "the CPT with a remark", at=(2, 2)
    ),
)
def aandacht_tabel(
    adviezen: _Adviezen, palen: _Palen, sonderingen: Sonderingen, opties: Opties = DEFAULTS
) -> Table:
    """Every doubt about an advice, by subject, with what the adviser should look at.

    Where the option rijen leaves too little room, the last row names the remaining subjects.
    """
    _require_names(adviezen, palen)
    _ranges.require_one_each(sonderingen, len(adviezen[0]) - _ROWS_FOR_THE_SITE)
    places: defaultdict[Subject, dict[str, None]] = defaultdict(dict)
    for subject, place in _doubts(adviezen, palen, sonderingen):
        places[subject][place] = None
    cpts = [location for location in sonderingen if location]
    places.update({subject: {} for subject in _doubts_on_site(cpts, opties)})
    rows = [
        (s.keyword, _listed([*places[s]], s, len(cpts)), s.look_at) for s in Subject if s in places
    ]
    room = len(rows) if opties.rijen is None else max(opties.rijen - opties.koppen, 1)
    if len(rows) > room:
        rest = ", ".join(keyword for keyword, _, _ in rows[room - 1 :])
        rows[room - 1 :] = [("en verder", None, textwrap.shorten(rest, LONGEST_TEXT))]
    return Table(LIST_HEADER, rows)


def _require_names(advices: Sequence[_Advice], piles: Sequence[str]) -> None:
    if len(piles) != len(advices):
        raise InputError(f"palen has {len(piles)} cells; give {len(advices)}, one for each table.")


def _doubts(
    advices: Sequence[_Advice], piles: Sequence[str], locations: Sequence[Location | None]
) -> Iterator[tuple[Subject, str]]:
    """Yield each doubt with the CPT or the pile that it is about."""
    names = [location.name if location else "" for location in locations]
    for name, judgements in zip([*names, "", ""], transposed(advices), strict=True):
        for pile, j in zip(piles, judgements, strict=True):
            if isinstance(j.on_ground, CellError):
                yield Subject.ERROR, name
            # That no level suits all CPTs together is said in that row, and needs no more.
            for subject, _ in remarks_in((j.reason if name else None, j.on_ground, j.on_pile)):
                yield subject, pile if subject.scope is Scope.PILE else name


def _doubts_on_site(cpts: Sequence[Location], options: BearingOptions) -> Iterator[Subject]:
    if options.boven_slappe_laag:
        yield Subject.SOFT_ALLOWED
    if options.n > len(cpts):
        yield Subject.TOO_FEW_CPTS
    floor, grounds = options.ontgraving, [cpt.ground_level for cpt in cpts]
    if floor is not None and all(level is not None and level <= floor for level in grounds):
        yield Subject.NO_PIT


def _listed(places: Sequence[str], subject: Subject, cpt_count: int) -> str | None:
    names = [*filter(None, places)]
    if subject.scope is not Scope.PILE and len(names) == cpt_count > 1:
        return "alle sonderingen"
    listed = ", ".join(names)
    fits = len(names) <= _MOST_NAMES and len(listed) <= LONGEST_TEXT
    return (listed or None) if fits else f"{len(names)} stuks; zie de opmerkingen"
