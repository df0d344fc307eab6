import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import jointcalc as jc
from jointcalc.catalog import registry

JOINT = registry.joint("tube")
TUBE = JOINT.bare_example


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


@given(st.floats(-1, 1), st.floats(-1, 1), st.floats(-100, 300))
def test_no_tube_within_its_tolerances_is_looser_in_service_than_the_least(wall, strength, temperature):
    design = JOINT.example | {"temperature": temperature}
    drawn = {"tube_wall": design["tube_wall"] * (1 + wall * design["wall_tolerance"])}
    drawn |= {
        name: design[name] * (1 + strength * design["yield_tolerance"]) for name in ("tube_yield", "hot_tube_yield")
    }
    assert jc.TUBE_VALUE(design | drawn, "service_residual") >= jc.TUBE_LEAST_RESIDUAL_P(design) - 1e-9


def test_the_hot_yield_is_missed_only_with_a_temperature():
    assert jc.TUBE_VALUE(JOINT.example, "not_checked", hot_tube_yield=None) == "hot_tube_yield"
    assert jc.TUBE_VALUE(JOINT.example, "not_checked", hot_tube_yield=None, temperature=None) == "temperature"


def test_the_residual_curve_rises_through_the_window_and_is_flat_outside_it():
    pressures, nominal, least = np.array(jc.TUBE_RESIDUAL_CURVE(JOINT.example)[1:]).T
    window = [jc.TUBE_MIN_P(TUBE), jc.TUBE_MAX_P(TUBE)]
    assert nominal == pytest.approx(np.interp(pressures, window, [0, jc.TUBE_MAX_RESIDUAL_P(TUBE)]), abs=1e-9)
    assert np.all(least <= nominal) and np.isclose(pressures[:, None], window).any(axis=0).all()


def test_the_rated_curve_passes_through_the_rated_residual_and_lies_below_the_papers():
    pressures, rated, least, paper = np.array(jc.TUBE_RATED_CURVE(JOINT.example)[1:]).T
    assert rated == pytest.approx(jc.TUBE_RATED_RESIDUAL_P(JOINT.example, pressure=pressures))
    assert np.all(least <= rated) and np.all(rated <= paper) and rated.max() > 0
