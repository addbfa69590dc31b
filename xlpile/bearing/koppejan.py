"""The tip: Koppejan's 4D/8D averages (NEN 9997-1, 7.6.2.3), for many tip levels at once.

Going up from a point, q_c;II and q_c;III follow the lowest q_c met so far. Let G(i) be the area
under that path from node i to the top of the trace. The path from a trial depth i passes through
the lowest node k between i and any depth a above it, and is level from k up to a. So

    area from i up to a = G(i) − [G(k) − q_k·(z_k − a)],

and one pass that finds G leaves only running minima for every trial depth of every tip.
"""

from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

import numpy as np

from xlpile._arrays import BoolArray, FloatArray, IndexArray, frozen, running_integral
from xlpile.bearing.design import PileDesign, Trajectory, third_limit
from xlpile.ground import Cpt

Stress = TypeVar("Stress", float, FloatArray)

TIP_RESISTANCE_LIMIT = 15.0  # MPa
# The window, in D_eq from the tip.
SHALLOWEST_TRIAL = 0.7
DEEPEST_TRIAL = 4.0
REACH_ABOVE = 8.0
_TRIAL_STEP = 0.02  # m, at most
_TIPS_AT_ONCE = 64  # bounds the memory


def tip_resistance(first: Stress, second: Stress, third: Stress, design: PileDesign) -> FloatArray:
    """Return q_b;max in MPa from q_c;I, q_c;II and q_c;III."""
    factors, corrections = design.factors(), design.corrections
    below = corrections.densification_tip * (first + second) / 2
    above = corrections.densification * third
    q_b = factors.alpha_p * factors.beta * factors.s * (below + above) / 2
    return np.asarray(corrections.excavation_tip * np.minimum(q_b, TIP_RESISTANCE_LIMIT))


def cone_averages(cpt: Cpt, design: PileDesign, tips: FloatArray) -> FloatArray:
    """Return q_c;I, q_c;II and q_c;III as three rows. The CPT must cover each tip's window."""
    diameter = design.pile.equivalent_diameter_m
    return _remembered(cpt, diameter, design.trajectory, third_limit(design), tips.tobytes())


@lru_cache(maxsize=512)
def _remembered(
    cpt: Cpt, diameter: float, trajectory: Trajectory, limit: float, levels: bytes
) -> FloatArray:
    """Keep the averages, which most edits of a workbook leave as they are."""
    tips = np.frombuffer(levels)
    averages = np.empty((3, len(tips)))
    order = np.argsort(tips)
    for start in range(0, len(tips), _TIPS_AT_ONCE):
        batch = order[start : start + _TIPS_AT_ONCE]
        averages[:, batch] = _averages(cpt, diameter, trajectory, limit, -tips[batch])
    return frozen(averages)


def _averages(
    cpt: Cpt, diameter: float, trajectory: Trajectory, limit: float, tip_depths: FloatArray
) -> FloatArray:
    offsets = diameter * np.array([-REACH_ABOVE, 0.0, SHALLOWEST_TRIAL, DEEPEST_TRIAL])
    trace, (top, tip, shallowest, deepest) = _Trace.around(cpt, tip_depths + offsets[:, None])
    z, q = trace.depths, trace.qc

    # One row a tip, one column a trial depth.
    trial = _windows(tip, deepest)
    is_trial = (trial > shallowest[:, None]) & trace.is_row[trial]
    is_trial |= (trial == shallowest[:, None]) | (trial == deepest[:, None])
    z_tip = z[tip, None]
    reach = np.where(is_trial, z[trial] - z_tip, 1.0)
    lowest_below = _running_lowest(q, trial)
    start, area_at_tip = q[lowest_below], trace.area_above(lowest_below, z_tip)
    area = running_integral(z, q)
    first = (area[trial] - area[tip, None]) / reach
    second = (trace.path_area[trial] - area_at_tip) / reach

    if (start > limit).any():
        area_at_tip = np.where(start > limit, trace.area_from(tip, limit)[:, None], area_at_tip)
        start = np.minimum(start, limit)
    above = _windows(top, tip)
    lowest_above = above[np.arange(len(tip)), q[above].argmin(axis=1), None]
    mean_above = (area_at_tip - trace.area_above(lowest_above, z[top, None])) / -offsets[0]
    third = np.where(start <= q[lowest_above], start, mean_above)

    score = (first + second) / 2 + (third if trajectory == Trajectory.MINIMUM else 0.0)
    # Rounded, so that of equal scores the shallowest counts, whatever the noise in the sums.
    chosen = np.where(is_trial, score.round(9), np.inf).argmin(axis=1)
    return np.array([mean[np.arange(len(tip)), chosen] for mean in (first, second, third)])


