"""The tube's curves: pressure against growth through all three stages, and the residual against the pressure."""

import numpy as np

from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.figures import Profile
from jointcalc.errors import NUM, InputError
from jointcalc.joints.tube import stages

_PLASTIC_POINTS, _CURVE_POINTS = 16, 31


def _rows(joint: Evaluation) -> list[tuple[float, float, float, float]]:
    from scipy.optimize import brentq

    pressure, limit, hole, sleeve, first = map(
        joint.single, ("pressure", "tube_limit", "hole_diameter", "sleeve_diameter", "sheet_yields")
    )
    tube = [joint.single(name) for name in ("tube_diameter", "wall_ratio", "tube_modulus")]
    sheet = [joint.single(name) for name in ("sheet_factor", "hole_diameter", "sheet_modulus")]
    clearance, yields, strength = hole - tube[0], joint.single("tube_yields"), joint.single("sheet_yield")
    if pressure > joint.single("collapse_pressure"):
        raise InputError("the sheet collapses below this pressure", NUM, ["pressure"])

    def free(load: float) -> float:
        # A tube with less clearance than its elastic growth is stopped by the hole.
        return min(stages.elastic_tube_growth.function(load, *tube), clearance)

    def hole_growth(load: float) -> float:
        def excess(diameter: float) -> float:
            return stages.plastic_zone_pressure.function(diameter, hole, sleeve, strength) - load

        if load <= first or excess(hole) >= 0:
            return stages.elastic_hole_growth.function(load, *sheet)
        plastic = sleeve if excess(sleeve) <= 0 else brentq(excess, hole, sleeve, xtol=1e-13)
        return stages.plastic_hole_growth.function(plastic, first, *sheet)

    rows = [(free(load), load, 0.0, 1.0) for load in (0.0, min(pressure, yields), min(pressure, limit))]
    if pressure < limit:
        return rows + rows[-1:] * (_PLASTIC_POINTS + 2) + [(0.0, 0.0, 0.0, 3.0)] * 2
    top = pressure - limit
    loads = [0.0, *np.linspace(min(top, first), top, _PLASTIC_POINTS + 1)]
    rows += [(clearance + hole_growth(load), load + limit, load, 2.0) for load in loads]
    # Tube and hole spring back together until the contact is lost, if it is; then the tube goes on alone.
    ratio = joint.single("release_ratio")
    fall = min(pressure, ratio * top)
    parted = rows[-1][0] - stages.elastic_hole_growth.function(fall / ratio, *sheet)
    left = min(top - fall / ratio, joint.single("residual"))
    end = parted - stages.elastic_tube_growth.function(pressure - fall, *tube)
    return [*rows, (parted, pressure - fall, left, 3.0), (end, 0.0, left, 3.0)]


DIAGRAM = Profile(
    "DIAGRAM",
    ("growth, mm", "pressure in the tube, MPa", "pressure in the hole, MPa", "stage"),
    _PLASTIC_POINTS + 7,
    _rows,
    "Pressure against the growth of the tube's outer diameter, through loading and release, by the paper's model.",
    whole=True,
)


def _residuals(joint: Evaluation, *names: str) -> np.ndarray:
    limit, collapse = joint.single("tube_limit"), joint.single("collapse_pressure")
    kinks = [limit + joint.single(name) for name in ("gripping_hole_pressure", "useful_cap")]
    pressures = np.sort([*np.linspace(0, collapse, _CURVE_POINTS), *np.clip(kinks, 0, collapse)])
    expanded = joint.vary(pressure=pressures)
    return np.column_stack([pressures, *(np.ravel(expanded[name]) for name in names)])


RESIDUAL_CURVE = Profile(
    "RESIDUAL_CURVE",
    ("expanding pressure, MPa", "nominal residual, MPa", "least residual, MPa"),
    _CURVE_POINTS + 2,
    lambda joint: _residuals(joint, "residual", "least_residual"),
    "Residual pressure against the expanding pressure, up to the collapse of the sheet. Nominal is the paper's model.",
    whole=True,
)
RATED_CURVE = Profile(
    "RATED_CURVE",
    ("expanding pressure, MPa", "rated residual, MPa", "least residual, MPa", "by the paper, MPa"),
    _CURVE_POINTS + 2,
    lambda joint: _residuals(joint, "rated_residual", "least_residual", "residual"),
    "Rated and least residual pressure against the expanding pressure, with the paper's model beside them.",
    whole=True,
)
