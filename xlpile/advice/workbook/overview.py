"""Overzicht: the tip advice for each CPT and pile, and for the CPTs as a group."""

from dataclasses import replace

from xlpile.advice.job import Job
from xlpile.advice.workbook import common, doubts
from xlpile.advice.workbook.common import FORCE, LEVEL, NAME, in_pages
from xlpile.sheets.kit import Area, Book, Column, Prompt, Sheet, styles
from xlpile.sheets.kit.form import FAIL, PASS
from xlpile.sheets.kit.formulas import in_words
from xlpile.sheets.kit.sheet import Constant

_REMARK = replace(common.REMARK, rule="below")
_ADVICE = replace(styles.TEXT, align="center", shrink=True, rule="below")
_HEAD = styles.COLUMN_HEAD.aligned("center")
_HINT = Prompt("Bijvoorbeeld 27,5 of 27,5↓ (27,5 en dieper) of 26,5-27,5 ND of 30,0↓")
_COLUMNS_A_PILE = 3
_GROUP_COLUMNS = {
    common.GROUP_VARIATION: Column("variatie", "", styles.NUMBER.formatted("0.0%")),
    common.GROUP_CHARACTERISTIC: Column("R_{c;k}", "kN", FORCE),
    common.GROUP_NET: Column("netto", "kN", FORCE),
}


def write(book: Book, job: Job) -> None:
    """Add the sheet."""
    pile_width = max(8.0, 15 / len(job.piles))
    widths = (17, 10, *[pile_width] * (_COLUMNS_A_PILE * len(job.piles)), 24)
    landscape = len(job.piles) > 3
    sheet = book.sheet(
        "Overzicht", "Overzichtstabel paaldraagvermogen", widths, landscape=landscape
    )
    sheet.set_widths(len(widths) + 1, (4, *(26, 26, 12) * len(job.piles)))
    rows_a_page = 22 if landscape else 36
    pages = in_pages(job.cpt_numbers, rows_a_page)
    for numbers in pages:
        with sheet.block():
            sheet.heading("Paalpuntniveau in m onder NAP; met een teken in m ten opzichte van NAP")
            _pile_heads(sheet, job, Column("sond nr", style=NAME), Column("maaiveld", "m NAP"))
            _last_heads(sheet, job)
            for i in numbers:
                _cpt_row(sheet, job, i)
            if numbers is pages[-1]:
                _all_cpts(sheet, job)
            _legend(sheet, job)
    for rows in in_pages(range(job.level_rows), rows_a_page + 6):
        with sheet.block():
            _group(sheet, job, rows)


def _pile_area(sheet: Sheet, k: int) -> Area:
    return sheet.at(3 + _COLUMNS_A_PILE * (k - 1), _COLUMNS_A_PILE)


def _beside_print(sheet: Sheet, k: int) -> Area:
    return sheet.at(len(sheet.widths) + 2 + 3 * (k - 1), 3)


def _pile_heads(sheet: Sheet, job: Job, *first: Column) -> None:
    for k in job.pile_numbers:
        sheet.formula(_pile_area(sheet, k), f"=paalnaam_{k}", _HEAD)
    sheet.column_heads(first)
    sheet.row -= 1
    for k in job.pile_numbers:
        area, style = _pile_area(sheet, k), replace(styles.COLUMN_HEAD, rule="below", wrap=False)
        sheet.label(area.cell(0), "F_{c;d} =", style)
        sheet.formula(area.column_at(1, 2), f"=lastnaam_{k}", style.aligned("left", indent=1))
    sheet.row += 1


def _last_heads(sheet: Sheet, job: Job) -> None:
    """Head the remarks and, beside the print, the adviser's overrides."""
    sheet.row -= 2
    remarks = sheet.at(len(sheet.widths), rows=2)
    sheet.label(remarks.cell(0), "opmerking", styles.COLUMN_HEAD.aligned("left", indent=1))
    sheet.paint(remarks.cell(1), styles.COLUMN_UNIT)
    for k in job.pile_numbers:
        area = _beside_print(sheet, k)
        sheet.formula(area, f"=paalnaam_{k}", _HEAD)
        for column, text in enumerate(("berekend", "eigen advies", "toets")):
            sheet.label(area.cell(1, column), text, styles.COLUMN_UNIT.aligned("center"))
    sheet.row += 2


def _cpt_row(sheet: Sheet, job: Job, i: int) -> None:
    sheet.formula(sheet.at(1), f"=label_{i}", replace(NAME, rule="below"))
    ground = f'=IF(maaiveld_{i}="","",maaiveld_{i})'
    sheet.formula(sheet.at(2), ground, replace(LEVEL, rule="below"))
    for k, pile in enumerate(job.piles, start=1):
        _pile_cells(sheet, i, k, pile.advice.get(i))
    remark = sheet.formula(sheet.take(1, len(sheet.widths)), doubts.of_cpt(job, i), _REMARK)
    sheet.define(f"let_op_{i}", remark)


