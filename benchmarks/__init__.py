"""Speed and memory, each as a ratio within one run: ``python -m benchmarks``."""

NAMES = ("bearing", "cell", "report", "libreoffice", "buckling")
