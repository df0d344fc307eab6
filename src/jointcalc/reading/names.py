"""Names and headings, and the units that stand in them."""

import re
from collections.abc import Iterator
from functools import lru_cache

from jointcalc.reading import units
from jointcalc.system.starting import lazy_pattern

_BRACKETED = lazy_pattern(r"(.+?)[\s,]*(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))", re.DOTALL)
_AFTER_COMMA = lazy_pattern(r"(.+?)\s*,\s*([^,\[\]]+)", re.DOTALL)
_WORD = lazy_pattern(r"[^\s_,;:=\[\]]+")
_INTRODUCTIONS = ("in", "в", "у", "/")
_ABSOLUTE = lazy_pattern(r"\b(?:[pр]?(?:abs|абс)|absolut(?!ely)\w*|абсолютн\w+)\b", re.IGNORECASE)
ABSOLUTE = "bar(a)"
# Names that a sentence inflects, or that leave the unit's size open. They raise a doubt, and convert nothing.
_IN_WORDS = {
    "MPa": r"мегапаскал\w*", "kPa": r"килопаскал\w*", "Pa": r"паскал\w*", "bar": "барах", "atm": "атмосферах",
    "kN": r"килоньютон\w*", "N": r"ньютон\w*", "kgf": r"kilogramm?e?s?|kilopond|килограмм\w*",
    "tf": r"tons?|tonnen|тонн\w*", "lbf": r"pfund|фунт\w*", "mm": r"millimetern|миллиметр\w*",
    "cm": r"zentimetern?|сантиметр\w*", "m": "metern|метрах", "°F": r"фаренгейт\w*", "K": r"кельвин\w*",
}  # fmt: skip
# Not the brackets of bar(g).
_SETS_OFF = lazy_pattern(r"[,;\[\]]|\((?![gaиа]\)|abs\))|(?<!\([gaиа])(?<!\(abs)\)")
_SHORT_UNITS = ("in", "m", "N", "K", "м", "Н")
_RUN_ON = lazy_pattern(r"(?<=[a-zа-я])(?=[A-ZА-Я]|(?:[mk]pa|psi|ksi|bar|lbf)[ga]?\b)|_")


@lru_cache(maxsize=4096)
def plain_name(name: str) -> str:
    """A name without the differences that people do not mean: letter case, spaces and hyphens."""
    return re.sub(r"[\s_\-\u2010-\u2015]+", "_", name.replace("\u200b", "").strip()).casefold()


@lru_cache(maxsize=4096)
def unbracketed(text: str) -> str:
    """
    >>> unbracketed(" (bar(g)) "), unbracketed("bar(g)")
    ('bar(g)', 'bar(g)')
    """
    text = text.strip()
    return text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text


def split_header(header: str) -> tuple[str, str]:
    """The name in a heading, and what stands in a unit's place: in brackets, or after a comma.

    >>> split_header("pressure [bar]"), split_header("pressure, bar (g)"), split_header("ends")
    (('pressure', 'bar'), ('pressure', 'bar(g)'), ('ends', ''))
    """
    found = [match for form in (_BRACKETED, _AFTER_COMMA) if (match := form.fullmatch(header.strip()))]
    splits = [(match[1], match[match.lastindex or 0].strip()) for match in found]
    if splits and (mark := splits[0][1]) and not units.datum(mark) and units.datum(f"bar({mark})"):
        # The brackets of bar(g) belong to the unit.
        name, unit = max(split_header(splits[0][0]), split_last_words(splits[0][0]), key=lambda split: len(split[1]))
        splits[:0] = [(name, f"{unit}({mark})")] * bool(units.datum(f"{unit}({mark})"))
    return splits[0] if splits else (header.strip(), "")


@lru_cache(maxsize=4096)
def name_and_unit(heading: str) -> tuple[str, str]:
    name, unit = split_header(heading)
    return plain_name(name), unit


def split_last_words(heading: str) -> tuple[str, str]:
    """The same for a unit that simply ends a heading.

    >>> split_last_words("Pressure in bar g"), split_last_words("torque_ft_lb"), split_last_words("Line No")
    (('Pressure', 'bar g'), ('torque', 'ft lb'), ('Line No', ''))
    """
    for gap in re.finditer(r"(?:[\s_]+(?:in|в)[\s_]+|\s*[/:]\s*|\s+[-–]\s+|[\s_]+)", heading.strip()):
        rest = heading.strip()[gap.end() :].replace("_", " ")
        if gap.start() and (units.is_unit(rest) or units.are_alike(rest, "K")):
            return heading.strip()[: gap.start()], rest
    return heading.strip(), ""


def units_named(text: str) -> Iterator[str]:
    """The units that a title or a note speaks of. One that follows a figure belongs to that figure alone.

    >>> list(units_named('Lines of 6 mm at site, pressures in psi (absolute), lengths in m.'))
    ['psi', 'm', 'bar(a)']
    """
    words = _WORD.findall(re.sub(r"pounds per square inch", "psi", text, flags=re.IGNORECASE))
    for before, word in zip(["", *words], words, strict=False):
        bare = unbracketed(word.rstrip("."))
        bare = bare if units.is_unit(bare) else bare.strip("()")
        declared = before.lower() in _INTRODUCTIONS or f"({bare})" in text or f"[{bare}]" in text
        if not re.fullmatch(r"[0-9.,/]*[0-9]", before) and (declared or not units.WORDLIKE.fullmatch(bare)):
            yield from [bare] * (units.is_unit(bare) or (declared and bare in ("C", "F")))
            yield from (unit for unit, name in _IN_WORDS.items() if re.fullmatch(name, bare, re.IGNORECASE))
    if _ABSOLUTE.search(text):
        yield ABSOLUTE


def units_in_heading(heading: str) -> list[str]:
    """The same for a heading, whose words may run together.

    >>> units_in_heading("DesignPressureMPa"), units_in_heading("p_abs")
    (['MPa'], ['bar(a)'])
    """
    name = split_header(heading)[0]
    found = [*units_named(name.replace("_", " ")), split_last_words(heading)[1], *units_named(_RUN_ON.sub(" ", name))]
    return list(filter(None, dict.fromkeys(found)))


def units_set_off(label: str) -> list[str]:
    """The units that brackets or commas set off anywhere in a label.

    >>> units_set_off("Pressure (psig), max"), units_set_off("Load, kN (see note 1)"), units_set_off("Force (N) min")
    (['psig'], ['kN'], ['N'])
    """
    parts = (part.strip() for part in _SETS_OFF.split(label)[1:])
    return [part for part in filter(units.is_unit, parts) if part in _SHORT_UNITS or not units.WORDLIKE.fullmatch(part)]
