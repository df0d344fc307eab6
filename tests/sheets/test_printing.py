"""Our sheets as LibreOffice prints them, with nothing of ours installed."""

from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from jointcalc.catalog import outline, registry
from jointcalc.sheets import build_sheet, printing
from jointcalc.system import office
from jointcalc.xlsx.book import Book
from tests.support import books, pdfs
from tests.support.sheets import JOINTS

TITLE = {"project": "Pump house", "tag": '#import "x" $a$ <b> Ш-2', "document": "CALC-2041-007", "revision": "B2"}


def printed(content, folder, profile):
    (path := folder / "sheet.xlsx").write_bytes(content)
    office.convert([path], "pdf", folder, profile)
    return pdfs.read(folder / "sheet.pdf")


@pytest.mark.parametrize(("joint", "units"), [*((joint, "si") for joint in JOINTS), ("flange", "us"), ("wedge", "us")])
@pytest.mark.slow
def test_the_first_page_is_the_one_to_sign_and_every_page_can_be_read(joint, units, plain_profile, tmp_path):
    found = registry.joint(joint)
    # One input of the user's, so that no condition of service is borrowed and much is not checked.
    own = {"poisson": 0.29} if "poisson" in found.inputs else {"bolt_class": "B7"}
    content = build_sheet(joint, TITLE | own, portable=joint == "wedge", studies=joint == "tube", units=units)
    pages = printed(content, tmp_path, plain_profile)
    pdfs.assert_readable(pages, "A4" if units == "si" else "Letter")
    first = pages[0]
    expected = [
        *TITLE.values(),
        "Author", "Checker", "Signature", "Warnings", "Sketch", "►", f"Verdict {books.value(content, 'verdict')}",
        *books.value(content, "not_checked").split(", "),
        *(criterion.title for criterion in found.criteria),
        *(outline.short_title(item)[:20] for item in outline.main_inputs(found)),
    ]  # fmt: skip
    assert [words for words in expected if words not in first.text] == []
    assert first.smallest > 8.95 and "type in" not in first.text
    inputs = pages[1].text + pages[2].text
    assert all(title in inputs for title in outline.groups(found))
    assert [name for name in found.inputs if name not in (*found.ranges, *inputs.split())] == []


def test_many_warnings_and_cases_stay_with_the_signatures(plain_profile, tmp_path):
    cases = {name: {"temperature": 400 + number} for number, name in enumerate(["test", "upset", "steam out", "fire"])}
    inputs = {
        "temperature": 380,
        "flange_expansion": 12e-6,
        "seal_expansion": 16e-6,
        "settling": 0.11,
        "pipe_modulus": 200,
    }
    content = build_sheet("zseal", inputs | {"cases": cases, "project": "A very long name of a project " * 5})
    pages = printed(content, tmp_path, plain_profile)
    pdfs.assert_readable(pages)
    assert len(warnings := books.value(content, "warnings")) > 400 and warnings in pages[0].text
    assert all(name in pages[0].text for name in cases) and "more than fit" not in pages[0].text


@pytest.mark.parametrize("joint", JOINTS)
def test_no_printed_equation_is_noise(joint):
    book = Book(build_sheet(joint, portable=True))
    steps = book.sheets[book.sheet_index("Steps")].cells
    equations = {
        (book.value((*at[:2], 3)), cell.value) for at, cell in steps.items() if at[2] == 4 and not cell.formula
    }
    rules = [str(cell.value) for at, cell in book.sheets[book.sheet_index("Rules")].cells.items() if at[2] == 2]
    assert [text for symbol, text in equations if text in (symbol, f"2{symbol}/2") and text] == []
    texts = [*(str(text) for _, text in equations), *rules]
    assert [text for text in texts if any(noise in text for noise in ("99999", "00001", "E-12", "E-09", "((((("))] == []


@given(st.lists(st.sampled_from([12.75, 24.75, 48.75]), min_size=1, max_size=300))
def test_pages_hold_their_rows_and_none_is_left_nearly_empty(heights):
    tops = [1, *printing.breaks(heights, [], [], 700), len(heights) + 1]
    pages = [sum(heights[top - 1 : end - 1]) for top, end in pairwise(tops)]
    assert max(pages) <= 700 and (len(pages) == 1 or min(pages) > 175)
