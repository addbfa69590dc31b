"""Cell values, and how one cell becomes a Python value."""

import datetime
import math
import numbers
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from typing import Any, Generic, TypeAlias, TypeVar

import numpy as np

from xlpile._rows import KnownRows, Rows, is_blank
from xlpile._text import could_be_thousands, keyword, nearest, parse_number, quoted
from xlpile.errors import InputError, OutOfRangeError
from xlpile.piles import Pile

T = TypeVar("T")
Word = TypeVar("Word", bound=StrEnum)


@dataclass(frozen=True)
class CellError:
    """An error value such as ``#NUM!``, going into a function or coming out of one."""

    code: str

    def __str__(self) -> str:
        return self.code


VALUE_ERROR = CellError("#VALUE!")
NUM_ERROR = CellError("#NUM!")

Cell: TypeAlias = float | str | bool | CellError | None

# A longer text in an array turns the whole result of a VBA function into #VALUE!.
LONGEST_TEXT = 254

_LARGEST_NUMBER = 1e15
_YES = {"ja", "j", "waar", "true", "yes", "y", "1"}
_NO = {"nee", "n", "onwaar", "false", "no", "0"}
_SEQUENCES = (list, tuple)


def as_rows(value: object) -> Rows:
    """Return any argument as rows: a lone value is one cell, and a flat list is a column."""
    if isinstance(value, KnownRows):
        return value
    if isinstance(value, np.ndarray):
        value = value.tolist()
    if not isinstance(value, _SEQUENCES):
        return [[value]]
    kinds = set(map(type, value))
    if not any(issubclass(kind, (*_SEQUENCES, np.ndarray)) for kind in kinds):
        return [[cell] for cell in value] or [[None]]
    if kinds <= {*_SEQUENCES} and len(set(map(len, value))) == 1 and value[0]:
        return value
    rows = [list(row) if isinstance(row, (*_SEQUENCES, np.ndarray)) else [row] for row in value]
    width = max(1, *map(len, rows))
    return [row + [None] * (width - len(row)) for row in rows]


def transposed(rows: Rows) -> Rows:
    """Return the columns as rows."""
    return list(zip(*rows, strict=True))


def refuse_error_cell(cell: object) -> None:
    """Refuse an error value, which must never pass for an empty cell."""
    if isinstance(cell, CellError):
        raise InputError(f"The cell holds {cell}; mend that error first.")


def read_number(cell: object) -> float:
    """Read a number, also one typed as text. A boolean or a date is none."""
    if type(cell) is float and abs(cell) <= _LARGEST_NUMBER:
        return cell
    refuse_error_cell(cell)
    if is_blank(cell):
        raise InputError("The cell is empty; give a number.")
    if isinstance(cell, bool | np.bool_):
        raise InputError("The cell holds TRUE or FALSE; give a number.")
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        raise InputError("The cell holds a date or time; format it as a number and retype it.")
    number = parse_number(cell) if isinstance(cell, str) else cell
    if not isinstance(number, numbers.Real | Decimal) or number != number:
        raise InputError(f"{quoted(cell)} is not a number; give one without its unit.")
    if abs(number) > _LARGEST_NUMBER:  # type: ignore[operator]
        raise OutOfRangeError("The number is too large; check its unit.")
    return float(number)


def read_force(cell: object) -> float:
    """Read a number that is often in the thousands, so that ``1.300`` could mean two things."""
    if isinstance(cell, str) and could_be_thousands(cell):
        raise InputError(
            f"{quoted(cell)} could hold thousands or decimals; write it without a thousands mark."
        )
    return read_number(cell)


def read_count(cell: object) -> int:
    """Read a whole number."""
    number = read_number(cell)
    if not math.isclose(number, round(number), abs_tol=1e-9, rel_tol=0):
        raise InputError(f"{number:g} is not a whole number; give one.")
    return round(number)


def read_text(cell: object) -> str:
    """Read text; a number counts as its digits."""
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, bool | np.bool_):
        raise InputError("The cell holds TRUE or FALSE; give text.")
    return f"{read_number(cell):.15g}"


def read_flag(cell: object) -> bool:
    """Read ja or nee, in Dutch or English, as a word, a boolean, or 1 or 0."""
    if isinstance(cell, bool | np.bool_):
        return bool(cell)
    word = read_text(cell).casefold()
    if word not in _YES | _NO:
        raise InputError(f"{quoted(cell)} is neither ja nor nee; give one of those.")
    return word in _YES


def read_pile(cell: object) -> Pile:
    """Read a cross-section: a number is the side of a square pile."""
    return Pile.parse(cell) if isinstance(cell, str) else Pile.square(read_number(cell))


class Choice(Generic[T]):
    """A reader of one of a few words, in any letter case and with stray spaces."""

    def __init__(self, values: Mapping[str, T], aliases: Mapping[str, T] | None = None) -> None:
        self.words = tuple(values)
        self._spellings = {**values, **(aliases or {})}
        self._by_keyword = {_choice_key(word): value for word, value in self._spellings.items()}

    def __call__(self, cell: object) -> T:
        """Return the value that the cell's word stands for."""
        word = read_text(cell)
        if word in self._spellings:
            return self._spellings[word]
        if _choice_key(word) not in self._by_keyword:
            raise InputError(
                f"{quoted(word)} is unknown; did you mean {nearest(word, self._spellings)}? "
                f"Choose from {', '.join(self.words)}."
            )
        return self._by_keyword[_choice_key(word)]


def _choice_key(word: str) -> str:
    number = parse_number(word)
    return keyword(word) if number is None else f"{number:g}"


def member_of(members: Iterable[Word], aliases: Mapping[str, Word] | None = None) -> Choice[Word]:
    """Return a reader of the members of an enumeration whose values are the words on a sheet."""
    return Choice({member.value: member for member in members}, aliases)


def read_as(subject: str, read: Callable[[Any], T], value: object) -> T:
    """Read a value, and let a refusal say where it stood."""
    try:
        return read(value)
    except InputError as error:
        raise type(error)(f"{subject}: {error}") from None


def optional(read: Callable[[object], T], cell: object) -> T | None:
    """Read a cell that may be empty."""
    return None if is_blank(cell) else read(cell)
