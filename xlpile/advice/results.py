"""What a calculated workbook says, as typed objects. Nothing is calculated here."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from xlpile._rows import Rows
from xlpile.advice.job import Job
from xlpile.functions.bearing.judgement import Judgement
from xlpile.ground import LeftOut
from xlpile.sheets.kit.sheet import Constant
from xlpile.sheets.kit.stored import Stored


@dataclass(frozen=True, kw_only=True)
class PileAtCpt:
    """One pile at one CPT. Levels are in m NAP, and forces in kN."""

    advice: str
    """As Overzicht prints it: the adviser's own, with a ``*``, or else the computed one."""
    computed_advice: str
    level: float | None
    """The shallowest level of the advice."""
    friction_top: float | None
    """The ``kleefgrens`` at that level."""
    net: tuple[float | None, ...]
    """R_c;d − F_nk;d at each level; None where it was not computed."""


@dataclass(frozen=True, kw_only=True)
class CptResult:
    """A CPT, with the result of each pile."""

    name: str
    source: str
    ground_level: float | None
    friction_tops: tuple[float | None, ...]
    """The ``kleefgrens`` at each level."""
    on_soft_ground: tuple[bool, ...]
    remark: str
    piles: tuple[PileAtCpt, ...]


@dataclass(frozen=True, kw_only=True)
class PileSettlement:
    """The settlement of a pile head under F_c;rep, in mm, and its stiffness in kN/m."""

    cpt: str
    level: float
    load: float
    head: float
    group: float | None
    """s_2; None if it was not computed, so that the rest is of a single pile."""
    stiffness: float
    design_stiffness: float


@dataclass(frozen=True, kw_only=True)
class PileResult:
    """A pile on the whole site."""

    name: str
    load: float | None
    advice: str
    """The levels that suit every CPT, each judged alone."""
    level: float | None
    group_advice: str
    settlement: PileSettlement | None


@dataclass(frozen=True, kw_only=True)
class Doubt:
    """A line under Aandachtspunten, in Dutch."""

    subject: str
    where: str
    look_at: str


@dataclass(frozen=True, kw_only=True)
class Advice:
    """A saved workbook and its results.

    ``unreadable`` are CPTs that it lacks. ``notes`` is what else there is to say of this run.
    """

    path: Path
    levels: tuple[float, ...]
    levels_proposed: bool
    cpts: tuple[CptResult, ...]
    piles: tuple[PileResult, ...]
    doubts: tuple[Doubt, ...]
    left_out: tuple[LeftOut, ...]
    unreadable: tuple[LeftOut, ...]
    notes: tuple[str, ...]


def read_results(
    book: Stored, job: Job
) -> tuple[tuple[CptResult, ...], tuple[PileResult, ...], tuple[Doubt, ...]]:
    """Return what the workbook of a job holds on its CPTs, on its piles, and of doubts."""
    tables = [
        [Judgement._make(row) for row in book.rows(f"adviestabel_{k}")] for k in job.pile_numbers
    ]
    soft = book.rows("alle_slap")
    return (
        tuple(_cpt(book, i, [table[i - 1] for table in tables], soft) for i in job.cpt_numbers),
        tuple(_pile(book, k, *table[-2:]) for k, table in enumerate(tables, start=1)),
        tuple(
            Doubt(subject=str(subject), where=_text(where), look_at=_text(look_at))
            for subject, where, look_at in book.rows("aandacht")
            if subject
        ),
    )


def _cpt(book: Stored, i: int, judgements: Sequence[Judgement], soft: Rows) -> CptResult:
    return CptResult(
        name=_text(book.value(f"label_{i}")),
        source=_text(book.value(f"bestand_{i}")),
        ground_level=_number(book.value(f"maaiveld_{i}")),
        friction_tops=_column(book, f"kleefgrenzen_{i}"),
        on_soft_ground=tuple(row[i - 1] is not None for row in soft),
        remark=_text(book.value(f"let_op_{i}")),
        piles=tuple(
            PileAtCpt(
                advice=_text(judgement.advice),
                computed_advice=_text(judgement.computed),
                level=judgement.level,
                friction_top=judgement.friction_top,
                net=_column(book, f"netto_{i}_{k}"),
            )
            for k, judgement in enumerate(judgements, start=1)
        ),
    )


def _pile(book: Stored, k: int, every_cpt: Judgement, group: Judgement) -> PileResult:
    return PileResult(
        name=_text(book.rows("factoren")[k - 1][0]),
        load=_number(book.value(f"belasting_{k}")),
        advice=_text(every_cpt.advice),
        level=every_cpt.level,
        group_advice=_text(group.advice),
        settlement=_settlement(book, k),
    )


def _settlement(book: Stored, k: int) -> PileSettlement | None:
    *_, group, head, stiffness, design_stiffness = _column(book, f"zakking_{k}")
    level, load = (_number(book.value(f"zakking_{name}_{k}")) for name in ("niveau", "belasting"))
    if level is None or not (load and head and stiffness and design_stiffness):
        return None
    return PileSettlement(
        cpt=_text(book.value(f"zakking_sondering_{k}")),
        level=level,
        load=load,
        head=head,
        group=group,
        stiffness=stiffness,
        design_stiffness=design_stiffness,
    )


def _column(book: Stored, name: str) -> tuple[float | None, ...]:
    return tuple(_number(cell) for (cell,) in book.rows(name))


def _number(cell: Constant) -> float | None:
    return float(cell) if isinstance(cell, int | float) else None


def _text(cell: Constant) -> str:
    return "" if cell is None else str(cell)
