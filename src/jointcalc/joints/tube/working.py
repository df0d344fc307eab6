"""The expanded tube in service: what heat does to its grip, and what the pressure asks of it."""

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import missing, otherwise
from jointcalc.catalog.formula import Term, formula
from jointcalc.catalog.kinds import Clamp, Expansion, Factor, Length, Modulus, Poisson, Pressure, Strength, Stress
from jointcalc.catalog.steps import Blank, Input, Omission, SameAs, Section
from jointcalc.joints.service import heat
from jointcalc.joints.service.loads import SAFETY_FACTOR, factored_pressure
from jointcalc.joints.service.strength import cap_force
from jointcalc.joints.tube.rated import FITTED
from jointcalc.joints.tube.stages import WallRatio, pullout_force, tube_factor, wall_area

loads = Section("TUBE", "Service loads")
loads.inputs += [
    Input("service_pressure", Pressure, "p.s", "Pressure across the sheet in service", None, None, load=True),
    SAFETY_FACTOR,
    heat.ASSEMBLY_TEMPERATURE,
    heat.TEMPERATURE,
    # A temperature is refused without these two.
    Input("tube_expansion", Expansion, "αt", "Thermal expansion of the tube", None, None, blank=Blank.SAFE),
    Input("sheet_expansion", Expansion, "αs", "Thermal expansion of the sheet", None, None, blank=Blank.SAFE),
    Input(
        "hot_tube_yield", Strength, "σt.T", "Yield stress of the tube in service", None, SameAs("tube_yield"),
        noted_with="temperature",
    ),
]  # fmt: skip
loads.requires.append(heat.temperature_needs("tube_expansion", "sheet_expansion"))
loads.warns.append(heat.CREEP)
loads.omissions.append(
    Omission(
        "hot_tube_yield",
        "Yield stress of the tube in service",
        Term(lambda temperature, stated_hot_tube_yield=None: (temperature > 50) & missing(stated_hot_tube_yield)),
        strength=True,
    )
)
loads.criteria += [
    Criterion("pullout", "The tube is not pushed out", "end_force", "least_pullout_force", quiet=True, runs_out=True),
    Criterion(
        "tight", "Residual above the service pressure", "factored_pressure", "least_residual", strict=True, quiet=True,
        runs_out=True,
    ),
]  # fmt: skip
loads.use(factored_pressure, pressure="service_pressure")


@loads.step("F.e", "statics")
def end_force(factored_pressure: Pressure, hole_diameter: Length) -> Clamp:
    """Force that pushes the tube out, with the safety factor."""
    return cap_force.function(factored_pressure, hole_diameter)


loads.use(heat.rise)


@loads.step("σT/σt")
def softening(hot_tube_yield: Strength, tube_yield: Strength) -> Factor:
    """Yield stress of the tube in service over that at expanding."""
    return hot_tube_yield / tube_yield


grip = Section("TUBE", "Grip in service")


@grip.formula("pr.T")
def thermal_residual(
    tube_expansion: Expansion,
    sheet_expansion: Expansion,
    rise: heat.Rise,
    wall_ratio: WallRatio,
    sheet_factor: Factor,
    tube_modulus: Modulus,
    sheet_modulus: Modulus,
    poisson: Poisson = 0.3,
) -> Stress:
    """What the temperature adds to the pressure between tube and hole, while both stay elastic."""
    give = tube_factor(wall_ratio, poisson) / tube_modulus + sheet_factor / sheet_modulus
    return (tube_expansion - sheet_expansion) * rise / give


@grip.step("pr.k0", FITTED)
def cooled_residual(
    rated_residual: Pressure, reverse_yield: Pressure, softening: Factor, thermal_residual: Stress = None
) -> Pressure:
    """Residual once this load case has cooled again. A tube that heat squeezes yields, and comes back looser."""
    squeeze = np.maximum(otherwise(thermal_residual, 0), 0)
    return np.maximum(0, np.minimum(rated_residual - 0.1 * squeeze, softening * reverse_yield - squeeze))


kept = Section("TUBE", "Grip that all the load cases leave")
kept.carry_over(
    "kept_nominal", Pressure, "pr.kn", "Cold residual that the nominal tube keeps.", "cooled_residual", greatest=False
)
holding = Section("TUBE", "Least grip, and the force that pulls the tube out")


@holding.declare("pr.s")
def service_residual(
    residual: Pressure, tube_limit: Pressure, softening: Factor = 1, thermal_residual: Stress = None
) -> Pressure:
    """Least residual in service by the paper's model, which is too high. Design with TUBE_LEAST_RESIDUAL_P."""
    thermal = otherwise(thermal_residual, 0)
    return np.maximum(0, np.minimum(residual + np.minimum(thermal, 0), softening * tube_limit - np.maximum(thermal, 0)))


@formula(None, "pr.s", "derived")
def _least_in_service(kept_nominal: Pressure, poisson: Poisson, thermal_residual: Stress = None) -> Pressure:
    """Least residual pressure: cold, or at a temperature that loosens the tube."""
    return np.maximum(0, kept_nominal + np.minimum(otherwise(thermal_residual, 0), 0) / (1 - poisson))


@formula(None, "Fm", "derived")
def _release_force(
    grip: Pressure,
    tube_yield: Strength,
    softening: Factor,
    held_release_ratio: WallRatio,
    expanded_ratio: WallRatio,
    poisson: Poisson,
    tube_diameter: Length,
    tube_wall: Length,
) -> Clamp:
    """Pull at which the tube lets go however long its grip is: it yields, or it thins away from the hole."""
    yielding = tube_yield * np.minimum(softening, 1)
    thinning = 2 * held_release_ratio * grip / (poisson * (expanded_ratio**2 - 1))
    return wall_area(tube_diameter, tube_wall) * np.where(poisson > 0, np.minimum(yielding, thinning), yielding)


@formula(None, "F", "derived")
def _pullout(friction_force: Clamp, release_force: Clamp) -> Clamp:
    """Force that pulls the tube out. The pull thins the tube, so friction gives less than its full force."""
    return np.where(release_force > 0, release_force * (1 - np.exp(-friction_force / release_force)), 0.0)


holding.use(_least_in_service, "service_residual")
holding.use(
    pullout_force, "rated_friction_force", "F0.r", "Full force of friction, as expanded.", residual="rated_residual"
)
holding.use(_release_force, "rated_release_force", "Fm.r", grip="rated_residual", softening=1.0)
holding.use(
    _pullout, "rated_pullout_force", "F.r", "Force that pulls the tube out, as expanded.",
    friction_force="rated_friction_force", release_force="rated_release_force",
)  # fmt: skip
holding.use(
    pullout_force, "service_friction_force", "F0.s", "Full force of friction, in service.", residual="service_residual"
)
holding.use(_release_force, "service_release_force", "Fm.s", grip="service_residual")
holding.use(
    _pullout, "service_pullout_force", "F.s", "Force that pulls the tube out, in service.",
    friction_force="service_friction_force", release_force="service_release_force",
)  # fmt: skip
