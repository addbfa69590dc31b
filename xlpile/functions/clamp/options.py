"""The options and the recurring arguments of the clamp functions."""

from dataclasses import dataclass
from typing import Annotated

from xlpile.clamp import PROFILES, Basis, BoltClass, BoltSizes, Profile, Timber
from xlpile.clamp.bolts import DIAMETERS
from xlpile.clamp.capacity import SAFETY, SAFETY_WHEN_CHECKED, TIMBER_STRESS
from xlpile.functions import messages
from xlpile.functions.cells import Choice, member_of, read_number, read_pile
from xlpile.functions.options import Options, option
from xlpile.functions.registry import Arg, number, options
from xlpile.piles import Pile

_read_timber = member_of(
    Timber,
    aliases={
        "vurenhout": Timber.SPRUCE,
        "spruce": Timber.SPRUCE,
        "beukenhout": Timber.BEECH,
        "beech": Timber.BEECH,
    },
)
_read_class = member_of(BoltClass)
_read_profile = Choice(
    {str(profile): profile for profile in PROFILES.values()},
    aliases={f"{prefix}{h}": PROFILES[h] for h in PROFILES for prefix in ("", "UPN")},
)
_read_diameter = Choice({f"M{d}": d for d in DIAMETERS}, aliases={str(d): d for d in DIAMETERS})

_TIMBER_HELP = "The timber packing: vuren, beuken or azobé."
_CLASS_HELP = "The bolt class: 4.6, 8.8 or 10.9."


@dataclass(frozen=True)
class ClampOptions(Options):
    """The options of pile clamps."""

    hout: Timber = option(Timber.SPRUCE, _read_timber, _TIMBER_HELP)
    wrijving: float | None = option(
        None, read_number, "The friction factor of timber on concrete.", shown="from the timber"
    )
    contactspanning: float = option(
        TIMBER_STRESS, read_number, "The greatest stress on the timber.", unit="N/mm²"
    )
    berekening: str = option(
        "plastisch",
        Choice({word: word for word in ("plastisch", "elastisch")}),
        "The section modulus of the profile: plastisch or elastisch.",
    )
    klasse: BoltClass = option(BoltClass.CLASS_8_8, _read_class, _CLASS_HELP)
    boutmaten: BoltSizes | None = option(
        None,
        member_of(BoltSizes),
        "The bolts to choose from: voorkeur (M12, M16, M20, M24) or alle (M10 to M36).",
        shown="voorkeur for class 8.8, else alle",
    )

    def basis(self) -> Basis:
        """Return the basis of the calculation, with a notice where it outdoes the report."""
        basis = Basis(
            friction=self.hout.friction if self.wrijving is None else self.wrijving,
            timber_stress=self.contactspanning,
            elastic=self.berekening == "elastisch",
        )
        if basis.friction > self.hout.friction:
            messages.notice(
                f"wrijving is {basis.friction:g}, above the {self.hout.friction:g} that the "
                f"report gives for {self.hout}; back it with tests."
            )
        if basis.timber_stress > TIMBER_STRESS:
            messages.notice(
                f"contactspanning is {basis.timber_stress:g} N/mm², above the {TIMBER_STRESS:g} "
                "that the report allows for any timber; back it with tests."
            )
        return basis


Paal = Annotated[Pile, Arg(read_pile, 'The side of a square concrete pile: 400 or "#400".', "mm")]
Profiel = Annotated[Profile, Arg(_read_profile, 'The channel, UNP120 to UNP300: 200 or "UNP200".')]
Veiligheid = Annotated[
    float,
    number(
        f"The safety factor V; default {SAFETY}, and {SAFETY_WHEN_CHECKED} if the wrench is "
        "checked with a bolt-force meter."
    ),
]
Hout = Annotated[Timber, Arg(_read_timber, _TIMBER_HELP)]
Boutmaat = Annotated[int, Arg(_read_diameter, 'The bolt, M10 to M36: 16 or "M16".')]
Klasse = Annotated[BoltClass, Arg(_read_class, _CLASS_HELP)]
Boutkracht = Annotated[float, number("The force that one bolt must deliver.", "kN")]
Opties = Annotated[ClampOptions, options(ClampOptions)]
