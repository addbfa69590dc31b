"""What the ground at one CPT means for each tip level, whatever the pile."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, Self

from xlpile._rows import Rows
from xlpile.bearing import founding
from xlpile.functions.arguments import Sondering
from xlpile.functions.bearing import _doubts, _examples, _ranges, _remarks
from xlpile.functions.bearing._columns import Numbers, numbers_in, read_levels
from xlpile.functions.bearing._remarks import Remark
from xlpile.functions.bearing.case import Case
from xlpile.functions.bearing.options import BEARING, DEFAULTS, BearingOptions, Opties
from xlpile.functions.bearing.subjects import SEPARATOR
from xlpile.functions.registry import Example, Table, cell_range, number
from xlpile.ground import Cpt

HEADER = (
    "puntniveau (m NAP)",
    "kleefgrens (m NAP)",
    "voorstel (m NAP)",
    "slappe laag (m NAP)",
    "opmerking",
)


@BEARING.function(
    returns="a row a level: tip, kleefgrens, proposed kleefgrens, top of soft ground below, remark",
    example=Example((_examples.CPT, -12.4), -10, "the top of the sand", tolerance=0.05, at=(2, 2)),
)
def niveau_tabel(
    sondering: Sondering,
    puntniveaus: Annotated[Numbers, cell_range(read_levels, "The tip levels.", "m NAP")],
    kleefgrens: Annotated[
        float | None, number("Where negative skin friction ends; by default proposed.", "m NAP")
    ] = None,
    opties: Opties = DEFAULTS,
) -> Table:
    """The kleefgrens at each tip level, whether that lies on soft ground, and what is doubtful.

    A level with 1 m or more of soft ground in the 15 m below it is not advised. The remarks are
    also given as notices.
    """
    case = Case(sondering.cpt(opties.maaiveld), opties)
    rows: list[Sequence[object]] = []
    doubts: list[Remark] = []
    for tip in puntniveaus.column():
        if tip is None or not case.cpt.bottom < tip < case.surface:
            rows.append([tip, *[None] * (len(HEADER) - 1)])
            continue
        proposal = case.proposal(tip).level
        used = min(proposal if kleefgrens is None else kleefgrens, _floor(opties))
        found = [*case.doubts(tip, kleefgrens), *_on_choice(case.cpt, tip, used, proposal)]
        soft = founding.ground_below(case.cpt, tip).soft
        rows.append((tip, used, proposal, soft, SEPARATOR.join(r.on_sheet for r in found) or None))
        doubts += found
    _remarks.report_all(doubts)
    return Table(HEADER, rows)


def _floor(options: BearingOptions) -> float:
    return math.inf if options.ontgraving is None else options.ontgraving


def _on_choice(cpt: Cpt, tip: float, used: float, proposal: float) -> Iterator[Remark]:
    """Yield what matters to an advice, and would be noise from a formula for one number."""
    if used <= tip:
        yield _doubts.BELOW_TIP
    elif used > max(proposal, tip) + founding.ABOVE_PROPOSAL:
        yield _doubts.above_proposal(proposal)
    if tip - cpt.bottom < founding.EXPLORED_BELOW:
        yield _doubts.cpt_ends(cpt.bottom)


@dataclass(frozen=True)
class LevelTable:
    """A NIVEAU_TABEL that was read back from its cells."""

    tips: list[float | None]
    friction_tops: list[float | None]
    is_soft: list[bool]
    remarks: Sequence[object]

    @property
    def tops_in_sand(self) -> list[float | None]:
        """The friction boundary of each level that lies below its boundary."""
        pairs = zip(self.tips, self.friction_tops, strict=True)
        return [None if tip is None or top is None or top <= tip else top for tip, top in pairs]

    @classmethod
    def read(cls, columns: Rows) -> Self:
        """Read the columns of one table."""
        tips, friction_tops, _, soft, remarks = columns
        is_soft = [top is not None for top in numbers_in(soft)]
        return cls(numbers_in(tips), numbers_in(friction_tops), is_soft, _ranges.texts(remarks))


def read_level_tables(rows: Rows) -> list[Rows]:
    """Return the columns of each NIVEAU_TABEL in a range."""
    return _ranges.tables_beside(_ranges.read_cells(rows), HEADER, "NIVEAU_TABEL")
