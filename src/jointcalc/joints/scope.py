"""Warnings for a design that lies outside the range in which a model was compared with finite elements."""

from collections.abc import Mapping

from jointcalc.catalog.formula import Rule, Term
from jointcalc.catalog.kinds import Value

# By its title: a proportion of the joint, and its least and greatest value among the designs that were compared.
Proportions = Mapping[str, tuple[Term, float, float]]
# A design that lies on a limit must not be outside it by its last bit.
_SLACK = 1e-9


def _outside(title: str, proportion: Term, low: float, high: float, advice: str) -> Rule:
    def is_outside(*values: Value) -> Value:
        value = proportion.function(*values)
        return (value + _SLACK < low) | (value - _SLACK > high)

    message = f"{title} is outside {low:g} to {high:g}, where the model was checked. {advice}"
    return Rule(is_outside, message.strip(), proportion.reads)


def out_of_scope(proportions: Proportions, advice: str = "") -> list[Rule]:
    """A warning for each proportion."""
    return [_outside(title, *limits, advice) for title, limits in proportions.items()]
