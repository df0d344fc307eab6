"""What the paper leaves out: the end force acts at the pipe's wall, whose arm about the rim is not the seal's.

The factors here are fitted to an elastic solid. `python -m benchmarks.wedge_accuracy` tests them on other designs.
"""

import numpy as np

from jointcalc.catalog.kinds import Clamp, Compliance, Count, Distance, Factor, Force, Length, Share
from jointcalc.catalog.steps import Section
from jointcalc.joints.service.loads import Safety, factored_load
from jointcalc.joints.wedge.compliance import rim_arm

_FITTED = "fitted to the solid"
section = Section("WEDGE", "Tightness, with the end force at the pipe's wall")
section.use(rim_arm, "wall_arm", "ρw", "Distance from the rim to the pipe's wall.", diameter="pipe_diameter")


@section.step("χw")
def wall_share(seal_share: Share, wall_arm: Length, seal_arm: Length) -> Factor:
    """Share of a force at the pipe's wall that unloads the seal."""
    return seal_share * wall_arm / seal_arm


@section.step("Fa.w", _FITTED)
def credited_force(axial_force: Force) -> Force:
    """Axial force that counts. A push counts half, since the solid gains less from it than the lever would."""
    return np.where(axial_force < 0, axial_force / 2, axial_force)


@section.step("L.S", "statics")
def wall_load(pressure_force: Clamp, credited_force: Force, bending_pull: Clamp, safety_factor: Safety) -> Clamp:
    """Load that opens the joint, with the safety factor."""
    return np.maximum(0, factored_load.function(pressure_force, credited_force, bending_pull, safety_factor))


section.use(wall_load, "service_wall_load", "L.1", "The same, without the safety factor.", safety_factor=1.0)


@section.step("k.thin", _FITTED)
def thinness_factor(wall_arm: Length, flange_thickness: Length) -> Factor:
    """Allowance for a flange that is thin for its width, and so bends instead of turning as a whole."""
    return 1 + 0.2 * np.maximum(0, wall_arm / flange_thickness - 2.1)


@section.step("k.seat", _FITTED)
def shallowness_factor(seal_depth: Distance, flange_thickness: Length) -> Factor:
    """Allowance for a seat near the face of a thick flange, where the metal gives way locally."""
    return 1 + 2 * np.maximum(0, 0.125 - seal_depth / flange_thickness)


@section.step("ΔQ", _FITTED)
def seal_unloading(thinness_factor: Factor, wall_share: Factor, wall_load: Clamp) -> Clamp:
    """Force that the loads take off the seal."""
    return 1.15 * thinness_factor * wall_share * wall_load


section.greatest(
    "rated_seating_force", Clamp, "Q.rated", "Seating force that the verdict requires.", "seal_unloading",
    "required_force",
)  # fmt: skip


@section.step("Δ.s", _FITTED)
def solid_opening(
    thinness_factor: Factor,
    shallowness_factor: Factor,
    wall_share: Factor,
    seal_compliance: Compliance,
    wall_load: Clamp,
) -> Distance:
    """Opening at the seal, with the allowance for what a rigid section leaves out."""
    return 2.15 * thinness_factor * shallowness_factor * wall_share * seal_compliance * wall_load


@section.step("ΔPb")
def bolt_gain(
    seal_share: Share, wall_arm: Length, bolt_arm: Length, service_wall_load: Clamp, bolt_count: Count
) -> Clamp:
    """Force that one bolt gains as the flanges turn about their rims."""
    return (1 - seal_share) * wall_arm / bolt_arm * service_wall_load / bolt_count
