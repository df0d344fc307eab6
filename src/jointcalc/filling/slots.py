"""A cell to fill: what it expects, and a value of the data turned into that."""

import datetime
import math
import re
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from jointcalc.catalog.kinds import Number
from jointcalc.catalog.outcome import REQUIRED
from jointcalc.catalog.steps import Input
from jointcalc.errors import CellError
from jointcalc.filling.cells import are_identifiers, as_text, is_figure, is_filler
from jointcalc.filling.form import Form
from jointcalc.filling.habits import Habit
from jointcalc.filling.placeholders import PLACEHOLDER
from jointcalc.filling.usage import Use
from jointcalc.reading import units
from jointcalc.reading.values import is_blank
from jointcalc.xlsx.address import Address
from jointcalc.xlsx.formats import display

_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,11})(?:[.,][0-9]*[1-9])?")
_CHANGE = r"(?:delta|diff(?:eren\w+)?|rise|drop|change|tolerance|anstieg|unterschied|перепад\w*|разност\w*)\b"
_DIFFERENCE = re.compile(
    rf"temp\w*[\s.-]*{_CHANGE}|(?<![\w-])(?:delta|differen\w+|перепад\w*|разност\w*|{_CHANGE} (?:of|in|on))"
    r"[\s-]*(?:t\b|temp|темп)|[Δ∆]\s*[tθϑт]|\b(?-i:dT)\b",
    re.IGNORECASE,
)
_PERHAPS_DIFFERENCE = re.compile(rf"\b{_CHANGE}|[Δ∆±]", re.IGNORECASE)
_LONGEST_TEXT = 32_767
SAY_UNIT = 'Give it in a mapping file, as { cell = "...", unit = "UNIT" }'


@dataclass(frozen=True)
class Slot:
    """A `loose` one takes a plain number as a number and anything else as text.

    `needed` means that the calculation must not run without it. Its format may show `scale` times what it holds, and
    `unit` is that of what is shown. With no unit, it takes a figure in per cent only if it is known to hold a `share`.
    `difference` says that a temperature in it is a difference of two, and is None where its label leaves that open.
    """

    address: Address
    kind: Literal["number", "text", "date", "loose"]
    unit: str = ""
    item: Input | None = None
    needed: bool = False
    scale: float = 1
    share: bool = False
    difference: bool | None = False

    @property
    def in_per_cent(self) -> bool:
        return self.unit == "%" and self.scale == 100

    def require_convertible(self, given: str) -> None:
        if given not in units.NO_UNIT and not self.unit and not self.item and not (self.share and given == "%"):
            raise ValueError(f"it is in {given}, and the form does not say what unit the cell has. {SAY_UNIT}")
        units.factor(given, self.unit)
        if self.difference is None and units.are_alike(given, "K") and not units.are_same(given, self.unit):
            raise ValueError(
                f"its label may mean a temperature or a difference of two. Give the figures in {self.unit}"
            )

    def _number(self, raw: Any, habit: Habit) -> float:
        number, given = habit.figure(raw, self.unit)
        self.require_convertible(given)
        if self.in_per_cent and given in units.NO_UNIT:
            return number
        number = habit.converted(number, given, self.unit, bool(self.difference))
        if self.item and isinstance(self.item.kind, Number):
            self.item.kind.read(self.item.name, number, self.unit)
        return number if self.scale == 1 else float(f"{number / self.scale:.15g}")

    def value(self, raw: Any, habit: Habit, epoch: datetime.datetime) -> Any:
        if is_blank(raw):
            if self.needed:
                none = (
                    " Type 0 if there is none" if self.item and self.item.load and self.item.kind.unit != "°C" else ""
                )
                raise ValueError(f"it is empty, and the calculation needs it.{none}".rstrip("."))
            return None
        if self.kind == "number":
            return self._number(raw, habit)
        if isinstance(raw, CellError):
            raise ValueError(f"it holds {raw}")
        text = as_text(raw)
        if self.item:
            return self.item.kind.read(self.item.name, text, habit.heading)
        if self.kind == "date" and (moment := _date(text)):
            return (moment - epoch) / datetime.timedelta(1)
        if self.kind == "date" and self.needed:
            raise ValueError(f'"{text}" is not a date such as 2026-05-12 or 12.05.2026, and the form computes with it')
        if self.kind == "loose" and isinstance(raw, bool | np.bool_):
            return bool(raw)
        if units.is_unit(habit.unit):
            return habit.with_unit(raw)
        if self.kind != "text" and _PLAIN_NUMBER.fullmatch(text) and math.isfinite(number := habit.plain(raw)):
            return number
        if len(text) > _LONGEST_TEXT:
            raise ValueError(f"it is longer than the {_LONGEST_TEXT:,} characters that a cell holds")
        return text


