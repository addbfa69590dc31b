"""Ranges that describe a whole site: its CPTs, and tables that stand side by side."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from xlpile._limits import MAX_RESULT_CELLS
from xlpile._rows import Rows, is_blank, without_trailing_blanks
from xlpile._text import keyword
from xlpile.errors import InputError, OutOfRangeError
from xlpile.functions.bearing._columns import numbers_in
from xlpile.functions.cells import (
    read_as,
    read_flag,
    read_text,
    refuse_error_cell,
    transposed,
)
from xlpile.functions.registry import cell_range

_SITE_COLUMNS = 5


def read_cells(rows: Rows) -> Rows:
    """Keep a range as it is, for a function that reads it part by part."""
    if len(rows) * len(rows[0]) > MAX_RESULT_CELLS:
        rows = without_trailing_blanks(rows)
    if len(rows) * len(rows[0]) > 4 * MAX_RESULT_CELLS:
        raise OutOfRangeError("The range has too many cells; give a smaller one.")
    return rows


def texts(cells: Sequence[object]) -> Sequence[object]:
    """Return cells of remarks, once it is sure that none is an error."""
    for cell in set(cells):
        refuse_error_cell(cell)
    return cells


def tables_beside(rows: Rows, header: Sequence[str], function: str) -> list[Rows]:
    """Return the columns of each table, without its header, of those that stand side by side."""
    width = len(header)
    if len(rows[0]) % width:
        raise InputError(f"Give whole tables of {function}, {width} columns each, side by side.")
    body = rows[1:] if rows[0][0] == header[0] else rows
    if not body:
        raise InputError(f"The range holds only the header of {function}; give its rows too.")
    columns = transposed(body)
    return [columns[start : start + width] for start in range(0, len(columns), width)]


def columns_of(name: str, rows: Rows | None, height: int, width: int) -> Rows:
    """Return the columns of a range that must have this size; an empty one gives empty columns."""
    if rows is None:
        return [[None] * height] * width
    if (len(rows), len(rows[0])) != (height, width):
        raise InputError(
            f"{name} is {len(rows)} by {len(rows[0])} cells; give {height} by {width}, "
            "without headings."
        )
    return transposed(rows)


@dataclass(frozen=True)
class Location:
    """Where a CPT lies, and whether it is judged with the others."""

    name: str
    x: float | None
    y: float | None
    in_group: bool
    ground_level: float | None


def read_locations(rows: Rows) -> list[Location | None]:
    """Read a row a CPT. One without a name is spare room."""
    if len(rows[0]) > _SITE_COLUMNS:
        raise InputError("Give at most five columns: name, x, y, in the group, and ground level.")
    rows = read_cells(rows)
    headed = len(rows[0]) > 1 and keyword(str(rows[0][1]))[:1] == "x"
    numbered = enumerate(rows[headed:], start=1 + headed)
    return [read_as(f"row {number}", _read_location, row) for number, row in numbered]


def _read_location(row: Sequence[object]) -> Location | None:
    name, x, y, in_group, ground = [*row, *[None] * _SITE_COLUMNS][:_SITE_COLUMNS]
    if is_blank(name):
        return None
    east, north, level = numbers_in([x, y, ground])
    return Location(read_text(name), east, north, is_blank(in_group) or read_flag(in_group), level)


def require_one_each(locations: Sequence[Location | None], count: int) -> None:
    """Refuse a list of CPTs that does not go with the other ranges."""
    if len(locations) != count:
        raise InputError(f"sonderingen has {len(locations)} rows; give {count}, one for each CPT.")


LOCATIONS = cell_range(
    read_locations,
    "A row a CPT: name, x and y (m RD), and optionally in the group (ja or nee) and ground level.",
)
Sonderingen = Annotated[list[Location | None], LOCATIONS]
OptionalSonderingen = Annotated[list[Location | None] | None, LOCATIONS]
