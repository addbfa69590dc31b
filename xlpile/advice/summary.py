"""The overview of a calculated workbook, as plain rows."""

from xlpile.advice.job import Job
from xlpile.sheets.kit.sheet import Constant
from xlpile.sheets.kit.stored import Stored


def overview_rows(book: Stored, job: Job) -> list[list[Constant]]:
    """Return a header, a row for each CPT, and the advice that suits them all."""

    def of_piles(name: str) -> list[Constant]:
        return [book.value(f"{name}_{k}") for k in job.pile_numbers]

    def level(name: str) -> Constant:
        value = book.value(name)
        return f"{value:+.2f}" if isinstance(value, float) else value

    piles = zip(of_piles("paalnaam"), of_piles("lastnaam"), strict=True)
    return [
        [
            "sond nr",
            "maaiveld",
            "kleefgrens",
            *(f"{size}, {load}" for size, load in piles),
            "opmerking",
        ],
        *(
            [
                book.value(f"naam_{i}"),
                level(f"maaiveld_{i}"),
                level(f"kleefgrens_{i}"),
                *of_piles(f"advies_{i}"),
                book.value(f"let_op_{i}"),
            ]
            for i, item in enumerate(job.cpts, start=1)
            if item.cpt
        ),
        ["alle sonderingen", None, None, *of_piles("advies_alle"), None],
    ]
