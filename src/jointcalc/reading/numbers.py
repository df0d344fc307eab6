"""Figures as people type them: decimal commas, grouped thousands, fractions, a unit after the figure."""

import re
import unicodedata
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from jointcalc.reading import units
from jointcalc.system.starting import lazy_pattern

_SPELLINGS = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "−": "-", "–": "-", "’": "'", "⁄": "/"})
# East Asian keyboards type the same signs at full width.
_SPELLINGS |= {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}
_UNSEEN = lazy_pattern("[\u200b\u200e\u200f\ufeff]|^[Øø⌀∅]")
_FIGURE = lazy_pattern(
    r"(?P<sign>[+-]?)(?P<digits>(?:[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9])|[0-9]+|(?=[.,][0-9]))(?:[.,][0-9]*)*)"
    r"(?:(?:[eEеЕ]|\s*[*xх]\s*10(?:\^|\*\*))(?P<exponent>[+-]?[0-9]+))?\s*(?P<unit>.*)",
    re.DOTALL,
)
FRACTION_SIGN = lazy_pattern("[¼-¾⅐-⅞]")
_FRACTION = lazy_pattern(rf"([+-]?)(?:([0-9]+)[ .-]*?)??({FRACTION_SIGN.pattern}|(?<![0-9])[0-9]+/[0-9]+)\s*(.*)")
_FEET_AND_INCHES = lazy_pattern(r"""([0-9]+)\s*(?:'|′|ft\.?)[\s-]*([0-9].*(?:"|″|in\.?))""")
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:[{mark}][0-9]{{3}})+") for mark in ".,"}
_OTHER_MARK = {".": ",", ",": "."}


class Marks(NamedTuple):
    """What a lone point or comma before three digits is known to be. One that is neither is ambiguous."""

    decimal: str = ""
    thousands: str = ""

    @classmethod
    def stated(cls, decimal: str) -> "Marks":
        return cls(decimal, _OTHER_MARK[decimal])


# For a value with no neighbours to go by.
POINT = Marks(".")


class AmbiguousNumberError(ValueError):
    """A figure whose comma or point could be either a decimal mark or a thousands separator."""


def _tidy(text: str) -> str:
    return _UNSEEN.sub("", text.translate(_SPELLINGS).strip()).strip()


def _match(text: str) -> re.Match[str] | None:
    return _FIGURE.fullmatch(units.plain_signs(text) if re.search("10[⁻⁰¹²³⁴-⁹^*]", text) else text)


def _own_mark(figure: re.Match[str]) -> str | None:
    """The decimal mark that the figure itself proves, if it proves one."""
    digits = figure["digits"]
    marks = [character for character in digits if character in ".,"]
    if not marks:
        return None
    if len(marks) > 1:
        return marks[-1] if len(set(marks)) == 2 else _OTHER_MARK[marks[0]]
    return None if _GROUPED[marks[0]].fullmatch(digits) and not figure["exponent"] else marks[0]


def proven_marks(texts: Iterable[str]) -> Marks | None:
    """The habit that some figures prove. None if they prove nothing, and no marks if they disagree.

    >>> proven_marks(["12,5", "1,500"]), proven_marks(["1.250,5"]), proven_marks(["1,500", "M12"])
    (Marks(decimal=',', thousands=''), Marks(decimal=',', thousands='.'), None)
    """
    decimals, grouped = set(), False
    for text in texts:
        if (figure := _match(_tidy(text))) and (mark := _own_mark(figure)) and is_figure(text):
            decimals.add(mark)
            grouped |= _OTHER_MARK[mark] in figure["digits"]
    if len(decimals) != 1:
        return Marks() if decimals else None
    # Beside decimal commas, 1.500 may be a German thousand or a stray English point.
    return Marks.stated(*decimals) if grouped or decimals == {"."} else Marks(",")


def inch_fraction(text: str, ruled: bool = True) -> Fraction:
    """A proper fraction such as 3/8. A `ruled` one must be one that rules are marked in."""
    above, below = map(int, text.split("/"))
    if above < below and (below in (2, 4, 8, 16, 32, 64) or not ruled):
        return Fraction(above, below)
    if 10 < above < 100 and above % 10 < below < above:
        raise ValueError(f'"{text}" is ambiguous: if it is {above // 10} {above % 10}/{below}, write it with the space')
    raise ValueError(f'"{text}" is not a fraction of an inch')


def _fractional(found: re.Match[str], unit: str) -> tuple[float, str]:
    sign, whole, part, own = found.groups()
    if FRACTION_SIGN.fullmatch(part):
        value = unicodedata.numeric(part)
    elif (own or unit) and units.are_same(own or unit, "in"):
        value = float(inch_fraction(part))
    else:
        # 10/16 bar is two pressures.
        raise ValueError(f'"{found[0]}" is not one number. A fraction is read only in inches, as 1-1/2"')
    return (int(whole or 0) + value) * (-1 if sign == "-" else 1), own


def split_number(text: str, marks: Marks = POINT, unit: str = "") -> tuple[float, str]:
    """The figure and its own unit in a text. `marks` and `unit` are those of the text's column.

    >>> split_number("1 250,5 МПа"), split_number('1-1/2"')
    ((1250.5, 'МПа'), (1.5, '"'))
    """
    tidy = _tidy(text)
    if both := _FEET_AND_INCHES.fullmatch(tidy):
        return 12 * int(both[1]) + units.convert(*split_number(both[2], marks), "in"), "in"
    if fraction := _FRACTION.fullmatch(tidy):
        return _fractional(fraction, unit)
    figure = _match(tidy)
    # A dash or a 1 means "no unit" in a column of units, but after a figure it may be its sign or a part of it.
    if not figure or figure["unit"] in ("-", "—", "1"):
        raise ValueError(f'"{text}" is not a number')
    digits = figure["digits"]
    mark = _own_mark(figure)
    if mark is None:
        used = next((character for character in digits if character in ".,"), "")
        if used and used not in marks:
            small, large = digits.replace(",", "."), re.sub("[.,]", "", digits)
            raise AmbiguousNumberError(f'"{text.strip()}" is ambiguous: it could be {float(small):g} or {large}')
        mark = marks.decimal or "."
    whole, _, decimals = digits.partition(mark)
    separator = _OTHER_MARK[mark]
    if (separator in whole and not _GROUPED[separator].fullmatch(whole)) or not (decimals or "0").isdigit():
        raise ValueError(f'"{text}" is not a number')
    whole = re.sub("[^0-9]", "", whole)
    return float(f"{figure['sign']}{whole or 0}.{decimals}e{figure['exponent'] or 0}"), figure["unit"]


def is_figure(text: str) -> bool:
    """Whether a text is a number, bare or with a usual unit, in anybody's way of writing."""
    try:
        unit = split_number(text, Marks.stated("."), "in")[1]
    except ValueError:
        return False
    return unit in units.NO_UNIT or units.is_unit(unit)
