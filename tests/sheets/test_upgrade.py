import io
import re

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.formatting.rule import FormulaRule
from openpyxl.workbook.defined_name import DefinedName

from jointcalc import FileError, sheets
from jointcalc.catalog import registry
from jointcalc.headless.comparing.own_sheets import own_sheets
from jointcalc.sheets.upgrading.rebuild import rebuild
from jointcalc.system import office
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.package import Package
from tests.released import FIRST, released, sheet_names
from tests.support import books
from tests.support.sheets import assert_agrees_with_python, input_cell, sheet, step_cells

CORRECTED = ("nipple", "rings", "tube", "wedge")


def changed(name, adjust, release=FIRST):
    """A released sheet as a user would change it."""
    workbook = openpyxl.load_workbook(io.BytesIO(released(name, release)))
    adjust(workbook)
    workbook.save(stream := io.BytesIO())
    return books.recalculated(stream.getvalue())


def row_of(page, column, text):
    return next(cell.row for cell in page[column] if cell.value == text)


def cell_of(workbook, name, column="C"):
    return workbook["Summary"][f"{column}{row_of(workbook['Summary'], 'B', name)}"]


def own_page(workbook, **formulas):
    page = workbook.create_sheet("My page")
    for place, formula in formulas.items():
        page[place] = formula
    return page


@pytest.mark.parametrize("name", sheet_names(FIRST))
def test_a_released_sheet_upgrades_with_its_inputs_and_title_block(name):
    joint, old = registry.joint(name.partition("-")[0]), released(name)
    report, new = rebuild(old)
    book, design = Book(new), joint.bare_example | ({"weight": 0} if "weight" in name else {})
    typed = {item: book.value(input_cell(book, item)) for item in joint.inputs if item not in joint.ranges}
    assert {item: value for item, value in typed.items() if value is not None} == design
    assert_agrees_with_python({item: book.value(at) for item, at in step_cells(book, joint).items()}, joint, design)
    assert [books.value(new, field) for field in ("project", "tag", "author")] == [
        books.value(old, field) for field in ("project", "tag", "author")
    ]
    corrected = joint.name in CORRECTED
    assert bool(report.differences) == corrected == ("checker's name and date are cleared" in report.message)
    assert books.value(new, "checker") == (None if corrected else "B")
    assert books.value(new, "check_date") == (None if corrected else "2026-11-02")
    assert any("_VALUE(" in cell.formula for cell in book.formulas.values()) == ("-" not in name)
    checked = books.checked(new)
    assert (checked.status, checked.advisories, rebuild(new)[0].status) == ("same", [], "current")


def test_the_package_is_whole():
    package = Package(rebuild(released("wedge-portable"))[1])
    types = package.source("[Content_Types].xml")
    linked = {link.part for part in ["", *package.parts] for link in package.relationships(part).values()}
    assert linked == {part for part in package.parts if not part.endswith((".rels", "Types].xml"))}
    assert set(re.findall('PartName="/([^"]*)"', types)) <= linked
    assert len(openpyxl.load_workbook(io.BytesIO(package.content))["Summary"]._charts) == 2


def test_the_command_lists_the_flip_and_writes_only_where_it_is_told(cli, tmp_path):
    (library := tmp_path / "старые листы").mkdir()
    (leaking := library / "well.xlsx").write_bytes(released("rings-no-weight"))
    (library / "new.xlsx").write_bytes(sheet("bolt"))
    (library / "other.xlsx").write_bytes(books.make({"A1": 1}))
    assert cli("upgrade", library)[0] == 2 and cli("upgrade", library / "other.xlsx", "--in-place")[0] == 2
    status, said = cli("upgrade", library, "-o", tmp_path / "out")
    assert status == 0 and "(verdict): PASS -> FAIL" in said and "1 current, 1 not ours, 1 upgraded" in said
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["new.xlsx", "well.xlsx"]
    assert leaking.read_bytes() == released("rings-no-weight")
    (tmp_path / "out/well.xlsx").write_bytes(b"signed since")
    assert cli("upgrade", leaking, "-o", tmp_path / "out")[0] == 2
    assert (tmp_path / "out/well.xlsx").read_bytes() == b"signed since"
    assert sheets.upgrade(leaking, in_place=True).exit_status == 0
    assert books.value(leaking.read_bytes(), "verdict") == "FAIL"


