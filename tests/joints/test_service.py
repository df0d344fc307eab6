import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import jointcalc as jc
from jointcalc.catalog import registry
from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.joint import Joint
from jointcalc.catalog.kinds import Diameter, Force, Length, Load, Pressure, Stiffness
from jointcalc.catalog.steps import Input
from jointcalc.joints import service

JOINTS = registry.joints()
ZSEAL, WEDGE = JOINTS["zseal"].bare_example, JOINTS["wedge"].bare_example
TIGHTNESS = {
    "zseal": ["pressure", "pull", "preload"],
    "wedge": ["seating", "opening", "solid_opening", "clamp", "preload"],
    "rings": ["tight", "seated", "shut", "preload"],
    "nipple": ["tight", "preload"],
    "tube": ["pullout", "tight"],
}
# Far enough for each joint to open, and to lose all its preload.
RANGES = {"preload_scatter": (1, 4), "settling": (0, 0.2), "bending_moment": (0, 60), "safety_factor": (1, 6)}
shares = st.lists(st.floats(0, 1), min_size=4, max_size=4)


def worsened(joint, amounts, heat):
    """The example in a harder service. Bending is in multiples of the example's own."""
    design = dict(joint.example)
    for (name, (low, high)), share in zip(RANGES.items(), amounts, strict=True):
        if name in joint.inputs:
            design[name] = (low + share**3 * (high - low)) * (joint.example[name] if name == "bending_moment" else 1)
    if "bolt_expansion" in joint.inputs:
        design |= {"temperature": 20 + 300 * heat, "bolt_expansion": 13e-6, "hot_modulus_ratio": 1 - 0.1 * heat}
    return design


@pytest.mark.parametrize("joint", registry.joints().values(), ids=registry.joints())
def test_each_example_passes_and_lists_its_steps(joint):
    table = list(map(list, joint.example.items()))
    assert registry.function(f"{joint.prefix}_CHECK")(table) == "OK"
    assert registry.function(f"{joint.prefix}_STEPS")(table)[-1][:3] == ["verdict", "verdict", "PASS"]
    assert {row[0] for row in registry.function(f"{joint.prefix}_INPUTS")()[1:]} >= set(joint.example)


@pytest.mark.parametrize("joint", JOINTS.values(), ids=JOINTS)
def test_each_example_leaves_no_criterion_or_load_unchecked(joint):
    # An example's bolts follow the temperature, so that a user who changes it does not leave them behind.
    named = {"flange": "rating"} | dict.fromkeys(["rings", "wedge", "zseal"], "bolt_temperature")
    assert joint.evaluate(joint.example)["not_checked"] == named.get(joint.name, "")


@pytest.mark.parametrize("name", TIGHTNESS)
@given(amounts=shares, heat=st.floats(-0.3, 1))
def test_a_harder_service_never_lowers_a_utilisation_of_tightness(name, amounts, heat):
    joint = JOINTS[name]
    for index, varied in enumerate(RANGES):
        if varied in joint.inputs:
            rising = worsened(joint, [*amounts[:index], np.linspace(0, 1, 30), *amounts[index + 1 :]], heat)
            designs = joint.evaluate(rising)
            for criterion in TIGHTNESS[name]:
                assert np.diff(designs[f"{criterion}_utilisation"]).min() >= -1e-12, (varied, criterion)


@pytest.mark.parametrize("name", ["zseal", "wedge", "rings", "nipple"])
@given(amounts=shares, heat=st.floats(-0.7, 1.5))
def test_the_least_preload_never_exceeds_the_greatest(name, amounts, heat):
    design = JOINTS[name].evaluate(worsened(JOINTS[name], amounts, heat))
    assert design["least_preload"] <= design["low_preload"] <= design["greatest_preload"]


@pytest.mark.parametrize("name", TIGHTNESS)
@given(amounts=shares, heat=st.floats(0, 1))
def test_the_utilisation_is_the_governing_criterions_and_agrees_with_the_verdict(name, amounts, heat):
    joint = JOINTS[name]
    design = joint.evaluate(worsened(joint, amounts, heat))
    each = {item.name: design[item.utilisation] for item in joint.criteria if not design.is_absent(item.utilisation)}
    assert design["utilisation"] == max(each.values()) == each[design["governing"]]
    assert (design["utilisation"] > 1) == (design["verdict"] == "FAIL")


