import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import jointcalc
from jointcalc import InputError
from jointcalc.catalog import registry

ZSEAL = registry.joint("zseal").example
BLOCK = [["case", "pressure", "temperature"], ["unit", "bar", "°F"], ["test", 55, 68], ["upset", None, 300], [None] * 3]


@pytest.mark.parametrize(
    "cases",
    [
        BLOCK,
        [["", "pressure [bar]", "temperature"], ["test", 55, "68 °F"], ["upset", "", "300 °F"]],
        {"test": {"pressure": 5.5, "temperature": 20}, "upset": {"temperature": "300 °F"}},
        pd.DataFrame({"case": ["test", "upset"], "pressure": [5.5, None], "temperature, °F": [68, 300]}),
        pd.DataFrame({"pressure": [5.5, None], "temperature, °F": [68, 300]}, ["test", "upset"]),
    ],
)
def test_cases_give_the_worst_or_the_one_that_is_named(cases):
    def alone(**changes):
        return pytest.approx(jointcalc.ZSEAL_VALUE(ZSEAL, "pressure_utilisation", **changes))

    assert jointcalc.ZSEAL_VALUE(ZSEAL, "pressure_utilisation", cases=cases) == alone(pressure=5.5, temperature=20)
    assert jointcalc.ZSEAL_VALUE(ZSEAL, "pressure_utilisation", cases=cases, case="Upset") == alone(
        temperature="300 °F"
    )
    assert jointcalc.ZSEAL_VALUE(ZSEAL, "pressure_utilisation", cases=cases, case="operating") == alone()
    assert jointcalc.calculate("zseal", ZSEAL, cases=cases).verdict == "FAIL"


def test_the_table_has_the_worst_first_and_keeps_the_rows_in_place():
    rows = jointcalc.JOINT_CASES("zseal", ZSEAL, [*BLOCK, ["idle", None, " "]])
    assert [(row[0], row[2]) for row in rows[1:]] == [
        ("test", "FAIL"), ("test", "FAIL"), ("upset", "PASS (strength not checked)"), ("", ""), ("idle", "not given"),
        ("operating", "PASS"),
    ]  # fmt: skip
    assert rows[1][5] == "bolt_temperature, allowed_stress, hot_modulus_ratio, seal_yield"
    assert rows[1][6].startswith("In upset: ")


@given(st.lists(st.floats(0, 60_000), min_size=1, max_size=5))
def test_a_bolt_passes_only_if_it_does_in_every_case(loads):
    bolt = registry.joint("bolt").example
    cases = {str(number): {"axial_load": load} for number, load in enumerate(loads)}
    each = [jointcalc.BOLT_VALUE(bolt, "verdict", axial_load=load) for load in [bolt["axial_load"], *loads]]
    assert jointcalc.BOLT_VALUE(bolt, "verdict", cases=cases) == ("FAIL" if "FAIL" in each else "PASS")


def test_a_block_that_is_changed_in_place_is_read_anew():
    block = [["case", "pressure"], ["test", 4.1]]
    assert jointcalc.ZSEAL_VALUE(ZSEAL, "verdict", cases=block) == "PASS"
    block[1][1] = 9.0
    assert jointcalc.ZSEAL_VALUE(ZSEAL, "verdict", cases=block) == "FAIL"


@pytest.mark.parametrize(
    ("overrides", "reason"),
    [
        ({"cases": [["test", 6.0]]}, "no name"),
        ({"cases": [["pressure [bar]", "temperature"], [60, 20]]}, "first column"),
        ({"cases": [["case", None], ["test", 6]]}, "no name"),
        ({"cases": [["case", "pressure", "pressure"], ["test", 6, 7]]}, "twice"),
        ({"cases": "test"}, "header row"),
        ({"cases": BLOCK, "case": "fire"}, "fire"),
        ({"case": "test"}, "test"),
        ({"cases": BLOCK, "pressure": 3}, "both as an override"),
        ({"cases": BLOCK, "bolt_count": [12, 16]}, "one design"),
        ({"cases": {"test": {"pressure": [5, 6]}}}, "one value"),
        ({"cases": {"test": {"pressure": "6 kN"}}}, "force"),
    ],
)
def test_what_is_unclear_is_refused(overrides, reason):
    with pytest.raises(InputError, match=reason):
        jointcalc.ZSEAL_VALUE(ZSEAL, "verdict", **overrides)


def worst_row(joint, design, cases):
    headings, worst, *_ = jointcalc.JOINT_CASES(joint, design, cases)
    return dict(zip(headings, worst, strict=True))


def test_a_case_that_is_named_unit_is_a_case():
    assert jointcalc.ZSEAL_VALUE(ZSEAL, "verdict", cases=[["case", "pressure"], ["Unit", 12]]) == "FAIL"


@pytest.mark.parametrize(
    ("joint", "preload", "load"), [("rings", "preload", "max_pressure"), ("wedge", "bolt_preload", "pressure")]
)
def test_a_joint_that_finds_its_own_preload_is_not_tightened_anew_for_each_case(joint, preload, load):
    design = registry.joint(joint).bare_example | {preload: None, load: 10}
    with pytest.raises(InputError, match=f"give {preload}. The case test needs the most") as refusal:
        worst_row(joint, design, {"test": {load: 15}})
    told = float(str(refusal.value).split()[-2])
    assert worst_row(joint, design | {preload: told}, {"test": {load: 15}})["verdict"] == "PASS"
    assert worst_row(joint, design | {preload: 0.99 * told}, {"test": {load: 15}})["verdict"] == "FAIL"


def test_a_bolt_has_its_greatest_preload_in_every_case():
    # On soft parts most of the load reaches the bolt.
    soft = registry.joint("bolt").example | {"part_modulus": 10_000, "axial_load": 0, "required_clamp": 35_000}
    pulled = {"axial_load": 40_000, "required_clamp": 0}
    tight, loaded = (jointcalc.calculate("bolt", soft, **changes) for changes in ({}, pulled))
    assert (tight.verdict, loaded.verdict) == ("PASS", "PASS")
    assert tight["greatest_preload"] + loaded["load_factor"] * 40_000 > loaded["yield_force"]
    with pytest.raises(InputError, match="would yield in the case pulled"):
        worst_row("bolt", soft, {"pulled": pulled})
    pulled["axial_load"], soft["required_clamp"] = 50_000, 20_000
    assert "assembly_torque is higher" in worst_row("bolt", soft, {"pulled": pulled})["remarks"]


@pytest.mark.parametrize("row", ["operating", "upset"])
@pytest.mark.parametrize(
    ("joint", "own", "kept"),
    [("zseal", {"allowed_stress": 200}, "seal_yield"), ("flange", {"flange_allowable": 130}, "neck_allowable")],
)
def test_a_strength_that_was_typed_for_a_lower_temperature_is_not_checked(joint, own, kept, row):
    design = registry.joint(joint).example | {kept: 900, "temperature": 50}
    hot, cold = (worst_row(joint, design, {row: own | {"temperature": degrees}}) for degrees in (300, 30))
    assert kept in hot["not_checked"] and kept in hot["remarks"] and next(iter(own)) not in hot["not_checked"]
    assert kept not in cold["not_checked"]
