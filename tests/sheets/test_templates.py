"""What holds for every workbook."""

import re

import openpyxl
import pytest
from openpyxl.utils import column_index_from_string

from tests.generated import workbook_path
from xlpile import templates

APPENDICES = [name for name in templates.NAMES if name != "zelftest"]


@pytest.fixture(scope="module", params=APPENDICES)
def path(request):
    return workbook_path(request.param)


@pytest.fixture(scope="module")
def book(path):
    return openpyxl.load_workbook(path)


def cells(book):
    return (cell for sheet in book for row in sheet.iter_rows() for cell in row)


def test_every_formula_has_a_stored_value_that_is_no_error(book, path):
    values = openpyxl.load_workbook(path, data_only=True)
    results = [values[c.parent.title][c.coordinate] for c in cells(book) if c.data_type == "f"]
    assert results
    assert all(cell.value is not None or cell.data_type == "str" for cell in results)
    assert not [cell for cell in cells(values) if cell.data_type == "e"]


def test_every_sheet_prints_on_a4_one_page_wide_with_head_and_foot(book):
    for sheet in book:
        setup = sheet.page_setup
        assert (setup.paperSize, setup.fitToWidth, setup.fitToHeight) == (9, 1, 0)
        assert sheet.print_title_rows
        assert sheet.oddFooter.left.text.startswith("xlpile ")


def test_the_format_version_is_a_document_property(book):
    assert book.custom_doc_props["xlpile_format"].value == 2


def test_no_name_reads_as_a_cell(book):
    for name in book.defined_names:
        cell = re.fullmatch(r"([a-z]{1,3})\d+", name)
        assert not (cell and column_index_from_string(cell[1]) <= 16_384), name
        assert not re.fullmatch(r"(r\d*)?(c\d*)?", name)
