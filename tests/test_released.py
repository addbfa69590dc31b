"""What was released keeps working. The files in data/released are never regenerated."""

import pytest

from tests import generated
from tests.support import named, run, stored
from xlpile.hosts.headless import recalculate
from xlpile.hosts.headless.package import Package
from xlpile.hosts.headless.reading import read_workbook
from xlpile.hosts.headless.writing import store_values

RELEASED = generated.SURFACE.parent


def test_all_that_was_public_still_is():
    now = generated.surface()
    now |= {line.removesuffix(" optional") for line in now}
    assert not generated.released_surface() - now


# The stored values that a correction has changed: what was there, and what must be there now.
CORRECTED = {
    # s_2, which was printed as 0 where it had not been computed
    "advies": {"Zakking!D25": (0, "niet berekend"), "Rekenblad!B145": (0, "niet berekend")},
}


def with_corrections(data, corrections):
    """Return a file in which these cells, and nothing else, have their corrected value."""
    package = Package(data)
    workbook = read_workbook(package)
    for cell, (released, corrected) in corrections.items():
        area = workbook.area(cell)
        assert workbook.read(area) == [(released,)]
        workbook.write(area, [[corrected]])
    if corrections:
        store_values(package, workbook, values_only=False, unlink=False)
    return package.to_bytes()


@pytest.mark.parametrize("file", sorted(RELEASED.glob("format-*/*.xlsx")), ids=lambda f: f.stem)
def test_a_saved_workbook_recalculates_whole(file):
    result = recalculate(file.read_bytes())
    assert not result.refusals
    expected = with_corrections(file.read_bytes(), CORRECTED.get(file.stem, {}))
    assert not generated.differing_parts(expected, result.data)


def test_a_saved_advice_is_read_back(tmp_path):
    old, new = RELEASED / "format-1" / "advies.xlsx", tmp_path / "nieuw.xlsx"
    result = run("report", "--from", old, "-o", new)
    assert (result.exit_code, "from an earlier xlpile" in result.output) == (0, True)
    before, after = stored(old.read_bytes()), stored(new.read_bytes())
    for name in (
        "project",
        "belasting_1",
        "optie_n",
        "eigen_kleefgrens_2",
        "advies_1_1",
        "advies_2_1",
    ):
        assert named(after, name).value == named(before, name).value is not None
    for name in ("puntniveaus", "netto_1_1", "netto_2_1"):
        now, then = ([cell.value for (cell,) in named(book, name)] for book in (after, before))
        assert now == pytest.approx(then)
    assert named(after, "advies_groep_1").value == named(before, "advies_groep_1").value
    assert named(after, "kleefregel").value == "voorzichtig"
