"""The page of load cases. Each case must be what the design gives with those values typed in."""

import pandas as pd
import pytest

from jointcalc import InputError, filling
from jointcalc.catalog import outline, registry
from jointcalc.catalog.cases import Cases
from jointcalc.catalog.tables import read_design
from jointcalc.headless.calculating.calculation import Calculation
from jointcalc.headless.calculating.engine import Engine
from jointcalc.sheets import build_sheet
from jointcalc.sheets.upgrading.rebuild import rebuild
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.patch import Edit, Patcher
from tests.sheets.test_upgrade import changed
from tests.support import books, close
from tests.support.designs import variations
from tests.support.sheets import JOINTS, assert_agrees_with_python, example_with, sheet, step_cells

ORDER = ["PASS", "PASS (", "NOT CHECKED", "FAIL", "NO RESULT"]


def case_cell(book, row, name):
    """Row 0 is operating, and the name `case` gives the first column."""
    block = book.area(book.name("jointcalc_cases", None).formula)
    column = next(at[2] for at in next(block.rows()) if book.value(at) == name.replace("_", " "))
    return block.sheet, block.top + 2 + row, column


def with_cases(content, typed):
    book = Book(content)
    edits = {case_cell(book, *place): Edit(value, typed=True) for place, value in typed.items()}
    return books.recalculated(Patcher(book).content(edits))


def severity(design):
    verdict = design.get("verdict") or "NO RESULT"
    rank = max(place for place, start in enumerate(ORDER) if verdict.startswith(start))
    return rank, 0 if rank == 4 or design.is_absent("utilisation") else design["utilisation"]


def in_case(joint, designs, title):
    """Not quite that design alone: damage carries over, and a hotter case must give its own strengths."""
    own = {name: dict(design.items() - joint.example.items()) for name, design in designs.items()}
    return Cases(joint, read_design(joint.example, [], joint.inputs), own).named(title).design


def in_cell(design, name):
    return "" if design.is_absent(name) else design[name]


@pytest.mark.parametrize("joint", registry.joints().values(), ids=JOINTS)
def test_the_sheet_shows_the_worst_row_and_names_it(joint):
    names = [item.name for item in outline.case_inputs(joint)]
    drawn = variations(joint, set(joint.inputs) - set(names), 24)
    book, worst_of = Book(sheet(joint.name)), set()
    with Calculation(book) as calculation:
        for pair in zip(drawn, drawn, strict=True):
            designs = {"operating": joint.example}
            for row, (title, design) in enumerate(zip(("test", "upset"), pair, strict=True), 1):
                own = {
                    name: float(design[name])
                    for name in names
                    if design.get(name) not in (None, joint.example.get(name))
                }
                designs |= {title: joint.example | own} if own else {}
                for name in names:
                    calculation.set(case_cell(book, row, name), own.get(name))
            calculation.results()
            worst = max(designs, key=lambda title: severity(in_case(joint, designs, title)))
            expected = in_case(joint, designs, worst)
            verdict = expected.get("verdict") or "NO RESULT"
            found = [calculation.value(books.address(book, name)) for name in ("verdict", "load_case")]
            assert found[0] == verdict
            if verdict != "NO RESULT":
                worst_of.add(worst)
                cells = step_cells(book, joint)
                shown = {name: calculation.value(cells[name]) for name in [*names, "utilisation", "governing"]}
                assert found[1] == worst and shown == close({name: in_cell(expected, name) for name in shown})
                if not any(step.worse for step in joint.steps.values()):
                    assert_agrees_with_python(shown, joint, designs[worst])
    assert len(worst_of) > 1


def test_what_another_case_leaves_out_or_warns_of_is_on_the_first_page():
    start = build_sheet("zseal", {"pressure": 2, "flange_expansion": 12e-6, "allowed_stress": 300})
    content = with_cases(start, {(1, "pressure"): "45 bar", (1, "temperature"): 20.0, (2, "temperature"): 400.0})
    assert books.value(content, "load_case") == "test"
    assert {"temperature", "allowed_stress"} <= set(books.value(content, "not_checked").split(", "))
    assert "In upset: " in (warnings := books.value(content, "warnings")) and "creeps" in warnings
    assert "test: PASS" in cases_listed(content)


def test_a_case_may_give_what_the_inputs_leave_blank():
    content = with_cases(build_sheet("zseal", {"pressure": 4}), {(3, "allowed_stress"): 50.0, (3, "case"): "fire"})
    assert [books.value(content, name) for name in ("verdict", "load_case", "governing")] == [
        "FAIL",
        "fire",
        "flange_strength",
    ]


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ({(1, "pressure"): "much"}, "pressure"),
        ({(2, "pressure"): -1.0}, "pressure"),
        ({(1, "pressure"): 4.1, (2, "case"): "Test"}, "two are named"),
        ({(1, "pressure"): 4.1, (-2, "pressure"): "presure"}, "presure"),
    ],
)
def test_a_case_that_cannot_be_read_gives_no_result(typed, reason):
    content = with_cases(sheet("zseal"), typed)
    assert books.value(content, "verdict") == "NO RESULT" and reason in books.value(content, "warnings")


