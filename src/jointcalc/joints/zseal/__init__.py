"""A Z-shaped metal seal between flanges that do not touch: at what pressure or pull does an edge lift?"""

from jointcalc.catalog.formula import Rule
from jointcalc.catalog.joint import Joint
from jointcalc.catalog.verdict import Criterion
from jointcalc.joints.bolts.tightening import FLANGE_BOLT_CRITERION, THREAD_MISMATCH, VDI, flange_bolt_section
from jointcalc.joints.pipe import TIMOSHENKO
from jointcalc.joints.zseal import blocks, elastic, figures, published, results, solid, tightening
from jointcalc.joints.zseal.inputs import INPUTS, RULES
from jointcalc.joints.zseal.scope import OUT_OF_SCOPE

WARNINGS = [
    Rule(
        lambda pressure, depress_p, rated_p: (pressure < depress_p) & (pressure >= rated_p),
        "the chosen model holds, but another model opens at the service loads.",
    ),
    Rule(lambda seal_stress, seal_yield: seal_stress > seal_yield, "tightening takes the seal beyond seal_yield."),
    Rule(
        lambda seal_stiffness, elastic_stiffness: seal_stiffness < elastic_stiffness,
        "seal_stiffness is below the elastic value, which raises the rating. The verdict takes the lower result.",
    ),
    Rule(
        lambda sliding_bolt_service, locked_bolt_service: (sliding_bolt_service <= 0) | (locked_bolt_service <= 0),
        "the bolts go slack in service, which no model covers.",
    ),
    THREAD_MISMATCH,
    *OUT_OF_SCOPE,
]

joint = Joint(
    "zseal",
    "ZSEAL",
    "Z-shaped metal seal between non-contacting flanges",
    INPUTS,
    [
        *blocks.SECTIONS,
        published.section,
        *elastic.SECTIONS,
        results.chosen,
        results.lowest,
        results.rating,
        tightening.section,
        flange_bolt_section("bolt_preload"),
    ],
    results={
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
            when=lambda pressure, axial_force: (pressure > 0) | (axial_force != 0),
        ),
        Criterion("pull", "Pull below lift-off, in the lowest model", "axial_force", "rated_f", strict=True),
        Criterion("gap", "Flanges stay apart", "gap_closure", "initial_gap", strict=True),
        FLANGE_BOLT_CRITERION,
    ],
    headline="rated_p",
    headline_limit="pressure",
    burdens=("seal_stress", "seal_twist"),
    requires=RULES,
    warns=WARNINGS,
    assumptions=[
        "Lift-off is where an edge loses all contact. A real seal leaks earlier, and no safety factor is applied.",
        "Flanges and seal are elastic rings whose sections do not distort. Bolt holes are not taken out.",
        "Bending, temperature, creep, loss of preload and the strength of flange and pipe are not checked.",
        "The models were compared with finite elements, not with tests.",
    ],
    references=[
        "Boikov: A. A. Boikov, Trudy MAI 120 (2021), DOI 10.34759/trd-2021-120-05. Biezeno's ring theory and Birger's "
        "variable moduli are used as there. Derived: from statics, in the jointcalc manual.",
        TIMOSHENKO,
        VDI,
    ],
    sketch=figures.SKETCH,
    charts=[figures.CHART],
    comparison=figures.COMPARISON,
    rerun_title="With EsJ3",
    on_request=[solid.section],
    second_opinion=figures.SECOND_OPINION,
    picture=solid.PICTURE,
    tolerances={
        "bolt_preload": "20 %",
        "edge1_diameter": "0.1",
        "edge2_diameter": "0.1",
        "seal_web_thickness": "0.05",
        "pipe_wall": "10 %",
    },
)
