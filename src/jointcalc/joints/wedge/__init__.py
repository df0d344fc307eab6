"""A wedge or cone seal between flanges that touch: how much seating force does the pressure need?"""

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import given, missing
from jointcalc.catalog.figures import Chart, Dimension, Label, Level, Part, Series, Sketch, box
from jointcalc.catalog.formula import Rule
from jointcalc.catalog.joint import Correction, Joint
from jointcalc.catalog.kinds import (
    Angle,
    Compliance,
    Count,
    Diameter,
    Distance,
    Factor,
    Friction,
    Length,
    Modulus,
    Poisson,
    Pressure,
    Stiffness,
)
from jointcalc.catalog.steps import Blank, Input
from jointcalc.joints import service
from jointcalc.joints.bolts.tightening import (
    FLANGE_BOLT_CRITERION,
    THREAD_MISMATCH,
    VDI,
    flange_bolt_inputs,
    flange_bolt_section,
)
from jointcalc.joints.circles import BOLT_CIRCLE_RULES, BOLTS_CLEAR_PIPE
from jointcalc.joints.pipe import TIMOSHENKO
from jointcalc.joints.standards.parts import bolts_of, flanges_of, materials, seal_of
from jointcalc.joints.wedge import clamp, compliance, lever, rating, tightness
from jointcalc.joints.wedge.scope import OUT_OF_SCOPE

INPUTS = [
    Input("seal_diameter", Diameter, "Dc", "Diameter of the seal", 125),
    Input("seal_depth", Distance, "s", "From the mating face back to the contact", 3),
    Input("bore_diameter", Diameter, "d", "Bore", 110),
    Input("pipe_wall", Length, "h", "Wall of the pipe", 6),
    Input("hub_thickness", Length, "hh", "Wall of a conical hub, at the flange", 11, None, blank=Blank.NO_PART),
    Input("hub_length", Length, "lh", "Length of that hub", 22, None, blank=Blank.NO_PART),
    Input("flange_diameter", Length, "DH", "Outer diameter of the flange", 200),
    Input("flange_thickness", Length, "T", "Thickness of the flange", 20),
    Input("bolt_circle_diameter", Length, "Db", "Bolt circle", 166),
    Input("bolt_count", Count, "z", "Number of bolts", 16),
    Input("bolt_diameter", Length, "db", "Diameter of a bolt", 12),
    Input("stack_compliance", Compliance, "Σλ", "All bolts, washers and nuts through one flange", 1.1e-7, None),
    Input("flange_modulus", Modulus, "E", "Modulus of flanges, pipe and bolts", 200_000),
    Input("gasket_modulus", Modulus, "Eg", "Modulus of the gasket", 200_000),
    Input("poisson", Poisson, "μ", "Poisson's ratio", None, 0.3, blank=Blank.METHOD),
    Input("friction", Friction, "η", "Friction between the flanges, at the rim", 0.15),
    Input("angle1", Angle, "α", "Angle of the seat in flange 1", None, 45),
    Input("angle2", Angle, "β", "Angle of the seat in flange 2", None, 30),
    Input("pressure", Pressure, "p", "Service pressure", 16, None, load=True),
    Input("correction", Factor, "n", "Correction of the load factor, from tests", None, 1.25, blank=Blank.METHOD),
    # Tightness is not checked without the seating load or the next two.
    Input("seating_load", Stiffness, "qH0", "Seating load; or give the curve", 650, None, blank=Blank.SAFE),
    Input("gasket_compression", Distance, "c", "Compression at which to read the curve", None, None, blank=Blank.SAFE),
    Input(
        "seating_curve",
        tightness.SeatingCurve,
        "curve",
        "Your curve of compression and seating load",
        None,
        None,
        blank=Blank.SAFE,
    ),
    Input("allowed_opening", Length, "Δa", "Opening up to which the joint is tight", None, 0.1, blank=Blank.METHOD),
    *flange_bolt_inputs("M12", "8.8"),
]

