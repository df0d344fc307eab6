"""The design's own inputs are always checked, and no load case can hide anything."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import jointcalc
from jointcalc import InputError
from jointcalc.catalog import outline, registry
from jointcalc.catalog.kinds import Number
from jointcalc.catalog.verdict import NO_RESULT, gravity
from tests.support.designs import GIRTH, HYDROTEST

every_joint = pytest.mark.parametrize("joint", registry.joints().values(), ids=lambda joint: joint.name)
# For an input that the example leaves blank or at nothing, by its unit.
TYPICAL = {"N": 5000.0, "MPa": 200.0, "N·m": 100.0, "°C": 100.0}


def rows(joint):
    """Some of the inputs that a case may change, at up to twice the example's value."""
    items = [item for item in outline.case_inputs(joint) if isinstance(item.kind, Number)]
    usual = {item.name: joint.example.get(item.name) or TYPICAL.get(item.kind.unit, 1.0) for item in items}
    shares = st.dictionaries(st.sampled_from(list(usual)), st.sampled_from([0.3, 0.8, 1, 1.2, 2]), min_size=1)
    return shares.map(lambda drawn: {name: usual[name] * share for name, share in drawn.items()})


def verdict_of(joint, design, cases):
    try:
        return jointcalc.calculate(joint.name, design, cases=cases).verdict
    except InputError:
        return NO_RESULT


@every_joint
@settings(max_examples=40)
@given(data=st.data())
def test_adding_a_load_case_never_improves_the_verdict(joint, data):
    design = data.draw(st.sampled_from([joint.example, joint.bare_example])) | data.draw(st.just({}) | rows(joint))
    if optional := [item.name for item in outline.case_inputs(joint) if item.name not in joint.lent_to({})]:
        design |= dict.fromkeys(data.draw(st.lists(st.sampled_from(optional), max_size=2)))
    cases, before = {}, verdict_of(joint, design, None)
    # A table that cannot be calculated has no verdict to improve, and may get its missing loads from `operating`.
    if before == NO_RESULT:
        return
    for name in data.draw(st.permutations(["operating", "test", "upset", "design"])):
        cases[name] = data.draw(rows(joint))
        after = verdict_of(joint, design, cases)
        assert gravity(after) >= gravity(before), cases
        before = after


@every_joint
def test_a_mild_operating_case_does_not_hide_the_designs_own_load(joint):
    load = outline.loads(joint)[0].name
    design, cases = joint.example | {load: 10 * joint.example[load]}, {"operating": {load: joint.example[load]}}
    header, worst, *others = jointcalc.JOINT_CASES(joint.name, design, cases)
    assert (worst[0], worst[2], worst[header.index(f"load {load}")]) == ("design", "FAIL", design[load])
    assert len(set(header)) == len(header)
    assert [(row[0], row[2]) for row in others] == [("operating", "PASS"), ("design", "FAIL")]


def test_a_row_that_is_named_design_does_not_take_the_place_of_the_designs_own_inputs():
    bolt = registry.joint("bolt").example | {"axial_load": 90_000}
    cases = {"operating": {"axial_load": 100}, "design": {"axial_load": 200}}
    assert jointcalc.JOINT_CASES("bolt", bolt, cases)[1][:3] == ["(design)", 0, "FAIL"]


def test_a_required_load_may_stand_in_operating_alone():
    flange = registry.joint("flange").example | {"pressure": None}
    verdicts = [jointcalc.FLANGE_VALUE(flange, "verdict", cases={"operating": {"pressure": own}}) for own in (2, 20)]
    assert verdicts == ["PASS", "FAIL"]


def test_a_limit_on_a_load_is_the_designs_whichever_case_governs():
    cases = {"test": HYDROTEST}
    alone, tested = jointcalc.FLANGE_MAWP(GIRTH), jointcalc.FLANGE_MAWP(GIRTH | cases["test"])
    result = jointcalc.calculate("flange", GIRTH, cases=cases)
    assert result["pressure"] == 3.75 and tested > 1.4 * alone
    assert result["mawp"] == jointcalc.FLANGE_MAWP(GIRTH, cases=cases) == alone
    assert jointcalc.FLANGE_MAWP(GIRTH, cases=cases, case="test") == tested


def test_a_file_of_materials_is_read_before_the_cases_are_compared(tmp_path):
    (path := tmp_path / "steels.csv").write_text("\n".join(",".join(map(str, row)) for row in GIRTH["materials"]))
    result = jointcalc.calculate("flange", GIRTH | {"materials": path}, cases={"upset": {"pressure": 3.5}})
    assert (result.verdict, result["pressure"]) == ("FAIL", 3.5)


def test_a_hotter_case_with_a_typed_allowable_has_its_strength_unchecked():
    flange = registry.joint("flange").example | {"temperature": 100, "neck_allowable": None}
    own = {"temperature": 400, "flange_allowable": 120, "bolt_allowable": 160}
    verdicts = [jointcalc.FLANGE_VALUE(flange, "verdict", cases={"upset": row}) for row in ({"temperature": 400}, own)]
    assert verdicts == ["PASS (strength not checked)", "PASS"]


def test_every_way_of_asking_gives_the_warnings_of_a_case_that_does_not_govern():
    zseal = registry.joint("zseal").bare_example | {"flange_expansion": 12e-6, "allowed_stress": 300, "pressure": 2}
    cases = {"test": {"pressure": 9}, "upset": {"temperature": 400, "allowed_stress": 300, "seal_yield": 900}}
    result = jointcalc.calculate("zseal", zseal, cases=cases)
    assert result["pressure"] == 9
    for said in (" ".join(result.messages), jointcalc.ZSEAL_CHECK(zseal, cases=cases)):
        assert "In upset: above 350 °C steel creeps" in said


def test_a_case_that_yields_the_joint_says_that_the_others_take_it_as_undamaged():
    said = jointcalc.NIPPLE_CHECK(registry.joint("nipple").example, cases={"fire": {"yield_stress": 200}})
    assert "In fire: the joint may yield, but the other cases take it as undamaged." in said


def test_only_an_assembly_torque_is_advised():
    remarks = jointcalc.FLANGE_CHECK(GIRTH, cases={"test": HYDROTEST, "upset": {"pressure": 2.6}})
    assert "tighten" not in remarks
