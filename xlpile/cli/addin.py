"""``xlpile addin``."""

from pathlib import Path

import click

from xlpile import templates
from xlpile._files import require_writable, write_file
from xlpile.cli import _options

_libreoffice = click.option("--libreoffice", is_flag=True, help="For LibreOffice Calc, not Excel.")


@click.group("addin")
def command() -> None:
    """Put the worksheet functions in Excel or LibreOffice."""


@command.command()
@click.option("-o", "--output", type=_options.FILE, default="xlpile.xlam", show_default=True)
@_options.force
def build(output: Path, force: bool) -> None:
    """Write the Excel add-in to a file, without installing it."""
    from xlpile.hosts.excel import addin

    require_writable(output, replace=force)
    write_file(output, addin.build(templates.NAMES), replace=force)
    click.echo(f"Wrote {output}")


@command.command()
@_libreoffice
def install(libreoffice: bool) -> None:
    """Install the add-in for this user, and point it at this Python."""
    from xlpile.hosts import libreoffice as calc
    from xlpile.hosts.excel import installation

    click.echo(calc.install() if libreoffice else installation.install(templates.NAMES))


@command.command()
@_libreoffice
def remove(libreoffice: bool) -> None:
    """Remove the add-in."""
    from xlpile.hosts import libreoffice as calc
    from xlpile.hosts.excel import installation

    click.echo(calc.remove() if libreoffice else installation.remove())
