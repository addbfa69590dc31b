"""Functions about xlpile itself."""

from xlpile._version import VERSION
from xlpile.functions import messages
from xlpile.functions.registry import Example, Family, Table

ABOUT = Family("xlpile itself")


@ABOUT.function(returns="text", example=Example((), VERSION, "the version of the package"))
def xlpile_versie() -> str:
    """The version of xlpile that calculates this workbook."""
    return VERSION


@ABOUT.function(
    returns="a table: function, cause, cell, error value",
    example=Example((), "functie", "the heading of the first column", at=(1, 1)),
    volatile=True,
)
def xlpile_meldingen() -> Table:
    """The latest refusals and notices, newest first: why a cell shows an error.

    A notice, which has no error value, qualifies a result that was given all the same.
    """
    return Table(
        ("functie", "oorzaak", "cel", "fout"),
        [(m.function, m.cause, m.cell or None, m.code or None) for m in messages.latest()],
    )
