"""Input that gives numbers, but perhaps not the ones that were meant: said on the overview."""

from xlpile.advice.job import Job
from xlpile.advice.workbook import common
from xlpile.bearing.pile_types import TRAITS
from xlpile.ground.cpt import GROUND_SLACK
from xlpile.sheets.kit.formulas import first_text, in_words

_ABOVE_MEDIAN = 3  # m: the other CPTs show a soft layer that this one may just miss
_ABOVE_PROPOSAL = 1  # m


def of_cpt(job: Job, i: int) -> str:
    """Return the formula for the remark behind a CPT's advice."""
    boundary = f"kleefgrens_{i}"
    on_boundary = first_text(
        {
            f"{boundary}<=MIN(puntniveaus)": "kleefgrens onder de punt; ",
            f"N({boundary})>voorstel_kleefgrens_{i}+{_ABOVE_PROPOSAL}": (
                "kleefgrens boven voorstel; "
            ),
            f"{boundary}>MEDIAN(kleefgrenzen)+{_ABOVE_MEDIAN}": "kleefgrens opvallend hoog; ",
        }
    ).removeprefix("=")
    incomplete = ",".join(
        f'AND(paal_{k}<>"",COUNT(netto_{i}_{k})<COUNT(puntniveaus))' for k in job.pile_numbers
    )
    sunk = f"AND(ISNUMBER(maaiveld_{i}),maaiveld_{i}<begin_{i}-{GROUND_SLACK})"
    remarks = (
        f'{on_boundary}&IF({sunk},"maaiveld te laag; ","")&IF(OR({incomplete}),"onvolledig; ","")'
    )
    # Each remark ends in a separator, and the last must not.
    return f'=IF(regels_{i}=0,"",SUBSTITUTE(SUBSTITUTE({remarks}&"|","; |",""),"|",""))'


def of_job(job: Job) -> str:
    """Return the formula for the warnings under the overview."""
    rows, deepest = job.level_rows, in_words("MIN(puntniveaus)")
    round_types = "|".join(kind for kind, traits in TRAITS.items() if traits.is_round)
    square = ",".join(
        f'AND(paal_{k}<>"",LEFT(paalnaam_{k},1)<>"Ø",'
        f'ISNUMBER(FIND({common.factor(k, "code")},"{round_types}")))'
        for k in job.pile_numbers
    )
    varied = ",".join(f"spreiding_{k}" for k in job.pile_numbers)
    warnings = {
        f"(punt_van-punt_tot)/punt_stap>{rows}-0.000001": (
            f'Er is plaats voor {rows} puntniveaus; berekend is tot "&{deepest}&" m NAP.'
        ),
        "punt_tot>punt_van": "Het diepste puntniveau ligt boven het hoogste.",
        f"OR({square})": "Een rond type is als vierkante paal berekend; zet Ø voor de maat.",
        'N(optie_n)>COUNTIF(meetregels,">0")': "n is groter dan het aantal sonderingen.",
        f"AND(N(optie_n)>1,SUM({varied})>0)": (
            "ξ geldt voor n > 1, maar de variatie is op een dragend niveau groter dan 12%."
        ),
        "AND(ISNUMBER(ontgraving),COUNT(putten)=0)": "De ontgraving ligt boven elk maaiveld.",
    }
    return "=TRIM(" + "&".join(f'IF({c},"{text} ","")' for c, text in warnings.items()) + ")"
