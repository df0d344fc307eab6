"""A union whose nut pulls a thin spherical nipple into a cone."""

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import given, missing
from jointcalc.catalog.figures import Chart, Dimension, Label, Part, Series, Sketch, box
from jointcalc.catalog.formula import Rule
from jointcalc.catalog.joint import Correction, Joint
from jointcalc.catalog.kinds import (
    Area,
    Clamp,
    Compliance,
    Diameter,
    Distance,
    Friction,
    Length,
    Load,
    Modulus,
    Poisson,
    Pressure,
    Strength,
    Value,
)
from jointcalc.catalog.steps import Blank, Input, SameAs, Section
from jointcalc.joints import service
from jointcalc.joints.nipple import forces, nut, strength, wall
from jointcalc.joints.nipple.scope import OUT_OF_SCOPE
from jointcalc.joints.pipe import TIMOSHENKO
from jointcalc.joints.standards.parts import MadeOf, materials

INPUTS = [
    Input("sphere_diameter", Diameter, "Ds", "Outer diameter of the sphere", 20),
    Input("wall", Length, "h", "Wall of the nipple", 1.5),
    Input("cone_angle", wall.ConeAngle, "2γ", "Full angle of the cone", 74),
    Input("skirt_length", Distance, "ls", "From the equator to the clamped root", 10),
    Input("modulus", Modulus, "E", "Modulus of the nipple", 200_000),
    Input("poisson", Poisson, "μ", "Poisson's ratio", None, 0.3, blank=Blank.METHOD),
    Input("friction", Friction, "f", "Friction on the cone", 0.1, 0),
    Input("axial_force", Clamp, "H", "Preload: the axial force on the tip", 4000, None),
    Input("yield_stress", Strength, "σy", "Stress that the nipple may reach", 850, None),
    Input("pressure", Pressure, "p", "Service pressure", 21, None, load=True),
    Input(
        "contact_diameter", Length, "2r", "Contact; else where sphere and cone touch", None, None, blank=Blank.DERIVED
    ),
    Input("min_contact_force", Clamp, "H2k", "Least axial contact force that seals", 2500, None),
    Input("nut_limit", Load, "Qlim", "Force that the nut may carry", 15_000, None),
    Input("part_modulus", Modulus, "Ep", "Modulus of union, nut and ring", None, SameAs("modulus")),
    Input("union_length", Length, "l.union", "Loaded length of the union", 14, None, blank=Blank.SAFE),
    Input("union_area", Area, "A.union", "Section of the union", 190, None, blank=Blank.SAFE),
    Input("union_compliance", Compliance, "λunion.m", "Or its measured compliance", None, None, blank=Blank.DERIVED),
    Input("nut_length", Length, "l.nut", "Loaded length of the nut", 20, None, blank=Blank.SAFE),
    Input("nut_area", Area, "A.nut", "Section of the nut", 160, None, blank=Blank.SAFE),
    Input("nut_compliance", Compliance, "λnut.m", "Or its measured compliance", None, None, blank=Blank.DERIVED),
    Input("ring_length", Length, "l.ring", "Loaded length of the ring", 4, None, blank=Blank.SAFE),
    Input("ring_area", Area, "A.ring", "Section of the ring", 70, None, blank=Blank.SAFE),
    Input("ring_compliance", Compliance, "λring.m", "Or its measured compliance", None, None),
]
# In a section of its own at the end, so that the inputs of earlier releases keep their places in NIPPLE_INPUTS.
LIP = Section(
    "NIPPLE",
    "Lip",
    inputs=[Input("lip_length", Distance, "l.lip", "Metal beyond the contact, along the sphere", None, 0)],
)


def _whole_bar(length: Value, area: Value) -> Value:
    return given(length) == given(area)


