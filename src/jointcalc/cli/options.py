"""The options that several commands share."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from jointcalc.errors import FileError
from jointcalc.headless.running.workers import TIME_LIMIT
from jointcalc.system import files


def _path(text: str) -> Path:
    if not text:
        raise FileError(files.EMPTY_PATH)
    return Path(text)


Paths = Annotated[list[Path], Argument(metavar="PATH...", parser=_path, help="Workbooks, or folders of them.")]
OutFile = Annotated[Path, Option("--output", "-o", metavar="FILE")]
Copies = Annotated[Path | None, Option("--output", "-o", metavar="DIR", help="Write copies here.")]
InPlace = Annotated[bool, Option("--in-place", help="Replace the workbooks themselves.")]
Overwrite = Annotated[bool, Option("--overwrite", "--force", help="Replace files that exist.")]
Jobs = Annotated[int | None, Option("--jobs", "-j", min=1, help="Worker processes. By default one a core, up to 8.")]
Scheduler = Annotated[str | None, Option(metavar="ADDRESS", help="Run on this Dask scheduler's workers.")]
NoCache = Annotated[bool, Option("--no-cache", help="Do every file anew, and remember nothing.")]
Company = Annotated[str, Option(metavar="NAME", help="For the head of the report.")]
Logo = Annotated[Path | None, Option(metavar="FILE", help="For the head of the report: PNG, JPEG or SVG.")]
ReportUnits = Annotated[str | None, Option(metavar="si|us", help="Those of the report. A sheet of ours keeps its own.")]
Timeout = Annotated[float, Option(metavar="SECONDS", help="The time limit for one file.")]


@dataclass
class Run:
    """How a batch of workbooks is run and shown."""

    jobs: Jobs = None
    scheduler: Scheduler = None
    no_cache: NoCache = False
    timeout: Timeout = TIME_LIMIT
    verbose: Annotated[bool, Option("--verbose", "-v", help="List every file and cell.")] = False

    @property
    def batch_options(self) -> dict[str, Any]:
        return {"jobs": self.jobs, "scheduler": self.scheduler, "cache": not self.no_cache, "timeout": self.timeout}


def grouped(command: Callable[..., None]) -> Callable[..., None]:
    """Offers the fields of a command's `run` as options. Typer knows no groups of options."""
    shared = inspect.signature(Run).parameters
    own = [item for name, item in inspect.signature(command).parameters.items() if name != "run"]

    @wraps(command)
    def flat(**given: Any) -> None:
        run = Run(**{name: given.pop(name) for name in shared})
        command(**given, run=run)

    parameters = [*own, *shared.values()]
    flat.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    flat.__annotations__ = {item.name: item.annotation for item in parameters}
    return flat
