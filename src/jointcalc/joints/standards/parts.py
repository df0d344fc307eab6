"""The section that lets a joint's parts be given by the names of their materials."""

from collections.abc import Callable, Iterator
from functools import partial
from operator import le
from typing import Any, NamedTuple

from jointcalc.catalog.expression import missing
from jointcalc.catalog.formula import Rule, Term
from jointcalc.catalog.kinds import Strength, Value
from jointcalc.catalog.steps import Input, Omission, Section
from jointcalc.catalog.supply import Found, NotTabled, Supply
from jointcalc.errors import InputError
from jointcalc.joints.standards.company import MaterialTable
from jointcalc.joints.standards.materials import ROOM, Material, Materials, bolt_class, look_up

TABLE = Input("materials", MaterialTable, "materials", "Your own table of materials", None, None)


class MadeOf(NamedTuple):
    """A part whose material is named by the input `key`. The fields from `modulus` on name the inputs to supply.

    `size` is the node with the part's diameter or section. `cold` and `hot` are the nodes with its temperatures at
    assembly and in service; without them it is at 20 °C. `stresses` are the nodes that `hot_allowable` limits.
    """

    key: str
    doc: str
    size: str = ""
    cold: str = ""
    hot: str = ""
    modulus: str = ""
    hot_modulus: str = ""
    modulus_ratio: str = ""
    expansion: str = ""
    yield_strength: str = ""
    hot_yield_strength: str = ""
    least_yield_strength: str = ""
    allowable: str = ""
    hot_allowable: str = ""
    bolt_class: str = ""
    stresses: tuple[str, ...] = ()


class _State(NamedTuple):
    material: str
    company: Materials | None
    size: float | None = None
    cold: float = ROOM
    hot: float | None = ROOM

    def at(self, quantity: str, temperature: float | None) -> Found:
        if temperature is None:
            raise InputError("a material needs the temperature", inputs=["temperature"])
        try:
            return look_up(self.material, quantity, temperature, self.size, self.company)
        except NotTabled as error:
            # A strength that is not there is seen to be not checked. Another part's modulus would pass for this one's.
            if quantity in ("modulus", "expansion"):
                raise InputError(str(error), error.code, error.inputs) from None
            raise


def _modulus_ratio(part: _State) -> Found:
    if part.hot == part.cold:
        raise NotTabled("there is no heat")
    hot, cold = part.at("modulus", part.hot), part.at("modulus", part.cold)
    return Found(hot.value / cold.value, hot.source)


def _expansion(part: _State) -> Found:
    """The mean between assembly and service, from the tables' means, which start at 20 °C."""
    if part.hot == part.cold:
        try:
            return part.at("expansion", part.hot)
        except InputError as error:
            raise NotTabled(str(error)) from None
    hot, cold = part.at("expansion", part.hot), part.at("expansion", part.cold)
    assert part.hot is not None
    strain = hot.value * (part.hot - ROOM) - cold.value * (part.cold - ROOM)
    return Found(strain / (part.hot - part.cold), hot.source)


_FINDERS: dict[str, Callable[[_State], Found]] = {
    "modulus": lambda part: part.at("modulus", part.cold),
    "hot_modulus": lambda part: part.at("modulus", part.hot),
    "modulus_ratio": _modulus_ratio,
    "expansion": _expansion,
    "yield_strength": lambda part: part.at("yield_strength", part.cold),
    "hot_yield_strength": lambda part: part.at("yield_strength", part.hot),
    "least_yield_strength": lambda part: min(
        (part.at("yield_strength", temperature) for temperature in (part.cold, part.hot)), key=lambda found: found.value
    ),
    "allowable": lambda part: part.at("allowable", part.cold),
    "hot_allowable": lambda part: part.at("allowable", part.hot),
}
_STRENGTHS = ("hot_allowable", "allowable", "yield_strength", "hot_yield_strength", "least_yield_strength")


