"""The promises to those who use an earlier release, against what that release itself gave and wrote."""

import json
import re
from functools import cache

import pytest

import jointcalc
from jointcalc import filling
from jointcalc.catalog import registry, verdict
from jointcalc.sheets.upgrading.alterations import FORMATS
from jointcalc.xlsx.book import Book
from tests.released import FIRST, SECOND, formats, released, sheet_names
from tests.support import ROOT, books, close
from tests.support.sheets import sheet

# By joint, the steps that a correction has changed since 0.2.0. Their criteria and the verdict follow them.
CORRECTED = {
    "flange": "mawp",
    "nipple": "nut_force",
    "tube": "service_residual worst_residual least_residual worst_pullout_force least_pullout_force "
    "worst_collapse_pressure pullout_force",
    "wedge": "peak_bolt_force solid_opening rated_limit rated_p",
}
# Criteria that compare other quantities than they did.
REDEFINED = {"tube": ["feasible"], "wedge": ["seating"]}
# Since 0.1.0: what follows from how the rings share the load.
RINGS_CORRECTED = re.compile(
    r"(sealing|seating|needed|applied|bolt)_preload|bolt_torque|.*_(contact|force|stress|margin|status)|verdict"
)


@cache
def record(release):
    return json.loads((release / "values.json").read_text("utf-8"))


every_release = pytest.mark.parametrize("release", [FIRST, SECOND], ids=lambda release: release.name)
every_released_joint = pytest.mark.parametrize(
    ("release", "name"),
    [
        pytest.param(release, name, id=f"{release.name}-{name}")
        for release in (FIRST, SECOND)
        for name in record(release)["joints"]
    ],
)


@every_release
def test_every_function_keeps_its_arguments(release):
    for name, released_signature in record(release)["functions"].items():
        assert registry.function(name).signature in (released_signature, f"{released_signature[:-1]}, [overrides...])")


@every_released_joint
def test_every_name_and_symbol_keeps_its_meaning(release, name):
    joint, old = registry.joint(name), record(release)["joints"][name]
    symbols = old["symbols"]
    assert list(joint.inputs)[: len(old["inputs"])] == old["inputs"]
    burdens = {node for node in symbols if joint.is_burden(node) and not node.endswith("utilisation")}
    assert burdens == symbols.keys() & old["burdens"]
    folded = [symbol.casefold() for symbol in (*symbols.values(), *symbols)]
    for node, symbol in symbols.items():
        assert joint.find(node) == joint.find(symbol) == node
        if folded.count(symbol.casefold()) == 1 and not re.search(r"[\s-]", symbol):
            assert joint.find(symbol.swapcase()) == node, symbol


@pytest.mark.parametrize("name", record(SECOND)["joints"])
def test_the_table_of_cases_keeps_its_columns_in_their_places(name):
    old = record(SECOND)["joints"][name]["case_columns"]
    assert jointcalc.JOINT_CASES(name, registry.joint(name).example, None)[0][: len(old)] == old


def may_have_changed(design, old_steps):
    """The released steps that a correction, or a criterion that the release did not have, may have moved."""
    joint, corrected = design.joint, CORRECTED.get(design.joint.name, "").split()
    changed = {"not_checked", *corrected}
    if joint.name == "tube":
        changed |= {step for step in old_steps if step.startswith("service_residual_")}
    for item in joint.criteria:
        follows = item.demand in corrected or item.capacity in corrected or item.name in REDEFINED.get(joint.name, ())
        decides = item.status not in old_steps and (
            design.get(item.status) == "FAIL" or design.get("governing") == item.name
        )
        if follows or decides:
            changed |= {item.margin, item.status, item.utilisation, "utilisation", "governing", "verdict"}
    if design.get("verdict") == "PASS (strength not checked)":
        changed.add("verdict")
    return changed


