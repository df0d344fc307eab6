import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import jointcalc as jc
from jointcalc.catalog import registry
from jointcalc.mechanics.solid import Solid
from tests.support import calculix, need
from tests.support.ring_contact import DESIGNS, Contact

JOINT = registry.joint("rings")
RINGS = JOINT.bare_example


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


services = st.fixed_dictionaries(
    {
        "outer_diameter": st.sampled_from([None, 346.7]),
        "weight": st.floats(-2e5, 1e6),
        "max_pressure": st.floats(2, 30),
        "ring_mismatch": st.floats(-0.6, 0.6),
        "bending_moment": st.floats(0, 5000),
        "safety_factor": st.floats(1, 2),
        "preload_scatter": st.floats(1, 2),
        "settling": st.floats(0, 0.02),
        "bolt_expansion": st.floats(10e-6, 17e-6),
    }
)


@given(services)
def test_the_needed_preload_just_seals_or_just_seats_in_any_service(changes):
    design = JOINT.evaluate(JOINT.example | changes, preload=None)
    assert max(design["tight_utilisation"], design["seated_utilisation"]) == pytest.approx(1)


@given(services, st.floats(1e4, 3e6))
def test_each_ring_either_bears_and_fits_or_stands_clear(changes, preload):
    design = JOINT.evaluate(JOINT.example | changes, preload=preload)
    inner, outer, travel = design["pulled_inner"], design["pulled_outer"], design["greatest_travel"]
    clear = [design["inner_own"] * inner + design["mutual"] * outer + design["pulled_gap1"] - travel]
    if changes["outer_diameter"]:
        clear.append(design["mutual"] * inner + outer / design["outer_rate"] + design["pulled_gap2"] - travel)
    for force, gap in zip((inner, outer), clear, strict=False):
        assert force >= 0 and (gap > -1e-12 if force < 1e-6 else abs(gap) < 1e-12)
    assert changes["outer_diameter"] or outer == 0


def test_without_the_solid_tightness_is_not_checked_though_the_papers_forces_stand():
    design = JOINT.evaluate(RINGS, flange_thickness=None, flange1_stiffness=1.25e7, flange2_stiffness=1.25e7)
    assert design["verdict"] == "NOT CHECKED" and design["not_checked"].startswith("tight, seated, shut")
    assert design["max_gasket_force"] == pytest.approx(2.2e6 - 0.9832 * 194_665, rel=1e-4)
    assert design.is_absent("max_contact") and design.is_absent("needed_preload")
    assert design.vary(preload=1e5)["verdict"] == "FAIL"


def test_an_open_inner_ring_fails_with_no_gasket_factor_though_the_outer_bears():
    design = JOINT.evaluate(RINGS, gasket_factor=None, seating_stress=None, preload=5e5)
    assert design["max_gasket_force"] > 0 and (design["verdict"], design["governing"]) == ("FAIL", "shut")
    assert design.vary(preload=None)["verdict"] == "NOT CHECKED"


def test_a_given_flange_stiffness_feeds_the_papers_load_factor_only():
    given, plain = JOINT.evaluate(RINGS, flange1_stiffness=1e6), JOINT.evaluate(RINGS)
    assert given["ring_share"] > plain["ring_share"] and given["max_contact"] == plain["max_contact"]


def test_designs_that_differ_in_their_loads_share_one_solve(monkeypatch):
    solves, solve = [], Solid.solve
    monkeypatch.setattr(Solid, "solve", lambda *arguments: solves.append(1) or solve(*arguments))
    columns = {name: [value] * 1000 for name, value in (JOINT.example | {"wall": 13.21}).items()}
    loads = {name: np.linspace(*ends, 1000) for name, ends in (("max_pressure", (5, 20)), ("weight", (3e5, 0)))}
    assert set(jc.RING_VALUE(columns | loads, "verdict")) == {"PASS", "FAIL"}
    assert len(solves) == 1


@pytest.mark.parametrize("title", ["with no weight", "outer ring 16 wide"])
@pytest.mark.slow
def test_the_verdicts_contact_is_that_of_rings_as_bodies_in_calculix(title, tmp_path):
    need(calculix.PROGRAM, "CalculiX (ccx) is not installed")
    found = Contact(tmp_path, DESIGNS[title]).compare()
    for *_, ours, theirs in (found["tightened"], found["in service"]):
        assert ours == pytest.approx(theirs, rel=0.015)
    assert found["fillet"][0] == pytest.approx(found["fillet"][1], rel=0.05)


def test_no_input_talks_the_seal_below_what_the_pressure_does():
    assert jc.RING_VALUE(RINGS, "sealing_pressure", gasket_factor=0.5) == RINGS["max_pressure"]
    small, true = jc.RING_VALUE(RINGS, "rated_contact", sealed_diameter=[170, 200.5])
    assert small == pytest.approx(true, rel=1e-3)
