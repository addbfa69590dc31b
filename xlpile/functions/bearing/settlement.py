"""Settlement and spring stiffness."""

from typing import Annotated

from xlpile.bearing import LoadCurve, Settlement, group_settlement, load_curve, pile_settlement
from xlpile.errors import InputError, require_between
from xlpile.functions import messages
from xlpile.functions.arguments import Paal
from xlpile.functions.bearing import _examples, _remarks
from xlpile.functions.bearing.judgement import NOT_COMPUTED
from xlpile.functions.bearing.options import BEARING, DEFAULTS, BearingOptions, Opties
from xlpile.functions.registry import Example, Table, number
from xlpile.piles import Pile

_Load = Annotated[float, number("The representative load F_c;rep.", "kN")]
_Drag = Annotated[float, number("The representative negative skin friction F_nk;rep.", "kN")]
_TipForce = Annotated[float, number("R_b;cal.", "kN")]
_ShaftForce = Annotated[float, number("R_s;cal.", "kN")]
_Head = Annotated[float, number("The level of the pile head.", "m NAP")]
_Boundary = Annotated[float, number("Where negative skin friction ends.", "m NAP")]
_Tip = Annotated[float, number("The level of the tip.", "m NAP")]
_EXAMPLE = (350, 480, 575, 936, 903, -0.9, -23, -28.5, "n=3")


@BEARING.function(
    returns="s, mm", example=Example(_EXAMPLE, 15.95, _examples.GEOMET, tolerance=0.32)
)
def paalkopzakking(
    paal: Paal,
    belasting: _Load,
    fnk: _Drag,
    rb_cal: _TipForce,
    rs_cal: _ShaftForce,
    kopniveau: _Head,
    kleefgrens: _Boundary,
    puntniveau: _Tip,
    opties: Opties = DEFAULTS,
) -> float:
    """The settlement of the pile head under the representative load: s_b + s_el + s_2."""
    curve = _curve(paal, rb_cal, rs_cal, opties)
    return _settle(paal, curve, belasting, fnk, (kopniveau, kleefgrens, puntniveau), opties).head


@BEARING.function(
    returns="k_v;rep, kN/m", example=Example(_EXAMPLE, 30100, _examples.GEOMET, tolerance=600)
)
def veerstijfheid(
    paal: Paal,
    belasting: _Load,
    fnk: _Drag,
    rb_cal: _TipForce,
    rs_cal: _ShaftForce,
    kopniveau: _Head,
    kleefgrens: _Boundary,
    puntniveau: _Tip,
    opties: Opties = DEFAULTS,
) -> float:
    """The representative spring stiffness of the pile: F_c;rep over the settlement of its head."""
    curve, levels = _curve(paal, rb_cal, rs_cal, opties), (kopniveau, kleefgrens, puntniveau)
    return _settle(paal, curve, belasting, fnk, levels, opties).stiffness


@BEARING.function(
    returns="a row a quantity, with value and unit: R_b;max, R_s;max, R_b, R_s, s_b, s_el, s_1, "
    "s_2, s, k_v;rep, k_v;d",
    example=Example(_EXAMPLE, 8.58, f"s_el in {_examples.GEOMET}", tolerance=0.05, at=(7, 2)),
)
def zakking_tabel(
    paal: Paal,
    belasting: _Load,
    fnk: _Drag,
    rb_cal: _TipForce,
    rs_cal: _ShaftForce,
    kopniveau: _Head,
    kleefgrens: _Boundary,
    puntniveau: _Tip,
    opties: Opties = DEFAULTS,
) -> Table:
    """Every step of the settlement and the spring stiffness.

    Without sigma_4d, a_4d and e_ea, s_2 reads "niet berekend", and s is that of a single pile.
    """
    curve = _curve(paal, rb_cal, rs_cal, opties)
    state = _settle(paal, curve, belasting, fnk, (kopniveau, kleefgrens, puntniveau), opties)
    return Table(
        ("grootheid", "waarde", "eenheid"),
        [
            ("Rb;max", state.tip_maximum, "kN"),
            ("Rs;max", state.shaft_maximum, "kN"),
            ("Rb", state.tip_force, "kN"),
            ("Rs", state.shaft_force, "kN"),
            ("sb", state.tip, "mm"),
            ("sel", state.elastic, "mm"),
            ("s1", state.tip + state.elastic, "mm"),
            ("s2", state.group or NOT_COMPUTED, "mm"),
            ("s", state.head, "mm"),
            ("kv;rep", state.stiffness, "kN/m"),
            ("kv;d", state.design_stiffness, "kN/m"),
        ],
    )


