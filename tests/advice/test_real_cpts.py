"""The default advice on real CPTs."""

from functools import cache

import numpy as np
import openpyxl
import pytest

import xlpile
from tests.cpts import as_range
from tests.support import named, notices, reference_data, stored
from xlpile.advice import write_advice
from xlpile.advice.synthetic import as_gef
from xlpile.bearing.advice import allowed_rows
from xlpile.ground import read_cpt, read_site

PILES = ((250, 150), (290, 500), (350, 900))
WATER = {"amsterdam": -4.8, "alblasserwaard": -2, "tholen": 0, "assorted": -2}
GRID = np.arange(10, -80, -0.5)


def folder(site):
    return reference_data() / "cpt" / site


def soft_below(cpt, tip):
    """Return the metres of soft ground in the 15 m below a tip, by a plain moving average."""
    levels = np.arange(cpt.top, cpt.bottom, -0.01)
    qc = np.convolve(np.pad(cpt.qc_at(levels), 10, "edge"), np.ones(21) / 21, "valid")
    edges = np.flatnonzero(np.diff(qc < 1.5, prepend=False, append=False)).reshape(-1, 2)
    runs = [levels[start:end] for start, end in edges if end - start >= 30]
    return sum(((run < tip) & (run > tip - 15)).sum() for run in runs) / 100


def bare_net(cpt, size, tips, water):
    """Return what the cell functions give, with the options of a new workbook."""
    cells = as_range(cpt)
    options = f"maaiveld={cpt.ground_level}; grondwater={water}; kleefregel=voorzichtig; koppen=nee"
    layers = xlpile.call("GRONDLAGEN", cells, options)
    rows = xlpile.call("KOPPEJAN_TABEL", cells, size, list(tips), None, options, layers)
    return {row[0]: row[12] for row in rows}


def check(advice, cpts, water):
    assert len(advice.levels) <= 112
    for cpt, result in zip(cpts, advice.cpts, strict=True):
        soft = cache(lambda tip, cpt=cpt: soft_below(cpt, tip))
        for (size, load), pile in zip(PILES, result.piles, strict=True):
            # Another range than that of the workbook, so no row may depend on it.
            bare = bare_net(cpt, size, np.union1d(GRID, advice.levels), water)
            assert pile.net == pytest.approx([bare[tip] for tip in advice.levels], abs=1e-6)
            # The margins leave out what the two ways of smoothing could judge differently.
            serving = [z for z in GRID if (bare[z] or 0) >= load and soft(z) < 0.9]
            if serving:
                assert pile.level is not None, (cpt.name, size)
                assert pile.level >= serving[0], (cpt.name, size)
            if pile.level is None:
                assert pile.advice == "geen"
                assert f"#{size} mm" in result.remark
            for row in allowed_rows(pile.advice, advice.levels):
                assert pile.net[row] >= load
                assert soft(advice.levels[row]) < 1.1, (cpt.name, size)


@pytest.mark.parametrize("site", WATER)
def test_every_site(site, tmp_path):
    advice = write_advice(folder(site), tmp_path / "a.xlsx", piles=PILES, water=WATER[site])
    check(advice, read_site([folder(site)]).cpts, WATER[site])


@pytest.mark.parametrize("part", range(4))
@pytest.mark.parametrize("site", WATER)
def test_every_cpt_alone(site, part, tmp_path):
    for cpt in read_site([folder(site)]).cpts[part::4]:
        path, water = tmp_path / "alone.csv", round(cpt.ground_level - 1, 2)
        rows = (";".join("" if cell is None else repr(cell) for cell in r) for r in as_range(cpt))
        path.write_text("\n".join(["niveau;qc;fs", *rows]), encoding="utf-8")
        options = {"maaiveld": cpt.ground_level}
        advice = write_advice(
            path, tmp_path / "a.xlsx", piles=PILES, water=water, options=options, replace=True
        )
        check(advice, [cpt], water)


