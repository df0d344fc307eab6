"""`jointcalc report` against LibreOffice's PDF of the same workbook, each from its start to its exit."""

import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.measure import best_of, show
from jointcalc import sheets
from jointcalc.catalog import registry
from jointcalc.system import office


def report(paths, folder):
    command = [sys.executable, "-m", "jointcalc", "report", *paths, "-o", folder / "report.pdf"]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        paths = {joint: [sheets.new_sheet(joint, folder / f"{joint}.xlsx")] for joint in registry.joints()}
        paths["all of them"] = [path for (path,) in paths.values()]
        # Its profile is made before the clock runs. It prints the stored results, and recalculates nothing.
        printed = partial(office.convert, form="pdf", folder=folder, profile=folder / "profile")
        printed(paths["bolt"])
        for title, workbooks in paths.items():
            ours, theirs = best_of(7, partial(report, workbooks, folder), partial(printed, workbooks))
            show(f"report / LibreOffice, {title}", ours / theirs, f"{ours:.2f} s and {theirs:.2f} s", most=1)


if __name__ == "__main__":
    main()
