"""The part of Rekenblad that picks the row for a pile's settlement, and calculates that."""

from xlpile.advice.job import Job
from xlpile.advice.workbook import common, fields, option_ranges
from xlpile.functions.bearing import capacity_table, settlement_input
from xlpile.functions.bearing.advice_table import GOVERNS
from xlpile.sheets.kit import Area, Sheet, styles

RESULTS = 11
_CURVE_POINTS = 41


def used(k: int, which: str) -> str:
    """Return the expression for a value of ZAKKING_INVOER."""
    return f"INDEX(zakkingsinvoer_{k},1,{settlement_input.Row._fields.index(which) + 1})"


def of_chosen_cpt(k: int, table: str, column: int) -> str:
    """Return the expression for a value in a table that has a row a CPT."""
    return f'IF(zakking_nummer_{k}="","",INDEX({table},zakking_nummer_{k},{column}))'


def write(sheet: Sheet, job: Job, k: int) -> Area:
    """Write the steps for pile k, and return its load-settlement curve."""
    sheet.heading(f'=paalnaam_{k}&": keuze van sondering en niveau voor de zakking"')
    _choice(sheet, k)
    _chosen_row(sheet, job, k)
    options = f"zakkingsopties_{k}"
    sheet.label(sheet.take(), "ZAKKING_INVOER, ZAKKING_TABEL en LASTZAKKING_TABEL", styles.STRONG)
    row = sheet.array(
        sheet.take(1, 1, len(settlement_input.HEADER)),
        f'=IF(paal_{k}="","",ZAKKING_INVOER(paal_{k},belasting_{k},zakking_rij_{k},'
        f"zakking_grens_{k},eigen_zakking_belasting_{k},eigen_zakking_kopniveau_{k},"
        f"{options}))",
        common.WORD,
    )
    sheet.define(f"zakkingsinvoer_{k}", row)
    cells = settlement_input.Row._fields
    values = ("load", "downdrag", "tip", "shaft", "head", "friction_top")
    arguments = (
        f"paal_{k},{','.join(str(row.cell(0, cells.index(name))) for name in values)},"
        f"zakking_niveau_{k},{options}"
    )
    ready = f'zakking_status_{k}=""'
    results = sheet.array(sheet.at(1, 3, RESULTS), f'=IF({ready},ZAKKING_TABEL({arguments}),"")')
    sheet.define(f"zakking_{k}", results.column_at(1))
    # Zeros where there is no curve: a chart cannot draw text.
    curve = sheet.array(
        sheet.take(_CURVE_POINTS, 5, 6), f"=IF({ready},LASTZAKKING_TABEL({arguments}),0)"
    )
    sheet.row += 1
    return curve


def _choice(sheet: Sheet, k: int) -> None:
    own, level = f"eigen_zakking_sondering_{k}", f"zakking_niveau_{k}"
    governs = common.judged(k, 0, "governs")
    named = f'IFERROR(MATCH(TRUE,EXACT(namen,{own}),0),"")'  # MATCH alone reads * and ? in a name
    steps = {
        "voorstel": f'=IFERROR(MATCH("{GOVERNS}",{governs},0),"")',
        "nummer": f'=IF({own}="",zakking_voorstel_{k},{named})',
        "regel": f'=IF({level}="","",IFERROR(MATCH({level},puntniveaus,0),""))',
    }
    for name, formula in steps.items():
        sheet.label(sheet.at(1), name)
        sheet.define(f"zakking_{name}_{k}", sheet.array(sheet.take(1, 2, 1), formula))


def _chosen_row(sheet: Sheet, job: Job, k: int) -> None:
    """Write that row of each CPT with its kleefgrens, and under them that of the chosen CPT."""
    width, row = len(capacity_table.HEADER), f"zakking_regel_{k}"
    rows = sheet.take(len(job.cpts), 1, width + 1)
    for i in job.cpt_numbers:
        of_cpt = rows.row_at(i - 1)
        for area, table in (
            (of_cpt.column_at(0, width), f"tabel_{i}_{k}"),
            (of_cpt.column_at(width), f"kleefgrenzen_{i}"),
        ):
            sheet.array(area, f'=IF({row}="","",INDEX({table},{row},0))', common.WORD)
    chosen = sheet.take(1, 1, width + 1)
    sheet.array(chosen, f"={of_chosen_cpt(k, str(rows), 0)}", styles.RESULT.decimals(1))
    sheet.define(f"zakking_rij_{k}", chosen.column_at(0, width))
    sheet.define(f"zakking_grens_{k}", chosen.column_at(width))
    own = {key: of_chosen_cpt(k, f"alle_{key}", 1) for key in fields.PER_CPT}
    of_cpt = option_ranges.listed(sheet, f"zakkingssondering_{k}", sheet.at(1), own)
    sheet.row += len(own)
    options = sheet.take(len(option_ranges.KEYS), 1, 2)
    of_pile = common.overlaid("opties", f"paalopties_{k}")
    sheet.array(options, f"=OPTIES_TABEL({of_pile},{of_cpt})", common.NAME)
    sheet.define(f"zakkingsopties_{k}", options)
