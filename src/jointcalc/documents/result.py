"""A joint's whole calculation for a Python program or a notebook."""

from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.verdict import NO_RESULT
from jointcalc.errors import InputError
from jointcalc.reading.values import is_blank
from jointcalc.system import pages

if TYPE_CHECKING:
    import pandas as pd

_MOST_SHOWN = 40


def _refuse_empty_loads(evaluation: Evaluation) -> None:
    """NaN is what a failed merge leaves, and None among other designs' loads is an oversight too."""
    labels = evaluation.design.labels
    for name, (raw, _) in evaluation.design.entries.items():
        item = evaluation.joint.inputs[name]
        if item.load and isinstance(item.default, float) and raw is not None:
            empty = [place for place, cell in enumerate(np.ravel(np.array(raw, dtype=object))) if is_blank(cell)]
            if empty and not isinstance(raw, str):
                design = f"design {empty[0] if labels is None else labels[empty[0]]}: " * bool(evaluation.shape)
                raise InputError(f"{design}{name} is empty. Give 0 if there is none", inputs=[name])


class Result:
    """For one design each value is a number or text. For a table of them it is a Series, and the DataFrames have the
    design as the first level of their index. `result["mawp"]` gives any input, step or result.
    """

    def __init__(self, evaluation: Evaluation) -> None:
        if isinstance(evaluation.refusal, InputError):
            raise evaluation.refusal
        if len(evaluation.shape) > 1:
            raise InputError("calculate takes one design or a list of them, not a grid")
        _refuse_empty_loads(evaluation)
        self._evaluation, self._joint = evaluation, evaluation.joint
        if not evaluation.shape:
            evaluation["verdict"]

    def __getitem__(self, quantity: str) -> Any:
        """Among several designs, one that has no such value gets NaN."""
        if self._evaluation.shape:
            return self._series(self._column(quantity))
        return self._evaluation.answer(quantity).python()

    def __contains__(self, quantity: str) -> bool:
        return quantity in self._joint.nodes

    def _column(self, quantity: str | None) -> list[Any]:
        values = self._evaluation.get(quantity) if quantity else 0.0
        return np.broadcast_to(values, self._evaluation.shape or 1).tolist()

    def _series(self, values: list[Any]) -> Any:
        import pandas as pd

        return pd.Series(values, self._evaluation.design.labels) if self._evaluation.shape else values[0]

    @property
    def verdict(self) -> Any:
        """PASS, FAIL or NOT CHECKED; NO RESULT for a refused design among several. Read `not_checked` with it."""
        return self._series([text or NO_RESULT for text in self._column("verdict")])

    @property
    def utilisation(self) -> Any:
        """The highest demand over capacity among the criteria that were checked."""
        return self._series(self._column("utilisation"))

    @property
    def governing(self) -> Any:
        """The criterion with that utilisation."""
        return self._series(self._column("governing"))

    @property
    def not_checked(self) -> Any:
        """The criteria that lack their inputs, and the blank inputs whose default may be favourable."""
        return self["not_checked"]

    @property
    def messages(self) -> Any:
        """The errors, failed criteria and warnings, as a list of sentences."""
        return self._series(self._evaluation.messages().reshape(-1).tolist())

    def _frame(self, rows: dict[str, dict[str, Any]], present: str) -> "pd.DataFrame":
        """`rows` hold a list wherever a value differs between the designs. A row without its `present` is left out."""
        import pandas as pd

        count, labels = int(np.prod(self._evaluation.shape)), self._evaluation.design.labels
        lines = [
            {"design": place if labels is None else labels[place], "name": name}
            | {title: cell[place] if type(cell) is list else cell for title, cell in row.items()}
            for place in range(count)
            for name, row in rows.items()
            if not is_blank(row[present][place])
        ]
        frame = pd.DataFrame(lines, columns=["design", "name", *next(iter(rows.values()), ())]).set_index(
            ["design", "name"]
        )
        return frame if self._evaluation.shape else frame.droplevel("design")

    @cached_property
    def criteria(self) -> "pd.DataFrame":
        """Each criterion that applies: title, demand, capacity, unit, utilisation and status."""
        rows = {
            item.name: {
                "title": item.title,
                "demand": self._column(item.demand),
                "capacity": self._column(item.capacity),
                "unit": self._joint.nodes[item.capacity].kind.unit,
                "utilisation": self._column(item.utilisation),
                "status": self._column(item.status),
            }
            for item in self._joint.criteria
        }
        return self._frame(rows, "status")

    @cached_property
    def inputs(self) -> "pd.DataFrame":
        """Each input as it was used: symbol, value, unit, meaning, and given, default or the table that supplied it."""
        shape = self._evaluation.shape or 1
        rows = {
            name: self._row(name) | {"source": np.broadcast_to(self._evaluation.source(name).masked(), shape).tolist()}
            for name in self._joint.inputs
            if name not in self._joint.ranges
        }
        return self._frame(rows, "value")

    @cached_property
    def steps(self) -> "pd.DataFrame":
        """Each step that applies: symbol, value, unit, meaning, equation and source."""
        rows = {
            step.name: self._row(step.name) | {"equation": self._joint.equation(step), "source": step.source}
            for section in self._joint.sections[:-1]
            for step in section.steps
        }
        return self._frame(rows, "value")

    def _row(self, name: str) -> dict[str, Any]:
        node = self._joint.nodes[name]
        return {"symbol": node.symbol, "value": self._column(name), "unit": node.kind.unit, "meaning": node.doc}

    @cached_property
    def summary(self) -> "pd.DataFrame":
        """A row for each design: its verdict, utilisation, governing criterion, what is not checked, and messages."""
        import pandas as pd

        columns = {name: getattr(self, name) for name in ("verdict", "utilisation", "governing", "not_checked")}
        words = [" ".join(found) for found in self._evaluation.messages().reshape(-1)]
        return pd.DataFrame(columns | {"messages": words}, self._evaluation.design.labels)

    def _results(self) -> list[dict[str, Any]]:
        quick = {step.name for section in self._joint.sections for step in section.steps}
        values = {
            name: self._evaluation.answer(name).masked() for name in self._joint.results.values() if name in quick
        }
        return [self._row(name) | {"value": value} for name, value in values.items() if not is_blank(value)]

    def __repr__(self) -> str:
        if self._evaluation.shape:
            return f"{self._joint.title}\n{self.summary.drop(columns='messages').to_string(max_rows=_MOST_SHOWN)}"
        rated = f", utilisation {self.utilisation:.3f} ({self.governing})" if self.governing else ""
        left_out = [f"Not checked: {self.not_checked}"] * bool(self.not_checked)
        return "\n".join([f"{self._joint.title}: {self.verdict}{rated}", *left_out, *self.messages])

    def _repr_html_(self) -> str:
        return pages.render(
            "result.html", result=self, joint=self._joint, single=not self._evaluation.shape, most=_MOST_SHOWN,
            results=[] if self._evaluation.shape else self._results(),
        )  # fmt: skip
