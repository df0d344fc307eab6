"""A wellhead flange sealed by one ring gasket, or by two that keep it from dishing."""

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import given, missing, otherwise
from jointcalc.catalog.figures import Chart, Comparison, Dimension, Label, Level, Part, Series, Sketch, box
from jointcalc.catalog.formula import Rule
from jointcalc.catalog.joint import Correction, Joint
from jointcalc.catalog.kinds import (
    Count,
    Diameter,
    Factor,
    Force,
    Length,
    Load,
    Modulus,
    Poisson,
    Pressure,
    Stiffness,
    Strength,
)
from jointcalc.catalog.steps import Blank, Input, SameAs
from jointcalc.joints import service
from jointcalc.joints.bolts.tightening import (
    FLANGE_BOLT_CRITERION,
    THREAD_MISMATCH,
    VDI,
    flange_bolt_inputs,
    flange_bolt_section,
)
from jointcalc.joints.circles import BOLT_CIRCLE_RULES, SHORT_BOLTS
from jointcalc.joints.rings import contact, coupling, numbered, paper, states
from jointcalc.joints.rings.scope import OUT_OF_SCOPE
from jointcalc.joints.standards.parts import bolts_of, flanges_of, materials, seal_of

INPUTS = [
    Input("inner_diameter", Diameter, "D1", "Mean diameter of the inner ring", 209.5),
    Input("inner_width", Length, "δ1", "Its width", 9),
    Input("outer_diameter", Diameter, "D2", "Mean diameter of a second ring", 346.7, None, blank=Blank.NO_PART),
    Input(
        "outer_width",
        Length,
        "δ2",
        "Its width",
        None,
        SameAs("inner_width"),
        noted_when=lambda outer_diameter: outer_diameter > 0,
    ),
    Input("height", Length, "hr", "Height of the rings", 12, None, aliases=("ring_height",)),
    Input("sealed_diameter", Diameter, "d", "Diameter that the pressure acts on", 200.5),
    Input("bolt_circle_diameter", Length, "Db", "Bolt circle", 295),
    Input("bolt_count", Count, "z", "Number of bolts", 12, None, aliases=("count",)),
    Input("bolt_diameter", Length, "db", "Diameter of a bolt", 30, None, aliases=("diameter",)),
    Input("bolt_length", Length, "l", "Length that stretches", 94, None, aliases=("length",)),
    Input("modulus", Modulus, "E", "Modulus of the flanges", 210_000, None),
    Input("ring_modulus", Modulus, "Er", "Modulus of the rings", None, SameAs("modulus")),
    Input("bolt_modulus", Modulus, "Eb", "Modulus of the bolts", None, SameAs("modulus")),
    Input("poisson", Poisson, "μ", "Poisson's ratio", None, 0.3, blank=Blank.METHOD),
    Input("max_pressure", Pressure, "p.max", "Highest pressure", 12.5, load=True),
    Input("min_pressure", Pressure, "p.min", "Lowest pressure", 1.5, 0, blank=Blank.SAFE),
    Input("weight", Force, "G", "Weight that presses the joint together", 200_000, 0, load=True),
    Input("tightening_factor", Factor, "k", "The paper's factor on the preload", None, 2, blank=Blank.METHOD),
    Input("gasket_factor", Factor, "m", "Contact pressure needed, per pressure", 5.5, None),
    Input("seating_stress", Strength, "σs", "Contact pressure needed on tightening", 124, None),
    Input("preload", Load, "Fz0", "Preload of all bolts; else what is needed", 2_200_000, None),
    Input("bore_diameter", Diameter, "Di", "Bore of the coupling", 170, None),
    Input("wall", Length, "s", "Wall of the coupling", 14, None, aliases=("pipe_wall",)),
    Input("flange_diameter", Length, "Do", "Outer diameter of the flange", 380, None),
    Input("flange_thickness", Length, "T", "Thickness of the flange", 45, None),
    Input("fillet_radius", Length, "rf", "Fillet between flange and wall", 8, None),
    Input("groove_depth", Length, "hg", "Depth of the grooves", 4, None),
    Input("allowed_stress", Strength, "σa", "Stress that coupling and wall may reach", 310, None),
    Input(
        "flange1_stiffness",
        Stiffness,
        "c1m",
        "Coupling's stiffness, for the paper's χ only",
        None,
        None,
        blank=Blank.DERIVED,
    ),
    Input("flange2_stiffness", Stiffness, "c2m", "Its mate's stiffness, likewise", None, None, blank=Blank.DERIVED),
    Input("ring_stiffness", Stiffness, "ckm", "Stiffness of the rings; else computed", None, None, blank=Blank.DERIVED),
    Input("bolt_stiffness", Stiffness, "csm", "Stiffness of all bolts; else computed", None, None, blank=Blank.DERIVED),
    *flange_bolt_inputs("M30", "8.8"),
]

