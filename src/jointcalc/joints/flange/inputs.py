"""What describes a bolted flange."""

from typing import Annotated

from jointcalc.catalog.expression import missing
from jointcalc.catalog.kinds import (
    Area,
    Count,
    Diameter,
    Distance,
    Force,
    Length,
    Modulus,
    Number,
    Pressure,
    Strength,
    Temperature,
    Text,
    Value,
    not_negative,
)
from jointcalc.catalog.steps import Blank, Input, SameAs
from jointcalc.joints.bolts.threads import Thread
from jointcalc.joints.standards.flanges import PressureClass, Schedule, Size
from jointcalc.joints.standards.gaskets import GasketKind
from jointcalc.joints.standards.rings import RingNumber

INTEGRAL, LOOSE, LAP, BLIND = "integral", "loose", "lap_joint", "blind"
FLAT, RING_JOINT = "flat", "ring_joint"
FlangeType = Annotated[Value, Text((INTEGRAL, LOOSE, LAP, BLIND))]
Facing = Annotated[Value, Text((FLAT, RING_JOINT))]
YesOrNo = Annotated[Value, Text(("yes", "no"))]
GasketFactor = Annotated[Value, not_negative()]
NeckFactor = Annotated[Value, Number("", 1, 2.5, closed=True)]
Efficiency = Annotated[Value, Number("", 0.1, 1, closed=True)]


def is_ring(flange_type: Value) -> Value:
    """Every type but the blind one."""
    return flange_type != BLIND


def is_integral(flange_type: Value) -> Value:
    return flange_type == INTEGRAL


def is_blind(flange_type: Value) -> Value:
    return flange_type == BLIND


def has_hub(flange_type: Value, hub_length: Value) -> Value:
    return (flange_type == INTEGRAL) | (is_ring(flange_type) & (hub_length > 0))


INPUTS = [
    Input("flange_type", FlangeType, "type", "Kind of flange; integral, loose, lap_joint or blind", None, INTEGRAL),
    Input("size", Size, "size", "Standard size, such as NPS 8 or DN200", None, None),
    Input("class", PressureClass, "class", "Pressure class", None, None, aliases=("pressure_class", "class_")),
    Input("schedule", Schedule, "schedule", "Schedule of the pipe", None, None),
    Input("pressure", Pressure, "p", "Design pressure", 4, load=True),
    Input("temperature", Temperature, "θ", "Design temperature; for a named material", None, None, load=True),
    Input("axial_force", Force, "Fa", "Force on the pipe; positive pulls", None, 0, load=True),
    Input("flange_allowable", Strength, "Sf", "Flange's allowable, at design temperature", 138),
    Input("bolt_allowable", Strength, "Sb", "Bolts' allowable, at design temperature", 172),
    Input("modulus", Modulus, "E", "Modulus of the flange, at design temperature", 200_000, None),
    Input("corrosion_allowance", Distance, "ca", "Corrosion allowance", None, 0),
    Input("flange_diameter", Diameter, "A", "Outer diameter of the flange", 380, None),
    Input("bore_diameter", Distance, "B0", "Bore, as new", 202.7, None),
    Input("bolt_circle_diameter", Diameter, "C", "Bolt circle", 330.2),
    Input("flange_thickness", Length, "t", "Thickness, without the raised face", 39.7),
    Input("hub_small_thickness", Distance, "g0.new", "Wall of the hub at its small end, as new", 8.2, None),
    Input(
        "hub_large_thickness",
        Distance,
        "g1.new",
        "Wall of the hub at the flange's back",
        28.6,
        SameAs("hub_small_thickness"),
        blank=Blank.NO_PART,
    ),
    Input("hub_length", Distance, "h", "Length of the hub", 70, 0, blank=Blank.NO_PART),
    Input("lap_diameter", Distance, "DL", "Outside of the lap, in a lap joint", None, None, blank=Blank.NO_PART),
    Input(
        "facing",
        Facing,
        "facing",
        "Facing; flat, raised too, or ring_joint",
        None,
        FLAT,
        noted_when=lambda gasket=None: missing(gasket),
    ),
    Input("ring", RingNumber, "ring", "Number of a ring gasket, such as R49", None, None),
    Input(
        "groove_diameter",
        Length,
        "Dg",
        "Pitch of a ring's groove, to check its fit",
        None,
        None,
        noted_when=lambda facing: facing == RING_JOINT,
    ),
    Input("gasket", GasketKind, "gasket", "Kind of gasket, for m and y", None, None),
    Input("gasket_outer_diameter", Length, "Do", "Outside of the gasket's contact", 263.7),
    Input("gasket_inner_diameter", Length, "Di", "Inside of the gasket's contact", 233.4),
    Input(
        "gasket_basic_width",
        Length,
        "b0.own",
        "Basic seating width; else from Do and Di",
        None,
        None,
        blank=Blank.DERIVED,
    ),
    Input("gasket_factor", GasketFactor, "m", "Gasket factor", 3),
    Input("seating_stress", Pressure, "y", "Seating stress of the gasket", 69),
    Input("bolt_count", Count, "n", "Number of bolts", 12),
    Input("thread", Thread, "thread", "Thread, such as M20 or 7/8-9", "7/8-9", None),
    Input("bolt_diameter", Length, "db", "Diameter of a bolt", None, SameAs("nominal_diameter"), blank=Blank.DERIVED),
    Input("bolt_root_area", Area, "Ar", "Root area of one bolt", None, SameAs("thread_root_area"), blank=Blank.DERIVED),
]
