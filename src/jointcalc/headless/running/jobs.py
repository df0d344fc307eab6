"""The work on one workbook, from its bytes to a report and what is to be written. It touches no file."""

from jointcalc.headless.comparing import storing
from jointcalc.headless.comparing.baseline.recording import as_text
from jointcalc.headless.comparing.compare import Comparison
from jointcalc.headless.comparing.findings import RECORDED, FileReport
from jointcalc.headless.comparing.settings import Tolerances
from jointcalc.headless.running import old_workbooks
from jointcalc.system.starting import uncollected
from jointcalc.xlsx.book import Book


@uncollected()
def check(content: bytes, tolerances: Tolerances, baseline: str | None = None) -> tuple[FileReport, bytes]:
    content, notes = old_workbooks.readable(content)
    comparison = Comparison.of(Book(content), tolerances)
    if baseline is None:
        report = comparison.against_stored()
    else:
        from jointcalc.headless.comparing.baseline.workbook import against_baseline

        report = against_baseline(comparison, baseline)
    report.notes[:0] = notes
    return report, b""


@uncollected()
def baseline(content: bytes, tolerances: Tolerances) -> tuple[FileReport, bytes]:
    content, notes = old_workbooks.readable(content)
    comparison = Comparison.of(Book(content), tolerances)
    report = comparison.report(RECORDED, 0, comparison.computed.unchecked)
    report.notes[:0] = notes
    return report, as_text(comparison).encode()


@uncollected()
def recalc(content: bytes, tolerances: Tolerances) -> tuple[FileReport, bytes]:
    return storing.with_fresh_results(Comparison.of(Book(content), tolerances))
