"""What many tests need: reference data, the command line, and the cells of a workbook."""

import csv
import io
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from click.testing import CliRunner

from xlpile.cli import cli
from xlpile.functions import engine

ROOT = Path(__file__).parent.parent


def unavailable(reason):
    """Skip the test; in CI, where everything must run, fail it."""
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)


def reference_data():
    """Return the folder of real CPTs and other programs' results, which is read in place."""
    folder = Path(os.environ.get("XLPILE_REFERENCE_DATA", ROOT.parent / "shared"))
    if not (folder / "cpt").is_dir():
        unavailable(f"no reference data in {folder}; point XLPILE_REFERENCE_DATA at it")
    return folder


def read_csv(path):
    """Return the rows of a CSV file as dicts, with numbers as floats and empty fields as None."""

    def value(text):
        try:
            return float(text)
        except ValueError:
            return text or None

    with path.open(encoding="utf-8", newline="") as file:
        return [{key: value(text) for key, text in row.items()} for row in csv.DictReader(file)]


def published(name):
    """Return the rows of a table that a publication prints."""
    return read_csv(ROOT / "tests" / "data" / "published" / f"{name}.csv")


def matches(value, example):
    """Tell whether a cell's value is the one that a function's example expects."""
    if isinstance(example.expected, str | bool):
        return type(value) is type(example.expected) and value == example.expected
    return value == pytest.approx(example.expected, abs=example.tolerance, rel=1e-12)


def notices(name, *args):
    """Return the notices of a call that is not refused, as one text."""
    outcome = engine.evaluate(name, args)
    assert not any(message.code for message in outcome.messages), outcome.messages
    return " ".join(message.cause for message in outcome.messages)


def run(*args):
    """Run the command line in this process; anything that would be a traceback is raised."""
    return CliRunner().invoke(cli, [str(arg) for arg in args], catch_exceptions=False)


_CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (700_000_000, 700_000_000))
resource.setrlimit(resource.RLIMIT_CPU, (10, 10))
import xlpile
try:
    {}
except xlpile.InputError as error:
    print(error)
"""


def capped(line, *args):
    """Run a line of Python with little memory and time; return what it prints, or its refusal."""
    if sys.platform != "linux":
        pytest.skip("only Linux can cap the memory of a process")
    command = [sys.executable, "-c", _CAPPED.format(line), *args]
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    return subprocess.check_output(command, cwd=ROOT, env=environment, text=True)


def stored(data):
    """Open an .xlsx file, as bytes, with the stored values in place of the formulas."""
    return openpyxl.load_workbook(io.BytesIO(data), data_only=True)


def named(workbook, name):
    """Return the cell, or the rows of cells, that a defined name stands for."""
    ((sheet, address),) = workbook.defined_names[name].destinations
    return workbook[sheet][address.replace("$", "")]


def with_inputs(data, **inputs):
    """Return an .xlsx file with named inputs changed, not yet recalculated."""
    workbook = openpyxl.load_workbook(io.BytesIO(data))
    for name, value in inputs.items():
        named(workbook, name).value = value
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()
