"""Evaluating formulas with formualizer, once the cells that they read are known.

formualizer gets values only, and each formula for a moment on a sheet of its own. Left to order a
workbook itself, it spills every array, calls functions again as spills land, and gives up on a
chain of more than five arrays.
"""

import datetime
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from itertools import groupby
from pathlib import Path
from typing import Any

import formualizer

from xlpile._limits import MAX_FORMULA_CELLS
from xlpile._rows import KnownRows
from xlpile.errors import InputError
from xlpile.functions.cells import Cell, CellError
from xlpile.functions.engine import evaluate
from xlpile.functions.messages import Caller
from xlpile.hosts.headless import values
from xlpile.hosts.headless.model import Area, Formula, Values, Workbook
from xlpile.hosts.headless.references import AREA_MARK, outline
from xlpile.hosts.headless.steps import Step, engine_address, engine_sheet

_SCRATCH = "scratch"
_REMEMBERED_AREAS = 64


class Evaluator:
    """A formualizer workbook that gets the values of a column when a formula first needs them."""

    def __init__(
        self, workbook: Workbook, folder: Path | None, on_call: Callable[[str], None] | None
    ) -> None:
        self._workbook = workbook
        self._folder = folder
        self._on_call = on_call
        self._engine = values.new_engine(dates_from_1904=workbook.dates_from_1904)
        self._unsent = {
            name: defaultdict(set, {n: set(column) for n, column in sheet.columns.items()})
            for name, sheet in workbook.sheets.items()
        }
        self._read: defaultdict[str, dict[Area, KnownRows]] = defaultdict(dict)
        self._steps: Sequence[Step] = ()
        self._results: dict[int, Any] = {}
        self._answers: dict[str, object] = {}
        self._failure: BaseException | None = None
        for sheet in (_SCRATCH, *map(engine_sheet, workbook.sheets)):
            self._engine.add_sheet(sheet)
        callbacks: dict[str, Callable[..., object]] = {
            "XL_KEEP": self._results.__setitem__,
            "XL_CALL": self._call,
            "XL_ADDRESS": self._address,
            "XL_EACH": values.for_each,
            "XL_FIRST": values.first,
            "XL_ONE": values.only,
            "XL_ROUND": values.as_shown,
            "XL_TEXT": values.as_text,
        }
        for name, callback in callbacks.items():
            self._engine.register_function(name, self._guarded(callback))

    def changed(self, area: Area) -> None:
        """Note that the workbook has new values in an area."""
        self._read.pop(area.sheet, None)
        for column in area.columns:
            self._unsent[area.sheet][column].update(area.rows)

    def evaluate(self, steps: Sequence[Step]) -> list[Values]:
        """Return the result of each formula; none of them may read another."""
        if any(step.volatile for step in steps):
            for sheet, columns in self._unsent.items():
                self._send(sheet, list(columns))
        for area in {area for step in steps for area in step.engine_areas}:
            self._send(area.sheet, area.columns)
        self._steps = steps
        self._results.clear()
        self._answers.clear()
        for number, step in enumerate(steps):
            step.messages.clear()
            with suppress(RuntimeError):  # the step then has no result
                formula = f"=XL_KEEP({number},{step.expression(number)})"
                self._engine.set_formula(_SCRATCH, number + 1, 1, formula)
        with suppress(formualizer.ExcelEvaluationError):
            self._engine.evaluate_all()
        if self._failure:
            raise self._failure
        results = [self._result(number) for number in range(len(steps))]
        self._engine.set_values_batch(_SCRATCH, 1, 1, [[None]] * len(steps))
        return results

    def _result(self, number: int) -> Values:
        if number in self._results:
            return values.from_engine(self._results[number], blank=0.0)
        # Some errors end the formula at once, before it gets to XL_KEEP.
        error = self._engine.get_value(_SCRATCH, number + 1, 1)
        return values.from_engine(error, blank=values.NOT_IMPLEMENTED)

    def _send(self, sheet: str, columns: Iterable[int]) -> None:
        unsent = self._unsent[sheet]
        for column in filter(unsent.__contains__, columns):
            cells = self._workbook.sheets[sheet].columns[column]
            rows = sorted(unsent.pop(column))
            for _, pairs in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
                run = [row for _, row in pairs]
                batch = [[values.to_engine(cells.get(row))] for row in run]
                self._engine.set_values_batch(engine_sheet(sheet), run[0], column, batch)

    def _guarded(self, callback: Callable[..., object]) -> Callable[..., object]:
        """Keep an exception, Ctrl+C too, which formualizer would turn into #VALUE!."""

        def guarded(*args: object) -> object:
            try:
                return None if self._failure else callback(*args)
            except BaseException as failure:
                self._failure = failure
                return None

        return guarded

    def _call(self, number: float, name: str, kinds: str, *args: Any) -> object:
        """Run one of our functions. formualizer asks twice for what an IF gives."""
        call = repr((number, name, kinds, args))  # unlike ==, this tells 1 from TRUE
        if call not in self._answers:
            self._answers[call] = self._answer(self._steps[int(number)], name, kinds, args)
        return self._answers[call]

    def _answer(self, step: Step, name: str, kinds: str, args: Sequence[Any]) -> object:
        read: dict[str, Callable[[Any], object]] = {
            "a": lambda area: self._argument(step.areas[int(area)]),
            "v": values.from_engine,
            "-": lambda _: None,
        }
        arguments = [read[kind](arg) for kind, arg in zip(kinds, args, strict=True)]
        outcome = evaluate(name, arguments, Caller(step.formula.cell, self._folder))
        step.messages.extend(m for m in outcome.messages if m not in step.messages)
        if self._on_call:
            self._on_call(name)
        if isinstance(outcome.value, list):
            return [[_returned(cell) for cell in row] for row in outcome.value]
        return _returned(outcome.value)

    def _argument(self, area: Area) -> KnownRows:
        """Return the rows of an area, which are read once while their sheet stays as it is."""
        known = self._read[area.sheet]
        if area not in known:
            if len(known) >= _REMEMBERED_AREAS:
                del known[next(iter(known))]
            known[area] = KnownRows(self._rows(area))
        return known[area]

    def _rows(self, area: Area) -> Sequence[Sequence[object]]:
        """Return the rows of an area, with a date for each number that shows as one."""
        area = self._workbook.used_part(area)
        if area.size > MAX_FORMULA_CELLS:
            raise InputError(
                f"A formula takes {area.sheet}!{area.address}, which has over "
                f"{MAX_FORMULA_CELLS} cells, the limit; give it a smaller range."
            )
        rows: list[Sequence[object]] = list(self._workbook.read(area))
        dates = self._workbook.sheets[area.sheet].dates
        for column in dates.keys() & area.columns:
            for row in filter(dates[column].__contains__, area.rows):
                cells = rows[row - area.top] = list(rows[row - area.top])
                cells[column - area.left] = self._date(cells[column - area.left])
        return rows

    def _date(self, cell: object) -> object:
        if isinstance(cell, bool) or not isinstance(cell, int | float):
            return cell
        try:
            return self._workbook.epoch + datetime.timedelta(days=cell)
        except OverflowError:
            return cell

    def _address(self, number: float, text: object) -> str:
        """Return the address that INDIRECT was given as formualizer knows it."""
        cell = self._steps[int(number)].formula.area
        found = outline(Formula(cell, str(text)), self._workbook)
        is_area = found.text.strip("()") == f"{AREA_MARK}0"
        return engine_address(found.areas[0]) if is_area else ""


def _returned(cell: Cell) -> object:
    if cell is None:
        return ""
    return values.to_engine(cell) if isinstance(cell, CellError) else cell
