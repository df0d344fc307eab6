"""What each row of our pages stands for, whichever format they have and wherever the row lies."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from jointcalc.headless.comparing.own_sheets import OwnSheet
from jointcalc.reading.names import name_and_unit
from jointcalc.sheets.signed import TITLE_FIELDS
from jointcalc.sheets.studies import TOLERANCES
from jointcalc.xlsx import syntax
from jointcalc.xlsx.address import Address, Area

SUMMARY, STEPS, RULES, STUDIES, CURVES, STORED = "Summary", "Steps", "Rules", "Studies", "Curves", "Stored"
# With the words that each begins with, which tell it from a user's page of that name.
_PAGES = {
    SUMMARY: "", STEPS: "Name", RULES: "The design is refused if broken", STUDIES: "Studies",
    CURVES: "Points of the charts", STORED: "Stored values",
}  # fmt: skip


class Row(NamedTuple):
    """A row that is known by `key`, or that lies so far `below` one that is."""

    page: str
    key: str
    below: int = 0


@dataclass
class Layout:
    sheet: OwnSheet

    def __post_init__(self) -> None:
        self.book, self.joint = self.sheet.book, self.sheet.joint
        self.pages: dict[int, str] = {}
        for page in self.book.sheets:
            first = next((cell.value for at, cell in page.cells.items() if at[2] == 1 and cell.value), "")
            own = page.index == self.sheet.heading[0] if page.name == SUMMARY else first == _PAGES.get(page.name)
            holds_a_range = any(
                area.sheet == page.index != self.sheet.heading[0] for area in self.sheet.tables.values()
            )
            if own or holds_a_range or (page.name in _PAGES and "jointcalc " in page.xml[max(page.data_end, 0) :]):
                self.pages[page.index] = page.name
        self.indexes = {name: index for index, name in self.pages.items()}
        self.portable = not any(
            f"{self.joint.prefix}_VALUE(" in str(cell.formula).upper()
            for at, cell in self.book.formulas.items()
            if self.pages.get(at[0]) == STEPS
        )
        self.rows = {place: row for index in self.pages for place, row in self._rows_of(index)}
        self.places = {row: place for place, row in reversed(self.rows.items())}

    def last_row(self, index: int) -> int:
        return max(
            (at[1] for at, cell in self.book.sheets[index].cells.items() if cell.value or cell.formula), default=1
        )

    def _rows_of(self, index: int) -> Iterator[tuple[tuple[int, int], Row]]:
        page = self.pages[index]
        row = Row(page, "")
        for number in range(1, self.last_row(index) + 1):
            key = (page == SUMMARY and self._summary_keys.get(number)) or self._words((index, number, 1))
            key = key or (self._words((index, number, 2)) if page == STEPS else "")
            # A study's rows are ranked, so a name there says nothing about its place.
            known = key and not (page == STUDIES and name_and_unit(key)[0] in self.joint.inputs)
            row = Row(page, key) if known else row._replace(below=row.below + 1)
            yield (index, number), row

    def _words(self, address: Address) -> str:
        value = self.book.value(address)
        return value if type(value) is str and address not in self.book.owners else ""

    def nodes_shown(self, address: Address) -> list[str]:
        """The steps that a cell's formula reads."""
        formula = str(self.book.formulas[address].formula) if address in self.book.formulas else ""
        areas = (self.book.area(text, address[0]) for text in syntax.references(formula))
        return [self._words((at.sheet, at.top, 1)) for at in areas if at and self.pages.get(at.sheet) == STEPS]

    @cached_property
    def named(self) -> dict[str, Address]:
        """The cells of the summary that have one of our names."""
        ours = {*TITLE_FIELDS, *self.joint.nodes, "warnings", "load_case"} - {*self.joint.ranges}
        areas = ((name.name, self.book.area(name.formula)) for name in self.book.names.values() if name.name in ours)
        return {name: area.corner for name, area in areas if area and self.pages.get(area.sheet) == SUMMARY}

    @cached_property
    def _summary_keys(self) -> dict[int, str]:
        """A row is its input; else its named cell; else its criterion, or the first step that it shows."""
        keys: dict[int, str] = {}
        for address in sorted(self.book.sheets[self.indexes[SUMMARY]].cells):
            # A row whose label is a formula, such as a load case's, stands for no one step.
            if (*address[:2], 1) in self.book.formulas:
                continue
            for node in self.nodes_shown(address):
                if address[1] not in keys or node.endswith("_status"):
                    keys[address[1]] = f"shows {node}"
        keys |= {at[1]: f"named {name}" for name, at in sorted(self.named.items(), reverse=True) if name != "load_case"}
        return keys | {at[1]: f"input {name}" for name, at in self.sheet.inputs.items()}

    def is_result(self, address: Address) -> bool:
        """Whether a cell of ours shows a verdict or a value, and not an input or a remark."""
        row = self.rows.get(address[:2])
        if row is None or row.page != SUMMARY or (*address[:2], 1) in self.book.formulas:
            return False
        kind, _, name = row.key.partition(" ")
        return kind in ("named", "shows") and name not in (*self.joint.inputs, "not_checked")

    @cached_property
    def criteria(self) -> Area:
        rows = [row for row, key in self._summary_keys.items() if key.endswith("_status")] or [1]
        return Area(self.indexes[SUMMARY], min(rows), 1, max(rows), 1)

    @cached_property
    def tolerances(self) -> Area | None:
        """The names and tolerances that the studies sample."""
        index = self.indexes.get(STUDIES)
        top = next((row + 1 for (_, row), at in self.rows.items() if at == Row(STUDIES, TOLERANCES)), 0)
        rows = 0
        while index is not None and top and self.book.value((index, top + rows, 1)):
            rows += 1
        return Area.at((index, top, 1), rows, 2) if index is not None and rows else None

    @cached_property
    def blocks(self) -> dict[str, Area]:
        """The load cases and the table of materials, which each have a page of their own."""
        return {name: area for name, area in self.sheet.tables.items() if name not in self.joint.curves}

    def role(self, index: int) -> str:
        """What one of our pages is for, whatever it is called: the name of its block, or else its own."""
        return next((name for name, area in self.blocks.items() if area.sheet == index), self.pages.get(index, "?"))

    @cached_property
    def title_block(self) -> list[Address]:
        """Its fields, and the places for signatures beside them."""
        fields = [self.named[name] for name in TITLE_FIELDS if name in self.named]
        dates = [self.named[name] for name in TITLE_FIELDS if name in self.named and name.endswith("date")]
        return [*fields, *((sheet, row, column + 1) for sheet, row, column in dates)]

    @cached_property
    def typed(self) -> list[Address]:
        """The cells that are the user's to fill."""
        inputs = [(sheet, row, column + step) for sheet, row, column in self.sheet.inputs.values() for step in (0, 1)]
        areas = [*self.sheet.curves.values(), *filter(None, [self.tolerances])]
        # A portable sheet's table of materials is a stored value, and is written anew from what it holds.
        areas += [] if self.portable else self.blocks.values()
        return [*self.title_block, *inputs, *(cell for area in areas for cell in area.cells())]
