"""A single concentric bolted joint, after VDI 2230."""

from collections.abc import Mapping
from typing import Annotated, Any

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import choose, otherwise
from jointcalc.catalog.figures import Chart, Dimension, Label, Part, Series, Sketch, box
from jointcalc.catalog.formula import Rule
from jointcalc.catalog.joint import Joint
from jointcalc.catalog.kinds import (
    Area,
    Clamp,
    Compliance,
    Diameter,
    Distance,
    Factor,
    Friction,
    Length,
    Load,
    Modulus,
    Ratio,
    Share,
    Strength,
    Text,
    Value,
    not_negative,
)
from jointcalc.catalog.steps import Blank, Input, SameAs, Section
from jointcalc.catalog.verdict import FAIL
from jointcalc.errors import InputError
from jointcalc.joints.bolts.threads import BoltClass, Thread, root_area, root_diameter, tensile_strength, threads
from jointcalc.joints.bolts.tightening import VDI, permitted_preload, tightening, torque
from jointcalc.joints.service import CASES_CORRECTED
from jointcalc.joints.service.band import SETTLING_UNIT, Scatter
from jointcalc.joints.standards.parts import MadeOf, materials

Fastening = Annotated[Value, Text(("through", "tapped"))]
ExtraCompliance = Annotated[Value, not_negative("mm/N")]

INPUTS = [
    Input("thread", Thread, "thread", "Thread, such as M12 or 3/4-10", "M12"),
    Input("bolt_class", BoltClass, "class", "Property class", "10.9", None),
    Input("fastening", Fastening, "type", "With a nut, or into a tapped hole", "through", "through"),
    Input("clamp_length", Length, "lK", "Clamped length", 42),
    Input("shank_length", Distance, "l1", "Unthreaded length of the shank", 24),
    Input("head_factor", Factor, "cSK", "Length that the head adds, in diameters", None, 0.5),
    Input("nut_factor", Factor, "cM", "Length that the nut adds, in diameters", None, 0.4),
    Input("bearing_diameter", Diameter, "dW", "Outer diameter of the head's seat", 17.2),
    Input("hole_diameter", Diameter, "dh", "Hole", 13.5),
    Input("outer_diameter", Diameter, "DA", "Outer diameter of the parts where they meet", 80),
    Input(
        "support_diameter", Diameter, "DA′", "Outer diameter of the parts' body", None, SameAs("outer_diameter"),
        blank=Blank.NO_PART,
    ),
    Input("bolt_modulus", Modulus, "ES", "Modulus of the bolt", 205_000),
    Input("part_modulus", Modulus, "EP", "Modulus of the parts", None, SameAs("bolt_modulus")),
    Input("settling", Distance, "fZ", "Settling of all the surfaces together", 0.008, None),
    Input("thread_friction", Friction, "μG", "Friction in the thread", 0.1, None),
    Input("head_friction", Friction, "μK", "Friction under the head; else as in the thread", None, None),
    Input("friction_diameter", Length, "DKm", "Mean diameter of the seat; else from dW and dh", None, None),
    Input("axial_load", Clamp, "FA", "Service load on the bolt", 20_000, 0, load=True),
    Input("required_clamp", Clamp, "FK", "Clamp force that must remain", 8000, 0, load=True),
    Input("load_introduction", Share, "n", "Load introduction factor", None, 1),
    Input("tightening_factor", Scatter, "αA", "Scatter of the tightening method", 1.7, None),
]  # fmt: skip

springs = Section("BOLT", "Compliance", "VDI 2230")
springs.use(root_diameter)
springs.use(root_area)
springs.use(tensile_strength)
_SHANK_FITS = Rule(
    lambda shank_length, clamp_length: shank_length <= clamp_length, "the shank is longer than the clamp"
)
_HEAD_COVERS = Rule(
    lambda hole_diameter, bearing_diameter: hole_diameter < bearing_diameter, "the head must cover the hole"
)
_PARTS_ARE_WIDE = Rule(
    lambda outer_diameter, bearing_diameter: outer_diameter > bearing_diameter,
    "the method needs parts wider than the head",
)


@springs.formula("AN")
def nominal_area(nominal_diameter: Length) -> Area:
    """Area of the shank."""
    return np.pi * nominal_diameter**2 / 4


@springs.formula("δS", requires=[_SHANK_FITS])
def compliance(
    nominal_diameter: Length,
    nominal_area: Area,
    root_area: Area,
    clamp_length: Length,
    shank_length: Distance,
    bolt_modulus: Modulus,
    head_factor: Factor = 0.5,
    nut_factor: Factor = 0.4,
) -> Compliance:
    """Compliance of the bolt."""
    solid = (head_factor * nominal_diameter + shank_length + nut_factor * nominal_diameter) / nominal_area
    return (solid + (clamp_length - shank_length + 0.5 * nominal_diameter) / root_area) / bolt_modulus


