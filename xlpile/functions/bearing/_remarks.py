"""What is doubtful, and options that do not bear on the case: reported, never passed over."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from xlpile.bearing.design import PileDesign, leaves_gap, traits
from xlpile.bearing.pile_types import TRAITS, PileType
from xlpile.functions import messages
from xlpile.functions.bearing.options import BearingOptions
from xlpile.functions.bearing.subjects import Subject
from xlpile.ground.cpt import GROUND_SLACK, Cpt
from xlpile.piles import Pile

_WIDEST_OVERHANG = 10.0  # mm


class Remark(NamedTuple):
    """One thing to say: briefly in Dutch on a sheet, and in full in the messages."""

    on_sheet: str
    in_full: str

    def report(self) -> str:
        """Put it in the messages, and return what a sheet prints."""
        messages.notice(self.in_full)
        return self.on_sheet


def report_unused(options: BearingOptions, keys: tuple[str, ...], why: str) -> None:
    """Report those of these options that were moved off their default."""
    for key in keys:
        if getattr(options, key) != getattr(BearingOptions, key):
            messages.notice(f"The option {key} has no effect here: {why}.")


def on_resistance(options: BearingOptions, pile: Pile) -> Iterator[Remark]:
    """Yield what there is to say about a pile and the options of its bearing capacity."""
    kind = TRAITS[options.pile_type(pile)]
    driven = kind.driven
    if kind.is_round and not pile.is_round:
        yield Remark(
            Subject.NOT_ROUND.remark(),
            f"{pile} is taken as square or rectangular, though piles of this type are round; "
            f"for a round one write Ø{pile.width:g}, or rond {pile.width:g}.",
        )
    yield from _on_shape(options, pile)
    if options.ocr > 1 and not driven:
        yield Remark(
            Subject.OCR_UNUSED.remark(),
            "The option ocr lowers q_c for driven piles only; here it acts on negative friction.",
        )
    if options.heien and not (driven and options.ontgraving is not None):
        yield Remark(
            Subject.ORDER_UNUSED.remark(),
            "The option heien has no effect here: it is for driven piles in an excavation.",
        )
    if None not in (options.ksi3, options.ksi4) and (options.n > 1 or options.stijf):
        yield Remark(
            Subject.COUNT_UNUSED.remark(),
            "The options n and stijf have no effect here: ksi3 and ksi4 are given.",
        )
    if (options.ksi3 is None) != (options.ksi4 is None):
        yield Remark(
            Subject.ONE_XI.remark(),
            "One of ksi3 and ksi4 is given and the other is from the table; the higher counts.",
        )


def _on_shape(options: BearingOptions, pile: Pile) -> Iterator[Remark]:
    pile_type = options.pile_type(pile)
    has_gap, is_timber = leaves_gap(pile, pile_type), pile_type is PileType.TIMBER
    if has_gap and not options.voethoogte:
        yield Remark(
            Subject.NO_BASE_HEIGHT.remark("zonder voethoogte"),
            f"The enlarged base of {pile} leaves a gap around the shaft, so there is no positive "
            "friction; give voethoogte to count that along the base.",
        )
    if options.voethoogte and not has_gap:
        yield Remark(
            Subject.BASE_UNUSED.remark(),
            "The option voethoogte has no effect here: it is for an enlarged base of prefab "
            "concrete or timber.",
        )
    if is_timber and not options.tapsheid:
        yield Remark(
            Subject.CYLINDER.remark(),
            "Timber without tapsheid counts as a cylinder. A tapered pile has more negative "
            "friction: give the diameter of its tip, and tapsheid.",
        )
    if options.tapsheid and not is_timber:
        yield Remark(
            Subject.TAPER_UNUSED.remark(),
            "The option tapsheid has no effect here: it is for paaltype hout.",
        )
    overhang = ((pile.tip_diameter or pile.width) - pile.width) / 2
    if pile_type is PileType.STEEL_TUBE and overhang > _WIDEST_OVERHANG:
        yield Remark(
            Subject.WIDE_PLATE.remark(),
            f"The foot plate of {pile} stands over 10 mm proud of the tube, for which the factors "
            "of the table do not hold; give alpha_p and alpha_s.",
        )


def on_gravel(design: PileDesign) -> Remark:
    """Return what there is to say of a shaft whose friction is reduced in gravel."""
    return Remark(
        "grind langs de schacht",
        f"Gravel lies along the shaft; α_s counts {traits(design).in_gravel:g} times there.",
    )


MAYBE_GRAVEL = Remark(
    Subject.MAYBE_GRAVEL.remark(),
    "Around the tip q_c holds over 30 MPa. If that is gravel, 20 MPa counts and the result is "
    "lower; name it as grind in lagen.",
)


def on_cpt(options: BearingOptions, cpt: Cpt) -> Iterator[Remark]:
    """Yield what there is to say about a CPT under this ground level."""
    if options.maaiveld is not None and options.maaiveld < cpt.top - GROUND_SLACK:
        yield Remark(
            Subject.GROUND_TOO_LOW.remark(),
            "The CPT starts above the ground level (maaiveld), which leaves q_c as it is; "
            "for lowered ground give the original maaiveld, and ontgraving.",
        )


def on_downdrag(options: BearingOptions) -> Iterator[Remark]:
    """Yield what there is to say about the options of negative skin friction."""
    if options.fnk_per_m is None:
        water, ground = options.grondwater, options.maaiveld
        if water is not None and ground is not None and water > ground:
            yield Remark(
                Subject.WATER_ABOVE_GROUND.remark(),
                "The groundwater stands above the ground, so all soil counts as submerged; "
                "check its minus sign.",
            )
    elif options.grondoppervlak or options.bovenbelasting or options.gamma_fnk is not None:
        yield Remark(
            Subject.DOWNDRAG_GIVEN.remark(),
            "fnk_per_m is the design value: grondoppervlak, bovenbelasting and gamma_fnk "
            "do not change it.",
        )


def report_all(remarks: Iterable[Remark]) -> None:
    """Put remarks in the messages, each once."""
    for remark in dict.fromkeys(remarks):
        remark.report()
