"""Ring gaskets R, RX and BX by their numbers."""

from typing import Annotated, NamedTuple

from jointcalc.catalog.kinds import Text, Value
from jointcalc.catalog.supply import Found
from jointcalc.joints.standards.shipped import shipped
from jointcalc.reading import sizes


class Ring(NamedTuple):
    """In mm. The height of an R ring is the octagonal one's."""

    style: str
    outer_diameter: float
    inner_diameter: float
    width: float
    height: float

    @property
    def mean_diameter(self) -> float:
        return round((self.outer_diameter + self.inner_diameter) / 2, 6)

    @property
    def sealed_diameter(self) -> float:
        """An R ring seals on both flanks. The pressure may get round an RX or BX ring as far as its outer flank."""
        return self.mean_diameter if self.style == "R" else self.outer_diameter


RINGS = {row["ring"]: Ring(row["style"], *(float(row[name]) for name in Ring._fields[1:])) for row in shipped("rings")}


def parse(text: str) -> str:
    style, number = sizes.ring_number(text)
    if f"{style}{number}" not in RINGS:
        known = {name: float(name.removeprefix(style)) for name, ring in RINGS.items() if ring.style == style}
        raise ValueError(f'"{text}" is not in our table of rings. Did you mean {sizes.closest(number, known)}?')
    return f"{style}{number}"


def dimension_of(ring: str, dimension: str) -> Found:
    return Found(getattr(RINGS[ring], dimension), f"ring {ring}, its {dimension.replace('_', ' ')}")


RingNumber = Annotated[Value, Text(tuple(RINGS), parse, examples="R49, RX49 or BX156")]
