"""One joint's graph, computed on demand for one design or an array of them."""

from functools import cached_property
from typing import Any

import numpy as np

from jointcalc.catalog.declaration import TYPED_OVER, Declaration
from jointcalc.catalog.expression import given, missing, otherwise
from jointcalc.catalog.figures import Profile
from jointcalc.catalog.formula import parameters_of, solve_once
from jointcalc.catalog.kinds import Value
from jointcalc.catalog.outcome import (
    REQUIRED,
    Fault,
    Outcome,
    common_shape,
    failed,
    fault_where,
    first_fault,
    read_value,
)
from jointcalc.catalog.steps import Input, SameAs, stated
from jointcalc.catalog.supply import DEFAULT, GIVEN, OVERRULED, Found, Supply
from jointcalc.catalog.tables import Design
from jointcalc.catalog.values import Values
from jointcalc.catalog.verdict import COLD_STRENGTHS, FAIL
from jointcalc.errors import NUM, InputError

_NOT_GIVEN = (None, "")


class Evaluation:
    """Index it by any input, step or symbol: `evaluation["I32"]`. Nothing is computed before it is asked for."""

    def __init__(self, joint: Declaration, design: Design) -> None:
        self.joint = joint
        self.design = design
        self._values = values = Values(joint.steps)
        self._sources: dict[str, Value] = {}
        faults, supplies = [], joint.supplied_by(design.entries)
        for name, kind, default in joint.readers:
            raw, unit = design.entries.get(name, _NOT_GIVEN)
            if type(default) is SameAs or name in supplies:
                values[name], fault = (kind.absent, None) if raw is None else read_value(kind, name, raw, None, unit)
            elif default is None and raw is None:
                values[name], values.absent[name] = kind.absent, True
                values.troubled.add(name)
                continue
            else:
                values[name], fault = read_value(kind, name, raw, default, unit)
                if default is None:
                    values.note(name, None, missing(values[name]))
            if fault is not None:
                faults.append(fault)
        self.shape = common_shape(values)
        for name, item in joint.stated.items():
            values[name] = self._typed(item)
        with np.errstate(all="ignore"):
            for item in joint.found_late:
                if item.name in supplies:
                    faults.append(self._supply(item, supplies[item.name]))
                if type(item.default) is SameAs:
                    self._borrow(item.name, item.default.name)
            self._refuse(faults)
        if design.case:
            values[COLD_STRENGTHS] = np.float64(design.case.cold_strengths)
            values.in_other_cases = self._in_other_cases

    @cached_property
    def _other_cases(self) -> dict[str, "Evaluation"]:
        others = self.design.case.others if self.design.case else {}
        return {name: Evaluation(self.joint, Design(self.design.entries | own)) for name, own in others.items()}

    def _in_other_cases(self, name: str) -> list[tuple[Value, Fault]]:
        found = []
        for case, other in self._other_cases.items():
            if isinstance(error := other.refusal, InputError):
                found.append((np.nan, InputError(f"in the case {case}: {error}", error.code, error.inputs)))
            else:
                found.append((other.raw(name), first_fault(other.refusal, other._values.faults.get(name))))
        return found

    def _typed(self, item: Input) -> Value:
        raw, unit = self.design.entries.get(item.name, _NOT_GIVEN)
        return item.kind.absent if raw is None else read_value(item.kind, item.name, raw, None, unit)[0]

    def _supply(self, item: Input, supply: Supply) -> Fault:
        values, name = self._values, item.name
        arguments = [values[read] for read in supply.reads]
        value, self._sources[name], fault = supply.fill(item.kind, values[name], arguments, item.default is REQUIRED)
        if name in self.joint.noted:
            values[stated(name)] = value
        if item.default is None:
            values.note(name, None, missing(value))
        elif isinstance(item.default, float | str):
            value = np.where(given(value), value, item.default)[()]
        values[name] = value
        return fault

    def _borrow(self, name: str, lender: str) -> None:
        values = self._values
        own, lent = values[name], values[lender]
        if type(own) is np.ndarray:
            values[name] = np.where(given(own), own, lent)
        elif own != own:
            values[name] = lent
        if lender in values.absent:
            values.note(name, None, missing(values[name]))

    def _refuse(self, faults: list[Fault]) -> None:
        values = self._values
        refusal = None
        for fault in faults:
            refusal = first_fault(refusal, fault)
        # A rule may read a lookup, which must pass over the designs whose text could not be read.
        values.refusal = refusal
        for rule, names in self.joint.refusals:
            if isinstance(refusal, InputError):
                break
            arguments, absent = [values[name] for name in rule.reads], False
            if not values.troubled.isdisjoint(rule.needs):
                absent = values.inherited(rule.reads, rule.needs)[1]
                if absent is True:
                    continue
            refusal = first_fault(refusal, rule.breach(names, arguments, absent))
        values.refusal = refusal

    @property
    def refusal(self) -> Fault:
        """What is wrong with the inputs themselves, whichever result is asked for."""
        return self._values.refusal

    def __getitem__(self, quantity: str) -> Any:
        return self.outcome(quantity).python()

    def single(self, quantity: str) -> Any:
        """The value for the one design, however it was shaped."""
        return np.ravel(self[quantity])[0].item()

    def get(self, quantity: str) -> Any:
        """Like indexing, but a design that has no such value gets NaN instead of raising."""
        return self.outcome(quantity).masked()

    def outcome(self, quantity: str) -> Outcome:
        name, values = self.joint.find(quantity), self._values
        if isinstance(values.refusal, InputError):
            return Outcome.of(name, self.joint.nodes[name].kind.absent, values.refusal, ())
        with np.errstate(all="ignore"):
            value = values[name]
        fault = first_fault(values.refusal, values.faults.get(name))
        if name in values.absent:
            fault = first_fault(fault, fault_where(values.absent[name], self._lack(name)))
        if not isinstance(value, float | int | str | np.ndarray):
            raise InputError(f"{name} is a range, not a single quantity", inputs=[name])
        return Outcome.of(name, value, fault, self.shape, self.design.labels)

    def answer(self, quantity: str) -> Outcome:
        """What a user who asks for a quantity is told. Without load cases that is its outcome.

        With them, `not_checked` covers all the cases that were asked about, and a limit on a load is the design's.
        """
        name, findings = self.joint.find(quantity), self.design.findings
        own = self.outcome(name)
        if findings is None or isinstance(self.refusal, InputError):
            return own
        if name in self.joint.load_limits:
            return findings.limits.outcome(name)
        return own._replace(value=findings.not_checked) if name == "not_checked" else own

    def _overruled(self, name: str) -> Value:
        if name not in self._sources or isinstance(self.refusal, InputError):
            return False
        supply = self.joint.supplies[name]
        return supply.overruled(self._typed(self.joint.inputs[name]), [self._values[read] for read in supply.reads])

    def source(self, quantity: str) -> Outcome:
        """Where a value comes from. For an input that is GIVEN, OVERRULED, DEFAULT, or the words for a table."""
        node = self.joint.nodes[self.joint.find(quantity)]
        words: Value = node.source
        if isinstance(node, Input):
            words = np.where(given(self._typed(node)), GIVEN, otherwise(self._sources.get(node.name, ""), DEFAULT))
            words = np.where(self._overruled(node.name), OVERRULED, words)[()]
        return Outcome.of(node.name, words, self.refusal, self.shape, self.design.labels)

    def looked_up(self, name: str) -> Found | InputError | None:
        """What its table has for an input of the one design, whether or not a value was typed over it."""
        supply = self.joint.supplies[name]
        with np.errstate(all="ignore"):
            return supply.of_one([self._values[read] for read in supply.reads])

    def raw(self, name: str) -> Value:
        """What a formula reads for a node, whether or not it is absent or at fault."""
        with np.errstate(all="ignore"):
            return self._values[name]

    def computed(self) -> dict[str, Value]:
        """Every value so far, in the order that they were computed."""
        return dict(self._values)

    def is_absent(self, name: str) -> bool:
        """Whether a node has no value, for want of an optional input, in any design."""
        if isinstance(self.refusal, InputError):
            return False
        with np.errstate(all="ignore"):
            self._values[name]
        return name in self._values.absent and name not in self._values.faults

    def _lack(self, name: str) -> InputError:
        wanted = [item for item in self.joint.inputs_behind(name, through=self._values.absent) if item != name]
        if name in self.joint.inputs:
            return InputError(f"{name} is not given", inputs=[name])
        reason = f"needs {', '.join(wanted)}, not given" if wanted else "does not apply to this design"
        return InputError(f"{name} {reason}", inputs=wanted or [name])

    def require_single(self, purpose: str) -> None:
        if np.prod(self.shape) != 1:
            raise InputError(f"{purpose} takes one design, not {np.prod(self.shape)}")
        if self.refusal is not None:
            raise np.ravel(self.refusal)[0]

    def solve(self, solver: Any, purpose: str) -> Any:
        """Run a solver on the nodes that its arguments name."""
        self.require_single(purpose)
        parameters = parameters_of(solver)
        arguments = [
            None if default is None and self.is_absent(name) else self.single(name) for name, _, default in parameters
        ]
        return solve_once(solver, arguments, [parameter.name for parameter in parameters])

    def profile(self, profile: Profile) -> list[list[Any]]:
        self.require_single(profile.name)
        rows = profile.solver(self) if profile.whole else self.solve(profile.solver, profile.name)
        table = np.asarray(rows, dtype=float).tolist()
        return [list(profile.headings), *([cell if cell == cell else NUM for cell in row] for row in table)]

    def vary(self, **changes: Any) -> "Evaluation":
        """The same joint with some inputs replaced, in their own units."""
        return Evaluation(self.joint, self.design.varied(changes))

    def messages(self) -> np.ndarray:
        """For each design, the list of its errors, failed criteria and warnings, in words."""
        if self.design.findings:
            gathered = np.empty((), dtype=object)
            gathered[()] = list(self.design.findings.messages)
            return gathered
        found: list[tuple[Value, Any]] = []
        verdict = self.outcome("verdict")
        if not isinstance(self.refusal, InputError):
            with np.errstate(all="ignore"):
                for criterion in self.joint.criteria:
                    fails = self._values[criterion.status] == FAIL
                    sound = np.logical_not(failed(self._values.faults.get(criterion.status)))
                    found.append((fails & sound, f"Fails: {criterion.title.lower()}."))
                self._values[TYPED_OVER.name] = sum(map(self._overruled, self._sources), np.float64(0))
                for rule in self.joint.warnings:
                    raised, fault = self._values.holds(rule)
                    found.append((raised & np.logical_not(failed(fault)), f"Warning: {rule.message}"))
        refused = np.broadcast_to(failed(self.refusal), self.shape)
        faults = np.broadcast_to(np.array(verdict.fault, dtype=object), self.shape)
        flags = [(np.broadcast_to(mask, self.shape), text) for mask, text in found]
        messages = np.empty(self.shape, dtype=object)
        for index in np.ndindex(self.shape):
            errors = (
                [f"Error: {faults[index]}".rstrip(".") + "." * (str(faults[index])[-1] != "?")] if faults[index] else []
            )
            messages[index] = errors + [text for mask, text in flags if mask[index] and not refused[index]]
        return messages
