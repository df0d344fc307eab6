"""The flange's sketch and chart, and its results side by side."""

import numpy as np

from jointcalc.catalog.figures import Chart, Comparison, Dimension, Label, Level, Part, Point, Series, Sketch, box
from jointcalc.catalog.kinds import Value

_FLANGE = [(2, 0), (84, 0), (84, 5), (62, 5), (26, 19), (26, 58), (4, 58), (4, 27), (2, 27)]
SKETCH: Sketch = [
    Part(_FLANGE, "body"),
    Part([(-x, y) for x, y in _FLANGE], "mate"),
    Part(box(-2, 2, 11, 24), "seal"),
    Part(box(-37, 37, 38, 46), "bolt"),
    *(Part(box(x, x + 8, 34, 50), "bolt") for x in (-34, 26)),
    Level("A", 58, 26, 96),
    Level("C", 42, 37, 96),
    Level("B", 0, 84, 96),
    Level("Do", 24, -2, -90),
    Level("Di", 11, -2, -90),
    Dimension("t", (4, 62), (26, 62)),
    Dimension("h", (26, -9), (62, -9)),
    Label("g1", (44, 27), (27, 18.6)),
    Label("g0", (74, 14), (66, 5)),
    Label("gasket; its load acts at G", (-24, -9), (0, 12)),
    Label("n bolts", (-56, 54), (-34, 47)),
]


def _required(pressure: Value, mawp: Value, equivalent_pressure: Value, load_per_pressure: Value) -> list[Point]:
    return [(at, load_per_pressure * (at + equivalent_pressure)) for at in (0, np.maximum(pressure, mawp))]


def _level(pressure: Value, mawp: Value, load: Value) -> list[Point]:
    return [(0, load), (np.maximum(pressure, mawp), load)]


CHART = Chart(
    "Bolt loads against pressure, up to the highest allowed",
    "Pressure p, MPa",
    "Load on all bolts, N",
    [
        Series("Wm1, for operation", _required),
        Series("Wm2, for seating", _level, ["pressure", "mawp", "seating_bolt_load"]),
        Series(
            "Ab·Sb, what the bolts carry",
            lambda pressure, mawp, bolt_area, bolt_allowable: _level(pressure, mawp, bolt_area * bolt_allowable),
        ),
        Series("design", lambda pressure, operating_bolt_load: [(pressure, operating_bolt_load)]),
    ],
)
SECOND_OPINION = Comparison(
    "Second opinion",
    ("Appendix 2", "solid"),
    {
        "Operating: hub stress": ("operating_hub_stress", "fe_operating_hub_stress"),
        "Operating: radial stress": ("operating_radial_stress", "fe_operating_radial_stress"),
        "Operating: tangential stress": ("operating_tangential_magnitude", "fe_operating_tangential_stress"),
        "Operating: rotation": ("operating_rotation", "fe_operating_rotation"),
        "Operating: blind cover": ("operating_cover_stress", "fe_operating_cover_stress"),
        "Seating: hub stress": ("seating_hub_stress", "fe_seating_hub_stress"),
        "Seating: radial stress": ("seating_radial_stress", "fe_seating_radial_stress"),
        "Seating: tangential stress": ("seating_tangential_magnitude", "fe_seating_tangential_stress"),
        "Seating: rotation": ("seating_rotation", "fe_seating_rotation"),
        "Seating: blind cover": ("seating_cover_stress", "fe_seating_cover_stress"),
    },
    "Under the same loads, with no bolt holes and no factor for bolt spacing. The tangential stress is the one on the "
    "face; the others are membrane plus bending. In operation the solid of an integral flange also feels the pressure "
    "in its bore, which the Code's stresses leave out.",
)
