"""Joints that 0.2.0 passed, and that a solid or a code rule fails.

"CalculiX" is an axisymmetric model of the tube in its sleeve, with contact, friction and plasticity.
"""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import jointcalc as jc
from jointcalc.catalog import registry
from tests.support.designs import FLANGE_TYPES

TUBE = {
    "tube_diameter": 25, "tube_wall": 2, "hole_diameter": 25.3, "pitch": 32, "layout": "triangle", "tube_yield": 205,
    "sheet_yield": 300, "tube_modulus": 195_000, "sheet_modulus": 200_000, "pressure": 185, "friction": 0.2,
    "length": 40, "required_residual": 5, "safety_factor": 1.5, "service_pressure": 4,
}  # fmt: skip
AUSTENITIC = TUBE | {"tube_yield": None, "tube_modulus": None, "tube_material": "F304"}
TOLERANCES = {"wall_tolerance": 0.1, "yield_tolerance": 0.05}
EXPANSIONS = {"tube_expansion": 17e-6, "sheet_expansion": 12.5e-6}


def test_an_austenitic_tube_hardens_before_it_meets_the_hole():
    # CalculiX leaves 18 MPa on the nominal tube with a slope of 2,500 MPa, and 1.5 × 13 is asked.
    result = jc.calculate("tube", AUSTENITIC | TOLERANCES | {"service_pressure": 13})
    assert (result.verdict, result["tube_hardening"]) == ("FAIL", 4500)
    assert "tube_hardening" not in result.not_checked


def test_a_blank_hardening_is_a_hundredth_of_the_modulus_and_is_named():
    for design in (TUBE, TUBE | {"tube_material": "A105"}):
        result = jc.calculate("tube", design)
        assert result["tube_hardening"] == 1950 and "tube_hardening" in result.not_checked


def test_the_highest_residual_is_not_that_of_plane_strain():
    # Plane strain allows 41.3 MPa. CalculiX gives 34.3.
    assert 0.8 * 34.3 <= jc.TUBE_RATED_RESIDUAL_P(TUBE, pressure=228) <= 1.05 * 34.3


def test_a_tube_that_yields_hot_cools_looser():
    # CalculiX: 23.8 MPa as expanded, 27.0 at 150 °C, and 11.5 cooled.
    assert jc.TUBE_LEAST_RESIDUAL_P(TUBE | EXPANSIONS, temperature=150, hot_tube_yield=155) <= 1.05 * 11.5


def test_a_hot_case_loosens_the_tube_for_the_cold_one_too():
    design = TUBE | TOLERANCES | EXPANSIONS | {"temperature": 20, "hot_tube_yield": 205, "service_pressure": 10}
    design |= {"pressure": 200}
    cases = {"steam-out": {"temperature": 150, "hot_tube_yield": 155, "service_pressure": 0.5}}
    hot, cold = jc.calculate("tube", design | cases["steam-out"]), jc.calculate("tube", design)
    assert hot.verdict == cold.verdict == "PASS"
    both = jc.calculate("tube", design, cases=cases)
    assert (both.verdict, both["temperature"]) == ("FAIL", 20)
    assert "In steam-out: the joint yields and stays looser, which counts in every case." in both.messages
    assert jc.TUBE_LEAST_RESIDUAL_P(design, cases=cases, case="operating") == pytest.approx(hot["least_residual"])


def test_a_tube_does_not_pass_hot_on_its_cold_yield():
    design = AUSTENITIC | TOLERANCES | {"tube_material": "F316", "sheet_material": "A105", "pressure": 170}
    design |= {"sheet_yield": None, "sheet_modulus": None, "required_residual": 1, "service_pressure": 1}
    assert jc.calculate("tube", design, temperature=230, hot_tube_yield=143).verdict == "FAIL"
    design |= {"pressure": 195}
    verdicts = [jc.calculate("tube", design, temperature=degrees).verdict for degrees in (50, 51)]
    assert verdicts == ["PASS", "PASS (strength not checked)"]


def test_the_pull_out_force_is_no_more_than_the_tube_carries():
    assert jc.TUBE_PULLOUT_F(TUBE, length=150) == pytest.approx(205 * math.pi * 23 * 2)


ALLOWABLES = {"flange_allowable": 138, "bolt_allowable": 172, "modulus": 200_000}
WELD_NECK = {"size": "NPS 8", "class": 300, "schedule": 40, "gasket": "spiral_wound_stainless", "pressure": 2}
WELD_NECK |= ALLOWABLES


