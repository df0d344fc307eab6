"""check on 1,000 different Z-seal sheets, beside one LibreOffice process on their portable twins."""

import os
import shutil
import sys
import tempfile
from pathlib import Path

import pandas as pd

from benchmarks.measure import process, show
from jointcalc import filling, sheets
from jointcalc.xlsx.book import Book
from tests.support import books, calc
from tests.support.designs import zseal_designs
from tests.support.sheets import example_with

ROUNDS = 3


def build(folder, count, portable):
    inputs = example_with("zseal", seal_yield=None)
    form = sheets.new_sheet("zseal", folder.with_suffix(".xlsx"), inputs, portable)
    report = filling.fill(form, pd.DataFrame(zseal_designs(count)), folder, "{row}")
    report.summary.unlink()
    assert not report.exit_status
    return sorted(folder.iterdir())


def main(root, count):
    os.environ["JOINTCALC_CACHE"] = str(root / "cache")
    live, twins = build(root / "live", count, False), build(root / "twins", count, True)
    (root / "tenth").mkdir()
    for path in live[: count // 10]:
        shutil.copy(path, root / "tenth")

    def check(folder, *flags):
        return process("-m", "jointcalc", "check", root / folder, *flags)

    small = check("tenth", "--no-cache", "-j1")[1]
    verdict = books.address(Book(twins[0].read_bytes()), "verdict")
    jobs = [calc.job(path, read=[verdict], recalculate_all=True) for path in twins]
    # A machine's speed drifts, so the three take turns. We do all files in each round, and LibreOffice its share.
    one = two = office = 0
    for turn in range(ROUNDS):
        time, large = check("live", "--no-cache", "-j1")
        one += time / ROUNDS
        two += check("live", "--no-cache", "-j2")[0] / ROUNDS
        office += sum(answer["seconds"] for answer in calc.drive(root / "profile", jobs[turn::ROUNDS], 3600))
    show(
        "throughput of one worker / LibreOffice",
        office / one,
        f"{one:.1f} s with our start, {office:.1f} s without its own",
        least=3,
    )
    show("two workers / one", one / two, f"{two:.1f} s", least=1.7)
    first, second = check("live")[0], check("live")[0]
    show("first run / second", first / second, f"{first:.1f} s, {second:.2f} s", least=20)
    show(f"peak memory, {count} files / {count // 10}", large / small, f"{large:.0f} MB, {small:.0f} MB", most=1.1)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name), int(sys.argv[1]) if sys.argv[1:] else 1000)
