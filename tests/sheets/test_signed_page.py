"""The page that is signed describes the design, whichever load case governs."""

from functools import cache

import pytest

from jointcalc.catalog import registry
from jointcalc.documents.report import report
from jointcalc.sheets import build_sheet
from jointcalc.xlsx.book import Book
from tests.sheets.test_cases import cases_listed, with_cases
from tests.sheets.test_printing import printed
from tests.support import books, pdfs
from tests.support.designs import GIRTH, HYDROTEST
from tests.support.sheets import example_with, sheet

TESTED = GIRTH | {"cases": {"test": HYDROTEST, "steam-out": {"pressure": 0.5}}}


@cache
def girth_sheet():
    return build_sheet("flange", TESTED)


def row_with(content, start):
    """The values in the first row of the summary whose first cell starts so."""
    book = Book(content)
    cells = sorted(book.sheets[0].cells)
    row = next(at[1] for at in cells if at[2] == 1 and str(book.value(at)).startswith(start))
    return [book.value(at) for at in cells if at[1] == row and book.value(at) not in (None, "")]


def test_the_sheet_shows_the_design_pressure_and_each_cases_own():
    content = girth_sheet()
    assert books.value(content, "load_case") == "test"
    assert row_with(content, "Design pressure")[1] == 2.5
    assert [row_with(content, f"{name}: PASS")[1] for name in ("operating", "test", "steam-out")] == [2.5, 3.75, 0.5]
    assert books.value(content, "mawp") == pytest.approx(books.value(build_sheet("flange", GIRTH), "mawp"))
    assert "tighten" not in books.value(content, "warnings")


def test_the_report_does_the_same(tmp_path):
    (path := tmp_path / "girth.xlsx").write_bytes(girth_sheet())
    signed = pdfs.read(report(path, tmp_path / "report.pdf", jobs=1).path, 1)[0].text
    assert "Design pressure 2.5 MPa" in signed and "tighten for" not in signed
    assert all(row in signed for row in ("operating 2.5", "test 3.75", "steam-out 0.5", "PASS in the case test"))


def test_the_design_has_a_row_of_its_own_where_operating_replaces_its_load():
    content = build_sheet("flange", GIRTH | {"pressure": "80 bar", "cases": {"operating": {"pressure": "20 bar"}}})
    assert [books.value(content, name) for name in ("verdict", "load_case")] == ["FAIL", "design"]
    assert "design: FAIL" in cases_listed(content) and "operating: PASS" in cases_listed(content)


def test_new_adds_no_weight_to_a_users_wellhead():
    own = {name: value for name, value in example_with("rings").items() if name != "weight"}
    content = build_sheet("rings", own)
    assert (books.value(content, "weight"), books.value(content, "verdict")) == (None, "FAIL")
    assert "weight" in books.value(content, "not_checked")
    assert books.value(build_sheet("rings", own | {"weight": 200_000}), "verdict") == "PASS"


def test_a_case_in_a_spare_row_is_listed_with_its_load():
    content = with_cases(sheet("zseal"), {(3, "case"): "surge", (3, "pressure"): 14.0})
    assert "surge (14 MPa): FAIL" in cases_listed(content)


def test_a_crowded_page_still_names_the_flange(plain_profile, tmp_path):
    cases = {
        name: {"temperature": 100 + 50 * number} for number, name in enumerate(["operating", "test", "upset", "fire"])
    }
    content = build_sheet("flange", registry.joint("flange").example | {"temperature": 50, "cases": cases})
    pages = printed(content, tmp_path, plain_profile)
    pdfs.assert_readable(pages)
    assert all(words in pages[0].text for words in ("Design pressure", "NPS 8", "Bolts' allowable", "fire: PASS ("))
    assert "Sketch" in pages[1].text
    (path := tmp_path / "crowded.xlsx").write_bytes(content)
    signed = pdfs.read(report(path, tmp_path / "report.pdf", jobs=1).path, 1)[0].text
    assert all(words in signed for words in ("Design pressure", "NPS 8", "Bolts' allowable"))
