"""Ranges that hold a row for each tip level, in which a cell may be empty."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from xlpile._limits import MAX_RESULT_CELLS
from xlpile._rows import Rows, without_trailing_blanks
from xlpile.errors import InputError, OutOfRangeError
from xlpile.functions.cells import optional, read_as, read_force, read_number, transposed


@dataclass(frozen=True)
class Numbers:
    """Rows of numbers, None where a cell is empty. ``headed`` if a header row was left out."""

    rows: list[list[float | None]]
    headed: bool

    def column(self) -> list[float | None]:
        """Return the cells of a range that is one column or one row."""
        if len(self.rows) > 1 and len(self.rows[0]) > 1:
            raise InputError("The range has several rows and columns; give one column of levels.")
        return [cell for row in self.rows for cell in row]

    def padded(self, count: int) -> list[list[float | None]]:
        """Return at least this many rows; a host may have trimmed the empty ones at the end."""
        return self.rows + [[None] * len(self.rows[0])] * (count - len(self.rows))

    def beside(self, other: "Numbers") -> "Numbers":
        """Return these rows in line with the other's: a heading may be a number, as a pile is."""
        if other.headed and not self.headed and len(self.rows) == len(other.rows) + 1:
            return Numbers(self.rows[1:], headed=True)
        return self

    def turned(self) -> "Numbers":
        """Return the columns as rows."""
        return Numbers([list(row) for row in transposed(self.rows)], self.headed)


def read_levels(rows: Rows) -> Numbers:
    """Read levels."""
    return _read(rows, read_number)


def read_forces(rows: Rows) -> Numbers:
    """Read forces."""
    return _read(rows, read_force)


def _read(rows: Rows, read: Callable[[object], float]) -> Numbers:
    if len(rows) * len(rows[0]) > MAX_RESULT_CELLS:
        rows = without_trailing_blanks(rows)
    if len(rows) * len(rows[0]) > MAX_RESULT_CELLS:
        raise OutOfRangeError(f"The range has over {MAX_RESULT_CELLS} cells; give a smaller one.")
    headed = len(rows) > 1 and all(_is_heading(cell, alone=len(rows[0]) == 1) for cell in rows[0])
    numbers = [
        read_as(f"row {number}", partial(numbers_in, read=read), row)
        for number, row in enumerate(rows[headed:], start=1 + headed)
    ]
    return Numbers(numbers, headed)


def numbers_in(
    cells: Sequence[object], read: Callable[[object], float] = read_number
) -> list[float | None]:
    """Read cells that each hold a number or nothing."""
    return [read_number(c) if type(c) is float else optional(read, c) for c in cells]


def _is_heading(cell: object, *, alone: bool) -> bool:
    """Tell a heading from a value. On its own, a text like "ca. 500" could be either."""
    if not isinstance(cell, str) or not cell.strip()[:1].isalpha():
        return False
    return not (alone and re.search(r"\d\d", cell))
