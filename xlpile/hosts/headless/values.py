"""Values as formualizer passes them, and the parts of Excel's arithmetic that it lacks."""

import math
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import partial
from itertools import chain, count
from typing import Any

import formualizer

from xlpile._limits import MAX_FORMULA_CELLS, MAX_RESULT_CELLS
from xlpile.functions.cells import NUM_ERROR, Cell, CellError
from xlpile.hosts.headless.builtins import ONE_VALUE_ARGUMENTS
from xlpile.hosts.headless.model import Values, column_letters, fitted

# An error of formualizer's own: it lacks something that the formula needs.
NOT_IMPLEMENTED = CellError("#N/IMPL!")

ERROR_KINDS = {
    "#DIV/0!": "Div",
    "#N/A": "Na",
    "#NAME?": "Name",
    "#NULL!": "Null",
    "#NUM!": "Num",
    "#REF!": "Ref",
    "#VALUE!": "Value",
    "#SPILL!": "Spill",
    "#CALC!": "Calc",
    NOT_IMPLEMENTED.code: "NImpl",
}
_ERRORS = {kind: CellError(code) for code, kind in ERROR_KINDS.items()}
_LONGEST_NUMBER = 20


def new_engine(*, dates_from_1904: bool = False) -> formualizer.Workbook:
    """Return an empty formualizer workbook that gives dates as numbers."""
    settings = formualizer.EvaluationConfig()
    settings.enable_parallel = False
    settings.date_system = "1904" if dates_from_1904 else "1900"
    config = formualizer.WorkbookConfig(
        mode=formualizer.WorkbookMode.Ephemeral, eval_config=settings, enable_changelog=False
    )
    engine = formualizer.Workbook(config=config)
    engine.set_temporal_egress("serial")
    # Its own leave ø and é as they are.
    engine.register_function("UPPER", partial(_recased, str.upper), allow_override_builtin=True)
    engine.register_function("LOWER", partial(_recased, str.lower), allow_override_builtin=True)
    return engine


def _recased(change: Callable[[str], str], value: object) -> object:
    return value if isinstance(value, dict) else change("" if value is None else str(value))


def to_engine(cell: Cell) -> object:
    """Return a cell's value as formualizer takes it."""
    if isinstance(cell, CellError):
        return {"type": "Error", "kind": ERROR_KINDS.get(cell.code, "Value")}
    return cell


def from_engine(value: Any, blank: Cell = None) -> Values:
    """Return a value or an array of formualizer as rows of cells."""
    return [[_cell(item, blank) for item in row] for row in _rows(value)]


def _rows(value: Any) -> list[list[Any]]:
    if not isinstance(value, list):
        return [[value]]
    return value if value and value[0] else [[to_engine(_ERRORS["Calc"])]]


def _cell(item: Any, blank: Cell) -> Cell:
    if isinstance(item, float):
        return item if math.isfinite(item) else NUM_ERROR
    if isinstance(item, str | int):
        return item
    if isinstance(item, dict):
        return _ERRORS.get(item.get("kind", ""), NOT_IMPLEMENTED)
    return blank if item is None else NOT_IMPLEMENTED


def first(value: Any) -> object:
    """Return the top left value of an array."""
    return _rows(value)[0][0]


def only(value: Any) -> object:
    """Return a lone value, for a function that cannot be repeated over an array as in Excel."""
    rows = _rows(value)
    return rows[0][0] if len(rows) * len(rows[0]) == 1 else to_engine(NOT_IMPLEMENTED)


def _for_numbers(convert: Callable[[float], object]) -> Callable[[Any], object]:
    def converted(value: Any) -> object:
        if isinstance(value, list):
            return [[converted(item) for item in row] for row in value]
        return convert(value) if isinstance(value, float) else value

    return converted


def _written(number: float) -> str:
    text = f"{number:z.15G}"
    in_full = f"{Decimal(text):f}"
    return in_full if len(in_full) <= _LONGEST_NUMBER else text


# Excel writes and compares numbers to 15 digits, so that 0.1 + 0.2 is 0.3.
as_text = _for_numbers(_written)
as_shown = _for_numbers(lambda number: float(f"{number:.15g}"))


def for_each(name: str, *args: Any) -> object:
    """Repeat one of Excel's functions over the arrays that stand where it takes one value."""
    if name == "ISNUMBER" and len(args) == 1:  # which blanks the spare room of every table
        return [[type(item) in (int, float) for item in row] for row in _rows(args[0])]
    repeated = {n: from_engine(arg) for n, arg in enumerate(args) if n in ONE_VALUE_ARGUMENTS[name]}
    rows = max(len(array) for array in repeated.values())
    columns = max(len(array[0]) for array in repeated.values())
    if rows * columns > MAX_FORMULA_CELLS:
        return to_engine(NOT_IMPLEMENTED)
    arrays = [[*chain(*fitted(array, rows, columns))] for array in repeated.values()]
    # A whole column has few distinct values. With its type, 1 is not taken for TRUE.
    cases = list(zip(*arrays, *(map(type, array) for array in arrays), strict=True))
    distinct = list(dict.fromkeys(cases))
    if len(distinct) > MAX_RESULT_CELLS:
        return to_engine(NOT_IMPLEMENTED)
    results = _evaluate_cases(name, args, [case[: len(arrays)] for case in distinct])
    if len(cases) == 1:
        return results[0]
    result_of = dict(zip(distinct, map(first, results), strict=True))
    flat = [result_of[case] for case in cases]
    return [flat[start : start + columns] for start in range(0, len(flat), columns)]


def _evaluate_cases(name: str, args: Sequence[Any], cases: Values) -> list[object]:
    """Call a function once for each row of one-value arguments; other arguments stay whole."""
    engine = new_engine()
    engine.add_sheet("cases")
    engine.set_values_batch("cases", 1, 2, [[*map(to_engine, case)] for case in cases])
    columns, references = count(2), []
    for n, array in enumerate(map(_rows, args)):
        if n in ONE_VALUE_ARGUMENTS[name]:
            references.append(column_letters(next(columns)) + "{0}")
        else:
            engine.add_sheet(f"arg_{n}")
            engine.set_values_batch(f"arg_{n}", 1, 1, array)
            references.append(f"arg_{n}!A1:{column_letters(len(array[0]))}{len(array)}")
    kept: dict[int, object] = {}
    engine.register_function("KEEP", kept.__setitem__)
    formula, rows = f"=KEEP({{0}},{name}({','.join(references)}))", range(1, len(cases) + 1)
    engine.set_formulas_batch("cases", 1, 1, [[formula.format(row)] for row in rows])
    engine.evaluate_all()
    return [kept[row] if row in kept else engine.get_value("cases", row, 1) for row in rows]
