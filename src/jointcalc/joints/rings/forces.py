"""Where the second ring goes, and the forces in rings and bolts."""

import numpy as np

from jointcalc.catalog.expression import given, missing, otherwise
from jointcalc.catalog.formula import Rule, formula
from jointcalc.catalog.kinds import (
    Area,
    Clamp,
    Count,
    Factor,
    Force,
    Length,
    Load,
    Modulus,
    Pressure,
    Share,
    Stiffness,
    Strength,
    Stress,
)
from jointcalc.catalog.steps import Section

INNER_INSIDE = Rule(
    lambda inner_diameter, bolt_circle_diameter: inner_diameter < bolt_circle_diameter,
    "the inner ring must lie inside the bolts",
)
OUTER_OUTSIDE = Rule(
    lambda outer_diameter, bolt_circle_diameter: outer_diameter > bolt_circle_diameter,
    "the outer ring must lie outside the bolts",
)
STATES = {"max": "highest", "min": "lowest"}

rings = Section("RING", "Rings and bolts", "the paper")


@rings.declare("D2", requires=[INNER_INSIDE])
def outer_diameter(inner_diameter: Length, bolt_circle_diameter: Length, width_ratio: Factor = 1) -> Length:
    """Mean diameter of a second ring that balances the first about the bolts."""
    spread = 4 * inner_diameter * (bolt_circle_diameter - inner_diameter) / width_ratio
    return (bolt_circle_diameter + np.sqrt(bolt_circle_diameter**2 + spread)) / 2


@rings.declare("δ2", requires=[INNER_INSIDE, OUTER_OUTSIDE])
def outer_width(
    inner_diameter: Length, outer_diameter: Length, bolt_circle_diameter: Length, inner_width: Length
) -> Length:
    """Width of a second ring that balances the first about the bolts."""
    inner = inner_diameter * inner_width * (bolt_circle_diameter - inner_diameter)
    return inner / (outer_diameter * (outer_diameter - bolt_circle_diameter))


@rings.step("δ2/δ1")
def width_ratio(outer_width: Length, inner_width: Length) -> Factor:
    """Ratio of the rings' widths."""
    return outer_width / inner_width


rings.use(outer_diameter, "balanced_diameter", "D2b")
rings.use(outer_width, "balanced_width", "δ2b")


@rings.formula("A")
def contact_area(
    inner_diameter: Length, inner_width: Length, outer_diameter: Length = None, outer_width: Length = None
) -> Area:
    """Area on which the rings bear."""
    return np.pi * (inner_diameter * inner_width + otherwise(outer_diameter * otherwise(outer_width, inner_width), 0))


@rings.declare("ck")
def stiffness(mean_diameter: Length, width: Length, height: Length, modulus: Modulus) -> Stiffness:
    """Axial stiffness of one ring."""
    return modulus * np.pi * mean_diameter * width / height


for _ring in ("inner", "outer"):
    rings.use(
        stiffness,
        f"{_ring}_stiffness",
        f"ck.{_ring}",
        f"Axial stiffness of the {_ring} ring.",
        mean_diameter=f"{_ring}_diameter",
        width=f"{_ring}_width",
        modulus="ring_modulus",
    )


@rings.step("ck.b")
def rings_together(inner_stiffness: Stiffness, outer_stiffness: Stiffness = None) -> Stiffness:
    """Axial stiffness of the rings together."""
    return inner_stiffness + otherwise(outer_stiffness, 0)


@rings.declare("cs")
def bolt_stiffness(count: Count, diameter: Length, length: Length, modulus: Modulus) -> Stiffness:
    """Axial stiffness of all the bolts."""
    return modulus * count * np.pi * diameter**2 / (4 * length)


rings.use(
    bolt_stiffness,
    "bolts_together",
    "cs.b",
    count="bolt_count",
    diameter="bolt_diameter",
    length="bolt_length",
    modulus="bolt_modulus",
)
rings.either("ring_spring", Stiffness, "ck", "Stiffness of the rings, as used.", "ring_stiffness", "rings_together")
rings.either("bolt_spring", Stiffness, "cs", "Stiffness of the bolts, as used.", "bolt_stiffness", "bolts_together")

tightening = Section("RING", "Load factor and preload", "the paper")
for _n in (1, 2):
    tightening.either(
        f"flange{_n}_spring",
        Stiffness,
        f"c{_n}",
        f"Stiffness of flange {_n}, as used.",
        f"flange{_n}_stiffness",
        "coupling_stiffness",
    )


@tightening.declare("χ")
def load_factor(
    ring_stiffness: Stiffness,
    flange1_stiffness: Stiffness,
    flange2_stiffness: Stiffness,
    bolt_stiffness: Stiffness,
) -> Share:
    """Share of the axial load that unloads the rings."""
    ratio = ring_stiffness * (1 / flange1_stiffness + 1 / flange2_stiffness + 1 / bolt_stiffness)
    return ratio / (1 + ratio)


tightening.use(
    load_factor,
    "ring_share",
    ring_stiffness="ring_spring",
    flange1_stiffness="flange1_spring",
    flange2_stiffness="flange2_spring",
    bolt_stiffness="bolt_spring",
)


@tightening.declare("F")
def axial_load(pressure: Pressure, sealed_diameter: Length, weight: Force = 0) -> Force:
    """Axial load on the joint; positive pulls."""
    return pressure * np.pi * sealed_diameter**2 / 4 - weight


