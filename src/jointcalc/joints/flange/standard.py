"""What a flange gets from its size and class, its ring, its kind of gasket and its materials."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import choose, given
from jointcalc.catalog.formula import Rule, Term
from jointcalc.catalog.kinds import Distance, Length, Ratio, Value
from jointcalc.catalog.outcome import REQUIRED
from jointcalc.catalog.steps import Omission, Section
from jointcalc.catalog.supply import Found, NotTabled, Supply
from jointcalc.errors import NUM, InputError
from jointcalc.joints.flange.inputs import BLIND, INPUTS, INTEGRAL, RING_JOINT
from jointcalc.joints.standards import flanges, gaskets, parts, rings

_OF_ANY_TYPE = ("flange_diameter", "flange_thickness", "bolt_circle_diameter", "bolt_count", "thread")
_OF_THE_HUB = ("hub_small_thickness", "hub_large_thickness", "hub_length")
_OF_THE_GASKET = {"gasket_outer_diameter": "outer_diameter", "gasket_inner_diameter": "inner_diameter"}
_BY_SIZE = {*_OF_ANY_TYPE, *_OF_THE_HUB, *_OF_THE_GASKET, "bore_diameter"}


def _standard(size: str, pressure_class: str | None) -> flanges.WeldNeck:
    if pressure_class is None:
        raise InputError("a size needs its class", inputs=["class"])
    return flanges.weld_neck(size, pressure_class)


def _dimension(name: str, size: str, pressure_class: str | None) -> Found:
    flange = _standard(size, pressure_class)
    return Found(getattr(flange, name), f"B16.5 {flange.title}" + "; the series is assumed" * (name == "thread"))


def _bore(size: str, schedule: str | None, flange_type: str) -> Found:
    if flange_type != INTEGRAL or schedule is None:
        raise NotTabled("only a weld neck has the bore of its pipe")
    return Found(flanges.pipe(size, schedule).bore_diameter, f"{size} pipe, schedule {schedule}")


def _hub(name: str, size: str, pressure_class: str | None, flange_type: str, bore: float | None) -> Found:
    if flange_type != INTEGRAL or bore is None:
        raise NotTabled("the table has the hubs of weld necks")
    flange = _standard(size, pressure_class)
    if name == "hub_length":
        return Found(flange.hub_length, f"B16.5 {flange.title}, with its straight end")
    if (wall := getattr(flange, name)(bore)) <= 0:
        raise InputError(f"a bore of {bore:g} mm leaves no wall in a hub of {size}", NUM, ["bore_diameter", "size"])
    return Found(wall, f"B16.5 {flange.title}, for a bore of {bore:g} mm")


def _facing(ring: str | None, gasket: str | None) -> Found:
    if not ring and not (gasket or "").startswith(gaskets.RING):
        raise NotTabled("it has no ring")
    return Found(RING_JOINT, f"it has {f'the ring {ring}' if ring else 'a ring gasket'}")


def _gasket_diameter(
    name: str, size: str | None, ring: str | None, pressure_class: str | None, facing: str, gasket: str | None
) -> Found:
    if ring is None:
        flange = _standard(size or "", pressure_class)
        if facing != RING_JOINT:
            if gasket and not gasket.startswith(gaskets.SPIRAL):
                raise NotTabled(f"the table has spiral gaskets and rings, and no {gasket}")
            return Found(getattr(flange, name), f"B16.20 spiral gasket, {flange.title}")
        ring = flange.ring
    return rings.dimension_of(ring, _OF_THE_GASKET[name])


def _groove(size: str, pressure_class: str | None, facing: str) -> Found:
    flange = _standard(size, pressure_class)
    if facing != RING_JOINT or not flange.ring_number:
        raise NotTabled("it has no groove")
    return Found(rings.RINGS[flange.ring].mean_diameter, f"B16.5 {flange.title}, for the ring {flange.ring}")


def _of_gasket(value: str, gasket: str, facing: str) -> Found:
    if gasket.startswith(gaskets.RING) != (facing == RING_JOINT):
        raise InputError(f"the gasket {gasket} does not go with the facing {facing}", inputs=["gasket", "facing"])
    return Found(getattr(gaskets.GASKETS[gasket], value), f"{gasket}: {gaskets.SOURCE}")


section = Section("FLANGE", "The ring", "geometry")
section.omissions.append(
    Omission("rating", "The B16.5 rating, by which a standard flange is accepted", Term(given, ["size"], ()))
)
section.warns.append(
    Rule(
        lambda pressure, pressure_class: pressure > choose(pressure_class, flanges.HIGHEST_RATINGS),
        "the pressure is above the B16.5 rating of this class, in any material and at any temperature.",
        ["pressure", "class"],
    )
)
section.supplies += [
    *(Supply(name, partial(_dimension, name), ("size",), ("class",)) for name in _OF_ANY_TYPE),
    Supply("bore_diameter", _bore, ("size",), ("schedule", "flange_type")),
    *(Supply(name, partial(_hub, name), ("size",), ("class", "flange_type", "bore_diameter")) for name in _OF_THE_HUB),
    Supply("facing", _facing, ("ring", "gasket")),
    *(
        Supply(name, partial(_gasket_diameter, name), ("size", "ring"), ("class", "facing", "gasket"))
        for name in _OF_THE_GASKET
    ),
    Supply("groove_diameter", _groove, ("size",), ("class", "facing")),
    Supply("gasket_factor", partial(_of_gasket, "factor"), ("gasket",), ("facing",)),
    Supply("seating_stress", partial(_of_gasket, "seating_stress"), ("gasket",), ("facing",)),
]


@section.formula("RX.BX", method="lookup")
def energised_ring(ring: rings.RingNumber) -> Ratio:
    """1 for an RX or BX ring, which the pressure tightens, and 0 for an R ring."""
    return float(rings.RINGS[ring].style != "R")


def _has_groove(facing: Value, groove_diameter: Value) -> Value:
    return (facing == RING_JOINT) & (groove_diameter > 0)


@section.step("e.r", when=_has_groove)
def ring_offset(gasket_outer_diameter: Length, gasket_inner_diameter: Length, groove_diameter: Length) -> Distance:
    """How far the ring's middle lies from the groove's."""
    return abs((gasket_outer_diameter + gasket_inner_diameter) / 2 - groove_diameter) / 2


@section.step("e.max", "estimate", when=_has_groove)
def allowed_ring_offset(gasket_outer_diameter: Length, gasket_inner_diameter: Length) -> Length:
    """An eighth of the ring's width, which covers an RX ring in its groove."""
    return (gasket_outer_diameter - gasket_inner_diameter) / 16


