"""recalc writes only what it can vouch for, and leaves nothing stale looking fresh."""

import re

import pytest

from jointcalc.catalog import registry
from jointcalc.headless.comparing.settings import Tolerances
from jointcalc.headless.running import jobs
from jointcalc.xlsx.book import Book
from tests.support.books import checked, edited, parts, recalculated, stored, value
from tests.support.sheets import sheet


def recalc(content):
    report, fresh = jobs.recalc(content, Tolerances())
    assert recalculated(fresh) == fresh
    return [item.cell[5:] for item in report.unchecked], Book(fresh).asks_for_calculation, fresh


@pytest.mark.parametrize(
    ("formula", "error"),
    [
        ("1/A1", "#DIV/0!"), ("SQRT(A1-1)", "#NUM!"), ("A2*2", "#VALUE!"), ("MATCH(9,A1:A2,0)", "#N/A"),
        ("#REF!+1", "#REF!"), ("BESSELJ(A3,1)", "#N/A"), ("SHELL_DECAY(52,A1)", "#NUM!"),
    ],
)  # fmt: skip
def test_an_error_whose_cause_is_plain_is_stored(formula, error):
    cells = {"A1": 0, "A2": "tbd", "A3": "#N/A", "B1": (f"={formula}", 1), "B2": ("=B1+1", 2)}
    left, marked, fresh = recalc(stored(cells))
    assert (left, marked, value(fresh, "B1"), value(fresh, "B2")) == ([], False, error, error)


@pytest.mark.parametrize("formula", ["BESSELK(A1,1)", "A1:A2*2", 'DATEVALUE("someday")', "A2+0", "A3*2"])
def test_another_error_is_reported_by_check_but_left_for_excel(formula):
    cells = {
        "A1": 0,
        "A2": "1'000,5.",
        "A3": "1,5",
        "B5": (f"={formula}", 1),
        "B6": ("=IFERROR(B5,0)+1", 2),
        "C1": ("=A1+1", 5),
    }
    content = stored(cells)
    left, marked, fresh = recalc(content)
    assert (left, marked, [value(fresh, place) for place in ("B5", "B6", "C1")]) == (["B5", "B6"], True, [1, 2, 1])
    assert checked(content).different == 3


@pytest.mark.parametrize("reads", ["A1", "B1"])
def test_another_add_ins_result_for_inputs_that_changed_is_named_with_what_follows(reads):
    cells = {"A1": 3, "B1": ("=A1*2", 4), "C1": (f"=THEIRS({reads})", 10), "D1": ("=C1+B1", 14), "E1": ("=D1", 14)}
    left, marked, fresh = recalc(stored(cells))
    assert (left, marked) == (["C1", "D1", "E1"], True)
    assert [value(fresh, f"{column}1") for column in "BCDE"] == [6, 10, 14, 14]


def test_a_workbook_with_no_sign_of_a_change_keeps_its_bytes():
    content = stored({"A1": 2, "B1": ("=A1*2", 4), "C1": ("=THEIRS(B1)", 10), "D1": ("=C1+1", 11)})
    assert recalc(content) == (["C1"], False, content)


def test_the_mark_goes_where_the_format_wants_it():
    content = stored({"A1": ("=BESSELK(0,1)", 1)}, {"x": "Calc!$A$1"})
    part = re.sub("<calcPr[^>]*>", "<extLst/>", parts(content)["xl/workbook.xml"].decode())
    fresh = recalculated(Book(content).package.rewritten({"xl/workbook.xml": part}))
    assert b'</definedNames><calcPr fullCalcOnLoad="1"/><extLst/>' in parts(fresh)["xl/workbook.xml"]


def test_newer_errors_are_stored_as_excel_stores_them():
    cells = {"A1": 1, "A2": 3, "C1#": ("=_xlfn._xlws.FILTER(A1:A2,A1:A2>5)", 7), "E1#": ("=_xlfn.SEQUENCE(A2)", 1)}
    fresh = recalc(stored(cells | {"E2": "in the way"}))[2]
    assert (value(fresh, "C1"), value(fresh, "E1"), checked(fresh).status) == ("#VALUE!", "#VALUE!", "same")


@pytest.mark.parametrize("joint", registry.joints())
def test_no_input_of_a_portable_sheet_leaves_its_verdict_stale(joint):
    content, inputs = sheet(joint, True), registry.joint(joint).example
    for name in [name for name in inputs if Book(content).name(name, None)][::3]:
        report, fresh = jobs.recalc(edited(content, {name: "12 what"}), Tolerances())
        # It has no table to tell an unknown size from another one by.
        withdrawn = "OUT OF DATE" if name in registry.joint(joint).keys else "NO RESULT"
        assert (report.unchecked, value(fresh, "verdict")) == ([], withdrawn), name


def test_another_add_ins_result_is_named_when_a_spill_grows_into_what_it_reads():
    assert recalc(stored({"A1": 3, "B1#": ("=_xlfn.SEQUENCE(A1)", 1), "C1": ("=THEIRS(B3)", 0)}))[:2] == (["C1"], True)
