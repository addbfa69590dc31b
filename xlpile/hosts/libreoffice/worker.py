"""The process that calculates for LibreOffice: a line of JSON in, a line of JSON out.

A request has ``function`` and ``arguments``; an argument is ``{"range": rows}`` for a reference
(``null`` if too large), and ``{"value": ...}`` for anything else. A reference that holds only
numbers and text is ``{"plain": pickled rows}``: JSON takes ten times as long over a CPT. In both
directions an error is ``{"error": code}``; a date comes as ``{"date": serial}``. The reply is
``{"value": ...}``, or ``{}`` to have the request sent again with ``workbooks``: those from which
the call may have come.
"""

import base64
import datetime
import json
import pickle
import sys
from pathlib import Path
from typing import Any

from xlpile.errors import InputError
from xlpile.functions import engine, messages
from xlpile.functions.cells import VALUE_ERROR, CellError
from xlpile.functions.messages import Caller
from xlpile.functions.registry import Function, find
from xlpile.hosts.libreoffice.origin import Argument, Origin, Workbook

_DAY_ZERO = datetime.datetime(1899, 12, 30)


def serve() -> None:
    """Answer requests until LibreOffice closes the pipe."""
    replies, sys.stdout = sys.stdout.buffer, sys.stderr  # a stray print is no reply
    for line in sys.stdin.buffer:
        reply = _answer(json.loads(line, object_hook=_decoded))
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
    cells = pickle.loads(base64.b64decode(sent["plain"])) if "plain" in sent else sent["range"]
    if cells is None:
        raise InputError("A range has too many cells; select only the columns that are needed.")
    rows = [[None if c == "" else c for c in row] if "" in row else row for row in cells]
    return Argument(rows, is_reference=True)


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