def with_own_work(workbook):
    steps, summary = workbook["Steps"], workbook["Summary"]
    first, last = (row_of(summary, "B", name) for name in ("bore_diameter", "friction_diameter"))
    stress = row_of(steps, "A", "seal_stress")
    page = own_page(
        workbook,
        A1=6.5,
        A2=f"=Steps!$E${stress}",
        A3=f'=ZSEAL_DEPRESS_P(Summary!B{first}:D{last},"model","locked")',
        A4=f"=SUM(Summary!C{first}:C{first + 2})",
        A5='=VLOOKUP("gap_closure",Steps!A2:E260,5,FALSE)',
        A6='=verdict&" "&Summary!B9&" Summary!B9"',
        A7='=my_stress+VLOOKUP("seal_stress",Steps!A:E,5,FALSE)',
        A8="=Summary!F13",
    )
    page.conditional_formatting.add("B1", FormulaRule([f"Steps!$E${stress}>1"]))
    chart = BarChart()
    chart.add_data(Reference(summary, 3, first, 3, first + 2))
    page.add_chart(chart, "D2")
    workbook.defined_names["my_stress"] = DefinedName("my_stress", attr_text=f"Steps!$E${stress}")
    workbook.defined_names["temperature"] = DefinedName("temperature", attr_text="'My page'!$A$1")
    workbook.move_sheet(page, -len(workbook.sheetnames) + 1)
    cell_of(workbook, "bolt_preload").value, cell_of(workbook, "bolt_preload", "D").value = "='My page'!A1", "kN"
    cell_of(workbook, "bolt_length").value = f"=2*{cell_of(workbook, 'flange_thickness').coordinate}+3"
    cell_of(workbook, "pressure").value = "35 bar"
    summary["C5"] = "signed A"
    workbook["Studies"].cell(row_of(workbook["Studies"], "A", "bolt_preload"), 2).value = "7 %"


def assert_own_work_is_kept(old):
    report, new = rebuild(old)
    book, own = Book(new), [f"'My page'!A{row}" for row in range(1, 9)]
    assert report.differences == [] and "name temperature stays yours" in report.message
    assert [books.value(new, place) for place in own] == pytest.approx([books.value(old, place) for place in own])
    assert [books.value(new, place) for place in ("pressure", "temperature", "Summary!C5")] == [
        "35 bar",
        6.5,
        "signed A",
    ]
    assert "7 %" in [cell.value for cell in book.sheets[book.sheet_index("Studies")].cells.values()]
    # The formulas are alive, and the user's call sees the inputs that are new.
    moved = books.recalculated(books.edited(new, {own[0]: 7, "flange_thickness": 21, "preload_scatter": 1.5}))
    design = registry.joint("zseal").evaluate(
        registry.joint("zseal").bare_example,
        **{"bolt_preload": 7000, "flange_thickness": 21, "bolt_length": 45, "pressure": 3.5, "preload_scatter": 1.5},
    )
    expected = [design["seal_stress"], design["locked_p"], 274, design["gap_closure"]]
    assert [books.value(moved, place) for place in own[1:5]] == pytest.approx(expected)
    text, top = b"".join(books.parts(new).values()).decode(errors="replace"), books.address(book, "bore_diameter")[1]
    assert f"Steps!$E${row_of(openpyxl.load_workbook(io.BytesIO(new))['Steps'], 'A', 'seal_stress')}&gt;1" in text
    assert f"!$C${top}:$C${top + 2}<" in text


def test_the_users_formulas_pages_and_names_are_kept_and_follow_our_cells():
    assert_own_work_is_kept(changed("zseal", with_own_work))


@pytest.mark.parametrize("cells", ["F12:F14", "F11:F14", "F9:F15", "F:F"])
def test_a_range_over_all_the_criteria_takes_in_the_new_ones(cells):
    def adjust(workbook):
        cell_of(workbook, "allowed_opening").value = 0.02
        own_page(workbook, A1=f'=COUNTIF(Summary!{cells},"FAIL")')

    report, new = rebuild(old := changed("wedge", adjust))
    assert [books.value(content, "'My page'!A1") for content in (old, new)] == [0, 1]
    assert "'My page'!A1" in [item.cell for item in report.differences]


def test_a_page_that_does_not_refer_to_ours_keeps_its_bytes():
    old = changed("tube", lambda workbook: own_page(workbook, A1="=1+1"))
    part = Book(old).sheets[-1].part
    assert books.parts(rebuild(old)[1])[part] == books.parts(old)[part]


def test_a_shared_formula_over_rows_that_part_is_followed_cell_by_cell():
    row = row_of(openpyxl.load_workbook(io.BytesIO(released("zseal")))["Steps"], "A", "bolt_bending")
    old = changed("zseal", lambda workbook: own_page(workbook, A1=f"=Steps!E{row}", A2=f"=Steps!E{row + 1}"))
    part = Book(old).sheets[-1].part
    old = books.replaced(old, part, f"<f>Steps!E{row}<", f'<f t="shared" ref="A1:A2" si="0">Steps!E{row}<')
    old = books.replaced(old, part, f"<f>Steps!E{row + 1}</f>", '<f t="shared" si="0"/>')
    assert books.value(rebuild(old)[1], "'My page'!A2") == pytest.approx(12 * 6000 / 6.283185307)


