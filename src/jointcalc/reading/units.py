"""Conversion between the units that people type. The usual ones come from a table, and any other from pint."""

import re
import threading
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any

from jointcalc.reading.spellings import GRAVITY, MASS, MILLI_OR_MEGA, ONE, PRESSURE, UNITS, Unit
from jointcalc.system.starting import lazy_pattern

NO_UNIT = frozenset({"", "-", "–", "—", "1", "pcs", "pcs.", "pc", "ea", "nos", "off", "шт", "шт.", "Stk", "Stk."})
# Units that are ordinary words or symbols more often.
WORDLIKE = lazy_pattern(r"in|at|min|bars|mil|te|дан|ат|[^\W\d]", re.IGNORECASE)

# For each scale of temperature: the size of its degree in kelvin, and what it reads at 0 °C.
_SCALES = {"C": (1.0, 0.0), "F": (5 / 9, 32.0), "K": (1.0, 273.15)}
_SCALE_NAMES = {"celsius": "C", "fahrenheit": "F", "kelvin": "K", "℃": "C", "℉": "F", "с": "C", "к": "K"}
_DEGREE = lazy_pattern(
    r"(?:[°º˚⁰]\s*|(?<![^\W\d])(?:(?:deg(?:rees?)?|grad|град)[\s._]*|(?-i:[oо](?=[CFС]))))"
    r"(celsius|fahrenheit|[cfkск])(?![^\W\d])|([℃℉])|(?<![^\W\d])(celsius|fahrenheit|kelvin|[cfkск])(?![^\W\d])",
    re.IGNORECASE,
)
_GAUGE, _ABSOLUTE = "g|ga|gauge|gage|ü|изб|и", "a|abs|absolute?|абс|а"
_DATUM = lazy_pattern(rf"(.+?)[\s,._-]*[(\[]?(?:{_GAUGE}|({_ABSOLUTE}))\.?[)\]]?", re.IGNORECASE)
_POWER_OF_TEN = lazy_pattern(r"[x*]?\s*(?:10(?:\^|\*\*|(?=-[0-9]\s*1?/))|1?e)([+-]?[0-9]{1,2})\s*\*?\s*", re.IGNORECASE)
_FACTOR = lazy_pattern(r"([*/]?)(?:1|([^\W\d]+(?:2[oO])?|[%‰°\"″'′])(?:(?:\^|\*\*)?(-?[1-9]))?)")
_RAISED = lazy_pattern("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_SIGNS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−·⋅∙•×”“₂", '0123456789--*****""2')
_DIMENSIONS = {
    "a length": "mm", "an area": "mm²", "a force": "N", "a pressure": "MPa", "an angle": "deg", "a mass": "kg",
    "a force per length": "N/mm", "a compliance": "mm/N", "a torque": "N·m", "a plain number": "%",
    "a temperature": "K", "an expansion": "1/K", "a time": "s",
}  # fmt: skip
_PINT_ROOTS = ("meter", "kilogram", "second", "kelvin", "radian")
_PINT_IN_USE = threading.Lock()


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _from_pint(name: str) -> Unit | None:
    """A single name: pint's own parser would evaluate an expression."""
    if not re.fullmatch(r"[A-Za-zµμÅ][A-Za-z_2]*", name):
        return None
    with _PINT_IN_USE:
        import pint

        try:
            base = _registry().Quantity(1.0, name).to_base_units()
            # A unit with an offset has no size.
            doubled = _registry().Quantity(2.0, name).to_base_units().magnitude / base.magnitude
        except (pint.PintError, ValueError, AttributeError):
            return None
    powers = dict(base.unit_items())
    dimension = tuple(powers.pop(root, 0) for root in _PINT_ROOTS)
    return None if powers or abs(doubled - 2) > 1e-9 else Unit(base.magnitude, dimension)


def _scale_of(degree: re.Match[str]) -> str:
    name = (degree[1] or degree[2] or degree[3]).lower()
    return _SCALE_NAMES.get(name, name.upper())


@lru_cache(maxsize=1024)
def _scale(text: str) -> str:
    """C, F or K if the text is a scale of temperature and no more."""
    degree = _DEGREE.fullmatch(text.strip().rstrip("."))
    return _scale_of(degree) if degree else ""


def plain_signs(text: str) -> str:
    """With ^ for raised digits, and * for every sign of multiplication."""
    return _RAISED.sub(r"^\g<0>", text).translate(_SIGNS).replace("''", '"')


def _product(text: str) -> str:
    """A unit as factors joined by * and /. A degree in it is a difference of temperature."""
    spelled = _DEGREE.sub(lambda degree: " degR" if _scale_of(degree) == "F" else " kelvin", text)
    spelled = re.sub(r"\b(?:sq|square|кв)\.?\s*(mm|cm|m|in|inch|ft|мм|см|м)\b", r"\1^2", spelled, flags=re.IGNORECASE)
    spelled = re.sub(r"\s+per\s+", "/", plain_signs(spelled)).strip().rstrip(".")
    spelled = re.sub(r"\s+|(?<=[^\W\d])(?:\.?[-–]|\.)\s*(?=[^\W\d])", "*", re.sub(r"\s*([*/(])\s*", r"\1", spelled))
    spelled = re.sub(r"/\(([^()/]+)\)$", lambda below: "/" + below[1].replace("*", "/"), spelled)
    # In µm/m°C the degree stands below the line too.
    spelled = re.sub(r"(/[^/*]+)\*(kelvin|degR)$", r"\1/\2", spelled)
    return "1" + spelled if spelled.startswith("/") else spelled


