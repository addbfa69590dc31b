"""The job that a saved workbook holds, with all that the adviser changed in it."""

from collections.abc import Callable
from itertools import count, takewhile
from typing import Any, TypeVar

from xlpile._rows import is_blank
from xlpile._rows import without_trailing_blanks as trimmed
from xlpile.advice.job import CptInput, Job, PileInput
from xlpile.advice.workbook import fields
from xlpile.bearing.tip_range import TipRange
from xlpile.errors import InputError
from xlpile.functions.cells import read_as, read_count, read_number, read_text
from xlpile.ground import Cpt, LeftOut
from xlpile.ground.readers.table import cpt_from_rows
from xlpile.sheets.kit.sheet import Constant
from xlpile.sheets.kit.stored import Stored

T = TypeVar("T")

# The inputs that format 1 lacks. They start at their default.
_SINCE_FORMAT_2 = (
    *("voethoogte", "tapsheid", "kopniveau", "kleefregel", "bovenkant_wrijving"),
    *("boven_slappe_laag", "afstandseis"),
)


def read_job(book: Stored) -> Job:
    """Return the input of a workbook. Room that is not in use, for a CPT or a pile, is dropped."""
    if "sondering_1" not in book or "paal_1" not in book:
        raise InputError("This is no workbook of xlpile report; give one that is.")
    cpts = {i: _cpt(book, i) for i in _numbers(book, "sondering")}
    cpts = {i: item for i, item in cpts.items() if item.cpt}
    piles = [k for k in _numbers(book, "paal") if not is_blank(book.value(f"paal_{k}"))]
    downdrag_pile = _optional(book, "kleef_paal", read_count)
    tips = TipRange(*(_read(book, f"punt_{part}", read_number) for part in ("van", "tot", "stap")))
    proposed = book.rows("voorstel_punten")[0] if "voorstel_punten" in book else None
    return Job(
        cpts=list(cpts.values()),
        piles=[_pile(book, k, list(cpts)) for k in piles],
        tips=tips,
        tips_proposed=proposed == [tips.top, tips.bottom, tips.step],
        options={
            key: book.value(field.name)
            for key, field in fields.FIELDS.items()
            if field.name in book or key not in _SINCE_FORMAT_2
        },
        friction_top=book.value("eigen_kleefgrens"),
        project=_optional(book, "project", read_text) or "",
        reference=_optional(book, "kenmerk", read_text) or "",
        first_appendix=_optional(book, "bijlage", read_count) or 1,
        downdrag_pile=piles.index(downdrag_pile) + 1 if downdrag_pile in piles else 1,
        site_layers=trimmed(book.rows("lagen_locatie")),
        left_out=_files(book, "overgeslagen"),
        unreadable=_files(book, "onleesbaar"),
    )


def _numbers(book: Stored, prefix: str) -> list[int]:
    return list(takewhile(lambda number: f"{prefix}_{number}" in book, count(1)))


def _read(book: Stored, name: str, read: Callable[[Any], T]) -> T:
    return read_as(name, read, book.value(name))


def _optional(book: Stored, name: str, read: Callable[[Any], T]) -> T | None:
    return None if is_blank(book.value(name)) else _read(book, name, read)


def _if_present(book: Stored, name: str) -> Constant:
    return book.value(name) if name in book else None


def _cpt(book: Stored, i: int) -> CptInput:
    rows = trimmed(book.rows(f"sondering_{i}", and_below=True))
    if not rows:
        return CptInput(None)
    measured = read_as(f"sondering_{i}", cpt_from_rows, rows)
    cpt = Cpt(
        measured.levels,
        measured.qc,
        measured.fs,
        name=_optional(book, f"naam_{i}", read_text) or f"sondering {i}",
        ground_level=_optional(book, f"maaiveld_{i}", read_number),
        x=_optional(book, f"x_{i}", read_number),
        y=_optional(book, f"y_{i}", read_number),
        source=_optional(book, f"bestand_{i}", read_text) or "",
    )
    return CptInput(
        cpt,
        remark=book.value(f"opmerking_{i}"),
        friction_top=book.value(f"eigen_kleefgrens_{i}"),
        in_group=book.value(f"groep_{i}"),
        layers=trimmed(book.rows(f"eigen_lagen_{i}")),
        friction_start=_if_present(book, f"bovenkant_wrijving_{i}"),
    )


def _pile(book: Stored, k: int, kept_cpts: list[int]) -> PileInput:
    advice = {new: book.value(f"eigen_advies_{old}_{k}") for new, old in enumerate(kept_cpts, 1)}
    settlement = {
        name: book.value(f"eigen_zakking_{name}_{k}") for name in fields.SETTLEMENT_FIELDS
    }
    return PileInput(
        size=book.value(f"paal_{k}"),
        load=book.value(f"belasting_{k}"),
        pile_type=book.value(f"paaltype_{k}"),
        beta=book.value(f"beta_{k}"),
        base_height=_if_present(book, f"voethoogte_{k}"),
        taper=_if_present(book, f"tapsheid_{k}"),
        advice={i: text for i, text in advice.items() if text is not None},
        settlement={name: value for name, value in settlement.items() if value is not None},
    )


def _files(book: Stored, name: str) -> list[LeftOut]:
    rows = book.rows(name) if name in book else []
    return [LeftOut(str(row[0]), "", str(row[-1] or "")) for row in rows if row[0] is not None]