@springs.formula("tanφ")
def cone_tangent(
    clamp_length: Length, bearing_diameter: Length, support_diameter: Length, fastening: Fastening = "through"
) -> Ratio:
    """Tangent of the pressure cone's angle."""
    slenderness, width = clamp_length / bearing_diameter, np.log(support_diameter / bearing_diameter)
    through = 0.362 + 0.032 * np.log(slenderness / 2) + 0.153 * width
    return choose(fastening, {"through": through, "tapped": 0.348 + 0.013 * np.log(slenderness) + 0.193 * width})


@springs.formula("w")
def cone_factor(fastening: Fastening) -> Factor:
    """One for the two cones of a through bolt, two for the single cone of a tapped hole."""
    return choose(fastening, {"through": 1.0, "tapped": 2.0})


@springs.formula("D", requires=[_PARTS_ARE_WIDE])
def cone_diameter(
    outer_diameter: Length,
    bearing_diameter: Length,
    clamp_length: Length,
    cone_tangent: Factor,
    cone_factor: Factor = 1,
) -> Length:
    """Widest diameter of the pressure cone."""
    return np.minimum(outer_diameter, bearing_diameter + cone_factor * clamp_length * cone_tangent)


@springs.formula(
    "δP",
    requires=[
        _HEAD_COVERS,
        Rule(lambda cone_diameter, bearing_diameter: cone_diameter > bearing_diameter, "the cone must widen"),
    ],
)
def part_compliance(
    cone_diameter: Length,
    bearing_diameter: Length,
    hole_diameter: Length,
    clamp_length: Length,
    cone_tangent: Factor,
    part_modulus: Modulus,
    cone_factor: Factor = 1,
) -> Compliance:
    """Compliance of the clamped parts."""
    widest, seat, hole = cone_diameter, bearing_diameter, hole_diameter
    spread = np.log((seat + hole) * (widest - hole) / ((seat - hole) * (widest + hole)))
    sleeve = 4 / (widest**2 - hole**2) * (clamp_length - (widest - seat) / (cone_factor * cone_tangent))
    return (2 / (cone_factor * hole * cone_tangent) * spread + sleeve) / (np.pi * part_modulus)


@springs.formula("δM")
def tapped_compliance(
    nominal_diameter: Length,
    nominal_area: Area,
    part_modulus: Modulus,
    nut_factor: Factor,
    fastening: Fastening = "tapped",
) -> ExtraCompliance:
    """What a tapped hole adds to the parts' compliance."""
    return choose(fastening, {"through": 0.0, "tapped": nut_factor * nominal_diameter / (part_modulus * nominal_area)})


@springs.formula("Φ")
def load_factor(
    compliance: Compliance,
    part_compliance: Compliance,
    load_introduction: Share = 1,
    tapped_compliance: ExtraCompliance = 0,
) -> Share:
    """Share of the service load that reaches the bolt."""
    return load_introduction * (part_compliance + tapped_compliance) / (compliance + part_compliance)


preload = Section("BOLT", "Preload and torque", "VDI 2230", formulas=tightening.formulas)


@preload.formula("FZ")
def settling_loss(settling: Distance, compliance: Compliance, part_compliance: Compliance) -> Clamp:
    """Preload lost to settling."""
    return settling / (compliance + part_compliance)


@preload.formula("FMmin")
def least_preload(required_clamp: Clamp, axial_load: Clamp, load_factor: Share, settling_loss: Clamp) -> Clamp:
    """Least assembly preload."""
    return required_clamp + (1 - load_factor) * axial_load + settling_loss


@preload.formula("FMmax")
def greatest_preload(least_preload: Clamp, tightening_factor: Scatter) -> Clamp:
    """Greatest assembly preload, with the scatter of tightening."""
    return tightening_factor * least_preload


preload.use(permitted_preload)


@preload.step("FS")
def service_force(greatest_preload: Clamp, load_factor: Share, axial_load: Clamp) -> Clamp:
    """Greatest bolt force in service."""
    return greatest_preload + load_factor * axial_load


@preload.step("F0.2")
def yield_force(yield_strength: Strength, stress_area: Area) -> Load:
    """Force at which the bolt yields in tension."""
    return yield_strength * stress_area


@preload.step("μK′")
def seat_friction(thread_friction: Friction, head_friction: Friction = None) -> Friction:
    """Friction under the head, as used."""
    return otherwise(head_friction, thread_friction)


@preload.step("DKm′")
def seat_diameter(bearing_diameter: Length, hole_diameter: Length, friction_diameter: Length = None) -> Length:
    """Friction diameter under the head, as used."""
    return otherwise(friction_diameter, (bearing_diameter + hole_diameter) / 2)


for _name, _symbol, _force, _doc in (
    ("assembly_torque", "MA", "greatest_preload", "Torque for the greatest assembly preload."),
    ("permitted_torque", "MAzul", "permitted_preload", "Torque for the permitted preload."),
):
    preload.use(
        torque,
        _name,
        _symbol,
        _doc,
        preload=_force,
        head_friction="seat_friction",
        friction_diameter="seat_diameter",
    )

