"""What the commands print."""

import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from jointcalc.system.pages import printable

if TYPE_CHECKING:
    from jointcalc.documents.report import Reported
    from jointcalc.filling import FillReport
    from jointcalc.headless import Report

_MOST_FILES, _MOST_LINES = 40, 8


def say(text: str, error: bool = False) -> None:
    """A character that the console's code page lacks is spelled out, not fatal."""
    stream = sys.stderr if error else sys.stdout
    encoding = getattr(stream, "encoding", None) or "utf-8"
    print(printable(text).encode(encoding, "backslashreplace").decode(encoding), file=stream)


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[int, int], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    with Progress(
        *Progress.get_default_columns(), MofNCompleteColumn(), console=Console(stderr=True), transient=True
    ) as bar:
        task = bar.add_task(title, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def show_report(report: "Report", verbose: bool = False) -> None:
    """Every file that needs attention is named. Those that are simply the same are only counted."""
    notable = [
        file
        for file in report.files
        if verbose or file.exit_status(strict=True) or file.differences or file.notes or file.message
    ]
    notable.sort(key=lambda file: not file.exit_status(report.strict))
    for number, file in enumerate(notable):
        in_full = verbose or number < _MOST_FILES or file.advisories
        if in_full or file.exit_status(strict=True):
            say(f"{file.status.upper()}  {file.path}: {file.summary()}")
        for line in file.details(None if verbose else _MOST_LINES) if in_full else ():
            say(f"    {line}")
    say(report.summary())


def show_plan(report: "FillReport", with_mapping: bool) -> None:
    for line in [*(report.mapping if with_mapping else ()), *(f"Note: {note}" for note in report.notes)]:
        say(line)


def show_rows(report: "FillReport") -> None:
    for row in report.rows:
        if row.remarks:
            say(f"row {row.row}{f' ({row.file})' if row.file else ''}, {row.status}: {row.remarks}")
    say(report.describe())


def show_reported(done: "Reported", target: Path | None = None) -> None:
    for name, reason in done.left_out.items():
        say(f"left out  {name}: {reason}")
    for name, reason in done.refused.items():
        say(f"REFUSED   {name}: {reason}")
    for note in done.notes:
        say(note)
    if done.path is None:
        say("No report was written." + (f" {target} is from an earlier run." if target and target.exists() else ""))
    else:
        counts = Counter(verdict for _, verdict in done.verdicts)
        say(f"Wrote {done.path}: {', '.join(f'{count} {verdict}' for verdict, count in counts.items())}.")
