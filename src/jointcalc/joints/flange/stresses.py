"""The stresses and rigidity of a flange ring with or without a hub, in operation and at seating."""

from functools import reduce
from operator import and_
from typing import Annotated, NamedTuple

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import given, otherwise
from jointcalc.catalog.formula import Rule, formula
from jointcalc.catalog.kinds import (
    Decay,
    Factor,
    Length,
    Modulus,
    Number,
    Pressure,
    Ratio,
    Strength,
    Stress,
    Value,
    Volume,
    not_negative,
)
from jointcalc.catalog.steps import Blank, Input, SameAs, Section
from jointcalc.errors import VALUE
from jointcalc.joints.flange.gasket import CODE
from jointcalc.joints.flange.inputs import INTEGRAL, FlangeType, NeckFactor, is_integral, is_ring

Wider = Annotated[Value, Number("", 1)]
Twist = Annotated[Value, not_negative("N·mm")]
Degrees = Annotated[Value, Number("deg")]

shape = Section("FLANGE", "The ring's factors", CODE)


_HAS_WIDTH = Rule(lambda flange_diameter, corroded_bore: flange_diameter > corroded_bore, "the bore leaves no flange")


@shape.formula("K", requires=[_HAS_WIDTH])
def factor_k(flange_diameter: Length, corroded_bore: Length) -> Wider:
    """Outside of the ring over its bore."""
    return flange_diameter / corroded_bore


def _numerator(k: Value) -> Value:
    return k**2 * (1 + 8.55246 * np.log10(k)) - 1


@shape.formula("T")
def factor_t(factor_k: Wider) -> Factor:
    """Factor T of the ring."""
    return _numerator(factor_k) / ((1.04720 + 1.9448 * factor_k**2) * (factor_k - 1))


@shape.formula("U")
def factor_u(factor_k: Wider) -> Factor:
    """Factor U of the ring."""
    return _numerator(factor_k) / (1.36136 * (factor_k**2 - 1) * (factor_k - 1))


@shape.formula("Y")
def factor_y(factor_k: Wider) -> Factor:
    """Factor Y of the ring."""
    return (0.66845 + 5.71690 * factor_k**2 * np.log10(factor_k) / (factor_k**2 - 1)) / (factor_k - 1)


@shape.formula("Z")
def factor_z(factor_k: Wider) -> Factor:
    """Factor Z of the ring."""
    return (factor_k**2 + 1) / (factor_k**2 - 1)


@shape.formula("e")
def factor_e(hub_factor_f: Factor, hub_scale: Length) -> Decay:
    """Factor e of ring and hub."""
    return hub_factor_f / hub_scale


@shape.formula("d")
def factor_d(factor_u: Factor, hub_scale: Length, small_end: Length, hub_factor_v: Factor) -> Volume:
    """Factor d of ring and hub."""
    return factor_u * hub_scale * small_end**2 / hub_factor_v


@shape.formula("L")
def factor_l(flange_thickness: Length, factor_e: Decay, factor_t: Factor, factor_d: Volume) -> Factor:
    """Factor L of ring and hub."""
    return (flange_thickness * factor_e + 1) / factor_t + flange_thickness**3 / factor_d


def _neck_is_weaker(flange_type: Value, neck_allowable: Value, flange_allowable: Value) -> Value:
    """Only then can the factor on the neck's allowable govern."""
    return is_integral(flange_type) & (neck_allowable < flange_allowable)


limits = Section("FLANGE", "Limits", CODE)
limits.inputs += [
    Input(
        "flange_allowable_ambient",
        Strength,
        "Sf.a",
        "Flange's allowable, cold",
        None,
        SameAs("flange_allowable"),
        blank=Blank.SAFE,
    ),
    Input("modulus_ambient", Modulus, "E.a", "Modulus of the flange, cold", None, SameAs("modulus"), blank=Blank.SAFE),
    Input(
        "neck_allowable",
        Strength,
        "Sn.own",
        "Allowable of the pipe or neck; else the flange's",
        None,
        None,
        noted_when=is_integral,
    ),
    Input(
        "neck_allowable_ambient",
        Strength,
        "Sn.a.own",
        "Allowable of the pipe or neck, cold",
        None,
        None,
        blank=Blank.SAFE,
    ),
    Input(
        "neck_factor",
        NeckFactor,
        "kn",
        "Factor on the neck's allowable; 1.5 if the pipe is the hub",
        None,
        2.5,
        noted_when=_neck_is_weaker,
    ),
]
limits.either(
    "operating_neck_allowable",
    Strength,
    "Sn",
    "Allowable of the neck in operation.",
    "neck_allowable",
    "flange_allowable",
)


