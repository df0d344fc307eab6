"""The units that a sheet or report is in. The functions themselves always work in N, mm and MPa."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from jointcalc.catalog.declaration import Declaration
from jointcalc.catalog.kinds import Kind, Number
from jointcalc.errors import InputError
from jointcalc.reading import units
from jointcalc.reading.values import in_unit

# Lengths in inches and forces in pounds make psi, so an equation needs no factor that it did not have.
_US = {"N·m": "lbf·ft", "mm": "in", "N": "lbf", "MPa": "psi", "°C": "°F", "K": "°F"}
_PART = re.compile(rf"(?<![A-Za-z°])(?:{'|'.join(_US)})(?![A-Za-z])")
# A value comes back from its conversion as it was typed.
_DIGITS, _DECIMALS_OF_A_DEGREE = 14, 9


@cache
def _in_us(unit: str) -> str:
    spelled = _PART.sub(lambda part: _US[part[0]], unit)
    try:
        units.factor(spelled, unit)
    except ValueError:
        return unit
    return spelled


class UnitSystem(NamedTuple):
    name: str

    @property
    def converts(self) -> bool:
        return self.name != "si"

    def unit(self, own: str) -> str:
        """
        >>> [US.unit(unit) for unit in ("N·m", "N·mm", "mm⁴", "1/K", "deg")]
        ['lbf·ft', 'lbf·in', 'in⁴', '1/°F', 'deg']
        """
        return _in_us(own) if self.converts else own

    def size(self, own: str) -> float:
        """Of its unit, in the functions' own."""
        return units.factor(self.unit(own), own)

    def zero(self, kind: Kind) -> float:
        """What it reads where the functions' own unit reads 0."""
        return float(self.shown(0.0, kind))

    def shown(self, value: Any, kind: Kind) -> Any:
        """Text and errors stay as they are."""
        if not isinstance(value, float) or not isinstance(kind, Number) or self.unit(kind.unit) == kind.unit:
            return value
        if kind.unit in ("°C", "K") and not kind.difference:
            return round(in_unit(float(value), kind.unit, self.unit(kind.unit)), _DECIMALS_OF_A_DEGREE)
        return float(f"{value / self.size(kind.unit):.{_DIGITS}g}")

    def heading(self, title: str) -> tuple[str, Kind]:
        """A title such as "Pressure p, MPa" in this system, and the kind of the numbers under it."""
        words, comma, unit = title.rpartition(", ")
        return (f"{words}, {self.unit(unit)}", Number(unit)) if comma else (title, Number())

    def example(self, joint: Declaration, lent: Mapping[str, Any]) -> dict[str, Any]:
        """Example values as round numbers in this system's units."""
        if not self.converts:
            return dict(lent)

        def rounded(name: str, value: Any) -> Any:
            item = joint.inputs[name]
            if name in joint.us_example and value in (item.example, joint.service_example.get(name)):
                return joint.us_example[name]
            if not isinstance(item.kind, Number) or self.unit(item.kind.unit) == item.kind.unit:
                return value
            return float(f"{self.shown(item.kind.read(name, value), item.kind):.3g}")

        return {name: rounded(name, value) for name, value in lent.items()}


SI, US = UnitSystem("si"), UnitSystem("us")


def unit_system(name: str) -> UnitSystem:
    found = UnitSystem(str(name).strip().lower())
    if found not in (SI, US):
        raise InputError(f'the units are si or us, not "{name}"', inputs=["units"])
    return found