def test_the_wedges_curve_is_kept():
    def with_curve(workbook):
        cell_of(workbook, "seating_load").value, cell_of(workbook, "gasket_compression").value = None, 0.3
        top = cell_of(workbook, "friction_diameter").row + 2
        for row, point in enumerate([(0, 0), (0.2, 600), (0.4, 800)], top):
            workbook["Summary"][f"B{row}"], workbook["Summary"][f"C{row}"] = point

    book = Book(rebuild(changed("wedge", with_curve))[1])
    assert book.value(step_cells(book, "wedge")["line_load"]) == pytest.approx(700)


@pytest.mark.slow
def test_sheets_saved_by_libreoffice_are_not_taken_for_altered(plain_profile, tmp_path):
    names = ["zseal-portable", "wedge-portable", "rings-no-weight", "nipple"]
    office.convert([FIRST / f"{name}.xlsx" for name in names], "xlsx", tmp_path, plain_profile)
    report = sheets.upgrade(tmp_path, tmp_path / "out", jobs=1)
    assert [(file.status, bool(file.differences)) for file in report.files] == [
        ("upgraded", name.startswith(CORRECTED)) for name in sorted(names)
    ]
    office.convert(sorted((tmp_path / "out").iterdir()), "xlsx", tmp_path / "again", plain_profile)
    assert books.value((tmp_path / "again/rings-no-weight.xlsx").read_bytes(), "verdict") == "FAIL"


def put(page, place, value):
    return lambda workbook: workbook[page].__setitem__(place, value)


OBSTACLES = {
    "Steps!E40 was added or changed": put("Steps", "E40", 12.5),
    "Steps!E41 was added or changed": lambda book: put("Steps", "E41", book["Steps"]["E41"].value + "*1.1")(book),
    "Summary!B9 was added or changed": put("Summary", "B9", "PASS"),
    "Summary!H25 was added or changed by hand: see drawing": put("Summary", "H25", "see drawing"),
    "Summary has a comment": lambda book: setattr(book["Summary"]["C25"], "comment", Comment("why?", "A")),
    "Rules has an added picture, chart": lambda book: book["Rules"].add_chart(BarChart(), "E1"),
    "Summary has protection": lambda book: setattr(book["Summary"].protection, "sheet", True),
    "text of yours in its footer": lambda book: setattr(book["Steps"].oddFooter.center, "text", "DOC-123"),
    "Summary has conditional formatting": lambda book: book["Summary"].conditional_formatting.add(
        "C25", FormulaRule(["C25>1"])
    ),
    "My page!A2 finds its cells": lambda book: own_page(book, A2='=HYPERLINK("#Summary!C38","go")'),
    "My page!A1 refers to Rules!C2:C9": lambda book: own_page(book, A1='=COUNTIF(Rules!C2:C9,"ERROR")'),
    "Rules is missing or renamed": lambda book: setattr(book["Rules"], "title", "Conditions"),
    "My page!A1 finds its cells by position": lambda book: own_page(book, A1='=INDIRECT("Steps!E40")'),
    "My page!A1 refers to Steps!E3:E120": lambda book: own_page(book, A1="=INDEX(Steps!E3:E120,40)"),
    "inputs are refused: pipe_wall": lambda book: setattr(cell_of(book, "pipe_wall"), "value", -1),
    "several of our sheets": lambda book: book.copy_worksheet(book["Summary"]),
}


@pytest.mark.parametrize("named", OBSTACLES)
def test_what_cannot_be_carried_over_is_named(named):
    with pytest.raises(FileError, match=re.escape(named)):
        rebuild(changed("zseal", OBSTACLES[named]))


def test_a_file_with_an_obstacle_is_left_alone_and_the_rest_go_on(cli, tmp_path):
    (tmp_path / "a.xlsx").write_bytes(altered := changed("bolt", put("Steps", "E20", 1)))
    (tmp_path / "b.xlsx").write_bytes(released("bolt"))
    status, said = cli("upgrade", tmp_path, "--in-place")
    assert status == 2 and "Steps!E20" in said and "1 error, 1 upgraded" in said
    assert (tmp_path / "a.xlsx").read_bytes() == altered


def test_a_later_format_is_refused():
    with pytest.raises(FileError, match="later jointcalc"):
        rebuild(books.replaced(sheet("bolt"), "docProps/custom.xml", ">3<", ">4<"))


def test_a_users_own_name_for_their_materials_is_not_taken_for_our_table():
    def adjust(workbook):
        own_page(workbook, A1="my steel", B1=235, A2="my other steel", B2=355)
        workbook.defined_names["materials"] = DefinedName("materials", attr_text="'My page'!$A$1:$B$2")

    (upgraded,) = own_sheets(Book(rebuild(changed("bolt", adjust))[1]))
    assert list(upgraded.tables) == ["cases"] and upgraded.design({})["verdict"] == "PASS"
