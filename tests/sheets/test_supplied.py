"""Sheets and forms whose inputs come from tables of sizes and materials."""

import csv
from functools import cache

import pytest

import jointcalc as jc
from jointcalc import FileError, filling
from jointcalc.catalog import registry
from jointcalc.headless.calculating.calculation import Calculation
from jointcalc.sheets import build_sheet
from jointcalc.xlsx.book import Book
from tests.support import ROOT, books, forms
from tests.support.designs import FLANGE_TYPES as TYPES
from tests.support.designs import variations
from tests.support.materials import COMPANY, HOT_FLANGE
from tests.support.sheets import assert_agrees_with_python, input_cell, sheet, step_cells

FLANGE = registry.joint("flange")
OWN = HOT_FLANGE | {"materials": COMPANY, "flange_thickness": 45}
both_kinds = pytest.mark.parametrize("portable", [False, True], ids=["live", "portable"])


@cache
def own_sheet(portable):
    return build_sheet("flange", OWN, portable, studies=True)


def changed(content, **changes):
    return books.recalculated(books.edited(content, changes))


def origin(content, name):
    """What the summary says beside an input, and the steps' source for it."""
    book = Book(content)
    (_, row, _), (page, step, _) = input_cell(book, name), step_cells(book, "flange")[name]
    return book.value((0, row, 6)), book.value((page, step, 4)), book.value((page, step, 8))


@both_kinds
def test_the_sheet_shows_which_value_is_from_where(portable):
    content = own_sheet(portable)
    book = Book(content)
    assert_agrees_with_python({name: book.value(at) for name, at in step_cells(book, "flange").items()}, "flange", OWN)
    assert origin(content, "flange_diameter") == (380, "B16.5 NPS 8 class 300", "table")
    assert origin(content, "flange_thickness") == ("given, not the table's", "as typed", "given, not the table's")
    assert origin(content, "flange_allowable") == (120, "A105 at 250 °C: your table, Standard 7", "table")
    assert origin(content, "facing") == ("flat", "default", "default")
    blanks = "bolts, flange_type, axial_force, corrosion_allowance, bending_moment, neck_allowable, rating"
    assert books.value(content, "not_checked") == jc.FLANGE_VALUE(OWN, "not_checked") == blanks
    assert books.value(content, "warnings").startswith("a typed value takes the place")
    assert books.value(changed(content, flange_diameter=380, bolt_count=12), "verdict") == "PASS"
    assert books.checked(content).status == "same"


def test_a_live_sheet_follows_its_size_and_its_own_table():
    content = changed(own_sheet(False), size="DN150", temperature=200, flange_thickness=None)
    design = OWN | {"size": "NPS 6", "temperature": 200, "flange_thickness": None}
    assert books.value(content, "mawp") == pytest.approx(jc.FLANGE_MAWP(design))
    assert books.value(changed(content, **{"Materials!E5": 30}), "verdict") == "FAIL"
    refused = changed(content, temperature=260)
    assert books.value(refused, "verdict") == "NO RESULT" and "not extrapolated" in books.value(refused, "warnings")


@pytest.mark.parametrize(
    "changes",
    [
        {"size": "NPS 24"}, {"class": "150"}, {"schedule": "10"}, {"temperature": 300}, {"bore_diameter": 210},
        {"flange_type": "loose"}, {"facing": "ring_joint"}, {"ring": "R49"}, {"gasket": "solid_stainless"},
        {"flange_material": "A182 F304L"}, {"Materials!E5": 30}, {"Materials!A5": "A106"},
        {"Materials!F5": "bar"}, {"Materials!A20": "A105"},
    ],
    ids=str,
)  # fmt: skip
def test_a_portable_sheet_withdraws_what_it_looked_up(changes):
    assert books.value(changed(own_sheet(True), **changes), "verdict") == "OUT OF DATE"


def test_a_portable_sheet_cannot_look_up_a_name_that_is_typed_later():
    assert books.value(changed(sheet("zseal", True), seal_material="AMts"), "verdict") == "OUT OF DATE"


@both_kinds
def test_a_sheet_of_dimensions_follows_every_type(portable):
    book = Book(build_sheet("flange", TYPES["integral"], portable))
    cells, typed = step_cells(book, "flange"), FLANGE.inputs.keys() - FLANGE.ranges
    designs = [design for start in TYPES.values() for design in (start, *variations(FLANGE, FLANGE.keys, 8, start))]
    with Calculation(book) as calculation:
        for design in designs:
            for name in typed:
                value = design.get(name)
                calculation.set(input_cell(book, name), float(value) if type(value) is int else value)
            calculation.results()
            evaluation = FLANGE.evaluate(design)
            assert calculation.value(books.address(book, "verdict")) == (evaluation.get("verdict") or "NO RESULT"), (
                design
            )
            if evaluation.refusal is None:
                names = ("mawp", "utilisation", "governing", "not_checked")
                assert_agrees_with_python({name: calculation.value(cells[name]) for name in names}, "flange", design)


