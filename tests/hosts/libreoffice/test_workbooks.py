"""The templates and a report on real CPTs, calculated by LibreOffice."""

import io
import zipfile
from functools import cache
from xml.etree import ElementTree

import pytest
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange

from tests.hosts.libreoffice.office import running
from tests.support import named, reference_data, run, stored, with_inputs
from xlpile import templates
from xlpile.hosts.headless import recalculate

REPORT = "amsterdam"
CALCULATED = [*(name for name in templates.NAMES if name != "zelftest"), REPORT]
PLANTED = -987654.0
MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    @cache
    def generate(name):
        if name != REPORT:
            return templates.generate(name)
        path = tmp_path_factory.mktemp("report") / "advies.xlsx"
        piles = ("--pile", "350:900", "--pile", "400:1300")
        result = run("report", reference_data() / "cpt" / name, *piles, "--water", -4.8, "-o", path)
        assert result.exit_code == 0, result.output
        return path.read_bytes()

    return generate


def with_planted_values(data):
    """Store a wrong number for every formula, so that only calculating can make it right."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(file, "w") as target:
        for name in source.namelist():
            is_sheet = name.startswith("xl/worksheets/sheet")
            target.writestr(name, plant(source.read(name)) if is_sheet else source.read(name))
    return file.getvalue()


def plant(xml):
    sheet = ElementTree.fromstring(xml)
    in_arrays = {
        f"{get_column_letter(column)}{row}"
        for formula in sheet.iterfind(f".//{MAIN}f[@t='array']")
        for row, column in CellRange(formula.get("ref")).cells
    }
    for cell in sheet.iter(f"{MAIN}c"):
        if cell.get("r") in in_arrays or cell.find(f"{MAIN}f") is not None:
            cell.attrib.pop("t", None)
            cell[:] = cell.findall(f"{MAIN}f")
            ElementTree.SubElement(cell, f"{MAIN}v").text = str(PLANTED)
    return ElementTree.tostring(sheet)


def filled(sheets):
    return {
        f"{name}!{get_column_letter(column)}{row}": value
        for name, rows in sheets.items()
        for row, values in enumerate(rows, start=1)
        for column, value in enumerate(values, start=1)
        if value not in (None, "")
    }


def stored_values(data):
    return filled({sheet.title: sheet.values for sheet in stored(data)})


def differences(values, expected):
    def same(a, b):
        numbers = isinstance(a, int | float) and isinstance(b, int | float)
        return float(a) == pytest.approx(float(b), rel=1e-9, abs=1e-9) if numbers else a == b

    pairs = {cell: (values.get(cell), expected.get(cell)) for cell in expected | values}
    return {cell: pair for cell, pair in pairs.items() if not same(*pair)}


@pytest.mark.parametrize("name", CALCULATED)
def test_recalculation_reproduces_every_stored_value(office, generated, tmp_path, name):
    path = tmp_path / f"{name}.xlsx"
    path.write_bytes(with_planted_values(generated(name)))
    with office.keeping_stored_values(), office.open(path) as workbook:
        assert PLANTED in filled(workbook.values()).values()
        workbook.recalculate()
        assert differences(filled(workbook.values()), stored_values(generated(name))) == {}


@pytest.mark.parametrize(
    ("name", "input_name", "change"),
    [("paaldraagvermogen", "grondwater", -2), (REPORT, "belasting_1", 300)],
)
def test_edit_moves_the_overview_and_survives_recalc(
    office, generated, tmp_path, name, input_name, change
):
    data = generated(name)
    value = named(stored(data), input_name).value + change
    expected = stored_values(recalculate(with_inputs(data, **{input_name: value})).data)
    path, saved, output = (tmp_path / f"{step}.xlsx" for step in ("made", "saved", "recalculated"))
    path.write_bytes(data)
    with office.open(path) as workbook:
        workbook.enter(input_name, value)
        values = filled(workbook.values())
        workbook.save(saved)

    moved = differences(values, stored_values(data))
    assert any(cell.startswith("Overzicht!") for cell in moved)
    assert differences(values, expected) == {}

    saved.write_bytes(with_planted_values(saved.read_bytes()))
    result = run("recalc", saved, "-o", output)
    assert result.exit_code == 0, result.output
    assert differences(stored_values(output.read_bytes()), expected) == {}


def verdict(office, folder):
    path = folder / "zelftest.xlsx"
    path.write_bytes(templates.generate("zelftest"))
    with office.open(path) as workbook:
        return workbook.shown("oordeel")


def test_self_test_passes_with_the_functions(office, tmp_path):
    assert verdict(office, tmp_path).startswith("GESLAAGD")


def test_self_test_fails_without_them(tmp_path):
    with running(tmp_path / "profile") as office:
        assert verdict(office, tmp_path).startswith("MISLUKT: de invoegtoepassing is niet geladen")
