import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import jointcalc as jc
from jointcalc.catalog import registry

JOINT = registry.joint("wedge")
WEDGE = JOINT.bare_example


def test_a_hub_as_thin_as_the_pipe_is_the_pipe():
    plain = jc.WEDGE_COMPLIANCE(WEDGE, hub_thickness=None, hub_length=None)
    assert jc.WEDGE_COMPLIANCE(WEDGE, hub_thickness=WEDGE["pipe_wall"]) == pytest.approx(plain, rel=1e-3)
    assert jc.WEDGE_COMPLIANCE(WEDGE) < plain


@given(st.floats(200, 2000), st.floats(0.005, 0.1))
def test_at_the_wedges_highest_pressure_one_limit_is_just_reached(load, opening):
    design = WEDGE | {"seating_load": load, "allowed_opening": opening}
    design["pressure"] = jc.WEDGE_MAX_P(design)
    used = (
        jc.WEDGE_SEATING_F(design) / (np.pi * design["seal_diameter"] * load),
        jc.WEDGE_OPENING(design) / opening,
    )
    assert max(used) == pytest.approx(1)


def test_the_users_curve_is_interpolated_and_never_extrapolated():
    design = WEDGE | {"seating_load": None, "seating_curve": [[0, 0], [0.2, 500], [0.4, 700]]}
    assert jc.WEDGE_MAX_P(design, gasket_compression=0.3) == pytest.approx(jc.WEDGE_MAX_P(WEDGE, seating_load=600))
    assert jc.WEDGE_VALUE(WEDGE, "verdict", seating_load=None) == "NOT CHECKED"
    with pytest.raises(jc.InputError, match="curve"):
        jc.WEDGE_MAX_P(design, gasket_compression=0.5)


@given(st.floats(0.01, 0.1), st.floats(-30_000, 30_000), st.floats(1, 1.5), st.floats(30_000, 45_000))
def test_the_rated_pressure_is_where_tightness_turns(opening, force, safety, preload):
    changes = {"allowed_opening": opening, "axial_force": force, "safety_factor": safety, "bolt_preload": preload}
    design = JOINT.example | changes
    rated = JOINT.evaluate(design, pressure=jc.WEDGE_RATED_P(design))
    assert max(rated[f"{name}_utilisation"] for name in ("seating", "solid_opening", "clamp")) == pytest.approx(1)


def test_without_a_preload_the_least_is_just_what_is_needed_and_that_is_no_check():
    design = JOINT.evaluate(JOINT.example, bolt_preload=None, bolt_expansion=14e-6)
    assert design["least_preload"] == pytest.approx(design["needed_clamp"])
    assert design["not_checked"] == "clamp, preload, bolt_temperature, bolt_preload"


def test_the_opening_curve_is_straight_from_nothing_and_passes_through_the_opening():
    pressures, openings, _ = np.array(jc.WEDGE_OPENING_CURVE(WEDGE)[1:]).T
    assert pressures[-1] == pytest.approx(jc.WEDGE_MAX_P(WEDGE))
    assert openings == pytest.approx(pressures / WEDGE["pressure"] * jc.WEDGE_OPENING(WEDGE))
