"""The small end of an integral hub must hold the pressure, as the pipe that it joins does. Appendix 2 leaves it out."""

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.kinds import Factor, Length, Pressure, Strength
from jointcalc.catalog.steps import Section
from jointcalc.joints.flange.inputs import is_integral

section = Section("FLANGE", "Hoop stress at the hub's small end", "UG-27(c)(1)")
section.criteria.append(
    Criterion(
        "hub_hoop", "Hoop stress at the hub's small end", "hub_hoop_stress", "hub_hoop_limit", applies=is_integral,
        yields=True,
    )
)  # fmt: skip


@section.step("S.h/p", when=is_integral)
def hoop_per_pressure(corroded_bore: Length, small_end: Length) -> Factor:
    """Hoop stress for 1 MPa in the bore."""
    return (corroded_bore / 2 + 0.6 * small_end) / small_end


@section.step("S.h")
def hub_hoop_stress(pressure: Pressure, hoop_per_pressure: Factor) -> Pressure:
    """Hoop stress at the small end. The pipe's force and bending do not add to it."""
    return pressure * hoop_per_pressure


@section.step("S.h.lim", when=is_integral)
def hub_hoop_limit(flange_allowable: Strength, operating_neck_allowable: Strength) -> Strength:
    """The lower allowable of flange and neck."""
    return np.minimum(flange_allowable, operating_neck_allowable)


@section.step("p.hub", "derived")
def hub_pressure_limit(hub_hoop_limit: Strength, hoop_per_pressure: Factor) -> Pressure:
    """Pressure that the small end holds."""
    return hub_hoop_limit / hoop_per_pressure
