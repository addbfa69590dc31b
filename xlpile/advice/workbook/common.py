"""What the sheets of this workbook share."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from xlpile.bearing.advice import NO_LEVEL
from xlpile.sheets.kit import Form, Sheet, styles
from xlpile.sheets.kit.styles import Style

NOT_COMPUTED = "niet berekend"

NAME = replace(styles.TEXT, shrink=True)
REMARK = replace(styles.NOTE, shrink=True, indent=1)
WORD = replace(styles.NUMBER, shrink=True)
LEVEL = styles.NUMBER.decimals(2)
FORCE = styles.NUMBER.decimals(0)
WORD_INPUT = replace(styles.INPUT, shrink=True)

# The columns of KOPPEJAN_TABEL and GROEP_TABEL, counted from 1 as INDEX does.
TIP_FORCE, SHAFT_FORCE, DOWNDRAG, NET_XI4, NET_XI3 = 8, 9, 11, 12, 13
GROUP_VARIATION, GROUP_CHARACTERISTIC, GROUP_NET = 4, 7, 10

# The columns of FACTOREN_TABEL.
FACTORS = (
    *("pile", "type", "code", "edition", "diameter", "area", "perimeter"),
    *("alpha_p", "alpha_s", "beta", "s", "xi3", "xi4"),
    *("gamma_b", "gamma_s", "gamma_var", "gamma_fnk", "modulus"),
)


def factor(k: int | str, which: str) -> str:
    """Return the expression for a factor that pile k uses."""
    return f"INDEX(factoren,{k},{FACTORS.index(which) + 1})"


def spare(i: int) -> str:
    """Return the expression that heads the block of a CPT that is not there."""
    return f'"Plaats voor sondering {i}"'


def unused(i: int, k: int) -> str:
    """Return the condition that there is no such CPT or no such pile."""
    return f'OR(regels_{i}=0,paal_{k}="")'


def names_no_level(advice: str) -> str:
    """Return the condition that a tip advice is only a word, or nothing."""
    return f'OR({advice}="",{advice}="{NO_LEVEL}",{advice}="{NOT_COMPUTED}")'


def in_pages(numbers: range, most: int) -> list[range]:
    """Split the rows of a long table evenly over pages, each of which repeats its headings."""
    size = math.ceil(len(numbers) / math.ceil(len(numbers) / most))
    return [numbers[start : start + size] for start in range(0, len(numbers), size)]


def side_by_side(
    sheet: Sheet, forms: Mapping[Form, Sequence[tuple[str, str, str, Style]]], *, blank_if: str
) -> None:
    """Write forms next to each other, each with its lines of label, expression, unit and style."""
    top = sheet.row
    for form, lines in forms.items():
        sheet.row = top
        for label, value, unit, style in lines:
            form.result(label, f'=IF({blank_if},"",{value})', unit, style)
    sheet.row = top + max(map(len, forms.values()))


def warnings(sheet: Sheet) -> None:
    """Write the lines that speak up about doubtful input, and else stay empty."""
    sheet.set_lines(sheet.row, 2)
    style = replace(styles.WARNING, size=9, wrap=True)
    sheet.formula(sheet.take(), '=IF(waarschuwing="","","Let op: "&waarschuwing)', style)
