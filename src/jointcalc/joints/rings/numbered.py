"""The rings by their numbers, such as R49, RX49 or BX156."""

from jointcalc.catalog.steps import Input, Section
from jointcalc.catalog.supply import Found, Supply
from jointcalc.errors import NUM, InputError
from jointcalc.joints.standards.rings import RingNumber, dimension_of


def _height(ring: str, outer_ring: str | None) -> Found:
    found = dimension_of(ring, "height")
    if outer_ring and dimension_of(outer_ring, "height").value != found.value:
        raise InputError(
            f"{ring} and {outer_ring} differ in height, and the model has one", NUM, ["ring", "outer_ring"]
        )
    return found


section = Section(
    "RING",
    "Ring numbers",
    inputs=[
        Input("ring", RingNumber, "ring", "Number of the inner ring, such as R49", None, None, aliases=("inner_ring",)),
        Input("outer_ring", RingNumber, "outer_ring", "Number of a second ring", None, None),
    ],
    supplies=[
        Supply("inner_diameter", lambda ring: dimension_of(ring, "mean_diameter"), ("ring",)),
        Supply("inner_width", lambda ring: dimension_of(ring, "width"), ("ring",)),
        Supply("sealed_diameter", lambda ring: dimension_of(ring, "sealed_diameter"), ("ring",)),
        Supply("height", _height, ("ring",), ("outer_ring",)),
        Supply("outer_diameter", lambda ring: dimension_of(ring, "mean_diameter"), ("outer_ring",)),
        Supply("outer_width", lambda ring: dimension_of(ring, "width"), ("outer_ring",)),
    ],
)
