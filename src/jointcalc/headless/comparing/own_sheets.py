"""Telling our own sheets among workbooks, and reading their inputs."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from jointcalc.catalog import registry
from jointcalc.catalog.cases import Cases
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.joint import Correction, Joint
from jointcalc.catalog.tables import CASES, is_heading_row, match_name
from jointcalc.catalog.unit_systems import UnitSystem, unit_system
from jointcalc.errors import InputError
from jointcalc.reading.values import is_blank
from jointcalc.xlsx.address import Address, Area
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.sheet import CellValue

FORMAT_VERSION = 3
REMEDY = "`jointcalc upgrade` rebuilds it."
# Its sheets name no version in their properties.
_FIRST_RELEASE = "0.1.0"
_FORMATS = {_FIRST_RELEASE: 1, "0.2.0": 2}
_FOOTER = re.compile(r"jointcalc ([0-9]+(?:\.[0-9]+)+), (\w+)")
_INPUTS_HEADING = "Inputs: type in"
_LONGEST_GAP = 3
# Beside an input that still has the example's value; and the defined name of the load cases.
EXAMPLE, MARK_COLUMN, CASES_NAME = "example", 8, "jointcalc_cases"
Values = Mapping[Address, CellValue]


def _order(version: str) -> tuple[int, ...]:
    return tuple(map(int, re.findall("[0-9]+", version)[:3]))


@dataclass
class OwnSheet:
    """One of our sheets, by the place of the word "name" above its inputs."""

    book: Book
    joint: Joint
    version: str
    heading: Address

    @property
    def format(self) -> int:
        stated = self.book.properties.get("jointcalc_format", "")
        if re.fullmatch(r"[0-9]+(\.0*)?", stated):
            return int(float(stated))
        return _FORMATS.get(self.version, FORMAT_VERSION)

    @property
    def system(self) -> UnitSystem:
        return unit_system(self.book.properties.get("jointcalc_units", "si"))

    @property
    def corrections(self) -> list[Correction]:
        return [item for item in self.joint.corrections if _order(self.version) < _order(item.version)]

    @cached_property
    def table(self) -> Area:
        """Names, values and units, down to the last row that names an input."""
        sheet, row, column = self.heading
        last = row
        for below in range(row + 1, max(self.book.sheets[sheet].row_starts) + 1):
            name = self.book.value((sheet, below, column))
            if self._input_named(name):
                last = below
            elif below > last + _LONGEST_GAP:
                break
        return Area(sheet, row + 1, column, max(last, row + 1), column + 2)

    def _input_named(self, name: CellValue) -> str:
        try:
            return match_name(name, self.joint.inputs)[0]
        except InputError:
            return ""

    @cached_property
    def inputs(self) -> dict[str, Address]:
        """The cell of each input's value."""
        named = ((self._input_named(self.book.value(name)), value) for name, value, _ in self.table.rows())
        return {name: value for name, value in named if name}

    @cached_property
    def curves(self) -> dict[str, Area]:
        """Each curve's points lie under its own heading, and above the next row with words."""
        sheet, _, column = self.heading
        words = {at[1]: cell.value for at, cell in self.book.sheets[sheet].cells.items() if at[2] == column - 1}
        rows = [row for row in sorted(words) if row > self.table.bottom and words[row]]
        # A row is left free before the next heading.
        areas = (Area(sheet, top + 1, column, end - 2, column + 1) for top, end in pairwise(rows))
        return dict(zip(self.joint.curves, areas, strict=False))

    @cached_property
    def tables(self) -> dict[str, Area]:
        """Its ranges that have a defined name, as the functions take them; and its load cases."""
        names = {**{name: name for name in self.joint.ranges}, CASES: CASES_NAME} if self.format > 1 else {}
        defined = ((key, self.book.name(name, None)) for key, name in names.items())
        areas = ((key, self.book.area(name.formula)) for key, name in defined if name)
        return {key: area for key, area in areas if area and (key == CASES or self._is_ours(key, area))}

    def _is_ours(self, name: str, area: Area) -> bool:
        """An upgraded workbook may have a range of its user's under the same name."""
        page = self.book.sheets[area.sheet] if area.sheet < len(self.book.sheets) else None
        titled = page and self.book.value((page.index, 1, 1)) == self.joint.inputs[name].doc
        return bool(
            titled or area.sheet == self.heading[0] or (page and _FOOTER.search(page.xml, max(page.data_end, 0)))
        )

    def rows(self, area: Area, results: Values) -> list[list[CellValue]]:
        """`results` are fresher than the stored ones, for cells that are formulas."""
        return [[results.get(at, self.book.value(at)) for at in row] for row in area.rows()]

    def cases(self, results: Values) -> Cases:
        """The joint of its inputs, in each of its load cases."""
        ranges = {name: self.rows(area, results) for name, area in (self.curves | self.tables).items()}
        filled = {name: cells for name, cells in ranges.items() if not all(is_blank(x) for at in cells for x in at)}
        block = filled.pop(CASES, None)
        return Cases(self.joint, self.joint.read(self.rows(self.table, results), **filled), block)

    def design(self, results: Values) -> Evaluation:
        """In its worst load case."""
        design = self.cases(results).worst.design
        design.require_single("a sheet")
        return design

    @cached_property
    def mark_cells(self) -> dict[str, Address]:
        """Beside each input, the cell that may mark it as the example's."""
        return {name: (*at[:2], at[2] - 3 + MARK_COLUMN) for name, at in self.inputs.items()}

    def marks(self, results: Values) -> dict[str, CellValue]:
        return {name: results.get(at, self.book.value(at)) for name, at in self.mark_cells.items()}

    def examples(self, results: Values) -> list[str]:
        """The inputs that are marked as the example's."""
        return [name for name, mark in self.marks(results).items() if mark == EXAMPLE]

    def verdict_cell(self) -> Address | None:
        sheet, row, column = self.heading
        labelled = (at for at in range(1, row) if self.book.value((sheet, at, column - 1)) == "Verdict")
        return next(((sheet, at, column) for at in labelled), None)


def own_sheets(book: Book) -> Iterator[OwnSheet]:
    """By the footer, which stays with a page that is copied to another workbook; or by the document's properties."""
    for sheet in book.sheets:
        if footer := _FOOTER.search(sheet.xml, max(sheet.data_end, 0)):
            version, name = footer.groups()
        else:
            version, name = (book.properties.get(f"jointcalc_{key}", "") for key in ("version", "joint"))
        if name in registry.joints():
            for (index, row, column), cell in sheet.cells.items():
                if type(cell.value) is str and cell.value.startswith(_INPUTS_HEADING):
                    heading = [book.value((index, row, column + step)) for step in (1, 2)]
                    if is_heading_row(heading):
                        yield OwnSheet(book, registry.joint(name), version or _FIRST_RELEASE, (index, row, column + 1))
                        break
