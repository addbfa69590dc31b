"""The public call, and the range that it proposes."""

from dataclasses import replace

import pytest

from tests.cpts import layered
from tests.support import ROOT, named, run, stored, with_inputs
from xlpile import InputError
from xlpile.advice import write_advice
from xlpile.advice.synthetic import as_gef, synthetic_cpt
from xlpile.piles import Pile

INPUTS = ROOT / "tests" / "data" / "inputs"
CLAY, SAND = (0.6, 4), (15, 0.8)


@pytest.fixture
def advise(tmp_path):
    """Write the advice on made-up ground, or else on two synthetic CPTs."""

    def write(*layers, name="advies", **named):
        made = layers and [replace(layered(*layers, ground_level=0), name="A", x=1e5, y=4e5)]
        for cpt in made or map(synthetic_cpt, (1, 2)):
            (tmp_path / f"{cpt.name}.gef").write_text(as_gef(cpt), encoding="utf-8")
        files, output = sorted(tmp_path.glob("*.gef")), tmp_path / f"{name}.xlsx"
        return write_advice(files, output, **{"water": -2, "replace": True} | named)

    return write


def test_the_results_are_those_of_the_saved_workbook(advise):
    progress = []
    advice = advise(piles=["290:600", (350, 900)], on_progress=lambda *p: progress.append(p))
    book = stored(advice.path.read_bytes())
    assert list(advice.levels) == [cell.value for (cell,) in named(book, "puntniveaus")]
    for i, cpt in enumerate(advice.cpts, start=1):
        assert cpt.remark == (named(book, f"let_op_{i}").value or "")
        for k, pile in enumerate(cpt.piles, start=1):
            assert pile.advice == named(book, f"advies_{i}_{k}").value
            assert list(pile.net) == [cell.value for (cell,) in named(book, f"netto_{i}_{k}")]
    pile = advice.piles[1]
    assert (pile.name, pile.load) == ("#350", 900)
    assert pile.group_advice == named(book, "advies_groep_2").value
    assert (pile.settlement.load, pile.settlement.group) == (900 / 1.25, None)
    assert pile.settlement.stiffness == pytest.approx(1000 * 720 / pile.settlement.head)
    assert progress == [(1, 4), (2, 4), (3, 4), (4, 4)]


@pytest.mark.parametrize("pile", ["350", "350:", 350, (350, None), Pile.square(350)])
def test_a_pile_needs_no_load(advise, pile):
    (result,) = advise(piles=[pile], tips=[-18]).piles
    assert (result.name, result.load, result.level, result.settlement) == ("#350", None, None, None)


def test_without_piles_netto_holds_the_usual_sizes(advise):
    advice = advise()
    assert [pile.name for pile in advice.piles] == ["#250", "#290", "#350"]
    book = stored(advice.path.read_bytes())
    assert book.sheetnames[1:3] == ["Overzicht", "Netto"]
    rows = [row[:4] for row in book["Netto"].values if isinstance(row[0], int | float)]
    assert rows == [
        (level, one, other, min(one, other))
        for k in range(3)
        for level, one, other in zip(
            advice.levels, *(cpt.piles[k].net for cpt in advice.cpts), strict=True
        )
    ]


@pytest.mark.parametrize(
    ("named", "said"),
    [
        ({"piles": ["350:900:250:1"]}, "350:900"),
        ({"tips": "-18:-20"}, "top, bottom and step"),
        ({"options": "stijf"}, "has no value"),
        ({"options": {"grondwater": -3}}, "twice"),
        ({"options": {"bovenkant_wrijving": -10}, "friction_top": -14}, "above the kleefgrens"),
        ({"water": None}, "--water"),
    ],
)
def test_a_refusal_writes_nothing(advise, tmp_path, named, said):
    with pytest.raises(InputError, match=said):
        advise(**named)
    assert not list(tmp_path.glob("*.xlsx"))