def test_a_utilisation_is_demand_over_capacity_and_all_or_nothing_without_either():
    design = JOINTS["zseal"].evaluate(ZSEAL, allowed_stress=50, axial_force=-100)
    assert (
        design["flange_strength_utilisation"] == pytest.approx(design["flange_stress"] / 50)
        and design["utilisation"] > 3
    )
    assert (design["pull_utilisation"], design["preload_utilisation"]) == (0, 0)
    slack = design.vary(settling=0.09)
    assert [slack[name] for name in ("rated_p", "rated_f", "preload_utilisation", "verdict")] == [0, 0, 2, "FAIL"]


def test_a_condition_counts_as_checked_once_it_is_given_even_as_its_default():
    blank = "pipe_strength, flange_strength, pipe_modulus, seal_modulus, bolt_modulus, "
    blank += "safety_factor, bending_moment, temperature, preload_scatter, settling"
    assert jc.ZSEAL_VALUE(ZSEAL, "not_checked") == blank
    given = jc.ZSEAL_VALUE(ZSEAL, "not_checked", bending_moment=[0, None], safety_factor=[" ", 1]).tolist()
    assert given == [blank.replace("bending_moment, ", ""), blank.replace("safety_factor, ", "")]
    assert jc.ZSEAL_VALUE(ZSEAL, "safety_factor") == 1
    assert {row[0]: row[1] for row in jc.ZSEAL_INPUTS()}["safety_factor"] == ""


@pytest.mark.parametrize(
    ("joint", "changes", "stress"),
    [
        ("zseal", {"seal_yield": None, "bolt_preload": 20_000}, "seal_stress"),
        ("zseal", {"seal_yield": None, "thread": None}, "seal_stress"),
        ("zseal", {"flange_thickness": 16}, "flange_stress"),
        ("wedge", {"pipe_wall": 1.2}, "pipe_stress"),
        ("rings", {"allowed_stress": None, "outer_diameter": None, "preload": 8e5}, "body_stress"),
    ],
)
def test_a_high_stress_with_no_limit_is_no_plain_pass(joint, changes, stress):
    design = JOINTS[joint].evaluate(JOINTS[joint].bare_example | changes)
    assert design["verdict"] == "PASS (strength not checked)"
    assert any(text.startswith(f"Warning: {stress} is above 250") for text in design.messages()[()])


@pytest.mark.parametrize(
    ("joint", "changes"),
    [
        ("zseal", {"bolt_count": 36, "bolt_preload": 2000}),
        ("zseal", {"pipe_wall": 14.1}),
        ("zseal", {"thread": "M39"}),
        ("wedge", {"hub_thickness": 17.3}),
        ("rings", {"bolt_count": 18}),
    ],
)
def test_nuts_that_touch_each_other_or_the_pipe_fail(joint, changes):
    design = JOINTS[joint].evaluate(JOINTS[joint].bare_example | changes)
    assert (design["fit_status"], design["verdict"]) == ("FAIL", "FAIL")