SKETCH: Sketch = [
    *(Part(box(0, 21, y, y + 16), "body") for y in (6.75, -22.75)),
    *(Part(box(21, 42, y, y + 16), "mate") for y in (6.75, -22.75)),
    Part([(-8, -9), (0, -9), (0, -6), (56, -6), (56, 6), (0, 6), (0, 9), (-8, 9)], "bolt"),
    Part(box(42, 52, 6, 9), "seal"),
    Part(box(42, 52, -9, -6), "seal"),
    Dimension("lK", (0, 26), (42, 26)),
    Dimension("l1", (0, -2), (24, -2)),
    Dimension("dW", (-12, -9), (-12, 9)),
    Dimension("DA", (64, -22.75), (64, 22.75)),
    Label("hole dh", (-14, 18), (6, 6.6)),
    Label("nut", (53, 17), (47, 9)),
    Label("FA pulls the parts apart", (21, -27)),
]
CHART = Chart(
    "Forces against service load",
    "Service load FA, N",
    "Force, N",
    [
        Series(
            "Bolt, at the greatest preload",
            lambda greatest_preload, axial_load, service_force: [
                (0, greatest_preload),
                (axial_load, service_force),
            ],
        ),
        Series(
            "Clamp, at the least preload",
            lambda least_preload, settling_loss, axial_load, required_clamp: [
                (0, least_preload - settling_loss),
                (axial_load, required_clamp),
            ],
        ),
        Series(
            "Permitted preload",
            lambda permitted_preload, axial_load: [(0, permitted_preload), (axial_load, permitted_preload)],
        ),
    ],
)


def _tightened_once(cases: Mapping[str, Any]) -> None:
    """Each load case finds its own preload, but the bolt has the greatest of them in all."""
    # A case that fails has said so itself.
    needs = {name: design.get("greatest_preload") for name, design in cases.items() if design.get("verdict") != FAIL}
    for name, own in needs.items():
        most = max(needs, key=needs.__getitem__)
        if needs[most] - own > cases[name].get("service_margin"):
            raise InputError(f"tightened as the case {most} needs, the bolt would yield in the case {name}")


_US_EXAMPLE = {
    "thread": "1/2-13", "bolt_class": "B7", "clamp_length": 1.625, "shank_length": 1, "bearing_diameter": 0.72,
    "hole_diameter": 0.5625, "outer_diameter": 3, "bolt_modulus": 30e6, "settling": 0.0003, "axial_load": 3500,
    "required_clamp": 1500, "part_modulus": 30e6,
}  # fmt: skip
joint = Joint(
    "bolt",
    "BOLT",
    "Concentric bolted joint",
    INPUTS,
    [
        threads,
        springs,
        preload,
        materials(
            MadeOf("bolt_material", "Material of the bolt", modulus="bolt_modulus", bolt_class="bolt_class"),
            MadeOf("part_material", "Material of the parts", modulus="part_modulus"),
        ),
    ],
    results={
        "MIN_PRELOAD": "least_preload",
        "MAX_PRELOAD": "greatest_preload",
        "ASSEMBLY_TORQUE": "assembly_torque",
    },
    criteria=[
        Criterion(
            "assembly", "Assembly preload within the permitted", "greatest_preload", "permitted_preload", yields=True
        ),
        Criterion("service", "Bolt below yield in service", "service_force", "yield_force", yields=True),
    ],
    headline="greatest_preload",
    headline_limit="permitted_preload",
    requires=[
        _SHANK_FITS,
        _HEAD_COVERS,
        _PARTS_ARE_WIDE,
        Rule(
            lambda hole_diameter, nominal_diameter: hole_diameter >= nominal_diameter,
            "the thread does not pass the hole",
        ),
        Rule(
            lambda support_diameter, outer_diameter: support_diameter >= outer_diameter,
            "the body is narrower than its face",
        ),
        Rule(lambda load_factor: load_factor <= 1, "the tapped part is too soft for the method"),
    ],
    warns=[SETTLING_UNIT],
    assumptions=[
        "Clamping and load are concentric, and everything stays elastic.",
        "Fatigue, surface pressure, thread stripping, shear and temperature are not checked.",
    ],
    references=[VDI, "ISO 898-1, ISO 3506-1, ASTM A193 and A320, for the strengths of the classes."],
    sketch=SKETCH,
    charts=[CHART],
    groups={
        "Loads": "axial_load required_clamp load_introduction",
        "Bolt": "thread bolt_class fastening clamp_length shank_length head_factor nut_factor",
        "Clamped parts": "bearing_diameter hole_diameter outer_diameter support_diameter",
        "Tightening": "settling thread_friction head_friction friction_diameter tightening_factor",
        "Materials": "bolt_material part_material bolt_modulus part_modulus",
    },
    main_inputs="axial_load required_clamp thread bolt_class fastening clamp_length outer_diameter thread_friction "
    "tightening_factor settling",
    case_inputs="axial_load required_clamp",
    across_cases=_tightened_once,
    assembly_torque="assembly_torque",
    us_example=_US_EXAMPLE,
    tolerances={"settling": "25 %", "axial_load": "10 %"},
    service_example={"head_factor": 0.5, "nut_factor": 0.4, "part_modulus": 205_000, "load_introduction": 1},
    corrections=[CASES_CORRECTED],
)
