"""The part of Rekenblad that the charts draw."""

from collections.abc import Mapping
from dataclasses import dataclass

from xlpile.advice.job import Job
from xlpile.advice.workbook.common import FORCE, LEVEL
from xlpile.sheets.kit import Area, Sheet, styles

HIGHEST_QC = 30


@dataclass(frozen=True)
class Plots:
    """Areas of two columns, x and y, by the number of the CPT, the pile, or both."""

    net: Mapping[tuple[int, int], Area]
    load: Mapping[int, Area]
    friction_top: Mapping[int, Area]
    working_point: Mapping[int, Area]
    curve: Mapping[int, Area]
    """The whole of LASTZAKKING_TABEL."""


def write(sheet: Sheet, job: Job, curves: Mapping[int, Area]) -> Plots:
    """Write the points of every line."""
    sheet.heading("Punten voor de grafieken")
    net = {}
    for k in job.pile_numbers:
        sheet.formula(sheet.at(1), f"=paalnaam_{k}", styles.STRONG)
        points = sheet.take(job.level_rows, 2, 2 * len(job.cpts))
        sheet.array(
            points, f"=LIJN_TABEL(puntniveaus,alle_netto_{k})", [FORCE, LEVEL] * len(job.cpts)
        )
        for i in job.cpt_numbers:
            net[i, k] = points.column_at(2 * (i - 1), 2)
    load = {
        k: _line(
            sheet,
            "belasting",
            *((f"N(belasting_{k})", f"{end}(puntniveaus)") for end in ("MAX", "MIN")),
        )
        for k in job.pile_numbers
    }
    friction_top = {
        i: _line(
            sheet, "kleefgrens", *((str(x), f"N(kleefgrens_{i})") for x in (0, HIGHEST_QC))
        )
        for i in job.cpt_numbers
    }
    working_point = {
        k: _line(
            sheet,
            "werkpunt",
            (f"N(INDEX(zakking_{k},3))+N(INDEX(zakking_{k},4))", f"N(INDEX(zakking_{k},5))"),
        )
        for k in job.pile_numbers
    }
    return Plots(net, load, friction_top, working_point, curves)


def _line(sheet: Sheet, label: str, *points: tuple[str, str]) -> Area:
    sheet.label(sheet.at(1), label)
    area = sheet.take(len(points), 2, 2)
    for row, point in enumerate(points):
        for column, expression in enumerate(point):
            sheet.formula(area.cell(row, column), f"={expression}", LEVEL)
    return area
