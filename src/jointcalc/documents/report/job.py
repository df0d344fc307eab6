"""The work on one workbook, in a worker process: from its bytes to what the report says of it."""

from typing import Any

from jointcalc.catalog import registry
from jointcalc.catalog.unit_systems import SI, US, UnitSystem
from jointcalc.documents.report.content import Content
from jointcalc.documents.report.workbook import Workbook
from jointcalc.filling.verdicts import Verdicts
from jointcalc.headless.comparing.settings import Tolerances
from jointcalc.headless.running import jobs, old_workbooks
from jointcalc.system.starting import uncollected
from jointcalc.version import __version__
from jointcalc.xlsx.book import Book

Read = tuple[list[dict[str, Any]], list[str]]


@uncollected(lasting=True)
def read(content: bytes, system: UnitSystem | None, verdicts: Verdicts | None) -> Read:
    content = old_workbooks.readable(content)[0]
    return described(Workbook(Book(content), jobs.recalc(content, Tolerances()), verdicts), system)


def described(workbook: Workbook, system: UnitSystem | None, own_only: bool = False) -> Read:
    """Its calculations, or else how its own verdict differs from today's."""
    if disagreements := list(workbook.disagreements()):
        return [], disagreements
    system = system or (US if workbook.book.properties.get("jointcalc_units") == US.name else SI)
    found = []
    for calculation in workbook.own if own_only else workbook.own + workbook.others:
        plugins = [str(item) for item in registry.plugins() if calculation.cases.joint in item.plugin.joints]
        version = "; ".join([f"jointcalc {__version__}", *plugins])
        found.append(Content(calculation, system).data() | {"version": version})
    return found, []
