"""The highest pressure at which the wedge is tight, and its opening on the way there."""

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.expression import otherwise
from jointcalc.catalog.figures import Chart, Profile, Series
from jointcalc.catalog.formula import formula
from jointcalc.catalog.kinds import (
    Area,
    Clamp,
    Compliance,
    Count,
    Factor,
    Force,
    Length,
    Pressure,
    Share,
    Stress,
)
from jointcalc.catalog.steps import Section
from jointcalc.joints.service.loads import Safety
from jointcalc.joints.wedge import lever
from jointcalc.joints.wedge.tightness import required_force, separation

_ROWS = 21
section = Section("WEDGE", "Highest pressure")


@section.declare("pQ")
def unseating_pressure(
    gasket_force: Clamp, seal_share: Share, sealed_area: Area, correction: Factor = 1.25
) -> Pressure:
    """Pressure that uses up the seating force, with no other load and no safety factor."""
    return gasket_force / required_force.function(seal_share, sealed_area, correction)


@section.declare("pΔ")
def opening_pressure(
    allowed_opening: Length, seal_share: Share, seal_compliance: Compliance, sealed_area: Area
) -> Pressure:
    """Pressure that uses up the allowed opening, with no other load and no safety factor."""
    return allowed_opening / separation.function(sealed_area, seal_share, seal_compliance)


section.use(unseating_pressure)
section.use(opening_pressure)


@section.step("pC", when=lambda bolt_preload: bolt_preload > 0)
def unclamping_pressure(bolt_count: Count, least_preload: Force, gasket_force: Clamp, sealed_area: Area) -> Stress:
    """Pressure that uses up the given preload, likewise."""
    return (bolt_count * least_preload - gasket_force) / sealed_area


@section.step("pL")
def limit_pressure(
    unseating_pressure: Pressure, opening_pressure: Pressure, unclamping_pressure: Stress = None
) -> Stress:
    """The least of those."""
    return np.minimum(
        np.minimum(unseating_pressure, opening_pressure), otherwise(unclamping_pressure, opening_pressure)
    )


@formula(None, "p", "derived")
def _usable(
    limit_pressure: Stress, sealed_area: Area, axial_force: Force, bending_pull: Clamp, safety_factor: Safety
) -> Pressure:
    """Service pressure that, with the other loads and the safety factor, comes to a limit."""
    factored = limit_pressure - np.minimum(axial_force, 0) / sealed_area
    usable = factored / safety_factor - (np.maximum(axial_force, 0) + bending_pull) / sealed_area
    return np.where(limit_pressure > 0, np.maximum(usable, 0), 0.0)


section.use(
    _usable,
    "highest_pressure",
    "pmax",
    "Highest tight pressure by the paper's model, which can be too high: design with WEDGE_RATED_P.",
)


@section.step("pL.w", "solid model")
def wall_limit(
    gasket_force: Clamp,
    allowed_opening: Length,
    thinness_factor: Factor,
    shallowness_factor: Factor,
    wall_share: Factor,
    seal_compliance: Compliance,
    sealed_area: Area,
) -> Stress:
    """Pressure that uses up the seating force or the opening, with the end force at the pipe's wall."""
    unloading = lever.seal_unloading.function(thinness_factor, wall_share, sealed_area)
    opening = lever.solid_opening.function(
        thinness_factor, shallowness_factor, wall_share, seal_compliance, sealed_area
    )
    return np.minimum(gasket_force / unloading, allowed_opening / opening)


section.least("rated_limit", Stress, "pL.s", "The lower of that and the paper's least.", "limit_pressure", "wall_limit")
section.use(_usable, "wall_pressure", "pmax.w", limit_pressure="wall_limit", axial_force="credited_force")
section.least(
    "rated_p", Pressure, "p.r",
    "Highest pressure at which the verdict finds the joint tight. It needs the seating load.",
    "highest_pressure", "wall_pressure",
)  # fmt: skip
section.criteria.append(
    Criterion(
        "solid_opening", "Opening of the solid within the allowed", "solid_opening", "allowed_opening", quiet=True
    )
)


def _rows(joint: Evaluation) -> np.ndarray:
    ends = ["opening_pressure" if joint.is_absent("highest_pressure") else "highest_pressure", "pressure"]
    pressures = np.linspace(0, max(joint.single(name) for name in ends if not joint.is_absent(name)), _ROWS)
    pressed = joint.vary(pressure=pressures)
    return np.column_stack([pressures, *(np.ravel(pressed[name]) for name in ("separation", "solid_opening"))])


OPENING_CURVE = Profile(
    "OPENING_CURVE",
    ("pressure, MPa", "opening, mm", "with the allowance, mm"),
    _ROWS,
    _rows,
    "Opening of the flanges against pressure, up to the highest, under the table's other loads and safety factor.",
    whole=True,
)
OPENING_CHART = Chart(
    "Opening of the flanges at the seal",
    "Pressure p, MPa",
    "Opening, mm",
    [
        Series(
            "allowed",
            lambda highest_pressure, allowed_opening: [(0, allowed_opening), (highest_pressure, allowed_opening)],
        ),
        Series("service", lambda pressure, solid_opening: [(pressure, solid_opening)]),
    ],
    OPENING_CURVE,
    (1, 2),
)
