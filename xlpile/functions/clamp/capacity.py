"""Friction clamps on square concrete piles, and their bolts."""

from typing import Annotated

from xlpile.clamp import (
    PROFILES,
    BoltClass,
    Clamp,
    Profile,
    longest_contact,
    preload,
    select_clamps,
    smallest_bolt,
    tightening_torque,
)
from xlpile.clamp.bolts import TORQUE_COEFFICIENT
from xlpile.clamp.capacity import SAFETY, SAFETY_WHEN_CHECKED, TABULATED_WIDTHS
from xlpile.errors import OutOfRangeError
from xlpile.functions import messages
from xlpile.functions.cells import read_count
from xlpile.functions.clamp.options import (
    Boutkracht,
    Boutmaat,
    ClampOptions,
    Hout,
    Klasse,
    Opties,
    Paal,
    Profiel,
    Veiligheid,
)
from xlpile.functions.registry import Arg, Example, Family, Table, number
from xlpile.piles import Pile

CLAMP = Family("Pile clamps", ClampOptions)

_DEFAULTS = ClampOptions()
_REPORT = "the tables of Stubeco's report"
_QUANTITIES = (
    "contactlengte l (mm)",
    "contactbreedte b (mm)",
    "contactoppervlak A (mm²)",
    "contactspanning σ (N/mm²)",
    "klemkracht K (kN)",
    "aantal bouten",
    "boutkracht (kN)",
    "boutmaat M",
    "aandraaimoment (Nm)",
    "draagvermogen bij V = 2,0 (kN)",
    "draagvermogen bij V = 2,5 (kN)",
)


@CLAMP.function(
    returns="the allowable load, kN", example=Example((400, "UNP240"), 71, _REPORT, tolerance=0.5)
)
def klem_draagvermogen(
    paal: Paal,
    profiel: Profiel,
    veiligheid: Veiligheid = SAFETY,
    aantal: Annotated[int, Arg(read_count, "The clamps stacked crosswise, 1 to 4; default 1.")] = 1,
    opties: Opties = _DEFAULTS,
) -> float:
    """The centric, unfactored load that a friction clamp on a square concrete pile may carry.

    Two, three and four clamps carry 180, 240 and 280% of one.
    """
    clamp = _clamp(paal, profiel, opties)
    _bolt(clamp, opties)  # for its notice
    return clamp.capacity(veiligheid, aantal)


@CLAMP.function(
    returns=f"a table, UNP120 to UNP300 across, with the rows {'; '.join(_QUANTITIES)}",
    example=Example((400,), 142.5, _REPORT, tolerance=0.05, at=(10, 8)),
)
def klem_tabel(paal: Paal, opties: Opties = _DEFAULTS) -> Table:
    """Contact area, clamp force, bolts, torque and allowable load of each profile on one pile.

    Where no bolt on offer takes the force, its size and torque stay empty.
    """
    columns = [_column(_clamp(paal, profile, opties), opties) for profile in PROFILES.values()]
    header = ("profiel", *map(str, PROFILES.values()))
    return Table(header, list(zip(_QUANTITIES, *columns, strict=True)))


@CLAMP.function(
    returns="a row: number of clamps, profile, bolts of one clamp, bolt force (kN), torque (N·m), "
    "allowable load (kN)",
    example=Example(
        (400, 70, 2.5, "klasse=4.6"),
        "UNP240",
        "the selection example of Stubeco's report",
        at=(1, 2),
    ),
)
def klem_keuze(
    paal: Paal,
    belasting: Annotated[float, number("The centric load on the pile, unfactored.", "kN")],
    veiligheid: Veiligheid = SAFETY,
    opties: Opties = _DEFAULTS,
) -> list[list[object]]:
    """The fewest clamps, and then the lightest profile, that carry a load; with bolts and torque.

    Where four clamps are too few the result is #NUM!. For unequal loads, give twice that of the
    heavier side, and check the pile for the moment.
    """
    chosen = select_clamps(
        paal,
        belasting,
        veiligheid,
        basis=opties.basis(),
        bolt_class=opties.klasse,
        sizes=opties.boutmaten,
    )
    _notice_untabulated(paal)
    profile, force = chosen.clamp.profile, chosen.clamp.bolt_force
    bolts = f"{profile.bolt_count} x M{chosen.bolt_diameter}"
    return [[chosen.count, str(profile), bolts, force, chosen.torque, chosen.capacity]]


