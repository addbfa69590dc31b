"""The arguments that several families share."""

import pickle
import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain
from typing import Annotated

from xlpile._limits import MAX_CPT_ROWS
from xlpile._rows import KnownRows, Rows, is_blank, without_trailing_blanks
from xlpile._text import keyword, parse_number, tidy
from xlpile.errors import InputError
from xlpile.functions import messages
from xlpile.functions.cells import (
    CellError,
    member_of,
    read_as,
    read_number,
    read_pile,
    refuse_error_cell,
    transposed,
)
from xlpile.functions.registry import Arg, cell_range
from xlpile.ground import Cpt, Layer, Soil, SoilProfile
from xlpile.ground.readers.table import cpt_from_rows
from xlpile.piles import Pile

ASSUMED = "(aangenomen)"
_LIGHTEST_SAND = 15.0  # kN/m³

read_soil = member_of(
    Soil,
    aliases={
        "peat": Soil.PEAT,
        "clay": Soil.CLAY,
        "silt": Soil.SILT,
        "loam": Soil.SILT,
        "sand": Soil.SAND,
        "gravel": Soil.GRAVEL,
    },
)


class CptRange:
    """The cells of a ``sondering``, which become a CPT once the ground level is known."""

    def __init__(self, rows: Rows) -> None:
        self._rows = rows if isinstance(rows, KnownRows) else without_trailing_blanks(rows)

    def cpt(self, ground_level: float | None = None) -> Cpt:
        """Return the CPT; a column of depths needs the ground level."""
        if isinstance(self._rows, KnownRows):
            return _known_cpt(self._rows, ground_level)
        if len(self._rows) * len(self._rows[0]) > MAX_CPT_ROWS:
            return _read_cpt(self._rows, ground_level)
        # Pickled cells are an exact key (1.0 is not TRUE), and far quicker to make than a CPT.
        return _remembered_cpt(pickle.dumps(self._rows), ground_level)


@lru_cache(maxsize=64)
def _remembered_cpt(cells: bytes, ground_level: float | None) -> Cpt:
    return _read_cpt(pickle.loads(cells), ground_level)


@lru_cache(maxsize=64)
def _known_cpt(rows: KnownRows, ground_level: float | None) -> Cpt:
    return _read_cpt(without_trailing_blanks(rows), ground_level)


def _read_cpt(rows: Rows, ground_level: float | None) -> Cpt:
    def read(rows: Rows) -> Cpt:
        if CellError in set(map(type, chain.from_iterable(rows))):
            for cell in chain.from_iterable(rows):
                refuse_error_cell(cell)
        return cpt_from_rows(rows, ground_level=ground_level)

    return read_as("sondering", read, rows)


def read_profile(rows: Rows) -> SoilProfile:
    """Read soil layers: bottom level, soil, γ, γ saturated and φ′, under any header rows."""
    filled = _filled(rows)
    if len(filled) > 1 and sum(map(_names_a_soil, filled[1][1])) > 1:
        filled = _filled(transposed([row for _, row in filled]))
    layers: list[Layer] = []
    for number, row in filled:
        if layers or not _is_heading(row):
            layers.append(read_as(f"row {number}", _read_layer, row))
        elif re.match(r"boven|top|b\.?k\b", tidy(str(row[0])).casefold()):
            raise InputError("The first column is headed as the top of a layer; give its bottom.")
    if any(x.soil.is_coarse and x.saturated_unit_weight < _LIGHTEST_SAND for x in layers):
        messages.notice(
            "Saturated sand this light is unusual; give total weights, not effective ones."
        )
    return SoilProfile(layers)


def _filled(rows: Rows) -> list[tuple[int, Sequence[object]]]:
    numbered = enumerate(without_trailing_blanks(rows), start=1)
    return [(number, row) for number, row in numbered if not all(map(is_blank, row))]


def _names_a_soil(cell: object) -> bool:
    return isinstance(cell, str) and keyword(cell) in read_soil.words


def _is_heading(row: Sequence[object]) -> bool:
    return all(
        is_blank(cell) or (isinstance(cell, str) and parse_number(cell) is None) for cell in row
    ) and not any(map(_names_a_soil, row))


def _read_layer(row: Sequence[object]) -> Layer:
    # Further columns of text are remarks.
    if len(row) < 5 or not _is_heading(row[5:]):
        raise InputError("Give five columns: bottom level, soil, γ, γ saturated and φ′.")
    soil = row[1].casefold().strip() if isinstance(row[1], str) else ""
    assumed = soil.endswith(ASSUMED)
    return Layer(
        read_as("bottom level", read_number, row[0]),
        read_as("soil", read_soil, soil.removesuffix(ASSUMED) if assumed else row[1]),
        read_as("γ", read_number, row[2]),
        read_as("γ saturated", read_number, row[3]),
        read_as("φ′", read_number, row[4]),
        assumed,
    )


PILE = Arg(read_pile, 'The cross-section: 350, "350x500", "Ø400", "Ø273x8" or "Ø380/450".', "mm")
LAYERS = cell_range(
    read_profile,
    "A row a layer, top first: bottom (m NAP), soil, γ and γ saturated (kN/m³), φ′ (degrees).",
)

Paal = Annotated[Pile, PILE]
Sondering = Annotated[
    CptRange,
    cell_range(CptRange, "The CPT: columns of level (m NAP), q_c (MPa) and optionally f_s (MPa)."),
]
Lagen = Annotated[SoilProfile, LAYERS]
OptionalLagen = Annotated[SoilProfile | None, LAYERS]
