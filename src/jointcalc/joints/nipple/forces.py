"""The force diagram of the union."""

import numpy as np

from jointcalc.catalog.expression import otherwise
from jointcalc.catalog.formula import Rule, formula
from jointcalc.catalog.kinds import (
    Angle,
    Area,
    Clamp,
    Compliance,
    Distance,
    Force,
    Length,
    Load,
    Modulus,
    Pressure,
    Share,
    Stiffness,
)
from jointcalc.catalog.steps import Input, Section
from jointcalc.joints import service
from jointcalc.joints.circles import radius
from jointcalc.joints.service.band import nominal_preload
from jointcalc.joints.service.strength import cap_force

section = Section("NIPPLE", "Compliance of the parts", "the paper")


@section.declare("λ", "derived")
def bar_compliance(length: Length, area: Area, modulus: Modulus) -> Compliance:
    """Axial compliance of a bar or ring of even section."""
    return length / (modulus * area)


def _part(bar: str, spring: str, part: str, length: str, area: str, measured: str) -> None:
    doc = f"Compliance of the {part} as a bar."
    section.use(bar_compliance, bar, f"λ{part}.b", doc, length=length, area=area, modulus="part_modulus")
    section.either(spring, Compliance, f"λ{part}", f"Compliance of the {part}, as used.", measured, bar)


_part("union_bar", "union_spring", "union", "union_length", "union_area", "union_compliance")
_part("nut_bar", "nut_spring", "nut", "nut_length", "nut_area", "nut_compliance")
_part("ring_bar", "ring_spring", "ring", "ring_length", "ring_area", "ring_compliance")


@section.declare("χ", "derived")
def load_factor(
    union_compliance: Compliance,
    nut_compliance: Compliance,
    ring_compliance: Compliance,
    nipple_compliance: Compliance,
) -> Share:
    """Share of the pressure's force that reaches the nut."""
    relieved = union_compliance + nipple_compliance
    return relieved / (relieved + nut_compliance + ring_compliance)


section.use(
    load_factor,
    union_compliance="union_spring",
    nut_compliance="nut_spring",
    ring_compliance="ring_spring",
    nipple_compliance="tip_compliance",
)


@section.step("2r′", "derived")
def sealed_diameter(sphere_diameter: Length, half_angle: Angle, contact_diameter: Length = None) -> Length:
    """Diameter of the contact, as used."""
    return otherwise(contact_diameter, sphere_diameter * np.cos(np.radians(half_angle)))


@section.declare("P")
def pressure_force(pressure: Pressure, contact_diameter: Length) -> Clamp:
    """Force of the pressure."""
    return cap_force.function(pressure, contact_diameter)


section.use(pressure_force, contact_diameter="sealed_diameter")
section.use(radius, "contact_radius", "r.c", "Radius of the contact.", diameter="sealed_diameter")


@section.step("λlip", "shell on an elastic bed")
def lipped_compliance(
    tip_compliance: Compliance, lip_length: Distance, sphere_radius: Length, wall: Length
) -> Compliance:
    """Compliance of the nipple with the metal beyond the contact, which stiffens it. Tightness takes this one."""
    reach = 2.57 * lip_length / np.sqrt(sphere_radius * wall)
    return tip_compliance * (1 + np.exp(-reach) * (2 + np.cos(reach) - np.sin(reach))) / 4


section.use(
    load_factor, "lipped_load_factor", "χ.lip", "Share of the pressure's force that reaches the nut, with the lip.",
    union_compliance="union_spring", nut_compliance="nut_spring", ring_compliance="ring_spring",
    nipple_compliance="lipped_compliance",
)  # fmt: skip


@section.declare("kZ", "derived")
def slack_rate(
    union_spring: Compliance, nut_spring: Compliance, ring_spring: Compliance, tip_compliance: Compliance
) -> Stiffness:
    """Preload that is lost per slack."""
    return 1 / (union_spring + nut_spring + ring_spring + tip_compliance)


section.use(slack_rate, tip_compliance="lipped_compliance")
section.use(slack_rate, "bare_slack_rate", "kZ.0", "The same without the lip, for the nut's force.")

loads = service.opening_loads(
    "contact_radius", Input("pull", Force, "Fa", "Service pull on the pipe", None, 0, load=True)
)
band = service.preload_band("axial_force", heated=False)
diagram = Section("NIPPLE", "Force diagram", "the paper")


@diagram.declare("Qn")
def nut_force(preload: Clamp, pressure_force: Clamp, load_factor: Share) -> Clamp:
    """Force in the nut under pressure by the paper's model, which leaves out the swelling of the nipple."""
    return preload + load_factor * pressure_force


@diagram.declare("H2")
def contact_force(preload: Force, pressure_force: Clamp, load_factor: Share) -> Force:
    """Axial force left at the contact under pressure. The joint is open where it is negative."""
    return preload - (1 - load_factor) * pressure_force


diagram.use(
    nut_force, "diagram_nut_force", "Qn.0", "Force in the nut by the paper's diagram.", preload="greatest_preload",
    pressure_force="opening_load",
)  # fmt: skip


@diagram.step("Q.sw", "fitted to the solid")
def swelling_force(
    pressure: Pressure,
    sphere_radius: Length,
    modulus: Modulus,
    wall: Length,
    half_angle: Angle,
    bare_slack_rate: Stiffness,
) -> Clamp:
    """Force that the nut gains because the pressure swells the nipple into its cone."""
    swelling = 0.7 * pressure * sphere_radius**2 / (modulus * wall)
    return bare_slack_rate * swelling / np.tan(np.radians(half_angle))


@formula(None, "Qn", "derived")
def _with_swelling(diagram_nut_force: Clamp, swelling_force: Clamp) -> Clamp:
    """Force in the nut under pressure."""
    return diagram_nut_force + swelling_force


diagram.use(_with_swelling, "nut_force")
diagram.use(contact_force, preload="least_preload", pressure_force="factored_opening", load_factor="lipped_load_factor")


@diagram.declare("Qmin")
def min_preload(pressure_force: Clamp, load_factor: Share, min_contact_force: Clamp = 0) -> Clamp:
    """Least preload that keeps the joint tight."""
    return min_contact_force + (1 - load_factor) * pressure_force


diagram.use(min_preload, "needed_clamp", "Q.req", pressure_force="factored_opening", load_factor="lipped_load_factor")
diagram.use(
    nominal_preload,
    "min_preload",
    "Qmin",
    "Nominal preload whose least is that.",
    least_preload="needed_clamp",
    thermal_slack=0.0,
    hot_modulus_ratio=1.0,
)
NUT_CAN_SEAL = Rule(
    lambda nut_limit, min_contact_force: nut_limit >= min_contact_force,
    "the nut cannot carry the least contact force",
)


@diagram.formula("Qopt", requires=[NUT_CAN_SEAL])
def optimal_preload(nut_limit: Load, min_contact_force: Clamp, load_factor: Share) -> Clamp:
    """Preload at which the joint leaks and breaks at the same pressure, with no scatter and no other load."""
    return (1 - load_factor) * nut_limit + load_factor * min_contact_force


@diagram.declare("pmax", "derived", [NUT_CAN_SEAL])
def max_pressure(nut_limit: Load, min_contact_force: Clamp, contact_diameter: Length) -> Pressure:
    """Highest pressure, at the optimal preload, with no scatter and no other load."""
    return (nut_limit - min_contact_force) / pressure_force.function(1, contact_diameter)


diagram.use(max_pressure, contact_diameter="sealed_diameter")
