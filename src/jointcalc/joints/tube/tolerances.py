"""The corners of the tolerances. The grip has one peak along each toleranced input, so its least lies at a corner."""

from typing import Annotated

from jointcalc.catalog.formula import formula
from jointcalc.catalog.kinds import Length, Number, Pressure, Ratio, Strength, Value
from jointcalc.catalog.steps import Section
from jointcalc.joints.tube import stages, working

Tolerance = Annotated[Value, Number("", 0, 0.5, closed=True)]
corners = Section("TUBE", "Corners of the tolerances: the first sign is the wall's, the second the tube's yield's")
worst = Section("TUBE", "Worst case over the tolerances")


@formula(None, "s", "derived")
def _wall_at(tube_wall: Length, wall_tolerance: Tolerance, side: Ratio) -> Length:
    """Wall at one end of its tolerance."""
    return tube_wall * (1 + side * wall_tolerance)


@formula(None, "σ", "derived")
def _yield_at(nominal: Strength, yield_tolerance: Tolerance, side: Ratio) -> Strength:
    """Yield stress at one end of its tolerance."""
    return nominal * (1 + side * yield_tolerance)


corners.use(_wall_at, "tube_wall_low", "s−", side=-1.0)
corners.use(_yield_at, "tube_yield_low", "σt−", nominal="tube_yield", side=-1.0)
corners.use(_wall_at, "tube_wall_high", "s+", side=1.0)
corners.use(_yield_at, "tube_yield_high", "σt+", nominal="tube_yield", side=1.0)
corners.use(_yield_at, "sheet_yield_low", "σs−", "Lowest yield stress of the sheet.", nominal="sheet_yield", side=-1.0)


def _corner(suffix: str, mark: str, wall: str, strength: str) -> None:
    swap = {"tube_wall": wall, "tube_yield": strength, "sheet_yield": "sheet_yield_low"}
    targets = ["residual", "collapse_pressure", "service_residual"]
    corners.rerun([stages.loading, stages.release, working.grip], swap, targets, suffix, mark)


_corner("low_low", "−−", "tube_wall_low", "tube_yield_low")
_corner("low_high", "−+", "tube_wall_low", "tube_yield_high")
_corner("high_low", "+−", "tube_wall_high", "tube_yield_low")
_corner("high_high", "++", "tube_wall_high", "tube_yield_high")

worst.least(
    "worst_residual", Pressure, "pr.w", "Least residual pressure over the tolerances, as expanded.",
    "residual_low_low", "residual_low_high", "residual_high_low", "residual_high_high",
)  # fmt: skip
worst.least(
    "worst_collapse_pressure", Pressure, "p1L.w", "Least pressure at which the sheet collapses, over the tolerances.",
    "collapse_pressure_low_low", "collapse_pressure_low_high", "collapse_pressure_high_low",
    "collapse_pressure_high_high",
)  # fmt: skip
worst.least(
    "least_residual", Pressure, "pr.least", "Least residual pressure over the tolerances and in service.",
    "service_residual_low_low", "service_residual_low_high", "service_residual_high_low", "service_residual_high_high",
)  # fmt: skip
worst.use(
    stages.pullout_force,
    "worst_pullout_force",
    "F.w",
    "Least pull-out force over the tolerances, as expanded.",
    residual="worst_residual",
)
worst.use(
    stages.pullout_force,
    "least_pullout_force",
    "F.least",
    "Least pull-out force over the tolerances and in service.",
    residual="least_residual",
)
