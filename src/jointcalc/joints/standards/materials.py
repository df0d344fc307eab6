"""A material's properties at a temperature, from a company's table or else from ours."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cache, lru_cache
from itertools import pairwise
from typing import Annotated, Any, NamedTuple

from jointcalc.catalog.curve import Whole
from jointcalc.catalog.kinds import Text, Value
from jointcalc.catalog.supply import Found, NotTabled
from jointcalc.errors import NUM, InputError, most_alike
from jointcalc.joints.standards.shipped import first_column, shipped
from jointcalc.reading import grades
from jointcalc.system.starting import lazy_pattern

UNITS = {"modulus": "MPa", "expansion": "1/K", "yield_strength": "MPa", "tensile_strength": "MPa", "allowable": "MPa"}
# °C. A mean expansion is counted from here.
ROOM = 20.0
# What a tensile test calls room temperature. A property that was tabled only there holds over that range.
_ROOM_RANGE = (10, 38)
_SOURCES = {
    "feenox": "ASME II-D as in FeenoX", "toolbox": "B31.1 as in Engineering ToolBox", "gost": "GOST 34233.1",
    "a193": "ASTM A193, suppliers' tables", "a320": "ASTM A320, suppliers' tables", "mmpds": "MMPDS-01",
    "iso3506": "ISO 3506-1, suppliers' tables", "relia": "reliavalves.com", "flangesolution": "flangesolution.com",
    "lfpco": "lfpco.com", "catalogue": "one supplier's catalogue", "aalco": "Aalco's data sheet", "aloro": "aloro.net",
    "eptsrf": "eptsrf.ru", "rusmetals": "russian-metals.com", "aa3003": "3003-O, makeitfrom.com",
    "hightemp": "hightempmetals.com", "seller": "aseanbizs.com",
}  # fmt: skip
_BASES = {"minimum": "specified minimum", "typical": "typical", "group": "for its family of steels"}
_ALSO_CALLED = {
    "Сталь 20": "Steel 20", "12Х18Н10Т": "12Kh18N10T", "30ХГСА": "30KhGSA", "ВТ3-1": "VT3-1", "АМц": "AMts",
    "B8": "A193 B8 class 1", "A193 B8": "A193 B8 class 1", "B8M": "A193 B8M class 1", "A193 B8M": "A193 B8M class 1",
}  # fmt: skip
_FILLER = lazy_pattern(r"\b(?:astm|asme|grade|gr)\b|^\W*s(?=a\W*[0-9]{3})|(?<=asme )s(?=a)")


class Entry(NamedTuple):
    """One value, in the unit that UNITS gives, for parts up to `max_size` mm."""

    material: str
    quantity: str
    temperature: float
    max_size: float
    value: float
    source: str


NAMES = first_column("materials")
# Any name is read, since a company's table may have it.
Material = Annotated[
    Value,
    Text(
        NAMES,
        lambda text: " ".join(text.split()),
        examples="A105, A182 F316 or A193 B7",
        knows=lambda name: key_of(name) in ours().names,
    ),
]


def _squeezed(name: str) -> str:
    return re.sub(r"[\W_]", "", re.sub(r"\bcl(?![a-z])", "class", _FILLER.sub("", name.casefold())))


@cache
def _short_names() -> dict[str, str]:
    """Ours may go without their standard: B7 is A193 B7."""
    short = {re.sub(r"^A[0-9]{3} ", "", name): name for name in NAMES} | _ALSO_CALLED
    return {_squeezed(other): _squeezed(name) for other, name in short.items()}


@lru_cache(maxsize=1024)
def key_of(name: str) -> str:
    """What all spellings of one material have in common.

    >>> key_of("SA-193 Gr. B7") == key_of("b7") != key_of("B7M")
    True
    """
    return _short_names().get(_squeezed(name), _squeezed(name))


class Materials(Whole):
    """`series` has, for each material's key and quantity, the entries of each size by rising temperature."""

    def __init__(self, entries: Iterable[Entry] = ()) -> None:
        self.entries = list(entries)
        self.names = {key_of(entry.material): entry.material for entry in reversed(self.entries)}
        self.series: dict[tuple[str, str], dict[float, list[Entry]]] = {}
        for entry in sorted(self.entries, key=lambda entry: (entry.max_size, entry.temperature)):
            sizes = self.series.setdefault((key_of(entry.material), entry.quantity), {})
            sizes.setdefault(entry.max_size, []).append(entry)

    def __bool__(self) -> bool:
        return bool(self.entries)

    def rows(self) -> list[list[Any]]:
        headings = ["material", "property", "temperature [°C]", "max_size [mm]", "value", "unit", "source"]
        cells = (
            [name, quantity, temperature, size if size < math.inf else None, value, UNITS[quantity], source or None]
            for name, quantity, temperature, size, value, source in self.entries
        )
        return [headings, *cells]