def _date(text: str) -> datetime.datetime | None:
    """Only the forms that mean the same everywhere."""
    for form in ("%Y-%m-%d", "%Y-%m-%d %H:%M:%S", "%d.%m.%Y"):
        try:
            return datetime.datetime.strptime(text, form)
        except ValueError:
            continue
    return None


def _table_slot(form: Form, address: Address) -> Slot:
    item, unit = form.read_as[address]
    needed = item.default is REQUIRED or item.load or (not form.own_sheets and form.usage.of(address) == Use.COMPUTED)
    needed = needed or address not in form.rows
    if not isinstance(item.kind, Number):
        return Slot(address, "text", item=item, needed=needed)
    form.require_unit_as_shown(address)
    return Slot(address, "number", unit, item, needed)


def _unit_of(form: Form, address: Address) -> str:
    shown = form.units_shown(address)
    for other in shown[1:]:
        if units.disagree(shown[0], other):
            raise ValueError(f"the form shows both {shown[0]} and {other} for it. Which is its unit? {SAY_UNIT}")
    return next(iter(shown), "")


def _fed_input(form: Form, address: Address) -> Address | None:
    """The input of a joint that simply copies a cell."""
    for at in form.read_as.keys() & form.translations.keys():
        text = str(form.book.formulas[at].formula)
        name = form.book.name(text, at[0])
        if form.single_cell(form.book.area(name.formula if name else text, at[0])) == address:
            return at
    return None


def slot_for(form: Form, address: Address, unit: str, raws: list[Any], decisive: bool) -> Slot:
    """`unit` is the one that a mapping or placeholder states. A `decisive` cell is one that the verdict depends on."""
    if address in form.read_as:
        return _table_slot(form, address)
    use, sample, shown = form.usage.of(address), form.book.value(address), display(form.formats.code(address))
    if form.formats.is_date(address):
        return Slot(address, "date", needed=use == Use.COMPUTED)
    if shown is None:
        raise ValueError("its number format changes its unit by a condition")
    unit, fed = unit or _unit_of(form, address), _fed_input(form, address)
    if fed and not isinstance(form.read_as[fed].item.kind, Number):
        return Slot(address, "text", item=form.read_as[fed].item, needed=True)
    scaled = bool(unit) and unit in form.units_shown(address)
    unit = unit or (form.read_as[fed].unit if fed else "")
    figures, tags = sum(map(is_figure, raws)), are_identifiers(raws)
    words = type(sample) is str and not (is_filler(sample) or PLACEHOLDER.fullmatch(sample.strip()))
    if use == Use.COMPUTED or fed:
        numeric = True
    elif shown.digits == "@" or (words and not unit):
        numeric = False
    elif unit:
        numeric = type(sample) is float or figures > 0
    elif use == Use.CONSULTED:
        numeric = (type(sample) is float and figures > 0) or (2 * figures > len(raws) and not tags)
    else:
        numeric = shown.is_numeric and figures == len(raws) and not (tags and "." not in shown.digits)
    if not numeric:
        text = tags or words or shown.digits == "@"
        return Slot(address, "text" if text else "loose", needed=decisive and use >= Use.CONSULTED)
    named = "; ".join([form.book.label(address), *form.labels(address)]).replace("_", " ")
    difference = True if _DIFFERENCE.search(named) else None if _PERHAPS_DIFFERENCE.search(named) else False
    return Slot(
        address, "number", unit, None, use >= Use.CONSULTED, shown.scale if scaled else 1,
        share=type(sample) is float and 0 < sample < 1, difference=difference,
    )  # fmt: skip
