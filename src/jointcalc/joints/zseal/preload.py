"""The Z-seal's preload in service, and the loads that work against it."""

import numpy as np

from jointcalc.catalog.kinds import Compliance, Count, Flexibility, Force, Length, Load, Ratio, Stiffness
from jointcalc.catalog.steps import Section
from jointcalc.joints import service
from jointcalc.joints.service.loads import factored_load, factored_pressure, pulled_side, pushed_side
from jointcalc.joints.zseal import shedding
from jointcalc.joints.zseal.elastic import locked_bolt_force

loads = service.bending("pipe_radius")
loads.use(pulled_side, "service_pull")
loads.use(pushed_side, "service_push")
loads.use(factored_load, "factored_pull", "", "Axial force with the safety factor.", pressure_force=0.0)
loads.use(factored_pressure)

spring = Section("ZSEAL", "The joint as a spring")


@spring.formula("kZ")
def slack_rate(
    bolt_count: Count,
    grip1: Ratio,
    grip2: Ratio,
    bolt_flexibility: Compliance,
    cross1: Flexibility,
    cross2: Flexibility,
) -> Stiffness:
    """Preload that one bolt loses per slack, with locked edges."""
    return 2 * np.pi / bolt_count * locked_bolt_force.function(1, 0, 0, grip1, grip2, bolt_flexibility, cross1, cross2)


@spring.step("hs", "geometry")
def seal_height(edge_height: Length) -> Length:
    """Height of the seal."""
    return 2 * edge_height


band = service.preload_band("bolt_preload", losses=shedding.section)
band.omissions.append(shedding.UNKNOWN_LOSS)
band.warns.append(shedding.SQUEEZED)
seating = Section("ZSEAL", "Force on the edges")


@seating.step("P.m")
def model_preload(least_preload: Force) -> Load:
    """The least preload, kept above zero so that a slack joint fails and is no error."""
    return np.maximum(least_preload, 1e-12)


@seating.declare("f")
def seating_force(bolt_count: Count, bolt_preload: Load) -> Load:
    """Force on each edge after tightening, per radian."""
    return bolt_count * bolt_preload / (2 * np.pi)


seating.use(seating_force, "", "", "Force on each edge at the least preload, per radian.", bolt_preload="model_preload")
SECTIONS = [loads, spring, service.thermal_growth("bolt_length", "seal_height"), band, seating]
