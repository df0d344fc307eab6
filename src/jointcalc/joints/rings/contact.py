"""Rings, flanges and bolts as one elastic system, in which a ring cannot pull.

The nuts' travel t is taken up by each ring's circuit: a11·R1 + a12·R2 = t − g1, and a12·R1 + R2/c2 = t − g2.
The gaps g are what the loads use of it. Without a second ring c2 is zero, and so is R2.
"""

from typing import NamedTuple

import numpy as np

from jointcalc.catalog.expression import otherwise
from jointcalc.catalog.formula import formula
from jointcalc.catalog.kinds import (
    Area,
    Clamp,
    Compliance,
    Flexibility,
    Force,
    Length,
    Offset,
    Poisson,
    Pressure,
    SignedArea,
    Stiffness,
)
from jointcalc.catalog.steps import Input, Section
from jointcalc.joints.rings.coupling import PerPressure

_SOURCE = "derived"
section = Section("RING", "Rings, flanges and bolts together")
section.inputs.append(
    Input(
        "ring_mismatch", Offset, "Δh", "How much higher the outer ring stands", None, 0,
        noted_when=lambda outer_diameter: outer_diameter > 0,
    )
)  # fmt: skip


@section.step("A1")
def inner_area(inner_diameter: Length, inner_width: Length) -> Area:
    """Area on which the inner ring bears."""
    return np.pi * inner_diameter * inner_width


@section.step("A2")
def outer_area(outer_width: Length, outer_diameter: Length = None) -> SignedArea:
    """Area on which the outer ring bears."""
    return np.pi * otherwise(outer_diameter, 0) * outer_width


@section.step("λ.r")
def inner_give(contact_area: Area, inner_area: Area, ring_spring: Stiffness) -> Compliance:
    """Compliance of the inner ring itself."""
    return contact_area / (inner_area * ring_spring)


@formula(None, "a", _SOURCE)
def _circuit(flange: Flexibility, bolt_spring: Stiffness, ring: Flexibility) -> Flexibility:
    """Travel that a force uses, in two flanges, the bolts and a ring."""
    return 2 * flange + 1 / bolt_spring + ring


section.use(_circuit, "inner_own", "a11", "Travel per force, inner ring.", flange="flex_inner", ring="inner_give")
section.use(_circuit, "mutual", "a12", "Travel at one ring per force on the other.", flange="flex_mutual", ring=0.0)


@section.step("c.out")
def outer_rate(
    outer_area: SignedArea, inner_area: Area, inner_give: Compliance, flex_outer: Flexibility, bolt_spring: Stiffness
) -> Stiffness:
    """Force per travel, outer ring."""
    return outer_area / (outer_area * _circuit.function(flex_outer, bolt_spring, 0) + inner_area * inner_give)


section.use(_circuit, "inner_per_load", "a1F", "Inner gap per axial load.", flange="flex_inner_load", ring=0.0)
section.use(_circuit, "outer_per_load", "a2F", "Outer gap per axial load.", flange="flex_outer_load", ring=0.0)


@section.step("a1p")
def inner_per_pressure(
    flex_inner_pressure: PerPressure,
    poisson: Poisson,
    inner_diameter: Length,
    inner_width: Length,
    inner_give: Compliance,
) -> PerPressure:
    """Inner gap per pressure, which also shortens the ring by pressing on its bore."""
    return 2 * flex_inner_pressure + poisson * np.pi * (inner_diameter - inner_width) ** 2 / 2 * inner_give


@section.step("a2p")
def outer_per_pressure(flex_outer_pressure: PerPressure) -> PerPressure:
    """Outer gap per pressure."""
    return 2 * flex_outer_pressure


@section.step("g2.0")
def assembly_gap(ring_mismatch: Offset) -> Offset:
    """Outer gap with no load."""
    return -ring_mismatch


@section.step("kZ.s")
def solid_slack_rate(inner_own: Compliance, mutual: Flexibility, outer_rate: Stiffness) -> Stiffness:
    """Preload per travel, with both rings bearing."""
    return (1 + outer_rate * (inner_own - 2 * mutual)) / (inner_own - outer_rate * mutual**2)


@formula(None, "g", _SOURCE)
def gap(per_load: Flexibility, load: Force, per_pressure: PerPressure, pressure: Pressure, unloaded: Offset) -> Offset:
    """Travel that the loads use up at a ring."""
    return per_load * load + per_pressure * pressure + unloaded


