"""The calculations that a workbook holds, recalculated, and whether its own verdict is today's."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from jointcalc.catalog import registry
from jointcalc.catalog.cases import Cases
from jointcalc.catalog.outcome import is_array
from jointcalc.catalog.tables import Design
from jointcalc.catalog.verdict import FAIL, NO_RESULT, NOT_CHECKED, PASS
from jointcalc.documents.report import title_block
from jointcalc.errors import CellError, FileError, InputError
from jointcalc.filling.form import Form, Table
from jointcalc.filling.verdicts import Verdicts, outcome
from jointcalc.headless.comparing.findings import UNCHANGED, FileReport
from jointcalc.headless.comparing.own_sheets import REMEDY, OwnSheet, own_sheets
from jointcalc.xlsx.address import Area
from jointcalc.xlsx.book import Book

_STALE = "`jointcalc recalc` stores fresh results."


@dataclass
class Calculation:
    """One joint. `examples` are the inputs marked as the example's, and `doubts` are about the workbook."""

    cases: Cases
    place: str
    fields: dict[str, str] = field(default_factory=dict)
    examples: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)


class Workbook:
    """`own` are the calculations of our sheets in it, and `others` those of any other table.

    With no `recalculated` report and content, the stored results are taken to be fresh. `verdicts` say where a form has
    its verdict, if a mapping has settled that.
    """

    def __init__(self, stored: Book, recalculated: tuple[FileReport, bytes] | None, verdicts: Verdicts | None) -> None:
        self._stored, self._verdicts = stored, verdicts
        self.book = Book(recalculated[1]) if recalculated and recalculated[0].status != UNCHANGED else stored
        self._left_as_stored = {item.cell: item.reason for item in recalculated[0].unchecked} if recalculated else {}
        self._sheets = list(own_sheets(self.book))
        self.own = [self._of_sheet(sheet) for sheet in self._sheets]

    @cached_property
    def _form(self) -> Form:
        return Form(self.book)

    @cached_property
    def others(self) -> list[Calculation]:
        tables = (
            table for table in self._form.tables if not any(_overlap(table.area, own.table) for own in self._sheets)
        )
        return [calculation for table in tables for calculation in self._of_table(table)]

    def _rows(self, area: Area) -> list[list[Any]]:
        return [list(map(self.book.value, row)) for row in area.rows()]

    def _doubts(self, *areas: Area) -> list[str]:
        """Inputs that follow from a link, or from another add-in."""
        formulas = (at for at in self.book.owners if any(area.holds(at) for area in areas))
        found = []
        for at in sorted(self._form.usage.upstream(formulas)) if self._left_as_stored else ():
            if (where := self.book.where(at)) in self._left_as_stored:
                if self.book.value(at) is None:
                    raise FileError(f"an input follows from {where}, which has no value: {self._left_as_stored[where]}")
                found.append(where)
        cells = ", ".join(found[:8]) + " and more" * (len(found) > 8)
        return [f"Inputs follow from cells that could not be recalculated, and are as stored: {cells}."] * bool(found)

    def _judged(self, cases: Cases, area: Area) -> Cases:
        if cases.worst.verdict == NO_RESULT:
            case = f"in the case {cases.worst.name}, " * (len(cases.given) > 1)
            reason = cases.worst.design.outcome("verdict").fault
            raise FileError(f"the design in {self.book.where(area)} has no result: {case}{reason}")
        return cases

    def _of_sheet(self, sheet: OwnSheet) -> Calculation:
        try:
            cases = self._judged(sheet.cases({}), sheet.table)
        except InputError as error:
            raise FileError(f"{self.book.where(sheet.table)}: {error}") from None
        doubts = self._doubts(sheet.table, *sheet.curves.values(), *sheet.tables.values())
        fields = title_block.read(self.book, None, sheet.table.sheet)
        return Calculation(cases, self.book.where(sheet.table), fields, sheet.examples({}), doubts)

    def _of_table(self, table: Table) -> Iterator[Calculation]:
        doubts = self._doubts(
            table.area, *(area for _, area in table.curves), *(own for _, own in table.always if isinstance(own, Area))
        )
        if table.varies:
            doubts.append("Some of the workbook's formulas replace inputs of this table. Those are not reported.")
        try:
            if unread := [name for name, value in table.always if value is None]:
                raise InputError(f"every formula computes its own {unread[0]}. Put that into the table")
            cases = table.cases(self._rows, as_called=True)
            designs = _each_design(cases)
        except InputError as error:
            raise FileError(f"{self.book.where(table.area)}: {error}") from None
        fields = title_block.read(self.book, self._form, table.area.sheet)
        for label, own in designs or [("", cases)]:
            yield Calculation(self._judged(own, table.area), self.book.where(table.area) + label, fields, doubts=doubts)

    def disagreements(self) -> Iterator[str]:
        """Where the workbook, recalculated or as it is stored, says something else than today's verdict."""
        for sheet, calculation in zip(self._sheets, self.own, strict=True):
            today, cell = calculation.cases.worst.verdict, sheet.verdict_cell()
            remedy = REMEDY if sheet.corrections else "Make the sheet again with `jointcalc new`."
            fresh, stored = (book.value(cell) if cell else None for book in (self.book, self._stored))
            if cell and fresh not in (None, today):
                yield f"{self.book.where(cell)} says {fresh}, but today its inputs give {today}. {remedy}"
            elif cell and stored not in (None, today) and type(stored) is not CellError:
                yield f"{self.book.where(cell)} says {stored}, but today its inputs give {today}. {_STALE}"
        if not self.own and self.others:
            yield from self._forms_disagreement()

    def _forms_disagreement(self) -> Iterator[str]:
        named = next((at for title, at in self._form.results().items() if title.lower() == "verdict"), None)
        cells = self._verdicts or Verdicts.find(self._form.usage, named)
        verdicts = [calculation.cases.worst.verdict for calculation in self.others]
        today = max(verdicts, key=lambda verdict: (PASS, NOT_CHECKED, FAIL).index(outcome(verdict)))
        stored = all(type(self._stored.value(at)) not in (type(None), CellError) for at in cells.cells)
        for book, advice in ((self.book, ""), (self._stored, _STALE))[: 1 + stored]:
            if (said := cells.read(book)) and outcome(said, cells.passing) != outcome(today):
                yield f"its verdict is {said}, but today its table gives {today}. {advice}".strip()
                return


def _overlap(first: Area, second: Area) -> bool:
    rows = first.top <= second.bottom and second.top <= first.bottom
    return first.sheet == second.sheet and rows and first.left <= second.right and second.left <= first.right


def _each_design(cases: Cases) -> list[tuple[str, Cases]]:
    """For a table with a row for each design."""
    joint, design = registry.joint(cases.joint), cases.worst.design.design
    columns = {
        name: np.ravel(raw) for name, (raw, _) in design.entries.items() if name not in joint.ranges and is_array(raw)
    }
    if len(counts := set(map(len, columns.values()))) > 1:
        raise InputError("its formulas vary the design over ranges, so there is no one design to report")
    rows = [row for row in range(max(counts, default=0)) if design.gaps is None or not design.gaps[row]]

    def one(row: int) -> Cases:
        own = {name: (cells[row], design.entries[name][1]) for name, cells in columns.items()}
        return Cases(joint, Design(design.entries | own), None)

    return [(f", design {number}", one(row)) for number, row in enumerate(rows, 1)]
