"""How each column of the data writes its figures: in which unit, and with which decimal mark."""

import math
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from jointcalc.filling.cells import as_text, is_bare, is_filler
from jointcalc.filling.data import Column, Data
from jointcalc.filling.pages import Row, Shown
from jointcalc.reading import units
from jointcalc.reading.names import name_and_unit, split_last_words, unbracketed, units_set_off
from jointcalc.reading.numbers import AmbiguousNumberError, Marks, proven_marks
from jointcalc.reading.values import figure, in_unit

SAY_GIVEN = 'Put its unit in the heading, as [UNIT], or in a mapping file, as { cell = "...", from = "UNIT" }'


class Habit(NamedTuple):
    """With `units_in`, each row has its own unit in that column."""

    unit: str
    marks: Marks
    units_in: Column | None = None
    heading: str = ""

    def in_row(self, row: Row) -> "Habit":
        if self.units_in is None:
            return self
        own = unbracketed(as_text(row.cells[self.units_in.place]))
        return self._replace(unit=self.unit if is_filler(own) else own)

    def figure(self, raw: Any, wanted: str = "") -> tuple[float, str]:
        """A value's number and unit. Raises ValueError with the reason."""
        if isinstance(raw, Shown) and raw.unit not in units.NO_UNIT:
            if self.unit not in units.NO_UNIT and not units.are_same(raw.unit, self.unit):
                raise ValueError(f'its format shows "{raw.text}", but its column is in {self.unit}')
            return float(raw), raw.unit
        try:
            # The form's unit lets a fraction be read as inches, but is not the value's own.
            number, unit = figure(raw, self.unit or (wanted if "/" in str(raw) else ""), self.marks)
        except AmbiguousNumberError as error:
            raise ValueError(f"{error}. --decimal point or --decimal comma settles it") from None
        if self.units_in and not unit:
            raise ValueError(f'its unit is missing in the column "{self.units_in.title}"')
        return number, unit

    @staticmethod
    def converted(number: float, given: str, wanted: str, difference: bool = False) -> float:
        result = in_unit(number, given, wanted, difference)
        if not math.isfinite(result):
            raise ValueError(f"{number:g} is not a finite number")
        return number if result == number else float(f"{result:.15g}")

    def plain(self, raw: Any) -> float:
        """A bare number, or NaN where it is in doubt."""
        try:
            return figure(raw, "", self.marks)[0]
        except ValueError:
            return math.nan

    def with_unit(self, raw: Any) -> str:
        text = as_text(raw)
        return f"{text} {self.unit}" if self.unit not in units.NO_UNIT and is_bare(raw) else text


def marks_of(data: Data, numeric: Collection[Column], stated: str) -> dict[Column, Marks]:
    """A column's own habit settles a figure such as 1,500; or else that of all the `numeric` columns.

    They must be ones that are computed with: the tags 1.1 and 1.2 prove nothing.
    """
    texts = {column: [raw for raw in data.values(column) if type(raw) is str] for column in numeric}
    common = proven_marks(text for own in texts.values() for text in own) or data.page.marks
    own = {column: proven_marks(texts.get(column, ())) for column in data.columns}
    return {
        column: Marks.stated(stated) if stated else common if not marks or marks.decimal == common.decimal else marks
        for column, marks in own.items()
    }


def holds_units(data: Data, column: Column) -> bool:
    if name_and_unit(column.title)[0] == "tag":
        return False
    texts = {unbracketed(text) for raw in data.values(column) if not is_filler(text := as_text(raw))}
    named = bool(set(name_and_unit(column.title)[0].split("_")) & {"unit", "units", "uom", "einheit", "ед.", "ед.изм."})
    known = [text for text in texts if units.is_unit(text)]
    return bool(known) and (named or (2 * len(known) > len(texts) and not all(map(units.WORDLIKE.fullmatch, known))))


def column_with_units(data: Data, column: Column, wanted: str, spare: Sequence[Column]) -> Column | None:
    """The spare column that gives this one's unit row by row: it is named after it, or is the next."""
    name = name_and_unit(column.title)[0]
    fitting = [
        other
        for other in spare
        if any(units.are_alike(unbracketed(as_text(raw)), wanted) for raw in data.values(other))
    ]
    named = (other for other in fitting if name_and_unit(other.title)[0].startswith(f"{name}_"))
    return next(named, next((other for other in fitting if other.place == column.place + 1), None))


def unit_of(column: Column, wanted: str) -> str:
    """The unit that a column states. Raises ValueError if it states two."""
    last = split_last_words(column.title)[1]
    if last.lower() == "in" and not column.title.lower().endswith(" in in"):
        # As likely inner or inlet.
        last = ""
    stated = [unit for unit in column.units if unit not in units.NO_UNIT]
    stated = stated or [unit for unit in units_set_off(column.title) if units.are_alike(unit, wanted)]
    stated += [last] * bool(
        last and not stated and (units.are_alike(last, wanted) or not units.WORDLIKE.fullmatch(last))
    )
    for other in stated[1:]:
        if not units.are_same(stated[0], other):
            raise ValueError(f"it is headed both {stated[0]} and {other}. {SAY_GIVEN}")
    return next(iter(stated), next(iter(column.units), ""))


def bare_figures(data: Data, column: Column) -> list[Any]:
    """The values that bring no unit of their own."""
    return [raw for raw in data.values(column) if is_bare(raw)]
