"""A Z-shaped metal seal between flanges that do not touch: at what pressure or pull does an edge lift?"""

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.formula import Rule
from jointcalc.catalog.joint import Correction, Joint
from jointcalc.joints import service
from jointcalc.joints.bolts.tightening import FLANGE_BOLT_CRITERION, THREAD_MISMATCH, VDI, flange_bolt_section
from jointcalc.joints.circles import SHORT_BOLTS
from jointcalc.joints.pipe import TIMOSHENKO
from jointcalc.joints.standards.parts import bolts_of, flanges_of, materials, seal_of
from jointcalc.joints.zseal import blocks, edges, figures, results, solid, strength, tightening
from jointcalc.joints.zseal.inputs import INPUTS, RULES
from jointcalc.joints.zseal.scope import OUT_OF_SCOPE

WARNINGS = [
    Rule(
        lambda pressure, depress_p, lowest_p, lowest_p_elastic=None: (
            (pressure < depress_p) & (pressure >= results.with_cross_check(lowest_p, lowest_p_elastic))
        ),
        "the chosen model holds, but another model opens at the service loads.",
    ),
    Rule(lambda seal_stress, seal_yield: seal_stress > seal_yield, "tightening takes the seal beyond seal_yield."),
    Rule(
        lambda pushed_stiffness: pushed_stiffness > 0,
        "a push or bending yields the seal further. The preload that this costs is not calculated, in any load case.",
    ),
    Rule(
        lambda seal_stiffness, elastic_stiffness: seal_stiffness < elastic_stiffness,
        "seal_stiffness is below the elastic value, which raises the rating. The verdict takes the lower result.",
    ),
    Rule(
        lambda sliding_bolt_service, locked_bolt_service, greatest_preload, least_preload: (
            np.minimum(sliding_bolt_service, locked_bolt_service) <= greatest_preload - least_preload
        ),
        "the bolts go slack in service, which no model covers.",
    ),
    SHORT_BOLTS,
    THREAD_MISMATCH,
    *OUT_OF_SCOPE,
]

