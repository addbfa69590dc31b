"""What a remark can be about, with what the adviser should then look at.

A remark on a sheet starts with the keyword of its subject, and may go on with figures. So one
table can take the remarks of another, and know them again.
"""

from collections.abc import Iterable, Iterator
from enum import Enum, auto
from functools import lru_cache

SEPARATOR = "; "


class Scope(Enum):
    """For what a remark holds."""

    LEVEL = auto()
    CPT = auto()
    PILE = auto()
    SITE = auto()


class Subject(Enum):
    """The subjects, the weightiest first."""

    ERROR = (
        "fout in de berekening",
        Scope.CPT,
        "Een cel toont een foutwaarde; =XLPILE_MELDINGEN() geeft de oorzaak.",
    )
    BOUNDARY_BELOW_TIP = (
        "kleefgrens onder de punt",
        Scope.LEVEL,
        "De paal heeft daar geen positieve wrijving. Beoordeel de kleefgrens op Grafieken.",
    )
    BOUNDARY_ABOVE_PROPOSAL = (
        "kleefgrens boven voorstel",
        Scope.LEVEL,
        "De eigen kleefgrens ligt meer dan 1 m boven het voorstel: samendrukbare grond kan als "
        "positieve wrijving meetellen.",
    )
    BOUNDARY_ABOVE_OTHERS = (
        "kleefgrens opvallend hoog",
        Scope.LEVEL,
        "Zij ligt meer dan 3 m boven de mediaan van de sonderingen. Ga na of deze sondering een "
        "slappe laag net mist die de andere wel tonen.",
    )
    GROUND_TOO_LOW = (
        "maaiveld te laag",
        Scope.CPT,
        "De sondering begint boven het opgegeven maaiveld. Houd bij afgegraven terrein het oude "
        "maaiveld aan, en geef het ontgravingsniveau.",
    )
    WATER_ABOVE_GROUND = (
        "water boven maaiveld",
        Scope.CPT,
        "Alle grond telt als onder water, wat de negatieve kleef verlaagt. Controleer de "
        "grondwaterstand en het minteken.",
    )
    INCOMPLETE = (
        "onvolledig",
        Scope.CPT,
        "Niet elk niveau is berekend; Draagvermogen geeft per niveau de reden. Meestal eindigt de "
        "sondering binnen 4 Deq onder de punt.",
    )
    NOT_ROUND = (
        "paal is niet rond",
        Scope.PILE,
        "Een rond type is als vierkante paal berekend; zet Ø voor de maat.",
    )
    OCR_UNUSED = (
        "ocr verlaagt qc niet",
        Scope.PILE,
        "Dat doet zij alleen bij geheide palen; hier verhoogt zij alleen de negatieve kleef.",
    )
    ORDER_UNUSED = (
        "heien zonder effect",
        Scope.PILE,
        "De volgorde telt alleen voor geheide palen in een ontgraving.",
    )
    COUNT_UNUSED = ("n en stijf zonder effect", Scope.PILE, "ξ3 en ξ4 zijn beide opgegeven.")
    ONE_XI = (
        "één ξ uit de tabel",
        Scope.PILE,
        "Van ξ3 en ξ4 is er één opgegeven; de hoogste van de twee telt.",
    )
    DOWNDRAG_GIVEN = (
        "Fnk;d is opgegeven",
        Scope.PILE,
        "Grondoppervlak, bovenbelasting en γf;nk veranderen die waarde niet.",
    )
    TOO_FEW_CPTS = (
        "n te groot",
        Scope.SITE,
        "n is groter dan het aantal sonderingen; ξ is dan te gunstig.",
    )
    VARIED = (
        "variatie te groot",
        Scope.PILE,
        "ξ geldt voor n > 1, maar de variatie is op een dragend niveau groter dan 12%.",
    )
    NO_PIT = (
        "niet ontgraven",
        Scope.SITE,
        "De ontgraving ligt boven elk maaiveld; controleer het minteken.",
    )

    def __init__(self, keyword: str, scope: Scope, look_at: str) -> None:
        self.keyword = keyword
        self.scope = scope
        self.look_at = look_at

    def remark(self, detail: str = "") -> str:
        """Return a remark on this subject."""
        return f"{self.keyword} {detail}".rstrip()


def remarks_in(cells: Iterable[object]) -> Iterator[tuple[Subject, str]]:
    """Yield each remark that these cells hold on a known subject."""
    for cell in cells:
        if isinstance(cell, str):
            yield from _remarks_in(cell)


@lru_cache(maxsize=1024)
def _remarks_in(text: str) -> tuple[tuple[Subject, str], ...]:
    return tuple(
        (subject, remark)
        for remark in text.split(SEPARATOR)
        for subject in Subject
        if remark.startswith(subject.keyword)
    )


def in_order(remarks: Iterable[tuple[Subject, str]]) -> list[str]:
    """Return the remarks, each once, the weightiest first."""
    ranks = list(Subject)
    return [text for _, text in sorted(dict.fromkeys(remarks), key=lambda r: ranks.index(r[0]))]
