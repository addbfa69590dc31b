"""A LibreOffice of the tests' own, and the workbooks that are open in it."""

import json
import os
import secrets
import signal
import subprocess
import threading
from contextlib import contextmanager, suppress
from pathlib import Path

from openpyxl.utils import coordinate_to_tuple

from tests.support import unavailable
from xlpile.functions.cells import CellError
from xlpile.hosts.libreoffice import program

SYSTEM_PYTHON = "/usr/bin/python3"
PATIENCE_SECONDS = 600


def require_libreoffice():
    if not (
        program.find_soffice()
        and Path(SYSTEM_PYTHON).exists()
        and subprocess.run([SYSTEM_PYTHON, "-I", "-c", "import uno"], check=False).returncode == 0
    ):
        unavailable("LibreOffice with python3-uno is not installed; .ci/run names the packages")


@contextmanager
def running(profile):
    require_libreoffice()
    pipe = f"xlpile-{secrets.token_hex(8)}"
    soffice = [
        program.find_soffice(),
        f"-env:UserInstallation={profile.as_uri()}",
        f"--accept=pipe,name={pipe};urp;",
        "--headless",
        "--norestore",
    ]
    driver = [SYSTEM_PYTHON, "-I", Path(__file__).with_name("driver.py"), pipe]
    environment = program.desktop_environment()
    with (
        subprocess.Popen(soffice, env=environment, start_new_session=True) as process,
        subprocess.Popen(driver, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as remote,
    ):
        office = Office(process, remote)
        try:
            yield office
            office.ask("terminate")
            process.wait(PATIENCE_SECONDS)
        finally:
            office.kill()


class Office:
    def __init__(self, process, driver):
        self._process = process
        self._driver = driver

    def kill(self):
        with suppress(ProcessLookupError):
            os.killpg(self._process.pid, signal.SIGKILL)

    def ask(self, *request):
        # A dialog that nobody can answer must fail the test, not hold it for ever.
        watchdog = threading.Timer(PATIENCE_SECONDS, self.kill)
        watchdog.start()
        try:
            self._driver.stdin.write(json.dumps(request, default=str).encode() + b"\n")
            self._driver.stdin.flush()
            reply = json.loads(self._driver.stdout.readline(), object_hook=_with_errors)
        finally:
            watchdog.cancel()
        assert "failure" not in reply, reply["failure"]
        return reply["result"]

    @contextmanager
    def keeping_stored_values(self):
        """Load workbooks as LibreOffice does by default, and not as installing has set it to."""
        self.ask("recalculate_while_loading", False)
        try:
            yield
        finally:
            self.ask("recalculate_while_loading", True)

    @contextmanager
    def open(self, path):
        self.ask("load", path)
        try:
            yield Workbook(self, path)
        finally:
            self.ask("close", path)


def _with_errors(item):
    return CellError(item["error"]) if "error" in item else item


class Workbook:
    """An address is a defined name, or a cell of the first sheet."""

    def __init__(self, office, path):
        self._ask = lambda command, *arguments: office.ask(command, path, *arguments)

    def recalculate(self):
        self._ask("recalculate")

    def settle(self):
        self._ask("settle")

    def look_at(self, sheet):
        self._ask("look_at", sheet)

    def enter(self, address, content):
        self._ask("enter", address, content)

    def save(self, target):
        self._ask("save", target)

    def shown(self, address):
        return self._ask("shown", address)

    def values(self):
        return self._ask("values")

    def __getitem__(self, address):
        row, column = coordinate_to_tuple(address)
        return next(iter(self.values().values()))[row - 1][column - 1]