section.criteria.append(
    Criterion(
        "groove", "The ring fits its groove", "ring_offset", "allowed_ring_offset", applies=_has_groove, gate=True
    )
)

materials = parts.materials(
    parts.MadeOf(
        "flange_material", "Material of the flange", "flange_thickness", hot="temperature", modulus="modulus_ambient",
        hot_modulus="modulus", allowable="flange_allowable_ambient", hot_allowable="flange_allowable",
    ),
    parts.MadeOf(
        "bolt_material", "Material of the bolts", "bolt_diameter", hot="temperature", bolt_class="bolt_class",
        allowable="bolt_allowable_ambient", hot_allowable="bolt_allowable",
    ),
)  # fmt: skip


def _needed(typed: Mapping[str, Any]) -> set[str]:
    """The inputs that this kind of flange cannot do without."""
    needed, flange_type = {item.name for item in INPUTS if item.default is REQUIRED}, typed.get("flange_type", INTEGRAL)
    if flange_type != BLIND:
        needed |= {"flange_diameter", "bore_diameter", "modulus"}
    if flange_type == INTEGRAL:
        needed.add("hub_small_thickness")
    if "bolt_diameter" not in typed:
        needed.add("thread")
    return needed


def example_for(typed: Mapping[str, Any]) -> dict[str, Any]:
    """The example's values for what the user's flange needs: by its size, unless they give dimensions."""
    example = {item.name: item.example for item in INPUTS if item.name in _needed(typed)}
    if "size" not in typed and _BY_SIZE.isdisjoint(typed):
        example = {name: value for name, value in example.items() if name not in _BY_SIZE}
        example |= {"size": "NPS 8", "class": "300", "schedule": "40"}
    if "ring" in typed or typed.get("facing") == RING_JOINT:
        softest = gaskets.GASKETS["ring_joint_soft_steel"]
        example |= {"gasket_factor": softest.factor, "seating_stress": softest.seating_stress}
    return example
