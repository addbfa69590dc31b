"""Rows of cells, whether they come from a sheet or from a file."""

from collections.abc import Sequence
from typing import Any, TypeAlias

Rows: TypeAlias = Sequence[Sequence[Any]]


class KnownRows(tuple[Sequence[Any], ...]):
    """Rows of one length that a host hands over again, as the same object, until a cell changes.

    So what is read from them can be remembered without a look at their cells.
    """

    __hash__ = object.__hash__

    def __eq__(self, other: object) -> bool:
        return self is other


def is_blank(cell: object) -> bool:
    """Tell whether a cell is empty, or holds only white space."""
    return cell is None or (isinstance(cell, str) and not cell.strip())


def without_trailing_blanks(rows: Rows) -> Rows:
    """Drop the empty rows at the end, of which a whole-column reference has a million."""
    end = len(rows)
    while end and (
        rows[end - 1].count(None) == len(rows[end - 1]) or all(map(is_blank, rows[end - 1]))
    ):
        end -= 1
    return rows[:end]