@BEARING.function(
    returns="41 points of the curve: s_b, R_b, R_s, their sum, F_c;rep, s",
    example=Example(
        _EXAMPLE,
        1414.615,
        "at its end the curve carries (936 + 903)/1.3",
        tolerance=0.001,
        at=(42, 4),
    ),
)
def lastzakking_tabel(
    paal: Paal,
    belasting: _Load,
    fnk: _Drag,
    rb_cal: _TipForce,
    rs_cal: _ShaftForce,
    kopniveau: _Head,
    kleefgrens: _Boundary,
    puntniveau: _Tip,
    opties: Opties = DEFAULTS,
) -> Table:
    """The load-settlement curve, from no load to failure.

    F_c;rep and s stay empty where the negative skin friction alone exceeds what is mobilised.
    """
    curve, levels = _curve(paal, rb_cal, rs_cal, opties), (kopniveau, kleefgrens, puntniveau)
    _settle(paal, curve, belasting, fnk, levels, opties)  # refuses as the other three do
    rows = []
    for tip_settlement, tip, shaft in zip(
        curve.tip_settlement.tolist(),
        curve.tip_force.tolist(),
        curve.shaft_force.tolist(),
        strict=True,
    ):
        load, head = None, None
        if tip + shaft - fnk >= 1:
            load = tip + shaft - fnk
            state = _settle(paal, curve, load * (1 - 1e-12), fnk, levels, opties)
            head = tip_settlement + state.elastic + state.group
        rows.append((tip_settlement, tip, shaft, tip + shaft, load, head))
    return Table(("sb (mm)", "Rb (kN)", "Rs (kN)", "Rb + Rs (kN)", "Fc;rep (kN)", "s (mm)"), rows)


def _curve(pile: Pile, tip: float, shaft: float, options: BearingOptions) -> LoadCurve:
    require_between("rs_cal", shaft, 0, 1e6, "kN")
    require_between("rs_extra", options.rs_extra, 0, 1e6, "kN")
    xi3 = options.safety().xi3
    return load_curve(options.design(pile), tip / xi3, (shaft + options.rs_extra) / xi3)


def _settle(
    pile: Pile,
    curve: LoadCurve,
    load: float,
    downdrag: float,
    levels: tuple[float, float, float],
    options: BearingOptions,
) -> Settlement:
    head, friction_top, tip = levels
    return pile_settlement(
        options.design(pile),
        curve,
        load=load,
        downdrag=downdrag,
        head=head,
        friction_top=friction_top,
        tip=tip,
        modulus=options.e_paal,
        shortening=options.verkorting,
        group_settlement=_group_settlement(options),
        friction_start=options.bovenkant_wrijving,
    )


def _group_settlement(options: BearingOptions) -> float:
    if not options.sigma_4d and not options.a_4d:
        _remarks.report_unused(options, ("e_ea", "m"), "s_2 needs sigma_4d and a_4d")
        messages.notice(
            "s_2 is not computed, so this is the settlement of a single pile; for a group give "
            "sigma_4d, a_4d and e_ea."
        )
        return 0.0
    if not options.sigma_4d or not options.a_4d or options.e_ea is None:
        raise InputError("s_2 needs sigma_4d, a_4d and e_ea; give all three, or none.")
    return group_settlement(options.sigma_4d, options.a_4d, options.e_ea, options.m)