RULES = [
    paper.INNER_INSIDE,
    paper.OUTER_OUTSIDE,
    Rule(lambda min_pressure, max_pressure: min_pressure <= max_pressure, "the lowest pressure is above the highest"),
    Rule(lambda inner_width, inner_diameter: inner_width < inner_diameter, "the ring leaves no bore"),
    Rule(
        lambda sealed_diameter, inner_diameter, inner_width: sealed_diameter <= inner_diameter + inner_width,
        "the pressure cannot pass the inner ring",
    ),
    Rule(
        lambda inner_diameter, inner_width, bolt_diameter, bolt_circle_diameter: (
            inner_diameter + inner_width + bolt_diameter <= bolt_circle_diameter
        ),
        "the bolts cut the inner groove",
    ),
    Rule(
        lambda outer_diameter, outer_width, bolt_diameter, bolt_circle_diameter: (
            outer_diameter - outer_width - bolt_diameter >= bolt_circle_diameter
        ),
        "the bolts cut the outer groove",
    ),
    Rule(
        lambda outer_diameter, outer_width, flange_diameter: outer_diameter + outer_width <= flange_diameter,
        "the outer ring must lie inside the flange",
    ),
    Rule(
        lambda bore_diameter, inner_diameter, inner_width: bore_diameter <= inner_diameter - inner_width,
        "the inner ring must lie outside the bore",
    ),
    Rule(
        lambda bore_diameter, sealed_diameter: bore_diameter <= sealed_diameter,
        "the sealed diameter cannot be less than the bore",
    ),
    Rule(
        lambda groove_depth, flange_thickness: groove_depth < flange_thickness,
        "the groove cuts through the flange",
    ),
    Rule(
        lambda bore_diameter, wall, fillet_radius, bolt_diameter, bolt_circle_diameter: (
            bore_diameter + 2 * (wall + fillet_radius) + bolt_diameter <= bolt_circle_diameter
        ),
        "the bolts must lie outside the wall and its fillet",
    ),
    *BOLT_CIRCLE_RULES,
]

WARNINGS = [
    Rule(
        lambda max_pressure, paper_contact, max_contact=None: otherwise(max_contact, paper_contact) < max_pressure,
        "the contact pressure is below the pressure, so the joint is not tight.",
    ),
    Rule(
        lambda gasket_factor=None, seating_stress=None: missing(gasket_factor) | missing(seating_stress),
        "tightness is not checked without gasket_factor and seating_stress.",
    ),
    Rule(
        lambda applied_preload, needed_preload: applied_preload < needed_preload,
        "the preload is below the one needed.",
    ),
    Rule(
        lambda outer_width, balanced_width: abs(outer_width / balanced_width - 1) > 0.1,
        "the rings do not balance about the bolts, so tightening dishes the flange.",
    ),
    Rule(
        lambda solid_slack_rate=None: missing(solid_slack_rate),
        "tightness is not checked without the dimensions of coupling, rings and bolts.",
    ),
    Rule(
        lambda height, groove_depth: height <= 2 * groove_depth,
        "the grooves swallow the rings, so the faces would touch, which the model does not cover.",
    ),
    Rule(
        lambda sealed_diameter, inner_diameter, inner_width: sealed_diameter < 0.999 * (inner_diameter - inner_width),
        "the pressure reaches the inner ring's bore, so that is used in place of sealed_diameter.",
    ),
    SHORT_BOLTS,
    THREAD_MISMATCH,
    *OUT_OF_SCOPE,
]

