import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from jointcalc import (
    ZSEAL_CHECK,
    ZSEAL_DEPRESS_F,
    ZSEAL_DEPRESS_P,
    ZSEAL_EDGE_LOADS,
    ZSEAL_FIRST_EDGE,
    ZSEAL_RATED_F,
    ZSEAL_RATED_P,
    ZSEAL_SECANT_STIFFNESS,
    ZSEAL_VALUE,
    InputError,
)
from jointcalc.catalog import registry
from jointcalc.joints.zseal.scope import PROPORTIONS
from tests.support.designs import rows_of, zseal_designs

JOINT = registry.joint("zseal")
COLUMNS = zseal_designs(400)
ROWS = rows_of(COLUMNS)
MODELS = ["published", "sliding", "locked"]
designs = st.builds(lambda row, model: row | {"model": model}, st.sampled_from(ROWS), st.sampled_from(MODELS))
factors = st.floats(0.2, 5)


@given(designs, factors, st.floats(-0.5, 0.9))
def test_scaling_lengths_and_forces_leaves_the_pressure_alone(design, scale, share):
    design = design | {"axial_force": share * ZSEAL_DEPRESS_F(design)}
    powers = {name: {"mm": 1, "N": 2}.get(JOINT.inputs[name].kind.unit) for name in design}
    scaled = {name: value * scale ** powers[name] if powers[name] else value for name, value in design.items()}
    assert ZSEAL_DEPRESS_P(scaled) == pytest.approx(ZSEAL_DEPRESS_P(design), rel=1e-8)


@given(designs, factors)
def test_the_pressure_is_proportional_to_the_preload(design, factor):
    assert ZSEAL_DEPRESS_P(design, bolt_preload=factor * design["bolt_preload"]) == pytest.approx(
        factor * ZSEAL_DEPRESS_P(design)
    )


@given(designs)
def test_the_force_is_zero_at_lift_off_and_a_push_above_it(design):
    pressure, pull = ZSEAL_DEPRESS_P(design), ZSEAL_DEPRESS_F(design)
    assert ZSEAL_DEPRESS_F(design, pressure=pressure) == pytest.approx(0, abs=1e-9 * pull)
    assert ZSEAL_DEPRESS_F(design, pressure=1.1 * pressure) < 0
    assert ZSEAL_DEPRESS_P(design, axial_force=[pull, pull * (1 - 1e-12), 2 * pull]) == pytest.approx(
        [0, 0, 0], abs=1e-9
    )


@pytest.mark.parametrize("model", MODELS)
def test_one_design_alone_equals_the_same_in_an_array(model):
    for function in (ZSEAL_DEPRESS_P, ZSEAL_DEPRESS_F, ZSEAL_FIRST_EDGE):
        assert function(COLUMNS, model=model)[:60] == pytest.approx(
            [function(row, model=model) for row in ROWS[:60]], rel=1e-11
        )


@given(designs)
def test_a_closed_end_is_an_open_one_with_the_caps_pull(design):
    closed = ZSEAL_DEPRESS_P(design, ends="closed")
    cap = closed * np.pi * design["bore_diameter"] ** 2 / 4
    if design["model"] != "published":
        assert ZSEAL_DEPRESS_F(design, ends="open", pressure=closed) == pytest.approx(cap, rel=1e-8)
    assert closed < ZSEAL_DEPRESS_P(design, ends="open")


def test_the_verdict_takes_the_lowest_model_and_warns_of_the_chosen_one():
    design = JOINT.example | {"pressure": 7}
    assert ZSEAL_VALUE(design, "locked_p") < 7 < ZSEAL_DEPRESS_P(design)
    assert ZSEAL_VALUE(design, "verdict") == "FAIL" and "another model opens" in ZSEAL_CHECK(design)


def test_a_soft_measured_seal_does_not_raise_the_rating():
    soft = JOINT.example | {"seal_stiffness": ZSEAL_VALUE(JOINT.example, "I32") / 5}
    assert ZSEAL_DEPRESS_P(soft) > ZSEAL_DEPRESS_P(JOINT.example)
    assert ZSEAL_VALUE(soft, "rated_p") <= ZSEAL_VALUE(JOINT.example, "rated_p") * (1 + 1e-12)


def test_what_was_not_checked_is_not_a_pass():
    assert ZSEAL_VALUE(JOINT.example, "verdict", pressure=0, axial_force=0, bending_moment=0) == "NOT CHECKED"
    assert ZSEAL_VALUE(JOINT.example, "verdict", thread=None) == "PASS (bolts not checked)"


