"""The commands that write our own sheets."""

import re
from pathlib import Path
from typing import Annotated, Any

import typer
from typer import Argument, Option

from jointcalc.cli import terminal
from jointcalc.cli.options import Copies, InPlace, Jobs, NoCache, OutFile, Overwrite, Paths, Timeout
from jointcalc.cli.terminal import say
from jointcalc.errors import InputError
from jointcalc.headless.running.workers import TIME_LIMIT


def demo(
    folder: Annotated[Path, Argument(metavar="DIR")],
    overwrite: Overwrite = False,
    jobs: Jobs = None,
    no_cache: NoCache = False,
) -> None:
    """Build a sheet for each joint, fill the sample form, and check them all. Files that exist are kept."""
    from jointcalc import samples

    report = samples.demo(folder, overwrite, jobs=jobs, cache=not no_cache)
    terminal.show_report(report, verbose=not report.exit_status)
    raise typer.Exit(report.exit_status)


def templates(folder: Annotated[Path, Argument(metavar="DIR")], overwrite: Overwrite = False) -> None:
    """Write a sheet for each joint, and the sample form with its data."""
    from jointcalc import samples

    say(f"Wrote {len(samples.write_templates(folder, overwrite))} files in {folder}.")


def _nested(pairs: list[str]) -> dict[str, Any]:
    """test.pressure=6 goes among the load cases."""
    given: dict[str, Any] = {}
    cases: dict[str, dict[str, str]] = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        of_case = re.fullmatch(r"([^\[(,]+)\.([^\W\d]\w{3,}.*)", name)
        known = next((case for case in cases if of_case and case.casefold() == of_case[1].casefold()), None)
        place, key = (cases.setdefault(known or of_case[1], {}), of_case[2]) if of_case else (given, name)
        if not equals or key in place:
            raise InputError(f"{name} is given twice" if equals else f'"{pair}" is not NAME=VALUE')
        place[key] = value
    return given | {"cases": cases} if cases else given


def new(
    joint: Annotated[str, Argument(metavar="JOINT", help="As `jointcalc functions` lists them, such as zseal.")],
    output: OutFile,
    inputs: Annotated[
        list[str] | None,
        Argument(
            metavar="[NAME=VALUE]...", help="Inputs, CASE.INPUT for a load case, materials=FILE, or the title block."
        ),
    ] = None,
    portable: Annotated[bool, Option("--portable", help="Plain Excel formulas, which need no add-in.")] = False,
    studies: Annotated[bool, Option("--studies", help="Add sensitivities, scatter and a second opinion.")] = False,
    units: Annotated[str, Option(metavar="si|us", help="us: inches, lbf, psi and °F, for bare numbers too.")] = "si",
    overwrite: Overwrite = False,
) -> None:
    """Build a joint's calculation sheet. Required inputs that you leave out are those of an invented example."""
    from jointcalc import sheets
    from jointcalc.sheets.build import borrowed

    given = _nested(inputs or [])
    sheets.new_sheet(joint, output, given, portable, studies, overwrite, units)
    say(f"Wrote {output}. See what it lists as not checked.")
    if lent := borrowed(joint, given, units):
        say(f"These inputs are an example's, not yours: {', '.join(lent)}.")


def upgrade(
    paths: Paths,
    output: Copies = None,
    in_place: InPlace = False,
    overwrite: Overwrite = False,
    jobs: Jobs = None,
    timeout: Timeout = TIME_LIMIT,
) -> None:
    """Rebuild our earlier sheets in today's format, and list each result and verdict that changed."""
    from jointcalc import sheets

    with terminal.progress_bar("upgrade") as progress:
        report = sheets.upgrade(paths, output, in_place, overwrite, jobs=jobs, timeout=timeout, progress=progress)
    terminal.show_report(report, verbose=True)
    raise typer.Exit(report.exit_status)