@tightening.declare("Fz")
def preload(axial_load: Force, load_factor: Share, tightening_factor: Factor = 2) -> Clamp:
    """Preload that keeps the rings loaded under a pull, or the bolts under a push. It does not prove tightness."""
    return tightening_factor * np.where(axial_load >= 0, load_factor, 1 - load_factor) * abs(axial_load)


for _state, _word in STATES.items():
    tightening.use(
        axial_load,
        f"{_state}_axial_load",
        f"F.{_state}",
        f"Axial load at the {_word} pressure; positive pulls.",
        pressure=f"{_state}_pressure",
    )
    tightening.use(
        preload,
        f"{_state}_preload",
        f"Fz.{_state}",
        f"The paper's preload for the {_word} pressure.",
        axial_load=f"{_state}_axial_load",
        load_factor="ring_share",
    )


@tightening.formula("qreq", "derived")
def sealing_pressure(gasket_factor: Factor, max_pressure: Pressure) -> Pressure:
    """Contact pressure that must remain in service."""
    return gasket_factor * max_pressure


@tightening.formula("Fz.t", "derived")
def sealing_preload(sealing_pressure: Pressure, contact_area: Area, ring_share: Share, max_axial_load: Force) -> Force:
    """Preload that leaves that contact pressure."""
    return sealing_pressure * contact_area + ring_share * max_axial_load


@tightening.formula("Fz.s", "derived")
def seating_preload(seating_stress: Strength, contact_area: Area) -> Load:
    """Preload that seats the rings."""
    return seating_stress * contact_area


@tightening.step("Fz.req", "derived")
def needed_preload(
    max_preload: Clamp, min_preload: Clamp, sealing_preload: Force = None, seating_preload: Load = None
) -> Clamp:
    """Preload of all the bolts that meets every requirement given."""
    tight = np.maximum(otherwise(sealing_preload, 0), otherwise(seating_preload, 0))
    return np.maximum(np.maximum(max_preload, min_preload), tight)


tightening.either("applied_preload", Clamp, "Fz", "Preload of all the bolts, as used.", "preload", "needed_preload")

service = Section("RING", "Forces in service", "the paper")


@service.declare("Fk")
def gasket_force(preload: Clamp, axial_load: Force, load_factor: Share) -> Force:
    """Force on the rings. The joint is open where it is negative."""
    return preload - load_factor * axial_load


@service.declare("Fs")
def bolt_force(preload: Clamp, axial_load: Force, load_factor: Share) -> Force:
    """Force in all the bolts. They are slack where it is negative."""
    return preload + (1 - load_factor) * axial_load


_WIDTH_HAS_RING = Rule(
    lambda outer_diameter=None, outer_width=None: given(outer_diameter) | missing(outer_width),
    "an outer width needs its diameter",
)


@service.declare("q", requires=[_WIDTH_HAS_RING])
def contact_pressure(
    gasket_force: Force,
    inner_diameter: Length,
    inner_width: Length,
    outer_diameter: Length = None,
    outer_width: Length = None,
) -> Stress:
    """Contact pressure on the rings. The outer ring is as wide as the inner, unless its width is given."""
    return gasket_force / contact_area.function(inner_diameter, inner_width, outer_diameter, outer_width)


@service.declare("Fk1")
def inner_force(
    gasket_force: Force, inner_diameter: Length, inner_width: Length, outer_diameter: Length, outer_width: Length
) -> Force:
    """The inner ring's part of the force."""
    inner = inner_diameter * inner_width
    return gasket_force * inner / (inner + outer_diameter * outer_width)


@service.declare("Fk2")
def outer_force(
    gasket_force: Force, inner_diameter: Length, inner_width: Length, outer_diameter: Length, outer_width: Length
) -> Force:
    """The outer ring's part of the force."""
    return inner_force.function(gasket_force, outer_diameter, outer_width, inner_diameter, inner_width)


@formula(None, "q", "the paper")
def _bearing(force: Force, contact_area: Area) -> Stress:
    """Contact pressure on the rings."""
    return force / contact_area


service.use(_bearing, "tightened_contact", "q0", "Contact pressure after tightening.", force="applied_preload")
for _state, _word in STATES.items():
    _force, _at = f"{_state}_gasket_force", f"at the {_word} pressure."
    _loads = {"preload": "applied_preload", "axial_load": f"{_state}_axial_load", "load_factor": "ring_share"}
    service.use(gasket_force, _force, f"Fk.{_state}", f"Force on the rings {_at}", when=None, aliases=(), **_loads)
    service.use(
        bolt_force,
        f"{_state}_bolt_force",
        f"Fs.{_state}",
        f"Force in all the bolts {_at}",
        when=None,
        aliases=(),
        **_loads,
    )
    service.use(_bearing, f"{_state}_contact", f"q.{_state}", f"Contact pressure {_at}", force=_force)
    service.use(inner_force, f"{_state}_inner_force", f"Fk1.{_state}", f"On the inner ring {_at}", gasket_force=_force)
    service.use(outer_force, f"{_state}_outer_force", f"Fk2.{_state}", f"On the outer ring {_at}", gasket_force=_force)


@service.step("P")
def bolt_preload(applied_preload: Clamp, bolt_count: Count) -> Clamp:
    """Preload of one bolt."""
    return applied_preload / bolt_count


@service.step("Nmax")
def peak_bolt_force(applied_preload: Clamp, max_bolt_force: Force, bolt_count: Count) -> Clamp:
    """Greatest force in one bolt."""
    return np.maximum(applied_preload, max_bolt_force) / bolt_count