_FLANGE = [
    (2, 0),
    (56, 0),
    (56, 7),
    (27, 7),
    (24, 8),
    (22, 12),
    (22, 52),
    (2, 52),
    (2, 47),
    (5, 47),
    (5, 42),
    (2, 42),
    (2, 13),
    (5, 13),
    (5, 8),
    (2, 8),
]
SKETCH: Sketch = [
    Part(_FLANGE, "body"),
    Part([(-x, y) for x, y in _FLANGE], "mate"),
    *(Part(box(-5, 5, y, y + 5), "seal") for y in (8, 42)),
    Part(box(-29, 29, 26, 34), "bolt"),
    *(Part(box(x, x + 6, 23, 37), "bolt") for x in (-28, 22)),
    Level("Do", 52, 22, 62),
    Level("D2", 44.5, 5, 62),
    Level("Db", 30, 29, 62),
    Level("D1", 10.5, 5, 62),
    Level("Di", 0, 56, 62),
    Dimension("T", (2, 55), (22, 55)),
    Dimension("s", (-59, 0), (-59, 7)),
    Label("fillet rf", (42, 19), (23.5, 9)),
    Label("second ring δ2", (-44, 46), (-3, 44.5)),
    Label("inner ring δ1", (-44, 17), (-3, 10.5)),
    Label("coupling", (36, -6), (36, 3)),
    Label("mating flange", (-36, -6), (-36, 3)),
]
CHART = Chart(
    "Forces between the lowest and highest pressure",
    "Axial load F, N",
    "Force, N",
    [
        Series(
            name,
            lambda low, low_force, high, high_force: [(low, low_force), (high, high_force)],
            ["pushed_load", lowest, load, highest],
        )
        for name, lowest, load, highest in (
            ("bolts, greatest preload", "pushed_bolts", "pulled_load", "pulled_bolts"),
            ("inner ring, least preload", "min_inner_force", "factored_load", "max_inner_force"),
            ("outer ring, least preload", "min_outer_force", "factored_load", "max_outer_force"),
        )
    ],
)
COMPARISON = Comparison(
    "Both states",
    ("highest pressure", "lowest pressure"),
    {
        "Axial load, without bending": ("max_axial_load", "min_axial_load"),
        "Force on the rings": ("max_gasket_force", "min_gasket_force"),
        "Force on the inner ring": ("max_inner_force", "min_inner_force"),
        "Force in the bolts": ("max_bolt_force", "min_bolt_force"),
        "Contact pressure on the inner ring": ("max_contact", "min_contact"),
    },
    "Each at its worst preload and side of the bending. The rings' forces at the highest pressure are factored.",
)

