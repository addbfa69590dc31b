"""Negative skin friction (NEN 9997-1, 7.3.2.2)."""

import math
from dataclasses import dataclass

from xlpile.bearing.pile_types import TRAITS, PileType
from xlpile.bearing.subsoil import Subsoil, final_column
from xlpile.errors import OutOfRangeError, require_between
from xlpile.ground import Layer
from xlpile.ground.cpt import LARGEST_STEP, require_level
from xlpile.piles import Pile

_LEAST_FRICTION_FACTOR = 0.25
_PARTIAL_FACTOR_ALONE = 1.0
_PARTIAL_FACTOR_IN_GROUP = 1.2


@dataclass(frozen=True)
class DowndragRow:
    """The state at the bottom of a layer, or of its part above or below the groundwater."""

    layer: Layer
    bottom: float
    unit_weight: float
    friction_factor: float
    """K0·tan δ."""
    decay: float | None
    """m_j, in 1/m; a single pile has none."""
    stress: float
    """σ′_v from the soil's own weight, kPa."""
    loaded_stress: float
    """σ′_v;sur: with the surcharge."""
    relieved_stress: float
    """σ′_v;m: less what the piles of a group take over."""
    force: float
    """F_nk;rep down to here, kN."""


@dataclass(frozen=True)
class Downdrag:
    """The negative skin friction on one pile, layer by layer."""

    rows: tuple[DowndragRow, ...]

    @property
    def force(self) -> float:
        """F_nk;rep, kN."""
        return self.rows[-1].force if self.rows else 0.0


def negative_skin_friction(
    pile: Pile,
    subsoil: Subsoil,
    bottom: float,
    *,
    pile_type: PileType = PileType.PREFAB,
    ground_area: float = 0.0,
    perimeter: float | None = None,
) -> Downdrag:
    """Return the friction from the surface down to a level.

    ``ground_area`` is the area in m² that a pile in a group has to itself; 0 is a single pile.
    ``perimeter`` is the mean over that stretch, in m, for a pile that is not straight.
    """
    column = final_column(subsoil, "Negative skin friction")
    _require_reach(subsoil, column.profile.bottom, bottom)
    if ground_area:
        require_between("grondoppervlak", ground_area, 2 * pile.shaft_area_m2, 1e4, "m²")
    perimeter = pile.perimeter_m if perimeter is None else perimeter
    rows = []
    stress, relieved, force = 0.0, column.surcharge, 0.0
    for part in column.slices:
        if part.top <= bottom:
            break
        level = max(part.bottom, bottom)
        height, weight = part.top - level, part.effective_unit_weight
        factor = _friction_factor(part.layer, pile_type, subsoil.ocr)
        stress += weight * height
        loaded = stress + column.surcharge
        if ground_area:
            decay = perimeter * factor / ground_area
            kept = math.exp(-decay * height)
            relieved = weight / decay * (1 - kept) + relieved * kept
            force = ground_area * (loaded - relieved)
        else:
            decay = None
            force += perimeter * factor * height * (relieved + loaded) / 2
            relieved = loaded
        rows.append(
            DowndragRow(
                part.layer, level, part.unit_weight, factor, decay, stress, loaded, relieved, force
            )
        )
    return Downdrag(tuple(rows))


def partial_factor(ground_area: float) -> float:
    """Return γ_f;nk."""
    return _PARTIAL_FACTOR_IN_GROUP if ground_area else _PARTIAL_FACTOR_ALONE


def _friction_factor(layer: Layer, pile_type: PileType, ocr: float) -> float:
    phi = math.radians(layer.friction_angle)
    delta = phi if TRAITS[pile_type].cast_in_place else 0.75 * phi
    k0 = (1 - math.sin(phi)) * math.sqrt(ocr)
    return max(k0 * math.tan(delta), _LEAST_FRICTION_FACTOR)


def _require_reach(subsoil: Subsoil, profile_bottom: float, bottom: float) -> None:
    require_level("The bottom of the negative skin friction", bottom)
    if bottom < profile_bottom - 1e-9:
        raise OutOfRangeError(
            f"The layers end at NAP {profile_bottom:+.2f} m and the negative skin friction at "
            f"{bottom:+.2f} m; extend the layers."
        )
    if subsoil.ground_level is not None and bottom > subsoil.ground_level + LARGEST_STEP:
        raise OutOfRangeError(
            f"The negative skin friction ends at NAP {bottom:+.2f} m, above the ground; "
            "give that level with its minus sign."
        )
