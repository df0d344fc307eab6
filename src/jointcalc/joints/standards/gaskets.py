"""The factor m and seating stress y that Appendix 2 suggests for each kind of gasket."""

from typing import Annotated, NamedTuple

from jointcalc.catalog.kinds import Text, Value
from jointcalc.errors import most_alike
from jointcalc.reading.names import plain_name

SOURCE = "Appendix 2's suggested value"
SPIRAL, RING = "spiral_wound", "ring_joint"


class Gasket(NamedTuple):
    factor: float
    seating_stress: float


_SOFT = {
    "self_energising": (0, 0), "elastomer_soft": (0.5, 0), "elastomer_hard": (1, 1.4), "elastomer_cotton": (1.25, 2.8),
    "vegetable_fibre": (1.75, 7.6), "mineral_fibre_3.2": (2, 11), "mineral_fibre_1.6": (2.75, 26),
    "mineral_fibre_0.8": (3.5, 45), "spiral_wound_carbon_steel": (2.5, 69), "spiral_wound_stainless": (3, 69),
}  # fmt: skip
_METALS = ("aluminium", "copper", "soft_steel", "monel", "chrome_steel", "stainless")
_METALLIC = {
    "corrugated_filled": [(2.5, 20), (2.75, 26), (3, 31), (3.25, 38), (3.25, 38), (3.5, 45)],
    "corrugated": [(2.75, 26), (3, 31), (3.25, 38), (3.5, 45), (3.5, 45), (3.75, 52)],
    "jacketed": [(3.25, 38), (3.5, 45), (3.75, 52), (3.5, 55), (3.75, 62), (3.75, 62)],
    "grooved": [(3.25, 38), (3.5, 45), (3.75, 52), (3.75, 62), (3.75, 62), (4.25, 70)],
    "solid": [(4, 61), (4.75, 90), (5.5, 124), (6, 150), (6, 150), (6.5, 179)],
    RING: [(5.5, 124), (6, 150), (6, 150), (6.5, 179)],
}
_BY_METAL = {
    f"{kind}_{metal}": values
    for kind, row in _METALLIC.items()
    for metal, values in zip(_METALS[-len(row) :], row, strict=True)
}
GASKETS = {name: Gasket(float(m), float(y)) for name, (m, y) in (_SOFT | _BY_METAL).items()}
_SPELLINGS = {"aluminum": "aluminium", "fiber": "fibre", "energizing": "energising", ",": "."}


def parse(text: str) -> str:
    name = plain_name(text.replace(", ", " "))
    for other, ours in _SPELLINGS.items():
        name = name.replace(other, ours)
    if name not in GASKETS:
        raise ValueError(f'"{text}" is not a kind of gasket. Did you mean {most_alike(name, GASKETS)}?')
    return name


GasketKind = Annotated[Value, Text(tuple(GASKETS), parse, examples="spiral_wound_stainless or ring_joint_soft_steel")]