RULES = [
    Rule(lambda wall, sphere_diameter: 2 * wall < sphere_diameter, "the wall leaves no bore"),
    Rule(
        lambda cone_angle, friction: np.radians(cone_angle / 2) + np.arctan(friction) < np.pi / 2,
        "friction locks the nipple on the cone",
    ),
    Rule(
        lambda contact_diameter, sphere_diameter: contact_diameter <= sphere_diameter,
        "the contact is wider than the sphere",
    ),
    forces.NUT_CAN_SEAL,
    *(
        Rule(_whole_bar, "a bar needs both its length and its area", bar, needs=())
        for bar in (["union_length", "union_area"], ["nut_length", "nut_area"], ["ring_length", "ring_area"])
    ),
]
WARNINGS = [
    Rule(lambda wall, sphere_diameter: sphere_diameter < 12 * wall, "the wall is too thick for a thin shell."),
    *OUT_OF_SCOPE,
    Rule(
        lambda min_contact_force=None: missing(min_contact_force),
        "no min_contact_force is given, so tightness is not checked.",
    ),
    Rule(
        lambda yield_stress=None: missing(yield_stress),
        "no yield_stress is given, so the nipple's strength is not checked.",
    ),
    Rule(
        lambda ring_bar, ring_compliance=None: (ring_bar > 0) & missing(ring_compliance),
        "as a plain bar the thrust ring is too stiff, which overstates the contact force: measure ring_compliance.",
    ),
    Rule(
        lambda contact_diameter, sphere_diameter, half_angle: (
            contact_diameter < 0.9 * sphere_diameter * np.cos(np.radians(half_angle))
        ),
        "contact_diameter is well inside where sphere and cone touch, which understates the pressure's force.",
    ),
]

_ARC = np.radians(np.linspace(-37, 0, 12))
_OUTER, _INNER = ([(radius * np.sin(angle), radius * np.cos(angle)) for angle in _ARC] for radius in (30, 26.5))
SKETCH: Sketch = [
    Part([(-52, 14), (-31.3, 14), (-7.4, 32), (-7.4, 35), (-52, 35)], "body"),
    Part([*_OUTER, (26, 30), (26, 26.5), (52, 26.5), (52, 23), (20, 23), (20, 26.5), *_INNER[::-1]], "seal"),
    Part(box(26, 32, 26.5, 35), "mate"),
    Part([(-34, 35), (32, 35), (32, 28), (39, 28), (39, 42), (-34, 42)], "bolt"),
    Dimension("ls", (0, 21), (20, 21)),
    Dimension("Ds/2", (-2, 4), (-2, 30)),
    Label("union, cone 2γ", (-40, 3), (-36, 22)),
    Label("tip: force H", (-23, 11), (-17.5, 23)),
    Label("nipple, wall h", (18, 7), (9, 28)),
    Label("thrust ring", (44, 15), (29, 31)),
    Label("nut", (0, 47), (0, 39)),
]
CHARTS = [
    Chart(
        "Stresses along the meridian",
        "Distance from the tip, mm",
        "Stress, MPa",
        profile=wall.PROFILE,
        columns=(3, 4, 5, 6),
    ),
    Chart(
        "Displacements along the meridian",
        "Distance from the tip, mm",
        "Displacement, mm",
        profile=wall.PROFILE,
        columns=(1, 2),
    ),
    Chart(
        "Force diagram",
        "Load that opens the joint, N",
        "Force, N",
        [
            Series(
                "nut",
                lambda greatest_preload, opening_load, nut_force: [(0, greatest_preload), (opening_load, nut_force)],
            ),
            Series(
                "contact",
                lambda least_preload, factored_opening, contact_force: [
                    (0, least_preload),
                    (factored_opening, contact_force),
                ],
            ),
            Series(
                "least contact",
                lambda factored_opening, min_contact_force: [
                    (0, min_contact_force),
                    (factored_opening, min_contact_force),
                ],
            ),
        ],
    ),
]

