"""A made-up site in the style of the western Netherlands, for the template and the demo."""

import random

import numpy as np

from xlpile.advice.job import CptInput, Job, PileInput
from xlpile.bearing.tip_range import TipRange
from xlpile.ground import Cpt
from xlpile.piles import Pile

PROJECT = "Synthetische voorbeeldlocatie: geen echte metingen"
WATER_LEVEL = -2.0
PILES = ((Pile.square(290), 600), (Pile.square(350), 1050))
_STEP = 0.05
_END = -29.0
# The bottom of each layer, its q_c in MPa at top and bottom, and its friction ratio.
_LAYERS = (
    (-2.2, 3.0, 4.5, 0.008),
    (-4.5, 0.6, 0.5, 0.035),
    (-7.0, 0.3, 0.35, 0.080),
    (-13.5, 0.6, 1.1, 0.030),
    (-18.0, 9.0, 17.0, 0.008),
    (-20.0, 17.0, 15.0, 0.008),
    (-21.0, 7.5, 8.5, 0.010),
    (_END - 2, 14.0, 21.0, 0.007),
)


def synthetic_cpt(number: int) -> Cpt:
    """Return one CPT of the site; the same number always gives the same one."""
    dice = random.Random(number)  # unlike numpy's, its sequence is promised never to change

    def around(value: float, spread: float) -> float:
        return value + spread * (2 * dice.random() - 1)

    ground = round(around(-0.9, 0.15), 2)
    levels = np.round(np.arange(ground - _STEP, _END, -_STEP), 2)
    knots, top = [], ground
    for bottom, upper_qc, lower_qc, ratio in _LAYERS:
        bottom, strength = around(bottom, 0.45), around(1, 0.15)
        knots += [
            (-top + 0.1, strength * upper_qc, ratio),
            (-bottom - 0.05, strength * lower_qc, ratio),
        ]
        top = bottom
    depths, knot_qc, knot_ratio = zip(*knots, strict=True)
    noise = np.convolve([around(0, 0.09) for _ in levels], np.ones(7), mode="same") / 1.5
    qc = np.interp(-levels, depths, knot_qc) * (1 + noise)
    return Cpt(
        levels,
        qc.round(2),
        (qc * np.interp(-levels, depths, knot_ratio)).round(4),
        name=f"SYN-{number}",
        ground_level=ground,
        x=round(around(100_000 + 20 * ((number - 1) // 2), 2), 1),
        y=round(around(450_000 + 18 * ((number - 1) % 2), 2), 1),
        source="gegenereerd",
    )


def template_job() -> Job:
    """Return four synthetic CPTs, and room for two more."""
    cpts = [CptInput(synthetic_cpt(number), "synthetisch, niet gemeten") for number in (1, 2, 3, 4)]
    return Job(
        cpts=[*cpts, CptInput(None), CptInput(None)],
        piles=[PileInput(str(size), load) for size, load in PILES],
        tips=TipRange(-15, -23),
        options={"grondwater": WATER_LEVEL},
        project=PROJECT,
        is_template=True,
    )


def as_gef(cpt: Cpt) -> str:
    """Return a synthetic CPT as a GEF file."""
    assert cpt.ground_level is not None
    header = (
        "GEFID= 1, 1, 0",
        "REPORTCODE= GEF-CPT-Report, 1, 1, 2",
        f"COMMENT= {PROJECT}",
        f"TESTID= {cpt.name}",
        f"XYID= 31000, {cpt.x}, {cpt.y}",
        f"ZID= 31000, {cpt.ground_level}",
        "COLUMN= 3",
        "COLUMNINFO= 1, m, sondeerlengte, 1",
        "COLUMNINFO= 2, MPa, conusweerstand, 2",
        "COLUMNINFO= 3, MPa, plaatselijke wrijving, 3",
        "EOH=",
    )
    rows = zip(cpt.ground_level - cpt.levels, cpt.qc, cpt.fs, strict=True)
    lines = (f"{length:.2f} {qc:.2f} {fs:.4f}\n" for length, qc, fs in rows)
    return "".join((*(f"#{line}\n" for line in header), *lines))
