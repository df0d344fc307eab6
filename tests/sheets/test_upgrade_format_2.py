"""Upgrading what 0.2.0 wrote: sheets with load cases, a table of materials, US units and marks of the example."""

import re

import pytest

from jointcalc import FileError, sheets
from jointcalc.headless.comparing.own_sheets import own_sheets
from jointcalc.sheets.upgrading.rebuild import rebuild
from jointcalc.system import office
from jointcalc.xlsx.book import Book
from tests.released import SECOND, released, sheet_names
from tests.sheets.test_upgrade import changed, own_page, put, row_of
from tests.support import books

CORRECTED = ("nipple", "tube", "wedge", "flange-operating", "flange-thin-hub")


def as_typed(content):
    """Each input with its unit, the rows of the curves and tables, and the marks."""
    (sheet,) = own_sheets(Book(content))
    inputs = {name: (value, unit) for name, value, unit in sheet.rows(sheet.table, {}) if name and value is not None}
    ranges = {}
    for name, area in (sheet.curves | sheet.tables).items():
        rows = [[cell for cell in row if cell not in (None, "")] for row in sheet.rows(area, {})]
        ranges[name] = [row for row in rows if row]
    return inputs, ranges, sorted(sheet.examples({}))


@pytest.mark.parametrize("name", sheet_names(SECOND))
def test_a_sheet_upgrades_with_all_that_was_typed(name):
    old = released(name, SECOND)
    report, new = rebuild(old)
    assert as_typed(new) == as_typed(old)
    assert [books.value(new, field) for field in ("project", "tag", "author")] == ["Pump house", "007", "A"]
    corrected = name.startswith(CORRECTED) or name == "flange-materials"
    assert bool(report.differences) == corrected
    assert books.value(new, "checker") == (None if corrected else "B")
    assert any("_VALUE(" in cell.formula for cell in Book(new).formulas.values()) == (
        "jointcalc_cases" in str(Book(old).names)
    )
    checked = books.checked(new)
    assert (checked.status, checked.advisories, rebuild(new)[0].status) == ("same", [], "current")


def test_the_design_pressure_that_operating_hid_is_checked():
    report, new = rebuild(released("flange-operating", SECOND))
    assert [books.value(new, name) for name in ("verdict", "load_case")] == ["FAIL", "design"]
    assert [(item.old, item.new) for item in report.differences if item.verdict] == [("PASS", "FAIL")]


def test_the_mawp_becomes_the_designs_and_not_the_hydrotests():
    (change,) = rebuild(released("flange-materials", SECOND))[0].differences
    assert change.label == "mawp" and change.old > 3.75 > change.new > 2.5


def test_a_criterion_that_compares_other_quantities_names_both():
    labels = [item.label for item in rebuild(released("tube", SECOND))[0].differences]
    assert "needed_hole_pressure, now required_residual" in labels and "required_residual" not in labels


def test_the_users_formulas_follow_the_cases_and_the_steps():
    def adjust(workbook):
        row, step = row_of(workbook["Cases"], "A", "test"), row_of(workbook["Steps"], "A", "required_bolt_area")
        workbook["Cases"][f"B{row}"] = "=1.5*pressure"
        own_page(workbook, A1=f"=Cases!B{row}", A2=f"=Steps!E{step}", A3="=Materials!C4")

    new = rebuild(old := changed("flange-materials", adjust, SECOND))[1]
    own = [f"'My page'!A{row}" for row in (1, 2, 3)]
    assert [books.value(new, place) for place in own] == pytest.approx([books.value(old, place) for place in own])
    assert books.value(books.recalculated(books.edited(new, {"pressure": 2})), own[0]) == 3


OBSTACLES = {
    "Steps!E40 was added or changed": put("Steps", "E40", 12.5),
    "Cases!A40 was added or changed by hand: see drawing": put("Cases", "A40", "see drawing"),
    "Our page of load cases is missing": lambda book: book.defined_names.pop("jointcalc_cases"),
}


@pytest.mark.parametrize("named", OBSTACLES)
def test_what_cannot_be_carried_over_is_named(named):
    with pytest.raises(FileError, match=re.escape(named)):
        rebuild(changed("zseal", OBSTACLES[named], SECOND))


@pytest.mark.slow
def test_sheets_saved_by_libreoffice_are_not_taken_for_altered(plain_profile, tmp_path):
    names = ["flange-materials", "flange-materials-portable", "wedge-curve", "zseal-us"]
    office.convert([SECOND / f"{name}.xlsx" for name in names], "xlsx", tmp_path, plain_profile)
    assert [file.status for file in sheets.upgrade(tmp_path, tmp_path / "out", jobs=1).files] == ["upgraded"] * 4
