"""A tube expanded into a tubesheet by uniform pressure: what grip remains?"""

from functools import reduce
from itertools import product
from typing import Annotated

import numpy as np

from jointcalc.catalog.expression import missing
from jointcalc.catalog.figures import Chart, Comparison, Dimension, Label, Level, Part, Sketch, box
from jointcalc.catalog.formula import Formula, Rule, formula
from jointcalc.catalog.joint import Joint
from jointcalc.catalog.kinds import (
    Diameter,
    Friction,
    Length,
    Modulus,
    Number,
    Poisson,
    Pressure,
    Ratio,
    Strength,
    Value,
    kind_of,
)
from jointcalc.catalog.outcome import REQUIRED
from jointcalc.catalog.steps import Input, Section
from jointcalc.catalog.verdict import Criterion
from jointcalc.joints.tube import stages
from jointcalc.joints.tube.diagram import DIAGRAM

Tolerance = Annotated[Value, Number("", 0, 0.5, closed=True)]
INPUTS = [
    Input("tube_diameter", Diameter, "d", "Outer diameter of the tube", 25),
    Input("tube_wall", Length, "s", "Wall of the tube", 2),
    Input("hole_diameter", Diameter, "d0", "Hole", 25.3),
    Input("pitch", Length, "t", "Distance between the holes' centres", 32),
    Input("layout", stages.Layout, "layout", "Layout of the holes", "triangle"),
    Input("tube_yield", Strength, "σt", "Yield stress of the tube", 205),
    Input("sheet_yield", Strength, "σs", "Yield stress of the sheet", 300),
    Input("tube_modulus", Modulus, "Et", "Modulus of the tube", 195_000),
    Input("sheet_modulus", Modulus, "Es", "Modulus of the sheet", 200_000),
    Input("poisson", Poisson, "μ", "Poisson's ratio", None, 0.3),
    Input("pressure", Pressure, "p1", "Expanding pressure in the tube", 185, None),
    Input("required_residual", Pressure, "pr.req", "Residual pressure that is needed", 15, None),
    Input("friction", Friction, "f", "Friction between tube and hole", 0.2, None),
    Input("length", Length, "l", "Expanded length", 40, None),
    Input("wall_tolerance", Tolerance, "±s", "Tolerance of the wall, as a share: 0.1 is 10 %", 0.1, 0),
    Input("yield_tolerance", Tolerance, "±σ", "Tolerance of both yield stresses, as a share", 0.05, 0),
]

# The grip has one peak along each toleranced input, so its least value lies at a corner.
corners = Section("TUBE", "Corners of the tolerances")
worst = Section("TUBE", "Worst case over the tolerances")


@formula(None, "s", "derived")
def _wall_at(tube_wall: Length, wall_tolerance: Tolerance, side: Ratio) -> Length:
    """Wall at one end of its tolerance."""
    return tube_wall * (1 + side * wall_tolerance)


@formula(None, "σ", "derived")
def _yield_at(nominal: Strength, yield_tolerance: Tolerance, side: Ratio) -> Strength:
    """Yield stress at one end of its tolerance."""
    return nominal * (1 + side * yield_tolerance)


_ENDS = {"low": ("−", -1.0), "high": ("+", 1.0)}
for _end, (_sign, _side) in _ENDS.items():
    corners.use(_wall_at, f"tube_wall_{_end}", f"s{_sign}", side=_side)
    corners.use(_yield_at, f"tube_yield_{_end}", f"σt{_sign}", nominal="tube_yield", side=_side)
corners.use(_yield_at, "sheet_yield_low", "σs−", "Lowest yield stress of the sheet.", nominal="sheet_yield", side=-1.0)
_CORNERS = []
for _wall, _strength in product(_ENDS, _ENDS):
    _CORNERS.append(f"{_wall}_{_strength}")
    corners.rerun(
        [stages.loading, stages.release],
        {
            "tube_wall": f"tube_wall_{_wall}",
            "tube_yield": f"tube_yield_{_strength}",
            "sheet_yield": "sheet_yield_low",
        },
        ["residual", "collapse_pressure"],
        _CORNERS[-1],
        _ENDS[_wall][0] + _ENDS[_strength][0],
    )
for _name, _symbol, _doc in (
    ("residual", "pr.w", "Least residual pressure over the tolerances."),
    ("collapse_pressure", "p1L.w", "Least pressure at which the sheet collapses, over the tolerances."),
):
    _reads = dict.fromkeys((f"{_name}_{corner}" for corner in _CORNERS), REQUIRED)
    worst.use(
        Formula.derived(
            f"worst_{_name}",
            _symbol,
            _doc,
            kind_of(Pressure),
            lambda *values: reduce(np.minimum, values),
            _reads,
            "derived",
        )
    )
