"""What a CPT says of the ground."""

from typing import Annotated

from xlpile.bearing import Obstacle
from xlpile.functions import messages
from xlpile.functions.arguments import Sondering
from xlpile.functions.bearing import _doubts, _examples, _remarks
from xlpile.functions.bearing.options import BEARING, DEFAULTS, Opties, soil_name
from xlpile.functions.registry import Example, Table, number
from xlpile.ground import propose_layers
from xlpile.ground.boundary import boundary_proposal
from xlpile.ground.cpt import require_level


@BEARING.function(
    returns="a table: bottom (m NAP), soil, γ, γ saturated (kN/m³), φ′ (degrees)",
    example=Example((_examples.CPT,), "zand", "a q_c of 10 MPa is sand", at=(3, 2)),
)
def grondlagen(sondering: Sondering, opties: Opties = DEFAULTS) -> Table:
    """Soil layers proposed from a CPT, with customary weights and φ′, for use as lagen.

    With the option maaiveld, a pre-drilled top becomes a layer of "zand (aangenomen)".
    """
    cpt = sondering.cpt(opties.maaiveld)
    if not cpt.has_friction:
        messages.notice("The CPT has no f_s: the soil is read from q_c alone, and peat as clay.")
    soil = "grondsoort (voorstel)" if cpt.has_friction else "grondsoort (voorstel uit alleen qc)"
    return Table(
        ("onderkant (m NAP)", soil, "γ (kN/m³)", "γ nat (kN/m³)", "φ′ (°)"),
        [
            (x.bottom, soil_name(x), x.unit_weight, x.saturated_unit_weight, x.friction_angle)
            for x in propose_layers(cpt).layers
        ],
    )


@BEARING.function(
    returns="a level, m NAP",
    example=Example((_examples.CPT, -12.4), -10, "the top of the sand", tolerance=0.05),
)
def kleefgrens(
    sondering: Sondering,
    puntniveau: Annotated[
        float | None, number("The tip level; by default, in the first bearing sand.", "m NAP")
    ] = None,
    opties: Opties = DEFAULTS,
) -> float:
    """The proposed level where negative skin friction ends and positive friction begins.

    It is the top of the first sand below the deepest compressible layer above the tip. A notice
    tells where it is uncertain, or hangs on one thin layer.
    """
    cpt = sondering.cpt(opties.maaiveld)
    if puntniveau is not None:
        require_level("puntniveau", puntniveau)
        if puntniveau >= cpt.top:
            raise Obstacle.ABOVE_GROUND.refusal(puntniveau)
    proposal = boundary_proposal(cpt, puntniveau, opties.kleefregel)
    _remarks.report_all(_doubts.on_proposal(proposal))
    return proposal.level
