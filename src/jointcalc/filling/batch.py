"""A plan carried out: a workbook for each row, and the summary."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import count, islice
from pathlib import Path
from typing import Any, NamedTuple

from jointcalc.catalog.verdict import FAIL, NO_RESULT, NOT_CHECKED, OUT_OF_DATE, PASS
from jointcalc.errors import FileError
from jointcalc.filling import naming, verdicts
from jointcalc.filling.cells import as_text
from jointcalc.filling.copies import Copy, Job
from jointcalc.filling.data import Row
from jointcalc.filling.plan import Plan, RowError
from jointcalc.filling.readback import Findings, Questions
from jointcalc.filling.report import FAILED, KEPT, LEFT_OUT, NOT_REACHED, READY, WRITTEN, Filled, FillReport
from jointcalc.filling.summary import Line, Summary, is_unfinished
from jointcalc.headless.comparing import own_sheets
from jointcalc.headless.running.batch import Progress
from jointcalc.headless.running.cluster import ClusterError
from jointcalc.headless.running.workers import Pool
from jointcalc.reading.values import is_blank
from jointcalc.system import files
from jointcalc.xlsx import limits

# The summary has columns of its own for these.
_LEADING = ("utilisation", "governing")


class _Task(NamedTuple):
    """A row, and its file's name, which may have been `altered` to make it legal."""

    row: Row
    file: str = ""
    altered: bool = False