@pytest.fixture
def amsterdam(tmp_path):
    def advise(*piles, files="", **named):
        cpts, output = folder("amsterdam") / files, tmp_path / "a.xlsx"
        return write_advice(cpts, output, piles=piles, water=-4.8, replace=True, **named)

    return advise


def test_the_range_follows_the_load(amsterdam):
    assert amsterdam("350:900", files="S13.gef").cpts[0].piles[0].advice == "18,5↓"


def test_a_deeper_range_takes_no_advice_away(amsterdam):
    cpts = {cpt.name: cpt for cpt in amsterdam("350:900", tips=(-13, -32)).cpts}
    for name in ("8", "9", "11", "12"):
        assert cpts[name].piles[0].level == pytest.approx(-19.5, abs=0.5)


def test_the_first_sand_of_amsterdam_may_be_advised_with_a_remark(amsterdam):
    advice = amsterdam("250:150", files="S13.gef")
    assert advice.cpts[0].piles[0].level > -14
    assert "samendrukbare laag op -15" in advice.cpts[0].remark


def test_without_loads_the_range_covers_both_sands_on_one_page(amsterdam):
    levels = amsterdam().levels
    assert (levels[0] >= -13, levels[-1] <= -27, len(levels) <= 56) == (True, True, True)


def test_a_boundary_that_flips_on_a_lens_is_taken_with_its_neighbours(amsterdam):
    def at_18(**options):
        (cpt,) = amsterdam("290", files="S07.gef", tips=[-18], options=options).cpts
        assert "kleefgrens onzeker" in cpt.remark
        return cpt.friction_tops[0], cpt.piles[0].net[0]

    assert at_18() == (pytest.approx(-17.1, abs=0.05), pytest.approx(319, rel=0.01))
    assert at_18(kleefregel="eenvoudig")[1] == pytest.approx(664, rel=0.01)
    cells = as_range(read_cpt(folder("amsterdam") / "S07.gef"))
    assert "-17.1" in notices("RCD_KOPPEJAN", cells, 290, -18)


def test_the_group_respects_a_given_xi(amsterdam):
    advice = amsterdam("350:1500", tips=(-18, -28), options={"ksi3": 1.6, "ksi4": 1.6})
    assert advice.piles[0].group_advice == "geen"


def test_cpts_that_lie_far_apart_are_no_group(tmp_path):
    def advise(**options):
        site, output = folder("alblasserwaard"), tmp_path / "a.xlsx"
        return write_advice(
            site, output, piles=["350:900"], water=-2, options=options, replace=True
        )

    advice = advise()
    assert advice.piles[0].group_advice == "ongeldig"
    assert "te ver uiteen" in advice.doubts[0].look_at
    assert advise(afstandseis="nee").piles[0].group_advice.endswith("↓")


def test_sand_on_soft_ground_is_advised_only_when_asked(tmp_path):
    cpt = read_cpt(folder("assorted") / "brocpt.xml", name="CPT000000065465")
    path, output = tmp_path / "cpt.gef", tmp_path / "a.xlsx"
    path.write_text(as_gef(cpt).replace("nan", "0"), encoding="utf-8")
    job = {"piles": ["250:150"], "water": -1.5, "replace": True}
    assert write_advice(path, output, **job).cpts[0].piles[0].advice == "23,0↓"
    asked = write_advice(path, output, options={"boven_slappe_laag": "ja"}, **job)
    assert asked.cpts[0].piles[0].level == -5
    assert "slappe laag" in asked.cpts[0].remark
    overview = [cell for row in stored(output.read_bytes())["Overzicht"].values for cell in row]
    assert "op slappe grond toegestaan" in overview


def test_the_large_report_has_at_most_3000_formulas(amsterdam):
    advice = amsterdam("320:700", "350:900", "380:1100", "400:1300", tips=(-18, -28, 0.25))
    book = openpyxl.load_workbook(advice.path)
    cells = (cell for sheet in book for row in sheet.iter_rows() for cell in row)
    assert sum(cell.data_type == "f" for cell in cells) <= 3000
    assert len(named(book, "netto_17_4")) == 41
