"""Zakking: settlement and spring stiffness, a block for each pile."""

from dataclasses import replace

from xlpile.advice.job import Job
from xlpile.advice.workbook import common, fields
from xlpile.advice.workbook.common import FORCE, LEVEL, WORD
from xlpile.advice.workbook.plots import Plots
from xlpile.sheets.kit import (
    Area,
    Axis,
    Between,
    Book,
    Column,
    Form,
    Line,
    OneOf,
    Sheet,
    scatter,
    styles,
)
from xlpile.sheets.kit.formulas import first_text, not_all_numbers

_WIDTHS = (22, 12, 12, 12, 8, 25, 25)
_LOAD_FACTOR = 1.25
_MM = styles.NUMBER.decimals(2)
_RESULTS = (
    *((symbol, "kN", FORCE) for symbol in ("R_{b;max}", "R_{s;max}", "R_{b}", "R_{s}")),
    *((symbol, "mm", _MM) for symbol in ("s_{b}", "s_{el}", "s_{1} = s_{b} + s_{el}", "s_{2}")),
    ("s = s_{1} + s_{2}", "mm", replace(_MM, bold=True)),
    *((symbol, "kN/m", replace(FORCE, bold=True)) for symbol in ("k_{v;rep}", "k_{v;d}")),
)


def reserve(book: Book) -> Sheet:
    """Add the sheet in its place; its charts wait for Rekenblad."""
    return book.sheet("Zakking", "Paalkopzakking en veerstijfheid", _WIDTHS)


def write(sheet: Sheet, job: Job, plots: Plots) -> None:
    """Fill the sheet."""
    for k in job.pile_numbers:
        with sheet.block():
            sheet.heading(f'=IF(paal_{k}="","",paalnaam_{k}&", "&{common.factor(k, "type")})')
            chart = sheet.at(6, 2)
            _choices(sheet, job, k)
            _resistance(sheet, k)
            form = Form(sheet, 1, 4)
            for row, (label, unit, style) in enumerate(_RESULTS, start=1):
                form.result(label, f"=INDEX(zakking_{k},{row})", unit, style)
            _chart(sheet, replace(chart, rows=sheet.row - chart.row), k, plots)
            sheet.define(
                f"zakking_status_{k}",
                sheet.formula(sheet.take(), _status(k), styles.WARNING).cell(0),
            )
    sheet.note(
        "Het voorstel is de sondering met de minste marge op haar geadviseerde niveau, F_{c;rep} = "
        "F_{c;d}/1,25, en de paalkop op het maaiveld of de ontgraving. R_{b;max} en R_{s;max} zijn "
        "de berekende waarden gedeeld door ξ_{3}; k_{v;rep} = F_{c;rep}/s; k_{v;d} = k_{v;rep}/1,3."
    )


def _of_chosen_cpt(k: int, values: str, column: int = 1) -> str:
    return f'IF(zakking_nummer_{k}="","",INDEX({values},zakking_nummer_{k},{column}))'


def _choices(sheet: Sheet, job: Job, k: int) -> None:
    sheet.column_heads([Column(""), *map(Column, ("voorstel", "eigen", "gebruikt")), Column("")])
    cpt = f'IF(zakking_voorstel_{k}="","",INDEX(namen,zakking_voorstel_{k}))'
    ground = _of_chosen_cpt(k, f"zakking_waarden_{k}")
    rows: tuple[tuple[str, str, str, Between | OneOf, str], ...] = (
        ("Sondering", cpt, "", OneOf("namen"), "@"),
        (
            "Puntniveau",
            _of_chosen_cpt(k, f"zakking_niveaus_{k}"),
            "m NAP",
            OneOf("puntniveaus"),
            "0.00",
        ),
        (
            "F_{c;rep}",
            f'IF(paal_{k}="","",belasting_{k}/{_LOAD_FACTOR})',
            "kN",
            Between(1, 1e6),
            "0",
        ),
        ("Paalkop", ground, "m NAP", fields.LEVEL, "0.00"),
    )
    for name, (label, proposal, unit, check, digits) in zip(
        fields.SETTLEMENT_FIELDS, rows, strict=True
    ):
        # A formula in a cell formatted as text would turn into text when it is edited.
        shown = WORD.formatted("General" if digits == "@" else digits)
        proposed = sheet.formula(sheet.at(2), f"={proposal}", replace(shown, italic=True))
        own = f"eigen_zakking_{name}_{k}"
        value = job.piles[k - 1].settlement.get(name)
        sheet.input(
            sheet.at(3), value, name=own, check=check, style=common.WORD_INPUT.formatted(digits)
        )
        used = Form(sheet, 1, 4).result(label, f'=IF({own}="",{proposed},{own})', unit, shown)
        sheet.define(f"zakking_{name}_{k}", used)


