"""Opening and editing the report in LibreOffice, beside the released version in the same run."""

import io
import os
import subprocess
import sys
import tarfile
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import openpyxl

from benchmarks._timing import Figure
from benchmarks.report import JOB
from tests.hosts.libreoffice.office import Office, running
from tests.support import ROOT, reference_data

RELEASED = "62c8514b8ce8286648304aa356d33d7f58420a46"
ROUNDS = 5
OPENING, RECALCULATION = "opening", "a full recalculation"
WATER, LOAD, BOUNDARY = "a new groundwater level", "a new load", "one CPT's `kleefgrens`"
EDITS = {
    WATER: ("grondwater", -4),
    LOAD: ("belasting_1", 800),
    BOUNDARY: ("eigen_kleefgrens_3", -19),
}

Times = defaultdict[str, list[float]]


def released_source(folder: Path) -> Path:
    """Unpack the released package from the history."""
    archive = subprocess.check_output(["git", "archive", RELEASED, "xlpile"], cwd=ROOT)
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder


def prepare(source: Path, folder: Path) -> tuple[Path, Path]:
    """Return a profile with the functions of this source, and the workbook that it writes."""
    folder.mkdir()
    profile, workbook = folder / "profile", folder / "advies.xlsx"
    environment = os.environ | {"XLPILE_LIBREOFFICE_PROFILE": str(profile)}
    report = ["report", reference_data().resolve() / "cpt" / "amsterdam", *JOB, "-o", workbook]
    for arguments in (["addin", "install", "--libreoffice"], report):
        command = [sys.executable, "-m", "xlpile", *arguments]
        subprocess.run(command, cwd=source, env=environment, check=True, stdout=subprocess.DEVNULL)
    return profile, workbook


def work_in(office: Office, path: Path, times: Times) -> None:
    """Open, recalculate and edit. An edit lasts until Overzicht is up to date."""

    @contextmanager
    def timed(what: str) -> Iterator[None]:
        start = time.perf_counter()
        yield
        times[what].append(time.perf_counter() - start)

    with ExitStack() as stack:
        with timed(OPENING):
            workbook = stack.enter_context(office.open(path))
            workbook.settle()
        with timed(RECALCULATION):
            workbook.recalculate()
        for what, (name, value) in EDITS.items():
            with timed(what):
                workbook.enter(name, value)
                workbook.look_at("Overzicht")
            workbook.settle()


def measure() -> list[Figure]:
    """Return each time, over that of the released version or of a full recalculation."""
    ours: Times = defaultdict(list)
    theirs: Times = defaultdict(list)
    with tempfile.TemporaryDirectory() as scratch:
        empty = Path(scratch, "empty.xlsx")
        openpyxl.Workbook().save(empty)
        versions = [
            (*prepare(ROOT, Path(scratch, "ours")), ours),
            (*prepare(released_source(Path(scratch, "source")), Path(scratch, "released")), theirs),
        ]
        for profile, workbook, times in versions * ROUNDS:  # in turns, to meet the same load
            # Calc has started, and xlpile's Python has not: it remembers nothing.
            with running(profile) as office, office.open(empty):
                work_in(office, workbook, times)
    now, before = ({what: min(runs) for what, runs in t.items()} for t in (ours, theirs))
    figures = []
    for what, seconds in now.items():
        figures.append(
            Figure(f"LibreOffice, {what} (released: {before[what]:.2g} s)", seconds, "s")
        )
        if what in (LOAD, BOUNDARY):
            released, own = (seconds / times[RECALCULATION] for times in (before, now))
            figures += [
                Figure("That over the released full recalculation", released, "×", "under 0.1"),
                Figure("That over today's full recalculation", own, "×"),
            ]
        else:
            name = "That over the released version"
            figures.append(Figure(name, seconds / before[what], "×", "at most 0.5"))
    return figures