_US_EXAMPLE = {
    "inner_diameter": 8.25, "inner_width": 0.35, "outer_diameter": 13.625, "height": 0.5, "sealed_diameter": 7.9,
    "bolt_circle_diameter": 11.625, "bolt_diameter": 1.125, "bolt_length": 3.75, "modulus": 30e6,
    "max_pressure": 1800, "min_pressure": 200, "weight": 45_000, "seating_stress": 18_000, "preload": 500_000,
    "bore_diameter": 6.7, "wall": 0.55, "flange_diameter": 15, "flange_thickness": 1.8, "fillet_radius": 0.3,
    "groove_depth": 0.16, "allowed_stress": 45_000, "thread": "1 1/8-8", "bolt_class": "B7",
    "bending_moment": 150, "temperature": 140, "flange_expansion": 6.5e-6, "settling": 0.0002,
    "bolt_expansion": 6.5e-6, "seal_expansion": 6.5e-6, "ring_modulus": 30e6,
    "bolt_modulus": 30e6, "outer_width": 0.35,
}  # fmt: skip
joint = Joint(
    "rings",
    "RING",
    "Wellhead flange with one or two ring gaskets",
    INPUTS,
    [
        paper.rings,
        coupling.stiffness,
        coupling.held,
        paper.tightening,
        contact.section,
        *states.SECTIONS,
        coupling.strength,
        flange_bolt_section("bolt_preload"),
        service.bolt_fit("wall"),
        service.pipe_strength("max_pressure", "wall", "wall_force"),
        numbered.section,
        materials(
            flanges_of("modulus", "body_stress"),
            seal_of("height", modulus="ring_modulus"),
            bolts_of(modulus="bolt_modulus"),
        ),
    ],
    results={
        "NEEDED_PRELOAD": "needed_preload",
        "FLANGE_STIFFNESS": "coupling_stiffness",
        "FILLET_STRESS": "fillet_stress",
        "BODY_STRESS": "body_stress",
        "TORQUE": "bolt_torque",
    },
    criteria=[
        Criterion("tight", "Contact pressure suffices in service", "sealing_pressure", "rated_contact", runs_out=True),
        Criterion("seated", "Rings are seated on tightening", "seating_stress", "seated_contact", runs_out=True),
        Criterion(
            "shut",
            "The sealing ring stays loaded",
            None,
            "sealing_force",
            strict=True,
            # The paper's force on both rings can show that the inner one is open, but not that it is shut.
            when=lambda sealing_force, max_inner_force=None: given(max_inner_force) | (sealing_force <= 0),
        ),
        Criterion("taut", "Bolts stay loaded", None, "min_bolt_force", strict=True),
        Criterion(
            "strength",
            "Coupling within its stress",
            "body_stress",
            "allowed_stress",
            essential=False,
            stress="body_stress",
            yields=True,
        ),
        FLANGE_BOLT_CRITERION,
    ],
    headline="rated_contact",
    headline_limit="sealing_pressure",
    burdens=("fillet_stress", "needed_preload", "max_bolt_force", "bolt_torque"),
    requires=RULES,
    warns=WARNINGS,
    assumptions=[
        "Everything is elastic. The flanges are equal and do not touch, and the rings slide in their grooves.",
        "The solid has flat grooves as wide as the rings, no bolt holes, and a wall that runs on for ever.",
        "The stress in the rings, in the grooves and under the nuts is not checked.",
        *service.ASSUMPTIONS,
    ],
    references=[
        "The paper: a Ukrainian study of a wellhead flange with two shaped rings; our copy names no author.",
        VDI,
    ],
    sketch=SKETCH,
    charts=[CHART],
    comparison=COMPARISON,
    profiles=[coupling.SWEEP],
    picture=coupling.PICTURE,
    groups={
        "Loads and conditions of service": "max_pressure min_pressure weight safety_factor bending_moment "
        f"{service.TEMPERATURES}",
        "Rings": "ring outer_ring inner_diameter inner_width outer_diameter outer_width height sealed_diameter "
        "ring_mismatch gasket_factor seating_stress",
        "Bolts": "bolt_circle_diameter bolt_count bolt_diameter bolt_length tightening_factor preload "
        f"{service.TIGHTENING}",
        "Coupling": "bore_diameter wall flange_diameter flange_thickness fillet_radius groove_depth",
        "Materials": f"{service.MATERIALS} modulus ring_modulus bolt_modulus poisson allowed_stress {service.THERMAL} "
        "flange_material_tensile flange_material_yield",
        "Measured stiffnesses": "flange1_stiffness flange2_stiffness ring_stiffness bolt_stiffness",
    },
    main_inputs="max_pressure weight bending_moment temperature safety_factor inner_diameter outer_diameter "
    "flange_thickness bolt_count thread preload allowed_stress",
    case_inputs=f"max_pressure min_pressure weight {service.BY_CASE}",
    across_cases=service.tightened_once("preload"),
    us_example=_US_EXAMPLE,
    tolerances={"preload": "20 %", "max_pressure": "5 %", "weight": "10 %"},
    service_example={
        "safety_factor": 1.05,
        "bending_moment": 200,
        "assembly_temperature": 20,
        "temperature": 60,
        "flange_expansion": 12e-6,
        "bolt_expansion": 12e-6,
        "seal_expansion": 12e-6,
        "ring_modulus": 210_000,
        "bolt_modulus": 210_000,
        "outer_width": 9,
        "ring_mismatch": 0,
        "hot_modulus_ratio": 0.99,
        "preload_scatter": 1.1,
        "settling": 0.005,
    },
    corrections=[
        Correction(
            "0.2.0", "It shares the service load between the rings by area, which overstates the seal's contact."
        ),
        service.CASES_CORRECTED,
    ],
)