worst.use(
    stages.pullout_force,
    "worst_pullout_force",
    "F.w",
    "Least pull-out force over the tolerances.",
    residual="worst_residual",
)

SKETCH: Sketch = [
    *(Part(box(0, 40, y, y + 14), "mate") for y in (13, -27)),
    *(
        Part(
            [(x, side * y) for x, y in ((-3, 13), (42, 13), (47, 12), (72, 12), (72, 9), (47, 9), (42, 10), (-3, 10))],
            "seal",
        )
        for side in (1, -1)
    ),
    Dimension("d0", (-9, -13), (-9, 13)),
    Dimension("d", (77, -12), (77, 12)),
    Dimension("l", (0, 31), (40, 31)),
    Level("sleeve De", 27, 40, 52),
    Label("pressure p1", (20, 2), (20, 10)),
    Label("tube, wall s", (62, -20), (60, -11)),
    Label("sheet, holes at pitch t", (20, -33), (20, -22)),
]

joint = Joint(
    "tube",
    "TUBE",
    "Tube expanded into a tubesheet",
    INPUTS,
    [stages.loading, stages.release, stages.window, corners, worst],
    results={
        "RESIDUAL_P": "residual",
        "MIN_P": "least_pressure",
        "MAX_P": "greatest_pressure",
        "MAX_RESIDUAL_P": "highest_residual",
        "REQUIRED_P": "required_pressure",
        "PULLOUT_F": "pullout_force",
        "WORST_RESIDUAL_P": "worst_residual",
    },
    criteria=[
        Criterion("grip", "The tube grips, in the worst case", None, "worst_residual", strict=True),
        Criterion("sheet", "The sheet does not collapse, in the worst case", "pressure", "worst_collapse_pressure"),
        Criterion(
            "required",
            "Residual reaches the required, in the worst case",
            "required_residual",
            "worst_residual",
            essential=False,
        ),
        Criterion(
            "feasible",
            "Some pressure gives the required residual",
            "needed_hole_pressure",
            "useful_cap",
            essential=False,
        ),
    ],
    headline="residual",
    headline_limit="required_residual",
    requires=[
        stages.HAS_BORE,
        stages.HOLES_APART,
        Rule(lambda tube_diameter, hole_diameter: tube_diameter <= hole_diameter, "the tube is wider than its hole"),
        Rule(
            lambda tube_wall, wall_tolerance, tube_diameter: 2 * tube_wall * (1 + wall_tolerance) < tube_diameter,
            "the thickest wall leaves no bore",
        ),
    ],
    warns=[
        Rule(
            lambda pressure, tube_limit, useful_cap: pressure > tube_limit + useful_cap,
            "above the useful pressure the real grip falls, though the model keeps its highest value.",
        ),
        Rule(
            lambda gripping_hole_pressure, useful_cap: gripping_hole_pressure > useful_cap,
            "no pressure grips: the tube is too strong for the sheet.",
        ),
        Rule(
            lambda tube_modulus, sheet_modulus: tube_modulus < 0.8 * sheet_modulus,
            "for an aluminium tube in steel the residual came out 10 to 21 % too high.",
        ),
        Rule(lambda pressure=None: missing(pressure), "no pressure is given, so the grip is not checked."),
    ],
    assumptions=[
        "The pressure is uniform, as in hydraulic expanding. Neither material hardens.",
        "The sheet round one hole is an equivalent sleeve. Grooves, welds and end effects are left out.",
        "Temperature, creep and leak-tightness are not checked.",
    ],
    references=["The paper: a Russian chapter on residual pressure in expanded tube joints; our copy names no author."],
    sketch=SKETCH,
    charts=[
        Chart(
            "Loading and release",
            "Growth of the tube's diameter, mm",
            "Pressure, MPa",
            profile=DIAGRAM,
            columns=(1, 2),
        )
    ],
    comparison=Comparison(
        "Grip",
        ("nominal", "worst case"),
        {
            "Residual pressure": ("residual", "worst_residual"),
            "Pull-out force": ("pullout_force", "worst_pullout_force"),
        },
        "The worst case takes both ends of the wall and of the tube's yield stress, with the weakest sheet.",
    ),
    profiles=[DIAGRAM],
    tolerances={"tube_wall": "10 %", "tube_yield": "10 %", "sheet_yield": "10 %", "pressure": "3 %"},
)
