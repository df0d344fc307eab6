"""A design in each of its load cases. The worst of them gives the verdict."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from jointcalc.catalog import outline
from jointcalc.catalog.case_rows import OPERATING, Row, case_name, fault, read_rows
from jointcalc.catalog.declaration import Declaration
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.function import LONGEST_TEXT
from jointcalc.catalog.kinds import Number, pass_on_error
from jointcalc.catalog.outcome import is_array
from jointcalc.catalog.steps import SameAs
from jointcalc.catalog.supply import DEFAULT, GIVEN
from jointcalc.catalog.tables import CASE, CASES, Design, read_design
from jointcalc.catalog.verdict import FAIL, NO_RESULT, NOT_CHECKED, PASS
from jointcalc.errors import InputError, one_of
from jointcalc.reading.values import is_blank

NOT_GIVEN = "not given"
# The remarks of all the cases may be longer than one cell takes.
HEADINGS = ("case", "row", "verdict", "utilisation", "governing", "not_checked", "remarks", "more remarks")
_TEMPERATURE, _TORQUE, _NONE = "temperature", "N·m", "n/a"


def gravity(verdict: str) -> int:
    """A pass with a reservation is 1."""
    return {PASS: 0, NOT_CHECKED: 2, FAIL: 3, NO_RESULT: 4}.get(verdict, 1)


@dataclass
class Case:
    """`number` is its row among the cases: 0 for the design itself, where no row is named operating."""

    name: str
    number: int
    design: Evaluation
    changed: tuple[str, ...]

    def shown(self, quantity: str) -> Any:
        """Empty text where it has no such value."""
        outcome = self.design.outcome(quantity)
        return "" if outcome.fault is not None else outcome.cells()

    @cached_property
    def verdict(self) -> str:
        return self.shown("verdict") or NO_RESULT

    @property
    def severity(self) -> tuple[int, float]:
        return gravity(self.verdict), self.shown("utilisation") or 0.0


def _kept_though_hotter(case: Case, design: Case) -> list[str]:
    """A typed allowable stress holds for the temperature that it was typed for, which is the design's own."""
    joint = case.design.joint
    if _TEMPERATURE not in case.changed or (own := case.shown(_TEMPERATURE)) == "":
        return []
    usual, kept = design.design.raw(_TEMPERATURE), []
    for item in (item for item in outline.case_inputs(joint) if item.name not in case.changed):
        source = str(case.design.source(item.name).value)
        of_material = item.name in joint.supplies or (
            isinstance(item.kind, Number) and item.kind.unit == "MPa" and item.kind.usual
        )
        fixed = source.startswith(GIVEN) or (source == DEFAULT and isinstance(item.default, float))
        follows = item.default == SameAs(_TEMPERATURE) and own != usual
        # The design may have no temperature.
        if fixed and (follows or (of_material and not own <= usual)):
            kept.append(item.name)
    return kept


