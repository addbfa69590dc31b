"""The part of Rekenblad that the charts draw.

A chart takes text, also empty text, for a point. So a level without a result gets one far off the
scale. No y is part of an array formula: LibreOffice would calculate the whole workbook for it
while loading, and then once more.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlpile.advice.job import Job
from xlpile.advice.workbook.common import FORCE, LEVEL
from xlpile.functions.bearing.judgement import Judgement
from xlpile.sheets.kit import Area, Sheet

HIGHEST_QC = 30
_OFF_SCALE = -9999


@dataclass(frozen=True)
class Plots:
    """Areas of two columns, x and y, by the number of the CPT, the pile, or both."""

    levels: Area
    net: Mapping[tuple[int, int], Area]
    """One column, against ``levels``."""
    load: Mapping[int, Area]
    friction_top: Mapping[int, Sequence[Area]]
    """The highest and the deepest at the advised levels; without any, in the whole range."""
    working_point: Mapping[int, Area]
    curve: Mapping[int, Area]
    """The whole of LASTZAKKING_TABEL, against ``tip_settlement``."""
    tip_settlement: Mapping[int, Area]


def write(sheet: Sheet, job: Job, curves: Mapping[int, Area]) -> Plots:
    """Write the points of every line."""
    sheet.heading("Punten voor de grafieken")
    levels = _levels(sheet, job)
    net: dict[tuple[int, int], Area] = {}
    for k in job.pile_numbers:
        nets = levels.column_at(1 + (k - 1) * len(job.cpts), len(job.cpts))
        sheet.array(nets, f"=IF(ISNUMBER(alle_netto_{k}),alle_netto_{k},{_OFF_SCALE})", FORCE)
        net |= {(i, k): nets.column_at(i - 1) for i in job.cpt_numbers}
    load = {
        k: _line(
            sheet,
            "belasting",
            *((f"N(belasting_{k})", f"{end}(puntniveaus)") for end in ("MAX", "MIN")),
        )
        for k in job.pile_numbers
    }
    friction_top = {
        i: [_boundary(sheet, job, i, end) for end in ("MAX", "MIN")] for i in job.cpt_numbers
    }
    working_point = {
        k: _line(
            sheet,
            "werkpunt",
            (f"N(INDEX(zakking_{k},3))+N(INDEX(zakking_{k},4))", f"N(INDEX(zakking_{k},5))"),
        )
        for k in job.pile_numbers
    }
    tip_settlement = {k: _copied(sheet, curve) for k, curve in curves.items()}
    return Plots(levels, net, load, friction_top, working_point, curves, tip_settlement)


def _levels(sheet: Sheet, job: Job) -> Area:
    levels, source = sheet.take(job.level_rows, 1, 1), sheet.named("puntniveaus")
    for row in range(job.level_rows):
        level = source.cell(row)
        sheet.formula(levels.cell(row), f'=IF({level}="",MIN(puntniveaus),{level})', LEVEL)
    return levels


def _boundary(sheet: Sheet, job: Job, i: int, end: str) -> Area:
    column = Judgement._fields.index("friction_top")
    advised = ",".join(
        str(sheet.named(f"adviestabel_{k}").cell(i - 1, column)) for k in job.pile_numbers
    )
    sheet.label(sheet.at(1), "kleefgrens")
    line = sheet.take(2, 2, 2)
    level = f"=IF(COUNT({advised})=0,{end}(kleefgrenzen_{i}),{end}({advised}))"
    for row, (qc, formula) in enumerate(((0, level), (HIGHEST_QC, f"={line.cell(0, 1)}"))):
        sheet.constant(line.cell(row), qc, LEVEL)
        sheet.formula(line.cell(row, 1), formula, LEVEL)
    return line


def _copied(sheet: Sheet, table: Area) -> Area:
    """Write the first column of a table again beside it, a formula a cell."""
    copy = table.column_at(table.columns)
    for row in range(table.rows):
        sheet.formula(copy.cell(row), f"={table.cell(row)}", LEVEL)
    return copy


def _line(sheet: Sheet, label: str, *points: tuple[str, str]) -> Area:
    sheet.label(sheet.at(1), label)
    area = sheet.take(len(points), 2, 2)
    for row, point in enumerate(points):
        for column, expression in enumerate(point):
            sheet.formula(area.cell(row, column), f"={expression}", LEVEL)
    return area