@given(st.floats(0, 50), st.floats(-2e5, 2e5), st.floats(-3000, 3000), st.sampled_from(["open", "closed"]))
def test_the_pipes_stress_is_von_mises_of_lames_three(pressure, force, moment, ends):
    inner, outer = 50, 54
    hoop = pressure * (outer**2 + inner**2) / (outer**2 - inner**2)
    even = (force + pressure * np.pi * inner**2 * (ends == "closed")) / (np.pi * (outer**2 - inner**2))
    axial = even + np.array([-1, 1]) * 1000 * moment * outer / (np.pi * (outer**4 - inner**4) / 4)
    expected = np.sqrt(((hoop - axial) ** 2 + (axial + pressure) ** 2 + (hoop + pressure) ** 2) / 2).max()
    loads = {"pressure": pressure, "axial_force": force, "bending_moment": moment, "ends": ends}
    assert jc.ZSEAL_VALUE(ZSEAL | loads, "pipe_stress") == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize(
    ("joint", "changes", "lacking"),
    [
        ("zseal", {"temperature": 20}, "flange_expansion"),
        ("wedge", {"bolt_temperature": 90, "bolt_expansion": 1e-5}, "flange_expansion"),
        ("rings", {"temperature": 90, "flange_expansion": 1e-5, "height": None}, "height"),
        ("rings", {"bending_moment": 100, "wall": None}, "wall"),
        ("tube", {"temperature": 90, "tube_expansion": 1e-5}, "sheet_expansion"),
    ],
)
def test_a_condition_that_could_have_no_effect_is_refused(joint, changes, lacking):
    with pytest.raises(jc.InputError, match=lacking) as raised:
        JOINTS[joint].evaluate(JOINTS[joint].bare_example | changes)["verdict"]
    assert raised.value.code == "#VALUE!"


@pytest.mark.parametrize("typed", ["200 °C", "200C", "392 °F", "392 degF", "392℉", "473.15 K", "473,15 К", "200 °С"])
def test_a_temperature_in_any_scale(typed):
    assert jc.ZSEAL_VALUE(JOINTS["zseal"].example, "temperature", temperature=typed) == 200


def test_a_column_of_temperatures_has_its_headings_scale_and_an_expansion_a_degrees_size():
    design = {name: value for name, value in JOINTS["zseal"].example.items() if name != "temperature"}
    assert jc.ZSEAL_VALUE(design | {"temperature [°F]": np.array([-40, 212])}, "temperature").tolist() == [-40, 100]
    for typed in ("18e-6 1/K", "18e-6/°C", "10e-6 1/°F", "18 µm/(m·K)", "10e-6 in/in/°F", "18e-6 K⁻¹"):
        assert jc.ZSEAL_VALUE(design, "flange_expansion", flange_expansion=typed) == pytest.approx(18e-6)


@pytest.mark.parametrize(("name", "typed"), [("temperature", "-1 K"), ("temperature", "90°"), ("bolt_expansion", 12)])
def test_what_is_no_temperature_or_expansion_is_refused(name, typed):
    with pytest.raises(jc.InputError, match=name):
        jc.ZSEAL_VALUE(JOINTS["zseal"].example | {name: typed}, "verdict")


def test_a_new_joint_gets_the_band_and_the_pipe_by_naming_them():
    own = [
        Input("preload", Load, "P", "Preload", 1000),
        Input("slack_rate", Stiffness, "k", "Rate", 1e4),
        Input("length", Length, "l", "Length of the bolts", 50),
        Input("bore_diameter", Diameter, "d", "Bore", 100),
        Input("pipe_wall", Length, "h", "Wall", 1),
        Input("pressure", Pressure, "p", "Pressure", 10),
        Input("axial_force", Force, "F", "Pull", 600),
    ]
    sections = [service.thermal_growth("length", 0.0), service.preload_band("preload"), service.pipe_strength()]
    held = Criterion("held", "It holds", "axial_force", "least_preload")
    joint = Joint("cap", "CAP", "A cap", own, sections, {}, [held], "least_preload")
    design = joint.evaluate(joint.example, preload_scatter=1.5, settling=0.01)
    assert (design["least_preload"], design["verdict"]) == (700, "PASS (strength not checked)")
    assert design.vary(allowed_stress=300)["governing"] == "pipe_strength"


def test_a_forgotten_pressure_is_named_though_other_loads_are_checked():
    design = JOINTS["zseal"].example | {"bolt_temperature": 60, "axial_force": 0}
    named = jc.ZSEAL_VALUE(design, "not_checked", pressure=[None, 0, 0], bending_moment=[9, 9, 0])
    assert named.tolist() == ["pressure", "", "pressure"]


@pytest.mark.parametrize(
    ("changes", "words"), [({"flange_diameter": 157}, "overhang"), ({"bolt_length": 10}, "bolt_length")]
)
def test_bolts_that_cannot_be_built_are_warned_of(changes, words):
    assert words in jc.ZSEAL_CHECK(ZSEAL | changes)
