"""A joint: its declaration, and the evaluation of a design by it."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from jointcalc.catalog.declaration import Correction, Declaration
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.outcome import Outcome, is_array
from jointcalc.catalog.tables import CASE, CASES, Design, read_design

__all__ = ["Correction", "Joint"]
_BLOCK = 25_000


def _is_same(cell: Any, other: Any) -> bool:
    """Each formula has its own copy of an override's name."""
    return cell is other or (type(cell) is str is type(other) and cell == other)


class Joint(Declaration):
    """Made with the arguments of a Declaration."""

    _last: tuple[tuple[Any, ...], Evaluation | None] = (), None

    def evaluate(self, table: Any = None, /, *pairs: Any, **overrides: Any) -> Evaluation:
        """Describe the joint by a mapping, a DataFrame or rows of cells, by overrides, or by both."""
        return Evaluation(self, self.read(table, *pairs, **overrides))

    def read(self, table: Any = None, /, *pairs: Any, **overrides: Any) -> Design:
        return self.read_pairs(table, [*pairs, *(part for pair in overrides.items() for part in pair)])

    def read_pairs(self, table: Any, pairs: Sequence[Any], spill: bool = False) -> Design:
        """With `cases` among the overrides it is the worst of them, or the one that `case` names."""
        for name in pairs[::2]:
            if type(name) is str and name.strip().lower() in (CASES, CASE):
                from jointcalc.catalog import cases

                return cases.chosen(self, table, pairs, spill)
        return read_design(table, pairs, self.inputs, spill)

    def outcome(self, design: Design, quantity: str) -> Outcome:
        """One quantity. Very many designs go in blocks, so that all their steps stay in the processor's cache."""
        columns = {name: raw for name, (raw, _) in design.entries.items() if name not in self.ranges and is_array(raw)}
        count = max(map(len, columns.values()), default=0)
        if count <= _BLOCK or any(getattr(raw, "shape", None) != (count,) for raw in columns.values()):
            return Evaluation(self, design).answer(quantity)
        columns, parts = {name: np.asarray(raw) for name, raw in columns.items()}, []
        for start in range(0, count, _BLOCK):
            cut = {name: (raw[start : start + _BLOCK], design.entries[name][1]) for name, raw in columns.items()}
            parts.append(Evaluation(self, Design(design.entries | cut)).outcome(quantity))
        return Outcome.joined(parts, design.labels)

    def evaluate_cells(self, table: Any, pairs: Sequence[Any] = ()) -> Evaluation:
        """A sheet asks one table for many results, so the last evaluation is used again if nothing can have changed."""
        cells, last, evaluation = (table, *pairs), *self._last
        if evaluation is None or len(cells) != len(last) or not all(map(_is_same, cells, last)):
            evaluation = Evaluation(self, self.read_pairs(table, pairs, spill=True))
            frozen = all(
                type(cell) in (str, float) or (type(cell) is tuple and all(type(row) is tuple for row in cell))
                for cell in cells
            )
            self._last = cells, evaluation if frozen else None
        return evaluation