def _resistance(sheet: Sheet, k: int) -> None:
    form = Form(sheet, 1, 4)
    boundary, tip, shaft, drag = (
        _of_chosen_cpt(k, f"zakking_waarden_{k}", n) for n in (2, 3, 4, 5)
    )
    for name, label, value, unit, style in (
        (
            "kleefgrens",
            "Kleefgrens",
            f'IF(zakking_nummer_{k}="","",MIN({boundary},zakking_kopniveau_{k}))',
            "m NAP",
            LEVEL,
        ),
        (
            "fnk",
            "F_{nk;rep}",
            f'IF({drag}="","",{drag}/{common.factor(k, "gamma_fnk")})',
            "kN",
            FORCE,
        ),
        ("rb", "R_{b;cal}", tip, "kN", FORCE),
        ("rs", "R_{s;cal}", shaft, "kN", FORCE),
        ("ksi", "ξ_{3}", common.factor(k, "xi3"), "", _MM),
        ("e", "E van de paal", common.factor(k, "modulus"), "N/mm²", FORCE),
    ):
        sheet.define(f"zakking_{name}_{k}", form.result(label, f"={value}", unit, style))
    form.result("Elastische verkorting", "=verkorting", style=WORD)
    sheet.label(sheet.take(1, 1, 5), "Resultaat", replace(styles.STRONG, rule="below"))


def _status(k: int) -> str:
    """Return the formula that says in words why there is no result, and else is empty."""
    carried = f"(zakking_rb_{k}+zakking_rs_{k}+N(rs_extra))/zakking_ksi_{k}"
    incomplete = not_all_numbers(f"zakking_rb_{k}", f"zakking_fnk_{k}", f"zakking_kopniveau_{k}")
    return first_text(
        {
            f'paal_{k}=""': "Geen paal opgegeven.",
            f'zakking_niveau_{k}=""': (
                "Geen niveau draagt de belasting; kies zelf sondering en puntniveau."
            ),
            incomplete: "Voor deze sondering en dit puntniveau is geen draagvermogen berekend.",
            f'zakking_e_{k}=""': (
                "Geef E van de paal op Uitgangspunten, of de wanddikte van de buis."
            ),
            f"zakking_belasting_{k}+zakking_fnk_{k}>={carried}": (
                "Voldoet niet: de belasting is groter dan punt en schacht dragen."
            ),
        }
    )


def _chart(sheet: Sheet, area: Area, k: int, plots: Plots) -> None:
    curve, point = plots.curve[k], plots.working_point[k]
    lines = [
        Line(name, curve.column_at(column), curve.column_at(0), dashed=column < 3)
        for name, column in (("totaal", 3), ("punt", 1), ("schacht", 2))
    ]
    lines.append(
        Line(
            "belasting met kleef",
            point.column_at(0),
            point.column_at(1),
            color=9,
            width=0,
            markers=True,
        )
    )
    x = Axis("kracht (kN)", 0, number_format="0")
    y = Axis("zakking van de punt s_{b} (mm)", 0, number_format="0", reverse=True)
    sheet.chart(area, scatter(x, y, lines))