def test_flanges_that_touch_fail():
    assert "flanges stay apart" in ZSEAL_CHECK(JOINT.example, groove_depth=5.45)


def test_the_secant_stiffness_is_elastic_up_to_yield_then_softer_then_refused():
    elastic, stress = ZSEAL_VALUE(JOINT.example, "I32"), ZSEAL_VALUE(JOINT.example, "seal_stress")
    assert ZSEAL_SECANT_STIFFNESS(JOINT.example, seal_yield=1.05 * stress) == pytest.approx(elastic, rel=1e-6)
    assert ZSEAL_SECANT_STIFFNESS(JOINT.example, seal_yield=0.7 * stress) < 0.99 * elastic
    # Hardening as steep as the modulus is no yielding at all.
    assert ZSEAL_SECANT_STIFFNESS(JOINT.example, seal_yield=0.3 * stress, seal_hardening=199_999) == pytest.approx(
        elastic, rel=1e-3
    )
    with pytest.raises(InputError) as raised:
        ZSEAL_SECANT_STIFFNESS(JOINT.example, seal_yield=0.3 * stress)
    assert raised.value.code == "#NUM!"


def test_no_warning_is_withheld_outside_what_was_sampled():
    sampled = JOINT.evaluate(COLUMNS)
    for title, (term, low, high) in PROPORTIONS.items():
        values = term.function(*(sampled[name] for name in term.reads))
        assert values.min() <= low and high <= values.max(), title
    assert "where the model was checked" in ZSEAL_CHECK(JOINT.example, pipe_wall=1)


def test_the_rating_lies_below_the_solid():
    joints = JOINT.evaluate(zseal_designs(12, seed=7))
    assert np.all(joints["rated_p"] < joints["fe_lowest_p"]) and np.all(joints["rated_f"] < joints["fe_lowest_f"])


@given(designs, st.floats(1, 1.6), st.floats(0, 0.3))
def test_every_model_takes_the_least_preload_and_bending_as_a_pull(design, scatter, share):
    pull = share * ZSEAL_RATED_F(design)
    moment = pull * (design["bore_diameter"] + design["pipe_wall"]) / 4000
    assert ZSEAL_DEPRESS_P(design, preload_scatter=scatter, bending_moment=moment) == pytest.approx(
        ZSEAL_DEPRESS_P(design, bolt_preload=2 * design["bolt_preload"] / (1 + scatter), axial_force=pull)
    )


@given(st.floats(1, 1.3), st.floats(-20_000, 5000))
def test_at_the_rated_pressure_the_rated_pull_is_the_service_pull(safety, force):
    design = JOINT.example | {"safety_factor": safety, "axial_force": force}
    rated = ZSEAL_RATED_P(design)
    assert ZSEAL_VALUE(design, "pressure_status", pressure=[0.999 * rated, 1.001 * rated]).tolist() == ["PASS", "FAIL"]
    assert force < 0 or ZSEAL_RATED_F(design, pressure=rated) == pytest.approx(force, abs=1e-6)


@pytest.mark.parametrize("hardening", [0, 500])
def test_the_seal_collapses_where_birgers_method_finds_no_twist_and_that_fails_the_joint(hardening):
    design = JOINT.bare_example | {"seal_yield": 400, "seal_hardening": hardening}
    limit = design["bolt_preload"] / ZSEAL_VALUE(design, "seal_strength_utilisation")
    assert ZSEAL_SECANT_STIFFNESS(design, bolt_preload=0.995 * limit) > 0
    with pytest.raises(InputError, match="yields right through"):
        ZSEAL_SECANT_STIFFNESS(design, bolt_preload=1.001 * limit)
    assert ZSEAL_VALUE(design, "verdict", bolt_preload=[1.001 * limit, 1000], pressure=0.1).tolist() == ["FAIL", "PASS"]


def test_the_edge_loads_start_from_the_preload_and_end_with_one_lifted():
    headings, *rows = ZSEAL_EDGE_LOADS(JOINT.bare_example, axial_force=0)
    assert rows[0][1:] == pytest.approx([12 * 6000 / (np.pi * diameter) for diameter in (115, 107)] * 3)
    assert rows[-1][0] == pytest.approx(ZSEAL_RATED_P(JOINT.bare_example, axial_force=0))
    assert [heading for heading, load in zip(headings, rows[-1], strict=True) if not load] == ["locked: edge 1, N/mm"]
