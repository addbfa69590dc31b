"""The process that calculates for LibreOffice: a line of JSON in, a line of JSON out.

A request has ``function`` and ``arguments``; an argument is ``{"range": rows}`` for a reference
(``null`` if too large), and ``{"value": ...}`` for anything else. A reference that holds only
numbers and text is ``{"plain": size}``, and its pickled rows follow the line: JSON takes ten times
as long over a CPT. In both directions an error is ``{"error": code}``; a date comes as
``{"date": serial}``. The reply is ``{"value": ...}``, or ``{}`` to have the request sent again
with ``workbooks``: those from which the call may have come.
"""

import datetime
import json
import pickle
import sys
from functools import lru_cache
from pathlib import Path
from typing import Any

from xlpile._rows import KnownRows, Rows
from xlpile.errors import InputError
from xlpile.functions import engine, messages
from xlpile.functions.cells import VALUE_ERROR, CellError
from xlpile.functions.messages import Caller
from xlpile.functions.registry import Function, find
from xlpile.hosts.libreoffice.origin import Argument, Origin, Workbook

_LARGEST_REMEMBERED = 300_000  # bytes: some 10,000 rows of a CPT
_DAY_ZERO = datetime.datetime(1899, 12, 30)


def serve() -> None:
    """Answer requests until LibreOffice closes the pipe."""
    replies, sys.stdout = sys.stdout.buffer, sys.stderr  # a stray print is no reply
    for line in sys.stdin.buffer:
        request = json.loads(line, object_hook=_decoded)
        for sent in request["arguments"]:
            if "plain" in sent:
                sent["plain"] = sys.stdin.buffer.read(sent["plain"])
        reply = _answer(request)
        replies.write(json.dumps(reply, default=_encoded).encode() + b"\n")
        replies.flush()


def _answer(request: dict[str, Any]) -> dict[str, object]:
    name = request["function"]
    try:
        function = find(name)
        arguments = [_argument(sent) for sent in request["arguments"]]
        if not _needs_origin(function, arguments):
            return {"value": engine.evaluate(name, [a.value for a in arguments]).value}
        if "workbooks" not in request:
            return {}
        origin = Origin(name, arguments, map(_workbook, request["workbooks"]))
        values = origin.values()
        return {"value": engine.evaluate(name, values, Caller(folder=origin.folder())).value}
    except InputError as error:
        with messages.running(name, Caller()) as running:
            running.say(str(error), VALUE_ERROR.code)
        return {"value": VALUE_ERROR}


def _needs_origin(function: Function, arguments: list[Argument]) -> bool:
    return function.reads_files or any(argument.may_be_skipped for argument in arguments)


def _argument(sent: dict[str, Any]) -> Argument:
    if "value" in sent:
        return Argument(sent["value"], is_reference=False)
    if "plain" in sent:
        read = _remembered_rows if len(sent["plain"]) <= _LARGEST_REMEMBERED else _unpickled
        return Argument(read(sent["plain"]), is_reference=True)
    if sent["range"] is None:
        raise InputError("A range has too many cells; select only the columns that are needed.")
    return Argument(_rows(sent["range"]), is_reference=True)


def _rows(cells: Rows) -> KnownRows:
    return KnownRows([None if c == "" else c for c in row] if "" in row else row for row in cells)


def _unpickled(data: bytes) -> KnownRows:
    return _rows(pickle.loads(data))


_remembered_rows = lru_cache(maxsize=256)(_unpickled)


def _workbook(sent: dict[str, Any]) -> Workbook:
    folder = Path(sent["path"]).parent if sent["path"] else None
    return Workbook(folder, sent["formulas"], sent["names"])


def _decoded(item: dict[str, Any]) -> object:
    if "error" in item:
        return CellError(item["error"])
    if "date" in item:
        try:
            return _DAY_ZERO + datetime.timedelta(days=item["date"])
        except OverflowError:
            return datetime.datetime.max
    return item


def _encoded(error: CellError) -> dict[str, str]:
    return {"error": error.code}


if __name__ == "__main__":
    serve()