@formula(None, "R2", _SOURCE)
def outer_share(
    preload: Clamp, assembly_gap: Offset, inner_own: Compliance, mutual: Flexibility, outer_rate: Stiffness
) -> Clamp:
    """The outer ring's part of a preload."""
    both = outer_rate * ((inner_own - mutual) * preload - assembly_gap) / (1 + outer_rate * (inner_own - 2 * mutual))
    return np.minimum(np.maximum(both, 0), preload)


@formula(None, "R1", _SOURCE)
def inner_share(preload: Clamp, outer_force: Clamp) -> Clamp:
    """The inner ring's part of a preload."""
    return preload - outer_force


@formula(None, "t", _SOURCE)
def travel(
    inner_force: Clamp,
    outer_force: Clamp,
    inner_gap: Offset,
    outer_gap: Offset,
    inner_own: Compliance,
    mutual: Flexibility,
    outer_rate: Stiffness,
) -> Offset:
    """Travel of the nuts that gives these forces."""
    by_outer = mutual * inner_force + outer_force / outer_rate + outer_gap
    return np.where(outer_force > 0, by_outer, inner_own * inner_force + inner_gap)


@formula(None, "R2", _SOURCE)
def outer_at(
    travel: Offset,
    inner_gap: Offset,
    outer_gap: Offset,
    inner_own: Compliance,
    mutual: Flexibility,
    outer_rate: Stiffness,
) -> Clamp:
    """Force on the outer ring at a travel: beside the inner ring if that bears, or else alone."""
    inner, outer = travel - inner_gap, travel - outer_gap
    beside = (inner_own * outer - mutual * inner) / (inner_own - outer_rate * mutual**2)
    return outer_rate * np.maximum(0, np.where(inner > mutual * outer_rate * outer, beside, outer))


@formula(None, "R1", _SOURCE)
def inner_at(
    travel: Offset, inner_gap: Offset, outer_force: Clamp, inner_own: Compliance, mutual: Flexibility
) -> Clamp:
    """Force on the inner ring at a travel."""
    return np.maximum(0, (travel - inner_gap - mutual * outer_force) / inner_own)


@formula(None, "R2", _SOURCE)
def outer_beside(
    inner_force: Clamp,
    inner_gap: Offset,
    outer_gap: Offset,
    inner_own: Compliance,
    mutual: Flexibility,
    outer_rate: Stiffness,
) -> Clamp:
    """Force on the outer ring when the inner has a given one."""
    closing = (inner_own - mutual) * inner_force + inner_gap - outer_gap
    return np.maximum(0, outer_rate * closing / (1 - outer_rate * mutual))


@formula(None, "F", "statics")
def total(inner_force: Clamp, outer_force: Clamp, load: Force) -> Force:
    """What the bolts carry: both rings' forces and the axial load."""
    return inner_force + outer_force + load


class Gaps(NamedTuple):
    """The nodes, or constants, that say how much travel a load uses up at each ring."""

    inner: str | float
    outer: str


UNLOADED = Gaps(0.0, "assembly_gap")


def add_forces(section: Section, inner: str, outer: str, mark: str, words: str, nuts: str, gaps: Gaps) -> None:
    """Both rings' forces when the nuts stay at a travel."""
    doc = f"On the outer ring {words}."
    section.use(outer_at, outer, f"Fk2.{mark}", doc, travel=nuts, inner_gap=gaps.inner, outer_gap=gaps.outer)
    doc = f"On the inner ring {words}."
    section.use(inner_at, inner, f"Fk1.{mark}", doc, travel=nuts, inner_gap=gaps.inner, outer_force=outer)


def add_shares(section: Section, inner: str, outer: str, mark: str, words: str, preload: str) -> None:
    """Both rings' forces on tightening to a preload."""
    section.use(outer_share, outer, f"Fk2.{mark}", f"On the outer ring {words}.", preload=preload)
    doc = f"On the inner ring {words}."
    section.use(inner_share, inner, f"Fk1.{mark}", doc, preload=preload, outer_force=outer)


def add_travel(section: Section, name: str, mark: str, inner: str, outer: str, gaps: Gaps = UNLOADED) -> None:
    section.use(
        travel, name, f"t.{mark}", inner_force=inner, outer_force=outer, inner_gap=gaps.inner,
        outer_gap=gaps.outer,
    )  # fmt: skip


def add_total(
    section: Section, name: str, symbol: str, doc: str, inner: str, outer: str, load: str | float = 0.0
) -> None:
    section.use(total, name, symbol, doc, inner_force=inner, outer_force=outer, load=load)
