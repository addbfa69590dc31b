import io
import re

import openpyxl
import pytest

from tests.support import matches, named, stored
from xlpile import templates
from xlpile.functions.registry import all_functions
from xlpile.hosts.headless import recalculate


@pytest.fixture(scope="module")
def data():
    return templates.generate("zelftest")


@pytest.fixture(scope="module")
def calculated(data):
    return stored(recalculate(data).data)


def rows(workbook):
    return {row[0].value: row for row in workbook["Zelftest"] if row[0].value in all_functions()}


@pytest.mark.parametrize("name", all_functions())
def test_example_gives_its_expected_value(calculated, name):
    _, result, _, _, judgement = rows(calculated)[name]
    assert matches(result.value, all_functions()[name].example)
    assert judgement.value == "goed"


def test_verdict_passes(calculated):
    assert named(calculated, "oordeel").value.startswith(f"GESLAAGD: alle {len(all_functions())} ")


def test_nothing_is_stored_and_it_calculates_on_opening(data):
    workbook = stored(data)
    assert named(workbook, "oordeel").value is None
    assert {(row[1].value, row[4].value) for row in rows(workbook).values()} == {(None, None)}
    assert workbook.calculation.fullCalcOnLoad


def test_calls_are_short_enough_to_be_entered_again(data):
    for row in rows(openpyxl.load_workbook(io.BytesIO(data))).values():
        assert len(getattr(row[1].value, "text", row[1].value)) <= 255


def verdict(data, results):
    workbook = openpyxl.load_workbook(io.BytesIO(data))
    for name, row in rows(workbook).items():
        row[1].value = results.get(name, row[2].value)
    file = io.BytesIO()
    workbook.save(file)
    return named(stored(recalculate(file.getvalue()).data), "oordeel").value


@pytest.mark.parametrize("name", ["FKNIK", "XLPILE_VERSIE", "PUNTADVIES_TOETS"])
@pytest.mark.parametrize("wrong", [6285, "6283", '=""', "=Z1", True, "#NUM!", "#NAME?"])
def test_one_wrong_result_fails_the_verdict(data, name, wrong):
    assert re.match("MISLUKT: 1 van de", verdict(data, {name: wrong}))


def test_missing_add_in_is_said(data):
    assert "niet geladen" in verdict(data, dict.fromkeys(all_functions(), "#NAME?"))
