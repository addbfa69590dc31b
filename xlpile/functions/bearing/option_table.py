"""Options from several ranges as one."""

from typing import Annotated

from xlpile._rows import Rows
from xlpile.errors import InputError
from xlpile.functions import messages
from xlpile.functions.bearing.options import BEARING, BearingOptions
from xlpile.functions.cells import LONGEST_TEXT, read_number
from xlpile.functions.registry import Example, cell_range

_Cells = dict[str, object]


def _read_cells(rows: Rows) -> _Cells:
    cells = {key: cell for key, cell, _ in BearingOptions.entries(rows)}
    if any(isinstance(cell, str) and len(cell) > LONGEST_TEXT for cell in cells.values()):
        raise InputError(f"A value has over {LONGEST_TEXT} characters; shorten it.")
    return {k: c if isinstance(c, str | bool) else read_number(c) for k, c in cells.items()}


_General = Annotated[_Cells | None, cell_range(_read_cells, "Options, as any function takes them.")]
_Own = Annotated[_Cells | None, cell_range(_read_cells, "Options that go before all earlier ones.")]


@BEARING.function(
    returns="a row an option: key and value",
    example=Example(("n=3; norm=2017", [["n", 5]]), 5, "the later range counts", at=(1, 2)),
)
def opties_tabel(
    opties: _General = None, eigen: _Own = None, eigen_2: _Own = None, eigen_3: _Own = None
) -> list[list[object]]:
    """The options of a site with those of one pile or CPT laid over them, for use as opties.

    An empty value leaves the earlier one as it is. Ground that lies below the floor of the pit
    is not excavated: where maaiveld is no higher than ontgraving, ontgraving is left out.
    """
    cells = {k: c for given in (opties, eigen, eigen_2, eigen_3) for k, c in (given or {}).items()}
    if cells.keys() >= {"ontgraving", "maaiveld"} and (
        read_number(cells["ontgraving"]) >= read_number(cells["maaiveld"])
    ):
        messages.notice("Ground that lies no higher than ontgraving is taken as not excavated.")
        del cells["ontgraving"]
    return [[key, cell] for key, cell in cells.items()] or [[None, None]]
