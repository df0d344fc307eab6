"""The gasket's widths and loads, and the bolts that they ask for."""

from typing import Annotated

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import choose, otherwise
from jointcalc.catalog.formula import Rule, Term, formula
from jointcalc.catalog.kinds import Area, Clamp, Count, Factor, Force, Length, Pressure, Strength, Value, not_negative
from jointcalc.catalog.steps import Blank, Input, Omission, SameAs, Section
from jointcalc.joints.bolts.threads import Thread
from jointcalc.joints.flange.inputs import FLAT, RING_JOINT, Facing, FlangeType, GasketFactor, YesOrNo, is_ring
from jointcalc.joints.service.loads import BENDING_MOMENT, Bending
from jointcalc.reading.threads import parse

CODE = "Appendix 2"
NeededArea = Annotated[Value, not_negative("mm²")]
# mm. A quarter of an inch: a gasket with no more basic width than this bears on all of it.
_NARROW = 6.35
HAS_WIDTH = Rule(
    lambda gasket_inner_diameter, gasket_outer_diameter: gasket_inner_diameter < gasket_outer_diameter,
    "the gasket's inside must be less than its outside",
)

loads = Section("FLANGE", "Gasket and loads", CODE, inputs=[BENDING_MOMENT])


@loads.formula("b0", requires=[HAS_WIDTH])
def basic_width(
    gasket_outer_diameter: Length,
    gasket_inner_diameter: Length,
    facing: Facing = FLAT,
    gasket_basic_width: Length = None,
) -> Length:
    """Basic seating width of the gasket."""
    across = gasket_outer_diameter - gasket_inner_diameter
    return otherwise(gasket_basic_width, choose(facing, {FLAT: across / 4, RING_JOINT: across / 16}))


@loads.formula("b")
def effective_width(basic_width: Length) -> Length:
    """Effective seating width.

    >>> effective_width(25.4)
    12.7
    """
    return np.where(basic_width <= _NARROW, basic_width, np.sqrt(_NARROW * basic_width))


@loads.declare("G")
def reaction_diameter(
    gasket_outer_diameter: Length, gasket_inner_diameter: Length, basic_width: Length, effective_width: Length
) -> Length:
    """Diameter at which the load of a gasket acts, unless it is self-energising: G is then its outside."""
    mean = (gasket_outer_diameter + gasket_inner_diameter) / 2
    return np.where(basic_width <= _NARROW, mean, gasket_outer_diameter - 2 * effective_width)


@formula(None, "G", CODE)
def _wetted_diameter(
    seated_diameter: Length, gasket_outer_diameter: Length, gasket_factor: GasketFactor, seating_stress: Pressure
) -> Length:
    """Diameter that the pressure acts on. It reaches the outside of a self-energising gasket, which has m = y = 0."""
    return np.where((gasket_factor == 0) & (seating_stress == 0), gasket_outer_diameter, seated_diameter)


loads.use(reaction_diameter, "seated_diameter", "G.seat", "Diameter at which a compressed gasket's load acts.")
loads.use(_wetted_diameter, "reaction_diameter")
loads.omissions.append(
    Omission("gasket_crushing", "Crushing of the gasket by the pipe's push", Term(lambda axial_force: axial_force < 0))
)


@loads.formula("Pe", "Kellogg")
def equivalent_pressure(bending_moment: Bending, axial_force: Force, reaction_diameter: Length) -> Pressure:
    """Pressure that stands for the pipe's bending and pull."""
    bending = 16000 * abs(bending_moment) / (np.pi * reaction_diameter**3)
    return bending + 4 * np.maximum(axial_force, 0) / (np.pi * reaction_diameter**2)


@loads.formula("P", "Kellogg")
def total_pressure(pressure: Pressure, equivalent_pressure: Pressure) -> Pressure:
    """Pressure with the external loads."""
    return pressure + equivalent_pressure


@loads.formula("H")
def end_force(reaction_diameter: Length, total_pressure: Pressure) -> Clamp:
    """Force of the pressure inside the gasket."""
    return np.pi * reaction_diameter**2 * total_pressure / 4


