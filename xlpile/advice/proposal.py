"""Proposing the tip levels of a job, by the calculation that its workbook will make."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from xlpile._rows import is_blank
from xlpile.advice.job import CptInput, Job, PileInput
from xlpile.bearing import founding
from xlpile.bearing.load_range import Survey, range_for_loads
from xlpile.bearing.tip_range import TipRange
from xlpile.functions.arguments import read_profile
from xlpile.functions.bearing.case import Case
from xlpile.functions.bearing.option_table import opties_tabel
from xlpile.functions.bearing.options import BearingOptions
from xlpile.functions.cells import optional, read_as, read_force, read_number, read_pile
from xlpile.ground import Cpt, propose_layers


def propose_tips(job: Job) -> TipRange:
    """Return the range that the piles and loads of a job need."""
    cpts = [(item, item.cpt) for item in job.cpts if item.cpt]

    def survey(levels: Sequence[float]) -> list[Survey]:
        return [found for item, cpt in cpts for found in _surveys(job, item, cpt, levels)]

    return range_for_loads(survey, max(c.top for _, c in cpts), min(c.bottom for _, c in cpts))


def options_of(job: Job, pile: PileInput, item: CptInput | None = None) -> BearingOptions:
    """Return the options that hold for a pile, and at a CPT if one is given."""
    own = pile.options | (item.options if item else {})
    return BearingOptions.read(opties_tabel({**job.options}, {**own}))


def _surveys(job: Job, item: CptInput, cpt: Cpt, levels: Sequence[float]) -> Iterator[Survey]:
    own_layers = item.layers or job.site_layers
    profile = read_as("lagen", read_profile, own_layers) if own_layers else propose_layers(cpt)
    given = job.friction_top if is_blank(item.friction_top) else item.friction_top
    top = read_as("kleefgrens", partial(optional, read_number), given)
    case = Case(cpt, options_of(job, job.piles[0], item), profile)
    below = [founding.ground_below(cpt, tip) for tip in levels]
    barred = np.array([b.soft is not None and not case.options.boven_slappe_laag for b in below])
    doubtful = np.array([b.compressible is not None for b in below])
    doubtful |= [case.is_short(tip) for tip in levels]
    nets = []
    for pile in job.piles:
        size, case = read_pile(pile.size), replace(case, options=options_of(job, pile, item))
        capacity = case.capacity(size, levels, [top] * len(levels))
        nets.append(case.net(size, capacity))
    in_sand, covered = capacity.friction_top > capacity.tips, np.isfinite(np.sum(nets, axis=0))
    for pile, net in zip(job.piles, nets, strict=True):
        load = read_as("belasting", partial(optional, read_force), pile.load)
        yield Survey(load, net, barred, doubtful, in_sand, covered)
