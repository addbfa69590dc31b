"""Sonderingen: the measurements. Only their summary is printed."""

from dataclasses import replace

from xlpile.advice.job import Job
from xlpile.advice.workbook.common import FORCE, LEVEL, NAME
from xlpile.sheets.kit import Area, Book, Column, Sheet, styles

_SUMMARY = (
    Column("sond nr", style=NAME),
    Column("regels", style=FORCE),
    Column("begin", "m NAP", LEVEL),
    Column("einde", "m NAP", LEVEL),
    Column("hoogste q_{c}", "MPa", styles.NUMBER.decimals(1)),
    Column("", style=replace(styles.WARNING, indent=1)),
)
_MEASURED = (Column("niveau", "m NAP"), Column("q_{c}", "MPa"), Column("f_{s}", "MPa"))
_TEMPLATE_ROWS = 5000


def write(book: Book, job: Job) -> None:
    """Add the sheet."""
    sheet = book.plain_sheet("Sonderingen", (18, 8, 9, 9, 11, 20))
    sheet.title("Sonderingen")
    sheet.note(
        "De metingen staan rechts. Plak er niveaus in m NAP, geen diepten; wis eerst de oude."
    )
    heads_row = sheet.row
    sheet.column_heads(_SUMMARY)
    first_row = sheet.row
    sheet.worksheet.freeze_panes = f"A{first_row}"
    sheet.define("meetregels", sheet.at(2, 1, len(job.cpts)))
    for i, item in enumerate(job.cpts, start=1):
        column = len(_SUMMARY) + 2 + (len(_MEASURED) + 1) * (i - 1)
        sheet.set_widths(column - 1, (2, 9, 9, 9))
        sheet.row = heads_row - 1
        title = replace(styles.STRONG, shrink=True)
        sheet.formula(sheet.take(1, column, len(_MEASURED)), f'="{i}: "&naam_{i}', title)
        sheet.column_heads(_MEASURED, column)
        rows = _TEMPLATE_ROWS if job.is_template or not item.cpt else len(item.cpt.levels)
        area = sheet.at(column, len(_MEASURED), rows)
        sheet.define(f"sondering_{i}", area)
        if item.cpt:
            for index, values in enumerate((item.cpt.levels, item.cpt.qc, item.cpt.fs)):
                sheet.measurements(area.column_at(index), values.tolist())
        sheet.row = first_row + i - 1
        _summary(sheet, i, area)


def _summary(sheet: Sheet, i: int, area: Area) -> None:
    levels, qc = area.column_at(0), area.column_at(1)
    below = levels.cell(area.rows)
    row = sheet.take()
    formulas = (
        f'=naam_{i}&""',
        f"=COUNTA({qc})",
        *(
            f'=IF(regels_{i}=0,"",{value})'
            for value in (f"MAX({levels})", f"MIN({levels})", f"MAX({qc})")
        ),
        f'=IF({below}="","","meer dan {area.rows} regels")',
    )
    for column, (formula, head) in enumerate(zip(formulas, _SUMMARY, strict=True)):
        sheet.formula(row.cell(0, column), formula, head.style)
    sheet.define(f"regels_{i}", row.cell(0, 1))
    sheet.define(f"begin_{i}", row.cell(0, 2))
    sheet.define(f"einde_{i}", row.cell(0, 3))
