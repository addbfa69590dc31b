"""Enlarged bases, tapered timber, gravel, oblong piles, and where friction begins."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import xlpile
from tests.cpts import as_range, layered, random_cpts
from tests.support import notices
from xlpile import InputError, OutOfRangeError
from xlpile.bearing import PileDesign, PileType, bearing_capacity, load_curve, pile_settlement
from xlpile.piles import Pile

TEN = as_range(layered((-22, 10, 0.8)))
GRAVEL, SAND = ([[-22, soil, 20, 20, 35]] for soil in ("grind", "zand"))
SITE = "maaiveld=0; grondwater=0"
BASE = "paaltype=prefab; beta=1"


def row(cpt, pile, tip, top, options="", layers=None):
    header, values = xlpile.call("KOPPEJAN_TABEL", cpt, pile, tip, top, options, layers)
    return {name.split(" (")[0]: value for name, value in zip(header, values, strict=True)}


def test_an_enlarged_prefab_base_has_friction_on_its_own_height_only():
    result = row(TEN, "Ø400/550", -16, 0, f"{BASE}; voethoogte=1.2", GRAVEL)
    assert result["Rs;cal"] == pytest.approx(176, abs=0.5)  # D-Foundations
    assert result["ΔL"] == pytest.approx(1.2)
    averages = (10, 10, 10, 16, 10, f"{BASE}; voethoogte=1.2")
    in_sand = xlpile.call("RCD_KOPPEJAN", TEN, "Ø400/550", -16, 0, averages[-1])
    assert xlpile.call("RCD_GEMIDDELDEN", "Ø400/550", *averages) == pytest.approx(in_sand)


@pytest.mark.parametrize("kind", ["prefab", "hout"])
def test_without_a_height_it_has_none_and_says_so(kind):
    arguments = (TEN, "Ø400/550", -16, 0, f"paaltype={kind}; beta=1")
    assert row(*arguments)["Rs;cal"] == 0
    assert "zonder voethoogte" in row(*arguments)["opmerking"]
    assert "give voethoogte" in notices("RCD_KOPPEJAN", *arguments)


def test_a_pile_cast_in_place_keeps_its_shaft():
    result = row(TEN, "Ø400/550", -16, 0, "paaltype=B2; beta=1; voethoogte=1", GRAVEL)
    assert result["Rs;cal"] == pytest.approx(math.pi * 0.4 * 16 * 0.014 * 10_000)
    assert "voethoogte zonder effect" in result["opmerking"]


@pytest.mark.parametrize(("plate", "remarked"), [(293, False), (294, True)])
def test_a_plate_over_10_mm_proud_of_a_tube_is_remarked(plate, remarked):
    said = notices("RCD_KOPPEJAN", TEN, f"Ø273x8/{plate}", -16, 0, "paaltype=S1; beta=1")
    assert ("foot plate" in said) is remarked


def test_tapered_timber_gives_the_check_value():
    levels = np.linspace(-7, -12, 251).round(2)
    qc = np.interp(-levels, [8.5, 9, 10, 10.5, 12], [1, 3, 3, 7, 7])
    cpt = np.column_stack([levels, qc]).tolist()
    result = row(cpt, "Ø120", -11, -8.5, "paaltype=hout; tapsheid=10")
    assert result["Rs;cal"] == pytest.approx(48.8, abs=0.05)
    assert "cilinder" not in result["opmerking"]
    assert "hout als cilinder" in row(cpt, "Ø120", -11, -8.5, "paaltype=hout")["opmerking"]


@given(random_cpts(), st.floats(1, 40), st.floats(-9, -1))
def test_a_tapered_shaft_is_the_sum_of_short_cylinders(cpt, taper, top):
    tip, edges = -10, np.linspace(-10, top, 201)
    design = PileDesign(Pile.round(120), PileType.TIMBER, taper=taper)
    cylinder = PileDesign(Pile.round(120), PileType.TIMBER, alpha_s=0.012)
    slices = np.diff(bearing_capacity(cpt, cylinder, [tip] * len(edges), edges).shaft_resistance)
    widening = 1 + taper * ((edges[1:] + edges[:-1]) / 2 - tip) / 120
    result = bearing_capacity(cpt, design, tip, top).shaft_resistance
    assert result == pytest.approx(slices @ widening, rel=1e-3)


@pytest.mark.parametrize("source", ["", "fnk_per_m=100"])
def test_negative_friction_on_tapered_timber_takes_the_mean_perimeter(source):
    def downdrag(options):
        return row(TEN, "Ø550", -12.5, -12.5, f"{SITE}; paaltype=hout; {source}; {options}", SAND)

    ratio = downdrag("tapsheid=40")["Fnk;d"] / downdrag("")["Fnk;d"]
    assert ratio == pytest.approx(1145 / 787, rel=1e-3)  # D-Foundations


def test_negative_friction_alone_needs_the_tip_of_a_tapered_pile():
    arguments = (SAND, 0, 0, "Ø200", -10, "paaltype=hout; tapsheid=10")
    with pytest.raises(InputError, match="give puntniveau"):
        xlpile.call("NEGATIEVE_KLEEF", *arguments)
    # Halfway down the drag, 10 m above the tip, the pile is 300 mm thick.
    cylinder = xlpile.call("NEGATIEVE_KLEEF", SAND, 0, 0, "Ø300", -10, "paaltype=hout")
    assert xlpile.call("NEGATIEVE_KLEEF", *arguments, -15) == pytest.approx(cylinder)


def test_negative_friction_counts_the_part_of_a_base_that_it_reaches():
    options = f"{SITE}; {BASE}; voethoogte=2"
    drag = row(TEN, "Ø400/600", -11, -10, options, SAND)["Fnk;d"]
    assert drag == pytest.approx(xlpile.call("NEGATIEVE_KLEEF", SAND, 0, 0, "Ø420", -10))


@pytest.mark.parametrize(
    ("kind", "share"), [("B1", 0.85), ("S1", 0.85), ("H1", 0.75), ("B2", 1), ("B7", 1)]
)
def test_gravel_lowers_the_friction_of_some_types(kind, share):
    gravel, sand = (row(TEN, "Ø400", -16, 0, f"paaltype={kind}", soil) for soil in (GRAVEL, SAND))
    assert gravel["Rs;cal"] == pytest.approx(share * sand["Rs;cal"])


def test_qc_in_gravel_is_20_at_most_and_that_after_the_other_corrections():
    def tip_stress(qc, layers, options=""):
        cpt = as_range(layered((-22, qc, 0.5)))
        return row(cpt, "Ø400", -16, 0, f"alpha_p=0.35; {options}", layers)["qb;max"]

    assert tip_stress(40, SAND) == pytest.approx(0.35 * 40)
    assert tip_stress(40, GRAVEL) == pytest.approx(0.35 * 20)
    assert tip_stress(36, GRAVEL, "ocr=4") == pytest.approx(0.35 * 18)
    assert tip_stress(60, GRAVEL, "ocr=4") == pytest.approx(0.35 * 20)


@pytest.mark.parametrize(
    ("qc", "options", "layers", "suspected"),
    [
        (32, "", None, True),
        (32, "", SAND, True),
        (28, "", SAND, False),
        (32, "", GRAVEL, False),
        (32, "alpha_p=1", SAND, False),  # q_b;max is 15 MPa either way
    ],
)
def test_ground_that_could_be_gravel_is_remarked_where_that_would_matter(
    qc, options, layers, suspected
):
    arguments = (as_range(layered((-22, qc, 0.5))), "Ø400", -16, 0, options, layers)
    assert ("over 30 MPa" in notices("RCD_KOPPEJAN", *arguments)) is suspected
    assert ("mogelijk grind" in row(*arguments)["opmerking"]) is suspected


@pytest.mark.parametrize(("load", "settlement"), [(1400, 1.76), (1800, 3.14)])
def test_an_oblong_pile_settles_by_the_diameter_of_its_area(load, settlement):
    design = PileDesign(Pile.rectangle(300, 500))
    curve = load_curve(design, 885.66, 2074.2)
    state = pile_settlement(design, curve, load=load, downdrag=0, head=0, friction_top=0, tip=-15)
    assert state.tip == pytest.approx(settlement, rel=0.03)  # D-Foundations, as the curves are held
    assert design.factors().s == pytest.approx(0.84, abs=0.005)


@pytest.mark.parametrize("option", ["bovenkant_wrijving", "kopniveau"])
def test_between_the_two_frictions_there_is_neither(option):
    plain, parted = (row(TEN, 250, -16, -10, f"{SITE}; {x}", SAND) for x in ("", f"{option}=-12"))
    assert (parted["ΔL"], parted["Rs;cal"]) == pytest.approx((4, 4 * 0.01 * 10_000))
    assert parted["Fnk;d"] == plain["Fnk;d"]


def test_positive_friction_cannot_begin_above_the_boundary():
    with pytest.raises(OutOfRangeError, match="above the kleefgrens"):
        row(TEN, 250, -16, -10, "bovenkant_wrijving=-8")
    with pytest.raises(OutOfRangeError, match="minus sign"):
        row(TEN, 250, -16, None, "bovenkant_wrijving=12")
    arguments = (as_range(layered((-10, 1, 3), (-22, 10, 0.8))), 250, -16, None)
    assert row(*arguments, "bovenkant_wrijving=-8")["ΔL"] == pytest.approx(6, abs=0.02)
    assert "above the proposed" in notices("RCD_KOPPEJAN", *arguments, "bovenkant_wrijving=-8")


def test_a_tip_above_the_head_has_no_result():
    with pytest.raises(OutOfRangeError, match="above the head"):
        xlpile.call("RCD_KOPPEJAN", TEN, 250, -10, -8, "kopniveau=-11")


def steps(pile, options):
    table = xlpile.call("ZAKKING_TABEL", pile, 100, 0, 500, 0, 0, -10, -20, options)
    return {name: value for name, value, _ in table}


def test_a_pile_without_friction_shortens_as_a_bar():
    # With no shaft resistance the force is 100 kN all along: s = F·L/(E·A).
    assert steps(250, "bovenkant_wrijving=-15")["sel"] == pytest.approx(100 * 20 / (20_000 / 16))
    # A cone: s = 4·F·L/(π·E·d1·d2).
    cone = steps("Ø120", "paaltype=hout; tapsheid=10; e_paal=10000")
    assert cone["sel"] == pytest.approx(4 * 100 * 20 / (math.pi * 10_000 * 0.12 * 0.32))


def test_the_stretch_between_the_frictions_bears_the_whole_force():
    def shortening(options):
        table = xlpile.call("ZAKKING_TABEL", 250, 300, 100, 0, 900, 0, -10, -20, options)
        return next(value for name, value, _ in table if name == "sel")

    # Over 4 m the force is 400 kN, where a shaft that carries all of it had half on average.
    extra = shortening("bovenkant_wrijving=-14") - shortening("")
    assert extra == pytest.approx(4 * 200 / (20_000 / 16))


def test_s2_is_not_printed_as_zero():
    assert steps(250, "")["s2"] == "niet berekend"
    assert "single pile" in notices("PAALKOPZAKKING", 250, 100, 0, 500, 0, 0, -10, -20)
    area = (3.4 + 8 * 0.452) * (2.9 + 8 * 0.452)
    group = steps(400, f"sigma_4d={4 * 943.9 / area}; a_4d={area}; e_ea=84000")
    assert group["s2"] == pytest.approx(5.75, abs=0.01)  # D-Foundations
