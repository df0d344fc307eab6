"""The residual pressure that carries the verdict. It adds to the paper's model what a solid shows to matter.

The tube hardens while it closes the clearance. Friction then holds it along its axis, and on release it yields back
sooner than in plane strain. The constants 0.001, 0.005, 1.1 and the end factor are fitted to finite elements;
`python -m benchmarks.tube_accuracy` tests them on other designs.
"""

import numpy as np

from jointcalc.catalog.formula import Rule
from jointcalc.catalog.kinds import Hardening, Length, Modulus, Poisson, Pressure, Ratio, Share, Strength
from jointcalc.catalog.steps import Section
from jointcalc.joints.tube.stages import WallRatio, full_yield

FITTED = "fitted to the solid"
assumed = Section("TUBE", "What a blank stands for", "estimate")


@assumed.step("Ht.0")
def usual_hardening(tube_modulus: Modulus) -> Hardening:
    """Slope of the tube's curve beyond yield, where it is not given."""
    return tube_modulus / 100


assumed.either("gripped_length", Length, "l′", "Expanded length, or else one diameter.", "length", "tube_diameter")

section = Section("TUBE", "The residual with hardening and clearance")


@section.step("β′")
def expanded_ratio(hole_diameter: Length, tube_diameter: Length, tube_wall: Length) -> WallRatio:
    """Outer over inner diameter of the tube once it fills the hole."""
    return hole_diameter / np.sqrt(hole_diameter**2 - 4 * tube_wall * (tube_diameter - tube_wall))


@section.step("ε", FITTED)
def closing_strain(hole_diameter: Length, tube_diameter: Length, tube_wall: Length) -> Ratio:
    """Plastic strain with which the tube has closed the clearance."""
    return 2 / np.sqrt(3) * (hole_diameter - tube_diameter) / (tube_diameter - 2 * tube_wall) + 0.001


@section.step("pB′")
def hardened_limit(
    tube_yield: Strength, tube_hardening: Hardening, closing_strain: Ratio, expanded_ratio: WallRatio
) -> Pressure:
    """Pressure that the hardened tube carries by itself."""
    return full_yield.function(tube_yield + tube_hardening * closing_strain, expanded_ratio)


@section.step("A′")
def held_release_ratio(
    expanded_ratio: WallRatio, sleeve_ratio: WallRatio, tube_modulus: Modulus, sheet_modulus: Modulus, poisson: Poisson
) -> WallRatio:
    """Fall of pressure in the tube per fall of pressure in the hole, with the tube held along its axis."""
    moduli = tube_modulus / sheet_modulus
    sheet = 2 * moduli / (sleeve_ratio**2 - 1) + (moduli - 1) / (1 - poisson)
    return expanded_ratio**2 + (expanded_ratio**2 - 1) / 2 * sheet


@section.step("pL′", FITTED)
def rated_sheet_limit(sheet_yield: Strength, sheet_hardening: Hardening, sleeve_ratio: WallRatio) -> Pressure:
    """Pressure in the hole at which a sheet with free faces is plastic throughout."""
    return (sheet_yield + 0.005 * sheet_hardening) * np.log(sleeve_ratio)


@section.step("p1L′", FITTED)
def rated_collapse_pressure(tube_limit: Pressure, rated_sheet_limit: Pressure) -> Pressure:
    """Pressure in the tube beyond which the hole grows fast."""
    return tube_limit + 1.1 * rated_sheet_limit


@section.step("q")
def reverse_yield(tube_yield: Strength, expanded_ratio: WallRatio) -> Pressure:
    """Outer pressure under which the released tube yields back. No residual is higher."""
    return tube_yield * (1 - 1 / expanded_ratio)


@section.step("m.e", FITTED)
def end_factor(tube_diameter: Length, tube_wall: Length, gripped_length: Length) -> Share:
    """Share of the grip that the ends of the expanded length leave."""
    return np.maximum(0, 1 - np.sqrt(tube_diameter * tube_wall) / (4 * gripped_length))


@section.step("p2′")
def rated_hole_pressure(pressure: Pressure, hardened_limit: Pressure, rated_sheet_limit: Pressure) -> Pressure:
    """Pressure in the hole that counts."""
    return np.maximum(0, np.minimum(pressure - hardened_limit, rated_sheet_limit))


@section.step("pr.r")
def rated_residual(
    rated_hole_pressure: Pressure,
    hardened_limit: Pressure,
    held_release_ratio: WallRatio,
    end_factor: Share,
    reverse_yield: Pressure,
) -> Pressure:
    """Residual pressure of the nominal tube as expanded, with hardening and clearance. Design with this one."""
    elastic = rated_hole_pressure - (rated_hole_pressure + hardened_limit) / held_release_ratio
    return np.maximum(0, np.minimum(end_factor * elastic, reverse_yield))


window = Section("TUBE", "The pressure that gives the required residual")
window.use(
    rated_residual, "highest_rated_residual", "pr.r.max", "Highest residual that any expanding gives the nominal tube.",
    rated_hole_pressure="rated_sheet_limit",
)  # fmt: skip
_IN_REACH = Rule(
    lambda required_residual, highest_rated_residual: (
        (required_residual <= highest_rated_residual * (1 + 1e-12)) & (highest_rated_residual > 0)
    ),
    "no expanding pressure leaves the required residual",
)


@window.formula("p1req′", requires=[_IN_REACH])
def rated_required_pressure(
    required_residual: Pressure,
    end_factor: Share,
    hardened_limit: Pressure,
    held_release_ratio: WallRatio,
    highest_rated_residual: Pressure,
) -> Pressure:
    """Expanding pressure that leaves the required residual in the nominal tube, with hardening and clearance."""
    return (required_residual / end_factor + hardened_limit) * held_release_ratio / (held_release_ratio - 1)