_US_EXAMPLE = {
    "sphere_diameter": 0.8, "wall": 0.06, "skirt_length": 0.4, "modulus": 29e6, "axial_force": 900,
    "yield_stress": 125_000, "pressure": 3000, "min_contact_force": 480, "nut_limit": 3400, "union_length": 0.55,
    "union_area": 0.3, "nut_length": 0.8, "nut_area": 0.25, "ring_length": 0.16, "ring_area": 0.11,
    "ring_compliance": 1e-7, "pull": 20, "bending_moment": 1.5, "settling": 0.00015, "nut_thread": "1 1/16-12",
    "lip_length": 0.02, "part_modulus": 29e6,
}  # fmt: skip
joint = Joint(
    "nipple",
    "NIPPLE",
    "Union with an elastic spherical nipple",
    INPUTS,
    [
        wall.section,
        forces.section,
        forces.loads,
        forces.band,
        forces.diagram,
        wall.stresses,
        strength.section,
        nut.section,
        materials(
            MadeOf(
                "nipple_material", "Material of the nipple", "wall", modulus="modulus", yield_strength="yield_stress"
            ),
            MadeOf("part_material", "Material of union, nut and ring", modulus="part_modulus"),
        ),
        LIP,
    ],
    results={"COMPLIANCE": "tip_compliance", "PEAK_STRESS": "peak_von_mises", "TORQUE": "nut_torque"},
    criteria=[
        Criterion(
            "tight", "Contact force at least the sealing force", "min_contact_force", "contact_force", runs_out=True
        ),
        Criterion("nut", "Nut within its limit", "nut_force", "nut_limit", yields=True),
        Criterion("strength", "Nipple within its stress, by von Mises", "highest_stress", "yield_stress", yields=True),
    ],
    headline="contact_force",
    headline_limit="min_contact_force",
    burdens=("peak_meridional_outer", "peak_von_mises", "min_preload"),
    requires=RULES,
    warns=WARNINGS,
    assumptions=[
        "The nipple is a thin elastic shell, loaded at its tip on the mid-surface. Local contact stress is left out.",
        "Tightness takes the least preload and the safety factor. Stress and nut take the greatest, and no factor.",
        "Bending acts as an even pull of its peak. Temperature, torsion, vibration, fatigue and the pipe are left out.",
    ],
    references=[
        "The paper: a Russian study of pipe unions with an elastic spherical nipple; our copy names no author.",
        TIMOSHENKO,
    ],
    sketch=SKETCH,
    charts=CHARTS,
    profiles=[wall.PROFILE],
    groups={
        "Loads and conditions of service": "pressure pull safety_factor bending_moment",
        "Nipple and seat": "sphere_diameter wall cone_angle skirt_length lip_length friction contact_diameter "
        "min_contact_force",
        "Tightening": "axial_force nut_limit preload_scatter settling nut_thread nut_friction friction_diameter",
        "Union, nut and thrust ring": "union_length union_area union_compliance nut_length nut_area nut_compliance "
        "ring_length ring_area ring_compliance",
        "Materials": "nipple_material part_material modulus poisson yield_stress part_modulus nipple_material_tensile",
    },
    main_inputs="pressure pull bending_moment safety_factor sphere_diameter wall cone_angle axial_force nut_thread "
    "yield_stress",
    case_inputs="pressure pull bending_moment yield_stress",
    us_example=_US_EXAMPLE,
    tolerances={"axial_force": "20 %", "pressure": "5 %"},
    service_example={
        "lip_length": 0.5,
        "min_contact_force": 2200,
        "part_modulus": 200_000,
        "ring_compliance": 6e-7,
        "pull": 100,
        "safety_factor": 1.1,
        "bending_moment": 2,
        "preload_scatter": 1.2,
        "settling": 0.004,
        "nut_thread": "M27x2",
        "nut_friction": 0.15,
    },
    corrections=[
        Correction("0.2.0", "It leaves the pressure out of the nipple's stress.", general=False),
        Correction("0.3.0", "It understates the nut's force, and does not ask for the metal beyond the contact."),
        service.CASES_CORRECTED,
    ],
)
