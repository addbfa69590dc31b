"""Run the benchmarks, or those named, and print their figures as a Markdown table."""

import importlib
import os
import platform
import sys

from benchmarks import NAMES

# Before numpy loads: threads would slow the dense solution that we compare against.
os.environ["OPENBLAS_NUM_THREADS"] = "1"
# An installed package has its bytecode; a checkout must be allowed to write it.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
print("| Figure | Measured | Target |\n|---|--:|--:|")
for name in sys.argv[1:] or NAMES:
    for figure in importlib.import_module(f"benchmarks.{name}").measure():
        value = f"{figure.value:,.0f}" if figure.value >= 100 else f"{figure.value:.3g}"
        print(f"| {figure.name} | {value} {figure.unit} | {figure.target} |", flush=True)
