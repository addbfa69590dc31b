"""``xlpile report``."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from xlpile._files import read_file, require_writable
from xlpile._text import parse_number, quoted
from xlpile.cli import _options
from xlpile.errors import InputError

if TYPE_CHECKING:
    from xlpile.advice.job import Job, PileInput
    from xlpile.bearing.tip_range import TipRange
    from xlpile.ground import Site
    from xlpile.piles import Pile

_OWN_SHEETS = (
    *("Uitgangspunten", "Overzicht", "Negatieve kleef", "Draagvermogen ", "Zakking"),
    *("Grafieken", "Grondprofielen", "Sonderingen", "Rekenblad"),
)


def _level(text: str) -> float:
    number = parse_number(text)
    if number is None:
        raise click.BadParameter(f"{quoted(text)} is no number; give a level in m NAP, as -2.0.")
    return number


@click.command("report")
@click.argument("paths", metavar="CPT...", nargs=-1, type=click.Path(path_type=Path))
@click.option(
    "--pile",
    "piles",
    metavar="SIZE:LOAD",
    multiple=True,
    help='A pile in mm and its design load in kN: 350:900, or "rond 400:1300". Repeat for more.',
)
@click.option("--water", metavar="LEVEL", type=_level, help="The groundwater level, m NAP.")
@click.option(
    "--tips",
    metavar="TOP:BOTTOM[:STEP]",
    help="The tip levels, m NAP: -26:-31:0.5.  [default: proposed, in the bearing sand]",
)
@click.option(
    "--friction-top",
    metavar="LEVEL",
    type=_level,
    help="Where negative skin friction ends, m NAP.  [default: proposed for each CPT]",
)
@click.option(
    "--option",
    "options",
    metavar="KEY=VALUE",
    multiple=True,
    help="An option of the worksheet functions, such as paaltype=avegaar. Repeat for more.",
)
@click.option("--project", help="The project, for the head of each page.")
@click.option("--reference", help="Your reference, for the head of each page.")
@click.option(
    "--from",
    "earlier",
    type=_options.FILE,
    help="Keep the CPTs, inputs and overrides of this earlier workbook; other flags go before it.",
)
@click.option(
    "--skip-unreadable", is_flag=True, help="Exit with 0 although a CPT could not be read."
)
@click.option("-o", "--output", type=_options.FILE, default="advies.xlsx", show_default=True)
@_options.values
@_options.force
def command(
    paths: tuple[Path, ...],
    piles: tuple[str, ...],
    water: float | None,
    tips: str | None,
    friction_top: float | None,
    options: tuple[str, ...],
    project: str | None,
    reference: str | None,
    earlier: Path | None,
    skip_unreadable: bool,
    output: Path,
    values: bool,
    force: bool,
) -> None:
    """Write the appendices of a foundation advice from CPTs.

    Each CPT is a file (GEF, BRO XML, CSV, xlsx), a folder or a zip.
    """
    if not earlier and not (paths and piles):
        raise click.UsageError("Give CPTs and at least one --pile, or an earlier workbook: --from.")
    if output.suffix.lower() != ".xlsx":
        raise InputError(f"Excel would not open {output}; let its name end in .xlsx.")
    require_writable(output, replace=force)

    from xlpile.advice.request import Request, make_job
    from xlpile.cli._advice import write_advice
    from xlpile.functions.bearing.options import BearingOptions

    settings = [*options] if water is None else [*options, f"grondwater={water!r}"]
    request = Request(
        paths=paths,
        piles=[_pile(text) for text in piles],
        tips=None if tips is None else _tips(tips),
        friction_top=friction_top,
        options=BearingOptions.read([[text] for text in settings]),
        project=project,
        reference=reference,
    )
    job, site, dropped = make_job(request, _earlier_job(earlier, output) if earlier else None)
    _list_omissions(site, dropped)
    write_advice(job, output, values_only=values, replace=force)
    if site.unreadable and not skip_unreadable:
        raise InputError(
            f"The workbook lacks {len(site.unreadable)} CPT(s) that could not be read; "
            "mend them, or add --skip-unreadable to go on without them."
        )


def _pile(text: str) -> tuple["Pile", float]:
    from xlpile.functions.cells import read_as, read_force, read_pile

    size, colon, load = text.rpartition(":")
    if not (colon and size.strip() and load.strip()):
        raise click.BadParameter(
            f"{quoted(text)} is not a size with its design load; write 350:900.",
            param_hint="--pile",
        )
    return read_as("--pile", read_pile, size), read_as("--pile", read_force, load)


def _tips(text: str) -> "TipRange":
    from xlpile.bearing.tip_range import TipRange

    parts = text.split(":")
    numbers = [number for number in map(parse_number, parts) if number is not None]
    if len(numbers) != len(parts) or len(parts) > 3:
        raise click.BadParameter(
            f"{quoted(text)} is no range of levels; write -26:-31:0.5.", param_hint="--tips"
        )
    return TipRange(max(numbers[:2]), min(numbers[:2]), *map(abs, numbers[2:]))


def _earlier_job(path: Path, output: Path) -> "Job":
    from xlpile.advice.earlier import read_job
    from xlpile.cli._console import print_line
    from xlpile.functions.cells import read_as
    from xlpile.sheets.kit.stored import Stored

    book = read_as(str(path), Stored.open, read_file(path))
    job = read_as(str(path), read_job, book)
    if added := ", ".join(name for name in book.sheet_names if not name.startswith(_OWN_SHEETS)):
        if output.exists() and output.samefile(path):
            raise InputError(f"Your own sheets ({added}) would be lost; write to another file.")
        print_line(f"Your own sheets stay behind in {path}: {added}", style="yellow")
    return job


def _list_omissions(site: "Site", dropped: Sequence["PileInput"]) -> None:
    from xlpile.cli._console import print_line

    for file in site.left_out:
        print_line(f"Left out {file.source}: {file.reason}")
    for file in site.unreadable:
        print_line(f"Cannot use {file.source}: {file.reason}", style="red")
    for pile in dropped:
        print_line(
            f"Left out the earlier pile {pile.size}, which is no --pile now.", style="yellow"
        )