@limits.step("Sn.a")
def seating_neck_allowable(
    flange_allowable_ambient: Strength, neck_allowable: Strength = None, neck_allowable_ambient: Strength = None
) -> Strength:
    """Allowable of the neck at seating."""
    return otherwise(neck_allowable_ambient, otherwise(neck_allowable, flange_allowable_ambient))


@limits.step("θ.lim", when=is_ring)
def allowed_rotation(flange_type: FlangeType) -> Degrees:
    """Rotation at which the rigidity index is 1."""
    return np.where(flange_type == INTEGRAL, 0.3, 0.2)


@limits.step("J.lim")
def rigidity_limit() -> Factor:
    """Limit of the rigidity index."""
    return 1.0


def _all_or_none(first: str, *others: str) -> Rule:
    def together(one: Value, *rest: Value) -> Value:
        return reduce(and_, (given(one) == given(other) for other in rest))

    return Rule(together, "give all of the hub's values, or none for a ring with no hub", [first, *others], (), VALUE)


@limits.declare("SH.lim")
def hub_limit(
    flange_allowable: Strength,
    neck_allowable: Strength,
    neck_factor: NeckFactor = 2.5,
    flange_type: FlangeType = INTEGRAL,
) -> Strength:
    """Stress that the hub may reach."""
    own = 1.5 * flange_allowable
    return np.where(flange_type == INTEGRAL, np.minimum(own, neck_factor * neck_allowable), own)


@limits.declare("SH", requires=[_all_or_none("factor_l", "hub_stress_factor", "large_end")])
def hub_stress(
    moment: Twist,
    spacing_factor: Factor,
    corroded_bore: Length,
    factor_l: Factor = None,
    hub_stress_factor: Factor = None,
    large_end: Length = None,
) -> Pressure:
    """Longitudinal stress in the hub; 0 with no hub."""
    stress = hub_stress_factor * spacing_factor * moment / (factor_l * large_end**2 * corroded_bore)
    return np.where(given(factor_l), stress, 0.0)


@limits.declare("SR", requires=[_all_or_none("factor_l", "factor_e")])
def radial_stress(
    moment: Twist,
    spacing_factor: Factor,
    corroded_bore: Length,
    flange_thickness: Length,
    factor_l: Factor = None,
    factor_e: Decay = None,
) -> Pressure:
    """Radial stress in the ring; 0 with no hub."""
    bending = (1.33 * flange_thickness * factor_e + 1) * spacing_factor * moment
    return np.where(given(factor_l), bending / (factor_l * flange_thickness**2 * corroded_bore), 0.0)


@limits.declare("ST")
def tangential_stress(
    moment: Twist,
    spacing_factor: Factor,
    corroded_bore: Length,
    flange_thickness: Length,
    factor_y: Factor,
    factor_z: Factor,
    radial_stress: Pressure = 0,
) -> Stress:
    """Tangential stress in the ring."""
    return factor_y * spacing_factor * moment / (flange_thickness**2 * corroded_bore) - factor_z * radial_stress


@formula(None, "|ST|", CODE)
def _magnitude(stress: Stress) -> Pressure:
    """Tangential stress without its sign."""
    return abs(stress)


@limits.declare("S.mean")
def mean_stress(hub_stress: Pressure, ring_stress: Stress) -> Pressure:
    """Mean of the hub's stress and one of the ring's."""
    return (hub_stress + abs(ring_stress)) / 2


