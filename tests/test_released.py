"""The promises to those who use an earlier release, against what that release itself gave and wrote."""

import json
import re

import pytest

from jointcalc.catalog import registry, verdict
from jointcalc.sheets.upgrading.alterations import FORMATS
from jointcalc.xlsx.book import Book
from tests.released import FIRST, formats, released
from tests.support import books, close
from tests.support.sheets import sheet

RECORD = json.loads((FIRST / "values.json").read_text("utf-8"))
JOINTS = RECORD["joints"]
# What follows from how the rings share the load.
CORRECTED = re.compile(
    r"(sealing|seating|needed|applied|bolt)_preload|bolt_torque|.*_(contact|force|stress|margin|status)"
)


def test_every_function_keeps_its_arguments():
    for name, released_signature in RECORD["functions"].items():
        assert registry.function(name).signature in (released_signature, f"{released_signature[:-1]}, [overrides...])")


@pytest.mark.parametrize("name", JOINTS)
def test_every_name_and_symbol_keeps_its_meaning(name):
    joint, symbols = registry.joint(name), JOINTS[name]["symbols"]
    assert list(joint.inputs)[: len(JOINTS[name]["inputs"])] == JOINTS[name]["inputs"]
    assert [node for node in symbols if joint.is_burden(node)] == [n for n in symbols if n in JOINTS[name]["burdens"]]
    folded = [symbol.casefold() for symbol in (*symbols.values(), *symbols)]
    for node, symbol in symbols.items():
        assert joint.find(node) == joint.find(symbol) == node
        if folded.count(symbol.casefold()) == 1 and not re.search(r"[\s-]", symbol):
            assert joint.find(symbol.swapcase()) == node, symbol


def new_findings(design):
    """Whether something that the release did not look at decides the verdict."""
    old = JOINTS[design.joint.name]["steps"]
    failed = [item for item in design.joint.criteria if item.status not in old and design.get(item.status) == "FAIL"]
    return bool(failed) or design.get("verdict") == "PASS (strength not checked)"


@pytest.mark.parametrize("name", JOINTS)
def test_with_no_new_input_every_number_stays(name):
    joint, record = registry.joint(name), JOINTS[name]
    assert record["cases"][0][0] == joint.bare_example
    for inputs, values in record["cases"]:
        design = joint.evaluate(inputs)
        expected = {step: value for step, value in zip(record["steps"], values, strict=True) if value is not None}
        if name == "rings":
            expected = {step: value for step, value in expected.items() if not CORRECTED.fullmatch(step)}
        if name == "rings" or new_findings(design):
            del expected["verdict"]
        if name == "nipple" and design.get("highest_stress") > design.get("peak_von_mises"):
            del expected["strength_margin"]
        found = {step: design.outcome(step).cells() for step in expected}
        assert found == close(expected, rel=1e-10, abs=1e-9), inputs


@pytest.mark.parametrize("name", [path.stem for path in sorted(FIRST.glob("*.xlsx")) if path.stem != "rings"])
def test_a_released_sheet_checks_as_same(name):
    report = books.checked(released(name))
    assert (report.status, report.unchecked) == ("same", [])
    assert bool(report.advisories) == name.startswith("rings")


@pytest.mark.parametrize("name", JOINTS)
def test_a_new_sheet_has_every_released_defined_name(name):
    old, new = ({item.name for item in Book(content).names.values()} for content in (released(name), sheet(name)))
    assert old <= new


def test_a_live_ring_sheet_differs_only_in_what_was_corrected():
    report = books.checked(released("rings"))
    origins = {item.label for item in report.differences if not item.follows and not item.cell.startswith("Studies")}
    assert origins == {"fillet_stress", "body_stress", "needed_preload"}


def test_the_import_paths_of_the_first_manual_still_work():
    assert verdict.Criterion("held", "It holds", "thrust", "grip").status == "held_status"


def test_a_released_baseline_still_holds(cli):
    assert cli("check", FIRST / "tube.xlsx", "--baseline", FIRST / "baseline.txt", "--strict")[0] == 0


def test_the_record_of_earlier_formats_is_current():
    """If not: python -m tests.released.formats"""
    assert FORMATS.read_text("utf-8") == formats.text()
