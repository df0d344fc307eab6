"""Weld neck flanges of ASME B16.5 by size and class, with their spiral gaskets and their pipes."""

from functools import cache
from typing import Annotated, NamedTuple

from jointcalc.catalog.kinds import Text, Value
from jointcalc.errors import NUM, InputError, one_of
from jointcalc.joints.standards.shipped import shipped
from jointcalc.reading import sizes

Size = Annotated[
    Value, Text(tuple(sizes.INCHES), sizes.parse_size, examples='NPS 8, DN200 or 8"', marked=sizes.marked_size)
]
PressureClass = Annotated[Value, Text(sizes.CLASSES, sizes.parse_class, examples="150 or 300")]
Schedule = Annotated[Value, Text(sizes.SCHEDULES, sizes.parse_schedule, examples="40, XS or 10S")]
# MPa. For each class, the highest working pressure that B16.5 gives any group of materials, at 38 °C.
HIGHEST_RATINGS = {"150": 2.0, "300": 5.17, "400": 6.89, "600": 10.34, "900": 15.51, "1500": 25.86, "2500": 43.09}


class Pipe(NamedTuple):
    outer_diameter: float
    bore_diameter: float
    wall: float


class WeldNeck(NamedTuple):
    """In mm. The thickness and the length leave out the raised face. `ring_number` may be empty."""

    title: str
    flange_diameter: float
    flange_thickness: float
    hub_base_diameter: float
    hub_end_diameter: float
    length_through_hub: float
    raised_face_diameter: float
    bolt_circle_diameter: float
    bolt_count: float
    gasket_outer_diameter: float
    gasket_inner_diameter: float
    thread: str
    ring_number: str

    @property
    def ring(self) -> str:
        if not self.ring_number:
            raise InputError(f"{self.title} has no ring: class 150 has none below NPS 1", NUM, ["size", "class"])
        return self.ring_number

    @property
    def hub_length(self) -> float:
        return round(self.length_through_hub - self.flange_thickness, 6)

    def hub_small_thickness(self, bore_diameter: float) -> float:
        return round((self.hub_end_diameter - bore_diameter) / 2, 6)

    def hub_large_thickness(self, bore_diameter: float) -> float:
        return round((self.hub_base_diameter - bore_diameter) / 2, 6)


@cache
def weld_necks() -> dict[tuple[str, str], WeldNeck]:
    """By size and class."""
    found = {}
    gaskets = {(row["nps"], row["class"]): row for row in shipped("spiral_gaskets")}
    for row in shipped("flanges"):
        row |= gaskets[row["nps"], row["class"]]
        size, numbers = f"NPS {row['nps']}", (float(row[name]) for name in WeldNeck._fields[1:-2])
        found[size, row["class"]] = WeldNeck._make(
            [f"{size} class {row['class']}", *numbers, row["thread"], row["ring"]]
        )
    return found


def weld_neck(size: str, pressure_class: str) -> WeldNeck:
    if (size, pressure_class) not in weld_necks():
        made = {own: sizes.INCHES[own] for own, rating in weld_necks() if rating == pressure_class}
        hint = sizes.closest(sizes.INCHES[size], made)
        raise InputError(f"class {pressure_class} has no {size}. Did you mean {hint}?", inputs=["size", "class"])
    return weld_necks()[size, pressure_class]


def _pipe(size: str, schedule: str) -> Pipe | None:
    from fluids.piping import nearest_pipe

    try:
        _, bore, outside, wall = nearest_pipe(NPS=sizes.INCHES[size], schedule=schedule)
    except ValueError:
        return None
    return Pipe(*(round(1000 * metres, 6) for metres in (outside, bore, wall)))


@cache
def pipe(size: str, schedule: str) -> Pipe:
    if found := _pipe(size, schedule):
        return found
    made = one_of([other for other in sizes.SCHEDULES if _pipe(size, other)])
    raise InputError(f"{size} has no schedule {schedule}. It comes in {made}", inputs=["size", "schedule"])