@limits.declare("θ", requires=[_all_or_none("factor_l", "hub_factor_v", "small_end", "hub_scale")])
def rotation(
    moment: Twist,
    modulus: Modulus,
    flange_thickness: Length,
    factor_k: Wider,
    factor_l: Factor = None,
    hub_factor_v: Factor = None,
    small_end: Length = None,
    hub_scale: Length = None,
) -> Degrees:
    """Rotation of the ring."""
    hubbed = 52.14 * hub_factor_v * moment / (factor_l * modulus * small_end**2 * hub_scale)
    return np.where(given(factor_l), hubbed, 109.4 * moment / (modulus * flange_thickness**3 * np.log(factor_k)))


@limits.declare("J")
def rigidity(rotation: Degrees, allowed_rotation: Degrees) -> Ratio:
    """Rigidity index: the rotation over the 0.3° allowed to an integral flange, or the 0.2° allowed to others."""
    return rotation / allowed_rotation


class State(NamedTuple):
    """The nodes that a state reads, then the names of its steps."""

    moment: str
    allowable: str
    neck_allowable: str
    modulus: str
    hub_limit: str
    hub: str
    radial: str
    tangential: str
    magnitude: str
    hub_radial: str
    hub_tangential: str
    rotation: str
    rigidity: str


OPERATING = State(
    "operating_moment", "flange_allowable", "operating_neck_allowable", "modulus", "operating_hub_limit",
    "operating_hub_stress", "operating_radial_stress", "operating_tangential_stress", "operating_tangential_magnitude",
    "operating_hub_radial_stress", "operating_hub_tangential_stress", "operating_rotation", "operating_rigidity",
)  # fmt: skip
SEATING = State(
    "seating_moment", "flange_allowable_ambient", "seating_neck_allowable", "modulus_ambient", "seating_hub_limit",
    "seating_hub_stress", "seating_radial_stress", "seating_tangential_stress", "seating_tangential_magnitude",
    "seating_hub_radial_stress", "seating_hub_tangential_stress", "seating_rotation", "seating_rigidity",
)  # fmt: skip


def _stresses(title: str, mark: str, state: State, criteria: tuple[str, str, str, str, str, str]) -> Section:
    section = Section("FLANGE", f"{title}: stresses and rigidity", CODE)
    section.use(
        hub_limit, state.hub_limit, f"SH.lim.{mark}", when=is_ring, flange_allowable=state.allowable,
        neck_allowable=state.neck_allowable,
    )  # fmt: skip
    section.use(hub_stress, state.hub, f"SH.{mark}", moment=state.moment)
    section.use(radial_stress, state.radial, f"SR.{mark}", moment=state.moment)
    section.use(tangential_stress, state.tangential, f"ST.{mark}", moment=state.moment, radial_stress=state.radial)
    section.use(_magnitude, state.magnitude, f"ST.abs.{mark}", stress=state.tangential)
    section.use(mean_stress, state.hub_radial, f"SHR.{mark}", hub_stress=state.hub, ring_stress=state.radial)
    section.use(mean_stress, state.hub_tangential, f"SHT.{mark}", hub_stress=state.hub, ring_stress=state.tangential)
    section.use(rotation, state.rotation, f"θ.{mark}", moment=state.moment, modulus=state.modulus)
    section.use(rigidity, state.rigidity, f"J.{mark}", "Rigidity index.", rotation=state.rotation)
    judged = (
        ("hub stress", state.hub, state.hub_limit),
        ("radial stress", state.radial, state.allowable),
        ("tangential stress", state.magnitude, state.allowable),
        ("mean of hub and radial", state.hub_radial, state.allowable),
        ("mean of hub and tangential", state.hub_tangential, state.allowable),
        ("rigidity", state.rigidity, "rigidity_limit"),
    )
    for name, (words, demand, capacity) in zip(criteria, judged, strict=True):
        yields = demand != state.rigidity
        section.criteria.append(Criterion(name, f"{title}: {words}", demand, capacity, applies=is_ring, yields=yields))
    return section


operating = _stresses(
    "Operating", "o", OPERATING,
    ("operating_hub", "operating_radial", "operating_tangential", "operating_hub_radial", "operating_hub_tangential",
     "operating_rigidity"),
)  # fmt: skip
seating = _stresses(
    "Seating", "s", SEATING,
    ("seating_hub", "seating_radial", "seating_tangential", "seating_hub_radial", "seating_hub_tangential",
     "seating_rigidity"),
)  # fmt: skip
