"""Numbers as people type them: decimal commas, grouped thousands, a unit after the figure."""

import re

_SPELLINGS = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "−": "-", "–": "-", "’": "'"})
_FIGURE = re.compile(
    r"(?P<sign>[+-]?)(?P<digits>(?:[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9])|[0-9]+|(?=[.,][0-9]))(?:[.,][0-9]*)*)"
    r"(?:[eE](?P<exponent>[+-]?[0-9]+))?\s*(?P<unit>.*)",
    re.DOTALL,
)
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:[{mark}][0-9]{{3}})+") for mark in ".,"}
_OTHER_MARK = {".": ",", ",": "."}


class AmbiguousNumberError(ValueError):
    """A figure whose comma or point could be either a decimal mark or a thousands separator."""


def _match(text: str) -> re.Match[str] | None:
    return _FIGURE.fullmatch(text.translate(_SPELLINGS).strip())


def _own_mark(figure: re.Match[str]) -> str | None:
    """The decimal mark that the figure itself proves, if it proves one."""
    digits = figure["digits"]
    marks = [character for character in digits if character in ".,"]
    if not marks:
        return None
    if len(marks) > 1:
        return marks[-1] if len(set(marks)) == 2 else _OTHER_MARK[marks[0]]
    return None if _GROUPED[marks[0]].fullmatch(digits) and not figure["exponent"] else marks[0]


def decimal_mark(text: str) -> str | None:
    """The decimal mark that a text proves its writer uses.

    >>> [decimal_mark(text) for text in ("12,5", "1,500", "1,500.0", "M12")]
    [',', None, '.', None]
    """
    figure = _match(text)
    return _own_mark(figure) if figure else None


def split_number(text: str, decimal: str | None = None) -> tuple[float, str]:
    """The figure and the unit in a text. `decimal` is the mark that the text's neighbours use.

    >>> split_number("1 250,5 МПа")
    (1250.5, 'МПа')
    """
    figure = _match(text)
    # A dash or a 1 means "no unit" in a column of units, but after a figure it may be its sign or a part of it.
    if not figure or figure["unit"] in ("-", "—", "1"):
        raise ValueError(f'"{text}" is not a number')
    digits = figure["digits"]
    mark = _own_mark(figure)
    if mark is None:
        # Beside decimal commas, 1.500 may be a German thousand or a stray English point.
        if ("," in digits and decimal is None) or ("." in digits and decimal == ","):
            small, large = digits.replace(",", "."), re.sub("[.,]", "", digits)
            raise AmbiguousNumberError(f'"{text.strip()}" is ambiguous: it could be {float(small):g} or {large}')
        mark = decimal or "."
    whole, _, fraction = digits.partition(mark)
    separator = _OTHER_MARK[mark]
    if (separator in whole and not _GROUPED[separator].fullmatch(whole)) or not (fraction or "0").isdigit():
        raise ValueError(f'"{text}" is not a number')
    whole = re.sub("[^0-9]", "", whole)
    return float(f"{figure['sign']}{whole or 0}.{fraction}e{figure['exponent'] or 0}"), figure["unit"]