RULES = [
    Rule(lambda seal_diameter, bore_diameter: seal_diameter > bore_diameter, "the seal must lie outside the bore"),
    Rule(
        lambda seal_diameter, bolt_diameter, bolt_circle_diameter: (
            seal_diameter + bolt_diameter <= bolt_circle_diameter
        ),
        "the bolts must lie outside the seal",
    ),
    Rule(lambda seal_depth, flange_thickness: seal_depth < flange_thickness, "the seat cuts through the flange"),
    BOLTS_CLEAR_PIPE,
    *BOLT_CIRCLE_RULES,
    Rule(
        lambda hub_thickness=None, hub_length=None: given(hub_thickness) == given(hub_length),
        "a hub needs both its sizes",
    ),
    Rule(lambda hub_thickness, pipe_wall: hub_thickness >= pipe_wall, "the hub cannot be thinner than the pipe"),
    Rule(
        lambda bore_diameter, hub_thickness, bolt_diameter, bolt_circle_diameter: (
            bore_diameter + 2 * hub_thickness + bolt_diameter <= bolt_circle_diameter
        ),
        "the bolts must lie outside the hub",
    ),
    Rule(
        lambda seating_load=None, gasket_compression=None: missing(seating_load) | missing(gasket_compression),
        "give the seating load, or a compression with its curve, not both",
    ),
    Rule(
        lambda seating_curve=None, gasket_compression=None: given(seating_curve) == given(gasket_compression),
        "the curve and the compression go together",
    ),
]

WARNINGS = [
    Rule(lambda line_load=None: missing(line_load), "no seating load is given, so tightness is not checked."),
    Rule(
        lambda stack_compliance=None: missing(stack_compliance),
        "stack_compliance counts the bolts alone, which lowers the load factor.",
    ),
    Rule(
        lambda seal_diameter: (seal_diameter < 60) | (seal_diameter > 290),
        "the tests cover seals of 60 to 290 mm.",
    ),
    Rule(lambda pressure: pressure > 35, "the tests went up to 35 MPa."),
    Rule(
        lambda seal_diameter, pressure: (seal_diameter > 125) & (pressure > 25),
        "the 290 mm rig began to leak at 25 MPa.",
    ),
    Rule(
        lambda angle1, angle2: (abs(angle1 - 45) > 0.5) | (abs(angle2 - 30) > 0.5),
        "only the 45°/30° wedge was tested, and no cone.",
    ),
    Rule(
        lambda correction, seal_share: correction * seal_share < 0.95,
        "n times the load factor is below the measured 0.95.",
    ),
    Rule(
        lambda hub_thickness, pipe_wall, hub_length: hub_thickness - pipe_wall > np.tan(np.radians(30)) * hub_length,
        "the hub is steeper than 30°, too steep for a thin shell.",
    ),
    THREAD_MISMATCH,
    *OUT_OF_SCOPE,
]

SKETCH: Sketch = [
    Part([(-54, 0), (0, 0), (0, 6), (-5, 11), (0, 11), (0, 44), (-18, 44), (-18, 11), (-38, 6), (-54, 6)], "body"),
    Part([(54, 0), (0, 0), (0, 6), (5, 6), (0, 11), (0, 44), (18, 44), (18, 11), (38, 6), (54, 6)], "mate"),
    Part([(-5, 11), (0, 6), (5, 6), (0, 11)], "seal"),
    Part(box(-25, 25, 27, 33), "bolt"),
    *(Part(box(x, x + 6, 24.5, 35.5), "bolt") for x in (-24, 18)),
    Level("DH", 44, 18, 58),
    Level("Db", 30, 25, 58),
    Level("Dc", 8.5, 3, 58),
    Level("d", 0, 54, 58),
    Dimension("T", (-18, 47), (0, 47)),
    Dimension("h", (-57, 0), (-57, 6)),
    Dimension("lh", (-38, -3), (-18, -3)),
    Label("flange 1, seat at α", (-42, 40), (-12, 38)),
    Label("flange 2, seat at β", (40, 38), (12, 38)),
    Label("hub hh", (-38, 19), (-21, 8)),
    Label("gasket", (14, -6), (0, 8)),
    Label("the rims touch", (22, 50), (0, 44)),
]
CHART = Chart(
    "Tight while the gasket has the force that it needs",
    "Pressure, with the other loads and the safety factor, MPa",
    "Seating force, N",
    [
        Series(
            "needed by the paper", lambda unseating_pressure, gasket_force: [(0, 0), (unseating_pressure, gasket_force)]
        ),
        Series("available", lambda limit_pressure, gasket_force: [(0, gasket_force), (limit_pressure, gasket_force)]),
        Series(
            "needed in service, by the verdict",
            lambda factored_opening, sealed_area, rated_seating_force: [
                (factored_opening / sealed_area, rated_seating_force)
            ],
        ),
    ],
)

