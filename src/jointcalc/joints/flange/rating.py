"""The highest allowed pressure. Every load is in proportion to the total pressure, or to the design bolt load."""

from functools import reduce

import numpy as np

from jointcalc.catalog.expression import given
from jointcalc.catalog.formula import formula
from jointcalc.catalog.kinds import (
    Area,
    Clamp,
    Count,
    Length,
    Load,
    Modulus,
    Pressure,
    Ratio,
    SignedArea,
    Strength,
    Value,
    Volume,
)
from jointcalc.catalog.steps import Section
from jointcalc.joints.flange import cover, gasket, moments
from jointcalc.joints.flange.inputs import Efficiency, GasketFactor
from jointcalc.joints.flange.stresses import Twist

section = Section("FLANGE", "Highest allowed pressure", "derived")


@section.step("Wm1/P")
def load_per_pressure(reaction_diameter: Length, effective_width: Length, gasket_factor: GasketFactor) -> Area:
    """Operating bolt load for 1 MPa."""
    tight = gasket.gasket_force.function(effective_width, reaction_diameter, gasket_factor, 1)
    return gasket.operating_bolt_load.function(gasket.end_force.function(reaction_diameter, 1), tight)


@section.step("Mo/P")
def moment_per_pressure(
    reaction_diameter: Length, corroded_bore: Length, load_per_pressure: Area, bore_arm: Length, face_arm: Length,
    gasket_arm: Length,
) -> Volume:  # fmt: skip
    """Operating moment for 1 MPa."""
    end, bore = gasket.end_force.function(reaction_diameter, 1), moments.bore_force.function(corroded_bore, 1)
    face = moments.face_force.function(end, bore)
    return moments.operating_moment.function(bore, bore_arm, face, face_arm, load_per_pressure - end, gasket_arm)


@formula(None, "M.lim", "derived")
def _moment_limit(
    seating_moment: Twist,
    seating_hub_stress: Pressure,
    seating_radial_stress: Pressure,
    seating_tangential_magnitude: Pressure,
    seating_hub_radial_stress: Pressure,
    seating_hub_tangential_stress: Pressure,
    seating_rigidity: Ratio,
    modulus_ambient: Modulus,
    hub_limit: Strength,
    allowable: Strength,
    modulus: Modulus,
) -> Twist:
    """Moment at which the first of a state's six criteria is reached."""
    ring = seating_radial_stress, seating_tangential_magnitude, seating_hub_radial_stress, seating_hub_tangential_stress
    used = np.maximum(seating_hub_stress / hub_limit, reduce(np.maximum, ring) / allowable)
    return seating_moment / np.maximum(used, seating_rigidity * modulus_ambient / modulus)


section.use(
    _moment_limit, "operating_moment_limit", "Mo.lim", hub_limit="operating_hub_limit", allowable="flange_allowable"
)
section.use(
    _moment_limit, "seating_moment_limit", "Ms.lim", hub_limit="seating_hub_limit",
    allowable="flange_allowable_ambient", modulus="modulus_ambient",
)  # fmt: skip


@section.step("P.o")
def operating_pressure_limit(
    flange_allowable: Strength,
    load_per_pressure: Area,
    reaction_diameter: Length,
    gasket_arm: Length,
    joint_efficiency: Efficiency,
    cover_thickness: Length = None,
    operating_moment_limit: Twist = None,
    moment_per_pressure: Volume = None,
) -> Pressure:
    """Total pressure that the flange or cover carries in operation."""
    bending = cover.cover_load.function(1, load_per_pressure, reaction_diameter, gasket_arm, joint_efficiency)
    of_cover = flange_allowable / cover.cover_stress.function(bending, cover_thickness)
    return np.where(given(cover_thickness), of_cover, operating_moment_limit / moment_per_pressure)


@section.step("W.s")
def seating_load_limit(
    design_bolt_load: Clamp,
    flange_allowable_ambient: Strength,
    gasket_arm: Length,
    seating_cover_stress: Pressure = None,
    seating_moment_limit: Twist = None,
) -> Clamp:
    """Design bolt load that the flange or cover carries at seating."""
    of_cover = design_bolt_load * flange_allowable_ambient / seating_cover_stress
    return np.where(given(seating_cover_stress), of_cover, seating_moment_limit / gasket_arm)


@section.step("W.t")
def tightening_limit(bolt_count: Count, permitted_preload: Load) -> Load:
    """Load to which all the bolts can be tightened."""
    return bolt_count * permitted_preload


def _capped(load: Value, tightening_limit: Value) -> Value:
    return np.where(given(tightening_limit), np.minimum(load, tightening_limit), load)


@section.step("Am.lim")
def usable_bolt_area(
    bolt_area: Area, bolt_allowable_ambient: Strength, seating_load_limit: Clamp, tightening_limit: Load = None
) -> SignedArea:
    """Most bolt area that may be required, since the design bolt load grows with it."""
    load = _capped(seating_load_limit, tightening_limit)
    return np.minimum(bolt_area, 2 * load / bolt_allowable_ambient - bolt_area)


@section.step("P.b")
def bolt_pressure_limit(
    usable_bolt_area: SignedArea,
    bolt_allowable: Strength,
    bolt_allowable_ambient: Strength,
    seating_bolt_load: Clamp,
    load_per_pressure: Area,
    tightening_limit: Load = None,
) -> Pressure:
    """Total pressure that the bolts and seating allow; 0 if seating alone fails."""
    load = _capped(usable_bolt_area * bolt_allowable, tightening_limit)
    return np.where(seating_bolt_load / bolt_allowable_ambient <= usable_bolt_area, load / load_per_pressure, 0.0)


@section.step("MAWP.c")
def pressure_limit(
    operating_pressure_limit: Pressure,
    bolt_pressure_limit: Pressure,
    equivalent_pressure: Pressure,
    hub_pressure_limit: Pressure = None,
) -> Pressure:
    """Highest pressure for this section, external loads held."""
    own = np.maximum(0, np.minimum(operating_pressure_limit, bolt_pressure_limit) - equivalent_pressure)
    return np.where(given(hub_pressure_limit), np.minimum(own, hub_pressure_limit), own)
