"""The commands that run over a library of workbooks."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer
from typer import Option

from jointcalc import headless
from jointcalc.cli import terminal
from jointcalc.cli.options import (
    Copies,
    InPlace,
    OutFile,
    Paths,
    Run,
    grouped,
)
from jointcalc.headless import Report
from jointcalc.headless.running import reports

ReportFile = Annotated[Path | None, Option(metavar="FILE", help="Write a report in this form.")]


def _run(action: Callable[..., Report], run: Run, *arguments: Any, **options: Any) -> Report:
    with terminal.progress_bar(action.__name__) as progress:
        report = action(*arguments, progress=progress, **run.batch_options, **options)
    terminal.show_report(report, run.verbose)
    return report


@grouped
def check(
    paths: Paths,
    baseline: Annotated[Path | None, Option(metavar="FILE", help="Compare with this baseline.")] = None,
    json: ReportFile = None,
    junit: ReportFile = None,
    html: ReportFile = None,
    strict: Annotated[
        bool,
        Option(
            "--strict",
            help="Fail on cells that could not be checked, and on advisories, such as a sheet with no verdict.",
        ),
    ] = False,
    settings: Annotated[Path | None, Option(metavar="FILE", help="A TOML file with tolerances.")] = None,
    rtol: Annotated[float | None, Option(help="Relative tolerance. Default 1e-9.")] = None,
    atol: Annotated[float | None, Option(help="Absolute tolerance. Default 1e-14.")] = None,
    *,
    run: Run,
) -> None:
    """Recalculate workbooks, and say which numbers differ and where the change began."""
    reports.refuse_to_bury(json, junit, html)
    report = _run(headless.check, run, paths, baseline, strict, settings=settings, rtol=rtol, atol=atol)
    reports.write(report, json, junit, html)
    raise typer.Exit(report.exit_status)


@grouped
def recalc(paths: Paths, output: Copies = None, in_place: InPlace = False, *, run: Run) -> None:
    """Store fresh results in workbooks, and change nothing else."""
    raise typer.Exit(_run(headless.recalc, run, paths, output, in_place).exit_status)


@grouped
def baseline(
    paths: Paths,
    output: OutFile,
    anew: Annotated[bool, Option("--anew", help="Keep nothing of what the file holds already.")] = False,
    *,
    run: Run,
) -> None:
    """Record workbooks' inputs, formulas and results in a text file, for `check --baseline`."""
    raise typer.Exit(_run(headless.baseline, run, paths, output, anew).exit_status)