def _multiplied(text: str, weights: bool, any_name: bool) -> Unit:
    unit, position = ONE, 0
    if ten := _POWER_OF_TEN.match(signs := plain_signs(text.strip())):
        unit = Unit(10.0 ** int(ten[1]), ONE.dimension)
    spelled = _product(signs[ten.end() :] if ten else text)
    while position < len(spelled):
        found = _FACTOR.match(spelled, position)
        if not found or bool(position) != bool(found[1]):
            raise ValueError(f'"{text}" is not a known unit')
        operator, name, power = found.groups()
        if name in MILLI_OR_MEGA:
            raise ValueError(f'"{name}" is ambiguous: milli or mega? Write MPa, MN, Mpsi, mbar or mm')
        if name:
            named = UNITS.get(name.lower()) or (_from_pint(name) if any_name else None)
            if named is None:
                raise ValueError(f'"{text}" is not a known unit')
            # Only the table's: a ton may be short, long or metric.
            named = named.times(GRAVITY) if weights and named.dimension == MASS and name.lower() in UNITS else named
            unit = unit.times(named, int(power or 1) * (-1 if operator == "/" else 1))
        position = found.end()
    return unit


def _in_table(text: str, weights: bool = False) -> Unit | None:
    try:
        return _multiplied(text, weights, any_name=False)
    except ValueError:
        return None


@lru_cache(maxsize=1024)
def _datum(text: str) -> tuple[str, str]:
    """A unit without the mark that says what a pressure counts from; and gauge, absolute or nothing."""
    marked = _DATUM.fullmatch(text.strip())
    if marked and (unit := _in_table(marked[1], weights=True)) and unit.dimension == PRESSURE:
        return marked[1], "absolute" if marked[2] else "gauge"
    return text.strip(), ""


def datum(text: str) -> str:
    return _datum(text)[1]


def _readings(text: str) -> Iterator[Unit]:
    """As written, then with kg and lb as the forces that they weigh."""
    for weights in (False, True):
        yield _multiplied(_datum(text)[0], weights, any_name=True)
    if text.strip() == "nm":
        yield Unit(1e-9, UNITS["m"].dimension)


def _dimension(text: str) -> str:
    found = {unit.dimension for unit in _readings(text)}
    named = (name for name, unit in _DIMENSIONS.items() if _multiplied(unit, False, False).dimension in found)
    return next(named, "another kind of quantity")


@lru_cache(maxsize=1024)
def factor(given: str, wanted: str) -> float:
    """What to multiply a figure in `given` by to have it in `wanted`. No unit means `wanted` itself.

    >>> round(factor("кгс/см2", "MPa"), 7), factor("bar(g)", "MPa")
    (0.0980665, 0.1)
    """
    if given == wanted or given.strip() in NO_UNIT:
        return 1.0
    if _scale(given) and _scale(wanted):
        return _SCALES[_scale(given)][0] / _SCALES[_scale(wanted)][0]
    fits = (
        source.size / target.size
        for source in _readings(given)
        for target in _readings(wanted)
        if source.dimension == target.dimension
    )
    if (ratio := next(fits, None)) is None:
        needed = _dimension(wanted) + (f" ({wanted})" if wanted else "")
        raise ValueError(f"{given.strip()} is {_dimension(given)}, but {needed} is needed")
    if datum(given) == "absolute" != datum(wanted):
        raise ValueError(
            f"{given.strip()} is an absolute pressure, but a gauge pressure is needed. "
            "Take off the atmosphere's, which is 1.013 bar at sea level"
        )
    if datum(wanted) == "absolute" != datum(given):
        raise ValueError(f"{given.strip()} is taken as a gauge pressure, but an absolute one ({wanted}) is needed")
    return float(f"{ratio:.15g}")


def convert(figure: Any, given: str, wanted: str) -> Any:
    """A figure, or an array of them, in another unit. Unlike `factor`, it minds the zero of a temperature's scale.

    >>> convert(212, "°F", "°C"), convert(2, "cm", "mm")
    (100.0, 20.0)
    """
    scale = factor(given, wanted)
    if given.strip() not in NO_UNIT and bool(_scale(given)) != bool(_scale(wanted)):
        raise ValueError(f"{given.strip()} cannot be turned into {wanted}: a temperature is in °C, °F or K")
    if given and _scale(wanted) and _scale(given) not in ("", _scale(wanted)):
        # Rounded, so that 68 °F is the very 20 °C of assembly.
        moved = (figure - _SCALES[_scale(given)][1]) * scale + _SCALES[_scale(wanted)][1]
        return round(moved, 10) if isinstance(moved, float) else moved.round(10)
    return figure if scale == 1 else figure * scale


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    """Whether a text is a unit that engineers write. pint would take almost any short word for one."""
    text = text.strip()
    # Alone, C and F are a class and a force more often than a temperature.
    if text in NO_UNIT or text.lower() in ("c", "f", "с", "к") or text == "k" or not re.search(r"[^\d\s^*.+-]", text):
        return False
    # M3 is a thread, and L-1 or TE2 a tag.
    if re.fullmatch(r"[^\W\d]+-?[0-9]", text) and not re.fullmatch(r"(?:[mcмс]?[mм]|in|ft)[2-4]|K-1", text):
        return False
    return text in MILLI_OR_MEGA or _in_table(_datum(text)[0]) is not None


def are_alike(first: str, second: str) -> bool:
    """Whether two units of the table measure the same kind of quantity."""
    kinds = [
        {unit.dimension for weights in (False, True) if (unit := _in_table(_datum(text)[0], weights))}
        for text in (first, second)
    ]
    return not kinds[0].isdisjoint(kinds[1])


def are_same(first: str, second: str) -> bool:
    try:
        return factor(first, second) == 1 and _scale(first) == _scale(second)
    except ValueError:
        return False


def disagree(first: str, second: str) -> bool:
    """Whether they are different units for one kind of quantity."""
    return are_alike(first, second) and not are_same(first, second)
