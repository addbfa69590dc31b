"""How far apart the CPTs of a group may lie (NEN 9997-1, 3.2.3, as PileCore applies it)."""

import statistics
from collections.abc import Sequence

import numpy as np

# The largest spread of R_c;cal, and the longest link in m that it allows.
_LINKS = ((0.3, 25.0), (0.4, 20.0), (0.5, 15.0))
LONGEST_LINK = _LINKS[0][1]
_SLACK = 1e-9


def needed_link(positions: Sequence[tuple[float, float]]) -> float:
    """Return the shortest length of link, in m, by which all CPTs hang together."""
    points = np.array([complex(x, y) for x, y in positions])
    longest, rest = 0.0, points[1:]
    distances = np.abs(rest - points[0])
    while len(rest):  # Prim's spanning tree
        nearest = distances.argmin()
        longest = max(longest, float(distances[nearest]))
        distances = np.delete(np.minimum(distances, np.abs(rest - rest[nearest])), nearest)
        rest = np.delete(rest, nearest)
    return round(longest, 6)


def allowed_link(resistances: Sequence[float]) -> float:
    """Return the longest link, in m, for CPTs with these R_c;cal; 0 if they spread too much."""
    spread = max(resistances) - min(resistances)
    mean = statistics.fmean(resistances)
    return next((link for share, link in _LINKS if spread <= (share + _SLACK) * mean), 0.0)
