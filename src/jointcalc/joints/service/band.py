"""The preload as a band: tightening scatters it, surfaces settle, and heat moves it."""

from collections.abc import Callable, Mapping
from typing import Annotated, Any

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import otherwise
from jointcalc.catalog.formula import Rule, formula
from jointcalc.catalog.kinds import Clamp, Distance, Force, Number, Offset, Stiffness, Value
from jointcalc.catalog.steps import Condition, Input, Section
from jointcalc.errors import InputError
from jointcalc.joints.service.heat import ModulusRatio

Scatter = Annotated[Value, Number("", 1, closed=True)]
_INPUTS = [
    Input("preload_scatter", Scatter, "αA", "Greatest over least preload; 1.6 by torque", None, 1, noted=True),
    Input("settling", Distance, "f.Z", "Settling of the whole stack; about 0.01 mm", None, 0, noted=True),
]
SETTLING_UNIT = Rule(
    lambda settling: settling > 0.1, "the unit of settling looks wrong: it is in mm, and 0.01 is usual."
)


@formula("SERVICE_LOW_PRELOAD", "P.lo", "VDI 2230")
def low_preload(preload: Clamp, preload_scatter: Scatter) -> Clamp:
    """Least preload that tightening gives."""
    return 2 * preload / (1 + preload_scatter)


@formula("SERVICE_HIGH_PRELOAD", "P.hi", "VDI 2230")
def high_preload(preload: Clamp, preload_scatter: Scatter) -> Clamp:
    """Greatest preload that tightening gives."""
    return preload_scatter * low_preload.function(preload, preload_scatter)


@formula("SERVICE_SETTLED_PRELOAD", "P.set", "VDI 2230")
def settled_preload(low_preload: Clamp, slack_rate: Stiffness, settling: Distance) -> Force:
    """Least preload after settling."""
    return low_preload - slack_rate * settling


def _hot(cold: Value, slack_rate: Value, slack: Value, modulus_ratio: Value) -> Value:
    return modulus_ratio * (cold - slack_rate * otherwise(slack, 0))


@formula("SERVICE_LEAST_PRELOAD", "P.least", "VDI 2230")
def least_preload(
    settled_preload: Force, slack_rate: Stiffness, thermal_slack: Offset = None, hot_modulus_ratio: ModulusRatio = 1
) -> Force:
    """Least preload, cold or in service. Tightness takes this one."""
    return np.minimum(settled_preload, _hot(settled_preload, slack_rate, thermal_slack, hot_modulus_ratio))


@formula("SERVICE_GREATEST_PRELOAD", "P.most", "VDI 2230")
def greatest_preload(
    high_preload: Clamp, slack_rate: Stiffness, thermal_slack: Offset = None, hot_modulus_ratio: ModulusRatio = 1
) -> Clamp:
    """Greatest preload, cold or in service. Stresses, gaps and bolts take this one."""
    return np.maximum(high_preload, _hot(high_preload, slack_rate, thermal_slack, hot_modulus_ratio))


@formula("SERVICE_NOMINAL_PRELOAD", "P.nom", "VDI 2230")
def nominal_preload(
    least_preload: Force,
    slack_rate: Stiffness,
    preload_scatter: Scatter = 1,
    settling: Distance = 0,
    thermal_slack: Offset = None,
    hot_modulus_ratio: ModulusRatio = 1,
) -> Force:
    """Preload to tighten for, so that the least is as given."""
    cold = np.maximum(least_preload, least_preload / hot_modulus_ratio + slack_rate * otherwise(thermal_slack, 0))
    return (cold + slack_rate * settling) / low_preload.function(1, preload_scatter)


@formula(None, "P.kept", "derived")
def kept_preload(settled_preload: Force, lost_preload: Clamp) -> Force:
    """Least cold preload, after settling and after what yielding has cost."""
    return settled_preload - lost_preload


def preload_band(
    nominal: str, typed: str = "", heated: bool = True, when: Condition | None = None, losses: Section | None = None
) -> Section:
    """`least_preload` and `greatest_preload`, from the nodes `nominal`, `slack_rate` and, if heated, `thermal_slack`.

    `typed` is the input behind a nominal that is a step. `when` limits the criterion that some preload remains.
    The steps of `losses` end in `lost_preload`, which a heated joint has lost for good. They may read `low_preload`.
    """
    remains = Criterion("preload", "Some preload remains", None, "least_preload", strict=True, when=when, quiet=True)
    section = Section("SERVICE", "The preload as a band", inputs=[*_INPUTS], criteria=[remains], warns=[SETTLING_UNIT])
    section.banded[typed or nominal] = "preload_scatter"
    section.use(low_preload, preload=nominal)
    if heated:
        section.use(high_preload, preload=nominal)
        section.use(settled_preload)
        if losses:
            section.steps += losses.steps
            section.use(kept_preload)
        section.use(least_preload, settled_preload=(kept_preload if losses else settled_preload).name)
        section.use(greatest_preload)
    else:
        section.use(settled_preload, least_preload.name, least_preload.symbol)
        section.use(high_preload, greatest_preload.name, greatest_preload.symbol, preload=nominal)
    return section


def tightened_once(preload: str) -> Callable[[Mapping[str, Any]], None]:
    """For a joint that works out its own preload where that input is blank. Each load case would find another."""

    def require(cases: Mapping[str, Any]) -> None:
        applied = {name: design.get("applied_preload") for name, design in cases.items()}
        most = max(applied, key=applied.__getitem__)
        if any(design.is_absent(preload) for design in cases.values()) and applied[most] > 1.000001 * min(
            applied.values()
        ):
            need = f"The case {most} needs the most: {np.ceil(applied[most]):.0f} N"
            raise InputError(f"a joint is tightened once, so with load cases give {preload}. {need}", inputs=[preload])

    return require
