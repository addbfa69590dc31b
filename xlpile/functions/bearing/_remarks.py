"""Options that do not bear on the case at hand: they are reported, never passed over."""

from collections.abc import Iterator
from dataclasses import dataclass

from xlpile.bearing.pile_types import TRAITS
from xlpile.functions import messages
from xlpile.functions.bearing.options import BearingOptions
from xlpile.functions.bearing.subjects import Subject
from xlpile.ground.cpt import GROUND_SLACK, Cpt
from xlpile.piles import Pile


@dataclass(frozen=True)
class Remark:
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
    traits = TRAITS[options.pile_type(pile)]
    driven = traits.driven
    if traits.is_round and not pile.is_round:
        yield Remark(
            Subject.NOT_ROUND.remark(),
            f"{pile} is taken as square or rectangular, though piles of this type are round; "
            f"for a round one write Ø{pile.width:g}, or rond {pile.width:g}.",
        )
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