def test_pressure_reaches_the_outside_of_a_self_energising_gasket():
    # Appendix 2-5(c)(3)(a).
    design = ALLOWABLES | {
        "flange_type": "blind", "pressure": 21, "bolt_circle_diameter": 160, "flange_thickness": 45, "bolt_count": 8,
        "thread": "M16", "gasket": "self_energising", "gasket_outer_diameter": 114, "gasket_inner_diameter": 100,
    }  # fmt: skip
    assert jc.FLANGE_VALUE(design, "operating_bolt_load") == pytest.approx(math.pi / 4 * 114**2 * 21)
    assert jc.FLANGE_VALUE(design, "reaction_diameter", gasket="elastomer_soft") == 107


def test_the_hub_of_a_weld_neck_must_hold_the_pressure():
    # Its small end is 477.8 × 15.1 mm. By UG-27(c)(1) that has 252 MPa at the rating of its class.
    design = WELD_NECK | {"size": "NPS 20", "class": 900, "pressure": 15.32}
    result = jc.calculate("flange", design)
    assert (result.verdict, result.governing) == ("FAIL", "hub_hoop")
    assert result["hub_hoop_stress"] == pytest.approx(252, abs=1)
    assert result["mawp"] == pytest.approx(15.32 * 138 / 252, rel=0.005)
    assert jc.FLANGE_MAWP(design, neck_allowable=100) == pytest.approx(15.32 * 100 / 252, rel=0.005)
    assert jc.FLANGE_VALUE(design, "hub_hoop_stress", bending_moment=1e5) == result["hub_hoop_stress"]


def test_a_corrosion_allowance_does_not_pass_a_flange_that_fails_as_new():
    design = WELD_NECK | {"size": "NPS 6", "class": 900, "schedule": "XS", "pressure": 15}
    new, corroded = (jc.calculate("flange", design, corrosion_allowance=depth) for depth in (0, 1.5))
    assert new.verdict == corroded.verdict == "FAIL"
    assert corroded["as_new_utilisation"] == pytest.approx(new.utilisation) and "as_new" not in new.criteria.index


@pytest.mark.parametrize("kind", FLANGE_TYPES)
@given(pressure=st.floats(0, 12), thickness=st.floats(15, 70), allowance=st.floats(0.1, 3))
def test_as_new_is_the_same_flange_with_no_allowance(kind, pressure, thickness, allowance):
    design = FLANGE_TYPES[kind] | {"pressure": pressure, "flange_thickness": thickness}
    new, corroded = (jc.calculate("flange", design, corrosion_allowance=depth) for depth in (0, allowance))
    assert corroded["as_new_utilisation"] == pytest.approx(new.utilisation)
    assert corroded["mawp"] <= new["mawp"] * (1 + 1e-12) and (new.verdict != "FAIL" or corroded.verdict == "FAIL")


def test_a_standard_flange_is_not_passed_without_a_word_on_its_rating():
    # B16.5 allows no flange of class 150 more than 20 bar.
    design = WELD_NECK | {"size": "NPS 24", "class": 150, "schedule": "STD"}
    within, above = (jc.calculate("flange", design, pressure=bar / 10) for bar in (20, 28))
    assert "rating" in within.not_checked and "rating" in above.not_checked
    assert ["B16.5 rating" in " ".join(result.messages) for result in (within, above)] == [False, True]
    assert "rating" not in jc.calculate("flange", FLANGE_TYPES["integral"]).not_checked


def test_a_push_on_the_gasket_is_named():
    named = ["gasket_crushing" in jc.FLANGE_VALUE(WELD_NECK, "not_checked", axial_force=own) for own in (-5e6, 0, 1e3)]
    assert named == [True, False, False]


@pytest.mark.parametrize(
    ("joint", "named", "strength"),
    [
        ("flange", {"flange_material": "A105", "temperature": 20}, "flange_allowable"),
        ("flange", {"flange_material": "A105", "temperature": 300}, "flange_allowable_ambient"),
        ("flange", {"bolt_material": "B8", "temperature": 20}, "bolt_allowable"),
        ("zseal", {"flange_material": "A105"}, "allowed_stress"),
        ("zseal", {"seal_material": "F316"}, "seal_yield"),
        ("wedge", {"flange_material": "A105"}, "allowed_stress"),
        ("rings", {"flange_material": "A105"}, "allowed_stress"),
        ("nipple", {"nipple_material": "F304"}, "yield_stress"),
        ("tube", {"sheet_material": "A105"}, "sheet_yield"),
    ],
)
def test_a_strength_above_the_materials_tensile_strength_is_refused(joint, named, strength):
    # A105 breaks at 485 MPa, and the stainless steels at 515.
    design = registry.joint(joint).example | named
    assert jc.calculate(joint, design | {strength: 480}).verdict
    with pytest.raises(jc.InputError, match=f"{strength} is above the material's tensile strength") as refusal:
        jc.calculate(joint, design | {strength: 600})
    assert refusal.value.code == "#NUM!"
    assert jc.calculate(joint, design | {strength: 600, f"{next(iter(named))}_tensile": 700}).verdict


