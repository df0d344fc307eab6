"""Bolts' classes and grades, however people type them, with their least strengths at room temperature."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from jointcalc.system.starting import lazy_pattern

_KSI = 6.894757
# A size that was converted from inches may lie above its limit by its last bit.
_ROUNDING = 1e-6


class Band(NamedTuple):
    """Strengths in MPa, for diameters up to `largest` mm."""

    largest: float
    tensile: float
    proof: float


def _up_to(largest: float, tensile: float, proof: float) -> tuple[Band, ...]:
    return (Band(largest, tensile, proof),)


def _in_inches(*bands: tuple[float, float, float]) -> tuple[Band, ...]:
    return tuple(Band(round(25.4 * size, 6), round(high * _KSI), round(low * _KSI)) for size, high, low in bands)


# The standard ends at M39, and for 9.8 at M16. Larger bolts are made to these values by agreement, so joints only warn.
ISO_898 = {
    "4.6": _up_to(math.inf, 400, 240), "4.8": _up_to(math.inf, 420, 340), "5.6": _up_to(math.inf, 500, 300),
    "5.8": _up_to(math.inf, 520, 420), "6.8": _up_to(math.inf, 600, 480),
    "8.8": (Band(16, 800, 640), Band(math.inf, 830, 660)), "9.8": _up_to(math.inf, 900, 720),
    "10.9": _up_to(math.inf, 1040, 940), "12.9": _up_to(math.inf, 1220, 1100),
}  # fmt: skip
_AUSTENITIC = {50: 210, 70: 450, 80: 600, 100: 800}
_STAINLESS = {
    "A1 A2 A3": {grade: _AUSTENITIC[grade] for grade in (50, 70, 80)}, "A4 A5": _AUSTENITIC,
    "A8 D2 D4 D6 D8": {grade: _AUSTENITIC[grade] for grade in (70, 80, 100)},
    "C1": {50: 250, 70: 410, 110: 820}, "C3": {80: 640}, "C4": {50: 250, 70: 410}, "F1": {45: 250, 60: 410},
}  # fmt: skip
_ISO_3506 = {
    f"{steel}-{grade}": _up_to(24 if steel == "F1" else 39, 10 * grade, proof)
    for steels, grades in _STAINLESS.items()
    for steel in steels.split()
    for grade, proof in grades.items()
}
_A193 = {
    "B7": _in_inches((2.5, 125, 105), (4, 115, 95), (7, 100, 75)), "B7M": _in_inches((4, 100, 80), (7, 100, 75)),
    "B16": _in_inches((2.5, 125, 105), (4, 110, 95), (7, 100, 85)), "B5": _in_inches((4, 100, 80)),
    "B6": _in_inches((4, 110, 85)), "B6X": _in_inches((4, 90, 70)),
}  # fmt: skip
_A320 = {
    **dict.fromkeys(["L7", "L7A", "L7B", "L7C"], _in_inches((2.5, 125, 105))),
    "L7M": _in_inches((2.5, 100, 80)), "L43": _in_inches((4, 125, 105)),
}  # fmt: skip
_HARDENED = _in_inches((0.75, 125, 100), (1, 115, 80), (1.25, 105, 65), (1.5, 100, 50))
# In both ASTM standards. With no class it is class 1, the weaker.
_B8 = {
    **dict.fromkeys(["B8", "B8M", "B8C", "B8P", "B8T"], (Band(math.inf, round(75 * _KSI), round(30 * _KSI)),)),
    **dict.fromkeys([f"{grade} class 2" for grade in ("B8", "B8C", "B8P", "B8T")], _HARDENED),
    "B8M class 2": _in_inches((0.75, 110, 95), (1, 100, 80), (1.25, 95, 65), (1.5, 90, 50)),
}
GRADES: dict[str, tuple[Band, ...]] = ISO_898 | _A193 | _A320 | _B8 | _ISO_3506

_STANDARDS = {"193": _A193 | _B8, "320": _A320 | _B8, "898": ISO_898, "3506": _ISO_3506}
_LOOKALIKES = str.maketrans("АВМСТР,–—−_", "ABMCTP.--- ")
_FILLER = lazy_pattern(r"\b(?:astm|asme|din|en|iso|grade|gr|property|pc|класс|кл|прочности|пр)\b\.?", re.IGNORECASE)
_GRADE = lazy_pattern(
    r"(?:(?:S?A[\s-]*)?(?P<standard>193|320|898|3506)M?(?:/A ?[0-9]+M|-1\b)?[\s./-]*)?(?:(?:CLASS|CL)\.?\s*)?"
    r"(?:(?P<iso>[0-9]+\.[0-9])|(?P<steel>[ACDF][0-9])L?[\s-]*(?P<strength>[0-9]+)L?"
    r"|(?P<letter>[BL])[ -]?(?P<astm>[0-9]+[ABCMPTX]?)"
    r"(?:[\s.-]*(?:CLASS|CL|C)\.?[\s-]*(?P<class>[12])|[\s-]+(?P<bare>[12]))?)"
    # The nut's grade says nothing of the bolt.
    r"(?:\s*/\s*(?:(?:S?A[\s-]*)?194[\s-]*)?(?:2HM?|7M?|4|8[MCT]?|10|12|16))?"
)


@lru_cache(maxsize=256)
def parse(text: str) -> str:
    """The name that `GRADES` has it under.

    >>> [parse(text) for text in ("10,9", "ASTM A193 Gr. B7", "b8m cl.2", "А4 80")]
    ['10.9', 'B7', 'B8M class 2', 'A4-80']
    """
    spelled = " ".join(_FILLER.sub(" ", text).upper().translate(_LOOKALIKES).split())
    if found := _GRADE.fullmatch(spelled):
        name = found["iso"] or (f"{found['steel']}-{found['strength']}" if found["steel"] else "")
        name = name or found["letter"] + found["astm"] + " class 2" * ("2" in (found["class"], found["bare"]))
        if name in _STANDARDS.get(found["standard"], GRADES):
            return name
    raise ValueError(f'"{text}" is not a class of ISO 898-1, ISO 3506, ASTM A193 or A320, as 8.8, A2-70, B7 and L7 are')


def band(name: str, diameter: float) -> Band | None:
    """None for a size that the class is not made in."""
    return next((band for band in GRADES[name] if diameter <= band.largest + _ROUNDING), None)
