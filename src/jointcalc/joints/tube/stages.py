"""The three stages of expanding: the tube yields, the sheet is loaded through it, and both spring back."""

from typing import Annotated

import numpy as np

from jointcalc.catalog.expression import choose
from jointcalc.catalog.formula import Rule, formula
from jointcalc.catalog.kinds import (
    Clamp,
    Factor,
    Friction,
    Length,
    Modulus,
    Number,
    Offset,
    Poisson,
    Pressure,
    Strength,
    Stress,
    Text,
    Value,
)
from jointcalc.catalog.steps import Section

_LAYOUTS = {"triangle": 1.7, "square": 1.85, "concentric": 1.55}
Layout = Annotated[Value, Text(tuple(_LAYOUTS))]
WallRatio = Annotated[Value, Number("", 1)]
HAS_BORE = Rule(lambda tube_diameter, tube_wall: 2 * tube_wall < tube_diameter, "the wall leaves no bore")
HOLES_APART = Rule(lambda pitch, hole_diameter: pitch > hole_diameter, "the pitch must be above the hole")

loading = Section("TUBE", "The paper's model, stages I and II: loading", "the paper")


def wall_area(tube_diameter: Value, tube_wall: Value) -> Value:
    """Section of the tube's wall."""
    return np.pi * tube_wall * (tube_diameter - tube_wall)


@loading.formula("β", requires=[HAS_BORE])
def wall_ratio(tube_diameter: Length, tube_wall: Length) -> WallRatio:
    """Outer over inner diameter of the tube."""
    return tube_diameter / (tube_diameter - 2 * tube_wall)


@loading.formula("Kp")
def layout_factor(layout: Layout) -> Factor:
    """How much the neighbouring holes' layout widens the equivalent sleeve."""
    return choose(layout, _LAYOUTS)


@loading.formula("k", requires=[HOLES_APART])
def sleeve_ratio(pitch: Length, hole_diameter: Length, layout_factor: Factor) -> WallRatio:
    """Outer over inner diameter of the sleeve that stands for the sheet."""
    return 1 + 2 * layout_factor * (pitch / hole_diameter - 1)


@loading.formula("De")
def sleeve_diameter(sleeve_ratio: WallRatio, hole_diameter: Length) -> Length:
    """Outer diameter of that sleeve."""
    return sleeve_ratio * hole_diameter


@loading.declare("p")
def first_yield(yield_stress: Strength, diameter_ratio: WallRatio) -> Pressure:
    """Pressure at which a thick cylinder first yields."""
    return yield_stress / np.sqrt(3) * (1 - 1 / diameter_ratio**2)


@loading.declare("p")
def full_yield(yield_stress: Strength, diameter_ratio: WallRatio) -> Pressure:
    """Pressure at which a thick cylinder is plastic throughout."""
    return 2 / np.sqrt(3) * yield_stress * np.log(diameter_ratio)


loading.use(
    first_yield, "tube_yields", "pA", "The tube first yields.", yield_stress="tube_yield", diameter_ratio="wall_ratio"
)
loading.use(
    full_yield, "tube_limit", "pB", "The tube is fully plastic.", yield_stress="tube_yield", diameter_ratio="wall_ratio"
)
loading.use(
    first_yield, "sheet_yields", "pY", "The sheet first yields, at this pressure in the hole.",
    yield_stress="sheet_yield", diameter_ratio="sleeve_ratio",
)  # fmt: skip
loading.use(
    full_yield, "sheet_limit", "pL", "The sheet collapses, at this pressure in the hole.",
    yield_stress="sheet_yield", diameter_ratio="sleeve_ratio",
)  # fmt: skip

_IN_SLEEVE = Rule(
    lambda plastic_diameter, hole_diameter, sleeve_diameter: (
        (plastic_diameter >= hole_diameter) & (plastic_diameter <= sleeve_diameter)
    ),
    "the plastic zone must end inside the sleeve",
)


@loading.declare("p2", requires=[_IN_SLEEVE])
def plastic_zone_pressure(
    plastic_diameter: Length, hole_diameter: Length, sleeve_diameter: Length, sheet_yield: Strength
) -> Pressure:
    """Pressure in the hole that makes the sheet plastic out to a diameter."""
    spread = 2 * np.log(plastic_diameter / hole_diameter) - plastic_diameter**2 / sleeve_diameter**2
    return sheet_yield / np.sqrt(3) * (1 + spread)


@loading.declare("p1")
def bore_pressure(hole_pressure: Pressure, tube_limit: Pressure) -> Pressure:
    """Pressure in the tube that gives a pressure in the hole."""
    return hole_pressure + tube_limit


loading.use(
    bore_pressure,
    "collapse_pressure",
    "p1L",
    "Pressure in the tube at which the sheet collapses.",
    hole_pressure="sheet_limit",
)

release = Section("TUBE", "The paper's model, stage III: release", "derived")


@release.formula("B")
def sheet_factor(sleeve_ratio: WallRatio, poisson: Poisson = 0.3) -> Factor:
    """Elastic growth of the hole, per p2·d0/Es."""
    return (sleeve_ratio**2 + 1) / (sleeve_ratio**2 - 1) + poisson


def tube_factor(wall_ratio: Value, poisson: Value) -> Value:
    """Elastic shrinking of the tube under outer pressure, per p·d/Et."""
    return (wall_ratio**2 + 1) / (wall_ratio**2 - 1) - poisson


