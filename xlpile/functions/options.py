"""The ``opties`` argument: named settings, as a two-column range or as text."""

import dataclasses
import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any, Self, TypeVar

from xlpile._rows import Rows, is_blank, without_trailing_blanks
from xlpile._text import keyword, nearest, quoted
from xlpile.errors import InputError
from xlpile.functions.cells import read_as, read_count, read_flag, read_text, transposed

T = TypeVar("T")

# A comma separates only where the next key follows: it may also be a decimal mark.
_SEPARATOR = re.compile(r"[;\n]|,(?=\s*[^\W\d]\w{0,40}\s*=)")
_HEADINGS = {"optie", "opties", "sleutel", "option", "key"}


@dataclasses.dataclass(frozen=True)
class Option:
    """The declaration of one key."""

    read: Callable[[Any], object]
    help: str
    unit: str
    default: str


def option(
    default: T, read: Callable[[Any], T], help: str, *, unit: str = "", shown: str | None = None
) -> T:
    """Declare a field of an :class:`Options`; ``shown`` is its default in words, where needed."""
    declared = Option(read, help, unit, shown_default(default) if shown is None else shown)
    return dataclasses.field(default=default, metadata={Option: declared})


def shown_default(default: object) -> str:
    """Return a default as a user would type it."""
    if isinstance(default, bool):
        return "ja" if default else "nee"
    return "none" if default is None else str(default).removesuffix(".0")


@dataclasses.dataclass(frozen=True)
class Options:
    """The keys that every family knows. A family adds its own in a subclass."""

    koppen: bool = option(True, read_flag, "Whether a table starts with its header row.")
    rijen: int | None = option(
        None,
        read_count,
        "The rows reserved for a table: spare ones stay blank, and a longer table is refused.",
        shown="as needed",
    )
    given: frozenset[str] = frozenset()
    """The keys that the user set, as against those left to their default."""

    @classmethod
    @cache
    def declared(cls) -> Mapping[str, Option]:
        """Return the declaration of each key."""
        return {f.name: f.metadata[Option] for f in dataclasses.fields(cls) if f.metadata}

    @classmethod
    @cache
    def _keys(cls) -> Mapping[str, str]:
        return {keyword(key): key for key in cls.declared()}

    @classmethod
    def key(cls, typed: str) -> str:
        """Return the key that was meant, whatever its letter case and spaces."""
        if typed in cls.declared():
            return typed
        if keyword(typed) not in cls._keys():
            raise InputError(
                f"The option {quoted(typed)} is unknown; "
                f"did you mean {nearest(typed, cls.declared())}?"
            )
        return cls._keys()[keyword(typed)]

    @classmethod
    def read(cls, rows: Rows) -> Self:
        """Read the options from cells. A key with an empty value keeps its default."""
        values: dict[str, Any] = {
            k: value for k, _, value in cls.entries(rows) if value is not None
        }
        return cls(**values, given=frozenset(values))

    @classmethod
    def entries(cls, rows: Rows) -> Iterator[tuple[str, object, object]]:
        """Yield each key with its cell and what that reads as, which is None if it is empty."""
        values: dict[str, object] = {}
        for typed, cell in pairs(cls._upright(without_trailing_blanks(rows))):
            key = cls.key(typed)
            if is_blank(cell):
                yield key, None, None
                continue
            value = read_as(key, cls.declared()[key].read, cell)
            if values.setdefault(key, value) != value:
                raise InputError(f"The option {key} is given twice, differently; keep one.")
            yield key, cell, value

    @classmethod
    def _upright(cls, rows: Rows) -> Rows:
        """Turn a range that has its keys in the first row."""
        keys_across = len(rows) == 2 and any(
            isinstance(cell, str) and keyword(cell) in cls._keys() for cell in rows[0][1:]
        )
        first = rows[1][0] if keys_across else None
        keys_down = isinstance(first, str) and keyword(first) in cls._keys()
        return transposed(rows) if keys_across and not keys_down else rows


def pairs(rows: Rows) -> Iterator[tuple[str, object]]:
    """Yield each key as typed with its value, from rows of key and value or of ``key=value``."""
    for number, row in enumerate(rows):
        if number and len(row) == 2 and isinstance(row[0], str) and row[0].isidentifier():
            yield row[0], row[1]  # the usual row, of which a workbook passes thousands
            continue
        filled = [cell for cell in row if not is_blank(cell)]
        if len(row) == 1 or all(isinstance(cell, str) and "=" in cell for cell in filled):
            for cell in filled:
                yield from _pairs_in_text(read_text(cell))
        elif is_blank(row[0]) or not all(map(is_blank, row[2:])):
            raise InputError(
                f"Row {number + 1} is not a key with its value; give two columns, key first."
            )
        elif number > 0 or keyword(read_text(row[0])) not in _HEADINGS:
            yield read_text(row[0]), row[1]


def _pairs_in_text(text: str) -> Iterator[tuple[str, str]]:
    for part in filter(str.strip, _SEPARATOR.split(text)):
        key, equals, value = part.partition("=")
        if not equals:
            raise InputError(f'{quoted(part.strip())} has no value; write "key=value; key=value".')
        yield key.strip(), value.strip()
