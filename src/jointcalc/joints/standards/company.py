"""A company's table of materials, read from a range: one value a row, or a column for each property."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import Annotated, Any

from jointcalc.catalog.kinds import Block, Expansion, Length, Modulus, Number, Strength, Temperature, Value, kind_of
from jointcalc.catalog.supply import NotTabled
from jointcalc.errors import VALUE, InputError, nearest, one_of
from jointcalc.joints.standards.materials import UNITS, Entry, Material, Materials, key_of
from jointcalc.reading import units
from jointcalc.reading.names import name_and_unit, plain_name, unbracketed, units_named
from jointcalc.reading.values import figure, is_blank

_KINDS = dict.fromkeys(UNITS, kind_of(Strength)) | {"modulus": kind_of(Modulus), "expansion": kind_of(Expansion)}
_COLUMNS = ("material", "property", "temperature", "max_size", "value", "unit", "source", *UNITS)
_UNREAD = ("use", "basis", "note", "notes", "remark", "remarks", "comment", "comments", "description")
_SYNONYMS = {
    "allowable_stress": "allowable", "allowed_stress": "allowable", "yield": "yield_strength", "temp": "temperature",
    "yield_stress": "yield_strength", "tensile": "tensile_strength", "grade": "material",
}  # fmt: skip
# For each column's name: the cell, and the unit of the column.
Cells = dict[str, tuple[Any, str]]
_EMPTY = (None, "")


def _term(name: str) -> str:
    return _SYNONYMS.get(name, name)


def _is_header(row: Sequence[Any]) -> bool:
    return any(isinstance(cell, str) and _term(plain_name(cell)) == "material" for cell in row)


def _columns(header: Sequence[Any]) -> dict[int, tuple[str, str]]:
    """For each place, its column's name and unit."""
    named = {place: name_and_unit(str(cell)) for place, cell in enumerate(header) if not is_blank(cell)}
    columns = {place: (_term(name), unit) for place, (name, unit) in named.items()}
    names = [name for name, _ in columns.values() if name not in _UNREAD]
    for name in names:
        if name not in _COLUMNS:
            raise ValueError(f'the column "{name}" is not {one_of([*_COLUMNS, "note"])}.{nearest(name, _COLUMNS)}')
        if names.count(name) > 1:
            raise ValueError(f"there are two columns of {name}")
    by_row, by_column = {"property", "value"} <= set(names), not UNITS.keys().isdisjoint(names)
    if by_row == by_column or (by_column and {"property", "value"} & set(names)) or "temperature" not in names:
        raise ValueError(f"it needs the columns temperature, and either property and value or {one_of(list(UNITS))}")
    return columns


def _value(quantity: str, raw: Any, unit: str) -> float:
    kind = _KINDS[quantity]
    assert isinstance(kind, Number) and kind.usual
    value, (low, high) = kind.converted(*figure(raw, unit)), kind.usual
    # Tables give expansion in millionths as often as not, and no metal could mean the other.
    if quantity == "expansion" and value > 0.1:
        value /= 1e6
    if not low <= value <= high:
        raise ValueError(f"{quantity} = {value:g} {kind.unit} is not between {low:g} and {high:g}. Give its unit")
    return float(value)


def _entries(cells: Cells) -> Iterator[Entry]:
    def text(name: str) -> str:
        return kind_of(Material).read(name, cells.get(name, _EMPTY)[0]) or ""

    values = {name: cells[name] for name in UNITS if name in cells}
    if "property" in cells:
        if (quantity := _term(plain_name(text("property")))) not in UNITS:
            raise ValueError(f'the property "{text("property")}" is not {one_of(list(UNITS))}')
        values = {quantity: cells["value"]}
    temperature = kind_of(Temperature).read("temperature", *cells["temperature"])
    size = kind_of(Length).read("max_size", *cells.get("max_size", _EMPTY))
    if not key_of(text("material")) or temperature is None:
        raise ValueError(f"it has no {'temperature' if text('material') else 'material'}")
    for quantity, (raw, unit) in values.items():
        if unit and text("unit") and units.disagree(unit, text("unit")):
            raise ValueError(f"it has two units, {unit} and {text('unit')}")
        if not is_blank(raw):
            value = _value(quantity, raw, text("unit") or unit)
            yield Entry(text("material"), quantity, float(temperature), float(size or math.inf), value, text("source"))


