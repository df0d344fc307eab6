"""The corroded section, the lever arms about the bolt circle, and the two states' moments."""

import numpy as np

from jointcalc.catalog.expression import otherwise
from jointcalc.catalog.formula import Rule, formula
from jointcalc.catalog.kinds import Clamp, Distance, Length, Moment, Offset, Pressure
from jointcalc.catalog.steps import Section
from jointcalc.errors import VALUE
from jointcalc.joints.flange.gasket import CODE, end_force
from jointcalc.joints.flange.inputs import INTEGRAL, LAP, FlangeType, has_hub, is_ring

corroded = Section("FLANGE", "The section, corroded", CODE)


@corroded.step("ca′", when=is_ring)
def wall_loss(corrosion_allowance: Distance, flange_type: FlangeType) -> Distance:
    """Corrosion of the bore. A loose or lap flange stays dry."""
    return np.where(flange_type == INTEGRAL, corrosion_allowance, 0.0)


@corroded.step("B")
def corroded_bore(bore_diameter: Length, wall_loss: Distance) -> Length:
    """Bore, corroded."""
    return bore_diameter + 2 * wall_loss


@formula(None, "g", CODE)
def _thinned(wall: Distance, wall_loss: Distance) -> Offset:
    """Wall, corroded."""
    return wall - wall_loss


corroded.use(_thinned, "small_end", "g0", "Small end of the hub, corroded.", when=has_hub, wall="hub_small_thickness")
corroded.use(_thinned, "large_end", "g1", "Large end of the hub, corroded.", when=has_hub, wall="hub_large_thickness")

section = Section("FLANGE", "Moments", CODE)
LAP_IS_GIVEN = Rule(
    lambda flange_type, lap_diameter=None: (flange_type != LAP) | (otherwise(lap_diameter, 0) > 0),
    "a lap joint needs lap_diameter",
    code=VALUE,
)


@section.formula("HD")
def bore_force(corroded_bore: Length, total_pressure: Pressure) -> Clamp:
    """Force of the pressure on the bore's area."""
    return end_force.function(corroded_bore, total_pressure)


@section.formula("HT")
def face_force(end_force: Clamp, bore_force: Clamp) -> Clamp:
    """Force of the pressure on the flange's face."""
    return end_force - bore_force


@section.formula("hD")
def bore_arm(
    bolt_circle_diameter: Length, corroded_bore: Length, flange_type: FlangeType, large_end: Length = None
) -> Length:
    """Lever arm of the force on the bore."""
    across = bolt_circle_diameter - corroded_bore
    return np.where(flange_type == INTEGRAL, (across - large_end) / 2, across / 2)


@section.formula("hG", requires=[LAP_IS_GIVEN])
def gasket_arm(
    bolt_circle_diameter: Length,
    reaction_diameter: Length,
    flange_type: FlangeType = INTEGRAL,
    corroded_bore: Length = None,
    lap_diameter: Distance = None,
) -> Length:
    """Lever arm of the gasket's force, or of the lap's."""
    bearing = np.where(flange_type == LAP, (lap_diameter + corroded_bore) / 2, reaction_diameter)
    return (bolt_circle_diameter - bearing) / 2


@section.formula("hT")
def face_arm(
    bolt_circle_diameter: Length, corroded_bore: Length, gasket_arm: Length, flange_type: FlangeType = INTEGRAL
) -> Length:
    """Lever arm of the force on the face."""
    return np.where(flange_type == LAP, gasket_arm, (bolt_circle_diameter - corroded_bore) / 4 + gasket_arm / 2)


@section.formula("Mo")
def operating_moment(
    bore_force: Clamp, bore_arm: Length, face_force: Clamp, face_arm: Length, gasket_force: Clamp, gasket_arm: Length
) -> Moment:
    """Moment on the flange in operation."""
    return bore_force * bore_arm + face_force * face_arm + gasket_force * gasket_arm


@section.formula("Ms", when=is_ring)
def seating_moment(design_bolt_load: Clamp, gasket_arm: Length) -> Moment:
    """Moment on the flange at seating."""
    return design_bolt_load * gasket_arm