_US_EXAMPLE = {
    "seal_diameter": 5, "seal_depth": 0.12, "bore_diameter": 4.4, "pipe_wall": 0.25, "hub_thickness": 0.45,
    "hub_length": 0.9, "flange_diameter": 8, "flange_thickness": 0.8, "bolt_circle_diameter": 6.625,
    "bolt_diameter": 0.5, "stack_compliance": 2e-8, "flange_modulus": 29e6, "gasket_modulus": 29e6,
    "pressure": 2200, "seating_load": 3700, "thread": "1/2-13", "bolt_class": "B7", "axial_force": 700,
    "bending_moment": 100, "temperature": 175, "flange_expansion": 6.5e-6, "bolt_preload": 8500,
    "settling": 0.0004, "allowed_stress": 38_000, "bolt_expansion": 6.5e-6,
}  # fmt: skip
joint = Joint(
    "wedge",
    "WEDGE",
    "Wedge or cone seal between contacting flanges",
    INPUTS,
    [
        tightness.seating,
        *compliance.SECTIONS,
        tightness.pressed,
        tightness.loads,
        tightness.service,
        lever.section,
        *clamp.SECTIONS,
        rating.section,
        flange_bolt_section("applied_preload"),
        service.bolt_fit("root_wall"),
        service.pipe_strength(),
        service.flange_strength("flange_thickness"),
        materials(flanges_of("flange_modulus"), seal_of(modulus="gasket_modulus"), bolts_of()),
    ],
    results={
        "RATED_P": "rated_p",
        "COMPLIANCE": "seal_compliance",
        "LOAD_FACTOR": "seal_share",
        "SEATING_F": "required_force",
        "OPENING": "separation",
        "MAX_P": "highest_pressure",
        "TORQUE": "bolt_torque",
        "RATED_SEATING_F": "rated_seating_force",
    },
    criteria=[
        Criterion("seating", "Seating force covers the required", "rated_seating_force", "gasket_force"),
        Criterion("opening", "Opening by the paper within the allowed", "separation", "allowed_opening"),
        FLANGE_BOLT_CRITERION,
    ],
    headline="rated_p",
    headline_limit="pressure",
    burdens=("required_force",),
    requires=RULES,
    warns=WARNINGS,
    assumptions=[
        "Both flanges are equal, elastic rings that touch at the rim. The gasket has been seated.",
        "Without bolt_preload, the bolts are taken as tightened so that their least preload is just what is needed.",
        *service.ASSUMPTIONS,
    ],
    references=[
        "Edelkin: F. V. Edelkin, on the compliance of radial seals in contacting flange joints (in Russian).",
        TIMOSHENKO,
        VDI,
    ],
    sketch=SKETCH,
    charts=[CHART, rating.OPENING_CHART],
    profiles=[rating.OPENING_CURVE],
    groups={
        "Loads and conditions of service": f"pressure axial_force safety_factor bending_moment {service.TEMPERATURES}",
        "Pipe and flanges": "bore_diameter pipe_wall hub_thickness hub_length flange_diameter flange_thickness",
        "Bolts": f"bolt_circle_diameter bolt_count bolt_diameter stack_compliance bolt_preload {service.TIGHTENING}",
        "Seal": "seal_diameter seal_depth friction angle1 angle2 correction seating_load gasket_compression "
        "allowed_opening",
        "Materials": f"{service.MATERIALS} flange_modulus gasket_modulus poisson allowed_stress {service.THERMAL} "
        "flange_material_tensile flange_material_yield",
    },
    main_inputs="pressure axial_force bending_moment temperature safety_factor seal_diameter bore_diameter "
    "flange_thickness bolt_count thread bolt_preload allowed_stress",
    case_inputs=f"pressure axial_force {service.BY_CASE}",
    across_cases=service.tightened_once("bolt_preload"),
    us_example=_US_EXAMPLE,
    tolerances={"seating_load": "15 %", "friction": "30 %", "flange_thickness": "0.3"},
    service_example={
        "seating_load": 680,
        "bolt_class": "10.9",
        "angle1": 45,
        "angle2": 30,
        "axial_force": 3000,
        "safety_factor": 1.1,
        "bending_moment": 150,
        "assembly_temperature": 20,
        "temperature": 80,
        "flange_expansion": 12e-6,
        "bolt_expansion": 12e-6,
        "hot_modulus_ratio": 0.98,
        "bolt_preload": 44_000,
        "preload_scatter": 1.15,
        "settling": 0.01,
        "allowed_stress": 260,
    },
    corrections=[
        Correction("0.2.0", "It understates the opening, and does not check strength or the nuts' fit.", general=False),
        Correction("0.3.0", "Its seating force and opening can be a quarter too low, and its bolts gain no force."),
        service.CASES_CORRECTED,
    ],
    load_limits=("rated_p", "highest_pressure"),
    added_columns=("rated_seating_force",),
)