@dataclass
class Batch:
    """`sources` are the form and the data, which are never overwritten. With `pdf`, printing follows."""

    plan: Plan
    pattern: str
    folder: Path
    overwrite: bool
    sources: set[Path]
    pdf: bool

    def __post_init__(self) -> None:
        plan, template, form = self.plan, self.plan.template, self.plan.form
        own = {"verdict", *_LEADING, *(("warnings", "not_checked") if form.tables else ())}
        self.results = {title: at for title, at in template.results.items() if title.lower() not in own}
        self.outdated = [sheet for sheet in form.own_sheets if sheet.corrections]
        self.reasons = [at for title, at in template.results.items() if title == "warnings" and form.own_sheets]
        questions = Questions(
            tuple(dict.fromkeys([*plan.filled, *template.decisive, *self.results.values(), *self.reasons])),
            template.verdicts,
            tuple(form.tables),
            tuple((title.lower(), at) for title, at in template.results.items() if title.lower() in _LEADING),
            bool(form.unread) or verdicts.decides_in_words(form.book),
        )
        self.job = Job(form.book.package.content, tuple(plan.filled), tuple(form.sentences), questions)
        names = (self.folder / f"summary{f' ({n})' * (n > 1)}.xlsx" for n in count(1))
        self.summary_path = next(path for path in names if self._is_free(path) or is_unfinished(path))
        self.resumed = is_unfinished(self.summary_path)

    def _is_free(self, path: Path) -> bool:
        return not path.exists() or (self.overwrite and path.resolve() not in self.sources)

    def notes(self) -> Iterator[str]:
        form, found = self.plan.form, self.plan.template.verdicts
        for sheet in self.outdated:
            faults = " ".join(correction.fault for correction in sheet.corrections)
            yield f"The form was made by jointcalc {sheet.version}. {faults} {own_sheets.REMEDY}"
        name_it = "A cell named verdict, or verdict under [results] in a mapping file, settles it."
        if not found.named and found.cells:
            yield f"The verdict is the worst of {', '.join(map(form.book.where, found.cells[:12]))}. {name_it}"
        elif not found.named:
            ours = form.tables and not self.job.questions.opaque and not any(at.overridden for at in form.tables)
            instead = "the summary gives jointcalc's for its table" if ours else "no row is counted as a pass"
            yield f"No verdict was found in the form, so {instead}. {name_it}"

    def tasks(self) -> Iterator[_Task]:
        plan, names = self.plan, naming.Names(self.pattern, ["summary", self.summary_path.stem])
        places = {name: link.column.place for name in plan.named if (link := plan.link_named(name))}
        suffix = ".xlsm" if plan.template.path.suffix.lower().endswith("m") else ".xlsx"
        for row in plan.data.rows:
            if row.number in plan.data.left_out:
                yield _Task(row)
            else:
                stem, altered = names.stem(row.number, {name: as_text(row.cells[at]) for name, at in places.items()})
                yield _Task(row, stem + suffix, altered)

    def _without_form(self, task: _Task, status: str, remarks: str) -> Line:
        """A row that is no design is left out, whatever else would have become of it."""
        if reason := self.plan.data.left_out.get(task.row.number):
            said = ", ".join(filter(None, map(as_text, task.row.cells)))
            return Line(Filled(task.row.number, "", LEFT_OUT, "", f'{reason.capitalize()}: "{said[:200]}".'), "", [])
        return Line(Filled(task.row.number, "", status, "", remarks), NOT_CHECKED, self.plan.as_given(task.row))

    def _failure(self, task: _Task, error: Exception) -> Line:
        old = f" {task.file} is from an earlier run." if (self.folder / task.file).exists() else ""
        return self._without_form(task, FAILED, f"{str(error).rstrip('.')}.{old}")

    def _kept(self, task: _Task, differs: bool) -> Line:
        why = "It is the form or the data" if self.overwrite else "--overwrite replaces it"
        other = " It does not hold this row's design." * differs
        return self._without_form(task, KEPT, f"{task.file} exists already, and is kept.{other} {why}.")

    def _holds(self, pool: Pool, target: Path, findings: Findings) -> bool:
        """Whether a file that exists has the inputs, results and verdict that a fresh copy would."""
        try:
            content = files.read_bytes(target, limits.FILE_BYTES)
            return bool(pool.run("jointcalc.filling.readback:read", content, self.job.questions) == findings)
        except ClusterError:
            raise
        except FileError:
            return False

    def _line(self, task: _Task, status: str, copy: Copy, remarks: list[str]) -> Line:
        found = copy.findings
        outcome = verdicts.outcome(found.verdict, self.plan.template.verdicts.passing)
        if found.ours and outcome != FAIL and (ours := verdicts.outcome(found.ours)) not in (PASS, outcome):
            if self.outdated:
                raise RowError(
                    f"the form is out of date: it would say {found.verdict}, but today's verdict is {found.ours}"
                )
            if ours == FAIL or outcome == PASS:
                remarks.insert(0, f"The verdict is the form's own. For its table, jointcalc's is {found.ours}.")
        if found.verdict == OUT_OF_DATE and self.reasons:
            remarks.insert(0, "The row changes what a portable sheet only stores. Fill one made without --portable.")
        elif found.verdict == NO_RESULT:
            remarks[:0] = [as_text(found.cells[at]) for at in self.reasons]
        filled = Filled(task.row.number, task.file, status, found.verdict, " ".join([*copy.warnings, *remarks]))
        values = [*self.plan.as_written(task.row, found.cells), *map(found.cells.get, self.results.values())]
        return Line(filled, outcome, values, found.utilisation, found.governing, found.not_checked)

    def make(self, pool: Pool | None, task: _Task) -> tuple[Line, bytes]:
        """A row's line, and the content to write for it. With no pool, the row is only read."""
        if not task.file:
            return self._without_form(task, LEFT_OUT, ""), b""
        target = self.folder / task.file
        try:
            entries = self.plan.entries(task.row)
            remarks = [*entries.notes, *[f"Its file is named {task.file}."] * task.altered]
            if pool is None:
                ready = Line(Filled(task.row.number, task.file, READY, "", " ".join(remarks)), "", [])
                return ready if self._is_free(target) else self._kept(task, differs=False), b""
            copy: Copy | str = pool.run("jointcalc.filling.copies:make", self.job, entries.cells, entries.words)
            if isinstance(copy, str):
                raise RowError(copy)
            if self._is_free(target):
                if not self.pdf and (printed := target.with_suffix(".pdf")).exists():
                    remarks.append(f"{printed.name} is from an earlier run. --pdf --overwrite prints it anew.")
                return self._line(task, WRITTEN, copy, remarks), copy.content
            if not self._holds(pool, target, copy.findings):
                return self._kept(task, differs=True), b""
            remarks += [f"{task.file} exists already, and is kept. --overwrite replaces it."] * (not self.resumed)
            return self._line(task, WRITTEN if self.resumed else KEPT, copy, remarks), b""
        except ClusterError as error:
            raise ClusterError(f"{error}. {self.summary_path} has the rows so far. Run it again to go on") from None
        except (RowError, FileError) as error:
            return self._failure(task, error), b""

    def _store(self, task: _Task, line: Line, content: bytes) -> Line:
        try:
            if content:
                files.refuse_if_open(self.folder / task.file)
                files.write(self.folder / task.file, content)
        except FileError as error:
            return self._failure(task, error)
        return line

    def _origins(self) -> Iterator[list[Any]]:
        plan, book = self.plan, self.plan.form.book
        for item in (item for item in plan.kept if item.decisive):
            blank = f"blank ({item.item.when_blank()})" if item.item else "blank"
            yield [
                item.title,
                "the form",
                blank if is_blank(item.value) else item.value,
                item.unit,
                book.where(item.address),
            ]
        for area in plan.template.ranges:
            yield ["a table of values", "the form", None, "", book.where(area)]
        titles = {item.address: item.title for item in plan.template.inputs}
        for link in plan.links:
            for slot in link.slots:
                title = titles.get(slot.address) or link.name
                yield [title, f'the row: column "{link.column.title}"', None, slot.unit, book.where(slot.address)]

    def run(self, pool: Pool, report: FillReport, progress: Progress | None) -> None:
        """The summary is written however the run ends, with a line for every row."""
        summary = Summary([*self.plan.headings(), *self.results])

        def record(line: Line) -> None:
            summary.add(line)
            report.rows.append(line.filled)
            report.outcomes.update(filter(None, [line.outcome]))
            report.not_checked += [
                name for name in line.not_checked.split(", ") if name and name not in report.not_checked
            ]

        try:
            with pool:
                for task, made in zip(self.tasks(), pool.map(partial(self.make, pool), self.tasks()), strict=True):
                    record(self._store(task, *made))
                    if progress:
                        progress(len(report.rows), len(self.plan.data.rows))
        finally:
            finished = len(report.rows) == len(self.plan.data.rows)
            for task in islice(self.tasks(), len(report.rows), None):
                record(self._without_form(task, NOT_REACHED, "The run was interrupted. Run it again to go on."))
            notes = [f"Form: {self.plan.template.path.name}. Data: {Path(self.plan.data.source).name}.", *report.notes]
            try:
                summary.save(self.summary_path, report.counts(), self._origins(), notes, finished)
            except FileError as error:
                raise FileError(f"{error}. The forms were written, so a summary that is there is out of date") from None
            report.summary = self.summary_path