@release.formula("A")
def release_ratio(
    wall_ratio: WallRatio,
    sheet_factor: Factor,
    tube_modulus: Modulus,
    sheet_modulus: Modulus,
    poisson: Poisson = 0.3,
) -> WallRatio:
    """Fall of pressure in the tube per fall of pressure in the hole."""
    tube = tube_factor(wall_ratio, poisson)
    return (wall_ratio**2 - 1) / 2 * (tube + tube_modulus / sheet_modulus * sheet_factor)


@release.formula("cap")
def useful_cap(sheet_limit: Pressure, sheet_yields: Pressure, tube_limit: Pressure, release_ratio: WallRatio) -> Stress:
    """Highest useful pressure in the hole: the sheet collapses, or tube or hole yield back."""
    tube_back = tube_limit * (release_ratio + 1) / (release_ratio - 1)
    return np.minimum(sheet_limit, np.minimum(tube_back, 2 * release_ratio * sheet_yields - tube_limit))


@release.formula("p2", "the paper")
def hole_pressure(pressure: Pressure, tube_limit: Pressure, useful_cap: Stress) -> Pressure:
    """Pressure in the hole that counts."""
    return np.maximum(np.minimum(pressure - tube_limit, useful_cap), 0)


@release.formula("pr", "the paper")
def residual(hole_pressure: Stress, tube_limit: Pressure, release_ratio: WallRatio) -> Pressure:
    """Residual pressure by the paper's model, which is too high. Design with TUBE_RATED_RESIDUAL_P."""
    return np.maximum(0, hole_pressure - (hole_pressure + tube_limit) / release_ratio)


release.use(
    residual,
    "highest_residual",
    "pr.max",
    "Highest residual pressure that any expanding gives, by the paper's model.",
    hole_pressure="useful_cap",
)


@release.declare("F")
def pullout_force(friction: Friction, residual: Pressure, hole_diameter: Length, length: Length) -> Clamp:
    """Force that pulls the tube out by the paper's model, which is friction alone."""
    return friction * residual * np.pi * hole_diameter * length


@formula(None, "F", "derived")
def _within_the_tube(friction_force: Clamp, tube_yield: Strength, tube_diameter: Length, tube_wall: Length) -> Clamp:
    """Pull-out force by the paper's model, but no more than yields the tube. The verdict takes a lower one."""
    return np.minimum(friction_force, tube_yield * wall_area(tube_diameter, tube_wall))


release.use(pullout_force, "friction_force", "F.f")
release.use(_within_the_tube, "pullout_force")


window = Section("TUBE", "The paper's model: window of useful pressure", "the paper")


@window.declare("p2r")
def needed_hole_pressure(required_residual: Pressure, tube_limit: Pressure, release_ratio: WallRatio) -> Pressure:
    """Pressure in the hole that leaves a residual pressure."""
    return (release_ratio * required_residual + tube_limit) / (release_ratio - 1)


window.use(
    needed_hole_pressure,
    "gripping_hole_pressure",
    "p2g",
    "Pressure in the hole at which the grip begins.",
    required_residual=0.0,
)
window.use(needed_hole_pressure)
_REACHABLE = Rule(
    lambda hole_pressure, useful_cap: hole_pressure <= useful_cap * (1 + 1e-12),
    "no pressure leaves this grip: the sheet is too weak",
)


@window.declare("p1", requires=[_REACHABLE])
def useful_pressure(hole_pressure: Pressure, tube_limit: Pressure, useful_cap: Stress) -> Pressure:
    """Pressure in the tube for a pressure in the hole, if that is within the useful cap."""
    return bore_pressure.function(hole_pressure, tube_limit)


window.use(
    useful_pressure,
    "least_pressure",
    "p1min",
    "Least pressure in the tube that grips, by the paper's model.",
    hole_pressure="gripping_hole_pressure",
)


@window.declare(
    "p1max",
    requires=[
        Rule(
            lambda gripping_hole_pressure, useful_cap: gripping_hole_pressure <= useful_cap,
            "no pressure grips: the sheet is too weak",
        )
    ],
)
def greatest_pressure(useful_cap: Stress, tube_limit: Pressure, gripping_hole_pressure: Pressure) -> Pressure:
    """Highest useful pressure in the tube, by the paper's model."""
    return bore_pressure.function(useful_cap, tube_limit)


window.use(greatest_pressure)
window.use(
    useful_pressure,
    "required_pressure",
    "p1req",
    "Pressure in the tube that leaves the required residual, by the paper's model. It is too low.",
    hole_pressure="needed_hole_pressure",
)

growth = Section("TUBE", "Growth in diameter")


@growth.declare("Δd")
def elastic_tube_growth(
    pressure: Stress, tube_diameter: Length, wall_ratio: WallRatio, tube_modulus: Modulus
) -> Offset:
    """Growth of the free, elastic tube's outer diameter."""
    return 2 * pressure * tube_diameter / (tube_modulus * (wall_ratio**2 - 1))


@growth.declare("Δd0")
def elastic_hole_growth(
    hole_pressure: Stress, sheet_factor: Factor, hole_diameter: Length, sheet_modulus: Modulus
) -> Offset:
    """Growth of the hole while the sheet is elastic."""
    return hole_pressure * sheet_factor * hole_diameter / sheet_modulus


@growth.declare("Δd0")
def plastic_hole_growth(
    plastic_diameter: Length,
    sheet_yields: Pressure,
    sheet_factor: Factor,
    hole_diameter: Length,
    sheet_modulus: Modulus,
) -> Offset:
    """Growth of the hole once the sheet is plastic out to a diameter."""
    at_yield = elastic_hole_growth.function(sheet_yields, sheet_factor, hole_diameter, sheet_modulus)
    return at_yield * (plastic_diameter / hole_diameter) ** 2


window.formulas.extend(growth.formulas)
