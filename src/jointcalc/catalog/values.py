"""The values of a joint's nodes, each step computed when it is first read."""

from collections.abc import Callable, Sequence

import numpy as np

from jointcalc.catalog.formula import Term
from jointcalc.catalog.kinds import Value
from jointcalc.catalog.outcome import Fault, failed, fault_where, first_fault
from jointcalc.catalog.steps import Step
from jointcalc.errors import NUM, InputError


def _everywhere(flags: Value) -> bool:
    """np.all, which for one design costs more than most steps."""
    return bool(flags.all() if isinstance(flags, np.ndarray) else flags)


class Values(dict[str, Value]):
    """Values by name. Each remembers its faults and absences."""

    def __init__(self, steps: dict[str, Step]) -> None:
        self.steps = steps
        self.refusal: Fault = None
        self.faults: dict[str, Fault] = {}
        self.absent: dict[str, Value] = {}
        self.troubled: set[str] = set()
        # With load cases: gives a node's value and fault in each of the other cases.
        self.in_other_cases: Callable[[str], list[tuple[Value, Fault]]] | None = None

    def __missing__(self, name: str) -> Value:
        step = self.steps[name]
        if step.plain:
            arguments = step.gather(self)
            if self.troubled.isdisjoint(step.reads):
                value = step.formula.function(*arguments)
                self[name] = value = value[()] if type(value) is np.ndarray and not value.ndim else value
                return value
        value, fault, absent = self._compute(step)
        self[name] = value
        self.note(name, fault, absent)
        return value

    def note(self, name: str, fault: Fault, absent: Value) -> None:
        if fault is not None:
            self.faults[name] = fault
            self.troubled.add(name)
        if absent.any() if type(absent) is np.ndarray else absent:
            self.absent[name] = absent
            self.troubled.add(name)

    def inherited(self, reads: Sequence[str], needs: Sequence[str]) -> tuple[Fault, Value]:
        fault, absent = None, False
        for name in reads:
            self[name]
            if name in self.troubled:
                fault = first_fault(fault, self.faults.get(name))
                if name in needs and name in self.absent:
                    absent = absent | self.absent[name]
        return fault, absent

    def holds(self, term: Term) -> tuple[Value, Fault]:
        """Where a condition is true. It is false where a value that it needs is absent."""
        fault, absent = self.inherited(term.reads, term.needs)
        if _everywhere(absent):
            return False, fault
        return term.function(*(self[name] for name in term.reads)) & np.logical_not(absent), fault

    def _compute(self, step: Step) -> tuple[Value, Fault, Value]:
        if step.options and isinstance(key := self[step.reads[0]], str):
            chosen = step.options[key]
            return self[chosen], self.faults.get(chosen), self.absent.get(chosen, False)
        if step.lazy and self.inherited(step.reads[:1], step.reads)[1] is False:
            return self[step.reads[0]], self.faults.get(step.reads[0]), False
        fault, absent = None, False
        if step.when:
            applies, fault = self.holds(step.when)
            absent = np.logical_not(applies)
            if _everywhere(absent):
                return step.kind.absent, fault, absent
        later, lacking = self.inherited(step.reads, step.needs)
        if later is not None and type(absent) is np.ndarray:
            # As for one design alone, what a step would have read cannot spoil it where it does not apply.
            later = np.where(absent, np.array(None), np.array(later, dtype=object))
            later = later if later.any() else None
        fault, absent = first_fault(fault, later), absent | lacking
        if absent is not False and _everywhere(absent):
            return step.kind.absent, fault, absent
        names = [
            wire if isinstance(wire, str) else name for wire, name in zip(step.wiring, step.formula.names, strict=True)
        ]
        skipped = absent if self.refusal is None else absent | failed(self.refusal)
        value, fault = step.formula.apply(step.gather(self), names, fault, skipped)
        if step.worse and self.in_other_cases:
            for other, others_fault in self.in_other_cases(step.reads[0]):
                value, fault = step.worse(value, other), first_fault(fault, others_fault)
        if step.finite and not _everywhere(sound := np.isfinite(value)):
            error = InputError(f"{' or '.join(step.reads)} has no finite value for these inputs", NUM, step.reads)
            fault = first_fault(fault, fault_where(np.logical_not(sound | skipped), error))
        return np.where(absent, step.kind.absent, value) if type(absent) is np.ndarray else value, fault, absent