def _windows(first: IndexArray, last: IndexArray) -> IndexArray:
    """Return the nodes from each first to each last; a shorter row repeats its last."""
    return np.minimum(first[:, None] + np.arange((last - first).max() + 1), last[:, None])


def _running_lowest(qc: FloatArray, nodes: IndexArray) -> IndexArray:
    """Return for each node the one with the lowest q_c so far in its row."""
    values = qc[nodes]
    is_lowest = values == np.minimum.accumulate(values, axis=1)
    return np.maximum.accumulate(np.where(is_lowest, nodes, 0), axis=1)


@dataclass(frozen=True)
class _Trace:
    """Nodes of a CPT by depth (minus the level), with G for each."""

    depths: FloatArray
    qc: FloatArray
    is_row: BoolArray
    path_area: FloatArray

    @classmethod
    def around(cls, cpt: Cpt, marks: FloatArray) -> tuple["_Trace", IndexArray]:
        """Return the part of a CPT that spans the marked depths, and the node of each mark."""
        depths = -cpt.levels
        span = slice(
            max(int(np.searchsorted(depths, marks.min())) - 1, 0),
            int(np.searchsorted(depths, marks.max(), side="right")) + 1,
        )
        rows, qc = _refined(depths[span], np.maximum(cpt.qc[span], 0.0))
        all_depths = np.concatenate([rows, marks.ravel()])
        order = np.argsort(all_depths, kind="stable")
        z, q = all_depths[order], np.concatenate([qc, np.interp(marks.ravel(), rows, qc)])[order]
        nodes = np.argsort(order, kind="stable")[len(rows) :].reshape(marks.shape)
        return cls(z, q, order < len(rows), _path_areas(z, q)), nodes

    def area_above(self, lowest: IndexArray, depth: FloatArray) -> FloatArray:
        """Return the area above a depth, under a path that is level from there to its lowest."""
        return self.path_area[lowest] - self.qc[lowest] * (self.depths[lowest] - depth)

    def area_from(self, nodes: IndexArray, value: float) -> FloatArray:
        """Return G for paths that start at these nodes with a value below their q_c."""
        below_value = np.where(self.qc < value, np.arange(len(self.qc)), -1)
        lower = np.maximum.accumulate(below_value)[nodes]
        first_leg = _first_leg(self.depths, self.qc, nodes, np.full(len(nodes), value), lower)
        return first_leg + np.where(lower < 0, 0.0, self.path_area[lower])


def _refined(depths: FloatArray, qc: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Add nodes on the straight lines between rows that are over 2 cm apart."""
    parts = np.maximum(np.ceil(np.diff(depths) / _TRIAL_STEP - 1e-6), 1)
    if (parts == 1).all():
        return depths, qc
    row_nodes = np.concatenate([[0.0], np.cumsum(parts)])
    nodes = np.arange(row_nodes[-1] + 1)
    return np.interp(nodes, row_nodes, depths), np.interp(nodes, row_nodes, qc)


def _path_areas(depths: FloatArray, qc: FloatArray) -> FloatArray:
    """Return G: the path from a node goes to the next lower node above it, and on as from there."""
    values = qc.tolist()
    lower: list[int] = []
    for node, value in enumerate(values):
        candidate = node - 1
        while candidate >= 0 and values[candidate] >= value:
            candidate = lower[candidate]
        lower.append(candidate)
    legs = _first_leg(depths, qc, np.arange(len(qc)), qc, np.array(lower))
    areas: list[float] = [*legs.tolist(), 0.0]  # the last stands for "no lower node": -1
    for node, above in enumerate(lower):
        areas[node] += areas[above]
    return np.array(areas[:-1])


def _first_leg(
    depths: FloatArray, qc: FloatArray, nodes: IndexArray, value: FloatArray, lower: IndexArray
) -> FloatArray:
    """Return the area under a path up to the node ``lower``: level, then down along the trace."""
    upper = np.maximum(lower, 0)
    following = np.minimum(upper + 1, len(qc) - 1)
    dip = np.where(lower < 0, 0.0, value - qc[upper])
    share = dip / np.maximum(qc[following] - qc[upper], np.maximum(dip, 1e-300))
    triangle = dip * share * (depths[following] - depths[upper]) / 2
    area: FloatArray = value * (depths[nodes] - depths[upper]) - triangle
    return area