@loads.formula("HG")
def gasket_force(
    effective_width: Length, reaction_diameter: Length, gasket_factor: GasketFactor, total_pressure: Pressure
) -> Clamp:
    """Force that keeps the gasket tight."""
    return 2 * np.pi * effective_width * reaction_diameter * gasket_factor * total_pressure


bolts = Section("FLANGE", "Bolt loads", CODE)
bolts.inputs += [
    Input(
        "bolt_allowable_ambient", Strength, "Sa", "Bolts' allowable, cold", None, SameAs("bolt_allowable"), noted=True
    ),
    Input(
        "spacing_correction",
        YesOrNo,
        "corrected",
        "Raise the stresses for widely spaced bolts",
        None,
        "yes",
        blank=Blank.SAFE,
    ),
]
bolts.criteria.append(Criterion("bolt_area", "The bolts have the area required", "required_bolt_area", "bolt_area"))
bolts.warns.append(
    Rule(
        lambda bolt_spacing, max_bolt_spacing: bolt_spacing > max_bolt_spacing,
        "the bolts are further apart than max_bolt_spacing, so the gasket may be slack between them.",
    )
)


@bolts.formula("Wm1")
def operating_bolt_load(end_force: Clamp, gasket_force: Clamp) -> Clamp:
    """Bolt load that operation requires."""
    return end_force + gasket_force


@bolts.formula("Wm2")
def seating_bolt_load(effective_width: Length, reaction_diameter: Length, seating_stress: Pressure) -> Clamp:
    """Bolt load that seats the gasket."""
    return np.pi * effective_width * reaction_diameter * seating_stress


@bolts.formula("Am")
def required_bolt_area(
    operating_bolt_load: Clamp, seating_bolt_load: Clamp, bolt_allowable: Strength, bolt_allowable_ambient: Strength
) -> NeededArea:
    """Root area that the bolts must have."""
    return np.maximum(operating_bolt_load / bolt_allowable, seating_bolt_load / bolt_allowable_ambient)


@bolts.formula("Ar.thread", "ASME", method="lookup")
def thread_root_area(thread: Thread) -> Area:
    """Root area of one bolt as ASME reckons it: a circle of the diameter less 1.3 pitches."""
    return np.pi / 4 * (parse(thread).diameter - 1.3 * parse(thread).pitch) ** 2


@bolts.formula("Ab")
def bolt_area(bolt_count: Count, bolt_root_area: Area) -> Area:
    """Root area of all the bolts."""
    return bolt_count * bolt_root_area


@bolts.formula("W")
def design_bolt_load(required_bolt_area: NeededArea, bolt_area: Area, bolt_allowable_ambient: Strength) -> Clamp:
    """Bolt load for which the flange is designed at seating."""
    return (required_bolt_area + bolt_area) * bolt_allowable_ambient / 2


@bolts.step("Wb", "derived")
def peak_bolt_force(design_bolt_load: Clamp, operating_bolt_load: Clamp, bolt_count: Count) -> Clamp:
    """Greater load on one bolt, of seating and operation."""
    return np.maximum(design_bolt_load, operating_bolt_load) / bolt_count


@bolts.formula("s")
def bolt_spacing(bolt_circle_diameter: Length, bolt_count: Count) -> Length:
    """From one bolt to the next, along their circle."""
    return np.pi * bolt_circle_diameter / bolt_count


@bolts.formula("s.max")
def max_bolt_spacing(bolt_diameter: Length, flange_thickness: Length, gasket_factor: GasketFactor) -> Length:
    """Widest spacing that loads the gasket evenly."""
    return 2 * bolt_diameter + 6 * flange_thickness / (gasket_factor + 0.5)


@bolts.formula("Bsc")
def spacing_factor(
    bolt_spacing: Length,
    bolt_diameter: Length,
    flange_thickness: Length,
    flange_type: FlangeType = "integral",
    spacing_correction: YesOrNo = "yes",
) -> Factor:
    """Factor on the stresses for widely spaced bolts."""
    wide = np.maximum(1, np.sqrt(bolt_spacing / (2 * bolt_diameter + flange_thickness)))
    return np.where(is_ring(flange_type) & (spacing_correction == "yes"), wide, 1.0)
