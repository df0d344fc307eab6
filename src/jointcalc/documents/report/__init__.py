"""A calculation report as a PDF, from any workbooks that hold a joint's table."""

from itertools import count
from pathlib import Path
from typing import Any

from jointcalc.documents.report.run import Letterhead, Reported, Run
from jointcalc.errors import FileError
from jointcalc.filling.report import LEFT_OUT, WRITTEN, FillReport
from jointcalc.headless.running.batch import Paths
from jointcalc.headless.running.library import as_paths
from jointcalc.system import files

__all__ = ["Letterhead", "Reported", "report", "report_filled"]


def report(
    paths: Paths, output: files.PathLike, company: str = "", logo: files.PathLike | None = None,
    units: str | None = None, **options: Any,
) -> Reported:  # fmt: skip
    """Nothing is written if any workbook is refused. `options` are `jobs`, `timeout` and `progress`."""
    return Run(Letterhead(company, logo, units)).write(as_paths(paths), Path(output), **options)


def report_filled(filled: FillReport, head: Letterhead, overwrite: bool = False, **options: Any) -> Reported:
    """One report beside a run's summary. Its first page names the rows that have no form."""
    written = [row for row in filled.rows if row.status == WRITTEN or (row.file and row.verdict)]
    if filled.summary is None or not written:
        raise FileError("no form was written, so there is no report")
    folder = filled.summary.parent
    names = (folder / f"report{f' ({number})' * (number > 1)}.pdf" for number in count(1))
    target = next(path for path in names if overwrite or not path.exists())
    lost = {f"row {row.row}": row.remarks for row in filled.rows if row not in written and row.status != LEFT_OUT}
    return Run(head, filled.verdicts, lost).write([folder / row.file for row in written], target, **options)
