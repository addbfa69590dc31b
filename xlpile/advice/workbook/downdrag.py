"""Negatieve kleef: a block for the soil profile at each CPT."""

from dataclasses import replace

from xlpile.advice.job import Job
from xlpile.advice.workbook import common
from xlpile.advice.workbook.common import LEVEL, NAME, WORD
from xlpile.sheets.kit import Book, Column, Form, OneOf, Sheet, styles

_ONE, _TWO, _THREE = (styles.NUMBER.decimals(count) for count in (1, 2, 3))
_COLUMNS = (
    Column("laag", style=NAME),
    Column("o.k. laag", "m NAP", LEVEL),
    Column("γ", "kN/m³", _ONE),
    Column("φ′", "°", _ONE),
    Column("K_{0}·tan δ", "", _THREE),
    Column("m_{j}", "1/m", _THREE),
    Column("σ′_{v}", "kPa", _ONE),
    Column("σ′_{v;sur}", "kPa", _ONE),
    Column("σ′_{v;m}", "kPa", _ONE),
    Column("F_{nk;rep} cum.", "kN", _TWO),
)
_WIDTHS = (22, *[10.5] * 8, 12)
_LAYER_LINES = 0.86  # so that two blocks fit on a page
_PILE = "kleef_paal"


def write(book: Book, job: Job) -> None:
    """Add the sheet."""
    sheet = book.sheet("Negatieve kleef", "Negatieve kleef", _WIDTHS)
    Form(sheet, 1, 2).input(
        "Paal nummer",
        _PILE,
        job.downdrag_pile,
        "γ is het totale volumieke gewicht; K_{0}·tan δ is ten minste 0,25",
        check=OneOf(tuple(job.pile_numbers)),
    )
    sheet.row += 1
    for i in job.cpt_numbers:
        with sheet.block():
            _block(sheet, i, job.layer_rows + 1)


def _block(sheet: Sheet, i: int, rows: int) -> None:
    sheet.heading(
        f'=IF(regels_{i}=0,{common.spare(i)},"Sondering "&naam_{i}&", grondprofiel: "&profiel_{i})'
    )
    _head(sheet, i)
    sheet.column_heads(_COLUMNS)
    table = sheet.take(rows)
    for row in range(table.row, table.row + rows):
        sheet.set_lines(row, _LAYER_LINES)
    sheet.array(
        table,
        f'=IF(kleefstatus_{i}="",KLEEF_TABEL(lagen_{i},maaiveld_{i},grondwater,'
        f'{common.factor(_PILE, "pile")},kleefdiepte_{i},kleefopties_{i}),"")',
        [replace(column.style, rule="below") for column in _COLUMNS],  # spare rows read as such
    )
    _foot(sheet, i, f"MAX({table.column_at(len(_COLUMNS) - 1)})")


def _head(sheet: Sheet, i: int) -> None:
    def or_dash(name: str) -> str:
        return f'IF({name}="","-",{name})'

    forms = (Form(sheet, 1, 2), Form(sheet, 4, 6), Form(sheet, 8, 9, value_span=2))
    columns = (
        (
            ("Maaiveld", or_dash(f"maaiveld_{i}"), "m NAP", LEVEL),
            ("Grondwaterstand", or_dash("grondwater"), "m NAP", LEVEL),
            ("Ontgraving", or_dash(f"put_{i}"), "m NAP", LEVEL),
        ),
        (
            ("Bovenbelasting", "bovenbelasting", "kPa", _ONE),
            ("Grondoppervlak A", 'IF(grondoppervlak>0,grondoppervlak,"-")', "m²", _ONE),
            ("Omtrek", common.factor(_PILE, "perimeter"), "m", _TWO),
        ),
        (
            ("Paaltype", common.factor(_PILE, "type"), "", WORD),
            ("Schacht", f'{common.factor(_PILE, "pile")}&" mm"', "", WORD),
            ("γ_{f;nk}", common.factor(_PILE, "gamma_fnk"), "", _TWO),
        ),
    )
    common.side_by_side(sheet, dict(zip(forms, columns, strict=True)), blank_if=f"regels_{i}=0")


def _foot(sheet: Sheet, i: int, total: str) -> None:
    ruled = replace(styles.RESULT, rule="above").decimals(0)
    sheet.paint(sheet.at(1, len(_WIDTHS)), replace(styles.TEXT, rule="above"))
    design = f"{total}*{common.factor(_PILE, 'gamma_fnk')}"
    for label, label_column, value_column, unit, value in (
        ("F_{nk;rep}", 1, 2, "kN", total),
        ("F_{nk;d}", 4, 5, "kN", design),
        ("F_{nk;d} per m omtrek", 7, 9, "kN/m", f"{design}/{common.factor(_PILE, 'perimeter')}"),
    ):
        sheet.label(
            sheet.at(label_column, value_column - label_column), label, ruled.aligned("left")
        )
        sheet.formula(sheet.at(value_column), f'=IF(kleefstatus_{i}="",{value},"")', ruled)
        sheet.label(sheet.at(value_column + 1), unit, replace(styles.NOTE, indent=1, rule="above"))
    sheet.row += 1
    sheet.formula(
        sheet.take(),
        f'=IF(regels_{i}=0,"",IF(kleefstatus_{i}<>"","Niet berekend: "&kleefstatus_{i},'
        'IF(fnk_per_m="","","Het draagvermogen rekent met de eigen waarde op Uitgangspunten.")))',
        styles.WARNING,
    )
