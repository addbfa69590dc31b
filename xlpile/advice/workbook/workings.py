"""Rekenblad: what the other sheets pass to the functions, and collect from them."""

from xlpile.advice.job import Job
from xlpile.advice.workbook import (
    collected,
    common,
    doubts,
    fields,
    plots,
    settlement_workings,
)
from xlpile.advice.workbook.common import LEVEL, NAME
from xlpile.advice.workbook.plots import Plots
from xlpile.sheets.kit import Book, Sheet, styles
from xlpile.sheets.kit.formulas import first_text, not_all_numbers

_PER_PILE = ("paaltype", "beta")
_PER_CPT = ("ontgraving", "fnk_per_m")
_IN_THOUSANDS = ("fnk_per_m", "rs_extra", "e_paal", "e_ea")
_NO = "|nee|n|no|onwaar|false|0|"


def write(book: Book, job: Job) -> Plots:
    """Add the sheet, and return what the charts draw."""
    sheet = book.plain_sheet("Rekenblad", (24, 14, 14, 14, 14, 14))
    sheet.title("Rekenblad")
    sheet.note("Tussenstappen voor de andere bladen. Hier staat geen invoer.")
    with sheet.block():
        _options(sheet)
    sheet.end_print()
    sheet.heading("Waarschuwingen")
    sheet.define(
        "waarschuwing", sheet.formula(sheet.take(1, 1, 1), doubts.of_job(job), styles.TEXT)
    )
    for section in (_levels, _piles, _cpts, _layers):
        section(sheet, job)
        sheet.row += 1
    nets = {k: collected.write(sheet, job, k) for k in job.pile_numbers}
    curves = {k: settlement_workings.write(sheet, job, k) for k in job.pile_numbers}
    return plots.write(sheet, job, nets, curves)


def _options(sheet: Sheet) -> None:
    """Write the options as text, to which each call adds its own."""
    sheet.heading("Opties die van hun standaardwaarde afwijken")
    parts = []
    for key, field in fields.FIELDS.items():
        if key in _PER_PILE + _PER_CPT:
            continue
        default = f'"{field.default}"' if isinstance(field.default, str) else field.default
        is_default = (
            f'{field.name}=""' if default is None else f'OR({field.name}="",{field.name}={default})'
        )
        sheet.label(sheet.at(1), key)
        text = f'=IF({is_default},"","{key}="&{_as_text(field.name)}&"; ")'
        parts.append(sheet.formula(sheet.take(1, 2, 1), text, styles.TEXT))
    sheet.label(sheet.at(1), "fnk_per_m")
    sheet.define(
        "eigen_fnk", sheet.formula(sheet.take(1, 2, 1), f"={_as_text('fnk_per_m')}", styles.TEXT)
    )
    sheet.label(sheet.at(1), "samen", styles.STRONG)
    sheet.define(
        "opties", sheet.formula(sheet.take(1, 2, 1), "=" + "&".join(map(str, parts)), styles.TEXT)
    )


def _as_text(name: str) -> str:
    """Return the expression for an input as text, in which 12,125 cannot be read as thousands."""
    if name in _IN_THOUSANDS:
        return f'{name}&IF(ISNUMBER({name}),"e0","")'
    return name


def _levels(sheet: Sheet, job: Job) -> None:
    sheet.heading("Puntniveaus")
    levels = sheet.take(job.level_rows, 1, 1)
    sheet.define("puntniveaus", levels)
    sheet.formula(levels.cell(0), "=punt_van", LEVEL)
    for row in range(1, job.level_rows):
        level = f"ROUND(punt_van-{row}*punt_stap,3)"
        sheet.formula(levels.cell(row), f'=IF({level}<punt_tot,"",{level})', LEVEL)


def _piles(sheet: Sheet, job: Job) -> None:
    sheet.heading("Per paal: naam, belasting, opties en opties voor de groep")
    for k in job.pile_numbers:
        own = "&".join(f'"{key}="&IF({key}_{k}="",{key},{key}_{k})&"; "' for key in _PER_PILE)
        texts = {
            f"paalnaam_{k}": f'=IF(paal_{k}="","",{common.factor(k, "pile")}&" mm")',
            f"lastnaam_{k}": f'=IF(paal_{k}="","",belasting_{k}&" kN")',
            f"paalopties_{k}": f'=opties&{own}&"koppen=nee"',
            f"groepsopties_{k}": f'=paalopties_{k}&"; rijen={job.level_rows}"',
        }
        _named_row(sheet, texts)
    sheet.row += 1
    sheet.heading("Per paal: FACTOREN_TABEL")
    table = sheet.take(len(job.piles), 1, len(common.FACTORS))
    sheet.define("factoren", table)
    for k in job.pile_numbers:
        formula = f'=IF(paal_{k}="","",FACTOREN_TABEL(paal_{k},paalopties_{k}))'
        sheet.array(table.row_at(k - 1), formula, common.WORD)


