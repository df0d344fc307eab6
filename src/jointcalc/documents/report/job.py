"""The work on one workbook: from its bytes to what the report says of it."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any

from jointcalc.catalog import registry
from jointcalc.catalog.unit_systems import SI, US, UnitSystem
from jointcalc.documents.report.content import Content
from jointcalc.documents.report.workbook import Workbook
from jointcalc.errors import FileError
from jointcalc.filling.verdicts import Verdicts
from jointcalc.headless.calculating import runtime
from jointcalc.headless.comparing import storing
from jointcalc.headless.comparing.compare import Comparison
from jointcalc.headless.comparing.findings import UNCHANGED
from jointcalc.headless.comparing.settings import Tolerances
from jointcalc.headless.running import jobs, old_workbooks
from jointcalc.system.starting import uncollected
from jointcalc.version import __version__
from jointcalc.xlsx.book import Book

Read = tuple[list[dict[str, Any]], list[str]]


@uncollected(lasting=True)
def read(content: bytes, system: UnitSystem | None, verdicts: Verdicts | None) -> Read:
    content = old_workbooks.readable(content)[0]
    return _described(Workbook(Book(content), jobs.recalc(content, Tolerances()), verdicts), system)


@uncollected(lasting=True)
def read_with_draft(
    content: bytes,
    system: UnitSystem | None,
    verdicts: Verdicts | None,
    typeset: Callable[[list[dict[str, Any]]], bytes],
) -> tuple[Read, bytes]:
    """Typst sets a draft from the stored results while they are recalculated. Gives its PDF too, if they hold."""
    book, draft = Book(content), list[dict[str, Any]]()
    with ThreadPoolExecutor(1) as thread:
        loaded = thread.submit(runtime.compiled)
        with suppress(FileError):
            stored = Workbook(book, None, verdicts)
            draft = _described(stored, system, own_only=bool(stored.own))[0]
        pdf = thread.submit(typeset, draft) if draft else None
        loaded.result()
        report, fresh = storing.with_fresh_results(Comparison.of(book, Tolerances()))
        if pdf and report.status == UNCHANGED and not report.unchecked and len(draft) == len(stored.calculations()):
            return (draft, []), pdf.result()
    return _described(Workbook(book, (report, fresh), verdicts), system), b""


def _described(workbook: Workbook, system: UnitSystem | None, own_only: bool = False) -> Read:
    """Its calculations, or else how its own verdict differs from today's."""
    if disagreements := list(workbook.disagreements()):
        return [], disagreements
    system = system or (US if workbook.book.properties.get("jointcalc_units") == US.name else SI)
    found = []
    for calculation in workbook.own if own_only else workbook.calculations():
        plugins = [str(item) for item in registry.plugins() if calculation.cases.joint in item.plugin.joints]
        version = "; ".join([f"jointcalc {__version__}", *plugins])
        found.append(Content(calculation, system).data() | {"version": version})
    return found, []
