"""From workbooks to the PDF. It is written only if none of them is refused."""

import hashlib
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from jointcalc.catalog.unit_systems import unit_system
from jointcalc.documents.report import typesetting
from jointcalc.errors import FileError
from jointcalc.filling.verdicts import Verdicts
from jointcalc.headless.comparing.findings import DIFFERENT, ERROR, NOT_OURS, SAME, FileReport
from jointcalc.headless.running.batch import Batch
from jointcalc.headless.running.library import READABLE, Found, discover
from jointcalc.headless.running.workers import TIME_LIMIT
from jointcalc.system import files

_NO_TABLE = "it holds no joint's table"
_Calculations = list[dict[str, Any]]


@dataclass
class Letterhead:
    """`units` are si or us. With none, a sheet of ours keeps its own. A fault in these shows before any work."""

    company: str = ""
    logo: files.PathLike | None = None
    units: str | None = None

    def __post_init__(self) -> None:
        self.system = None if self.units is None else unit_system(self.units)
        self.picture = None if self.logo is None else typesetting.read_logo(self.logo)


@dataclass
class Reported:
    """`path` is None where a workbook is `refused`, with its reason. `verdicts` has a line for each calculation."""

    path: Path | None = None
    verdicts: list[tuple[str, str]] = field(default_factory=list)
    refused: dict[str, str] = field(default_factory=dict)
    left_out: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    # 1 where a workbook's own verdict differs from today's, and 2 where one cannot be used.
    exit_status: int = 0


@dataclass
class Run:
    """`verdicts` say where the workbooks have theirs, if that is known. `left_out` is what the report must name."""

    head: Letterhead
    verdicts: Verdicts | None = None
    left_out: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._read: dict[str, _Calculations] = {}
        self._drafted = b""

    def _pdf(self, calculations: _Calculations) -> bytes:
        data = {
            "company": self.head.company,
            "calculations": calculations,
            "left_out": list(map(list, self.left_out.items())),
        }
        return typesetting.pdf(data, self.head.picture)

    @staticmethod
    def _of_file(calculations: _Calculations, item: Found, content: bytes) -> _Calculations:
        origin = {"file": item.name, "hash": hashlib.sha256(content).hexdigest(), "alone": len(calculations) == 1}
        return [own | origin for own in calculations]

    def _read_here(self, item: Found, content: bytes) -> tuple[_Calculations, list[str]]:
        from jointcalc.documents.report import job

        def typeset(draft: _Calculations) -> bytes:
            return self._pdf(self._of_file(draft, item, content))

        read, self._drafted = job.read_with_draft(content, self.head.system, self.verdicts, typeset)
        return read

    def _outcomes(
        self, paths: list[Path], found: list[Found], timeout: float | None = None, **options: Any
    ) -> list[FileReport]:
        # For one workbook, starting a worker takes as long as the work. But only a worker can be stopped.
        here = len(found) == 1 and timeout is None
        named = {str(path) for path in paths if not os.path.isdir(path)}  # noqa: PTH112

        def work(item: Found, content: bytes) -> tuple[FileReport, str]:
            if here and item.path.lower().endswith(READABLE):
                calculations, differences = self._read_here(item, content)
            else:
                job = "jointcalc.documents.report.job:read"
                calculations, differences = batch.pool.run(job, content, self.head.system, self.verdicts)
            self._read[item.path] = self._of_file(calculations, item, content)
            if differences:
                return FileReport("", DIFFERENT, " ".join(differences)), ""
            return FileReport("", SAME if calculations else ERROR if item.path in named else NOT_OURS, _NO_TABLE), ""

        with Batch(cache=False, timeout=TIME_LIMIT if timeout is None else timeout, **options) as batch:
            return [outcome for outcome, _ in batch.each(work, found)]

    def write(self, paths: list[Path], target: Path, **options: Any) -> Reported:
        if target.suffix.lower() != ".pdf":
            raise FileError(f"{target} must end in .pdf")
        files.require_replaceable(target)
        found, done, calculations = discover(paths), Reported(left_out=self.left_out), _Calculations()
        for item, outcome in zip(found, self._outcomes(paths, found, **options), strict=True):
            if outcome.status == SAME:
                calculations += self._read[item.path]
            elif outcome.exit_status():
                done.refused[item.path] = outcome.message
                done.exit_status = max(done.exit_status, outcome.exit_status())
            else:
                self.left_out[item.name] = outcome.message
        if done.refused:
            return done
        if not calculations:
            raise FileError(f"no workbook in {', '.join(map(str, paths))} holds a joint's table")
        files.write(target, self._drafted or self._pdf(calculations))
        if letters := typesetting.unprintable([self.head.company, *(own | {"sections": []} for own in calculations)]):
            done.notes.append(f"Some of these letters print as boxes, for want of a font: {letters[:40]}")
        done.path, done.verdicts = target, [(own["file"], own["verdict"]) for own in calculations]
        return done
