"""fill: one workbook for each row of the data, and a summary; or a mapping to start from."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from jointcalc.errors import FileError, nearest
from jointcalc.filling import data as data_file
from jointcalc.filling import load_cases, naming, proposal
from jointcalc.filling import pdf as printer
from jointcalc.filling.batch import Batch
from jointcalc.filling.leftovers import Leftovers
from jointcalc.filling.plan import Plan
from jointcalc.filling.report import FAILED, WRITTEN, FillReport
from jointcalc.filling.template import Template
from jointcalc.headless.running.batch import Progress
from jointcalc.headless.running.workers import TIME_LIMIT, Pool
from jointcalc.system import files, office

_DECIMAL_MARKS = {None: "", "point": ".", ".": ".", "comma": ",", ",": ","}
MappingSource = files.PathLike | dict[str, Any] | None


def _plan(
    form: files.PathLike,
    data: Any,
    mapping: MappingSource,
    sheet: str | None,
    encoding: str | None,
    decimal: str | None,
) -> Plan:
    if decimal not in _DECIMAL_MARKS:
        raise FileError(f'--decimal is point or comma, not "{decimal}"')
    template = Template(Path(form), mapping)
    return Plan(template, data_file.read(data, template.familiarity, sheet, encoding), _DECIMAL_MARKS[decimal])


def _settle(plan: Plan, name: str | None) -> str:
    """The pattern of the files' names. Raises FileError with all that stands in the way of writing them."""
    pattern = name or ("{tag}" if plan.link_named("tag") else f"{plan.template.path.stem} {{row}}")
    plan.named, known = naming.fields(pattern), [link.name for link in plan.links]
    leftovers = Leftovers(plan)
    problems = [*plan.problems, *leftovers.problems()]
    if not any(link.slots or link.mentions for link in plan.links) and not problems:
        problems.append("No heading in it is a name, placeholder or input of the form. --write-mapping FILE ties them.")
    for wanted in plan.named:
        if wanted != "row" and not plan.link_named(wanted):
            problems.insert(0, f"--name uses {{{wanted}}}, which is not a column of the data.{nearest(wanted, known)}")
    if problems:
        raise FileError(f"{plan.data.source}: nothing was written.\n" + "\n".join(problems))
    plan.notes += [*leftovers.notes(), *load_cases.notes(plan)]
    return pattern


def _print(report: FillReport, folder: Path, overwrite: bool, resumed: bool) -> None:
    paths = [folder / row.file for row in report.rows if row.status == WRITTEN]
    wanted = [path for path in paths if overwrite or not (resumed and path.with_suffix(".pdf").exists())]
    unprinted = dict(printer.print_all(wanted, overwrite))
    for place, row in enumerate(report.rows):
        if folder / row.file in unprinted:
            report.rows[place] = row._replace(status=FAILED, remarks=f"No PDF: {unprinted[folder / row.file]}.")


def fill(
    template: files.PathLike,
    data: Any,
    output: files.PathLike,
    name: str | None = None,
    *,
    mapping: MappingSource = None,
    sheet: str | None = None,
    strict: bool = False,
    pdf: bool = False,
    overwrite: bool = False,
    dry_run: bool = False,
    encoding: str | None = None,
    decimal: str | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    timeout: float = TIME_LIMIT,
    progress: Progress | None = None,
    announce: Callable[[FillReport], None] | None = None,
) -> FillReport:
    """`data` is a path or a DataFrame. `announce` gets the mapping and its notes before anything is written."""
    plan, folder = _plan(template, data, mapping, sheet, encoding, decimal), Path(output)
    pattern = _settle(plan, name)
    if strict and dry_run:
        raise FileError("--strict needs the verdicts, which --dry-run does not work out")
    if not dry_run:
        files.require_writable(folder)
    if pdf:
        office.find()
    sources = {Path(path).resolve() for path in (template, data) if not hasattr(path, "columns")}
    batch = Batch(plan, pattern, folder, overwrite, sources, pdf)
    report = FillReport(plan.describe(), [*plan.notes, *batch.notes()], strict=strict, verdicts=plan.template.verdicts)
    if announce:
        announce(report)
    if dry_run:
        report.rows = [batch.make(None, task)[0].filled for task in batch.tasks()]
        return report
    files.require_replaceable(batch.summary_path)
    batch.run(Pool(jobs, scheduler, timeout), report, progress)
    if pdf:
        _print(report, folder, overwrite, batch.resumed)
    return report


def write_mapping(
    template: files.PathLike,
    data: Any,
    path: files.PathLike,
    *,
    mapping: MappingSource = None,
    sheet: str | None = None,
    encoding: str | None = None,
    overwrite: bool = False,
) -> Path:
    """A commented mapping with our best guesses, to read and correct. What `mapping` says already is kept in it."""
    target = Path(path)
    files.refuse_to_bury(target)
    if target.suffix.lower() in (".csv", ".tsv") or (
        not hasattr(data, "columns") and target.resolve() == Path(data).resolve()
    ):
        raise FileError(f"{path} is a data file's name. Give the mapping another one, such as mapping.toml")
    if target.exists() and not overwrite:
        raise FileError(f"{path} exists already. --overwrite replaces it")
    plan = _plan(template, data, mapping, sheet, encoding, None)
    leftovers = Leftovers(plan)
    files.write(target, proposal.text(plan, leftovers.guesses, leftovers.undecided))
    return target
