"""What the ground at one CPT means for each tip level, whatever the pile."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Self

from xlpile._rows import Rows
from xlpile._text import dutch_level
from xlpile.bearing import founding
from xlpile.functions.arguments import Sondering
from xlpile.functions.bearing import _examples, _ranges
from xlpile.functions.bearing._columns import Numbers, numbers_in, read_levels
from xlpile.functions.bearing.options import BEARING, DEFAULTS, Opties
from xlpile.functions.bearing.subjects import SEPARATOR, Subject
from xlpile.functions.registry import Example, Table, cell_range, number
from xlpile.ground import propose_friction_boundary

HEADER = ("puntniveau (m NAP)", "kleefgrens (m NAP)", "voorstel (m NAP)", "opmerking")


@BEARING.function(
    returns="a row a level: tip, kleefgrens, proposed kleefgrens, remark",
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
    """The kleefgrens at each tip level, and what is doubtful about it."""
    cpt, levels = sondering.cpt(opties.maaiveld), puntniveaus.column()
    deepest = min(level for level in levels if level is not None)
    proposal = propose_friction_boundary(cpt, max(deepest, cpt.bottom))
    used = proposal if kleefgrens is None else kleefgrens
    if opties.ontgraving is not None:
        used = min(used, opties.ontgraving)
    remarks = []
    if used <= deepest:
        remarks.append(Subject.BOUNDARY_BELOW_TIP.remark())
    elif used > proposal + founding.ABOVE_PROPOSAL:
        remarks.append(Subject.BOUNDARY_ABOVE_PROPOSAL.remark(f"({dutch_level(proposal)})"))
    row = (used, proposal, SEPARATOR.join(remarks) or None)
    return Table(HEADER, [[None] * len(HEADER) if z is None else (z, *row) for z in levels])


@dataclass(frozen=True)
class LevelTable:
    """A NIVEAU_TABEL that was read back from its cells."""

    tips: list[float | None]
    friction_tops: list[float | None]
    remarks: Sequence[object]

    @classmethod
    def read(cls, columns: Rows) -> Self:
        """Read the columns of one table."""
        tips, friction_tops, _, remarks = columns
        return cls(numbers_in(tips), numbers_in(friction_tops), _ranges.texts(remarks))


def read_level_tables(rows: Rows) -> list[Rows]:
    """Return the columns of each NIVEAU_TABEL in a range."""
    return _ranges.tables_beside(_ranges.read_cells(rows), HEADER, "NIVEAU_TABEL")
