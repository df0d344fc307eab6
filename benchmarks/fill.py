"""fill on 1,000 rows with one worker, beside openpyxl merely loading, setting and saving."""

import tempfile
from pathlib import Path

import openpyxl

from benchmarks.measure import process, seconds, show
from tests.support import ROOT

FORM = ROOT / "templates/company_form.xlsx"


def rows(count):
    return [(f"J-{row}", 10 + row / 50, 5 + row / 1000) for row in range(count)]


def ours(folder, count):
    data = folder / f"{count}.csv"
    data.write_text(
        "tag,pressure [bar],bolt_preload [kN]\n" + "".join(f"{tag},{p},{load}\n" for tag, p, load in rows(count))
    )
    return process("-m", "jointcalc", "fill", FORM, data, "-o", folder / str(count), "-j1")


def with_openpyxl(folder):
    for tag, pressure, preload in rows(1000):
        workbook = openpyxl.load_workbook(FORM)
        workbook.active["B3"], workbook.active["B27"], workbook.active["B18"] = tag, pressure, preload
        workbook.save(folder / f"{tag}.xlsx")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        small, (time, large) = ours(Path(name), 100)[1], ours(Path(name), 1000)
        peer = seconds(lambda: with_openpyxl(Path(name)))
    show(
        "1,000 rows filled and recalculated / openpyxl",
        time / peer,
        f"{time:.1f} s with our start, {peer:.1f} s",
        most=1,
    )
    show("peak memory, 1,000 rows / 100", large / small, f"{large:.0f} MB, {small:.0f} MB", most=1.1)
