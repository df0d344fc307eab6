"""One value from a cell, a file or Python, read as a number in the unit that is wanted."""

import datetime
import re
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np

from jointcalc.errors import ERROR_TEXTS, CellError
from jointcalc.reading import units
from jointcalc.reading.numbers import POINT, Marks, split_number
from jointcalc.system.starting import lazy_pattern

_MONTH = (
    "jan|feb|m[aäя]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz]|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек"
)
_DATE = lazy_pattern(
    rf"[0-9]{{1,2}}([./-])[0-9]{{1,2}}\1[0-9]{{2,4}}(?: .*)?|[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}.*"
    rf"|[0-9]{{1,2}}[ ./-]+(?:{_MONTH})[^\W\d]*\.?(?:[ ./-]+[0-9]+)?|(?:{_MONTH})[^\W\d]*[ ./-]+[0-9]+",
    re.IGNORECASE,
)


def is_blank(raw: object) -> bool:
    if raw is None or (isinstance(raw, str) and not raw.strip()):
        return True
    return is_nan(raw)


def is_nan(raw: object) -> bool:
    """NaN, NA and NaT are how numpy and pandas hold a value that is missing."""
    return (isinstance(raw, float | np.floating) and raw != raw) or type(raw).__name__ in ("NAType", "NaTType")


def is_date(raw: object) -> bool:
    if isinstance(raw, str):
        return bool(_DATE.fullmatch(raw.strip()))
    return isinstance(raw, datetime.date | datetime.time | datetime.timedelta)


def figure(raw: Any, unit: str = "", marks: Marks = POINT) -> tuple[float, str]:
    """A value's number and unit: its own, or else `unit`. Raises ValueError with the reason."""
    if isinstance(raw, CellError) or (isinstance(raw, str) and raw.strip() in ERROR_TEXTS):
        raise ValueError(f"it holds {raw}")
    if is_date(raw):
        shown = str(raw).strip().removesuffix(" 00:00:00")
        raise ValueError(f"{shown} is a date, not a number. Excel makes a date of 12.5 in some countries")
    if isinstance(raw, str):
        number, own = split_number(raw, marks, unit)
        return number, unit if own in units.NO_UNIT else own
    if isinstance(raw, bool | np.bool_):
        raise ValueError(f"{str(raw).upper()} is not a number")
    if not isinstance(raw, Real | Decimal):
        raise ValueError(f"a number is needed, not a {type(raw).__name__}")
    return float(raw), unit


def in_unit(number: Any, given: str, wanted: str, difference: bool = False) -> Any:
    """A `difference` of temperatures is converted without the zero of their scales."""
    return number * units.factor(given, wanted) if difference else units.convert(number, given, wanted)
