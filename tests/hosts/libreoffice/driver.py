"""Works a running LibreOffice for the tests, in the system's Python, which has UNO.

Each line of input names a function here with its arguments; each line of output is its result.
"""

import json
import sys
import time
import traceback

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.sheet.FormulaResult import ERROR

workbooks = {}


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    for _ in range(1200):
        try:
            return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.1)
    raise TimeoutError("LibreOffice did not start")


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def cells(path, address):
    if workbooks[path].NamedRanges.hasByName(address):
        return workbooks[path].NamedRanges[address].ReferredCells
    return workbooks[path].Sheets[0][address]


def load(path):
    workbooks[path] = desktop.loadComponentFromURL(uno.systemPathToFileUrl(path), "_blank", 0, ())


def close(path):
    workbooks.pop(path).close(True)


def recalculate(path):
    workbooks[path].calculateAll()


def settle(path):
    """Calculate what Calc has put off until it comes into view."""
    workbooks[path].calculate()


def recalculate_while_loading(always):
    provider = context.getByName("/singletons/com.sun.star.configuration.theDefaultProvider")
    settings = provider.createInstanceWithArguments(
        "com.sun.star.configuration.ConfigurationUpdateAccess",
        properties(nodepath="/org.openoffice.Office.Calc/Formula/Load"),
    )
    settings.OOXMLRecalcMode = 0 if always else 1
    settings.commitChanges()


def add_macro(module, source):
    """Write a macro of the user's own, as the Basic editor does."""
    libraries = context.ServiceManager.createInstance(
        "com.sun.star.script.ApplicationScriptLibraryContainer"
    )
    libraries.loadLibrary("Standard")
    libraries["Standard"].insertByName(module, source)
    libraries.storeLibraries()


def enter(path, address, content):
    """Type into a cell, as a user does."""
    controller = workbooks[path].CurrentController
    controller.select(cells(path, address))
    dispatcher = context.ServiceManager.createInstance("com.sun.star.frame.DispatchHelper")
    typed = properties(StringName=str(content))
    dispatcher.executeDispatch(controller.Frame, ".uno:EnterString", "", 0, typed)


def save(path, target):
    kind = properties(FilterName="Calc MS Excel 2007 XML")
    workbooks[path].storeToURL(uno.systemPathToFileUrl(target), kind)


def values(path):
    """Return the rows of each sheet; an error is {"error": what the cell shows}."""
    sheets = {}
    for sheet in workbooks[path].Sheets:
        used = sheet.createCursor()
        used.gotoEndOfUsedArea(True)
        sheets[sheet.Name] = [
            [{"error": sheet[r, c].String} if v is None else v for c, v in enumerate(row)]
            for r, row in enumerate(used.getDataArray())
        ]
    return sheets


def look_at(path, sheet):
    """Bring every cell of one sheet up to date, as showing it does."""
    workbooks[path].Sheets[sheet].queryFormulaCells(ERROR)


def shown(path, address):
    return cells(path, address).String


def terminate():
    desktop.terminate()


context = connect(sys.argv[1])
desktop = context.getByName("/singletons/com.sun.star.frame.theDesktop")
for line in sys.stdin:
    name, *arguments = json.loads(line)
    try:
        reply = {"result": globals()[name](*arguments)}
    except Exception:
        reply = {"failure": traceback.format_exc()}
    print(json.dumps(reply), flush=True)