@every_released_joint
def test_with_no_new_input_every_number_stays(release, name):
    joint, old = registry.joint(name), record(release)["joints"][name]
    for inputs, values in old["cases"]:
        design = joint.evaluate(inputs)
        if "above the material's tensile strength" in str(design.refusal):
            continue
        changed = may_have_changed(design, old["steps"])
        if (release, name) == (FIRST, "rings"):
            changed |= set(filter(RINGS_CORRECTED.fullmatch, old["steps"]))
        if (release, name) == (FIRST, "nipple") and design.get("highest_stress") > design.get("peak_von_mises"):
            changed.add("strength_margin")
        pairs = zip(old["steps"], values, strict=True)
        expected = {step: value for step, value in pairs if value is not None and step not in changed}
        found = {step: design.outcome(step).cells() for step in expected}
        if inputs is old["cases"][0][0]:
            assert expected.keys() <= {row[0] for row in getattr(jointcalc, f"{joint.prefix}_STEPS")(inputs)}
        assert found == close(expected, rel=1e-10, abs=1e-9), inputs


@every_released_joint
def test_no_correction_turns_a_fail_into_a_pass(release, name):
    joint, old = registry.joint(name), record(release)["joints"][name]
    for inputs, values in old["cases"]:
        if values[old["steps"].index("verdict")] == "FAIL" and (release, name) != (FIRST, "rings"):
            assert not str(joint.evaluate(inputs).get("verdict")).startswith("PASS"), inputs


def test_the_manual_gives_the_reason_for_each_number_that_changed():
    manual = (ROOT / "docs/upgrading.md").read_text("utf-8")
    names = [*" ".join(CORRECTED.values()).split(), *(name for own in REDEFINED.values() for name in own)]
    assert [name for name in names if f"`{name}`" not in manual] == []


# Their verdict no longer holds, or they show a live result that has been corrected.
DIFFERENT = {
    FIRST: "rings rings-no-weight tube",
    SECOND: "flange-materials flange-operating flange-thin-hub tube tube-portable tube-us wedge wedge-curve "
    "wedge-portable wedge-us",
}


@pytest.mark.parametrize(
    ("release", "name"),
    [
        pytest.param(release, name, id=f"{release.name}-{name}")
        for release in DIFFERENT
        for name in sheet_names(release)
    ],
)
def test_a_released_sheet_is_the_same_unless_corrected_and_then_gets_an_advisory(release, name):
    report, differs = books.checked(released(name, release)), name in DIFFERENT[release].split()
    assert (report.status, report.unchecked) == ("different" if differs else "same", [])
    always = ("nipple", "tube", "wedge", "rings") if release == FIRST else ("nipple", "tube", "wedge")
    assert bool(report.advisories) == (differs or name.startswith(always))


@every_released_joint
def test_a_new_sheet_has_every_released_defined_name(release, name):
    old, new = ({item.name for item in Book(own).names.values()} for own in (released(name, release), sheet(name)))
    assert old <= new


def test_a_live_ring_sheet_differs_only_in_what_was_corrected():
    report = books.checked(released("rings"))
    origins = {item.label for item in report.differences if not item.follows and not item.cell.startswith("Studies")}
    assert origins == {"fillet_stress", "body_stress", "needed_preload"}


def test_the_import_paths_of_the_first_manual_still_work():
    assert verdict.Criterion("held", "It holds", "thrust", "grip").status == "held_status"


def test_a_baseline_of_the_first_release_shows_only_the_tubes_correction(cli, tmp_path):
    arguments = "--baseline", FIRST / "baseline.txt", "--json", tmp_path / "found.json"
    assert cli("check", FIRST / "tube.xlsx", *arguments)[0] == 1
    (report,) = json.loads((tmp_path / "found.json").read_text("utf-8"))["files"]
    origins = {item["label"] for item in report["differences"] if not item["follows"]}
    assert origins == {"worst_residual"}


def test_a_baseline_of_the_second_release_still_holds(cli):
    assert cli("check", SECOND / "bolt.xlsx", "--baseline", SECOND / "baseline.txt", "--strict")[0] == 0


def test_a_released_summary_is_known_as_ours_and_a_released_form_is_filled(tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/summary.xlsx").write_bytes((SECOND / "filled/summary.xlsx").read_bytes())
    (tmp_path / "loads.csv").write_text("tag,axial_load\nA,20000\nB,60000\n")
    report = filling.fill(SECOND / "bolt.xlsx", tmp_path / "loads.csv", tmp_path / "out", jobs=1)
    assert [row.verdict for row in report.rows] == ["PASS", "FAIL"]


def test_the_record_of_earlier_formats_is_current():
    """If not: python -m tests.released.formats"""
    assert FORMATS.read_text("utf-8") == formats.text()
