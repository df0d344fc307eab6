"""Threads and property classes, however people type them."""

import re
from fractions import Fraction
from functools import lru_cache
from typing import Annotated, NamedTuple

import numpy as np

from jointcalc.catalog.expression import choose
from jointcalc.catalog.formula import Rule
from jointcalc.catalog.kinds import Area, Length, Strength, Text, Value
from jointcalc.catalog.steps import Section

_COARSE_PITCH = {
    6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5, 22: 2.5, 24: 3, 27: 3,
    30: 3.5, 33: 3.5, 36: 4, 39: 4,
}  # fmt: skip
_FINE = "M8x1 M10x1 M10x1.25 M12x1.25 M12x1.5 M14x1.5 M16x1.5 M20x1.5 M20x2 M24x2 M27x2 M30x2 M36x3"
_INCH = "1/4-20 5/16-18 3/8-16 1/2-13 5/8-11 3/4-10 7/8-9 1-8 1-1/8-8 1-1/4-8 1-3/8-8 1-1/2-8"
_LOOKALIKES = str.maketrans({"М": "M", "Х": "X", "×": "X", "*": "X", ",": ".", "–": "-", "—": "-", "−": "-"})
_METRIC = re.compile(r"M\s*(\d+(?:\.\d+)?)(?:\s*[X-]\s*(\d+(?:\.\d+)?))??(?:\s*-?\s*\d[EFGH](?:\d[EFGH])?)?")
_UNIFIED = re.compile(
    r'(?:(?:(\d+)[\s-]+)?(\d+/[1-9]\d*)|(\d*\.?\d+))\s*(?:"|″|IN)?\s*[-X]\s*(\d+(?:\.5)?)'
    r"(?:\s*-?\s*(?:UN[CFR]?|UNEF|TPI))?(?:\s*-?\s*[123][AB])?"
)


class _Thread(NamedTuple):
    name: str
    diameter: float
    pitch: float
    stress_diameter: float


@lru_cache(maxsize=256)
def _parse(text: str) -> _Thread:
    spelled = text.strip().upper().translate(_LOOKALIKES)
    if metric := _METRIC.fullmatch(spelled):
        diameter = float(metric[1])
        coarse = _COARSE_PITCH.get(int(diameter)) if diameter.is_integer() else None
        pitch = float(metric[2]) if metric[2] else coarse
        if pitch is None:
            raise ValueError(f'"{text}" has no coarse pitch on record: add the pitch, as in M42x4.5')
        name = f"M{diameter:g}" + ("" if pitch == coarse else f"x{pitch:g}")
        thread = _Thread(name, diameter, pitch, diameter - 0.938194 * pitch)
    elif (inch := _UNIFIED.fullmatch(spelled)) and float(inch[4]):
        size, per_inch = int(inch[1] or 0) + Fraction(inch[2] or inch[3]), float(inch[4])
        if size.denominator == 1 and size * per_inch >= 64:
            raise ValueError(f'"{text}" looks like a numbered size: give the diameter in inches, as in 0.19-24')
        name = "-".join(str(part) for part in divmod(size, 1) if part) + f"-{per_inch:g}"
        thread = _Thread(name, 25.4 * size, 25.4 / per_inch, 25.4 * (size - 0.9743 / per_inch))
    else:
        raise ValueError(f'"{text}" is not a thread such as M12, M12x1.5, 3/4-10 or 1-1/8-8')
    if not 0 < thread.pitch <= thread.diameter / 3.5:
        raise ValueError(f'"{text}" has no possible pitch. After the x comes the pitch, not the length')
    return thread


# Tensile and yield strength of ISO 898-1.
_CLASSES = {
    "4.6": (400, 240), "5.6": (500, 300), "5.8": (520, 420), "6.8": (600, 480), "8.8": (800, 640), "9.8": (900, 720),
    "10.9": (1040, 940), "12.9": (1220, 1100),
}  # fmt: skip
_LARGE_8_8 = (830, 660)
_COMMON = (*(f"M{size}" for size in _COARSE_PITCH), *_FINE.split(), *_INCH.split())
Thread = Annotated[Value, Text(_COMMON, lambda text: _parse(text).name)]
BoltClass = Annotated[Value, Text(tuple(_CLASSES))]

threads = Section("BOLT", "Thread and material", "VDI 2230")
_PITCH_FITS = Rule(lambda nominal_diameter, pitch: pitch <= nominal_diameter / 2, "the pitch is too coarse")


@threads.formula("dn", method="lookup")
def nominal_diameter(thread: Thread) -> Length:
    """Nominal diameter of the thread."""
    return _parse(thread).diameter


@threads.formula("Pt", method="lookup")
def pitch(thread: Thread) -> Length:
    """Pitch of the thread."""
    return _parse(thread).pitch


@threads.formula("As", method="lookup")
def stress_area(thread: Thread) -> Area:
    """Tensile stress area of the thread.

    >>> round(stress_area("M12"), 1)
    84.3
    """
    return np.pi / 4 * _parse(thread).stress_diameter ** 2


@threads.formula("d2", requires=[_PITCH_FITS])
def pitch_diameter(nominal_diameter: Length, pitch: Length) -> Length:
    """Pitch diameter of the thread."""
    return nominal_diameter - 0.649519 * pitch


@threads.declare("d3", requires=[_PITCH_FITS])
def root_diameter(nominal_diameter: Length, pitch: Length) -> Length:
    """Root diameter of the thread."""
    return nominal_diameter - 1.226869 * pitch


@threads.declare("Ad3", method="lookup")
def root_area(thread: Thread) -> Area:
    """Area at the root of the thread, which GOST 34233.4 uses."""
    return np.pi / 4 * root_diameter.function(_parse(thread).diameter, _parse(thread).pitch) ** 2


def _strength(bolt_class: Value, diameter: Value, column: int) -> Value:
    listed = choose(bolt_class, {name: float(row[column]) for name, row in _CLASSES.items()})
    return np.where((bolt_class == "8.8") & (diameter > 16), float(_LARGE_8_8[column]), listed)


@threads.declare("Rm", "ISO 898-1")
def tensile_strength(bolt_class: BoltClass, nominal_diameter: Length) -> Strength:
    """Least tensile strength of the bolt's class."""
    return _strength(bolt_class, nominal_diameter, 0)


@threads.formula("Rp", "ISO 898-1")
def yield_strength(bolt_class: BoltClass, nominal_diameter: Length) -> Strength:
    """Least yield strength of the bolt's class."""
    return _strength(bolt_class, nominal_diameter, 1)
