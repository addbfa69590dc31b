"""The part of Rekenblad that picks the CPT and the level for a pile's settlement."""

from xlpile.advice.job import Job
from xlpile.advice.workbook import common
from xlpile.sheets.kit import Area, Column, Sheet, styles
from xlpile.sheets.kit.form import FAIL, PASS

RESULTS = 11
_CURVE_POINTS = 41
_COLUMNS = (
    "sondering",
    "advies",
    "niveau",
    "marge",
    "paalkop",
    "kleefgrens",
    "Rb;cal",
    "Rs;cal",
    "Fnk;d",
)


def write(sheet: Sheet, job: Job, k: int) -> Area:
    """Write the steps for pile k, and return its load-settlement curve."""
    sheet.heading(f'=paalnaam_{k}&": keuze van sondering en niveau voor de zakking"')
    sheet.column_heads([Column(heading) for heading in _COLUMNS])
    table = sheet.take(len(job.cpts), 1, len(_COLUMNS))
    for i in job.cpt_numbers:
        _candidate(sheet, table.row_at(i - 1), i, k)
    for name, column in (("niveaus", 2), ("marges", 3)):
        sheet.define(f"zakking_{name}_{k}", table.column_at(column))
    sheet.define(f"zakking_waarden_{k}", table.column_at(4, 5))

    margins, own, level = (
        f"zakking_marges_{k}",
        f"eigen_zakking_sondering_{k}",
        f"zakking_niveau_{k}",
    )
    named = f'IFERROR(MATCH(TRUE,EXACT(namen,{own}),0),"")'  # MATCH alone reads * and ? in a name
    steps = {
        "voorstel": f'=IF(COUNT({margins})=0,"",MATCH(MIN({margins}),{margins},0))',
        "nummer": f'=IF({own}="",zakking_voorstel_{k},{named})',
        "regel": f'=IF({level}="","",IFERROR(MATCH({level},puntniveaus,0),""))',
    }
    for name, formula in steps.items():
        sheet.label(sheet.at(1), name)
        sheet.define(f"zakking_{name}_{k}", sheet.array(sheet.take(1, 2, 1), formula))

    arguments = (
        f"paal_{k},zakking_belasting_{k},zakking_fnk_{k},zakking_rb_{k},zakking_rs_{k},"
        f"zakking_kopniveau_{k},zakking_kleefgrens_{k},zakking_niveau_{k},paalopties_{k}"
    )
    ready = f'zakking_status_{k}=""'
    sheet.label(sheet.take(), "ZAKKING_TABEL en LASTZAKKING_TABEL", styles.STRONG)
    results = sheet.array(sheet.at(1, 3, RESULTS), f'=IF({ready},ZAKKING_TABEL({arguments}),"")')
    sheet.define(f"zakking_{k}", results.column_at(1))
    # Zeros where there is no curve: a chart cannot draw text.
    curve = sheet.array(
        sheet.take(_CURVE_POINTS, 5, 6), f"=IF({ready},LASTZAKKING_TABEL({arguments}),0)"
    )
    sheet.row += 1
    return curve


def _candidate(sheet: Sheet, row: Area, i: int, k: int) -> None:
    advice, level = row.cell(0, 1), row.cell(0, 2)
    net = f"INDEX(netto_{i}_{k},MATCH({level},puntniveaus,0))"
    chosen, check = f"zakking_regel_{k}", f"toets_{i}_{k}"
    formulas = (
        f"=label_{i}",
        f'=IF(OR({check}="{PASS}",{check}="{FAIL}"),eigen_advies_{i}_{k},berekend_{i}_{k})',
        f'=IF({common.names_no_level(str(advice))},"",PUNTADVIES_NIVEAU({advice},puntniveaus))',
        f'=IF({level}="","",IFERROR(IF(ISNUMBER({net}),{net}-belasting_{k},""),""))',
        f'=IF(put_{i}<>"",put_{i},IF(maaiveld_{i}="","",maaiveld_{i}))',
        f"=kleefgrens_{i}",
        *(
            f'=IF({chosen}="","",INDEX(tabel_{i}_{k},{chosen},{column}))'
            for column in (common.TIP_FORCE, common.SHAFT_FORCE, common.DOWNDRAG)
        ),
    )
    for column, formula in enumerate(formulas):
        sheet.formula(row.cell(0, column), formula, common.WORD)
