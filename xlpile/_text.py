"""Text as people type it: numbers, keywords and near misses."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_MINUS_SIGNS = str.maketrans(dict.fromkeys("\u2212\u2012\u2013\u2014\u2010\u2011", "-"))
_PLAIN = re.compile(r"[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d{1,3})?", re.ASCII)
# Thousands are read only where the other mark, or a second group, leaves no doubt.
_GROUPED = re.compile(
    r"[+-]?[1-9]\d{0,2}(?P<mark>[., ])\d{3}(?P<more>(?:(?P=mark)\d{3})*)"
    r"(?P<fraction>(?!(?P=mark))[.,]\d+)?",
    re.ASCII,
)
_THOUSANDS_OR_DECIMALS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_LONGEST_NUMBER = 64
_LONGEST_QUOTE = 40


def tidy(text: str) -> str:
    """Return the text with plain minus signs, single spaces and none at its ends."""
    return " ".join(text.translate(_MINUS_SIGNS).replace("\ufeff", "").split())


def parse_number(text: str) -> float | None:
    """Read a number with a decimal point or comma; return None if the text is none."""
    text = tidy(text)
    if len(text) > _LONGEST_NUMBER:
        return None
    if not _PLAIN.fullmatch(text):
        grouped = _GROUPED.fullmatch(text)
        if not grouped:
            return None
        text = text.replace(grouped["mark"], "")
    number = float(text.replace(",", "."))
    return number if abs(number) != float("inf") else None


def could_be_thousands(text: str) -> bool:
    """Tell whether the text reads two ways, as ``1.300`` does."""
    return _THOUSANDS_OR_DECIMALS.fullmatch(tidy(text)) is not None


@lru_cache(maxsize=1024)
def keyword(text: str) -> str:
    """Return the form in which keywords are compared: no case, accents, spaces or dashes."""
    letters = unicodedata.normalize("NFKD", tidy(text).casefold())
    return "".join(c for c in letters if c not in " _-" and not unicodedata.combining(c))


def nearest(word: str, known: Iterable[str]) -> str:
    """Return the known word that is most like this one."""
    by_keyword = {keyword(name): name for name in known}
    typed = keyword(word[:_LONGEST_QUOTE])
    return by_keyword[difflib.get_close_matches(typed, by_keyword, n=1, cutoff=0)[0]]


def on_one_line(text: str) -> str:
    """Return text with a space for each character that cannot be printed, or stored in a cell."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def quoted(value: object) -> str:
    """Return a value as a message shows it: on one line, and short."""
    text = on_one_line(str(value)[: _LONGEST_QUOTE + 1])
    return f'"{text[:_LONGEST_QUOTE]}…"' if len(text) > _LONGEST_QUOTE else f'"{text}"'


def dutch(number: float, decimals: int | None = None) -> str:
    """Return a number with a decimal comma; without ``decimals``, as short as it goes."""
    text = f"{number:zg}" if decimals is None else f"{number:z.{decimals}f}"
    return text.replace(".", ",")


def dutch_level(level: float, most_decimals: int = 1) -> str:
    """Return a level in m NAP as a remark names it: with its sign, and one decimal or more."""
    text = f"{level:+z.{most_decimals}f}".rstrip("0")
    return (f"{text}0" if text.endswith(".") else text).replace(".", ",")
