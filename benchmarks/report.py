"""``xlpile report`` as a whole process, beside a process in which openpyxl writes as many cells."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

import openpyxl

from benchmarks._timing import Figure
from tests.support import reference_data

JOB = [f"--pile={pile}" for pile in ("320:700", "350:900", "380:1100", "400:1300")]
JOB += ["--tips=-18:-28:0.25", "--water=-4.8", "--force"]
OPENPYXL_ALONE = """
import sys, openpyxl
book = openpyxl.Workbook()
for row in range(int(sys.argv[1]) // 20):
    book.active.append([row + column / 100 for column in range(20)])
book.save(sys.argv[2])
"""
# A small parent, because a child's peak memory starts at that of the process that spawned it.
STOPWATCH = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
print(time.perf_counter() - start, peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024))
"""


def process(*arguments: object, repeats: int = 5) -> tuple[float, float]:
    """Return the seconds and the peak MB of the quickest run of Python with these arguments."""
    command = [sys.executable, "-c", STOPWATCH, sys.executable, *map(str, arguments)]
    runs = (subprocess.check_output(command, text=True).split() for _ in range(repeats))
    return min((float(seconds), float(peak)) for seconds, peak in runs)


def tenfold(site: Path, folder: Path) -> Path:
    """Copy each CPT ten times, each at another ground level so that none counts as a repeat."""
    folder.mkdir()
    for file in site.iterdir():
        before, level, after = re.split(rb"(?<=#ZID= 31000,)([^,]*)", file.read_bytes())
        for copy in range(10):
            moved = b"%.2f" % (float(level) + 0.02 * copy)
            (folder / f"{copy}-{file.name}").write_bytes(before + moved + after)
    return folder


def measure() -> list[Figure]:
    """Return time and memory, and how they grow with the number of CPTs."""
    site = reference_data() / "cpt" / "amsterdam"
    with tempfile.TemporaryDirectory() as scratch:
        output = Path(scratch, "advies.xlsx")
        report = ("-m", "xlpile", "report", *JOB, "-o", output)
        seconds, peak = process(*report, site)
        book = openpyxl.load_workbook(output, data_only=True)
        cells = sum(
            value not in (None, "") for sheet in book for row in sheet.values for value in row
        )
        formulas = sum(
            cell.data_type == "f"
            for sheet in openpyxl.load_workbook(output)
            for row in sheet.iter_rows()
            for cell in row
        )
        alone, _ = process("-c", OPENPYXL_ALONE, cells, output)
        more_seconds, more_peak = process(*report, tenfold(site, Path(scratch, "cpts")), repeats=2)
    return [
        Figure(f"Report: 17 CPTs, 4 piles, 41 levels, {cells:,} filled cells", seconds, "s"),
        Figure(
            "That report over openpyxl writing as many numbers", seconds / alone, "×", "at most 1.5"
        ),
        Figure("Its formulas", formulas, "", "at most 3,000"),
        Figure("Its peak memory", peak, "MB", "under 250"),
        Figure("Ten times the CPTs: time", more_seconds / seconds, "×", "at most 11"),
        Figure("Ten times the CPTs: memory", more_peak / peak, "×", "at most 10"),
    ]
