"""How far tightening twists the seal, whether the seal bears that, and whether the flanges stay apart."""

from functools import lru_cache

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import missing, otherwise
from jointcalc.catalog.formula import Rule
from jointcalc.catalog.kinds import (
    Count,
    Distance,
    Force,
    Hardening,
    Length,
    Load,
    Modulus,
    Moment,
    Offset,
    Pressure,
    Rotation,
    Strength,
    Stress,
    TwistStiffness,
    Volume,
)
from jointcalc.catalog.steps import Section
from jointcalc.joints.zseal.blocks import leg_inside, leg_outside, seal_strips
from jointcalc.joints.zseal.elastic import PerMoment, unloading_pull
from jointcalc.joints.zseal.preload import seating_force
from jointcalc.joints.zseal.shedding import plastic_moment
from jointcalc.mechanics import ring

section = Section("ZSEAL", "Tightening, at the greatest preload")
section.use(seating_force, "greatest_seating", "f.most", bolt_preload="greatest_preload")
section.use(
    unloading_pull,
    "greatest_pull",
    "F0.most",
    "Pull that would lift sliding edges.",
    opening="opening1_f",
    bolt_force="sliding_bolts_f",
    seating_force="greatest_seating",
)


@section.declare("σ")
def seal_stress(
    seating_force: Load, edge_spacing: Length, edge_height: Length, leg2_inside: Length, seal_inertia: Volume
) -> Stress:
    """Elastic hoop stress in the seal after tightening."""
    return seating_force * edge_spacing * edge_height / (leg2_inside * seal_inertia)


section.use(seal_stress, seating_force="greatest_seating")


@section.declare(
    "I32p",
    "Birger",
    method="solver",
    requires=[
        Rule(lambda edge1_radius, edge2_radius: edge1_radius > edge2_radius, "edge 1 must lie outside edge 2"),
        Rule(
            lambda edge2_radius, seal_leg_width: seal_leg_width < 2 * edge2_radius,
            "the inner leg reaches the axis",
        ),
        Rule(
            lambda seal_hardening, seal_modulus: seal_hardening < seal_modulus,
            "the slope beyond yield must be below the modulus",
        ),
    ],
)
@lru_cache(maxsize=256)
def plastic_stiffness(
    seating_force: Load,
    edge1_radius: Length,
    edge2_radius: Length,
    seal_leg_width: Length,
    edge_height: Length,
    seal_web_thickness: Length,
    seal_modulus: Modulus,
    seal_yield: Strength,
    seal_hardening: Hardening = 0,
) -> TwistStiffness:
    """Moment per twist of a seal that has yielded."""
    outer, inner = (
        (leg_inside.function(edge, seal_leg_width), leg_outside.function(edge, seal_leg_width))
        for edge in (edge1_radius, edge2_radius)
    )
    strips = seal_strips(outer, (inner[1], outer[0]), inner, edge_height, seal_web_thickness)
    moment = seating_force * (edge1_radius - edge2_radius)
    rectangles = [(radii[0], radii[1], x0, x1) for radii, x0, x1 in strips]
    return moment / ring.plastic_twist(rectangles, moment, seal_modulus, seal_yield, seal_hardening)


section.use(
    plastic_stiffness, seating_force="greatest_seating", when=lambda seal_stress, seal_yield: seal_stress > seal_yield
)


@section.step("I32s")
def secant_stiffness(elastic_stiffness: TwistStiffness, plastic_stiffness: TwistStiffness = None) -> TwistStiffness:
    """Secant twist stiffness of the seal in tightening."""
    return otherwise(plastic_stiffness, elastic_stiffness)


@section.declare("fp")
def pushed_force(seating_force: Load, axial_force: Force, sliding_pull: Load) -> Load:
    """Force on each edge under the preload and any push, per radian."""
    return seating_force * (1 - np.minimum(axial_force, 0) / sliding_pull)


section.use(pushed_force, seating_force="greatest_seating", axial_force="service_push", sliding_pull="greatest_pull")


@section.step("M.s")
def seal_twisting(pushed_force: Load, edge_spacing: Length) -> Moment:
    """Moment that twists the seal, per radian."""
    return pushed_force * edge_spacing


@section.formula("M.c")
def collapse_moment(
    seal_yield: Strength,
    seal_hardening: Hardening,
    seal_modulus: Modulus,
    seal_leg_width: Length,
    edge_height: Length,
    edge_spacing: Length,
    seal_web_thickness: Length,
    seal_inertia: Volume,
) -> Moment:
    """Moment per radian at which the seal yields right through; with hardening, that twists it by a radian."""
    plastic = plastic_moment(seal_yield, seal_leg_width, edge_height, edge_spacing, seal_web_thickness)
    return (1 - seal_hardening / seal_modulus) * plastic + seal_hardening * seal_inertia * ring.LARGEST_TWIST