def test_what_is_typed_beside_the_yellow_cells_is_not_passed_over():
    book = Book(content := sheet("bolt"))
    page, row, column = case_cell(book, 6, "axial_load")
    below = {(page, row, column): 90_000.0}
    headed = {(page, row - 8, 6): "tightening_factor", (page, row - 5, 6): 4.0}
    lost = [{(page, row - 5, 9): 4.0}, {(page, row - 5, 10): 4.0}, {(page, row - 8, 14): "tightening_factor"}]
    for typed, verdict in ((below, "FAIL"), (headed, "FAIL"), *((own, "NO RESULT") for own in lost)):
        content = books.recalculated(
            Patcher(book).content({at: Edit(value, typed=True) for at, value in typed.items()})
        )
        assert books.value(content, "verdict") == verdict
        assert verdict != "FAIL" or "FAIL" in cases_listed(content)


def cases_listed(content):
    """The first column of the signed page's table of cases, and the line under it."""
    book = Book(content)
    texts = [str(book.value(at)) for at in sorted(book.sheets[0].cells) if at[2] == 1]
    top = next(row for row, text in enumerate(texts) if text.startswith("Load case: verdict"))
    bottom = next(row for row, text in enumerate(texts) if "has all that each case changes" in text)
    return " | ".join(texts[top + 1 : bottom + 1])


def test_the_worst_case_is_listed_even_where_no_row_is_named_operating():
    start = build_sheet("bolt", example_with("bolt", axial_load=9e4))
    content = with_cases(start, {(0, "case"): "idle", (0, "axial_load"): 100.0})
    assert "idle: PASS" in cases_listed(content) and "operating: FAIL" in cases_listed(content)
    assert cases_listed(with_cases(start, {(1, "axial_load"): 100.0})).count("operating: FAIL") == 1


def test_a_case_may_change_an_input_that_has_no_unit():
    cases = {"test": {"ends": "open", "safety_factor": 50}}
    assert books.value(build_sheet("zseal", {"pressure": 600, "cases": cases}, units="us"), "verdict") == "FAIL"


@pytest.mark.parametrize(
    ("units", "placeholder", "heading", "expected"),
    [
        ("si", "{{load [kN]}}", "load [kN]", 60_000),
        ("us", "{{load}}", "load [kN]", 13_488.537),
        ("us", "{{load}}", "load", 60),
    ],
)
def test_fill_converts_to_the_unit_of_a_cases_column(units, placeholder, heading, expected, tmp_path):
    book = Book(build_sheet("bolt", units=units))
    cell = case_cell(book, 1, "axial_load")
    (form := tmp_path / "form.xlsx").write_bytes(Patcher(book).content({cell: Edit(placeholder, typed=True)}))
    report = filling.fill(form, pd.DataFrame({heading: [60]}), tmp_path / "out", jobs=1)
    assert Book((tmp_path / "out" / report.rows[0].file).read_bytes()).value(cell) == pytest.approx(expected)
    assert (report.rows[0].verdict == "FAIL") == (expected > 60) != any("taken in lbf" in note for note in report.notes)


def test_a_portable_sheet_has_one_case_and_says_so():
    assert "A portable sheet has one load case." in [
        cell.value for cell in Book(sheet("bolt", True)).sheets[0].cells.values()
    ]
    with pytest.raises(InputError, match="one load case"):
        build_sheet("bolt", {"cases": {"test": {"axial_load": 1}}}, portable=True)


def test_more_cases_than_the_page_has_rows_for_all_count():
    cases = {f"run {number}": {"axial_load": 1000 * number} for number in range(20, 29)}
    assert books.value(build_sheet("bolt", example_with("bolt", cases=cases)), "load_case") == "run 28"


def test_fill_keeps_the_forms_cases_and_checks_the_data_beside_them(tmp_path):
    (form := tmp_path / "form.xlsx").write_bytes(with_cases(sheet("bolt"), {(1, "axial_load"): 60_000.0}))
    data = pd.DataFrame({"axial_load": [10_000]})
    report = filling.fill(form, data, tmp_path / "out", jobs=1)
    assert report.rows[0].verdict == "FAIL" and any("load case test" in note for note in report.notes)
    form.write_bytes(with_cases(sheet("bolt"), {(0, "axial_load"): 100.0}))
    report = filling.fill(form, pd.DataFrame({"axial_load": [10_000, 90_000]}), tmp_path / "again", jobs=1)
    assert [row.verdict for row in report.rows] == ["PASS", "FAIL"]


def test_an_upgrade_leaves_a_users_page_of_that_name_alone():
    old = changed("bolt", lambda workbook: workbook.create_sheet("Cases").append(["mine"]))
    new = with_cases(rebuild(old)[1], {(1, "axial_load"): 60_000.0})
    assert [books.value(new, place) for place in ("Cases!A1", "verdict")] == ["mine", "FAIL"]


def test_sheets_from_one_template_share_an_engine_in_spite_of_their_cases(monkeypatch):
    loads = (10_000.0, 20_000.0, 60_000.0)
    *_, last = contents = [with_cases(sheet("bolt"), {(1, "axial_load"): load}) for load in loads]
    monkeypatch.setattr(Engine, "__init__", lambda *_: pytest.fail("an engine was loaded anew"))
    assert [books.checked(content).status for content in contents] == ["same"] * 3
    assert books.value(last, "verdict") == "FAIL"
