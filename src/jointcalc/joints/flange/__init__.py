"""A bolted flange with its gasket inside the bolts, by the Taylor Forge method of ASME VIII-1 Appendix 2."""

from jointcalc.catalog.joint import Correction, Joint
from jointcalc.joints.bolts.tightening import VDI
from jointcalc.joints.flange import (
    as_new,
    cover,
    figures,
    fit,
    gasket,
    hoop,
    hub,
    moments,
    rating,
    solid,
    standard,
    stresses,
)
from jointcalc.joints.flange.inputs import INPUTS
from jointcalc.joints.flange.rules import RULES, WARNINGS
from jointcalc.joints.service import CASES_CORRECTED

_US_EXAMPLE = {
    "pressure": 600, "flange_allowable": 20_000, "bolt_allowable": 25_000, "bolt_allowable_ambient": 25_000,
    "modulus": 29e6, "corrosion_allowance": 0.0625, "seating_stress": 10_000, "flange_diameter": 15,
    "bore_diameter": 7.981, "bolt_circle_diameter": 13, "flange_thickness": 1.56, "hub_small_thickness": 0.322,
    "hub_large_thickness": 1.135, "hub_length": 2.25, "gasket_outer_diameter": 10.38,
    "gasket_inner_diameter": 9.19, "neck_allowable": 20_000,
}  # fmt: skip
joint = Joint(
    "flange",
    "FLANGE",
    "Bolted flange, after ASME VIII-1 Appendix 2",
    INPUTS,
    [
        moments.corroded,
        gasket.loads,
        gasket.bolts,
        moments.section,
        hub.shape,
        hub.chain,
        hub.factors,
        stresses.shape,
        stresses.limits,
        stresses.operating,
        stresses.seating,
        cover.section,
        fit.tightening,
        fit.room,
        standard.section,
        hoop.section,
        rating.section,
        as_new.section,
        standard.materials,
    ],
    results={
        "MAWP": "mawp",
        "BOLT_LOAD": "design_bolt_load",
        "BLIND_THICKNESS": "required_thickness",
        "TORQUE": "bolt_torque",
        "FE_ROTATION": "fe_rotation",
    },
    criteria=[],
    headline="mawp",
    headline_limit="pressure",
    burdens=("design_bolt_load", "required_thickness", "bolt_torque", "operating_rotation", "seating_rotation"),
    requires=RULES,
    warns=WARNINGS,
    assumptions=[
        "The method comes from public transcriptions, not from the Code itself. No conformity is claimed.",
        "The highest allowed pressure is not the flange's rating. B16.5 flanges are accepted by their rating, which "
        "may be higher or lower.",
        "The allowable stresses are yours. Cold ones that are left blank take the hot values, which understates the "
        "seating load W of a hot joint.",
        "Force and bending count as Kellogg's equivalent pressure, which is cautious and is no part of Appendix 2.",
        "Not covered: leak rate, the pipe's wall, external pressure, full-face gaskets, reverse flanges, cast iron, "
        "shear in laps and welds, and the metal under a groove.",
    ],
    references=[
        "ASME Boiler and Pressure Vessel Code, Section VIII, Division 1: Appendix 2, and UG-34 for a blind cover.",
        "ASME B16.5 and B16.20 for standard sizes, from public transcriptions. Pipe schedules: the fluids package.",
        VDI,
    ],
    sketch=figures.SKETCH,
    charts=[figures.CHART],
    rerun_title="As new",
    on_request=[solid.section],
    second_opinion=figures.SECOND_OPINION,
    picture=solid.PICTURE,
    groups={
        "Kind and standard size": "flange_type size class schedule",
        "Loads and conditions of service": "pressure temperature axial_force bending_moment corrosion_allowance",
        "Flange": "flange_diameter bore_diameter bolt_circle_diameter flange_thickness hub_small_thickness "
        "hub_large_thickness hub_length lap_diameter",
        "Gasket": "facing ring groove_diameter gasket gasket_outer_diameter gasket_inner_diameter gasket_basic_width "
        "gasket_factor seating_stress",
        "Bolts": "bolt_count thread bolt_diameter bolt_root_area spacing_correction bolt_class bolt_friction "
        "friction_diameter",
        "Materials and allowable stresses": "flange_material bolt_material flange_allowable flange_allowable_ambient "
        "bolt_allowable bolt_allowable_ambient neck_allowable neck_allowable_ambient neck_factor joint_efficiency "
        "modulus modulus_ambient flange_material_tensile bolt_material_tensile",
    },
    main_inputs="pressure temperature bending_moment flange_type size class flange_thickness bolt_count thread "
    "flange_allowable bolt_allowable",
    case_inputs="pressure axial_force bending_moment temperature flange_allowable bolt_allowable neck_allowable "
    "modulus",
    us_example=_US_EXAMPLE,
    tolerances={"pressure": "5 %", "gasket_factor": "15 %", "seating_stress": "15 %", "flange_thickness": "1"},
    service_example={
        "flange_type": "integral",
        "facing": "flat",
        "axial_force": 0,
        "neck_allowable": 138,
        "corrosion_allowance": 1.5,
        "bending_moment": 0,
        "bolt_allowable_ambient": 172,
        "bolt_class": "B7",
        "bolt_friction": 0.12,
    },
    example_for=standard.example_for,
    corrections=[
        Correction(
            "0.3.0",
            "It does not check the hub's hoop stress or the flange as new, and understates the load on a "
            "self-energising gasket.",
            general=False,
        ),
        CASES_CORRECTED,
    ],
    added_columns=("hub_hoop", "as_new"),
)