def _refuse_stray_units(rows: dict[int, Cells]) -> None:
    """A bare figure is not taken in our unit where some other cell, or a note, has another of that kind."""
    bare: dict[str, int] = {}
    named: dict[str, str] = {}
    for number, cells in rows.items():
        for name, (raw, unit) in ((name, cell) for name, cell in cells.items() if not is_blank(cell[0])):
            if name in _UNREAD:
                named |= dict.fromkeys(units_named(str(raw)), f"the note in row {number}")
            elif name in ("temperature", "max_size", "value", *UNITS):
                beside = cells["unit"][0] if "unit" in cells and name not in ("temperature", "max_size") else None
                if (own := figure(raw, unit if is_blank(beside) else str(beside))[1]) in units.NO_UNIT:
                    bare.setdefault(
                        {"temperature": "°C", "max_size": "mm", "expansion": "1/K"}.get(name, "MPa"), number
                    )
                elif not unit and is_blank(beside):
                    named.setdefault(own, f"row {number}")
    for (ours, number), (other, where) in product(bare.items(), named.items()):
        if units.are_alike(ours, other) and not units.are_same(ours, other):
            raise InputError(
                f"materials, row {number}: a figure has no unit, but {where} speaks of {other}. Put the units in the "
                "headings",
                inputs=["materials"],
            )


def _with_units(columns: dict[int, tuple[str, str]], row: Sequence[Any]) -> dict[int, tuple[str, str]] | None:
    """The columns, if the row under the header holds their units."""
    below = {place: unbracketed(str(row[place])) for place in columns if not is_blank(row[place])}
    if not all(units.is_unit(text) or text in units.NO_UNIT - {"1"} for text in below.values()):
        return None
    for place, text in below.items():
        if columns[place][1] and units.disagree(columns[place][1], text):
            raise ValueError(f"{columns[place][0]} has two units, {columns[place][1]} and {text}")
    return {place: (name, below.get(place, unit)) for place, (name, unit) in columns.items()}


@lru_cache(maxsize=16)
def read(rows: tuple[tuple[Any, ...], ...]) -> Materials:
    """Raises InputError, which names the row, for whatever could be misread."""
    if not any(map(_is_header, rows)) and any(not is_blank(cell) for row in rows for cell in row):
        raise NotTabled("materials: no row has the heading material", inputs=["materials"])
    columns: dict[int, tuple[str, str]] = {}
    found: dict[tuple[Any, ...], Entry] = {}
    read_rows: dict[int, Cells] = {}
    for number, row in enumerate(rows, 1):
        written = {place for place, cell in enumerate(row) if not is_blank(cell)}
        try:
            if not columns and _is_header(row):
                columns = _columns(row)
            elif not columns or not written:
                if unit := next((unit for place in written for unit in units_named(str(row[place]))), None):
                    raise ValueError(f"it speaks of {unit}. A unit counts only in a heading, as in allowable [ksi]")
            elif not written <= columns.keys():
                raise ValueError("it has a value under no heading")
            elif not found and (headed := _with_units(columns, row)):
                columns = headed
            else:
                read_rows[number] = {name: (row[place], unit) for place, (name, unit) in columns.items()}
                for entry in _entries(read_rows[number]):
                    place = key_of(entry.material), entry.quantity, entry.temperature, entry.max_size
                    if found.setdefault(place, entry).value != entry.value:
                        raise ValueError(f"{entry.material} has a second {entry.quantity} at {entry.temperature:g} °C")
        except ValueError as error:
            code = error.code if isinstance(error, InputError) else VALUE
            raise InputError(f"materials, row {number}: {error}", code, ["materials"]) from None
    _refuse_stray_units(read_rows)
    return Materials(found.values())


class _Table(Block):
    absent = Materials()

    def _convert(self, name: str, raw: Any, unit: str) -> Materials | None:
        if hasattr(raw, "columns"):
            frame = raw.reset_index() if any(raw.index.names) else raw
            raw = [list(frame.columns), *frame.astype(object).to_numpy().tolist()]
        if isinstance(raw, Materials):
            return raw or None
        rows = raw.tolist() if hasattr(raw, "tolist") else raw
        if not isinstance(rows, list | tuple) or not all(isinstance(row, list | tuple) for row in rows):
            raise ValueError(f"must be {self.describe()}. From Python, jointcalc.read_materials reads a file")
        width = max(map(len, rows), default=0)
        return read(tuple((*row, *[None] * (width - len(row))) for row in rows)) or None

    def describe(self) -> str:
        return "a range with a header row: material, temperature, allowable and so on"


MaterialTable = Annotated[Value, _Table()]
