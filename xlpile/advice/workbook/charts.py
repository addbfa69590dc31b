"""Grafieken: a location plan, and for each CPT its q_c beside the net capacity of each pile."""

import math
from collections.abc import Sequence
from dataclasses import replace

from xlpile.advice.job import Job
from xlpile.advice.workbook.common import spare
from xlpile.advice.workbook.plots import HIGHEST_QC, Plots
from xlpile.ground import Cpt
from xlpile.sheets.kit import Axis, Book, Line, Sheet, scatter

_WIDTHS = (42, 35, 19)
_ROWS = 21  # so that two blocks fit on a page
_PLAN_ASPECT = 0.86  # of its plot area: width over height
_MOST_SERIES = 255  # that a chart in Excel holds
_SHOWN_BELOW_TIPS = 8.0


def reserve(book: Book) -> Sheet:
    """Add the sheet in its place; its charts wait for Rekenblad."""
    return book.sheet("Grafieken", "Grafieken", _WIDTHS)


def write(sheet: Sheet, job: Job, plots: Plots) -> None:
    """Fill the sheet."""
    placed = [i for i, item in enumerate(job.cpts, 1) if job.is_template or _position(item.cpt)]
    for start in range(0, len(placed), _MOST_SERIES):
        with sheet.block():
            _plan(sheet, job, placed[start : start + _MOST_SERIES])
    for i in job.cpt_numbers:
        with sheet.block():
            _pair(sheet, job, i, plots)


def _position(cpt: Cpt | None) -> tuple[float, float] | None:
    return None if cpt is None or cpt.x is None or cpt.y is None else (cpt.x, cpt.y)


def _plan(sheet: Sheet, job: Job, numbers: list[int]) -> None:
    sheet.heading("Situatie")
    points = [
        Line(
            sheet.named(f"kaartnaam_{i}"),
            sheet.named(f"x_{i}"),
            sheet.named(f"y_{i}"),
            color=0,
            width=0,
            markers=True,
            labelled=True,
        )
        for i in numbers
    ]
    x, y = Axis("x (m RD)", number_format="0"), Axis("y (m RD)", number_format="0")
    if not job.is_template:
        xs, ys = zip(*filter(None, (_position(job.cpts[i - 1].cpt) for i in numbers)), strict=True)
        height = 1.15 * max(max(ys) - min(ys), (max(xs) - min(xs)) / _PLAN_ASPECT, 10)
        step = next(s * 10**e for e in range(9) for s in (1, 2, 5) if s * 10**e >= height / 12)
        x, y = _centred(x, xs, height * _PLAN_ASPECT, step), _centred(y, ys, height, step)
    sheet.chart(sheet.take(2 * _ROWS), scatter(x, y, points, legend=False))


def _centred(axis: Axis, values: Sequence[float], length: float, step: float) -> Axis:
    middle = (min(values) + max(values)) / 2
    low, high = (middle - length / 2) / step, (middle + length / 2) / step
    return replace(axis, low=step * math.floor(low), high=step * math.ceil(high), step=step)


def _pair(sheet: Sheet, job: Job, i: int, plots: Plots) -> None:
    sheet.heading(f'=IF(regels_{i}=0,{spare(i)},"Sondering "&label_{i})')
    levels = _level_axis(job, job.cpts[i - 1].cpt)
    measured, boundaries = sheet.named(f"sondering_{i}"), plots.friction_top[i]
    ground = [
        Line("conusweerstand", measured.column_at(1), measured.column_at(0), color=9, width=0.75),
        *(
            Line("kleefgrens", *map(line.column_at, (0, 1)), color=1, dashed=True, listed=not n)
            for n, line in enumerate(boundaries)
        ),
    ]
    piles = []
    for k in job.pile_numbers:
        net, load = plots.net[i, k], plots.load[k]
        piles += [
            Line(
                sheet.named(f"paalnaam_{k}"),
                net,
                plots.levels,
                color=k - 1,
                markers=True,
            ),
            Line(
                sheet.named(f"lastnaam_{k}"),
                load.column_at(0),
                load.column_at(1),
                color=k - 1,
                width=1,
                dashed=True,
            ),
        ]
    area = sheet.take(_ROWS)
    sheet.chart(
        area.column_at(0),
        scatter(Axis("q_{c} (MPa)", 0, HIGHEST_QC, step=5), levels, ground, paired=True),
    )
    net_axis = Axis("R_{c;d} − F_{nk;d} (kN)", 0, number_format="0")
    sheet.chart(area.column_at(1, 2), scatter(net_axis, levels, piles, paired=True))


def _level_axis(job: Job, cpt: Cpt | None) -> Axis:
    """Return one scale for both charts of a pair, so that they can be read across."""
    axis = Axis("niveau (m NAP)", number_format="0")
    if job.is_template or cpt is None:
        return axis
    bottom = min(max(cpt.bottom, job.tips.bottom - _SHOWN_BELOW_TIPS), job.tips.bottom)
    return replace(axis, low=5 * math.floor(bottom / 5), high=5 * math.ceil(cpt.top / 5), step=5)
