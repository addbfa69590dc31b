"""One CPT with its options and layers: the calculation behind every capacity function."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xlpile._arrays import BoolArray, FloatArray
from xlpile.bearing import Capacity, bearing_capacity, negative_skin_friction
from xlpile.bearing.design import PileDesign, traits
from xlpile.errors import InputError, require_between
from xlpile.functions.bearing import _remarks
from xlpile.functions.bearing.options import BearingOptions
from xlpile.ground import Cpt, Soil, SoilProfile, propose_friction_boundary
from xlpile.piles import Pile

GRAVEL = _remarks.Remark(
    "grind langs de schacht",
    "Gravel lies along the shaft of a driven pile, which lowers its friction (by about 15% in "
    "D-Foundations); that is not included, so consider a lower alpha_s.",
)


@dataclass(frozen=True)
class Case:
    """The ground at one CPT, with the adviser's choices."""

    cpt: Cpt
    options: BearingOptions
    profile: SoilProfile | None

    def capacity(self, pile: Pile, tips: Sequence[float], tops: Sequence[float | None]) -> Capacity:
        """Return the resistance at each tip; a friction boundary of None is proposed."""
        boundaries = [
            propose_friction_boundary(self.cpt, tip) if top is None else top
            for tip, top in zip(tips, tops, strict=True)
        ]
        subsoil = self.options.subsoil(self.profile)
        return bearing_capacity(self.cpt, self.options.design(pile), tips, boundaries, subsoil)

    def remarks(self, pile: Pile, *, with_downdrag: bool) -> list[str]:
        """Report what is doubtful or does not apply, and return it as a sheet prints it."""
        found = [
            *_remarks.on_resistance(self.options, pile),
            *_remarks.on_cpt(self.options, self.cpt),
        ]
        if with_downdrag:
            found += _remarks.on_downdrag(self.options)
        return [remark.report() for remark in found]

    def has_gravel(self, design: PileDesign, capacity: Capacity) -> BoolArray:
        """Tell for each tip whether a driven shaft takes friction from gravel."""
        found = np.zeros(len(capacity.tips), dtype=bool)
        if self.profile is not None and traits(design).driven:
            top = np.inf
            for layer in self.profile.layers:
                if layer.soil is Soil.GRAVEL:
                    upper = np.minimum(capacity.friction_top, top)
                    found |= upper > np.maximum(capacity.tips, layer.bottom)
                top = layer.bottom
        return found

    def lacks_for_downdrag(self) -> str | None:
        """Return what is missing to compute negative skin friction, or None."""
        if self.options.fnk_per_m is not None:
            return None
        if self.profile is None:
            return "lagen of fnk_per_m"
        missing = [key for key in ("maaiveld", "grondwater") if getattr(self.options, key) is None]
        return " en ".join(missing) or None

    def downdrag(self, pile: Pile, capacity: Capacity) -> FloatArray:
        """Return F_nk;d for each tip; NaN where it has no result, or the layers end too high."""
        options = self.options
        computed = np.isfinite(capacity.tip_resistance)
        if options.fnk_per_m is not None:
            require_between("fnk_per_m", options.fnk_per_m, 0, 10_000, "kN/m")
            return np.where(computed, options.fnk_per_m * pile.perimeter_m, np.nan)
        if self.profile is None:
            raise InputError(
                "The negative skin friction is not known; give lagen, or the option fnk_per_m "
                "(0 where there is none)."
            )
        bottoms = np.maximum(capacity.friction_top, capacity.tips)
        forces = np.full(len(bottoms), np.nan)
        for bottom in set(bottoms[computed & (bottoms >= self.profile.bottom)].tolist()):
            forces[computed & (bottoms == bottom)] = negative_skin_friction(
                pile,
                options.subsoil(self.profile),
                bottom,
                pile_type=options.pile_type(pile),
                ground_area=options.grondoppervlak,
            ).force
        return np.asarray(options.downdrag_factor() * forces)
