import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import jointcalc as jc
from jointcalc.catalog import registry

WEDGE, RINGS, NIPPLE, TUBE = (registry.joint(name).example for name in ("wedge", "rings", "nipple", "tube"))


@pytest.mark.parametrize("joint", registry.joints().values(), ids=registry.joints())
def test_each_example_passes_and_lists_its_steps(joint):
    table = list(map(list, joint.example.items()))
    assert registry.function(f"{joint.prefix}_CHECK")(table) == "OK"
    assert registry.function(f"{joint.prefix}_STEPS")(table)[-1][:3] == ["verdict", "verdict", "PASS"]
    assert {row[0] for row in registry.function(f"{joint.prefix}_INPUTS")()[1:]} >= set(joint.example)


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


@given(st.floats(100, 280), st.floats(0.8, 2))
def test_the_second_ring_balances_the_first_about_the_bolts(inner, ratio):
    outer = jc.RING_OUTER_DIAMETER(inner, 295, ratio)
    assert inner * (295 - inner) == pytest.approx(outer * ratio * (outer - 295))
    assert jc.RING_OUTER_WIDTH(inner, outer, 295, 9) == pytest.approx(9 * ratio)
    assert jc.RING_INNER_FORCE(1e5, inner, 9, outer, 9 * ratio) + jc.RING_OUTER_FORCE(
        1e5, inner, 9, outer, 9 * ratio
    ) == pytest.approx(1e5)


def test_the_rings_preload_is_continuous_between_pull_and_push():
    assert jc.RING_PRELOAD([-1e-9, 0, 1e-9], 0.8) == pytest.approx([0, 0, 0], abs=1e-8)


def test_the_needed_preload_just_meets_the_tightness_criteria():
    needed = jc.RING_NEEDED_PRELOAD(RINGS)
    assert jc.RING_VALUE(RINGS, "verdict", preload=[needed, 0.999 * needed]).tolist() == ["PASS", "FAIL"]
    assert jc.RING_VALUE(RINGS, "verdict", gasket_factor=None, seating_stress=None) == "NOT CHECKED"


def test_a_second_ring_unloads_the_fillet_at_every_wall():
    sweep = np.array(jc.RING_SWEEP(RINGS)[1:])
    assert sweep[:, 0].tolist() == list(range(5, 23))
    assert np.all(sweep[:, 3] < sweep[:, 1])


def test_at_the_optimal_preload_the_nipple_leaks_and_breaks_together():
    preload, force = (
        jc.NIPPLE_OPTIMAL_PRELOAD(9000, 2000, 0.7),
        jc.NIPPLE_PRESSURE_FORCE(jc.NIPPLE_MAX_PRESSURE(9000, 2000, 16), 16),
    )
    assert (
        jc.NIPPLE_NUT_FORCE(preload, force, 0.7),
        jc.NIPPLE_CONTACT_FORCE(preload, force, 0.7),
    ) == pytest.approx((9000, 2000))


def test_the_nipple_moves_most_at_its_contact_and_not_at_its_root():
    headings, *rows = jc.NIPPLE_PROFILE(NIPPLE)
    radial = np.abs(np.array(rows)[:, headings.index("radial, mm")])
    assert radial.argmax() == 0 and radial[-1] < 1e-6 * radial[0]


def test_the_tubes_window_is_continuous_at_both_ends():
    least, most = jc.TUBE_MIN_P(TUBE), jc.TUBE_MAX_P(TUBE)
    near = np.array([1 - 1e-10, 1, 1 + 1e-10])
    assert jc.TUBE_RESIDUAL_P(TUBE, pressure=least * near) == pytest.approx([0] * 3, abs=1e-6)
    assert jc.TUBE_RESIDUAL_P(TUBE, pressure=most * near) == pytest.approx([jc.TUBE_MAX_RESIDUAL_P(TUBE)] * 3)
    assert jc.TUBE_RESIDUAL_P(TUBE, pressure=jc.TUBE_REQUIRED_P(TUBE)) == pytest.approx(TUBE["required_residual"])


def test_a_strong_tube_in_a_weak_sheet_never_grips():
    design = TUBE | {"tube_yield": 900, "sheet_yield": 40}
    assert jc.TUBE_RESIDUAL_P(design) == jc.TUBE_MAX_RESIDUAL_P(design) == 0
    assert registry.function("TUBE_MIN_P")(list(map(list, design.items()))) == "#NUM!"


@given(st.floats(-1, 1), st.floats(-1, 1), st.floats(-1, 1))
def test_no_tube_within_its_tolerances_is_worse_than_the_worst_case(wall, tube, sheet):
    shares = {
        "tube_wall": wall * TUBE["wall_tolerance"],
        "tube_yield": tube * TUBE["yield_tolerance"],
        "sheet_yield": sheet * TUBE["yield_tolerance"],
    }
    drawn = {name: TUBE[name] * (1 + share) for name, share in shares.items()}
    assert jc.TUBE_RESIDUAL_P(TUBE | drawn) >= jc.TUBE_WORST_RESIDUAL_P(TUBE) - 1e-9


def test_the_tubes_diagram_ends_at_its_residual_pressure():
    assert jc.TUBE_DIAGRAM(TUBE)[-1][1:3] == pytest.approx([0, jc.TUBE_RESIDUAL_P(TUBE)], abs=1e-9)


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("м12", "M12"),
        ("M 12 х 1,5", "M12x1.5"),
        ("M12-6g", "M12"),
        ('3/4"-10 UNC', "3/4-10"),
        ("1 1/8-8", "1-1/8-8"),
    ],
)
def test_threads_however_they_are_typed(typed, plain):
    assert jc.BOLT_STRESS_AREA(typed) == jc.BOLT_STRESS_AREA(plain)


def test_bolts_against_their_tables():
    assert jc.BOLT_ROOT_AREA("M20") == pytest.approx(225, rel=2e-3)
    assert jc.BOLT_YIELD_STRENGTH(8.8, [16, 20]).tolist() == [640, 660]
    assert jc.BOLT_PRELOAD_FROM_TORQUE(108, 1.75, 10.863, 0.1, 0.1, 15.365) == pytest.approx(64_800, rel=0.01)