def _supplies(part: MadeOf) -> Iterator[Supply]:
    nodes = {name: node for name in ("size", "cold", "hot") if (node := getattr(part, name))}
    for field, finder in _FINDERS.items():

        def find(material: str, company: Materials | None, *values: Any, finder: Any = finder) -> Found:
            return finder(_State(material, company, **dict(zip(nodes, values, strict=True))))

        if target := getattr(part, field):
            yield Supply(target, find, (part.key,), (TABLE.name, *nodes.values()))
    if part.bolt_class:
        yield Supply(part.bolt_class, bolt_class, (part.key,), (TABLE.name,))


def _bounding(quantity: str, material: str, company: Materials | None, size: float | None = None) -> Found:
    """A strength at room temperature. It is only a bound, so a part beyond the table's sizes is not refused for it."""
    try:
        return look_up(material, quantity, ROOM, size, company)
    except InputError:
        pass
    try:
        return look_up(material, quantity, ROOM, 0.0, company)
    except InputError as error:
        raise NotTabled(str(error)) from None


def _add_bound(section: Section, part: MadeOf, word: str) -> str:
    """Add the input for the part's "tensile" or "yield" strength, and give its name."""
    name, doc = f"{part.key}_{word}", f"{word.capitalize()} strength, cold: {part.doc[:1].lower()}{part.doc[1:]}"
    section.inputs.append(Input(name, Strength, name, doc, None, None))
    reads = TABLE.name, *filter(None, [part.size])
    section.supplies.append(Supply(name, partial(_bounding, f"{word}_strength"), (part.key,), reads))
    return name


def _yields_unchecked(stress: Value, yield_strength: Value, allowable: Value) -> Value:
    return (stress > yield_strength) & missing(allowable)


def _doubt_stresses(section: Section, part: MadeOf) -> None:
    """With no allowable stress, a stress above the material's own yield must not leave a plain PASS."""
    if not part.stresses:
        return
    strength = _add_bound(section, part, "yield")
    for stress in part.stresses:
        reads, needs = [stress, strength, part.hot_allowable], [stress, strength]
        message = f"{stress} is above the material's yield strength, and no {part.hot_allowable} is given."
        section.warns.append(Rule(_yields_unchecked, message, reads, needs=needs))
        doubt = Term(_yields_unchecked, reads, needs)
        section.omissions.append(Omission(part.hot_allowable, "Allowable stress", doubt, strength=True))


def _bound_strengths(section: Section, part: MadeOf) -> None:
    """Refuse an allowable or yield stress at which the part's material would have broken."""
    strengths = [getattr(part, field) for field in _STRENGTHS if getattr(part, field)]
    if not strengths:
        return
    tensile = _add_bound(section, part, "tensile")
    for name in strengths:
        section.requires.append(Rule(le, f"{name} is above the material's tensile strength", [name, tensile]))


def materials(*parts: MadeOf) -> Section:
    """Optional inputs for each part's material and its tensile strength, and `materials` for a company's table."""
    section = Section("MATERIAL", "Materials")
    for part in parts:
        section.inputs.append(Input(part.key, Material, part.key, part.doc, None, None))
        section.supplies += _supplies(part)
    section.inputs.append(TABLE)
    for part in parts:
        _bound_strengths(section, part)
        _doubt_stresses(section, part)
    return section


def hot_part(key: str, doc: str, size: str = "", hot: str = "temperature", **targets: Any) -> MadeOf:
    """A part of a joint that has `assembly_temperature` and `temperature`."""
    return MadeOf(key, doc, size, "assembly_temperature", hot, **targets)


def flanges_of(modulus: str, stress: str = "flange_stress") -> MadeOf:
    """This and the next two are the parts of a joint that has `service.thermal_growth`."""
    return hot_part(
        "flange_material", "Material of flanges and pipe", "flange_thickness", modulus=modulus,
        expansion="flange_expansion", modulus_ratio="hot_modulus_ratio", hot_allowable="allowed_stress",
        stresses=("pipe_stress", stress),
    )  # fmt: skip


def seal_of(size: str = "", **targets: str) -> MadeOf:
    return hot_part("seal_material", "Material of the seal", size, expansion="seal_expansion", **targets)


def bolts_of(**targets: str) -> MadeOf:
    return hot_part(
        "bolt_material", "Material of the bolts", hot="bolt_temperature", expansion="bolt_expansion",
        bolt_class="bolt_class", **targets,
    )  # fmt: skip
