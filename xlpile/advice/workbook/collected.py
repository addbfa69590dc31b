"""The part of Rekenblad that gathers a pile's results: a row a level, and a column a CPT."""

from collections.abc import Callable

from xlpile.advice.job import Job
from xlpile.advice.workbook import common
from xlpile.advice.workbook.common import FORCE, LEVEL
from xlpile.bearing.safety import LARGEST_VARIATION
from xlpile.sheets.kit import Area, Column, Sheet, styles


def write(sheet: Sheet, job: Job, k: int) -> Area:
    """Write the matrices of pile k, and return that of the net capacities."""

    def column(i: int, number: int) -> str:
        return f"INDEX(tabel_{i}_{k},0,{number})"

    def net(i: int) -> str:
        xi4, xi3 = column(i, common.NET_XI4), column(i, common.NET_XI3)
        return f"=IF({xi4}<{xi3},{xi4},{xi3})"

    def resistance(i: int) -> str:
        tip, shaft = column(i, common.TIP_FORCE), column(i, common.SHAFT_FORCE)
        return f'=IF(lid_{i}=0,"",IF(ISNUMBER({tip}),{tip}+{shaft},{tip}))'

    group = _matrix(sheet, job, k, "Rc;cal van de groep; rechts het aantal", resistance)
    sheet.define(f"groep_rc_{k}", group)
    _beside(sheet, group, 0, f"groep_aantal_{k}", lambda row, _: f"=COUNT({row})")

    downdrag = _matrix(sheet, job, k, "Fnk;d", lambda i: f"={column(i, common.DOWNDRAG)}")
    sheet.define(f"groep_fnk_{k}", downdrag)

    def lowest(row: Area, _: int) -> str:
        return f'=IF(AND(COUNT({row})>0,COUNT({row})=COUNTIF(meetregels,">0")),MIN({row}),"")'

    def carries_but_varies(row: Area, number: int) -> str:
        variation = f"N(INDEX(groepstabel_{k},{number},{common.GROUP_VARIATION}))"
        return f"=IF(AND({variation}>{LARGEST_VARIATION},MAX({row})>=belasting_{k}),1,0)"

    title = "netto; rechts de laagste van alle, en 1 waar er een draagt bij te veel variatie"
    nets = _matrix(sheet, job, k, title, net)
    for i in job.cpt_numbers:
        sheet.define(f"netto_{i}_{k}", nets.column_at(i - 1))
    _beside(sheet, nets, 0, f"laagste_{k}", lowest)
    _beside(sheet, nets, 1, f"spreiding_{k}", carries_but_varies)
    return nets


def _matrix(sheet: Sheet, job: Job, k: int, title: str, formula: Callable[[int], str]) -> Area:
    sheet.heading(f'=paalnaam_{k}&": {title}"')
    sheet.column_heads([Column("puntniveau"), *(Column(f"=label_{i}") for i in job.cpt_numbers)])
    sheet.array(sheet.at(1, 1, job.level_rows), "=puntniveaus", LEVEL)
    area = sheet.take(job.level_rows, 2, len(job.cpts))
    for i in job.cpt_numbers:
        sheet.array(area.column_at(i - 1), formula(i), FORCE)
    sheet.row += 1
    return area


def _beside(
    sheet: Sheet, matrix: Area, offset: int, name: str, formula: Callable[[Area, int], str]
) -> None:
    """Write a column right of a matrix, with a formula on each row and its number."""
    column = matrix.column_at(matrix.columns + offset)
    sheet.define(name, column)
    for row in range(matrix.rows):
        sheet.formula(
            column.cell(row), formula(matrix.row_at(row), row + 1), styles.RESULT.decimals(0)
        )
