"""The doubts about a tip level that the ground gives, whatever the pile."""

from collections.abc import Iterator
from functools import lru_cache

from xlpile._text import dutch_level
from xlpile.bearing import founding
from xlpile.functions.bearing._remarks import Remark
from xlpile.functions.bearing.subjects import Subject
from xlpile.ground.boundary import BoundaryProposal

SHORT_PILE = Remark(
    Subject.SHORT_PILE.remark(),
    "The pile is shorter than 5 m: a shallow foundation may do, and a CPT does not tell fill from "
    "natural sand.",
)
START_TOO_HIGH = Remark(
    Subject.START_TOO_HIGH.remark(),
    "bovenkant_wrijving lies above the proposed kleefgrens; positive friction begins at that.",
)
BELOW_TIP = Remark(
    Subject.BOUNDARY_BELOW_TIP.remark(),
    "The kleefgrens lies at or below the tip, so the pile has no positive friction.",
)


@lru_cache(maxsize=256)
def on_proposal(proposal: BoundaryProposal) -> tuple[Remark, ...]:
    """Return the doubts about a proposed friction boundary, which many levels share."""
    return tuple(_on_proposal(proposal))


def _on_proposal(proposal: BoundaryProposal) -> Iterator[Remark]:
    level, other, lens = proposal.level, proposal.alternative, proposal.lens
    if other is not None:
        remedy = "kleefregel=voorzichtig takes it" if other < level else "the deeper one is taken"
        yield Remark(
            Subject.UNCERTAIN.remark(f"({dutch_level(level)} of {dutch_level(other)})"),
            f"The kleefgrens is uncertain: it lies at NAP {max(level, other):+.2f} m, and with a "
            f"tenth less q_c at {min(level, other):+.2f} m; {remedy}.",
        )
    if lens is not None:
        yield Remark(
            Subject.LENS.remark(f"op {dutch_level(lens.top)}"),
            f"One thin layer, from NAP {lens.top:+.2f} to {lens.bottom:+.2f} m, pulls the "
            "kleefgrens down by over 3 m; give your own if that layer will not settle.",
        )


def on_ground_below(below: founding.GroundBelow) -> Iterator[Remark]:
    """Yield the doubt about layers under the tip that could settle."""
    if below.soft is not None:
        yield Remark(
            Subject.SOFT.remark(f"op {dutch_level(below.soft)}"),
            f"The tip lies on soft ground (slappe laag, from NAP {below.soft:+.2f} m) and settles "
            "with it; found below that, or judge the settlement.",
        )
    elif below.compressible is not None:
        yield Remark(
            Subject.COMPRESSIBLE.remark(f"op {dutch_level(below.compressible)}"),
            f"Compressible ground lies within 5 m below the tip, from NAP {below.compressible:+.2f}"
            " m; judge the settlement of the layers below the tip.",
        )


def above_proposal(proposal: float) -> Remark:
    """Return the doubt about an own friction boundary that is less safe than the proposal."""
    return Remark(
        Subject.BOUNDARY_ABOVE_PROPOSAL.remark(f"({dutch_level(proposal)})"),
        f"The kleefgrens lies over 1 m above the proposal, NAP {proposal:+.2f} m, so soft ground "
        "may count as positive friction.",
    )


def cpt_ends(level: float) -> Remark:
    """Return the doubt about a tip under which too little is known."""
    return Remark(
        Subject.CPT_ENDS.remark(f"op {dutch_level(level)}"),
        f"The CPT ends at NAP {level:+.2f} m, less than 5 m below the tip; soft ground "
        "could follow.",
    )
