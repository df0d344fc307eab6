"""The wedge's bolts, and the moment that they and the loads put on a flange."""

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.kinds import Clamp, Compliance, Count, Force, Length, Load, Moment, Share, Stiffness
from jointcalc.catalog.steps import Input, Section
from jointcalc.joints import service
from jointcalc.joints.service.band import nominal_preload


def _is_given(bolt_preload: Load) -> Load:
    """A preload that was worked out from the need meets it by definition, which is no check."""
    return bolt_preload > 0


spring = Section("WEDGE", "The bolts as a spring")
spring.either("stack", Compliance, "Σλ′", "Compliance of the stack, as used.", "stack_compliance", "bolt_compliance")


@spring.formula("kZ")
def slack_rate(bolt_count: Count, stack: Compliance) -> Stiffness:
    """Preload that one bolt loses per slack. The stack is that of one flange."""
    return 1 / (2 * bolt_count * stack)


@spring.step("lb2", "geometry")
def bolt_length(flange_thickness: Length) -> Length:
    """Length of a bolt, through both flanges."""
    return 2 * flange_thickness


need = Section("WEDGE", "Preload of one bolt")
need.inputs.append(Input("bolt_preload", Load, "P0", "Preload of one bolt; else what is needed", None, None))
need.criteria.append(
    Criterion(
        "clamp", "Least preload covers the need", "needed_clamp", "least_preload", when=_is_given, quiet=True,
        runs_out=True,
    )
)  # fmt: skip


@need.declare("Pb", "Edelkin")
def peak_bolt_force(gasket_force: Clamp, pressure_force: Clamp, bolt_count: Count) -> Load:
    """Force that each bolt must hold."""
    return (gasket_force + pressure_force) / bolt_count


need.use(
    peak_bolt_force, "needed_clamp", "P.req", "Preload that keeps the rims together.", pressure_force="factored_opening"
)
need.use(peak_bolt_force, "held_force", "P.s", "Force that one bolt holds in service.", pressure_force="opening_load")
need.use(nominal_preload, "needed_preload", "", "Nominal preload whose least is that.", least_preload="needed_clamp")
need.either("applied_preload", Clamp, "P.a", "Nominal preload, as used.", "bolt_preload", "needed_preload")

moment = Section("WEDGE", "Loads on bolts and flange", "statics")


@moment.step("P.st")
def stretched_force(greatest_preload: Clamp, bolt_gain: Clamp) -> Clamp:
    """Force in one bolt in service, at the greatest preload."""
    return greatest_preload + bolt_gain


moment.greatest("peak_bolt_force", Load, "Pb", "Greatest force in one bolt.", "stretched_force", "held_force")


@moment.step("G.s")
def remaining_force(gasket_force: Clamp, seal_share: Share, opening_load: Clamp) -> Clamp:
    """Force left on the gasket in service."""
    return np.maximum(0, gasket_force - seal_share * opening_load)


@moment.step("R.s")
def rim_force(bolt_count: Count, least_preload: Force, remaining_force: Clamp, opening_load: Clamp) -> Clamp:
    """Force left between the rims, which relieves the flange."""
    return np.maximum(0, bolt_count * least_preload - remaining_force - opening_load)


@moment.formula("Mt")
def twisting_moment(
    remaining_force: Clamp,
    opening_load: Clamp,
    rim_force: Clamp,
    bolt_circle_diameter: Length,
    seal_diameter: Length,
    pipe_diameter: Length,
    bolt_arm: Length,
) -> Moment:
    """Moment that twists a flange, all the way round."""
    inside = remaining_force * (bolt_circle_diameter - seal_diameter) + opening_load * (
        bolt_circle_diameter - pipe_diameter
    )
    return np.maximum(0, inside / 2 - rim_force * bolt_arm)


moment.either("root_wall", Length, "h.r", "Wall at the flange's back.", "hub_thickness", "pipe_wall")
SECTIONS = [
    spring,
    service.thermal_growth("bolt_length", 0.0),
    need,
    service.preload_band("applied_preload", "bolt_preload", when=_is_given),
    moment,
]
