"""Threads, however people type them: ISO metric, and unified inch."""

import re
import unicodedata
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from jointcalc.reading.grades import ISO_898
from jointcalc.reading.numbers import FRACTION_SIGN, inch_fraction
from jointcalc.system.starting import lazy_pattern

# ISO 261: for each pitch, the diameters that have it. The coarse series ends at M68, and larger bolts go on with 6.
_COARSE = {
    0.5: "3", 0.6: "3.5", 0.7: "4", 0.75: "4.5", 0.8: "5", 1: "6 7", 1.25: "8 9", 1.5: "10 11", 1.75: "12", 2: "14 16",
    2.5: "18 20 22", 3: "24 27", 3.5: "30 33", 4: "36 39", 4.5: "42 45", 5: "48 52", 5.5: "56 60",
    6: "64 68 70 72 75 76 80 85 90 95 100",
}  # fmt: skip
_FINE = {
    (0.35,): "3 3.5", (0.5,): "4 4.5 5 5.5", (0.75,): "6 7", (1, 0.75): "8 9 11", (1.25, 1, 0.75): "10",
    (1.5, 1.25, 1): "12 14", (1.5, 1): "15 16 17", (2, 1.5, 1): "18 20 22 24 25 27 28", (1.5,): "26 38",
    (3, 2, 1.5, 1): "30", (2, 1.5): "32 35", (3, 2, 1.5): "33 36 39 40 50",
    (4, 3, 2, 1.5): "42 45 48 52 55 56 58 60 62 64 65 68 70 72 75 76 80", (2,): "78 82", (4, 3, 2): "85 90 95 100",
}  # fmt: skip
_COARSE_PITCH = {float(size): pitch for pitch, sizes in _COARSE.items() for size in sizes.split()}
# Workbooks store these sizes' names without a coarse pitch that was typed, and any other's with it.
_NAMED_BARE = {size for size in _COARSE_PITCH if 6 <= size <= 39} - {7, 9, 11}
# ASME B1.1.
_UNC = (
    "1/4-20 5/16-18 3/8-16 7/16-14 1/2-13 9/16-12 5/8-11 3/4-10 7/8-9 1-8 1-1/8-7 1-1/4-7 1-3/8-6 1-1/2-6 1-3/4-5 "
    "2-4.5 2-1/4-4.5 2-1/2-4 2-3/4-4 3-4 3-1/4-4 3-1/2-4 3-3/4-4 4-4 #1-64 #2-56 #3-48 #4-40 #5-40 #6-32 #8-32 #10-24 "
    "#12-24"
)
_UNF = (
    "1/4-28 5/16-24 3/8-24 7/16-20 1/2-20 9/16-18 5/8-18 3/4-16 7/8-14 1-12 1-1/8-12 1-1/4-12 1-3/8-12 1-1/2-12 "
    "#0-80 #1-72 #2-64 #3-56 #4-48 #5-44 #6-40 #8-36 #10-32 #12-28"
)
_EIGHT = [Fraction(sixteenths, 16) for sixteenths in (*range(16, 32), *range(32, 97, 2))]
_SERIES = {name: dict(item.rsplit("-", 1) for item in text.split()) for name, text in (("UNC", _UNC), ("UNF", _UNF))}

_LOOKALIKES = str.maketrans("МХ×*,–—−″”⁄№", 'MXXX.---""/#')
_DECIMAL = r"[0-9]+(?:\.[0-9]+)?"
_METRIC = lazy_pattern(
    rf"M\s*(?P<size>{_DECIMAL})(?:\s*(?P<sign>[X-])\s*(?P<pitch>{_DECIMAL})(?:\s*X\s*[0-9]+)?)??(?:\s*MM)?"
    r"(?:\s*-?\s*[0-9][EFGH](?:[0-9][EFGH])?)?"
)
_UNIFIED = lazy_pattern(
    r"(?:(?P<first>UN[CF])\s*)?(?P<numbered>#|NO\.?)?\s*"
    r'(?:(?:(?P<whole>[0-9]+)[\s.-]+)?(?P<part>[0-9]+/[0-9]+)|(?P<size>[0-9]*\.?[0-9]+))\s*(?P<inches>"|IN\.?|INCH)?'
    r'(?:(?:\s*[-X]\s*|(?:\s+|(?<="))(?=[0-9.]+\s*-?(?:UN|TPI))|\s*-?\s*UN-?(?=8))(?P<count>[0-9]+(?:\.[0-9]+)?))?'
    r"(?:\s*-?\s*(?P<series>UNR?[CF]?|UNEF|UNS|TPI))?(?:\s*-?\s*[123][AB])?"
)


