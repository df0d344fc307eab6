import numpy as np
import pandas as pd
import pytest
from scipy.integrate import solve_bvp

import jointcalc as jc
from jointcalc.catalog import registry
from tests.support.designs import FLANGE_TYPES as TYPES
from tests.support.designs import rows_of
from tests.support.flanges import flange_designs, utilisation_and_mawp

JOINT = registry.joint("flange")
FLANGE = TYPES["integral"]


def test_random_flanges_agree_with_a_second_program():
    columns = flange_designs(3000)
    utilisation, mawp = utilisation_and_mawp(columns)
    design = JOINT.evaluate(columns)
    assert design["utilisation"] == pytest.approx(utilisation, rel=1e-8)
    assert design["mawp"] == pytest.approx(mawp, rel=1e-8, abs=1e-9)
    assert (design["verdict"] == np.where(utilisation <= 1, "PASS", "FAIL")).all()
    assert len(set(design["governing"])) >= 8 and 0.05 < (mawp == 0).mean() < 0.6


@pytest.mark.parametrize("kind", TYPES)
def test_mawp_is_the_pressure_at_which_the_verdict_turns(kind):
    random, count = np.random.RandomState(3), 400
    design = TYPES[kind] | {
        "flange_thickness": TYPES[kind]["flange_thickness"] * random.uniform(0.7, 1.4, count),
        "seating_stress": random.uniform(0, 100, count),
        "bending_moment": random.uniform(0, 4000, count),
        "flange_allowable": random.uniform(70, 138, count),
        "flange_allowable_ambient": 138,
        "bolt_allowable": random.uniform(120, 172, count),
        "bolt_allowable_ambient": 172,
        "modulus": random.uniform(1e5, 2e5, count),
        "modulus_ambient": 2e5,
    }
    mawp = jc.FLANGE_MAWP(design)
    assert (mawp > 0).sum() > 100
    assert (jc.FLANGE_VALUE(design, "verdict", pressure=mawp) == np.where(mawp > 0, "PASS", "FAIL")).all()
    assert set(jc.FLANGE_VALUE(design, "verdict", pressure=mawp * (1 + 1e-6))) == {"FAIL"}


def test_a_table_of_mixed_types_gives_what_each_gives_alone():
    table = pd.DataFrame(TYPES.values(), TYPES)
    for quantity in ("mawp", "utilisation", "governing", "not_checked"):
        alone = {kind: jc.FLANGE_VALUE(design, quantity) for kind, design in TYPES.items()}
        assert jc.FLANGE_VALUE(table, quantity).to_dict() == pytest.approx(alone)


def test_very_many_designs_go_in_blocks_and_keep_their_places():
    table = pd.DataFrame(flange_designs(60_000), np.arange(60_000) + 7)
    assert jc.FLANGE_MAWP(table).equals(JOINT.evaluate(table)["mawp"])
    table.loc[55_000, "flange_thickness"] = -1
    with pytest.raises(jc.InputError, match="design 55000: flange_thickness"):
        jc.FLANGE_MAWP(table)


def shell_factors(ratio, length, integral):
    """F and V of a tapered shell, (g³ w'')'' + c g w = 0, of unit length and turned at its large end."""
    c = 43.68 * length**4
    r = (c / 4) ** 0.25

    def slopes(x, y):
        g = 1 + (ratio - 1) * x
        return [y[1], y[2] / g**3, y[3], -c * g * y[0]]

    def ends(small, large):
        w, slope, moment, shear = small
        pipe = [moment - 2 * r * (slope - r * w), shear - 2 * r**2 * (slope - 2 * r * w)]
        return [*(pipe if integral else [moment, shear]), large[0], large[2] - 1]

    x = np.linspace(0, 1, 200)
    _, slope, _, shear = solve_bvp(slopes, ends, x, np.zeros((4, x.size)), tol=1e-8).sol(1.0)
    return shear / (c / 2.73) ** 0.25, slope * (c / 2.73) ** 0.25


@pytest.mark.parametrize("kind", ["integral", "loose"])
@pytest.mark.parametrize(("ratio", "length"), [(1.001, 0.7), (1.25, 0.3), (1.5, 0.6), (2, 1), (2.5, 0.5)])
def test_the_hubs_factors_are_those_of_a_tapered_shell(ratio, length, kind):
    factors = jc.FLANGE_HUB_FACTOR_F(ratio, length, kind), jc.FLANGE_HUB_FACTOR_V(ratio, length, kind)
    assert factors == pytest.approx(shell_factors(ratio, length, kind == "integral"), rel=0.025)


def test_a_straight_hub_is_the_limit_of_tapered_ones():
    for factor in (jc.FLANGE_HUB_FACTOR_F, jc.FLANGE_HUB_FACTOR_V, jc.FLANGE_HUB_STRESS_FACTOR):
        assert factor(1, 0) == pytest.approx(factor(1.00001, 0.5), rel=1e-3)


