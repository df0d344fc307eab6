"""The calculations that a workbook holds, recalculated, and whether its own verdict is today's."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from jointcalc.catalog import registry
from jointcalc.catalog.cases import Cases
from jointcalc.catalog.outcome import is_array
from jointcalc.catalog.tables import Design
from jointcalc.catalog.verdict import FAIL, NO_RESULT
from jointcalc.documents.report import agreement, title_block
from jointcalc.errors import FileError, InputError
from jointcalc.filling.cells import as_text
from jointcalc.filling.form import Form
from jointcalc.filling.tables import Overrides, Table, just_outside
from jointcalc.filling.verdicts import Verdicts
from jointcalc.headless.comparing.findings import UNCHANGED, FileReport
from jointcalc.headless.comparing.own_sheets import OwnSheet, own_sheets
from jointcalc.reading.values import is_blank
from jointcalc.xlsx.address import Address, Area
from jointcalc.xlsx.book import Book


@dataclass
class Calculation:
    """One joint. `examples` are the inputs marked as the example's, and `doubts` are about the workbook.

    One that is not of our sheets has its `table`, and in a list its `row` of the page.
    """

    cases: Cases
    place: str
    fields: dict[str, str] = field(default_factory=dict)
    examples: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    table: Table | None = None
    row: int = 0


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
        tables = (table for table in self._form.tables if not any(table.area & own.table for own in self._sheets))
        found = [calculation for table in tables for calculation in self._of_table(table)]
        if self._form.unread and not (found or self.own):
            raise FileError(f"{self._unread()} A report needs a range of cells as the call's table.")
        return found

    def calculations(self) -> list[Calculation]:
        """All of them, once it is sure that no input shows another unit than it is read in."""
        for at in (at for at in self._form.read_as if type(self.book.value(at)) is float):
            try:
                self._form.require_unit_as_shown(at)
            except ValueError as error:
                raise FileError(f"{self.book.where(at)}: {error}") from None
        return self.own + self.others

    def _unread(self) -> str:
        return f"{self.book.where(min(self._form.unread))} is for a table that is computed, as by LET or VSTACK."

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
        return Calculation(cases, self.book.where(sheet.table), fields, sheet.examples({}), doubts)

    def _fails(self, table: Table, overrides: Overrides) -> bool:
        with suppress(InputError):
            return FAIL in np.ravel(table.cases(self._rows, overrides).worst.design.outcome("verdict").cells())
        return False

    def _not_reported(self, table: Table) -> Iterator[str]:
        if variants := table.variants:
            failing: Iterator[Address] = (variants[own] for own in reversed(variants) if self._fails(table, own))
            cell = next(failing, None)
            first = self.book.where(cell or min(variants.values()))
            fails = f" That of {first} FAILS." * bool(cell)
            yield f"Formulas such as {first} replace inputs of this table. Those designs are not reported.{fails}"
        for cell in just_outside(self.book, table):
            yield f"{self.book.value(cell)} in {self.book.where(cell)} lies under the range, and does not count."
        if self._form.unread:
            yield f"{self._unread()} Such designs are not reported."

    def _of_table(self, table: Table) -> Iterator[Calculation]:
        always, where = table.always, self.book.where(table.area)
        doubts = self._doubts(table.area, *(own for _, own in (*table.curves, *always) if isinstance(own, Area)))
        if sum(other[:2] == table[:2] for other in self._form.tables) > 1:
            where += "".join(f", {name} {self.book.where(area)}" for name, area in table.curves)
        try:
            cases = table.cases(self._rows, always)
            designs = _each_design(cases, self._rows(table.area), table.area.top)
        except InputError as error:
            raise FileError(f"{where}: {error}") from None
        doubts += self._not_reported(table)
        fields = title_block.read(self.book, self._form, table.area)
        listed = not any(isinstance(own, Area) and own.size > 1 for _, own in always)
        for number, (row, own) in enumerate(designs or [(0, cases)], 1):
            place = where + (f", row {row}" if listed else f", design {number}") * bool(designs)
            row *= listed
            tagged = fields | title_block.of_row(self._form, table.area, row) if row else fields
            yield Calculation(self._judged(own, table.area), place, tagged, doubts=doubts, table=table, row=row)

    def disagreements(self) -> Iterator[str]:
        for sheet, calculation in zip(self._sheets, self.own, strict=True):
            yield from agreement.of_sheet(sheet, self._stored, calculation.cases.worst.verdict)
        if not self.own and self.others:
            today = defaultdict(list)
            for calculation in self.others:
                assert calculation.table
                today[calculation.table].append((calculation.cases.worst.verdict, calculation.row))
            yield from dict.fromkeys(agreement.of_form(self._form, self._stored, today, self._verdicts))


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
