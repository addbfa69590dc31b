"""Negatieve kleef: a block for the soil profile at each CPT."""

from dataclasses import replace

from xlpile.advice.job import Job
from xlpile.advice.workbook import common
from xlpile.advice.workbook.common import LEVEL, NAME, WORD
from xlpile.sheets.kit import Book, Column, Form, OneOf, Sheet, styles

_ONE, _TWO, _THREE = (styles.NUMBER.decimals(count) for count in (1, 2, 3))
_RESULT = styles.RESULT.decimals(0)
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
    Column("F_{nk;rep}", "kN, cum.", _TWO),
    Column("F_{nk;d}", "kN", _RESULT),
    Column("F_{nk;d}/O", "kN/m", _RESULT),
    Column("bij puntniveau", "m NAP", WORD),
)
_WIDTHS = (18, 9, 7, 7, 9, 7, 7, 7.5, 7.5, 9, 7, 8, 16)
_PILE = "kleef_paal"


def write(book: Book, job: Job) -> None:
    """Add the sheet."""
    sheet = book.sheet("Negatieve kleef", "Negatieve kleef", _WIDTHS)
    Form(sheet, 1, 2).input(
        "Paal nummer",
        _PILE,
        job.downdrag_pile,
        "γ is het totale volumieke gewicht; K_{0}·tan δ is ten minste 0,25; vet is een kleefgrens",
        check=OneOf(tuple(job.pile_numbers)),
    )
    sheet.row += 1
    for i in job.cpt_numbers:
        with sheet.block():
            _block(sheet, i, job.downdrag_rows)


def _block(sheet: Sheet, i: int, rows: int) -> None:
    sheet.heading(
        f'=IF(regels_{i}=0,{common.spare(i)},"Sondering "&label_{i}&", grondprofiel: "&profiel_{i})'
    )
    _head(sheet, i)
    status = sheet.take()
    sheet.column_heads(_COLUMNS)
    table = sheet.take_close(rows, len(_COLUMNS) + 1)  # its remark stands beside the print
    pile = common.factor(_PILE, "pile")
    options = common.overlaid(f"opties_{i}", "kleefopties")
    sheet.array(
        table,
        f'=IF(OR(regels_{i}=0,{pile}=""),"",'
        f"KLEEFVERLOOP_TABEL(lagen_{i},{pile},niveautabel_{i},{options}))",
        [*(column.style for column in _COLUMNS), styles.NOTE],
    )
    sheet.define(f"kleeftabel_{i}", table)
    sheet.formula(status, f"={table.cell(0, len(_COLUMNS))}", replace(styles.WARNING, size=9))
    is_boundary = f"ISNUMBER({table.cell(0, len(_COLUMNS) - 3).address('$')})"
    sheet.highlight(table.column_at(0, len(_COLUMNS)), is_boundary, styles.SUBTOTAL)


def _head(sheet: Sheet, i: int) -> None:
    def or_dash(name: str) -> str:
        return f'IF({name}="","-",{name})'

    forms = (Form(sheet, 1, 2), Form(sheet, 5, 8), Form(sheet, 10, 12, value_span=2))
    columns = (
        (
            ("Maaiveld", or_dash(f"maaiveld_{i}"), "m NAP", LEVEL),
            ("Grondwaterstand", or_dash("grondwater"), "m NAP", LEVEL),
            ("Ontgraving", or_dash("ontgraving"), "m NAP", LEVEL),
        ),
        (
            ("Bovenbelasting", "bovenbelasting", "kPa", _ONE),
            ("Grondoppervlak A", 'IF(grondoppervlak>0,grondoppervlak,"-")', "m²", _ONE),
            ("Omtrek O", common.factor(_PILE, "perimeter"), "m", _TWO),
        ),
        (
            ("Paaltype", common.factor(_PILE, "type"), "", WORD),
            ("Schacht", f'{common.factor(_PILE, "pile")}&" mm"', "", WORD),
            ("γ_{f;nk}", common.factor(_PILE, "gamma_fnk"), "", _TWO),
        ),
    )
    common.side_by_side(sheet, dict(zip(forms, columns, strict=True)), blank_if=f"regels_{i}=0")
