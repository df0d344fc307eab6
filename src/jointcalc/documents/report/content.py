"""All that a report says of one calculation, as plain data for report.typ."""

from collections.abc import Iterator
from functools import cache, partial
from typing import Any

from jointcalc.catalog import outline
from jointcalc.catalog.case_rows import OPERATING
from jointcalc.catalog.case_table import NOT_GIVEN
from jointcalc.catalog.cases import Case
from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import Expr
from jointcalc.catalog.kinds import Points
from jointcalc.catalog.steps import Input, SameAs, Section
from jointcalc.catalog.supply import DEFAULT, GIVEN
from jointcalc.catalog.unit_systems import UnitSystem
from jointcalc.catalog.verdict import EXHAUSTED, NOT_CHECKED
from jointcalc.documents.report import charts
from jointcalc.documents.report.arithmetic import Figure, figure, is_a, names_in
from jointcalc.documents.report.mathematics import LINE, Typesetter, number, width
from jointcalc.documents.report.symbols import Piece, symbol_of
from jointcalc.documents.report.workbook import Calculation
from jointcalc.documents.report.working import Worked, Working
from jointcalc.filling.verdicts import outcome
from jointcalc.sheets import sketch

# Digits: of a value in a table, and of one that was typed.
_TABLED, _TYPED = 5, 10
_EQUALS = ["sign", "="]
_ASSUMED = "not given, so assumed"
# Points.
_SKETCH = 270, 165


def _ratio(value: Any) -> str:
    """What fails must not read as 1.000."""
    if not isinstance(value, float):
        return str(value)
    return f"≥ {EXHAUSTED:g}" if value == EXHAUSTED else f"{max(value, 1.001) if value > 1 else value:.3f}"


def _sentence(text: str) -> str:
    """An input's name keeps its small letter."""
    text = text.removeprefix("Warning: ")
    return text if "_" in text.partition(" ")[0] else text[:1].upper() + text[1:]


