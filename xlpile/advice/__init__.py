"""The main job: from CPT files to the workbook of a foundation advice, and its results."""

from xlpile.advice.results import Advice, CptResult, Doubt, PileAtCpt, PileResult, PileSettlement
from xlpile.advice.writing import write_advice

__all__ = [
    "Advice",
    "CptResult",
    "Doubt",
    "PileAtCpt",
    "PileResult",
    "PileSettlement",
    "write_advice",
]