class Cases:
    """`given` are those that count: operating always, and any other row that has a value."""

    def __init__(self, joint: Declaration, design: Design, block: Any) -> None:
        self.joint, self._rows, self._design = joint, read_rows(joint, block), design
        several = any(is_array(raw) for name, (raw, _) in design.entries.items() if name not in joint.ranges)
        if several and any(row.changes for row in self._rows):
            raise fault("they take one design, not a table of them")
        numbered = [*[(0, Row(OPERATING, {}))] * (not any(row.is_operating for row in self._rows))]
        numbered += [(number, row) for number, row in enumerate(self._rows, 1) if row.changes or row.is_operating]
        self.given = [self._case(number, row) for number, row in numbered]
        self.operating = self.named(OPERATING)
        if joint.across_cases and self.given[1:] and all(case.verdict != NO_RESULT for case in self.given):
            joint.across_cases({case.name: case.design for case in self.given})

    def _case(self, number: int, row: Row) -> Case:
        design = replace(self._design, entries=self._design.entries | row.changes)
        return Case(row.name, number, Evaluation(self.joint, design), tuple(row.changes))

    @cached_property
    def _kept(self) -> dict[str, list[str]]:
        unchanged = self._case(0, Row("", {})) if self.operating.changed else self.operating
        return {case.name: _kept_though_hotter(case, unchanged) for case in self.given}

    @property
    def not_given(self) -> list[str]:
        return [row.name for row in self._rows if row.name and not row.changes and not row.is_operating]

    @cached_property
    def worst(self) -> Case:
        return max(self.given, key=lambda case: case.severity) if self.given[1:] else self.given[0]

    def named(self, name: Any) -> Case:
        pass_on_error(CASE, name)
        wanted = case_name(name)
        for case in self.given:
            if case.name.casefold() == wanted.casefold():
                return case
        known = one_of([case.name for case in self.given])
        raise InputError(f'"{wanted}" is not a load case that has values. It may be {known}', inputs=[CASE])

    def left_out(self, case: Case) -> list[str]:
        return [*filter(None, case.shown("not_checked").split(", ")), *self._kept[case.name]]

    @property
    def not_checked(self) -> list[str]:
        """In any of them."""
        return list(dict.fromkeys(name for case in [self.worst, *self.given] for name in self.left_out(case)))

    def _exceeds(self, case: Case, quantity: str) -> bool:
        own, worsts = case.shown(quantity), self.worst.shown(quantity)
        return isinstance(own, float) and isinstance(worsts, float) and own > 1.001 * worsts

    def _further_messages(self, case: Case) -> list[str]:
        """What a reader of the worst case alone would not see."""
        seen, kept = self.worst.design.messages()[()], ", ".join(self._kept[case.name])
        found = [text.removeprefix("Warning: ") for text in case.design.messages()[()] if text not in seen]
        found += [f"the temperature is its own, but not {kept}."] * bool(kept)
        if case is not self.worst:
            torques = (name for name in outline.results(self.joint) if self.joint.nodes[name].kind.unit == _TORQUE)
            found += [f"{name} is higher: tighten for that." for name in torques if self._exceeds(case, name)]
            found += ["the utilisation is higher."] * self._exceeds(case, "utilisation")
        return found

    @cached_property
    def remarks(self) -> list[str]:
        """What the cases add to the worst one's messages, each once with their names."""
        names: dict[str, list[str]] = {}
        for case in self.given:
            for text in self._further_messages(case):
                names.setdefault(text, []).append(case.name)
        return [f"In {', '.join(own)}: {text}" for text, own in names.items()]

    def messages(self) -> list[str]:
        return [*self.worst.design.messages()[()], *self.remarks]

    def _row(self, case: Case, not_checked: list[str], remarks: list[str]) -> list[Any]:
        def shown(quantity: str) -> Any:
            return _NONE if case.shown(quantity) == "" else case.shown(quantity)

        ratios = (
            NOT_CHECKED if case.shown(item.status) == NOT_CHECKED else shown(item.utilisation)
            for item in self.joint.criteria
        )
        cut = textwrap.wrap(" ".join(remarks), LONGEST_TEXT, max_lines=2, placeholder=" ... and more")
        return [
            case.name, float(case.number), case.verdict, shown("utilisation"), shown("governing"),
            ", ".join(not_checked), *[*cut, "", ""][:2], *ratios, *map(shown, outline.results(self.joint)),
        ]  # fmt: skip

    @cached_property
    def _table(self) -> list[list[Any]]:
        headings = [*HEADINGS, *(item.name for item in self.joint.criteria), *outline.results(self.joint)]
        rows = {case.number: self._row(case, self.left_out(case), self._further_messages(case)) for case in self.given}
        for number, row in enumerate(self._rows, 1):
            idle = [row.name, float(number), NOT_GIVEN * bool(row.name)]
            rows.setdefault(number, [*idle, *[""] * (len(headings) - len(idle))])
        ordered = [rows[number] for number in sorted(rows, key=lambda number: (not number, number))]
        return [headings, self._row(self.worst, self.not_checked, self.remarks), *ordered]

    def rows(self) -> list[list[Any]]:
        """A header, the worst case with what all of them leave unchecked, and then a row for each of the block's."""
        return [list(row) for row in self._table]


def _frozen(value: Any) -> Any:
    """Cells as a key. Raises TypeError for anything else, which might change unseen."""
    if isinstance(value, list | tuple):
        return tuple(map(_frozen, value))
    if value is None or isinstance(value, str | float | int):
        return type(value), value
    raise TypeError


_last: list[tuple[Any, Cases]] = []


def judged(joint: Declaration, design: Design, block: Any) -> Cases:
    """Many cells of a sheet ask for the same cases, so the last are kept."""
    try:
        key = joint, _frozen([*design.entries.items(), block])
    except TypeError:
        return Cases(joint, design, block)
    found = next((cases for known, cases in list(_last) if known == key), None) or Cases(joint, design, block)
    _last[:] = [(key, found)]
    return found


def chosen(joint: Declaration, table: Any, pairs: Sequence[Any], spill: bool) -> Design:
    """The design in the case that the overrides name, or else in its worst."""
    own, rest = {}, list(pairs[len(pairs) // 2 * 2 :])
    for name, value in zip(pairs[::2], pairs[1::2], strict=False):
        if type(name) is str and (key := name.strip().lower()) in (CASES, CASE):
            if key in own:
                raise InputError(f"{key} is given twice", inputs=[key])
            own[key] = value
        else:
            rest[:0] = name, value
    design = read_design(table, rest, joint.inputs, spill)
    if is_blank(own.get(CASE)) and not any(row.changes for row in read_rows(joint, own.get(CASES))):
        return design
    cases = judged(joint, design, own.get(CASES))
    case = cases.worst if is_blank(own.get(CASE)) else cases.named(own[CASE])
    if lost := [name for name in case.changed if name in read_design(None, rest, joint.inputs).entries]:
        raise InputError(f"{lost[0]} is given both as an override and by the case {case.name}", inputs=lost)
    return Design(dict(case.design.design.entries))
