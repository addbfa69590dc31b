"""Where a pile may be founded, and what is doubtful there. These rules are xlpile's own."""

import statistics
from collections.abc import Sequence

# A friction boundary this far above the proposal may count soft ground as positive friction.
ABOVE_PROPOSAL = 1.0  # m
# This far above the median, the other CPTs show a soft layer that this one may just miss.
_ABOVE_MEDIAN = 3.0  # m


def lie_above_the_others(friction_tops: Sequence[float | None]) -> list[bool]:
    """Tell for the friction boundary of each CPT, at one tip level, whether it stands out."""
    known = [top for top in friction_tops if top is not None]
    limit = statistics.median(known) + _ABOVE_MEDIAN if known else 0.0
    return [top is not None and top > limit for top in friction_tops]
