"""The command that fills a user's form."""

from pathlib import Path
from typing import Annotated, Any

import typer
from typer import Argument, Option

from jointcalc.cli import terminal
from jointcalc.cli.options import Company, Jobs, Logo, Overwrite, ReportUnits, Scheduler, Timeout
from jointcalc.cli.terminal import say
from jointcalc.errors import FileError
from jointcalc.headless.running.workers import TIME_LIMIT
from jointcalc.system import files


def fill(
    template: Annotated[Path, Argument(metavar="TEMPLATE")],
    data: Annotated[Path, Argument(metavar="DATA", help="CSV, TSV or .xlsx, with a row for each design.")],
    output: Annotated[Path | None, Option("--output", "-o", metavar="DIR")] = None,
    name: Annotated[str | None, Option(metavar="PATTERN", help='Such as "{tag}" or "{project} {row}".')] = None,
    mapping: Annotated[
        Path | None, Option("--mapping", "--map", metavar="FILE", help="A TOML file of columns and cells.")
    ] = None,
    write_mapping: Annotated[
        Path | None, Option(metavar="FILE", help="Write such a file with our guesses, and fill nothing.")
    ] = None,
    sheet: Annotated[str | None, Option(metavar="NAME", help="The page of the data's workbook.")] = None,
    strict: Annotated[bool, Option("--strict", help="Exit with 1 unless every design passes.")] = False,
    pdf: Annotated[bool, Option("--pdf", help="Also print each workbook, through LibreOffice.")] = False,
    report: Annotated[bool, Option("--report", help="Also write report.pdf, as `jointcalc report` does.")] = False,
    company: Company = "",
    logo: Logo = None,
    units: ReportUnits = None,
    dry_run: Annotated[bool, Option("--dry-run", help="Show what fills what, and write nothing.")] = False,
    encoding: Annotated[str | None, Option(help="The data's encoding, if it is not found by itself.")] = None,
    decimal: Annotated[str | None, Option(metavar="point|comma", help="The data's decimal mark, likewise.")] = None,
    overwrite: Overwrite = False,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    no_cache: Annotated[bool, Option("--no-cache", hidden=True)] = False,
    timeout: Timeout = TIME_LIMIT,
) -> None:
    """Fill a form once for each row of the data, recalculate each, and write a summary."""
    from jointcalc import filling
    from jointcalc.documents.report import Letterhead, report_filled

    template, data = map(files.one_matching, (template, data))
    common: dict[str, Any] = {"mapping": mapping, "sheet": sheet, "encoding": encoding, "overwrite": overwrite}
    if write_mapping:
        filling.write_mapping(template, data, write_mapping, **common)
        say(f"Wrote {write_mapping}, and filled nothing. Correct its guesses, then give it as --mapping.")
        return
    if output is None:
        raise FileError("fill needs a folder to write in, as -o DIR")
    if (company or logo or units) and not report:
        raise FileError("--company, --logo and --units are for --report")
    head = Letterhead(company, logo, units)
    with terminal.progress_bar("fill") as progress:
        filled = filling.fill(
            template, data, output, name, strict=strict, pdf=pdf, dry_run=dry_run, decimal=decimal, jobs=jobs,
            scheduler=scheduler, timeout=timeout, progress=progress,
            announce=lambda plan: terminal.show_plan(plan, dry_run), **common,
        )  # fmt: skip
    terminal.show_rows(filled)
    if not report or dry_run:
        raise typer.Exit(filled.exit_status)
    with terminal.progress_bar("report") as progress:
        done = report_filled(filled, head, overwrite, jobs=jobs, timeout=timeout, progress=progress)
    terminal.show_reported(done)
    raise typer.Exit(max(filled.exit_status, done.exit_status))
