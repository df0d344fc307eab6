"""The value of one input that gives a target."""

import math
from collections.abc import Callable
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np

from jointcalc.catalog.kinds import Number
from jointcalc.errors import NUM, InputError
from jointcalc.studies.subject import number, numeric_input, subject

# The quantity minus its target. NaN where the design is impossible.
Miss = Callable[[float], float]
_ACCURACY = 1e-9


def _trial_values(start: float, low: float, high: float, kind: Number) -> list[float]:
    """Close together near the start, and ever wider apart away from it."""
    growth = np.exp(0.03 * 1.25 ** np.arange(29))
    sizes = abs(start) * np.concatenate([1 / growth, growth]) if start else np.geomspace(1e-6, 1e10, 65)
    even = np.linspace(low, high, 33) if math.isfinite(high - low) else np.empty(0)
    values = np.concatenate([[start, 0, low, high], sizes, -sizes, even])
    values = np.round(values) if kind.whole else values
    return np.unique(values[np.isfinite(values) & (values >= low) & (values <= high)]).tolist()


def _bisect(inside: Callable[[float], bool], good: float, bad: float, whole: bool) -> tuple[float, float]:
    for _ in range(64 if whole else 36):
        middle = (good + bad) // 2 if whole else (good + bad) / 2
        if middle in (good, bad):
            break
        good, bad = (middle, bad) if inside(middle) else (good, middle)
    return good, bad


def _root(miss: Miss, low: float, high: float, whole: bool, tolerance: float) -> float | None:
    from scipy.optimize import brentq

    if math.isnan(miss(low)) != math.isnan(miss(high)):
        good, bad = (high, low) if math.isnan(miss(low)) else (low, high)
        low, high = sorted([good, _bisect(lambda value: not math.isnan(miss(value)), good, bad, whole)[0]])
    for end in (low, high):
        if abs(miss(end)) <= tolerance / 1000:
            return end
    if not miss(low) * miss(high) < 0:
        return None
    if whole:
        root = _bisect(lambda value: miss(value) * np.sign(miss(low)) > tolerance, low, high, whole)[1]
        return None if math.isnan(miss(root)) else root
    try:
        root = brentq(miss, low, high, xtol=1e-300, rtol=1e-15, maxiter=300)
    except (ValueError, RuntimeError):
        return None
    # A jump or a pole also changes the sign.
    return root if abs(miss(root)) <= tolerance else None


def solve(joint: Any, table: Any, quantity: Any, target: Any, vary: Any, low: Any = None, high: Any = None) -> float:
    """The value of one input that gives the target: the one nearest the table's, if there are several.

    A whole-number input gets the first whole number, counting up, at which the quantity has passed the target.
    """
    design, name, result_kind = subject(joint, table, quantity)
    varied, kind = numeric_input(design.joint, vary)
    goal = number("target", target, Number(result_kind.unit))
    least, most = (
        number("low", low, Number(kind.unit), kind.low),
        number("high", high, Number(kind.unit), kind.high),
    )
    if least > most:
        raise InputError(f"low = {least:g} is above high = {most:g}", NUM, ["low", "high"])
    if varied not in design.joint.inputs_behind(name):
        raise InputError(f"{name} does not depend on {varied}", NUM, [varied])
    raw, unit = design.design.entries.get(varied, (None, ""))
    declared = design.joint.inputs[varied]
    usual = next((value for value in (declared.example, declared.default) if isinstance(value, int | float)), 0.0)
    try:
        start = number(varied, raw, Number(kind.unit), usual, unit)
    except InputError:
        start = usual
    start = min(max(start, least), most)
    refusals, reached = [], []

    @cache
    def miss(value: float) -> float:
        try:
            reached.append(design.vary(**{varied: value}).single(name))
        except InputError as error:
            refusals.append(error)
            return math.nan
        return reached[-1] - goal

    miss(start)
    tolerance = _ACCURACY * (abs(goal) or max(map(abs, reached), default=1.0))
    values = _trial_values(start, least, most, kind)
    spans = list(pairwise(values)) or [(value, value) for value in values]
    for span in sorted(spans, key=lambda span: min(abs(end - start) for end in span)):
        if (root := _root(miss, *span, kind.whole, tolerance)) is not None:
            return float(root)
    if not reached and refusals:
        raise refusals[0]
    found = f": it ran from {min(reached):.4g} to {max(reached):.4g}" if reached else ""
    raise InputError(
        f"no {varied} from {least:g} to {most:g} was found to give {name} = {goal:g}{found}", NUM, [varied]
    )
