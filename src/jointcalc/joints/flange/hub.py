"""The hub's factors F, V and f, by the chain of equations behind the Code's curves (Table 2-7.1, condensed)."""

from collections.abc import Sequence
from functools import reduce
from typing import Annotated

import numpy as np

from jointcalc.catalog.expression import given, otherwise
from jointcalc.catalog.formula import Formula, Rule, formula
from jointcalc.catalog.kinds import Distance, Factor, Length, Number, Ratio, Text, Value, not_negative
from jointcalc.catalog.steps import Section
from jointcalc.joints.flange.gasket import CODE
from jointcalc.joints.flange.inputs import INTEGRAL, LAP, LOOSE, FlangeType, has_hub

_CHAIN = "Table 2-7.1"
HubRatio = Annotated[Value, Number("", 1, closed=True)]
LengthRatio = Annotated[Value, not_negative()]
HubbedType = Annotated[Value, Text((INTEGRAL, LOOSE, LAP))]

shape = Section("FLANGE", "The hub's proportions", CODE)


@shape.formula("h0")
def hub_scale(corroded_bore: Length, small_end: Length) -> Length:
    """Length against which the hub's is measured."""
    return np.sqrt(corroded_bore * small_end)


@shape.step("g1/g0")
def hub_ratio(large_end: Length, small_end: Length) -> HubRatio:
    """Large end of the hub over its small end."""
    return large_end / small_end


@shape.step("h/h0")
def hub_length_ratio(hub_length: Distance, hub_scale: Length) -> LengthRatio:
    """Length of the hub over its scale."""
    return hub_length / hub_scale


def _is_straight(flange_type: Value, hub_ratio: Value) -> Value:
    """Two ends that were typed in different units may differ by their last bit."""
    return (flange_type == INTEGRAL) & (hub_ratio < 1.000000001)


LIMITS = [
    Rule(
        lambda flange_type, hub_ratio, hub_length_ratio: _is_straight(flange_type, hub_ratio) | (hub_length_ratio > 0),
        "a tapered hub needs a hub_length",
    ),
    # From a ratio of about 8.5 the chain has poles, and gives stresses that are far too low.
    Rule(
        lambda flange_type, hub_ratio, hub_length_ratio: (
            (flange_type != INTEGRAL) | (hub_ratio <= 7.5) | (hub_length_ratio >= hub_ratio / 2)
        ),
        "the wall is too thin for the hub, which is then too steep for the Code's equations",
    ),
]
POSITIVE = Rule(
    lambda hub_factor_f, hub_factor_v: (hub_factor_f > 0) & (hub_factor_v > 0),
    "the Code's equations fail for a hub of these proportions",
)
BEYOND_THE_CURVES = Rule(
    lambda hub_ratio, hub_length_ratio: (hub_ratio > 5) | (hub_length_ratio > 3),
    "the hub lies outside the Code's curves, which end at g1/g0 = 5 and h/h0 = 3. Its rigidity may be too good.",
)

chain = Section("FLANGE", "The hub's factors", _CHAIN)


@chain.step("a", when=lambda flange_type, hub_ratio: np.logical_not(_is_straight(flange_type, hub_ratio)))
def hub_taper(hub_ratio: HubRatio) -> Ratio:
    """Taper of the hub. A straight integral hub skips the chain."""
    return hub_ratio - 1


@chain.step("c", when=lambda hub_taper: given(hub_taper))
def hub_reach(hub_length_ratio: LengthRatio) -> Factor:
    """Length of the hub, to the fourth power."""
    return 43.68 * (hub_length_ratio**2) ** 2


@chain.step("r")
def hub_decay(hub_reach: Factor) -> Factor:
    """Decay of bending over the hub's length."""
    return (hub_reach / 4) ** 0.25


@formula(None, "c", _CHAIN)
def _coefficient(
    hub_taper: Ratio, hub_reach: Factor, k0: Ratio, k1: Ratio, k2: Ratio, k3: Ratio, k4: Ratio, k5: Ratio
) -> Ratio:
    """Coefficient of the hub's equations."""
    linear = k0 + k1 * hub_taper
    # Horner's rule, without the terms that this coefficient lacks.
    higher = [k for k in (k5, k4, k3, k2) if k]
    return linear + reduce(lambda inner, k: k + hub_taper * inner, higher) / hub_reach if higher else linear


