"""Criteria, and the steps that turn them into margins and a verdict."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import or_
from typing import Any

import numpy as np

from jointcalc.catalog.expression import given
from jointcalc.catalog.formula import Formula
from jointcalc.catalog.kinds import Kind, Number, Text, Value
from jointcalc.catalog.outcome import REQUIRED
from jointcalc.catalog.steps import Section

PASS, FAIL, NOT_CHECKED = "PASS", "FAIL", "NOT CHECKED"
# A value that was computed to meet a limit exactly must not fail by its last bit.
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Criterion:
    """The node `demand` must not exceed the node `capacity`; if `strict`, it must stay below it. No demand is zero.

    Where either is absent the criterion is not checked. So is the whole joint, if the criterion is `essential`.
    """

    name: str
    title: str
    demand: str | None
    capacity: str
    strict: bool = False
    essential: bool = True
    when: Callable[..., Any] | None = None

    @property
    def margin(self) -> str:
        return f"{self.name}_margin"

    @property
    def status(self) -> str:
        return f"{self.name}_status"


def verdict_section(criteria: Sequence[Criterion], kinds: Mapping[str, Kind]) -> Section:
    section = Section("", "Margins and verdict")
    for number, criterion in enumerate(criteria, 1):
        reads = dict.fromkeys(filter(None, [criterion.capacity, criterion.demand]), REQUIRED)
        unit = Number(kinds[criterion.capacity].unit)
        doc = f"Margin: {criterion.title.lower()}."
        margin = Formula.derived(criterion.margin, f"m{number}", doc, unit, lambda limit, load=0: limit - load, reads)
        section.use(margin, when=criterion.when)

        def status(margin: Value, strict: bool = criterion.strict) -> Value:
            met = margin > 0 if strict else margin >= -_ROUNDING
            return np.where(given(margin), np.where(met, PASS, FAIL), NOT_CHECKED)

        doc = f"Result: {criterion.title.lower()}."
        section.use(Formula.derived(criterion.status, f"v{number}", doc, Text(), status, {criterion.margin: None}))

    def verdict(*statuses: Value) -> Value:
        pairs = list(zip(criteria, statuses, strict=True))
        optional = [(criterion, status) for criterion, status in pairs if not criterion.essential]
        result: Value = PASS
        if optional:
            left_out = optional[0][0].name if len(optional) == 1 else "some criteria"
            unchecked = reduce(or_, (status == NOT_CHECKED for _, status in optional))
            result = np.where(unchecked, f"{PASS} ({left_out} not checked)", PASS)
        unchecked = reduce(or_, (status == NOT_CHECKED for criterion, status in pairs if criterion.essential))
        result = np.where(unchecked, NOT_CHECKED, result)
        return np.where(reduce(or_, (status == FAIL for status in statuses)), FAIL, result)

    reads = dict.fromkeys((criterion.status for criterion in criteria), REQUIRED)
    section.use(Formula.derived("verdict", "verdict", "Verdict on the joint.", Text(), verdict, reads))
    return section