def _pile_cells(sheet: Sheet, i: int, k: int, own_advice: Constant) -> None:
    computed, own, check = (_beside_print(sheet, k).cell(0, column) for column in range(3))
    net, unused = f"netto_{i}_{k}", common.unused(i, k)
    sheet.formula(computed, f'=IF({unused},"",{_advice(net, k)})', _ADVICE)
    sheet.input(own, own_advice, name=f"eigen_advies_{i}_{k}", check=_HINT, style=styles.INPUT_TEXT)
    holds = f'IF(PUNTADVIES_TOETS({own},puntniveaus,{net},belasting_{k}),"{PASS}","{FAIL}")'
    verdict = f'=IF(OR({own}="",{unused}),"",IFERROR({holds},"niet te toetsen"))'
    sheet.define(f"toets_{i}_{k}", sheet.formula(check, verdict, _ADVICE))
    shown = f'=IF({check}="",{computed},{own}&" *"&IF({check}="{PASS}",""," "&{check}))'
    sheet.define(f"advies_{i}_{k}", sheet.formula(_pile_area(sheet, k), shown, _ADVICE).cell(0))
    sheet.define(f"berekend_{i}_{k}", computed)


def _advice(net: str, k: int) -> str:
    return f'IF(COUNT({net})=0,"{common.NOT_COMPUTED}",PUNTADVIES(puntniveaus,{net},belasting_{k}))'


def _all_cpts(sheet: Sheet, job: Job) -> None:
    strong = replace(_ADVICE, bold=True)
    advice = sheet.at(3, _COLUMNS_A_PILE * len(job.piles))
    sheet.label(sheet.at(1, 2), "Berekend, alle sonderingen", strong.aligned("left"))
    for k in job.pile_numbers:
        text = f'=IF(paal_{k}="","",{_advice(f"laagste_{k}", k)})'
        sheet.define(f"advies_alle_{k}", sheet.formula(_pile_area(sheet, k), text, strong).cell(0))
    sheet.row += 1
    sheet.label(sheet.at(1, 2), "Ondiepste daarvan (m NAP)", strong.aligned("left"))
    for k in job.pile_numbers:
        text = f"advies_alle_{k}"
        level = f"=IF({common.names_no_level(text)},{text},PUNTADVIES_NIVEAU({text},puntniveaus))"
        cell = sheet.formula(_pile_area(sheet, k), level, strong.decimals(2)).cell(0)
        sheet.define(f"niveau_alle_{k}", cell)
    sheet.row += 1
    rows = replace(advice, row=sheet.repeated_rows + 1, rows=advice.row - sheet.repeated_rows - 1)
    first = rows.cell(0).address()
    sheet.highlight(rows, f'OR({first}="geen",ISNUMBER(FIND("niet",{first})))', styles.FAILS)


def _legend(sheet: Sheet, job: Job) -> None:
    deepest = in_words("MIN(puntniveaus)")
    common.warnings(sheet)
    if job.unreadable:
        missing = f"Let op: {len(job.unreadable)} sondering(en) niet gelezen; zie Uitgangspunten."
        sheet.note(missing, styles.WARNING)
    signs = "ND = niet dieper inbrengen;   ↓ = dieper inbrengen toegestaan"
    sheet.formula(sheet.take(), f'="{signs}, tot "&{deepest}&" m NAP"', styles.NOTE)
    sheet.note("a-b = traject; zonder ND of ↓ is het niveau eronder niet berekend (onvolledig)")
    sheet.note("geen = geen berekend niveau draagt;   * = eigen advies, niet in de onderste regels")


def _group(sheet: Sheet, job: Job, rows: range) -> None:
    sheet.heading("De sonderingen als groep")
    _pile_heads(sheet, job, Column("", style=NAME), Column("puntniveau", "m NAP"))
    sheet.column_heads([Column(""), Column(""), *[*_GROUP_COLUMNS.values()] * len(job.piles)])
    table = sheet.take(len(rows))
    for row, level in enumerate(rows):
        sheet.formula(table.cell(row, 1), f"=INDEX(puntniveaus,{level + 1})", LEVEL)
    for k in job.pile_numbers:
        first = 2 + _COLUMNS_A_PILE * (k - 1)
        for column, (source, head) in enumerate(_GROUP_COLUMNS.items(), start=first):
            for row, level in enumerate(rows):
                value = f"=INDEX(groepstabel_{k},{level + 1},{source})"
                sheet.formula(table.cell(row, column), value, head.style)
        net = table.cell(0, first + 2).address("$")
        carries = f"AND(COUNT({net},belasting_{k})=2,{net}>=belasting_{k})"
        sheet.highlight(table.column_at(first, _COLUMNS_A_PILE), carries, styles.PASSES)
    if rows.stop == job.level_rows:
        style = replace(_ADVICE, bold=True, rule="above")
        sheet.label(sheet.at(1, 2), "Puntniveau als groep", style.aligned("left"))
        for k in job.pile_numbers:
            text = f'=IF(paal_{k}="","",{_advice(f"groepsnetto_{k}", k)})'
            sheet.define(
                f"advies_groep_{k}", sheet.formula(_pile_area(sheet, k), text, style).cell(0)
            )
        sheet.row += 1
    sheet.note(
        "Geldt alleen als de adviseur deze sonderingen als één groep mag zien. R_{c;k} = "
        "min(gemiddelde/ξ_{3}; laagste/ξ_{4}); bij een variatie boven 12% de laagste met ξ voor "
        "n = 1. Een niveau blijft leeg als een sondering van de groep er niet is berekend."
    )
