"""The seating force that the wedge has and the one that it needs."""

from typing import Annotated

import numpy as np

from jointcalc.catalog.expression import covers, interpolate
from jointcalc.catalog.formula import Rule
from jointcalc.catalog.kinds import (
    Area,
    Clamp,
    Compliance,
    Distance,
    Factor,
    Force,
    Length,
    Points,
    Pressure,
    Share,
    Value,
    not_negative,
)
from jointcalc.catalog.steps import Input, Section
from jointcalc.joints.service import opening_loads

SeatingCurve = Annotated[Value, Points(not_negative("mm"), not_negative("N/mm"))]
SeatingLoad = Annotated[Value, not_negative("N/mm")]

seating = Section("WEDGE", "Seating", "Edelkin")
_ON_CURVE = Rule(
    lambda seating_curve, gasket_compression: covers(seating_curve, gasket_compression),
    "the compression lies beyond the curve",
)


@seating.declare("qH", "your curve", [_ON_CURVE])
def seating_load(seating_curve: SeatingCurve, gasket_compression: Distance) -> SeatingLoad:
    """Seating load read from your curve of compression and load."""
    return interpolate(seating_curve, gasket_compression)


seating.use(seating_load, "curve_load", "qHc")
seating.either("line_load", SeatingLoad, "qH", "Seating load, as used.", "seating_load", "curve_load")


@seating.formula("Q0")
def gasket_force(seal_diameter: Length, line_load: SeatingLoad) -> Clamp:
    """Seating force that the gasket has."""
    return np.pi * seal_diameter * line_load


pressed = Section("WEDGE", "Under pressure", "Edelkin")


@pressed.formula("χ")
def seal_share(flange_compliance: Compliance, seal_compliance: Compliance) -> Share:
    """Load factor: the share of the pressure's force that unloads the seal."""
    return flange_compliance / (flange_compliance + seal_compliance)


@pressed.formula("A")
def sealed_area(seal_diameter: Length) -> Area:
    """Area that the pressure acts on."""
    return np.pi * seal_diameter**2 / 4


@pressed.formula("P")
def pressure_force(pressure: Pressure, sealed_area: Area) -> Clamp:
    """Force of the pressure."""
    return pressure * sealed_area


loads = opening_loads(
    "pipe_radius", Input("axial_force", Force, "Fa", "Service force on the pipe; positive pulls", None, 0, load=True)
)
service = Section("WEDGE", "Tightness", "Edelkin")


@service.declare("Qreq")
def required_force(seal_share: Share, pressure_force: Clamp, correction: Factor = 1.25) -> Clamp:
    """Seating force that the pressure requires by the paper's model, which can be too low."""
    return correction * seal_share * pressure_force


@service.declare("Δ", "derived")
def separation(pressure_force: Clamp, seal_share: Share, seal_compliance: Compliance) -> Distance:
    """Opening of the flanges at the seal by the paper's model, which is too small."""
    return pressure_force * seal_share * seal_compliance


service.use(required_force, pressure_force="factored_opening")
service.use(separation, pressure_force="factored_opening")
