"""Grondprofielen: the proposed soil layers, and the adviser's own."""

from dataclasses import replace

from xlpile.advice.job import Job, LayerRows
from xlpile.advice.workbook import fields
from xlpile.ground import Soil
from xlpile.sheets.kit import Area, Between, Book, Column, OneOf, Sheet, styles

_COLUMNS: tuple[tuple[Column, Between | OneOf, str], ...] = (
    (Column("o.k. laag", "m NAP"), fields.LEVEL, "0.00"),
    (Column("grondsoort"), OneOf(tuple(Soil)), "General"),
    (Column("γ", "kN/m³"), Between(1, 26), "0.0"),
    (Column("γ_{sat}", "kN/m³"), Between(10, 26), "0.0"),
    (Column("φ′", "°"), Between(5, 50), "0.0"),
)
_HEADS = [column for column, _, _ in _COLUMNS]
_TABLE_WIDTHS = (9, 18, 7.5, 7.5, 7.5)
_OWN = len(_COLUMNS) + 2
_HOW_TO = (
    "Hieronder staat per sondering links het voorstel: de grondsoort uit conusweerstand en "
    "wrijvingsgetal, met gebruikelijke waarden voor γ en φ′.\n\n"
    "Een eigen profiel ernaast gaat voor. Is dat leeg, dan geldt het profiel voor de hele locatie, "
    "en is ook dat leeg, dan het voorstel.\n\n"
    "Geef de lagen van boven naar beneden, met totale volumieke gewichten."
)


def write(book: Book, job: Job) -> None:
    """Add the sheet."""
    sheet = book.plain_sheet("Grondprofielen", (*_TABLE_WIDTHS, 3, *_TABLE_WIDTHS))
    sheet.title("Grondprofielen")
    for i, item in enumerate(job.cpts, start=1):
        with sheet.block():
            if i == 1:
                _site(sheet, job)
            sheet.formula(sheet.at(1, len(_COLUMNS)), f'="Voorstel voor "&naam_{i}', styles.HEADING)
            sheet.formula(sheet.take(1, _OWN), f'="Eigen profiel voor "&naam_{i}', styles.HEADING)
            sheet.column_heads([*_HEADS, Column(""), *_HEADS])
            proposal = sheet.array(
                sheet.at(1, len(_COLUMNS), job.layer_rows),
                f'=IF(regels_{i}=0,"",GRONDLAGEN(sondering_{i},laagopties_{i}))',
                [styles.PROPOSAL.formatted(number_format) for _, _, number_format in _COLUMNS],
            )
            sheet.define(f"voorstel_lagen_{i}", proposal)
            _own(sheet, sheet.take(job.layer_rows, _OWN), f"eigen_lagen_{i}", item.layers)
        if i == 1:
            sheet.end_print()  # the layers that count are printed on Negatieve kleef


def _site(sheet: Sheet, job: Job) -> None:
    sheet.label(sheet.at(1, len(_COLUMNS), rows=12), _HOW_TO, replace(styles.TEXT, wrap=True))
    sheet.label(sheet.take(1, _OWN), "Eigen profiel voor de hele locatie", styles.HEADING)
    sheet.column_heads(_HEADS, _OWN)
    _own(sheet, sheet.take(job.layer_rows, _OWN), "lagen_locatie", job.site_layers)
    sheet.row += 1


def _own(sheet: Sheet, area: Area, name: str, rows: LayerRows) -> None:
    sheet.define(name, area)
    for column, (_, check, number_format) in enumerate(_COLUMNS):
        values = [row[column] for row in rows]
        sheet.inputs(area.column_at(column), values, check, styles.INPUT.formatted(number_format))