def test_new_fills_the_dimensions_and_says_what_is_still_the_examples(cli, tmp_path):
    status, said = cli("new", "flange", "-o", tmp_path / "a.xlsx", "size=NPS 4", "class=600", "schedule=80")
    content = (tmp_path / "a.xlsx").read_bytes()
    assert status == 0 and "an example's, not yours: pressure, flange_allowable" in said
    assert books.value(content, "flange_diameter") is None and origin(content, "flange_diameter")[0] == 275
    assert books.value(content, "corrosion_allowance") is None


@pytest.mark.parametrize(
    ("joint", "given", "blank"),
    [
        ("flange", {"flange_type": "loose", "bore_diameter": 222}, ["hub_length", "size"]),
        ("flange", {"bolt_diameter": 20, "bolt_root_area": 220}, ["thread"]),
        ("zseal", {"bolt_material": "B8", "seal_material": "AMts"}, ["bolt_class", "seal_yield"]),
        ("rings", {"ring": "R45"}, ["inner_diameter", "inner_width", "sealed_diameter", "height"]),
    ],
)
def test_the_example_lends_nothing_that_the_user_has_ruled_out(joint, given, blank):
    content = build_sheet(joint, given)
    assert [name for name in blank if books.value(content, name) is not None] == []


def test_new_copies_a_file_of_materials_into_the_workbook(cli, tmp_path):
    with (path := tmp_path / "steels.csv").open("w", newline="") as stream:
        csv.writer(stream).writerows([*COMPANY, ["=1+1", 20, None, 100, "@SUM(A1)"]])
    pairs = [f"{name}={value}" for name, value in (HOT_FLANGE | {"materials": path}).items()]
    assert cli("new", "flange", "-o", tmp_path / "a.xlsx", *pairs)[0] == 0
    path.unlink()
    assert cli("check", tmp_path / "a.xlsx", "--strict")[0] == cli("plot", tmp_path / "a.xlsx")[0] == 0
    assert books.value((tmp_path / "a.xlsx").read_bytes(), "Materials!A11") == "=1+1"


@both_kinds
def test_odd_text_in_a_companys_table_stays_text(portable):
    odd = [[*row[:4], '=1+1 "<&>"\x07' + "long " * 60] for row in COMPANY[1:]]
    content = build_sheet("flange", HOT_FLANGE | {"materials": [COMPANY[0], *odd]}, portable)
    assert books.value(content, "verdict") == "PASS" and '=1+1 "<&>"' in origin(content, "flange_allowable")[1]


def test_a_cell_cannot_name_a_file_to_read(tmp_path):
    (path := tmp_path / "steels.csv").write_text("material,temperature,allowable\nA105,20,138\n")
    content = books.recalculated(books.make({"A1": f'=MATERIAL_ALLOWABLE("A105",20,,"{path}")'}))
    assert books.value(content, "A1") == "#VALUE!"


LIST = 'tag,size,class,schedule,pressure [bar]\nF1,"4""",600,80,60\nF2,DN200,300#,40,90\nF3,8 in,300,STD,40\n'


def test_a_list_of_sizes_fills_the_template(tmp_path):
    (tmp_path / "list.csv").write_text(LIST)
    report = filling.fill(ROOT / "templates/flange.xlsx", tmp_path / "list.csv", tmp_path / "out", jobs=1)
    assert forms.written(report, "verdict") == ["PASS", "FAIL", "PASS"]
    by_name = {"size": "NPS 4", "class": 600, "schedule": 80}
    assert forms.written(report, "mawp")[0] == pytest.approx(jc.FLANGE_MAWP(FLANGE.example | by_name))


def test_a_column_of_dn_is_not_read_as_inches(tmp_path):
    (tmp_path / "list.csv").write_text("tag,DN\nA,10\nB,20\n")
    report = filling.fill(
        ROOT / "templates/flange.xlsx", tmp_path / "list.csv", tmp_path / "out", mapping={"DN": "size"}, jobs=1
    )
    assert "DN10" in report.rows[0].remarks and forms.written(report, "size") == ["NPS 3/4"]


def test_a_forms_own_dimensions_may_not_overrule_a_list_of_sizes(tmp_path):
    (tmp_path / "list.csv").write_text(LIST)
    (tmp_path / "form.xlsx").write_bytes(own_sheet(False))
    with pytest.raises(FileError, match="own flange_thickness would win over each row's size"):
        filling.fill(tmp_path / "form.xlsx", tmp_path / "list.csv", tmp_path / "out", jobs=1)


def test_a_column_of_materials_is_a_label_on_a_form_with_no_row_for_it(tmp_path):
    (tmp_path / "list.csv").write_text("tag,pressure,Flange material\nA,4,A105\n")
    (tmp_path / "form.xlsx").write_bytes(forms.table_form(["Verdict", forms.VERDICT]))
    assert filling.fill(tmp_path / "form.xlsx", tmp_path / "list.csv", tmp_path / "out", jobs=1).exit_status == 0
