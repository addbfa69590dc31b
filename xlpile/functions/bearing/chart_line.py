"""Results as a chart can draw them."""

from collections.abc import Sequence
from typing import Annotated

from xlpile._rows import Rows
from xlpile.errors import InputError
from xlpile.functions.bearing import _ranges
from xlpile.functions.bearing._columns import Numbers, numbers_in, read_levels
from xlpile.functions.bearing.options import BEARING
from xlpile.functions.cells import CellError, transposed
from xlpile.functions.registry import Example, cell_range


@BEARING.function(
    returns="for each column of values two columns: value and level",
    example=Example(
        ([[-20], [-21], [-22]], [[500], [600], [""]]), -21, "the last point repeats", at=(3, 2)
    ),
)
def lijn_tabel(
    niveaus: Annotated[Numbers, cell_range(read_levels, "The tip levels.", "m NAP")],
    waarden: Annotated[
        Rows | None, cell_range(_ranges.read_cells, "A row a level, and a column a line.")
    ] = None,
) -> list[list[float]]:
    """The points of lines against level, for a chart, which would draw an empty text as a point.

    A level without a value repeats a point that has one. A line without any stays at zero.
    """
    levels = niveaus.column()
    first_level = next((level for level in levels if level is not None), None)
    if first_level is None:
        raise InputError("niveaus holds no level; give the tip levels.")
    if waarden is None:
        return [[0.0]]  # one value fills a block of any size
    lines: list[Sequence[float]] = []
    for cells in _ranges.columns_of("waarden", waarden, len(levels), len(waarden[0])):
        values = numbers_in([None if isinstance(c, CellError) else c for c in cells])
        points = [
            None if value is None or level is None else (value, level)
            for value, level in zip(values, levels, strict=True)
        ]
        last = next(filter(None, points), (0.0, first_level))
        lines += transposed([last := point or last for point in points])
    return [list(row) for row in transposed(lines)]
