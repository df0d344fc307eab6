"""The commands that write something to read."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from jointcalc.cli import terminal
from jointcalc.cli.options import Company, Jobs, Logo, OutFile, Paths, ReportUnits
from jointcalc.cli.terminal import say
from jointcalc.system import files, starting


def functions(
    name: Annotated[str | None, Argument(metavar="[NAME]", help="A function, a family or a joint.")] = None,
    markdown: Annotated[Path | None, Option(metavar="FILE", help="Write the whole reference to a file.")] = None,
    stubs: Annotated[Path | None, Option(metavar="FILE", help="Write their Python signatures, as a .pyi file.")] = None,
) -> None:
    """List the worksheet functions, or explain one."""
    from jointcalc.documents import reference, signatures

    for path, text in ((markdown, reference.as_markdown), (stubs, signatures.as_stubs)):
        if path:
            files.refuse_to_bury(path)
            files.write(path, text())
            say(f"Wrote {path}.")
    if not (markdown or stubs):
        say(reference.as_text(name))


def report(
    paths: Paths,
    output: OutFile,
    company: Company = "",
    logo: Logo = None,
    units: ReportUnits = None,
    jobs: Jobs = None,
    timeout: Annotated[float | None, Option(metavar="SECONDS", help="The time limit for one file.")] = None,
) -> None:
    """Recalculate the workbooks' joints, and typeset them as one PDF: each step with its numbers put in."""
    starting.run_briefly()
    with starting.uncollected(lasting=True):
        from jointcalc.documents import report as reports

    with terminal.progress_bar("report") as progress:
        done = reports.report(paths, output, company, logo, units, jobs=jobs, timeout=timeout, progress=progress)
    terminal.show_reported(done, output)
    raise typer.Exit(done.exit_status)


def plot(
    workbook: Annotated[Path, Argument(metavar="WORKBOOK")],
    output: Annotated[Path | None, Option("--output", "-o", metavar="FILE", help=".png, .svg or .pdf.")] = None,
    table: Annotated[int, Option(min=1, help="Which input table, where there are several.")] = 1,
) -> None:
    """Draw the deformed section of a workbook's joint, with its stresses."""
    from jointcalc.documents import plotting

    say(f"Wrote {plotting.plot(files.one_matching(workbook), output, table)}.")


def verify(
    output: Annotated[Path | None, Option("--output", "-o", metavar="FILE", help="The manual, as HTML.")] = None,
) -> None:
    """Run every reference case on this installation, and write a verification manual."""
    from jointcalc.catalog import registry
    from jointcalc.documents import manual

    results = manual.verify(output)
    failed = [result for result in results if not result.holds]
    for case, computed in failed:
        say(f"FAIL  {case.call} gives {computed}, not {case.expected}")
    say(
        f"{len(results) - len(failed)} of {len(results)} reference cases hold."
        + (f" Wrote {output}." if output else "")
    )
    if registry.left_out():
        say("The plugins that are left out were not verified.")
    raise typer.Exit(int(bool(failed)))
