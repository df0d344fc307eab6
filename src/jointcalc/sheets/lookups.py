"""A portable sheet's tables of threads and classes. They stand beside the page of rules, and are not printed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from jointcalc.catalog.declaration import Declaration
from jointcalc.catalog.kinds import Text
from jointcalc.catalog.steps import Step
from jointcalc.sheets.page import Page
from jointcalc.xlsx.address import Area, column_letters

PAGE, FIRST_COLUMN = "Rules", 5
# A cell cannot hold infinity.
_ANY_SIZE = 1e6


@dataclass
class Lookup:
    """What the `steps` give for each choice of the input `name`: a row for each, or for each of its ranges of size."""

    name: str
    kind: Text
    choices: Sequence[str]
    steps: Sequence[Step]
    left: int

    @cached_property
    def _rows(self) -> list[list[Any]]:
        if not self.kind.sizes:
            return [[choice, *(step.formula.function(choice) for step in self.steps)] for choice in self.choices]
        rows = []
        for choice in self.choices:
            limits = [min(size, _ANY_SIZE) for size in self.kind.sizes(choice)]
            for above, size in zip([0, *limits], limits, strict=False):
                values = (step.formula.function(*(choice, size)[: len(step.reads)]) for step in self.steps)
                rows.append([choice, *values, above, size])
        return rows

    @property
    def _headings(self) -> list[str]:
        values = [f"{step.symbol}, {step.kind.unit}".rstrip(", ") for step in self.steps]
        return [self.name, *values, *(["above, mm", "up to, mm", "to choose"] if self.kind.sizes else [])]

    @property
    def width(self) -> int:
        return len(self._headings)

    def _column(self, offset: int, rows: int = 0) -> str:
        return f"{PAGE}!{Area.at((0, 2, self.left + offset), rows or len(self._rows)).text('$')}"

    @property
    def listed(self) -> str:
        """The range that has each choice once."""
        return self._column(self.width - 1 if self.kind.sizes else 0, len(self.choices))

    def formula(self, step: Step, key: str, size: str = "") -> str:
        keys, values = self._column(0), self._column(1 + self.steps.index(step))
        if not size:
            return f"INDEX({values},MATCH({key},{keys},0))"
        above, largest = self._column(self.width - 3), self._column(self.width - 2)
        row = f"({keys}={key})*({above}<ROUND({size},6))*({largest}>=ROUND({size},6))"
        return f"IF(SUMPRODUCT({row})=1,SUMPRODUCT({row}*{values}),NA())"

    def write(self, page: Page) -> None:
        for column, heading in enumerate(self._headings, self.left):
            page.sheet.column_dimensions[column_letters(column)].width = 13
            page.put(column, heading, "heading", row=1)
        for row, values in enumerate(self._rows, 2):
            for column, value in enumerate(values, self.left):
                page.put(column, value if isinstance(value, str) else float(value), "quiet", row=row)
        for row, choice in enumerate(self.choices if self.kind.sizes else (), 2):
            page.put(self.left + self.width - 1, choice, "quiet", row=row)


def lookups_of(joint: Declaration, choices: Callable[[str], list[str]]) -> dict[str, Lookup]:
    """By the name of the text that is looked up."""
    steps = [step for step in joint.steps.values() if step.formula.method == "lookup"]
    found, left = {}, FIRST_COLUMN
    for name in dict.fromkeys(step.reads[0] for step in steps):
        kind = joint.nodes[name].kind
        assert isinstance(kind, Text)
        found[name] = Lookup(name, kind, choices(name), [step for step in steps if step.reads[0] == name], left)
        left += found[name].width + 1
    return found
