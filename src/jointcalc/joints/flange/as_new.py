"""A flange is first loaded when it is new. Corrosion can lower the radial stress, so the new flange is checked too."""

from dataclasses import replace
from functools import reduce

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import all_given, otherwise
from jointcalc.catalog.formula import Formula
from jointcalc.catalog.kinds import Distance, Factor, Number, Pressure, Value
from jointcalc.catalog.steps import Section
from jointcalc.joints.flange import cover, fit, gasket, hoop, hub, moments, rating, stresses

# The sections with the criteria of strength, and with all that they read.
_REPEATED = [
    moments.corroded, gasket.bolts, moments.section, hub.shape, hub.chain, hub.factors, stresses.shape,
    stresses.operating, stresses.seating, cover.section, fit.tightening, hoop.section, rating.section,
]  # fmt: skip
_CRITERIA = [criterion for part in _REPEATED for criterion in part.criteria]


def _has_allowance(corrosion_allowance: Value) -> Value:
    return corrosion_allowance > 0


section = Section("FLANGE", "The same flange as new", "derived")


@section.step("ca.new", when=_has_allowance)
def no_corrosion() -> Distance:
    """Corrosion of the new flange."""
    return 0.0


_TWINS = section.rerun(
    _REPEATED,
    {"corrosion_allowance": "no_corrosion"},
    [*(str(criterion.demand) for criterion in _CRITERIA), "pressure_limit"],
    "new",
    "°",
    beside=True,
    only_with="no_corrosion",
)
# The demand and the capacity of each criterion, in the new flange.
_COMPARED = [tuple(_TWINS.get(str(name), str(name)) for name in (item.demand, item.capacity)) for item in _CRITERIA]
_READS = dict.fromkeys(name for pair in _COMPARED for name in pair)


def _highest_ratio(*values: Value) -> Value:
    node, ratios = dict(zip(_READS, values, strict=True)), []
    for demand, capacity in _COMPARED:
        ratios.append(np.where(all_given(node[demand], node[capacity]), node[demand] / node[capacity], 0.0))
    return reduce(np.maximum, ratios)


_DOC = "Highest utilisation of the new flange."
section.use(
    Formula.derived("new_utilisation", "ut.new", _DOC, Number(), _highest_ratio, _READS, "derived"), when=_has_allowance
)
# Set afterwards, because `use` takes any further keyword for the name of a formula's argument.
section.steps[-1] = replace(
    section.steps[-1], words="the highest demand over capacity among the criteria of strength and rigidity, as new"
)


@section.step("ut.lim", when=_has_allowance)
def utilisation_limit() -> Factor:
    """Limit of that utilisation."""
    return 1.0


@section.step("MAWP")
def mawp(pressure_limit: Pressure, pressure_limit_new: Pressure = None) -> Pressure:
    """Highest pressure that this calculation allows, external loads held. It is not the flange's rating."""
    return np.minimum(pressure_limit, otherwise(pressure_limit_new, pressure_limit))


section.criteria.append(
    Criterion(
        "as_new", "The flange also passes as new", "new_utilisation", "utilisation_limit", applies=_has_allowance,
        gate=True,
    )
)  # fmt: skip
