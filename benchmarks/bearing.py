"""Tip and shaft for 17 CPTs, 4 piles and 41 levels, beside groundhog's KoppejanCalculation."""

import warnings

import numpy as np
import pandas as pd
from groundhog.deepfoundations.axialcapacity.koppejan import KoppejanCalculation

from benchmarks._timing import Figure, best_time
from tests.support import reference_data
from xlpile.bearing import PileDesign, bearing_capacity
from xlpile.ground import Cpt, read_site
from xlpile.piles import Pile

DESIGNS = [PileDesign(Pile.square(size)) for size in (320, 350, 380, 400)]
TIPS = np.linspace(-18, -28, 41)
FRICTION_TOP = -17.5


def ours(cpts: list[Cpt]) -> None:
    """Compute every row, on fresh copies so that nothing is remembered from an earlier run."""
    for cpt in cpts:
        fresh = Cpt(cpt.levels, cpt.qc)
        for design in DESIGNS:
            bearing_capacity(fresh, design, TIPS, FRICTION_TOP)


def groundhog(cpt: Cpt, design: PileDesign, tip: float) -> None:
    """Compute one row."""
    depths = cpt.top - cpt.levels
    layer = {"Depth from [m]": 0.0, "Depth to [m]": depths[-1], "Total unit weight [kN/m3]": 18.0}
    calculation = KoppejanCalculation(
        depths, cpt.qc, design.pile.equivalent_diameter_m, cpt.top - tip
    )
    calculation.set_layer_properties(pd.DataFrame([layer]))
    calculation.calculate_side_friction(alpha_s=0.01)
    calculation.calculate_base_resistance(alpha_p=0.7)


def measure() -> list[Figure]:
    """Return the time a row of both, and their ratio."""
    cpts = list(read_site([reference_data() / "cpt" / "amsterdam"]).cpts)
    our_row = best_time(lambda: ours(cpts)) / (len(cpts) * len(DESIGNS) * len(TIPS))
    sample = [(cpts[2 * n], DESIGNS[n % 4], TIPS[5 * n]) for n in range(8)]
    with warnings.catch_warnings(action="ignore"):
        their_row = best_time(lambda: [groundhog(*row) for row in sample], 3) / len(sample)
    return [
        Figure("Bearing capacity, a row", 1e6 * our_row, "µs"),
        Figure("groundhog, a row (a sample of 8)", 1e3 * their_row, "ms"),
        Figure("groundhog over xlpile", their_row / our_row, "×", "at least 10,000"),
    ]