_US_EXAMPLE = {
    "bore_diameter": 4, "pipe_wall": 0.16, "flange_diameter": 6.75, "flange_thickness": 0.8,
    "groove_diameter": 4.85, "groove_depth": 0.16, "bolt_circle_diameter": 5.8, "bolt_diameter": 0.375,
    "bolt_length": 1.7, "bolt_preload": 1500, "edge1_diameter": 4.6, "edge2_diameter": 4.28,
    "seal_leg_width": 0.12, "seal_leg_height": 0.3, "seal_web_thickness": 0.16, "flange_modulus": 29e6,
    "seal_yield": 130_000, "pressure": 600, "axial_force": 1000, "thread": "3/8-16", "bolt_class": "B7",
    "bending_moment": 20, "temperature": 140, "flange_expansion": 6.5e-6, "settling": 0.0002,
    "allowed_stress": 33_000, "bolt_expansion": 6.5e-6, "seal_expansion": 6.5e-6,
    "pipe_modulus": 29e6, "seal_modulus": 29e6, "bolt_modulus": 29e6,
}  # fmt: skip
joint = Joint(
    "zseal",
    "ZSEAL",
    "Z-shaped metal seal between non-contacting flanges",
    INPUTS,
    [
        *blocks.SECTIONS,
        *results.MODEL_SECTIONS,
        results.chosen,
        results.lowest,
        results.rating,
        tightening.section,
        flange_bolt_section("bolt_preload"),
        *strength.SECTIONS,
        materials(
            flanges_of("flange_modulus"),
            seal_of("seal_leg_height", modulus="seal_modulus", least_yield_strength="seal_yield"),
            bolts_of(modulus="bolt_modulus"),
        ),
    ],
    results={
        "RATED_P": "rated_p",
        "RATED_F": "rated_f",
        "DEPRESS_P": "depress_p",
        "DEPRESS_F": "depress_f",
        "FIRST_EDGE": "first_edge",
        "SECANT_STIFFNESS": "secant_stiffness",
        "TORQUE": "bolt_torque",
        "FE_P": "fe_p",
        "FE_F": "fe_f",
    },
    criteria=[
        Criterion(
            "pressure",
            "Pressure below lift-off, in the lowest model",
            "pressure",
            "rated_p",
            strict=True,
            when=lambda pressure, axial_force, bending_pull: (pressure > 0) | (axial_force != 0) | (bending_pull > 0),
            runs_out=True,
        ),
        Criterion(
            "pull", "Pull below lift-off, in the lowest model", "axial_force", "rated_f", strict=True, runs_out=True
        ),
        Criterion("gap", "Flanges stay apart", "gap_closure", "initial_gap", strict=True),
        FLANGE_BOLT_CRITERION,
    ],
    headline="rated_p",
    headline_limit="pressure",
    burdens=("seal_stress", "seal_twist"),
    requires=RULES,
    warns=WARNINGS,
    assumptions=[
        "Lift-off is where an edge loses all contact. A real seal leaks earlier: allow for it in safety_factor.",
        "Flanges and seal are elastic rings whose sections do not distort. Bolt holes count for strength alone.",
        *service.ASSUMPTIONS,
        "The models were compared with finite elements, not with tests.",
    ],
    references=[
        "Boikov: A. A. Boikov, Trudy MAI 120 (2021), DOI 10.34759/trd-2021-120-05. Biezeno's ring theory and Birger's "
        "variable moduli are used as there. Derived: from statics, in the jointcalc manual.",
        TIMOSHENKO,
        VDI,
    ],
    sketch=figures.SKETCH,
    charts=[figures.CHART, edges.CHART],
    profiles=[edges.EDGE_LOADS],
    comparison=figures.COMPARISON,
    rerun_title="With EsJ3",
    on_request=[solid.section],
    second_opinion=figures.SECOND_OPINION,
    picture=solid.PICTURE,
    groups={
        "Loads and conditions of service": f"ends pressure axial_force safety_factor bending_moment "
        f"{service.TEMPERATURES}",
        "Pipe and flanges": "bore_diameter pipe_wall flange_diameter flange_thickness groove_diameter groove_depth "
        "edge_offset",
        "Bolts": f"bolt_circle_diameter bolt_count bolt_diameter bolt_length bolt_preload {service.TIGHTENING}",
        "Seal": "edge1_diameter edge2_diameter seal_leg_width seal_leg_height seal_web_thickness",
        "Materials": f"{service.MATERIALS} flange_modulus poisson pipe_modulus seal_modulus bolt_modulus "
        f"seal_stiffness seal_yield seal_hardening allowed_stress {service.THERMAL} flange_material_tensile "
        "flange_material_yield seal_material_tensile",
        "Model": "model",
    },
    main_inputs="pressure axial_force bending_moment temperature safety_factor bore_diameter flange_diameter "
    "flange_thickness bolt_count thread bolt_preload allowed_stress",
    case_inputs=f"pressure axial_force {service.BY_CASE} seal_yield",
    us_example=_US_EXAMPLE,
    tolerances={
        "bolt_preload": "20 %",
        "edge1_diameter": "0.1",
        "edge2_diameter": "0.1",
        "seal_web_thickness": "0.05",
        "pipe_wall": "10 %",
    },
    service_example={
        "safety_factor": 1.05,
        "bending_moment": 30,
        "assembly_temperature": 20,
        "temperature": 60,
        "flange_expansion": 12e-6,
        "bolt_expansion": 12e-6,
        "seal_expansion": 12e-6,
        "pipe_modulus": 200_000,
        "seal_modulus": 200_000,
        "bolt_modulus": 200_000,
        "hot_modulus_ratio": 0.99,
        "preload_scatter": 1.15,
        "settling": 0.005,
        "allowed_stress": 230,
    },
    corrections=[
        Correction(
            "0.2.0", "It does not check the strength of seal, flange and pipe, or the nuts' fit.", general=False
        ),
        Correction("0.3.0", "A seal that yields when hot keeps all its preload.", general=False),
        service.CASES_CORRECTED,
    ],
    load_limits=("rated_p", "rated_f", "depress_p", "depress_f", "fe_p", "fe_f"),
)
