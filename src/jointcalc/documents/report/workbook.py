"""The calculations that a workbook holds, recalculated, and whether its own verdict is today's."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from jointcalc.catalog import registry
from jointcalc.catalog.cases import Cases
from jointcalc.catalog.outcome import is_array
from jointcalc.catalog.tables import Design
from jointcalc.catalog.verdict import NO_RESULT
from jointcalc.documents.report import agreement, title_block
from jointcalc.errors import FileError, InputError
from jointcalc.filling.cells import as_text
from jointcalc.filling.form import Form, Table
from jointcalc.filling.verdicts import Verdicts
from jointcalc.headless.comparing.findings import UNCHANGED, FileReport
from jointcalc.headless.comparing.own_sheets import OwnSheet, own_sheets
from jointcalc.reading.values import is_blank
from jointcalc.xlsx.address import Area
from jointcalc.xlsx.book import Book


@dataclass
class Calculation:
    """One joint. `examples` are the inputs marked as the example's, and `doubts` are about the workbook."""

    cases: Cases
    area: Area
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
        stale = sum(change.old is not None for change in recalculated[0].differences) if recalculated else 0
        self._stale = [
            f"The workbook stores results that differ from today's: {stale}. This report has today's."
        ] * bool(stale)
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
        unsure = f"Inputs follow from cells that could not be recalculated, and are as stored: {cells}."
        return [*self._stale, *[unsure] * bool(found)]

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
        doubts += _edits(sheet, cases)
        fields = title_block.read(self.book, None, sheet.table)
        return Calculation(cases, sheet.table, self.book.where(sheet.table), fields, sheet.examples({}), doubts)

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
            designs = _each_design(cases, self._rows(table.area), table.area.top)
        except InputError as error:
            raise FileError(f"{self.book.where(table.area)}: {error}") from None
        fields = title_block.read(self.book, self._form, table.area)
        for row, own in designs or [(0, cases)]:
            place = self.book.where(table.area) + f", row {row}" * bool(row)
            tagged = fields | title_block.of_row(self._form, table.area, row) if row else fields
            yield Calculation(self._judged(own, table.area), table.area, place, tagged, doubts=doubts)

    def disagreements(self) -> Iterator[str]:
        for sheet, calculation in zip(self._sheets, self.own, strict=True):
            yield from agreement.of_sheet(sheet, self._stored, calculation.cases.worst.verdict)
        if not self.own and self.others:
            today = defaultdict(list)
            for calculation in self.others:
                today[calculation.area].append(calculation.cases.worst.verdict)
            yield from agreement.of_form(self._form, self._stored, today, self._verdicts)


def _edits(sheet: OwnSheet, cases: Cases) -> Iterator[str]:
    """What the sheet's own first page says that the report's does not."""
    book = sheet.book
    if any(correction.general for correction in sheet.corrections):
        yield f"The sheet is from jointcalc {sheet.version}, whose model has been corrected since. Its figures differ."
    for name in ("warnings", "not_checked", "utilisation", "governing") if sheet.format > 1 else ("warnings",):
        defined = book.name(name, sheet.table.sheet)
        if not (area := defined and book.area(defined.formula)) or area.sheet != sheet.table.sheet:
            continue
        # The list of what is not checked is shown in another cell of its row.
        for cell in [area.corner, *[(*area.corner[:2], 2)] * (name == "not_checked")]:
            if cell not in book.owners and (typed := as_text(book.value(cell))):
                yield f"Typed over the sheet's {name}, in {book.where(cell)}: {typed}"
        shown, ours = book.value(area.corner), cases.worst.shown("utilisation")
        if name == "utilisation" and type(shown) is float and ours != "" and abs(shown - ours) > 1e-6:
            yield f"The sheet shows a utilisation of {shown:.3f}, which is not jointcalc's for its inputs."


def _overlap(first: Area, second: Area) -> bool:
    rows = first.top <= second.bottom and second.top <= first.bottom
    return first.sheet == second.sheet and rows and first.left <= second.right and second.left <= first.right


def _each_design(cases: Cases, cells: list[list[Any]], top: int) -> list[tuple[int, Cases]]:
    """For a table with a row for each design: each with the number of its row. `cells` are the table's."""
    joint, design = registry.joint(cases.joint), cases.worst.design.design
    columns = {
        name: np.ravel(raw) for name, (raw, _) in design.entries.items() if name not in joint.ranges and is_array(raw)
    }
    if len(counts := set(map(len, columns.values()))) > 1:
        raise InputError("its formulas vary the design over ranges, so there is no one design to report")
    rows = [row for row in range(max(counts, default=0)) if design.gaps is None or not design.gaps[row]]

    def one(row: int) -> Cases:
        own = {name: (column[row], design.entries[name][1]) for name, column in columns.items()}
        return Cases(joint, Design(design.entries | own), None)

    last = top + max(number for number, row in enumerate(cells) if not all(map(is_blank, row)))
    return [(last - (max(counts) - 1 - row), one(row)) for row in rows]
