"""The chosen model's results, and the lowest of all models, which the verdict uses."""

from functools import reduce

import numpy as np

from jointcalc.catalog.expression import otherwise
from jointcalc.catalog.kinds import Count, Force, Pressure, Stress, Value
from jointcalc.catalog.steps import Section
from jointcalc.joints.zseal import elastic, lift_off, published
from jointcalc.joints.zseal.inputs import MODELS
from jointcalc.joints.zseal.lift_off import Rate

chosen = Section("ZSEAL", "Results of the chosen model", formulas=lift_off.shared.formulas.copy())
for _name, _ending, _kind, _symbol, _doc in (
    (
        "depress_p",
        "p",
        Pressure,
        "pd",
        "Pressure at which an edge lifts in the chosen model, at the table's axial force.",
    ),
    (
        "depress_f",
        "f",
        Force,
        "Fd",
        "Pull at which an edge lifts in the chosen model, at the table's pressure; negative above lift-off.",
    ),
    ("force_at_zero_pressure", "pull", Force, "F0", "Pull that lifts the edges with no pressure."),
    ("rate1", "rate1", Rate, "q1", "1/p at which edge 1 lifts."),
    ("rate2", "rate2", Rate, "q2", "1/p at which edge 2 lifts."),
):
    chosen.pick(_name, _kind, _symbol, _doc, "model", {model: f"{model}_{_ending}" for model in MODELS})


@chosen.declare("p")
def edge_pressure(rate: Rate) -> Stress:
    """Pressure that lifts one edge with no axial force. A negative one means that it never lifts."""
    return 1 / rate


for _edge in (1, 2):
    chosen.use(
        edge_pressure,
        f"p_edge{_edge}",
        f"p{_edge}",
        f"Pressure that lifts edge {_edge}; never, if negative.",
        rate=f"rate{_edge}",
    )


@chosen.step("edge")
def first_edge(rate1: Rate, rate2: Rate) -> Count:
    """The edge that pressure lifts first: 1, the outer, or 2."""
    return np.where(rate1 >= rate2, 1.0, 2.0)


lowest = Section("ZSEAL", "Lowest of the three models")


def _least(*values: Value) -> Value:
    return reduce(np.minimum, values)


@lowest.step("p.min")
def lowest_p(published_p: Pressure, sliding_p: Pressure, locked_p: Pressure) -> Pressure:
    """Lowest lift-off pressure."""
    return _least(published_p, sliding_p, locked_p)


@lowest.step("F.min")
def lowest_f(published_f: Force, sliding_f: Force, locked_f: Force) -> Force:
    """Lowest lift-off pull."""
    return _least(published_f, sliding_f, locked_f)


rating = Section("ZSEAL", "Rating")
rating.rerun(
    [published.section, *elastic.SECTIONS, lowest],
    {"twist_stiffness": "cross_check_stiffness"},
    ["lowest_p", "lowest_f"],
    "elastic",
    "°",
    beside=True,
)


@rating.step("p.r")
def rated_p(lowest_p: Pressure, lowest_p_elastic: Pressure = None) -> Pressure:
    """Lift-off pressure that the verdict uses."""
    return _least(lowest_p, otherwise(lowest_p_elastic, lowest_p))


@rating.step("F.r")
def rated_f(lowest_f: Force, lowest_f_elastic: Force = None) -> Force:
    """Lift-off pull that the verdict uses."""
    return _least(lowest_f, otherwise(lowest_f_elastic, lowest_f))
