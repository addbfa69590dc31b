"""Negative skin friction."""

from dataclasses import replace
from typing import Annotated

from xlpile.bearing import Downdrag, negative_skin_friction
from xlpile.functions import messages
from xlpile.functions.arguments import Lagen, Paal
from xlpile.functions.bearing import _examples, _remarks
from xlpile.functions.bearing.options import BEARING, DEFAULTS, BearingOptions, Opties, soil_name
from xlpile.functions.registry import Example, Table, number
from xlpile.ground import SoilProfile
from xlpile.piles import Pile

_Maaiveld = Annotated[float, number("The ground level.", "m NAP")]
_Grondwater = Annotated[float, number("The groundwater level.", "m NAP")]
_Onderkant = Annotated[
    float | None, number("Where the friction ends; by default where the layers do.", "m NAP")
]
_EXAMPLE = (_examples.LAYERS, -0.9, -2, 320)
_HEADER = (
    *("laag", "o.k. laag (m NAP)", "γ (kN/m³)", "φ′ (°)", "K0·tan δ", "mj (1/m)"),
    *("σ′v (kPa)", "σ′v;sur (kPa)", "σ′v;m (kPa)", "Fnk;rep (kN)"),
)


@BEARING.function(
    returns="F_nk;d, kN", example=Example(_EXAMPLE, 549.07, _examples.GEOMET, tolerance=0.01)
)
def negatieve_kleef(
    lagen: Lagen,
    maaiveld: _Maaiveld,
    grondwater: _Grondwater,
    paal: Paal,
    onderkant: _Onderkant = None,
    opties: Opties = DEFAULTS,
) -> float:
    """The design negative skin friction F_nk;d on a pile, alone or (grondoppervlak) in a group."""
    downdrag = _downdrag(lagen, maaiveld, grondwater, paal, onderkant, opties)
    return opties.downdrag_factor() * downdrag.force


@BEARING.function(
    returns="a row a layer: soil, bottom, γ, φ′, K0·tan δ, m_j, σ′_v, σ′_v;sur, σ′_v;m, F_nk;rep",
    example=Example(_EXAMPLE, 124.77, _examples.GEOMET, tolerance=0.01, at=(5, 10)),
)
def kleef_tabel(
    lagen: Lagen,
    maaiveld: _Maaiveld,
    grondwater: _Grondwater,
    paal: Paal,
    onderkant: _Onderkant = None,
    opties: Opties = DEFAULTS,
) -> Table:
    """Negative skin friction layer by layer, with the running total of F_nk;rep.

    A layer that the groundwater crosses takes two rows.
    """
    return Table(
        _HEADER,
        [
            (
                *(soil_name(row.layer), row.bottom, row.unit_weight, row.layer.friction_angle),
                *(row.friction_factor, row.decay, row.stress, row.loaded_stress),
                *(row.relieved_stress, row.force),
            )
            for row in _downdrag(lagen, maaiveld, grondwater, paal, onderkant, opties).rows
        ],
    )


def _downdrag(
    profile: SoilProfile,
    ground: float,
    water: float,
    pile: Pile,
    bottom: float | None,
    options: BearingOptions,
) -> Downdrag:
    _remarks.report_unused(options, ("fnk_per_m",), "this function computes it from the layers")
    if options.maaiveld not in (None, ground) or options.grondwater not in (None, water):
        messages.notice("The arguments maaiveld and grondwater count, not the options so named.")
    options = replace(options, maaiveld=ground, grondwater=water, fnk_per_m=None)
    for remark in _remarks.on_downdrag(options):
        remark.report()
    return negative_skin_friction(
        pile,
        options.subsoil(profile),
        profile.bottom if bottom is None else bottom,
        pile_type=options.pile_type(pile),
        ground_area=options.grondoppervlak,
    )