section.criteria.append(
    Criterion(
        "seal_strength",
        "The seal does not collapse",
        "seal_twisting",
        "collapse_moment",
        strict=True,
        quiet=True,
        stress="seal_stress",
        yields=True,
    )
)
section.use(
    plastic_stiffness,
    "pushed_stiffness",
    "I32q",
    "Moment per twist of a seal that yields under the push.",
    seating_force="pushed_force",
    when=lambda seal_stress, seal_yield, pushed_force, greatest_seating, service_push: (
        (service_push < 0) & (seal_stress * pushed_force / greatest_seating > seal_yield)
    ),
)


@section.formula(
    "ψ0", when=lambda seal_twisting, collapse_moment=None: missing(collapse_moment) | (seal_twisting < collapse_moment)
)
def seal_twist(
    pushed_force: Load,
    edge_spacing: Length,
    secant_stiffness: TwistStiffness,
    twist_stiffness: TwistStiffness,
    pushed_stiffness: TwistStiffness = None,
) -> Rotation:
    """Twist of the seal under the preload and any push, at its lowest stiffness."""
    return pushed_force * edge_spacing / np.minimum(otherwise(pushed_stiffness, secant_stiffness), twist_stiffness)


@section.declare("φ0")
def flange_rotation(
    lever: Length,
    rotation_per_pull: Rotation,
    seating_force: Load,
    axial_force: Force,
    sliding_bolts_f: Force,
    turning_flexibility: PerMoment,
) -> Rotation:
    """Rotation of a flange under the preload, and under a push where that adds to it."""
    pushed = np.minimum(axial_force, 0) * (rotation_per_pull + turning_flexibility * lever * sliding_bolts_f)
    return turning_flexibility * lever * seating_force + np.maximum(pushed, 0)


section.use(
    flange_rotation, "flange1_rotation", "φ01", "Rotation of flange 1 under the preload and any push.",
    lever="lever1", rotation_per_pull="rotation1_f", seating_force="greatest_seating", axial_force="service_push",
)  # fmt: skip
section.use(
    flange_rotation, "flange3_rotation", "φ03", "Rotation of flange 3 under the preload and any push.",
    lever="lever3", rotation_per_pull="rotation2_f", seating_force="greatest_seating", axial_force="service_push",
)  # fmt: skip


@section.formula("s0")
def initial_gap(edge_height: Length, groove_depth: Distance, edge_offset: Distance = 0) -> Offset:
    """Gap between the flanges before tightening."""
    return 2 * (edge_height - groove_depth + edge_offset)


@section.formula("Δs")
def gap_closure(
    seal_twist: Rotation,
    edge_spacing: Length,
    flange1_rotation: Rotation,
    flange3_rotation: Rotation,
    flange_radius: Length,
    edge1_radius: Length,
    edge2_radius: Length,
) -> Offset:
    """How far the gap closes at the rim."""
    rim = flange1_rotation * (flange_radius - edge1_radius) + flange3_rotation * (flange_radius - edge2_radius)
    return seal_twist * edge_spacing + rim


@section.declare("Nb")
def service_bolt_force(
    bolt_preload: Load,
    bolt_count: Count,
    pressure: Pressure,
    axial_force: Force,
    per_pressure: Force,
    per_pull: Force,
) -> Force:
    """Force in one bolt under the service loads."""
    return bolt_preload + 2 * np.pi / bolt_count * (pressure * per_pressure + axial_force * per_pull)


section.use(
    service_bolt_force, "sliding_bolt_service", "Nb.sli", "Force in one bolt in service, sliding edges.",
    bolt_preload="greatest_preload", axial_force="service_pull", per_pressure="sliding_bolts_p",
    per_pull="sliding_bolts_f",
)  # fmt: skip
section.use(
    service_bolt_force, "locked_bolt_service", "Nb.loc", "Force in one bolt in service, locked edges.",
    bolt_preload="greatest_preload", axial_force="service_pull", per_pressure="locked_bolts_p",
    per_pull="locked_bolts_f",
)  # fmt: skip
section.greatest(
    "peak_bolt_force",
    Load,
    "Nmax",
    "Greatest force in one bolt.",
    "greatest_preload",
    "sliding_bolt_service",
    "locked_bolt_service",
)
