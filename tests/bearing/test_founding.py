"""Where a pile may be founded: the rules on made-up ground, through the cell functions."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import xlpile
from tests.cpts import as_range, layered, random_cpts
from tests.support import notices
from xlpile.ground import BoundaryRule, propose_friction_boundary

CLAY, SAND, STIFF = (0.6, 4), (15, 0.8), (3, 4)


def ground(*layers):
    """Return clay down to −10, and under that these (bottom, kind)."""
    return as_range(layered((-10, *CLAY), *((bottom, *kind) for bottom, kind in layers)))


def level(cpt, tip, top=None, options=""):
    _, values = xlpile.call("NIVEAU_TABEL", cpt, tip, top, options)
    return dict(zip(("tip", "top", "proposal", "soft", "remark"), values, strict=True))


def test_sound_ground_gives_no_doubt():
    cpt = ground((-30, SAND))
    assert level(cpt, -14) == {
        "tip": -14,
        "top": -10,
        "proposal": -10,
        "soft": None,
        "remark": None,
    }
    assert not notices("RCD_KOPPEJAN", cpt, 350, -14)


def test_each_level_has_its_own_boundary_unless_one_is_given():
    cpt = ground((-14, SAND), (-16, STIFF), (-30, SAND))
    assert [level(cpt, tip)["top"] for tip in (-12, -20)] == [-10, -16]
    assert [level(cpt, tip, -11)["top"] for tip in (-12, -20)] == [-11, -11]
    assert "boven voorstel (-16,0)" in level(cpt, -20, -11)["remark"]


# A lens of 2.1 MPa is compressible only with a tenth less.
NEARLY = ground((-14, SAND), (-15.2, (2.1, 1)), (-30, SAND))


@pytest.mark.parametrize(("rule", "top"), [("", -10), ("eenvoudig", -10), ("voorzichtig", -15.2)])
def test_an_uncertain_boundary_is_said_and_the_cautious_rule_takes_the_deeper(rule, top):
    options = f"kleefregel={rule}"
    assert xlpile.call("KLEEFGRENS", NEARLY, -20, options) == top
    given_top = xlpile.call("RCD_KOPPEJAN", NEARLY, 350, -20, top)
    assert xlpile.call("RCD_KOPPEJAN", NEARLY, 350, -20, None, options) == given_top
    for arguments in (("KLEEFGRENS", NEARLY, -20), ("RCD_KOPPEJAN", NEARLY, 350, -20, None)):
        said = notices(*arguments, options)
        assert all(part in said for part in ("uncertain", "-10.00", "-15.20"))
    assert not notices("RCD_KOPPEJAN", NEARLY, 350, -20, top, options)


def test_a_shift_of_a_metre_or_less_is_no_doubt():
    cpt = ground((-11, (5.2, 0.8)), (-30, SAND))
    assert xlpile.call("KLEEFGRENS", cpt, -20, "kleefregel=voorzichtig") == -10
    assert not notices("KLEEFGRENS", cpt, -20)


@given(random_cpts(), st.floats(-11, -2))
def test_the_cautious_boundary_is_the_simple_one_or_over_a_metre_deeper(cpt, tip):
    simple, cautious = (propose_friction_boundary(cpt, tip, rule=rule) for rule in BoundaryRule)
    assert cautious == simple or cautious < simple - 1


@pytest.mark.parametrize(
    ("top", "bottom", "named"), [(-14, -14.8, True), (-14, -15.4, False), (-12, -12.8, False)]
)
def test_a_thin_layer_that_pulls_the_boundary_far_down_is_named(top, bottom, named):
    cpt = ground((top, SAND), (bottom, STIFF), (-30, SAND))
    assert ("One thin layer, from NAP -14" in notices("KLEEFGRENS", cpt, -20)) is named
    assert ("dunne laag op -14" in (level(cpt, -20)["remark"] or "")) is named


@pytest.mark.parametrize(
    ("layers", "is_soft"),
    [
        ([(-20, SAND), (-21.3, CLAY)], True),
        ([(-20, SAND), (-21, CLAY)], False),  # smoothing leaves under a metre of it
        ([(-20, SAND), (-20.8, CLAY), (-23, SAND), (-23.8, CLAY)], True),
        ([(-26.5, SAND), (-31, CLAY)], False),  # under a metre lies within 15 m
        ([(-25.5, SAND), (-31, CLAY)], True),
        ([(-20, SAND), (-26, (1.6, 4))], False),
    ],
)
def test_a_metre_of_soft_ground_within_15_m_marks_a_level(layers, is_soft):
    cpt = ground(*layers, (-40, SAND))
    assert (level(cpt, -12)["soft"] is not None) is is_soft
    assert ("soft ground" in notices("RCD_KOPPEJAN", cpt, 250, -12)) is is_soft
    assert ("slappe laag" in xlpile.call("KOPPEJAN_TABEL", cpt, 250, -12)[1][-1]) is is_soft


@pytest.mark.parametrize(
    ("top", "bottom", "remarked"),
    [(-16, -17, True), (-17, -20, False), (-16, -16.5, False), (-12.5, -13, True)],
)
def test_stiffer_compressible_ground_near_the_tip_is_remarked(top, bottom, remarked):
    cpt = ground((top, SAND), (bottom, STIFF), (-40, SAND))
    assert level(cpt, -12)["soft"] is None
    assert ("Compressible ground" in notices("RCD_KOPPEJAN", cpt, 250, -12)) is remarked


@pytest.mark.parametrize(
    ("tip", "options", "remarked"), [(-4.5, "", True), (-5, "", False), (-6, "kopniveau=-2", True)]
)
def test_a_short_pile_is_remarked(tip, options, remarked):
    cpt = as_range(layered((-20, *SAND)))
    assert ("shorter than 5 m" in notices("RCD_KOPPEJAN", cpt, 250, tip, None, options)) is remarked


def test_a_cpt_that_ends_soon_below_a_level_is_remarked():
    cpt = ground((-18, SAND))
    assert [level(cpt, tip)["remark"] for tip in (-13, -14)] == [None, "sondering eindigt op -18,0"]
    assert level(cpt, -19) == dict.fromkeys(level(cpt, -13)) | {"tip": -19}
