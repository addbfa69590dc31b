"""Writing the advice workbook and telling the user of it: shared by ``report`` and ``demo``."""

import sys
from pathlib import Path

from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

from xlpile._files import write_file
from xlpile._memory import no_garbage_collection
from xlpile.advice import workbook
from xlpile.advice.job import Job
from xlpile.advice.summary import overview_rows
from xlpile.cli._console import console, print_line, print_table
from xlpile.sheets.kit.stored import Stored

_LEGEND = (
    "Tip levels in m below NAP. ND: not deeper. ↓: deeper is allowed, to {deepest:+.2f} m NAP.\n"
    "geen: no level carries the load. A kleefgrens that you did not give is a proposal: review it."
)


@no_garbage_collection()
def write_advice(job: Job, output: Path, *, values_only: bool, replace: bool) -> None:
    """Calculate the job, write its workbook, and print the overview."""
    columns = (TextColumn("{task.description}"), BarColumn(), TaskProgressColumn())
    with Progress(
        *columns, console=console(stderr=True), transient=True, disable=not sys.stderr.isatty()
    ) as progress:
        task = progress.add_task("Laying out", total=None)
        book = workbook.build(job)

        def advance(function: str) -> None:
            if function == "KOPPEJAN_TABEL":
                tables = len(job.cpts) * len(job.piles)
                progress.update(task, description="Calculating", total=tables, advance=1)

        result = book.calculate(values_only=values_only, on_call=advance)
    stored = Stored(result.workbook)
    header, *rows = overview_rows(stored, job)
    write_file(output, result.data, replace=replace)
    print_table(header, rows, "Overzichtstabel paaldraagvermogen")
    print_line(_LEGEND.format(deepest=job.tips.levels[-1]))
    if job.tips_proposed:
        tips = job.tips
        print_line(
            f"The range is a proposal too: --tips {tips.top:g}:{tips.bottom:g}:{tips.step:g}"
        )
    for cause in dict.fromkeys(notice.cause for notice in result.notices):
        print_line(f"Note: {cause}", style="yellow")
    if warning := stored.value("waarschuwing"):
        print_line(f"The overview warns: {warning}", style="yellow")
    print_line(f"Wrote {output}")