@pytest.mark.parametrize(
    ("kind", "changes", "code", "words"),
    [
        ("integral", {"pressure": -0.1}, "#NUM!", "pressure"),
        ("integral", {"gasket_inner_diameter": 270}, "#NUM!", "gasket's inside"),
        ("integral", {"gasket_outer_diameter": 310}, "#NUM!", "inside the bolts"),
        ("integral", {"flange_diameter": 350}, "#NUM!", "inside the flange"),
        ("integral", {"bore_diameter": 249, "hub_large_thickness": 20}, "#NUM!", "outside the bore"),
        ("integral", {"hub_large_thickness": 53}, "#NUM!", "outside the hub"),
        ("integral", {"hub_large_thickness": 8}, "#NUM!", "thinner one"),
        ("integral", {"hub_length": 0}, "#NUM!", "tapered hub"),
        ("integral", {"corrosion_allowance": 8.2}, "#NUM!", "no wall"),
        ("integral", {"hub_small_thickness": 4.5}, "#NUM!", "too thin for the hub"),
        ("integral", {"bolt_diameter": 16}, "#NUM!", "larger thread"),
        ("integral", {"bolt_root_area": 3245}, "#NUM!", "one bolt"),
        ("integral", {"gasket_basic_width": 16}, "#NUM!", "basic width"),
        ("integral", {"thread": None, "bolt_diameter": 22}, "#VALUE!", "bolt_root_area"),
        ("integral", {"flange_allowable": None}, "#VALUE!", "flange_allowable is required"),
        ("integral", {"bolt_allowable": None}, "#VALUE!", "bolt_allowable is required"),
        ("integral", {"modulus": None}, "#VALUE!", "modulus"),
        ("integral", {"hub_small_thickness": None}, "#VALUE!", "hub_small_thickness"),
        ("loose", {"bore_diameter": 0}, "#NUM!", "no bore"),
        ("loose", {"hub_length": 20}, "#VALUE!", "hub_small_thickness"),
        ("lap", {"lap_diameter": None}, "#VALUE!", "lap_diameter"),
        ("lap", {"lap_diameter": 260}, "#NUM!", "cover the gasket"),
        ("lap", {"lap_diameter": 310}, "#NUM!", "inside the bolts"),
        ("blind", {"corrosion_allowance": 40}, "#NUM!", "nothing of the cover"),
    ],
)
def test_what_cannot_be_built_is_refused(kind, changes, code, words):
    with pytest.raises(jc.InputError, match=words) as refusal:
        jc.FLANGE_VALUE(TYPES[kind] | changes, "basic_width")
    assert refusal.value.code == code


def test_a_type_ignores_what_it_has_no_use_for():
    nonsense = {"hub_small_thickness": 90, "hub_large_thickness": 0, "lap_diameter": 1, "neck_allowable": 11}
    blind = nonsense | {"bore_diameter": 0, "flange_diameter": 10, "modulus": None}
    for kind, changes in (("blind", blind), ("loose", nonsense | {"corrosion_allowance": 99, "joint_efficiency": 0.5})):
        assert jc.FLANGE_VALUE(TYPES[kind] | changes, "utilisation") == jc.FLANGE_VALUE(TYPES[kind], "utilisation")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"hub_small_thickness": 6.5}, "outside the Code's curves"),
        ({"hub_length": 120}, "outside the Code's curves"),
        ({"bolt_count": 8, "seating_stress": 10}, "max_bolt_spacing"),
        ({"temperature": 400}, "temperature changes nothing"),
        ({"facing": "ring_joint"}, "too low for a ring"),
        ({"ring": "RX49", "gasket_factor": 5.5, "seating_stress": 124}, "RX or BX"),
        ({"gasket_inner_diameter": 200, "seating_stress": 10}, "into the bore"),
    ],
)
def test_warnings(changes, words):
    assert jc.FLANGE_CHECK(FLANGE) == "OK" and words in jc.FLANGE_CHECK(FLANGE | changes)


def test_fit_counts_only_when_it_fails_and_never_in_mawp():
    snug, crowded = (JOINT.evaluate(FLANGE | {"bolt_count": count, "flange_thickness": 60}) for count in (24, 28))
    assert snug["utilisation"] < snug["fit_utilisation"] < 1 and snug["governing"] != "fit"
    assert (crowded["verdict"], crowded["governing"]) == ("FAIL", "fit") and crowded["mawp"] > 0
    assert crowded["utilisation"] == pytest.approx(1.8 * 22.225 / (330.2 * np.sin(np.pi / 28)))


def test_what_is_not_checked_is_named_and_what_does_not_apply_is_not():
    ring, cover = (jc.FLANGE_VALUE(design, "not_checked") for design in (FLANGE, TYPES["blind"]))
    assert ring == "bolts, flange_type, axial_force, facing, bending_moment, bolt_allowable_ambient, neck_allowable"
    assert cover == "bolts, axial_force, facing, bending_moment, bolt_allowable_ambient"
    assert jc.FLANGE_VALUE(FLANGE | dict(JOINT.service_example), "not_checked") == ""


def test_the_studies_work_on_it():
    pressure = jc.JOINT_SOLVE("flange", FLANGE, "verdict", "PASS", "pressure")
    assert pressure == pytest.approx(jc.FLANGE_MAWP(FLANGE), rel=1e-6)
    # The bolts govern, so the pressure is in proportion to what they may carry.
    assert dict(jc.JOINT_SENSITIVITY("flange", FLANGE, "mawp")[1:])["bolt_allowable"] == pytest.approx(1)


def test_one_design_from_a_worksheet_is_the_same():
    for design in rows_of(flange_designs(20)):
        assert registry.function("FLANGE_MAWP")(list(map(list, design.items()))) == jc.FLANGE_MAWP(design)