class Content:
    def __init__(self, calculation: Calculation, system: UnitSystem) -> None:
        self._calculation, self._cases, self._system = calculation, calculation.cases, system
        self._case, self._joint = self._cases.worst, self._cases.joint
        self._design, self._several = self._case.design, len(self._cases.given) > 1
        self._working = Working(self._design, system)
        self._symbol = cache(partial(symbol_of, self._joint))
        self._symbols = Typesetter(self._symbol, in_numbers=False)

    def _unit(self, name: str) -> str:
        return self._system.unit(self._joint.nodes[name].kind.unit)

    def _value(self, name: str, case: Case | None = None) -> Piece | str:
        """A piece for a number, and else text."""
        value, node = (case or self._case).shown(name), self._joint.nodes[name]
        if isinstance(value, str):
            return value
        shown = self._system.shown(float(value), node.kind)
        typed = isinstance(node, Input) and figure(shown, _TYPED).value == shown
        return number(figure(shown, _TYPED if typed else _TABLED))[0]

    def _quantity(self, name: str, title: str, case: Case) -> dict[str, Any]:
        symbol = "" if self._joint.nodes[name].symbol == name else self._symbol(name)[0]
        return {
            "title": title.rstrip("."),
            "symbol": symbol,
            "value": self._value(name, case),
            "unit": self._unit(name),
        }

    def _origin(self, item: Input) -> str:
        own = self._cases.design
        source = str(own.design.source(item.name).value)
        if item.name in own.changed:
            return f"case {OPERATING}"
        if source == DEFAULT:
            lender = f": as {item.default.name}" if isinstance(item.default, SameAs) else ""
            return (_ASSUMED if own.is_assumed(item.name) else source) + lender
        return "example" if item.name in self._calculation.examples else "typed" if source == GIVEN else source

    def _inputs(self, items: list[Input]) -> list[dict[str, Any]]:
        """As the design has them, whichever load case governs."""
        own, rows = self._cases.design, []
        for item in (item for item in items if not own.design.is_absent(item.name)):
            row = self._quantity(item.name, outline.short_title(item), own)
            # A number that is only assumed must not show as if it were given. A kind, such as integral, may.
            blank = own.is_assumed(item.name) and not isinstance(item.default, str)
            rows.append(row | {"origin": self._origin(item), "blank": blank})
        return rows

    def _result(self, name: str) -> dict[str, Any]:
        title = self._joint.nodes[name].doc.partition(". ")[0]
        return self._quantity(name, title, self._cases.design if name in self._joint.load_limits else self._case)

    def _curves(self) -> Iterator[dict[str, Any]]:
        for name in (name for name in self._joint.curves if not self._design.is_absent(name)):
            item = self._joint.inputs[name]
            assert isinstance(item.kind, Points)
            axes, points = (item.kind.x, item.kind.y), self._design.computed()[name].rows()
            yield {
                "title": outline.short_title(item),
                "units": [self._system.unit(axis.unit) for axis in axes],
                "points": [
                    [
                        number(figure(self._system.shown(at, axis), _TABLED))[0]
                        for at, axis in zip(point, axes, strict=True)
                    ]
                    for point in points
                ],
            }

    def _criterion(self, criterion: Criterion) -> dict[str, Any]:
        ratio = self._case.shown(criterion.utilisation)
        return {
            "title": criterion.title,
            "demand": self._value(criterion.demand) if criterion.demand else "0",
            "capacity": self._value(criterion.capacity),
            "unit": self._unit(criterion.capacity),
            "status": self._case.shown(criterion.status),
            "utilisation": _ratio(ratio),
            "bar": min(ratio or 0.0, 1.0),
            "governs": criterion.name == self._case.shown("governing"),
        }

    def _not_checked(self) -> list[list[str]]:
        titles, found = outline.titles_of_unchecked(self._joint), []
        for name in self._cases.not_checked:
            where = [case.name for case in self._cases.given if name in case.not_checked]
            found.append([titles[name], name, f", in {' and '.join(where)}" * (len(where) < len(self._cases.given))])
        return found

    def _in_case(self, name: str, case: Case) -> Piece | str:
        return NOT_GIVEN if case.is_assumed(name) or case.design.is_absent(name) else self._value(name, case)

    def _load_case(self, case: Case, inputs: list[str]) -> dict[str, Any]:
        ratios = (
            NOT_CHECKED.lower() if case.shown(item.status) == NOT_CHECKED else _ratio(case.shown(item.utilisation))
            for item in self._criteria
        )
        return {
            "name": case.name,
            "verdict": case.verdict,
            "tone": outcome(case.verdict),
            "utilisation": _ratio(case.shown("utilisation")),
            "loads": [self._in_case(item.name, case) for item in outline.loads(self._joint)],
            "cells": [
                *(self._in_case(name, case) for name in inputs),
                *ratios,
                *(self._value(name, case) for name in self._results),
            ],
        }

    def _load_cases(self) -> dict[str, Any]:
        """Each has a cell for each title: the inputs that any of them changes, the criteria, and the results."""
        inputs = list(dict.fromkeys(name for case in self._cases.given for name in case.changed))
        headed = ((outline.short_title(self._joint.inputs[name]), self._unit(name)) for name in inputs)
        results = (
            (self._joint.nodes[name].doc.partition(". ")[0].rstrip("."), self._unit(name)) for name in self._results
        )
        given, resulting = ([", ".join(filter(None, words)) for words in rows] for rows in (headed, results))
        return {
            "rows": [self._load_case(case, inputs) for case in self._cases.given],
            "titles": [*given, *(item.title for item in self._criteria), *resulting],
            "bands": {str(len(given)): "Utilisations", str(len(given) + len(self._criteria)): "Results"},
            "not_given": self._cases.not_given,
            "loads": [[item.name.replace("_", " "), self._unit(item.name)] for item in outline.loads(self._joint)],
        }

    @property
    def _results(self) -> list[str]:
        return [name for name in outline.results(self._joint) if self._case.shown(name) != ""]

    @property
    def _criteria(self) -> list[Criterion]:
        """Without those that the design has no use for."""
        return [item for item in self._joint.criteria if any(case.shown(item.status) for case in self._cases.given)]

    def _step(self, worked: Worked, title: str = "") -> dict[str, Any]:
        """One that is `broken` has its numbers on a line of their own."""
        step, equation, symbol = worked.step, worked.equation, self._symbol(worked.step.name)[0]
        symbolic = numeric = None
        if isinstance(equation, Expr):
            symbolic = self._symbols.at(equation)
            if worked.numbers and not is_a(equation, "name"):
                numeric = Typesetter(lambda name: number(worked.numbers[name]), in_numbers=True).at(equation)
        if symbolic and "".join(map(self._joint.symbol, names_in(equation))) == step.symbol.replace("/", ""):
            # g1/g0 = g1/g0 says nothing.
            symbolic = None
        result = number(worked.result)[0] if isinstance(worked.result, Figure) else worked.result
        parts = [part for part in (symbolic, numeric) if part]
        return {
            "name": step.name,
            "title": title or step.doc.rstrip("."),
            "source": step.source,
            "symbol": symbol,
            "symbolic": symbolic,
            "numeric": numeric,
            "result": result,
            "unit": self._unit(step.name),
            "broken": len(parts) > 1 and sum(map(width, [symbol, *parts])) + 11 > LINE,
            "since": [self._symbols.at(comparison) for comparison in worked.since],
            "words": worked.words,
            "reads": [self._symbols.at(read) for read in worked.reads],
        }

    def _section(self, part: Section) -> dict[str, Any]:
        """A step that repeats an earlier equation with other values is only listed with its result."""
        repeated = [step.name for step in part.steps if step.repeats and self._case.shown(step.name) != ""]
        worked = self._working.steps([step for step in part.steps if not step.repeats])
        return {
            "title": part.title,
            "repeated": [self._quantity(name, name, self._case) for name in repeated],
            "steps": list(map(self._step, worked)),
        }

    def _sections(self) -> list[dict[str, Any]]:
        found = list(map(self._section, self._joint.sections[:-1]))
        rated = ((item, self._working.utilisation(item)) for item in self._criteria)
        steps = [self._step(worked, item.title) for item, worked in rated if worked]
        found.append({"title": "Utilisations", "repeated": [], "steps": steps})
        return [section for section in found if section["steps"] or section["repeated"]]

    def _comparison(self) -> dict[str, Any] | None:
        declared = self._joint.comparison
        rows = [
            [title, *map(self._value, names), self._unit(names[0])]
            for title, names in (declared.rows.items() if declared else ())
            if any(self._case.shown(name) != "" for name in names)
        ]
        return (
            {"title": declared.title, "headings": list(declared.headings), "rows": rows, "note": declared.note}
            if declared and rows
            else None
        )

    def data(self) -> dict[str, Any]:
        joint, case = self._joint, self._case
        criteria = [self._criterion(item) for item in self._criteria if case.shown(item.status)]
        drawn = ((chart.title, charts.svg(self._design, chart, self._system)) for chart in joint.charts)
        groups = ((title, self._inputs(items)) for title, items in outline.groups(joint).items())
        warnings = [text for text in self._cases.messages() if not text.startswith("Fails")]
        return {
            "title": joint.title,
            "fields": self._calculation.fields,
            "place": self._calculation.place,
            "units": self._system.name,
            "verdict": case.verdict,
            "tone": outcome(case.verdict),
            "case": case.name,
            "utilisation": _ratio(case.shown("utilisation")),
            "governing": next((row["title"] for row in criteria if row["governs"]), ""),
            "cases": self._load_cases(),
            "not_checked": self._not_checked(),
            "examples": len(self._calculation.examples),
            "criteria": criteria,
            "warnings": [*map(_sentence, warnings), *self._calculation.doubts],
            "main": self._inputs(outline.main_inputs(joint)),
            "sketch": sketch.svg(joint, *_SKETCH) if joint.sketch else "",
            "groups": [{"title": title, "rows": rows} for title, rows in groups if rows],
            "curves": list(self._curves()),
            "results": list(map(self._result, self._results)),
            "whose_results": outline.whose_results(joint),
            "comparison": self._comparison(),
            "sections": self._sections(),
            "charts": [{"title": title, "svg": svg} for title, svg in drawn if svg],
            "assumptions": list(joint.assumptions),
            "references": list(joint.references),
        }