@pytest.mark.parametrize(("material", "verdict"), [("F304L", "PASS (strength not checked)"), ("A105", "PASS")])
def test_a_stress_above_the_named_materials_yield_is_no_plain_pass(material, verdict):
    # F304L yields at 170 MPa, and A105 at 250.
    design = registry.joint("zseal").bare_example | {"flange_material": material, "flange_modulus": None}
    result = jc.calculate("zseal", design, flange_thickness=18)
    assert 170 < result["flange_stress"] < 250 and result.verdict == verdict
    assert ("above the material's yield" in " ".join(result.messages)) == (material == "F304L")


WEDGE = registry.joint("wedge").bare_example | {"bolt_preload": 38_000, "allowed_stress": 260}


def test_the_end_force_acts_at_the_pipe_and_not_at_the_wedge():
    # A solid of both flanges unloads the seal by 1.07 of the pressure's force: 211 kN, of the 196 that it has.
    result = jc.calculate("wedge", WEDGE, seal_diameter=145, pressure=12, seating_load=430)
    assert result["required_force"] < result["gasket_force"] < 211_000 < result["rated_seating_force"]
    assert result["seating_status"] == "FAIL"


def test_the_wedges_bolts_stretch_when_the_flanges_open():
    # In the same solid each gains 2,240 N.
    result = jc.calculate("wedge", WEDGE)
    assert result["peak_bolt_force"] >= result["greatest_preload"] + 2240


ZSEAL = registry.joint("zseal").bare_example | {"axial_force": 0, "flange_expansion": 12e-6, "allowed_stress": 330}
SOFTENED = {"temperature": 300, "hot_modulus_ratio": 0.9, "seal_yield": 360, "seal_hardening": 2000}


def test_a_seal_that_softens_hot_sheds_preload():
    # An elastic-plastic solid keeps 4,338 N hot and 4,820 cooled, where an elastic seal would keep 5,400 and 6,000.
    hot = jc.calculate("zseal", ZSEAL | SOFTENED, pressure=5.2)
    assert hot.verdict == "FAIL" and hot["least_preload"] == pytest.approx(4338, rel=0.02)
    cooled = jc.ZSEAL_VALUE(ZSEAL, "least_preload", cases={"hot": SOFTENED}, case="operating")
    assert cooled == pytest.approx(4820, rel=0.02)
    assert hot["greatest_preload"] == 6000


def test_a_cold_seal_sheds_nothing_and_a_heated_one_needs_its_yield():
    assert jc.ZSEAL_VALUE(ZSEAL, "shed_preload", seal_yield=360, temperature=[20, -50]) == pytest.approx([0, 0])
    assert jc.ZSEAL_VALUE(ZSEAL, "shed_preload", seal_yield=360, bolt_temperature=0) > 0
    left_out = jc.ZSEAL_VALUE(ZSEAL, "not_checked", seal_yield=None, temperature=np.array([20, 100]))
    assert ["shed_preload" in names for names in left_out] == [False, True]
    assert "over half the preload" in jc.ZSEAL_CHECK(ZSEAL, temperature=300, bolt_temperature=20)


NIPPLE = registry.joint("nipple").bare_example | {"ring_compliance": 6e-7, "preload_scatter": 1.2, "settling": 0.004}


def test_pressure_swells_the_nipple_into_its_cone_and_loads_the_nut():
    # A solid on a rigid cone without friction has 8,537 N.
    assert jc.NIPPLE_VALUE(NIPPLE, "nut_force", friction=0) == pytest.approx(8537, rel=0.015)


def test_metal_beyond_the_contact_is_named_until_it_is_given():
    # With a lip of 10° the same solid keeps 2,045 N of contact, below the 2,500 that seal.
    blank, lipped = jc.calculate("nipple", NIPPLE), jc.calculate("nipple", NIPPLE, lip_length=1.745, friction=0)
    assert blank.verdict == "PASS" and "lip_length" in blank.not_checked
    assert lipped.verdict == "FAIL" and lipped["contact_force"] <= 2045
    needed = jc.NIPPLE_VALUE(NIPPLE, "contact_force", lip_length=1.745, friction=0, axial_force=lipped["min_preload"])
    assert needed == pytest.approx(2500)


def test_a_blank_load_introduction_keeps_its_value_and_is_named():
    result = jc.calculate("bolt", registry.joint("bolt").bare_example)
    assert result["load_introduction"] == 1 and "load_introduction" in result.not_checked
