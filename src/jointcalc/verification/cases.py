"""cases.json: for each origin, rows of function, table, arguments, expected value, rtol and perhaps atol.

In place of one expected value a row may have several, each under the name that is then the last argument.

An origin that is a finite-element solid has an `unsafe_side`, above or below. There rtol holds on that side only, and
on the other our value may lie as far from the solid's as the share `cautious`.
"""

import json
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from jointcalc.catalog import registry


class Case(NamedTuple):
    origin: str
    published: bool
    design: dict[str, Any]
    function: str
    table: str | None
    arguments: list[Any]
    expected: Any
    rtol: float = 0
    atol: float = 0
    unsafe_side: str = ""
    cautious: float = 0

    @property
    def shares(self) -> tuple[float, float]:
        """How far a value may lie below and above the expected one, as shares of that."""
        below = self.cautious if self.unsafe_side == "above" else self.rtol
        return below, self.cautious if self.unsafe_side == "below" else self.rtol

    @property
    def call(self) -> str:
        written = [f"{value:.10g}" if isinstance(value, float) else json.dumps(value) for value in self.arguments]
        return f"{self.function}({', '.join([self.table, *written] if self.table else written)})"

    @property
    def cells(self) -> list[Any]:
        """The arguments as a worksheet passes them."""
        return [list(map(list, self.design.items())), *self.arguments] if self.table else list(self.arguments)

    def compute(self) -> Any:
        return registry.function(self.function)(*self.cells)

    def accepts(self, value: Any) -> bool:
        if isinstance(self.expected, str):
            return bool(value == self.expected)
        if type(value) not in (float, int):
            return False
        below, above = (self.atol + share * abs(self.expected) for share in self.shares)
        return bool(-below <= value - self.expected <= above)


REFUSAL = Case("A negative wall", False, {}, "SHELL_DECAY", None, [52, -4], "#NUM!")


def of_plugins() -> list[Case]:
    return [
        Case(
            f"{item.origin} (plugin {installed.title})",
            item.published,
            dict(item.table or {}),
            item.function,
            f"{installed.title}, table {number}" if item.table else None,
            list(item.arguments),
            item.expected,
            item.rtol,
        )
        for installed in registry.plugins()
        for number, item in enumerate(installed.plugin.references, 1)
    ]


def _one_by_one(function: str, table: str, arguments: list[Any], expected: Any, *tolerances: float) -> list[list[Any]]:
    if not isinstance(expected, dict):
        return [[function, table, arguments, expected, *tolerances]]
    return [[function, table, [*arguments, name], value, *tolerances] for name, value in expected.items()]


@cache
def load() -> list[Case]:
    """Our own."""
    stored = json.loads(Path(__file__).with_name("cases.json").read_text("utf-8"), parse_int=float)
    found = []
    for group in stored["origins"]:
        sides = {name: group[name] for name in ("unsafe_side", "cautious") if name in group}
        for row in (row for several in group["cases"] for row in _one_by_one(*several)):
            found.append(
                Case(group["origin"], group["published"], stored["tables"].get(row[1], {}), *row)._replace(**sides)
            )
    return found
