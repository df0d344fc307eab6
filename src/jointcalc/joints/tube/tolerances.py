"""The corners of the tolerances. The grip has one peak along each toleranced input, so its least lies at a corner."""

from typing import Annotated, Any

from jointcalc.catalog.formula import formula
from jointcalc.catalog.kinds import Clamp, Length, Number, Pressure, Ratio, Strength, Value
from jointcalc.catalog.steps import Section
from jointcalc.joints.tube import rated, stages, working

Tolerance = Annotated[Value, Number("", 0, 0.5, closed=True)]
corners = Section("TUBE", "Corners of the tolerances: the first sign is the wall's, the second the tube's yield's")
kept = Section("TUBE", "Grip that all the corners and load cases leave")
holding = Section("TUBE", "Least grip and pull-out force at each corner")
worst = Section("TUBE", "Worst case over the tolerances")
# No criterion reads these, so a sheet leaves them out. TUBE_VALUE and TUBE_STEPS give them.
by_the_paper = Section("TUBE", "The paper's model at each corner")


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


# By its suffix: each corner's mark, its wall and its tube's yield stress. The sheet is always at its weakest.
_CORNERS = {
    "low_low": ("−−", "tube_wall_low", "tube_yield_low"),
    "low_high": ("−+", "tube_wall_low", "tube_yield_high"),
    "high_low": ("+−", "tube_wall_high", "tube_yield_low"),
    "high_high": ("++", "tube_wall_high", "tube_yield_high"),
}


def _least(section: Section, name: str, kind: Any, symbol: str, doc: str, node: str) -> None:
    section.least(name, kind, symbol, doc, *(f"{node}_{suffix}" for suffix in _CORNERS))


for _suffix, (_mark, _wall, _strength) in _CORNERS.items():
    _twins = corners.rerun(
        [stages.loading, stages.release, rated.section, working.grip],
        {"tube_wall": _wall, "tube_yield": _strength, "sheet_yield": "sheet_yield_low"},
        ["cooled_residual", "rated_collapse_pressure"], _suffix, _mark,
    )  # fmt: skip
    _twins["kept_nominal"] = "kept_residual"
    _in_service = ["service_residual", "rated_pullout_force", "service_pullout_force"]
    holding.rerun([working.holding], _twins, _in_service, _suffix, _mark)
    by_the_paper.rerun([stages.loading, stages.release], _twins, ["residual", "collapse_pressure"], _suffix, _mark)

_least(kept, "least_cooled", Pressure, "pr.kc", "Least residual once this load case has cooled.", "cooled_residual")
kept.carry_over("kept_residual", Pressure, "pr.k", "Least cold residual that the joint keeps.", "least_cooled", False)

_least(
    worst, "worst_residual", Pressure, "pr.w", "Least residual pressure over the tolerances, as expanded.",
    "rated_residual",
)  # fmt: skip
_least(
    worst, "worst_collapse_pressure", Pressure, "p1L.w",
    "Least pressure beyond which the hole grows fast, over the tolerances.", "rated_collapse_pressure",
)  # fmt: skip
_least(
    worst, "least_residual", Pressure, "pr.least", "Least residual pressure over the tolerances and in service.",
    "service_residual",
)  # fmt: skip
_least(
    worst, "worst_pullout_force", Clamp, "F.w", "Least pull-out force over the tolerances, as expanded.",
    "rated_pullout_force",
)  # fmt: skip
_least(
    worst, "least_pullout_force", Clamp, "F.least", "Least pull-out force over the tolerances and in service.",
    "service_pullout_force",
)  # fmt: skip
SECTIONS = [corners, kept, holding, worst]
