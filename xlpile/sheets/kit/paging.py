"""The printed page: A4, one page wide, with no block split over two pages."""

from collections.abc import Mapping, Sequence

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from xlpile._version import VERSION

ROW_HEIGHT = 14.25
POINTS_A_CHARACTER = 5.25
_A4 = (595.0, 842.0)
_MARGINS = PageMargins(left=0.7, right=0.5, top=0.6, bottom=0.75, header=0.3, footer=0.35)
# Programs and printers differ a little in how wide a column prints.
_SAFE_SHARE = 0.96


def set_up(worksheet: Worksheet, standard: str, *, landscape: bool) -> None:
    """Set paper, margins and footer."""
    worksheet.page_setup.paperSize = 9  # A4
    worksheet.page_setup.orientation = "landscape" if landscape else "portrait"
    worksheet.page_setup.fitToWidth = 1
    worksheet.page_setup.fitToHeight = 0
    worksheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    worksheet.page_margins = _MARGINS
    footer = worksheet.oddFooter
    assert footer is not None
    texts = (f"xlpile {VERSION}", standard.replace("&", "&&"), "blad &P van &N")
    for part, text in zip((footer.left, footer.center, footer.right), texts, strict=True):
        part.text = text
        part.size = 8
        part.font = "Calibri,Regular"


def paginate(
    worksheet: Worksheet,
    widths: Sequence[float],
    heights: Mapping[int, float],
    last_row: int,
    repeated_rows: int,
    blocks: Sequence[range],
) -> None:
    """Set the print area and the repeated rows, and break pages between blocks."""
    worksheet.print_area = f"A1:{get_column_letter(len(widths))}{last_row}"
    worksheet.print_title_rows = f"1:{repeated_rows}"

    def height(rows: range) -> float:
        return sum(heights.get(row, ROW_HEIGHT) for row in rows)

    room = _page_height(worksheet, widths) - height(range(1, repeated_rows + 1))
    starts = {block.start: block for block in blocks if height(block) <= room}
    row, used = repeated_rows + 1, 0.0
    while row <= last_row:
        block = starts.get(row, range(row, row + 1))
        if used + height(block) > room:
            worksheet.row_breaks.append(Break(id=row - 1))
            used = 0.0
        used += height(block)
        row = block.stop


def _page_height(worksheet: Worksheet, widths: Sequence[float]) -> float:
    """Return the points of rows that fit on a page, once it is scaled to the paper's width."""
    width, height = _A4[::-1] if worksheet.page_setup.orientation == "landscape" else _A4
    width -= 72 * (_MARGINS.left + _MARGINS.right)
    height -= 72 * (_MARGINS.top + _MARGINS.bottom)
    scale = min(1.0, width / (sum(widths) * POINTS_A_CHARACTER))
    return _SAFE_SHARE * height / scale
