"""The tables as worksheet functions."""

from typing import Annotated, Any

from jointcalc.catalog.formula import Parameter
from jointcalc.catalog.function import Argument, Function
from jointcalc.catalog.kinds import Length, Temperature, Text, Value, kind_of
from jointcalc.catalog.outcome import REQUIRED, Outcome
from jointcalc.catalog.supply import lookup_function
from jointcalc.errors import InputError
from jointcalc.joints.standards import flanges, gaskets
from jointcalc.joints.standards.company import MaterialTable
from jointcalc.joints.standards.materials import ROOM, UNITS, Material, known, look_up
from jointcalc.joints.standards.rings import RINGS, Ring, RingNumber

_BY_BORE = ("hub_small_thickness", "hub_large_thickness")
_OF_FLANGE = (*flanges.WeldNeck._fields[1:-1], "ring", "hub_length", "bore_diameter", *_BY_BORE)
_OF_RING = (*Ring._fields[1:], "mean_diameter", "sealed_diameter")


def _argument(name: str, kind: Any, words: str, default: Any = REQUIRED) -> tuple[Parameter, str]:
    return Parameter(name, kind_of(kind), default), f"{words} ({kind_of(kind).describe()})."


def _dimension(names: tuple[str, ...], words: str = "") -> tuple[Parameter, str]:
    parameter, listed = _argument("dimension", Annotated[Value, Text(names)], "Which dimension")
    return parameter, words or listed


_SIZE = _argument("size", flanges.Size, "Nominal size")
_MATERIAL = _argument("material", Material, "The material")
_GASKET = _argument("gasket", gaskets.GasketKind, "The kind of gasket")
_TABLE = _argument("materials", MaterialTable, "Your own table, optional", None)
_CONDITIONS = (
    _argument("temperature", Temperature, "Its temperature, by default 20", ROOM),
    _argument("size", Length, "The part's diameter or section, where the value depends on it", None),
    _TABLE,
)


def _of_flange(size: str, pressure_class: str, dimension: str, schedule: str | None) -> float | str:
    flange = flanges.weld_neck(size, pressure_class)
    if dimension not in ("bore_diameter", *_BY_BORE):
        return getattr(flange, dimension)
    if schedule is None:
        raise InputError(f"{dimension} needs the schedule", inputs=["schedule"])
    bore = flanges.pipe(size, schedule).bore_diameter
    return getattr(flange, dimension)(bore) if dimension in _BY_BORE else bore


def _property(name: str, quantity: str, doc: str) -> Function:
    def find(material: str, *conditions: Any) -> float:
        return look_up(material, quantity, *conditions).value

    return lookup_function(name, doc, find, "as MATERIAL_SOURCE says", _MATERIAL, *_CONDITIONS)


def _names(materials: Any = None) -> list[list[str]]:
    return [[name] for name in known(_TABLE[0].kind.read("materials", materials)).values()]


FUNCTIONS = [
    lookup_function(
        "SIZE_FLANGE",
        "A dimension in mm, the thread or the ring of a standard weld neck flange, or of its spiral gasket.",
        _of_flange,
        "ASME B16.5 and B16.20, from public transcriptions",
        _SIZE,
        _argument("pressure_class", flanges.PressureClass, "Pressure class"),
        _dimension(_OF_FLANGE, "An input's name, such as flange_diameter, bolt_count, thread, ring or hub_length."),
        _argument("schedule", flanges.Schedule, "The pipe's schedule, for the bore and the hub's thickness", None),
    ),
    lookup_function(
        "SIZE_PIPE",
        "A dimension of a steel pipe, in mm.",
        lambda size, schedule, dimension: getattr(flanges.pipe(size, schedule), dimension),
        "ASME B36.10 and B36.19, by the fluids package",
        _SIZE,
        _argument("schedule", flanges.Schedule, "Schedule"),
        _dimension(flanges.Pipe._fields),
    ),
    lookup_function(
        "SIZE_RING",
        "A dimension of a ring gasket, in mm.",
        lambda ring, dimension: getattr(RINGS[ring], dimension),
        "makers' tables",
        _argument("ring", RingNumber, "Ring number"),
        _dimension(_OF_RING),
    ),
    lookup_function(
        "MATERIAL_GASKET_FACTOR",
        "The gasket factor m.",
        lambda gasket: gaskets.GASKETS[gasket].factor,
        gaskets.SOURCE,
        _GASKET,
    ),
    lookup_function(
        "MATERIAL_SEATING_STRESS",
        "The seating stress y, in MPa.",
        lambda gasket: gaskets.GASKETS[gasket].seating_stress,
        gaskets.SOURCE,
        _GASKET,
    ),
    _property("MATERIAL_MODULUS", "modulus", "Modulus of elasticity, in MPa."),
    _property("MATERIAL_EXPANSION", "expansion", "Mean thermal expansion from 20 °C, in 1/K."),
    _property("MATERIAL_YIELD", "yield_strength", "Yield strength, in MPa. Ours hold at room temperature only."),
    _property("MATERIAL_TENSILE", "tensile_strength", "Tensile strength, in MPa. Ours hold at room temperature only."),
    _property("MATERIAL_ALLOWABLE", "allowable", "Allowable stress, in MPa, from your own table. We ship none."),
    lookup_function(
        "MATERIAL_SOURCE",
        "Where a material's value comes from, in words.",
        lambda *given: look_up(*given).source,
        "",
        _MATERIAL,
        _argument("quantity", Annotated[Value, Text(tuple(UNITS))], "Which value"),
        *_CONDITIONS,
    ),
    Function(
        "MATERIAL_NAMES",
        "The names of all materials, ours and those in your own table.",
        (Argument("materials", _TABLE[1], True),),
        lambda table: Outcome(_names(table)),
        _names,
    ),
]
