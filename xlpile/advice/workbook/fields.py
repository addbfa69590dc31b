"""The options of the worksheet functions, as inputs of the workbook."""

from dataclasses import dataclass
from enum import Enum

from xlpile.bearing import PileType, ShaftRule, Shortening, Trajectory
from xlpile.bearing.pile_types import TRAITS
from xlpile.functions.bearing.options import BearingOptions, read_pile_type
from xlpile.ground import BoundaryRule
from xlpile.ground.cpt import HIGHEST_LEVEL, LOWEST_LEVEL
from xlpile.sheets.kit import Between, OneOf
from xlpile.sheets.kit.sheet import Constant

LEVEL = Between(round(LOWEST_LEVEL), round(HIGHEST_LEVEL))
YES_OR_NO = OneOf(("ja", "nee"))
PILE_TYPES = OneOf(read_pile_type.words)
BETA = Between(0.1, 1)
BASE_HEIGHT = Between(0, 10)
TAPER = Between(0, 100)
# A formula keeps the rule that it was released with; a new workbook takes the safe side.
_DEFAULTS = BearingOptions(kleefregel=BoundaryRule.CAUTIOUS)
_ORDERS = ("na_ontgraven", "voor_ontgraven")
_XI = Between(0.8, 3)
_GAMMA = Between(1, 3)


@dataclass(frozen=True)
class Field:
    """The input for one option."""

    key: str
    label: str
    check: Between | OneOf
    unit: str = ""

    @property
    def name(self) -> str:
        """The defined name: the key, unless that is one letter or reads as a cell."""
        return f"optie_{self.key}" if len(self.key) == 1 or self.key[-1].isdigit() else self.key

    @property
    def default(self) -> Constant:
        """What the cell holds if the adviser says nothing."""
        return self.cell_value(_DEFAULTS)

    def cell_value(self, options: BearingOptions) -> Constant:
        """Return this option as the cell and its drop-down write it."""
        value = getattr(options, self.key)
        if self.key == "paaltype":
            return TRAITS[value or PileType.PREFAB].name
        if isinstance(value, bool):
            return _ORDERS[value] if self.key == "heien" else "ja" if value else "nee"
        result: Constant = value.value if isinstance(value, Enum) else value
        return result


LEFT = {
    "Paal en methode": (
        Field("paaltype", "Paaltype", PILE_TYPES),
        Field("norm", "Editie van NEN 9997-1", OneOf((2025, 2017))),
        Field("traject", "Traject onder de punt", OneOf(tuple(Trajectory))),
        Field("schacht", "Schachtwrijving", OneOf(tuple(ShaftRule))),
        Field("alpha_p", "α_{p}", Between(0, 1.5), "leeg: naar paaltype"),
        Field("alpha_s", "α_{s}", Between(0, 0.05), "leeg: naar paaltype"),
        Field("beta", "β", BETA, "leeg: 1"),
        Field("s", "s", Between(0.1, 1), "leeg: naar doorsnede"),
        Field("voethoogte", "Hoogte van een verzwaarde voet", BASE_HEIGHT, "m"),
        Field("tapsheid", "Tapsheid van hout", TAPER, "mm per m"),
        Field("kopniveau", "Paalkop", LEVEL, "m NAP; leeg: maaiveld"),
    ),
    "Veiligheid": (
        Field("n", "Aantal sonderingen n, voor ξ", Between(1, 1000, whole=True)),
        Field("stijf", "Stijf bouwwerk", YES_OR_NO),
        Field("afstandseis", "Afstandseis voor de groep", YES_OR_NO),
        Field("ksi3", "ξ_{3}", _XI, "leeg: naar n"),
        Field("ksi4", "ξ_{4}", _XI, "leeg: naar n"),
        Field("gamma_b", "γ_{b}", _GAMMA),
        Field("gamma_s", "γ_{s}", _GAMMA),
        Field("gamma_var", "γ_{m;var;qc}", _GAMMA),
        Field("gamma_fnk", "γ_{f;nk}", _GAMMA, "leeg: 1,0; groep 1,2"),
    ),
    "Correctiefactoren": (
        Field("f_ontgraving_punt", "Ontgraving, op q_{b;max}", Between(0, 1)),
        Field("f_ontgraving_schacht", "Ontgraving, op q_{c;z;a}", Between(0, 1)),
        Field("f_verdichting", "Verdichting, op q_{c;III} en q_{c;z;a}", Between(0.1, 2)),
        Field("f_verdichting_punt", "Verdichting, binnen 4 D_{eq} onder de punt", Between(0.1, 2)),
    ),
}
RIGHT = {
    "Kleefgrens en advies": (
        Field("kleefregel", "Voorstel voor de kleefgrens", OneOf(tuple(BoundaryRule))),
        Field(
            "bovenkant_wrijving", "Bovenkant positieve wrijving", LEVEL, "m NAP; leeg: kleefgrens"
        ),
        Field("boven_slappe_laag", "Advies boven een slappe laag toestaan", YES_OR_NO),
    ),
    "Grond en negatieve kleef": (
        Field("grondwater", "Grondwaterstand", LEVEL, "m NAP"),
        Field("bovenbelasting", "Bovenbelasting", Between(0, 1000), "kPa"),
        Field(
            "grondoppervlak", "Grondoppervlak A per paal", Between(0, 10_000), "m²; 0: alleenstaand"
        ),
        Field(
            "fnk_per_m", "Eigen F_{nk;d} per m omtrek", Between(0, 10_000), "kN/m; leeg: berekend"
        ),
        Field("ontgraving", "Ontgravingsniveau", LEVEL, "m NAP; leeg: geen"),
        Field("heien", "Heien", OneOf(_ORDERS)),
        Field("ocr", "Overconsolidatiegraad OCR", Between(1, 30)),
    ),
    "Zakking": (
        Field("verkorting", "Elastische verkorting", OneOf(tuple(Shortening))),
        Field("e_paal", "E van de paal", Between(1000, 1e6), "N/mm²; leeg: naar paaltype"),
        Field("rs_extra", "Extra kortdurende R_{s;cal}", Between(0, 1e6), "kN"),
        Field("sigma_4d", "σ′_{v;4D}", Between(0, 10_000), "kPa"),
        Field("a_4d", "A_{4D}", Between(0, 1e6), "m²"),
        Field("e_ea", "E_{ea;gem}", Between(1, 1e7), "kPa"),
        Field("m", "Vormfactor m", Between(0.1, 1.5)),
    ),
}
FIELDS = {field.key: field for side in (LEFT, RIGHT) for group in side.values() for field in group}

# The options that a pile or a CPT has an input of its own for, named as key_k or key_i.
PER_PILE = ("paaltype", "beta", "voethoogte", "tapsheid")
PER_CPT = ("maaiveld", "bovenkant_wrijving")
# The adviser's overrides on the sheet Zakking.
SETTLEMENT_FIELDS = ("sondering", "niveau", "belasting", "kopniveau")
