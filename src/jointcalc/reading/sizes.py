"""Nominal pipe sizes, pressure classes, schedules and ring numbers, however people type them."""

import re
import unicodedata
from fractions import Fraction
from functools import lru_cache

from jointcalc.errors import one_of
from jointcalc.reading.numbers import FRACTION_SIGN
from jointcalc.system.starting import lazy_pattern

# The sizes of ASME B16.5: each DN with its NPS.
_NPS = {
    15: 0.5, 20: 0.75, 25: 1, 32: 1.25, 40: 1.5, 50: 2, 65: 2.5, 80: 3, 90: 3.5, 100: 4, 125: 5, 150: 6, 200: 8,
    250: 10, 300: 12, 350: 14, 400: 16, 450: 18, 500: 20, 600: 24,
}  # fmt: skip
INCHES = {"NPS " + "-".join(str(part) for part in divmod(Fraction(nps), 1) if part): nps for nps in _NPS.values()}
_NAMES = dict(zip(_NPS, INCHES, strict=True))
CLASSES = ("150", "300", "400", "600", "900", "1500", "2500")
SCHEDULES = (
    "5", "10", "20", "30", "40", "60", "80", "100", "120", "140", "160", "STD", "XS", "XXS", "5S", "10S", "40S", "80S",
)  # fmt: skip

_LOOKALIKES = str.maketrans(",–—−″”“⁄_", '.---"""/ ')
_SIZE = lazy_pattern(
    r"(?P<before>NPS|DN|Д[УН])?[\s.-]*?"
    r"(?:(?:(?P<whole>[0-9]+)[\s.-]+)?(?P<part>[1-9]/[1-9])|(?P<number>[0-9]*\.?[0-9]+))\s*"
    r'(?P<inches>"|IN\.?|INCH(?:ES)?)?\s*(?P<after>NPS|DN|MM|ММ)?'
)
_CLASS = lazy_pattern(r"(?:(?:ASME|ANSI)\s*)?(?:CLASS|CL\.?|#)?[\s-]*([0-9]+)(?:\.0+)?\s*(?:#|LBS?\.?)?")
_SCHEDULE = lazy_pattern(r"(?:SCHEDULE|SCHED|SCH|S(?=[\s.-]*[0-9]))?[\s.-]*([0-9]+\s*S?|[A-Z]+)(?:\.0+)?")
_SCHEDULE_WORDS = {"STANDARD": "STD", "XH": "XS", "XXH": "XXS"}
_RING = lazy_pattern(r"(RX|BX|R)[\s-]*([0-9]+)")


def _spelled(text: str) -> str:
    spread = FRACTION_SIGN.sub(lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
    return " ".join(spread.upper().translate(_LOOKALIKES).replace("''", '"').split())


def closest(number: float, known: dict[str, float]) -> str:
    """The two names whose numbers lie nearest."""
    return one_of(sorted(sorted(known, key=lambda name: abs(known[name] - number))[:2], key=known.__getitem__))


def marked_size(text: str, heading: str) -> str:
    """A bare figure is what its heading says.

    >>> marked_size("20", "Size in mm"), marked_size("20", "NPS"), marked_size("20", "size")
    ('DN20', 'NPS 20', '20')
    """
    words = set(re.findall(r'[^\W\d_]+|"', _spelled(heading))) if re.fullmatch(r"[0-9.,]+", text) else set()
    if words & {"DN", "ДУ", "ДН", "MM", "ММ"}:
        return f"DN{text}"
    return f"NPS {text}" if words & {"NPS", "IN", "INCH", "INCHES", '"'} else text


@lru_cache(maxsize=256)
def parse_size(text: str) -> str:
    """
    >>> {parse_size(text) for text in ("DN200", '8"', "8 in", "nps 8", "8")}, parse_size("1½ in")
    ({'NPS 8'}, 'NPS 1-1/2')
    """
    found = _SIZE.fullmatch(_spelled(text))
    if not found:
        raise ValueError(f'"{text}" is not a size such as NPS 8, DN200, 8" or 1-1/2 in')
    marks = {found["before"], found["after"]} - {None}
    inches, metric = bool(found["inches"] or found["part"] or "NPS" in marks), bool(marks - {"NPS"})
    number = float(int(found["whole"] or 0) + Fraction(found["part"] or found["number"]))
    readings = [name for name, nps in INCHES.items() if nps == number and not metric]
    readings += [name for dn, name in _NAMES.items() if dn == number and not inches]
    if len(readings) > 1:
        raise ValueError(f'"{text}" could be NPS {number:g} or DN{number:g}. Say which')
    if not readings:
        by_dn = metric or (not inches and number > 48)
        known = {f"DN{dn}": float(dn) for dn in _NPS} if by_dn else INCHES
        raise ValueError(f'"{text}" is not a size of ASME B16.5. Did you mean {closest(number, known)}?')
    return readings[0]


def parse_class(text: str) -> str:
    """
    >>> {parse_class(text) for text in ("300", "300#", "Class 300", "300 lb")}
    {'300'}
    """
    found = _CLASS.fullmatch(_spelled(text))
    if not found or found[1] not in CLASSES:
        raise ValueError(f'"{text}" is not a class of ASME B16.5, which has {one_of(CLASSES)}')
    return found[1]


def parse_schedule(text: str) -> str:
    """
    >>> parse_schedule("Sch. 40"), parse_schedule("sch 10s"), parse_schedule("Std")
    ('40', '10S', 'STD')
    """
    found = _SCHEDULE.fullmatch(_spelled(text))
    name = found[1].replace(" ", "") if found else ""
    if (name := _SCHEDULE_WORDS.get(name, name)) not in SCHEDULES:
        raise ValueError(f'"{text}" is not a schedule of steel pipe: {one_of(SCHEDULES)}')
    return name


def ring_number(text: str) -> tuple[str, int]:
    """
    >>> ring_number("bx-156")
    ('BX', 156)
    """
    if not (found := _RING.fullmatch(_spelled(text))):
        raise ValueError(f'"{text}" is not a ring number such as R49, RX49 or BX156')
    return found[1], int(found[2])
