"""A design in each of its load cases. The worst of them gives the verdict."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from jointcalc.catalog import outline
from jointcalc.catalog.case_rows import ALWAYS_DESIGN, DESIGN, OPERATING, Row, case_name, fault, read_rows
from jointcalc.catalog.declaration import Declaration
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.kinds import Number, Strength, kind_of, pass_on_error
from jointcalc.catalog.outcome import is_array
from jointcalc.catalog.steps import SameAs
from jointcalc.catalog.supply import DEFAULT, GIVEN
from jointcalc.catalog.tables import CASE, CASES, Design, Entries, Findings, InCase, read_design
from jointcalc.catalog.verdict import FAIL, NO_RESULT, gravity
from jointcalc.errors import InputError, one_of
from jointcalc.reading.values import is_blank

_TEMPERATURE = "temperature"
# °C. The values of a design that states no temperature are taken to hold here.
_ROOM = 20.0


@dataclass
class Case:
    """`number` is its row among the cases, or 0 for the table's own inputs where they are no row.

    `kept` are the inputs that it keeps from the table although they were typed for another temperature.
    """

    name: str
    number: int
    design: Evaluation
    changed: tuple[str, ...]
    kept: list[str]

    def shown(self, quantity: str) -> Any:
        """Empty text where it has no such value."""
        outcome = self.design.outcome(quantity)
        return "" if outcome.fault is not None else outcome.cells()

    def is_assumed(self, name: str) -> bool:
        """Whether it is an input that is blank, and whose default may be favourable."""
        return name in self.design.joint.noted and str(self.design.source(name).value) == DEFAULT

    @cached_property
    def verdict(self) -> str:
        return self.shown("verdict") or NO_RESULT

    @property
    def severity(self) -> tuple[int, bool, float]:
        """A case whose own inputs are refused comes before those that only lack its damage."""
        return gravity(self.verdict), self.design.refusal is not None, self.shown("utilisation") or 0.0

    @property
    def not_checked(self) -> list[str]:
        return list(dict.fromkeys([*filter(None, self.shown("not_checked").split(", ")), *self.kept]))

    @cached_property
    def own_messages(self) -> list[str]:
        """Those that the same inputs would get with no load cases."""
        return self.design.messages().item()

    @property
    def stale_values(self) -> list[str]:
        """A sentence on the inputs in `kept`, if there are any."""
        if not self.kept:
            return []
        return [f"the temperature is not the design's, but these keep the design's value: {', '.join(self.kept)}."]


def _kept_though_hotter(case: Evaluation, changed: Sequence[str], table: Evaluation) -> list[str]:
    """A typed allowable stress holds for the temperature that it was typed for, which is the design's own."""
    if case.refusal is not None:
        return []
    joint, own, kept = case.joint, case.raw(_TEMPERATURE), []
    usual = _ROOM if table.is_absent(_TEMPERATURE) else table.raw(_TEMPERATURE)
    for item in outline.case_inputs(joint):
        source = str(case.source(item.name).value)
        fixed = source.startswith(GIVEN) or (source == DEFAULT and isinstance(item.default, float))
        if item.name in changed or not fixed:
            continue
        is_stress = isinstance(item.kind, Number) and item.kind.unit == "MPa" and item.kind.usual
        of_material = item.name in joint.supplies or is_stress
        if (of_material and own > usual) or (item.default == SameAs(_TEMPERATURE) and own != usual):
            kept.append(item.name)
    return kept