def test_the_range_goes_on_to_a_deeper_sand_that_carries(tmp_path):
    job = {"piles": ["350:900"], "water": -1, "replace": True}
    for tips in (None, (-10, -14.5)):
        advice = write_advice(INPUTS / "tip-range.gef", tmp_path / "a.xlsx", tips=tips, **job)
        assert advice.cpts[0].piles[0].advice == "10,0↓"


def test_the_range_starts_where_rows_can_be_computed(tmp_path):
    advice = write_advice(INPUTS / "tip-top.gef", tmp_path / "a.xlsx", piles=["350:900"], water=-1)
    assert None not in advice.cpts[0].piles[0].net
    assert "onvolledig" not in advice.cpts[0].remark


def test_a_thin_sand_between_two_steps_gets_a_finer_one(advise):
    ground = ((-10.1, *CLAY), (-11.4, 25, 0.8), (-20, 2.5, 4))
    levels = advise(*ground, piles=["220"], tips=(-10, -11, 0.25)).cpts[0].piles[0].net
    assert max(levels) not in levels[::2]
    load = (max(levels) + max(levels[::2])) / 2
    advice = advise(*ground, piles=[(220, load)])
    assert advice.cpts[0].piles[0].level == -10 - 0.25 * levels.index(max(levels))


def test_where_only_levels_on_soft_ground_carry_the_overview_says_so(advise):
    advice = advise((-2, *CLAY), (-9, *SAND), (-16, *CLAY), (-18, 4, 1), piles=["250:300"])
    (cpt,) = advice.cpts
    assert cpt.piles[0].advice == "geen"
    assert "behalve boven slappe laag" in cpt.remark
    assert {"draagt niet", "slappe laag"} <= {doubt.subject for doubt in advice.doubts}
    assert any(cpt.on_soft_ground)


@pytest.mark.parametrize(
    ("pile", "options", "subject"),
    [
        ("Ø200:150", "paaltype=hout", "hout als cilinder"),
        ("Ø400/550:600", "beta=0.9", "geen schachtwrijving"),
        ("Ø273x8/320:400", "paaltype=stalen buis; beta=0.9", "voetplaat steekt uit"),
        ("350:900", "tapsheid=8", "tapsheid zonder effect"),
    ],
)
def test_a_doubt_about_a_pile_stands_on_the_overview(advise, pile, options, subject):
    advice = advise(piles=[pile], options=options)
    (doubt,) = advice.doubts
    assert (doubt.subject, doubt.where) == (subject, f"{advice.piles[0].name} mm")
    overview = stored(advice.path.read_bytes())["Overzicht"]
    assert any(doubt.look_at in str(cell) for row in overview.values for cell in row)


def test_a_proposed_range_grows_with_a_new_load_and_an_own_one_stays(advise):
    first = advise(piles=["250:300"])
    heavier = advise(name="b", earlier=first.path, piles=["250:900"])
    assert set(heavier.levels) > set(first.levels)
    assert heavier.piles[0].level is not None
    assert advise(name="c", earlier=heavier.path, piles=["250"]).piles[0].load == 900
    first.path.write_bytes(with_inputs(first.path.read_bytes(), punt_tot=-18))
    assert advise(name="d", earlier=first.path, piles=["250:900"]).levels[-1] == -18


def test_the_new_inputs_are_kept(advise):
    edits = {
        "paal_1": "Ø200",
        "paaltype_1": "hout",
        "tapsheid_1": 8,
        "voethoogte_2": 1,
        "bovenkant_wrijving_2": -15,
        "kopniveau": -2,
        "kleefregel": "eenvoudig",
        "boven_slappe_laag": "ja",
        "afstandseis": "nee",
    }
    path = advise(piles=["250:200", "350"]).path
    path.write_bytes(with_inputs(path.read_bytes(), **edits))
    book = stored(advise(name="b", earlier=path).path.read_bytes())
    assert {name: named(book, name).value for name in edits} == edits
    assert named(book, "zakking_kopniveau_1").value == -2


def test_recalc_gives_a_notice_that_many_cells_share_once(advise):
    path = advise(piles=["Ø200:100"], options="paaltype=hout").path
    assert run("recalc", path).output.count("counts as a cylinder") == 1
