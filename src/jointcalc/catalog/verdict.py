"""The steps that turn criteria into margins, utilisations and a verdict."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial, reduce
from operator import or_
from typing import Any

import numpy as np

from jointcalc.catalog import notation
from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import Expr, all_given, given, listed, missing, otherwise
from jointcalc.catalog.formula import Formula, Rule, Term
from jointcalc.catalog.kinds import Kind, Number, Text, Value
from jointcalc.catalog.outcome import REQUIRED
from jointcalc.catalog.steps import Omission, Section, Step

# Joints written for 0.1.0 import Criterion from here.
__all__ = ["EXHAUSTED", "FAIL", "NOT_CHECKED", "PASS", "Criterion", "unlimited_stress_warnings", "verdict_section"]

PASS, FAIL, NOT_CHECKED = "PASS", "FAIL", "NOT CHECKED"
# What a sheet shows for a design that is refused, and a portable one whose stored values no longer hold.
NO_RESULT, OUT_OF_DATE = "NO RESULT", "OUT OF DATE"
# The step that counts the strengths which a load case keeps although they were typed for a lower temperature.
COLD_STRENGTHS = "cold_strengths"
# The utilisation of a criterion that fails with no demand, or with no capacity left.
EXHAUSTED = 2.0
# MPa. Ordinary steel carries no more.
_HIGH_STRESS = 250
# A value that was computed to meet a limit exactly must not fail by its last bit.
_ROUNDING = 1e-9


def gravity(verdict: str) -> int:
    """Rank a verdict: the higher, the worse. A pass with a reservation is 1."""
    return {PASS: 0, NOT_CHECKED: 2, FAIL: 3, NO_RESULT: 4}.get(verdict, 1)


def _unlimited(stress: Value, limit: Value) -> Value:
    return (otherwise(stress, 0) > _HIGH_STRESS) & missing(limit)


def _stress_and_limit(criterion: Criterion) -> list[str]:
    return [criterion.stress, criterion.capacity]


def unlimited_stress_warnings(criteria: Iterable[Criterion]) -> list[Rule]:
    return [
        Rule(
            _unlimited,
            f"{criterion.stress} is above {_HIGH_STRESS} MPa, and no limit is given for it.",
            _stress_and_limit(criterion),
            needs=(),
        )
        for criterion in criteria
        if criterion.stress
    ]


def _is_met(criterion: Criterion, margin: Value) -> Value:
    return margin > 0 if criterion.strict else margin >= -_ROUNDING


def _status(criterion: Criterion, margin: Value) -> Value:
    return np.where(given(margin), np.where(_is_met(criterion, margin), PASS, FAIL), NOT_CHECKED)


def _utilisation(criterion: Criterion, margin: Value, capacity: Value, demand: Value = None) -> Value:
    met = _is_met(criterion, margin)
    all_or_nothing = EXHAUSTED * np.logical_not(met)
    if demand is None:
        return all_or_nothing
    ratio = demand / capacity
    # As a capacity runs out the ratio grows without bound, and would then fall back to EXHAUSTED.
    capped = np.minimum(ratio, EXHAUSTED) if criterion.runs_out else ratio
    # What passes within rounding must not read as above 1.
    return np.where((demand > 0) & (capacity > 0), np.where(met & (ratio > 1), 1.0, capped), all_or_nothing)


def _judge(section: Section, criterion: Criterion, number: int, unit: str) -> None:
    title = criterion.title.lower()
    reads = dict.fromkeys(filter(None, [criterion.capacity, criterion.demand]), REQUIRED)
    margin = Formula.derived(
        criterion.margin, f"m{number}", f"Margin: {title}.", Number(unit), lambda limit, load=0: limit - load, reads
    )
    if criterion.when and criterion.applies:
        raise TypeError(f"the criterion {criterion.name} may have when or applies, not both")
    section.use(margin, when=criterion.when or criterion.applies)
    section.steps[-1] = replace(section.steps[-1], finite=True)
    status = partial(_status, criterion)
    section.use(
        Formula.derived(criterion.status, f"v{number}", f"Result: {title}.", Text(), status, {criterion.margin: None}),
        when=criterion.applies,
    )
    ratio, reads = partial(_utilisation, criterion), {criterion.margin: REQUIRED} | reads
    section.use(Formula.derived(criterion.utilisation, f"ut{number}", f"Utilisation: {title}.", Number(), ratio, reads))


def _highest(criteria: Sequence[Criterion], node: Mapping[str, Value]) -> Value:
    def counted(criterion: Criterion) -> Value:
        ratio = otherwise(node[criterion.utilisation], 0.0)
        return np.where(ratio > 1, ratio, 0.0) if criterion.gate else ratio

    return reduce(np.maximum, map(counted, criteria))


def _governing(criteria: Sequence[Criterion], node: Mapping[str, Value]) -> Value:
    name: Value = criteria[-1].name
    for criterion in reversed(criteria[:-1]):
        name = np.where(node[criterion.utilisation] == node["utilisation"], criterion.name, name)
    return name


def _applies(omission: Omission, node: Mapping[str, Value]) -> Value:
    term = omission.when
    holds = term.function(*(node[name] for name in term.reads))
    return all_given(*(node[name] for name in term.needs)) & holds if term.needs else holds


def _not_checked(criteria: Sequence[Criterion], omissions: Sequence[Omission], node: Mapping[str, Value]) -> Value:
    left_out = {criterion.name: node[criterion.status] == NOT_CHECKED for criterion in criteria}
    for item in omissions:
        applies = _applies(item, node)
        left_out[item.name] = left_out[item.name] | applies if item.name in left_out else applies
    return listed(left_out)


def _verdict(criteria: Sequence[Criterion], of_strength: Sequence[Omission], node: Mapping[str, Value]) -> Value:
    def any_is(status: str, among: Iterable[Criterion]) -> Value:
        return reduce(or_, (node[criterion.status] == status for criterion in among))

    result: Value = PASS
    if mentioned := [criterion for criterion in criteria if not criterion.essential and not criterion.quiet]:
        left_out = mentioned[0].name if len(mentioned) == 1 else "some criteria"
        result = np.where(any_is(NOT_CHECKED, mentioned), f"{PASS} ({left_out} not checked)", result)
    doubts = [node[COLD_STRENGTHS] > 0, *(_applies(item, node) for item in of_strength)]
    doubts += [_unlimited(node[item.stress], node[item.capacity]) for item in criteria if item.stress]
    result = np.where(reduce(or_, doubts), f"{PASS} (strength not checked)", result)
    if essential := [criterion for criterion in criteria if criterion.essential and not criterion.quiet]:
        result = np.where(any_is(NOT_CHECKED, essential), NOT_CHECKED, result)
    else:
        result = np.where(any_is(PASS, criteria), result, NOT_CHECKED)
    return np.where(any_is(FAIL, criteria), FAIL, result)


def in_words(criteria: Sequence[Criterion], symbol: Callable[[str], str]) -> dict[str, str]:
    """What the steps of the verdict do, for a reader. Their equations are too nested to follow."""
    words = {
        "utilisation": "the highest of those above",
        "governing": "the first that has it",
        "not_checked": f"each result that is {NOT_CHECKED}, each blank that may be favourable, and gaps in the model",
        "verdict": f"{FAIL} if any result is; else {NOT_CHECKED} if an essential one is; else {PASS}",
    }
    for item in criteria:
        words[item.status] = f"{PASS} if {symbol(item.margin)} {'>' if item.strict else '≥'} 0"
        words[item.utilisation] = f"0 if it passes, else {EXHAUSTED:g}"
        if item.demand:
            ratio = notation.readable(Expr("name", item.demand) / Expr("name", item.capacity), symbol)
            words[item.utilisation] = ratio + f", at most {EXHAUSTED:g}" * item.runs_out
        words[item.utilisation] += "; it counts only above 1" * item.gate
    return words


def _summing_up(
    name: str, doc: str, kind: Kind, function: Callable[..., Any], reads: Iterable[str], when: Term | None = None
) -> Step:
    """A step whose function takes the nodes that it reads as one mapping. Any of them may be absent."""
    names = dict.fromkeys(reads)
    used = Formula.derived(
        name, name, doc, kind, lambda *values: function(dict(zip(names, values, strict=True))), names
    )
    return Step(name, name, doc, used, tuple(names), when)


def _cold_strengths() -> Step:
    doc = "Number of strengths that this load case keeps from a cooler design."
    none = Formula.derived(COLD_STRENGTHS, COLD_STRENGTHS, doc, Number(), lambda: 0.0, {})
    return Step(COLD_STRENGTHS, COLD_STRENGTHS, doc, none, (), by_cases="counted from the load cases")


def _reads_of(omissions: Iterable[Omission]) -> list[str]:
    return [name for item in omissions for name in item.when.reads]


def verdict_section(criteria: Sequence[Criterion], kinds: Mapping[str, Kind], omissions: Sequence[Omission]) -> Section:
    section = Section("", "Margins and verdict")
    if not criteria:
        raise TypeError("a joint needs a criterion. Formulas that judge nothing can stand alone")
    for number, criterion in enumerate(criteria, 1):
        if criterion.demand and kinds[criterion.demand].unit != kinds[criterion.capacity].unit:
            raise TypeError(f"{criterion.demand} and {criterion.capacity} are compared, but differ in their units")
        _judge(section, criterion, number, kinds[criterion.capacity].unit)
    statuses, ratios = [item.status for item in criteria], [item.utilisation for item in criteria]
    stresses = [name for item in criteria if item.stress for name in _stress_and_limit(item)]
    any_checked = Term(lambda *values: reduce(or_, map(given, values)), ratios, needs=())
    of_strength = [item for item in omissions if item.strength]
    section.steps += [
        _summing_up(
            "utilisation",
            "Highest demand over capacity among the criteria that were checked. Above 1 fails.",
            Number(),
            partial(_highest, criteria),
            ratios,
            any_checked,
        ),
        _summing_up(
            "governing",
            "The criterion with that utilisation.",
            Text(),
            partial(_governing, criteria),
            [*ratios, "utilisation"],
            Term(given, ["utilisation"], needs=()),
        ),
        _summing_up(
            "not_checked",
            "The criteria that lack their inputs, and the blank inputs whose default may be favourable.",
            Text(),
            partial(_not_checked, criteria, omissions),
            [*statuses, *_reads_of(omissions)],
        ),
        _cold_strengths(),
        _summing_up(
            "verdict",
            "Verdict on the joint.",
            Text(),
            partial(_verdict, criteria, of_strength),
            [*statuses, *stresses, COLD_STRENGTHS, *_reads_of(of_strength)],
        ),
    ]
    return section
