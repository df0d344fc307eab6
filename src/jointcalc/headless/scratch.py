"""The sheets that we add to the engine's copy: arguments of our calls, their results, and names for INDIRECT."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from jointcalc.catalog.function import Function
from jointcalc.xlsx.address import LAST_ROW, Address, Area, sheet_prefix
from jointcalc.xlsx.book import Book, Name


class Literal(NamedTuple):
    value: Any


class Helper(NamedTuple):
    """An argument that the engine computes, by its number among such arguments."""

    number: int


@dataclass(eq=False)
class Call:
    """One call of a jointcalc function. An argument is a Literal, an Area, a Helper or another Call.

    The engine sees its result under `name`, or with no name as the value of the `host` cell itself. A `fixed`
    result is one cell that formulas refer to directly, which the engine does much faster than by a name.
    """

    function: Function
    arguments: list[Any]
    host: Address
    depth: int
    first_only: bool = False
    name: str = ""
    fixed: bool = False
    block: Area | None = None
    given: list[Any] | None = None
    result: Any = None


@dataclass
class Scratch:
    book: Book
    helpers: list[str] = field(default_factory=list)
    names: list[Name] = field(default_factory=list)
    texts: dict[Address, str] = field(default_factory=dict)
    _next_row: int = 1
    _named: int = 0

    def __post_init__(self) -> None:
        self.helper_sheet, self.block_sheet = len(self.book.sheets), len(self.book.sheets) + 1
        self.stem = "jointcalc_"
        while any(self.stem in text.lower() for text in self._texts()):
            self.stem += "_"
        self.titles = [f"{self.stem}arguments", f"{self.stem}results"]

    def _texts(self) -> list[str]:
        formulas = (str(cell.formula) for cell in self.book.formulas.values())
        return [*(sheet.name for sheet in self.book.sheets), *map(str, self.book.names.values()), *formulas]

    def resolved(self, formula: str, references: Mapping[str, str]) -> str:
        """A formula with some of our names replaced by their cells."""
        if self.stem not in formula:
            return formula
        return re.sub(f"{self.stem}[0-9]+", lambda name: references.get(name[0], name[0]), formula)

    def new_name(self) -> str:
        self._named += 1
        return f"{self.stem}{self._named}"

    def helper(self, formula: str) -> Helper:
        self.helpers.append(formula)
        return Helper(len(self.helpers) - 1)

    def place(self, helper: Helper) -> Address:
        """Helpers share their sheet's rows evenly, so that each has room to spill."""
        return self.helper_sheet, 1 + helper.number * (LAST_ROW // len(self.helpers)), 1

    def allocate(self, rows: int, columns: int) -> Area | None:
        if self._next_row + rows - 1 > LAST_ROW:
            return None
        self._next_row += rows
        return Area.at((self.block_sheet, self._next_row - rows, 1), rows, columns)

    def reference(self, block: Area) -> str:
        return sheet_prefix(self.titles[1]) + block.text("$")

    def as_result(self, block: Area) -> str:
        """A function returns an array, not a range, which a plain formula would intersect with its own row."""
        return self.reference(block) if block.size == 1 else f"IF({{1}},{self.reference(block)})"