class Cases:
    """`given` are the cases that count: the table's own inputs, operating, and any other row that has a value.

    `design` is the case of the table's own inputs. It is operating too, unless that row replaces some of them.
    """

    def __init__(self, joint: Declaration, design: Design, block: Any) -> None:
        self.joint, self.rows, self.table = joint, read_rows(joint, block), design
        several = any(is_array(raw) for name, (raw, _) in design.entries.items() if name not in joint.ranges)
        if several and any(row.changes for row in self.rows):
            raise fault("they take one design, not a table of them")
        self._counted = {number: row for number, row in enumerate(self.rows, 1) if row.changes or row.is_operating}
        operating = next((number for number, row in self._counted.items() if row.is_operating), None)
        own_number = operating if operating and not self._counted[operating].changes else 0
        if not own_number:
            own = self._design_row(self._counted[operating]) if operating else Row(OPERATING, {})
            self._counted = {0: own} | self._counted
        self._own_row = self._counted[own_number]
        self.given = [self._case(number, row) for number, row in self._counted.items()]
        self.design = next(case for case in self.given if case.number == own_number)
        if joint.across_cases and self.given[1:] and all(case.verdict != NO_RESULT for case in self.given):
            joint.across_cases({case.name: case.design for case in self.given})

    def _design_row(self, operating: Row) -> Row:
        """A table that cannot be calculated alone has its blanks filled from the row `operating`."""
        name = ALWAYS_DESIGN if any(row.name.casefold() == DESIGN for row in self.rows) else DESIGN
        if Evaluation(self.joint, self.table).refusal is None:
            return Row(name, {})
        typed = {key for key, (raw, _) in self.table.entries.items() if not is_blank(raw)}
        return Row(name, {key: entry for key, entry in operating.changes.items() if key not in typed})

    def _with_changes(self, row: Row) -> Design:
        return replace(self.table, entries=self.table.entries | row.changes)

    @cached_property
    def _own_inputs(self) -> Evaluation:
        return Evaluation(self.joint, self._with_changes(self._own_row))

    def _others(self, row: Row) -> dict[str, Entries]:
        """Only a joint that carries damage from case to case reads them."""
        if not any(step.worse for step in self.joint.steps.values()):
            return {}
        undone = {name: self.table.entries.get(name, (None, "")) for name in row.changes}
        return {other.name: undone | other.changes for other in self._counted.values() if other is not row}

    def _case(self, number: int, row: Row) -> Case:
        design, changed, kept = self._with_changes(row), tuple(row.changes), []
        if _TEMPERATURE in changed:
            kept = _kept_though_hotter(Evaluation(self.joint, design), changed, self._own_inputs)
        if len(self._counted) > 1:
            strengths = [name for name in kept if self.joint.inputs[name].kind == kind_of(Strength)]
            design.case = InCase(self._others(row), len(strengths))
        return Case(row.name, number, Evaluation(self.joint, design), changed, kept)

    @property
    def not_given(self) -> list[str]:
        return [row.name for row in self.rows if row.name and not row.changes and not row.is_operating]

    @cached_property
    def worst(self) -> Case:
        return max(self.given, key=lambda case: case.severity) if self.given[1:] else self.given[0]

    def named(self, name: Any) -> Case:
        pass_on_error(CASE, name)
        wanted = case_name(name)
        for case in self.given:
            if case.name.casefold() == wanted.casefold():
                return case
        if wanted.casefold() in (DESIGN, ALWAYS_DESIGN):
            return self.design
        known = one_of([case.name for case in self.given])
        raise InputError(f'"{wanted}" is not a load case that has values. It may be {known}', inputs=[CASE])

    @cached_property
    def not_checked(self) -> list[str]:
        """In any of them."""
        return list(dict.fromkeys(name for case in [self.worst, *self.given] for name in case.not_checked))

    def _exceeds(self, case: Case, quantity: str) -> bool:
        own, worsts = case.shown(quantity), self.worst.shown(quantity)
        return isinstance(own, float) and isinstance(worsts, float) and own > 1.001 * worsts

    def _damages_the_worst(self, case: Case) -> bool:
        """Whether the permanent damage that the worst case carries was done in this other case."""
        for step in self.joint.steps.values():
            if not step.worse:
                continue
            damage, carried = step.reads[0], self.worst.shown(step.name)
            if carried != "" and case.shown(damage) == carried and self.worst.shown(damage) != carried:
                return True
        return False

    def further_messages(self, case: Case) -> list[str]:
        """What a reader of the worst case alone would not see."""
        found = [text.removeprefix("Warning: ") for text in case.own_messages if text not in self.worst.own_messages]
        found += case.stale_values
        if self.given[1:] and any(item.yields and case.shown(item.status) == FAIL for item in self.joint.criteria):
            found.append("the joint may yield, but the other cases take it as undamaged.")
        if self._damages_the_worst(case):
            found.append("the joint yields and stays looser, which counts in every case.")
        if (torque := self.joint.assembly_torque) and self._exceeds(case, torque):
            found.append(f"{torque} is higher: tighten for that.")
        if self._exceeds(case, "utilisation"):
            found.append("the utilisation is higher.")
        return found

    @cached_property
    def remarks(self) -> list[str]:
        """What the cases add to the worst one's messages, each once with their names."""
        names: dict[str, list[str]] = {}
        for case in self.given:
            for text in self.further_messages(case):
                names.setdefault(text, []).append(case.name)
        return [f"In {', '.join(own)}: {text}" for text, own in names.items()]

    def messages(self) -> list[str]:
        return [*self.worst.own_messages, *self.remarks]

    def findings(self, case: Case | None) -> Findings:
        """Of the case that a caller has named, or else of them all."""
        if case is None:
            return Findings(", ".join(self.not_checked), self.messages(), self.design.design)
        warnings = [f"Warning: {text}" for text in case.stale_values]
        return Findings(", ".join(case.not_checked), [*case.own_messages, *warnings], case.design)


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
    named = None if is_blank(own.get(CASE)) else cases.named(own[CASE])
    case = named or cases.worst
    if lost := [name for name in case.changed if name in read_design(None, rest, joint.inputs).entries]:
        raise InputError(f"{lost[0]} is given both as an override and by the case {case.name}", inputs=lost)
    if not cases.given[1:]:
        return design
    return Design(dict(case.design.design.entries), case=case.design.design.case, findings=cases.findings(named))
