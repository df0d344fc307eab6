"""What makes a flange's description incomplete or impossible, and what is worth a warning."""

import numpy as np

from jointcalc.catalog.expression import all_given, given, missing
from jointcalc.catalog.formula import Rule
from jointcalc.errors import VALUE
from jointcalc.joints.bolts.tightening import THREAD_MISMATCH
from jointcalc.joints.flange import hub
from jointcalc.joints.flange.gasket import HAS_WIDTH
from jointcalc.joints.flange.inputs import INTEGRAL, LAP, RING_JOINT, has_hub, is_blind, is_ring
from jointcalc.joints.flange.moments import LAP_IS_GIVEN
from jointcalc.joints.service.fit import AT_THE_RIM

_COMPLETE = [
    Rule(
        lambda size, rating, schedule: given(size) | (missing(rating) & missing(schedule)),
        "class and schedule have no effect without size",
        ["size", "class", "schedule"],
        needs=(),
        code=VALUE,
    ),
    Rule(
        lambda flange_type, bore_diameter=None: is_blind(flange_type) | given(bore_diameter),
        "the flange needs bore_diameter. With a size, that of an integral flange follows from schedule",
        code=VALUE,
    ),
    Rule(
        lambda flange_type, flange_diameter=None, modulus=None: (
            is_blind(flange_type) | all_given(flange_diameter, modulus)
        ),
        "every flange but a blind one needs flange_diameter and modulus",
        code=VALUE,
    ),
    Rule(
        lambda flange_type, hub_length, hub_small_thickness=None: (
            np.logical_not(has_hub(flange_type, hub_length)) | given(hub_small_thickness)
        ),
        "a hub needs hub_small_thickness",
        code=VALUE,
    ),
    LAP_IS_GIVEN,
    Rule(
        lambda bolt_diameter=None, bolt_root_area=None: all_given(bolt_diameter, bolt_root_area),
        "the bolts need a thread, or both bolt_diameter and bolt_root_area",
        code=VALUE,
    ),
]
_POSSIBLE = [
    Rule(
        lambda facing, ring: facing == RING_JOINT,
        "a ring needs the facing ring_joint",
        code=VALUE,
    ),
    HAS_WIDTH,
    Rule(
        lambda gasket_outer_diameter, bolt_circle_diameter, bolt_diameter: (
            gasket_outer_diameter < bolt_circle_diameter - bolt_diameter
        ),
        "the gasket must lie inside the bolts",
    ),
    Rule(
        lambda gasket_basic_width, gasket_outer_diameter, gasket_inner_diameter: (
            2 * gasket_basic_width <= 1.000001 * (gasket_outer_diameter - gasket_inner_diameter)
        ),
        "the basic width is more than the gasket's",
    ),
    Rule(
        lambda flange_type, bolt_circle_diameter, bolt_diameter, flange_diameter: (
            is_blind(flange_type) | (bolt_circle_diameter + bolt_diameter < flange_diameter)
        ),
        "the bolts must lie inside the flange",
    ),
    Rule(
        lambda flange_type, bore_diameter: is_blind(flange_type) | (bore_diameter > 0),
        "only a blind flange has no bore",
    ),
    Rule(
        lambda corroded_bore, reaction_diameter: corroded_bore < reaction_diameter,
        "the gasket's load must act outside the bore",
    ),
    Rule(
        lambda bolt_clearance, bolt_diameter: 2 * bolt_clearance > bolt_diameter, "the bolts must lie outside the hub"
    ),
    Rule(
        lambda flange_type, gasket_outer_diameter, lap_diameter, bolt_circle_diameter, bolt_diameter: (
            (flange_type != LAP)
            | ((gasket_outer_diameter <= lap_diameter) & (lap_diameter < bolt_circle_diameter - bolt_diameter))
        ),
        "the lap must cover the gasket, and lie inside the bolts",
    ),
    Rule(lambda small_end: small_end > 0, "no wall is left at the hub's small end"),
    Rule(lambda large_end, small_end: large_end >= 0.999999999 * small_end, "the hub's large end is the thinner one"),
    Rule(
        lambda bolt_diameter, nominal_diameter, bolt_root_area, thread_root_area: (
            (bolt_diameter > 0.98 * nominal_diameter) | (bolt_root_area != thread_root_area)
        ),
        "the root area would be that of a larger thread: give the thread that suits bolt_diameter, or bolt_root_area",
    ),
    Rule(
        lambda bolt_root_area, bolt_diameter: bolt_root_area <= 1.001 * np.pi * bolt_diameter**2 / 4,
        "bolt_root_area is more than one bolt of that diameter has",
    ),
]
RULES = [*_COMPLETE, *_POSSIBLE, *hub.LIMITS, hub.POSITIVE]

WARNINGS = [
    hub.BEYOND_THE_CURVES,
    Rule(
        lambda facing, gasket_factor, seating_stress: (
            (facing == RING_JOINT) & ((gasket_factor < 5.5) | (seating_stress < 124))
        ),
        "gasket_factor or seating_stress is too low for a ring: the softest has 5.5 and 124 MPa.",
    ),
    Rule(lambda energised_ring: energised_ring > 0, "the Code's ring-joint factors are not meant for RX or BX rings."),
    Rule(
        lambda flange_type, gasket_inner_diameter, bore_diameter: (
            (flange_type == INTEGRAL) & (gasket_inner_diameter < 0.999999 * bore_diameter)
        ),
        "the gasket reaches into the bore, where it has no contact.",
    ),
    Rule(
        lambda flange_type, bolt_circle_diameter, flange_diameter, bolt_size: (
            is_ring(flange_type) & AT_THE_RIM.function(flange_diameter, bolt_circle_diameter, bolt_size)
        ),
        AT_THE_RIM.message,
    ),
    Rule(
        lambda temperature, flange_material=None: (temperature > 50) & missing(flange_material),
        "no flange_material is named, so the temperature changes nothing. The allowables must be those at it.",
    ),
    THREAD_MISMATCH,
]
