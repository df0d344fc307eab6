"""The preload that a Z-seal loses for good when it yields in service. The nuts stay put, so nothing restores it."""

import numpy as np

from jointcalc.catalog.expression import missing, otherwise
from jointcalc.catalog.formula import Rule, Term
from jointcalc.catalog.kinds import Clamp, Count, Force, Length, Load, Offset, Stiffness, Strength, Value, Volume
from jointcalc.catalog.steps import Omission, Section
from jointcalc.joints.service.heat import ModulusRatio

section = Section("ZSEAL", "Preload that the seal sheds")


def _is_hot_or_squeezed(rise: Value, thermal_slack: Value) -> Value:
    return (rise > 0) | (thermal_slack < 0)


def plastic_moment(
    seal_yield: Value, seal_leg_width: Value, edge_height: Value, edge_spacing: Value, seal_web_thickness: Value
) -> Value:
    """Moment per radian at which a seal that does not harden yields right through."""
    return seal_yield * (seal_leg_width * edge_height**2 + edge_spacing * seal_web_thickness**2 / 4)


@section.step("P.y", when=_is_hot_or_squeezed)
def yield_preload(
    seal_yield: Strength,
    leg2_inside: Length,
    seal_inertia: Volume,
    bolt_count: Count,
    edge_spacing: Length,
    edge_height: Length,
) -> Load:
    """Force in one bolt at which the seal begins to yield."""
    return 2 * np.pi * seal_yield * leg2_inside * seal_inertia / (bolt_count * edge_spacing * edge_height)


@section.step("P.pl", when=_is_hot_or_squeezed)
def plastic_preload(
    seal_yield: Strength,
    seal_leg_width: Length,
    edge_height: Length,
    edge_spacing: Length,
    seal_web_thickness: Length,
    bolt_count: Count,
) -> Load:
    """Force in one bolt at which the seal yields right through."""
    moment = plastic_moment(seal_yield, seal_leg_width, edge_height, edge_spacing, seal_web_thickness)
    return 2 * np.pi * moment / (bolt_count * edge_spacing)


@section.step("P.x")
def excess_preload(
    low_preload: Clamp,
    slack_rate: Stiffness,
    thermal_slack: Offset,
    hot_modulus_ratio: ModulusRatio,
    yield_preload: Load,
) -> Clamp:
    """How far the bolt force in service would pass that yield, if the seal stayed elastic."""
    return np.maximum(0, hot_modulus_ratio * (low_preload - slack_rate * thermal_slack) - yield_preload)


@section.step("P.rel", "fitted to the solid")
def relaxed_force(excess_preload: Clamp, yield_preload: Load, plastic_preload: Load) -> Force:
    """The part of that excess which the yielding seal does not carry."""
    reserve = plastic_preload - yield_preload
    return excess_preload - reserve * (1 - np.exp(-excess_preload / reserve))


@section.step("P.shed")
def shed_preload(hot_modulus_ratio: ModulusRatio, relaxed_force: Force = None) -> Clamp:
    """Cold preload that one bolt loses because the seal yields in this load case."""
    return otherwise(relaxed_force, 0) / hot_modulus_ratio


section.carry_over("lost_preload", Clamp, "P.lost", "Preload that is lost for good.", "shed_preload", greatest=True)

UNKNOWN_LOSS = Omission(
    "shed_preload",
    "Preload that the seal sheds if it yields when hot",
    Term(lambda rise, thermal_slack, seal_yield=None: _is_hot_or_squeezed(rise, thermal_slack) & missing(seal_yield)),
)
SQUEEZED = Rule(
    lambda slack_rate, thermal_slack, bolt_preload: -slack_rate * thermal_slack > bolt_preload / 2,
    "heat adds over half the preload again, and the model may then shed far more of it than a real seal does.",
)