def _cpts(sheet: Sheet, job: Job) -> None:
    sheet.heading(
        "Per sondering: naam, kleefgrens, ontgraving, in de groep, naam op de kaart, "
        "invoer voor KLEEF_TABEL, opties per paal"
    )
    for column, name in enumerate(("namen", "kleefgrenzen", "putten", "leden"), start=1):
        sheet.define(name, sheet.at(column, 1, len(job.cpts)))
    no_pile = f'{common.factor("kleef_paal", "pile")}=""'
    pile_options = f"CHOOSE(kleef_paal,{','.join(f'paalopties_{k}' for k in job.pile_numbers)})"
    for i in job.cpt_numbers:
        # Ground that already lies below the floor of the pit is not excavated.
        too_low = f"AND(COUNT(ontgraving,maaiveld_{i})=2,ontgraving>=maaiveld_{i})"
        left_out = f'ISNUMBER(FIND("|"&LOWER(TRIM(groep_{i}&""))&"|","{_NO}"))'
        pit = f'"; ontgraving="&put_{i}'
        texts = {
            f"label_{i}": f'=IF(regels_{i}=0,"",naam_{i}&"")',
            f"grens_{i}": f'=IF(regels_{i}=0,"",IF(put_{i}<kleefgrens_{i},put_{i},kleefgrens_{i}))',
            f"put_{i}": f'=IF(OR(regels_{i}=0,ontgraving="",{too_low}),"",ontgraving)',
            f"lid_{i}": f"=IF(OR(regels_{i}=0,{left_out}),0,1)",
            f"kaartnaam_{i}": f'=SUBSTITUTE(label_{i},"CPT000000","")',  # a BRO id, shortened
            f"kleefdiepte_{i}": f'=IF(regels_{i}=0,"",MAX(kleefgrens_{i},MIN(puntniveaus)))',
            f"kleefstatus_{i}": first_text(
                {
                    f"OR(regels_{i}=0,{no_pile})": "kies een paal.",
                    not_all_numbers(
                        f"maaiveld_{i}", "grondwater"
                    ): "geef maaiveld en grondwaterstand.",
                    f"COUNT(kleefgrens_{i})=0": "geef de kleefgrens als getal.",
                    f"MIN(INDEX(lagen_{i},0,1))>kleefdiepte_{i}": "de lagen eindigen te hoog.",
                }
            ),
            f"kleefopties_{i}": f'={pile_options}&{pit}&"; rijen={job.layer_rows + 1}"',
        }
        own = (
            f'{pit}&"; maaiveld="&maaiveld_{i}&"; fnk_per_m="&eigen_fnk&"; rijen={job.level_rows}"'
        )
        texts |= {f"opties_{i}_{k}": f"=paalopties_{k}&{own}" for k in job.pile_numbers}
        _named_row(sheet, texts)


def _named_row(sheet: Sheet, formulas: dict[str, str]) -> None:
    for column, (name, formula) in enumerate(formulas.items(), start=1):
        sheet.define(name, sheet.formula(sheet.at(column), formula, styles.TEXT))
    sheet.row += 1


def _layers(sheet: Sheet, job: Job) -> None:
    sheet.heading("Per sondering: de lagen die gelden")
    for i in job.cpt_numbers:
        own, site = (f'IF({name}="","",{name})' for name in (f"eigen_lagen_{i}", "lagen_locatie"))
        sheet.formula(sheet.at(1), f"=label_{i}", NAME)
        area = sheet.array(
            sheet.take(job.layer_rows, 2, 5),
            f'=IF(profiel_{i}="eigen",{own},IF(profiel_{i}="locatie",{site},voorstel_lagen_{i}))',
            common.WORD,
        )
        sheet.define(f"lagen_{i}", area)