@CLAMP.function(
    returns="the stress, N/mm²", example=Example((250, 200), 4.5, _REPORT, tolerance=0.05)
)
def klem_contactspanning(paal: Paal, profiel: Profiel, opties: Opties = _DEFAULTS) -> float:
    """The contact stress that a profile can deliver on a pile, not capped at the timber's limit."""
    return _clamp(paal, profiel, opties).deliverable_stress


@CLAMP.function(returns="l_max, mm", example=Example(("UNP200",), 395.9, _REPORT, tolerance=0.05))
def klem_lmax(profiel: Profiel, opties: Opties = _DEFAULTS) -> float:
    """The greatest length over which a profile can press the timber to its stress limit."""
    return longest_contact(profiel, opties.basis())


@CLAMP.function(returns="the friction factor f", example=Example(("azobé",), 0.35, _REPORT))
def klem_wrijving(hout: Hout) -> float:
    """The friction factor of a clamp's timber packing on concrete."""
    return hout.friction


@CLAMP.function(returns="the preload, kN", example=Example((16, 8.8), 62.5, _REPORT))
def voorspankracht(m: Boutmaat, klasse: Klasse) -> float:
    """The greatest force to which a clamp's bolt may be tightened: 70% of 0.9·f_ub·A_s/1.25."""
    return preload(m, klasse)


@CLAMP.function(
    returns="the diameter, mm: 16 for M16",
    example=Example((49.5, 4.6), 22, "the selection example of Stubeco's report"),
)
def boutkeuze(boutkracht: Boutkracht, klasse: Klasse, opties: Opties = _DEFAULTS) -> int:
    """The smallest bolt whose preload is at least the bolt force.

    Class 8.8 comes in M12, M16, M20 and M24, unless the option boutmaten is alle.
    """
    if "klasse" in opties.given and opties.klasse != klasse:
        messages.notice(f"The argument klasse ({klasse}) overrules the option ({opties.klasse}).")
    diameter = smallest_bolt(boutkracht, klasse, opties.boutmaten)
    if diameter is None:
        raise OutOfRangeError(_no_bolt(boutkracht, klasse))
    return diameter


@CLAMP.function(
    returns="the torque, N·m", example=Example((16, 50), 144.0, _REPORT, tolerance=0.05)
)
def aandraaimoment(
    m: Boutmaat,
    boutkracht: Boutkracht,
    k: Annotated[
        float, number(f"The torque coefficient; default {TORQUE_COEFFICIENT}, lightly greased.")
    ] = TORQUE_COEFFICIENT,
) -> float:
    """The torque k·d·F that gives a bolt its force.

    Give the force that the clamp needs, never the bolt's preload: that would crush the timber.
    """
    torque = tightening_torque(m, boutkracht, k)
    if boutkracht > preload(m, BoltClass.CLASS_10_9):
        messages.notice(f"No class of M{m} takes {boutkracht:g} kN; take a larger bolt.")
    return torque


def _clamp(pile: Pile, profile: Profile, opties: ClampOptions) -> Clamp:
    clamp = Clamp(pile, profile, opties.basis())
    _notice_untabulated(pile)
    return clamp


def _notice_untabulated(pile: Pile) -> None:
    low, high = TABULATED_WIDTHS
    if not low <= pile.width <= high:
        messages.notice(f"The report tabulates piles of {low} to {high} mm; {pile} is beyond them.")


def _bolt(clamp: Clamp, opties: ClampOptions) -> int | None:
    """Return the clamp's bolt, with a notice if there is none."""
    diameter = smallest_bolt(clamp.bolt_force, opties.klasse, opties.boutmaten)
    if diameter is None:
        cause = _no_bolt(clamp.bolt_force, opties.klasse)
        messages.notice(f"{clamp.profile} on {clamp.pile}: {cause}")
    return diameter


def _no_bolt(force: float, bolt_class: BoltClass) -> str:
    return (
        f"No bolt of class {bolt_class} in the sizes on offer takes {force:.1f} kN; "
        "set boutmaten=alle, or take a higher class."
    )


def _column(clamp: Clamp, opties: ClampOptions) -> tuple[float | None, ...]:
    diameter = _bolt(clamp, opties)
    return (
        clamp.contact_length,
        clamp.profile.contact_width,
        clamp.contact_area,
        clamp.contact_stress,
        clamp.force,
        clamp.profile.bolt_count,
        clamp.bolt_force,
        diameter,
        None if diameter is None else tightening_torque(diameter, clamp.bolt_force),
        clamp.capacity(SAFETY_WHEN_CHECKED),
        clamp.capacity(SAFETY),
    )