class Thread(NamedTuple):
    """In mm. The stress area is a circle of `stress_diameter`."""

    name: str
    diameter: float
    pitch: float
    stress_diameter: float


def _metric(found: re.Match[str]) -> Thread:
    diameter = float(found["size"])
    coarse = _COARSE_PITCH.get(diameter)
    pitch = float(found["pitch"]) if found["pitch"] else coarse
    if pitch is None:
        raise ValueError("has no coarse pitch in ISO 261: add the pitch, as in M50x3")
    if found["pitch"] in ISO_898 or (found["sign"] == "-" and pitch > (coarse or 6)):
        raise ValueError(f"has a bolt's class where the pitch belongs. Write M{diameter:g}, and the class by itself")
    bare = not found["pitch"] or (pitch == coarse and diameter in _NAMED_BARE)
    return Thread(f"M{diameter:g}" + f"x{pitch:g}" * (not bare), diameter, pitch, diameter - 0.938194 * pitch)


def _mixed(size: Fraction) -> str:
    return "-".join(str(part) for part in divmod(size, 1) if part)


def _unified(found: re.Match[str]) -> Thread:
    size = (
        int(found["whole"] or 0) + inch_fraction(found["part"], ruled=False)
        if found["part"]
        else Fraction(found["size"])
    )
    name, count = _mixed(size), found["count"]
    series = _SERIES.get((found["first"] or found["series"] or "").replace("R", ""))
    listed_as_numbered = any(count == known.get(f"#{size}", "") for known in _SERIES.values())
    if found["numbered"] or (listed_as_numbered and not found["inches"]):
        if size.denominator > 1 or size > 12:
            raise ValueError("is no numbered size: those run from #0 to #12")
        name, size = f"#{size}", Fraction(60 + 13 * size, 1000)
    if count is None:
        if series is None:
            raise ValueError("lacks its pitch. Write it as M12, 3/4-10, 3/4 UNC or 1-1/8 8UN")
        if (count := series.get(name)) is None:
            raise ValueError("is not a size of that series. Give its threads per inch, as in 2-1/2-8")
    per_inch = float(count)
    if not per_inch:
        raise ValueError("has no threads")
    doubtful = size >= 8 or per_inch < 4 or (size.denominator == 1 and size * per_inch >= 64)
    if doubtful and not (found["inches"] or found["part"]):
        metric = f"M{float(size):g}" + f"x{per_inch:g}" * (per_inch < 8)
        raise ValueError(f'is ambiguous. Write a metric thread as {metric}, a numbered size with #, and inches with "')
    name += '"' * (doubtful and size.denominator == 1)
    return Thread(f"{name}-{per_inch:g}", 25.4 * size, 25.4 / per_inch, 25.4 * (size - 0.9743 / per_inch))


@lru_cache(maxsize=1024)
def parse(text: str) -> Thread:
    """
    >>> parse("м12 х 1,5").name, parse('1⅛" 8UN').name, parse("3/4 UNF").name
    ('M12x1.5', '1-1/8-8', '3/4-16')
    """
    spelled = FRACTION_SIGN.sub(lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
    spelled = spelled.strip().upper().translate(_LOOKALIKES).replace("''", '"')
    # The one count of threads that is not whole, as in 2-4 1/2 UNC.
    spelled = re.sub(r'(?<=[0-9"]-)4[ -]+1/2(?![0-9"-])', "4.5", spelled)
    try:
        if metric := _METRIC.fullmatch(spelled):
            thread = _metric(metric)
        elif inch := _UNIFIED.fullmatch(spelled):
            thread = _unified(inch)
        else:
            raise ValueError("is not a thread such as M12, M12x1.5, 3/4-10, 3/4 UNC or 1-1/8-8")
        if not 0 < thread.pitch <= thread.diameter / 3.5:
            raise ValueError("has no possible pitch. After the x comes the pitch, not the length")
    except ValueError as error:
        raise ValueError(str(error) if str(error).startswith('"') else f'"{text}" {error}') from None
    return thread


def _standard() -> tuple[str, ...]:
    fine = [(float(size), pitch) for pitches, sizes in _FINE.items() for size in sizes.split() for pitch in pitches]
    pitched = sorted([*_COARSE_PITCH.items(), *fine], key=lambda thread: (thread[0], -thread[1]))
    metric = [*(f"M{size:g}" for size in _COARSE_PITCH), *(f"M{size:g}x{pitch:g}" for size, pitch in pitched)]
    return tuple(dict.fromkeys([*metric, *_UNC.split(), *_UNF.split(), *(f"{_mixed(size)}-8" for size in _EIGHT)]))


STANDARD = _standard()