@cache
def ours() -> Materials:
    return Materials(
        Entry(
            row["material"],
            row["property"],
            float(row["temperature"]),
            float(row["max_size"] or math.inf),
            float(row["value"] + "e-6" * (row["property"] == "expansion")),
            f"{_SOURCES[row['source']]}; {_BASES[row['basis']]}",
        )
        for row in shipped("materials")
    )


def known(company: Materials | None) -> dict[str, str]:
    """Every material's name, by its key."""
    return ours().names | (company.names if company else {})


def _name_of(material: str, company: Materials | None) -> str:
    names = known(company)
    if key_of(material) not in names:
        hint = most_alike(material, names.values())
        raise InputError(f'"{material}" is in no table of materials. Did you mean {hint}?', inputs=[material])
    return names[key_of(material)]


def _of_size(sizes: dict[float, list[Entry]], size: float | None, title: str) -> list[Entry]:
    if size is None and len(sizes) > 1:
        raise InputError(f"{title} depends on the part's size, which is not given", inputs=["size"])
    # A size that was converted from inches may lie above its limit by its last bit.
    if fitting := [series for largest, series in sizes.items() if round(size or 0, 6) <= largest]:
        return fitting[0]
    raise InputError(f"{title} is tabled up to {max(sizes):g} mm, and the part has {size:g}", NUM, ["size"])


def _around(series: list[Entry], temperature: float, title: str) -> list[Entry]:
    """The entry that holds at a temperature, or the two on either side of it."""
    first, last, (cool, warm) = series[0], series[-1], _ROOM_RANGE
    if exact := [entry for entry in series if entry.temperature == temperature]:
        return exact
    if first is last and cool <= first.temperature <= 25:
        if cool <= temperature <= warm:
            return series
        words = f"{title} is tabled at room temperature only, not at {temperature:g} °C"
        raise NotTabled(f"{words}. Give the value, or a table of your own", NUM, ["temperature"])
    lowest = min(ROOM, first.temperature) if first.quantity == "expansion" else first.temperature
    if not lowest <= temperature <= last.temperature:
        words = f"{title} is tabled from {lowest:g} to {last.temperature:g} °C"
        raise InputError(f"{words}, and is not extrapolated to {temperature:g} °C", NUM, ["temperature"])
    return next(
        ([low, high] for low, high in pairwise(series) if low.temperature < temperature < high.temperature), [first]
    )


def look_up(
    material: str, quantity: str, temperature: float, size: float | None = None, company: Materials | None = None
) -> Found:
    """A company's values of a quantity replace all of ours for that material. The two are never mixed."""
    name = _name_of(material, company)
    place, title = (key_of(material), quantity), f"the {quantity} of {name}"
    table = company if company and place in company.series else ours()
    if place not in table.series:
        why = ". We ship no allowable stresses" * (quantity == "allowable")
        raise NotTabled(f"{title} is in no table{why}. Give the value, or a table of your own", inputs=[material])
    entries = _around(_of_size(table.series[place], size, title), temperature, title)
    low, high = entries[0], entries[-1]
    share = 0.0 if low is high else (temperature - low.temperature) / (high.temperature - low.temperature)
    sources = dict.fromkeys(["your table"] * (table is company) + [entry.source for entry in entries if entry.source])
    limit = f", up to {low.max_size:g} mm" * (low.max_size < math.inf)
    return Found(
        low.value + share * (high.value - low.value), f"{name} at {temperature:g} °C{limit}: {', '.join(sources)}"
    )


def bolt_class(material: str, company: Materials | None) -> Found:
    """The class whose strengths the bolt check takes. It would go against a company's own, so then there is none."""
    name = _name_of(material, company)
    if company and (key_of(material), "yield_strength") in company.series:
        raise NotTabled(f"your table has its own strength of {name}")
    with suppress(ValueError):
        return Found(grades.parse(name), f"the grade of {name}")
    raise NotTabled(f"{name} is no class of bolt that we know")