_COEFFICIENTS = {
    "hub_c1": (1 / 3, 1 / 12),
    "hub_c2": (5 / 42, 17 / 336),
    "hub_c3": (1 / 210, 1 / 360),
    "hub_c4": (11 / 360, 59 / 5040, 1, 3),
    "hub_c5": (1 / 90, 5 / 1008, -1, -3, -3, -1),
    "hub_c6": (1 / 120, 17 / 5040, 1),
    "hub_c7": (215 / 2772, 51 / 1232, 60 / 7, 225 / 14, 75 / 7, 5 / 2),
    "hub_c8": (31 / 6930, 128 / 45045, 6 / 7, 15 / 7, 12 / 7, 5 / 11),
    "hub_c9": (533 / 30240, 653 / 73920, 1 / 2, 33 / 14, 39 / 28, 25 / 84),
    "hub_c10": (29 / 3780, 3 / 704, -1 / 2, -33 / 14, -81 / 28, -13 / 12),
    "hub_c11": (31 / 6048, 1763 / 665280, 1 / 2, 6 / 7, 15 / 28, 5 / 42),
    "hub_c12": (1 / 2925, 71 / 300300, 8 / 35, 18 / 35, 156 / 385, 6 / 55),
    "hub_c13": (761 / 831600, 937 / 1663200, 1 / 35, 6 / 35, 11 / 70, 3 / 70),
    "hub_c14": (197 / 415800, 103 / 332640, -1 / 35, -6 / 35, -17 / 70, -1 / 10),
    "hub_c15": (233 / 831600, 97 / 554400, 1 / 35, 3 / 35, 1 / 14, 2 / 105),
}


def _place(used: Formula, name: str, symbol: str, wires: Sequence[str | float]) -> None:
    """A step whose last arguments are wired in their order."""
    chain.use(used, name, symbol, when=None, aliases=(), **dict(zip(used.names[-len(wires) :], wires, strict=True)))


for _name, _terms in _COEFFICIENTS.items():
    _place(_coefficient, _name, _name.removeprefix("hub_"), [*map(float, _terms), *[0.0] * (6 - len(_terms))])


@formula(None, "X", _CHAIN)
def _cofactor(first: Ratio, second: Ratio, third: Ratio, fourth: Ratio) -> Ratio:
    """Cofactor of (c1 c2 c3; c2 c7 c8; c3 c8 c12)."""
    return first * second - third * fourth


for _name, _symbol, _wires in (
    ("hub_x11", "X11", ("hub_c7", "hub_c12", "hub_c8", "hub_c8")),
    ("hub_x12", "X12", ("hub_c3", "hub_c8", "hub_c2", "hub_c12")),
    ("hub_x13", "X13", ("hub_c2", "hub_c8", "hub_c3", "hub_c7")),
    ("hub_x22", "X22", ("hub_c1", "hub_c12", "hub_c3", "hub_c3")),
    ("hub_x23", "X23", ("hub_c2", "hub_c3", "hub_c1", "hub_c8")),
    ("hub_x33", "X33", ("hub_c1", "hub_c7", "hub_c2", "hub_c2")),
):
    _place(_cofactor, _name, _symbol, _wires)


@chain.step("ΔX")
def hub_determinant(
    hub_c1: Ratio, hub_c2: Ratio, hub_c3: Ratio, hub_x11: Ratio, hub_x12: Ratio, hub_x13: Ratio
) -> Ratio:
    """Determinant of that matrix."""
    return hub_c1 * hub_x11 + hub_c2 * hub_x12 + hub_c3 * hub_x13


@formula(None, "u", _CHAIN)
def _unknown(hub_determinant: Ratio, x1: Ratio, x2: Ratio, x3: Ratio, c1: Ratio, c2: Ratio, c3: Ratio) -> Ratio:
    """Solution of the hub's equations."""
    return (x1 * c1 + x2 * c2 + x3 * c3) / hub_determinant


_ROWS = [("hub_x11", "hub_x12", "hub_x13"), ("hub_x12", "hub_x22", "hub_x23"), ("hub_x13", "hub_x23", "hub_x33")]
for _names, _side in (
    (("hub_u1", "hub_u2", "hub_u3"), ("hub_c4", "hub_c9", "hub_c13")),
    (("hub_v1", "hub_v2", "hub_v3"), ("hub_c5", "hub_c10", "hub_c14")),
    (("hub_w1", "hub_w2", "hub_w3"), ("hub_c6", "hub_c11", "hub_c15")),
):
    for _name, _row in zip(_names, _ROWS, strict=True):
        _place(_unknown, _name, f"{_name[-2]}.{_name[-1]}", [*_row, *_side])


@chain.step("a11")
def hub_a11(hub_decay: Factor, hub_u1: Ratio, hub_u2: Ratio) -> Ratio:
    """First equation of the junction with the pipe: the factor of p.h."""
    return hub_u2 - (1 + hub_decay) * hub_u1 - 5 / 12 - 1 / (2 * hub_decay)


@chain.step("a12")
def hub_a12(hub_decay: Factor, hub_w1: Ratio, hub_w2: Ratio) -> Ratio:
    """Its factor of q.h."""
    return hub_w2 - (1 + hub_decay) * hub_w1 - 1 / 12


@chain.step("b1")
def hub_b1(hub_decay: Factor, hub_v1: Ratio, hub_v2: Ratio) -> Ratio:
    """Its right-hand side."""
    return (1 + hub_decay) * hub_v1 - hub_v2 + 1 / 12


@chain.step("a21")
def hub_a21(hub_taper: Ratio, hub_decay: Factor, hub_u1: Ratio) -> Ratio:
    """Second equation: the factor of p.h."""
    return 1.5 * hub_taper + hub_decay**3 * hub_u1 - hub_decay / 2


@chain.step("a22")
def hub_a22(hub_decay: Factor, hub_w1: Ratio) -> Ratio:
    """Its factor of q.h."""
    return 0.5 + hub_decay**3 * hub_w1


@chain.step("b2")
def hub_b2(hub_decay: Factor, hub_v1: Ratio) -> Ratio:
    """Its right-hand side."""
    return -(hub_decay**3) * hub_v1


@formula(None, "p", _CHAIN)
def _junction(
    flange_type: FlangeType, hub_a11: Ratio, hub_a12: Ratio, hub_a21: Ratio, hub_a22: Ratio,
    first: Ratio, second: Ratio, third: Ratio, fourth: Ratio,
) -> Ratio:  # fmt: skip
    """Solution of those two; 0 for a free end."""
    solved = (first * second - third * fourth) / (hub_a11 * hub_a22 - hub_a12 * hub_a21)
    return np.where(flange_type == INTEGRAL, solved, 0.0)


_place(_junction, "hub_p", "p.h", ("hub_b1", "hub_a22", "hub_a12", "hub_b2"))
_place(_junction, "hub_q", "q.h", ("hub_a11", "hub_b2", "hub_a21", "hub_b1"))


@formula(None, "z", _CHAIN)
def _combined(hub_p: Ratio, hub_q: Ratio, u: Ratio, v: Ratio, w: Ratio) -> Ratio:
    """Coefficient of the hub's deflection."""
    return hub_p * u + v + hub_q * w


_place(_combined, "hub_z1", "z1", ("hub_u1", "hub_v1", "hub_w1"))
_place(_combined, "hub_z2", "z2", ("hub_u2", "hub_v2", "hub_w2"))
_place(_combined, "hub_z3", "z3", ("hub_u3", "hub_v3", "hub_w3"))


@chain.step("j")
def hub_j(hub_reach: Factor) -> Factor:
    """Scale of the factors."""
    return (hub_reach / 2.73) ** 0.25


@chain.step("F.t")
def tapered_f(
    hub_taper: Ratio, hub_reach: Factor, hub_j: Factor, hub_p: Ratio, hub_q: Ratio, hub_z1: Ratio, hub_z2: Ratio,
    hub_z3: Ratio,
) -> Ratio:  # fmt: skip
    """F by the chain."""
    a, c = hub_taper, hub_reach
    junction = hub_p * (7 / 120 + a / 36 + 3 * a / c) + hub_q * (1 / 60 + a / 120 + 1 / c)
    bent = hub_z1 * (0.5 + a / 6) + hub_z2 * (0.25 + 11 * a / 84) + hub_z3 * (1 / 70 + a / 105)
    return (0.025 + a / 72 + junction - bent) * c / (hub_j * (1 + a) ** 3)


@chain.step("V.t")
def tapered_v(
    hub_taper: Ratio, hub_j: Factor, hub_p: Ratio, hub_q: Ratio, hub_z1: Ratio, hub_z2: Ratio, hub_z3: Ratio
) -> Ratio:
    """V by the chain."""
    return (0.25 + hub_p / 4 + hub_q / 12 - hub_z1 - 1.5 * hub_z2 - hub_z3 / 5) * hub_j / (1 + hub_taper) ** 3


factors = Section("FLANGE", "The hub's factors, as used", CODE)


@factors.step("F", when=has_hub)
def hub_factor_f(tapered_f: Ratio = None) -> Factor:
    """Factor F of the hub; FL of a loose one."""
    return otherwise(tapered_f, 0.908920)


@factors.step("V", when=has_hub)
def hub_factor_v(tapered_v: Ratio = None) -> Factor:
    """Factor V of the hub; VL of a loose one."""
    return otherwise(tapered_v, 0.550103)


@factors.step("f", when=has_hub)
def hub_stress_factor(hub_p: Ratio = None, hub_taper: Ratio = None) -> Factor:
    """Factor f: the stress at the hub's small end over that at its large end, if that is more than 1."""
    return np.where(given(hub_p), np.maximum(1, hub_p / (1 + hub_taper)), 1.0)


def _from_the_curves(wanted: Formula) -> Formula:
    """The whole chain as one worksheet function, which stands in for reading the Code's curves."""

    def read(hub_ratio: HubRatio, hub_length_ratio: LengthRatio, flange_type: HubbedType = INTEGRAL) -> Factor:
        values: dict[str, Value] = {"hub_length_ratio": np.float64(hub_length_ratio), "flange_type": flange_type}
        values["hub_ratio"] = np.nan if _is_straight(flange_type, hub_ratio) else hub_ratio
        for step in (*chain.steps, *factors.steps):
            values[step.name] = step.formula.function(*step.gather(values))
        if not POSITIVE.function(*map(values.get, POSITIVE.reads)):
            raise ArithmeticError(POSITIVE.message)
        return float(values[wanted.name])

    read.__name__, read.__doc__ = wanted.name, wanted.doc
    return factors.declare(wanted.symbol, _CHAIN, LIMITS, "solver")(read)


CURVES = [_from_the_curves(wanted) for wanted in (hub_factor_f, hub_factor_v, hub_stress_factor)]
