import io
import re

import numpy as np
import openpyxl
import pytest
from PIL import Image
from scipy import stats

from jointcalc import InputError, samples
from jointcalc.catalog import registry
from jointcalc.errors import CellError
from jointcalc.headless.calculating.calculation import Calculation
from jointcalc.reading import threads
from jointcalc.sheets import build_sheet
from jointcalc.xlsx.book import Book
from tests.support import ROOT, books
from tests.support.designs import variations
from tests.support.sheets import CHANGES, JOINTS, assert_agrees_with_python, example_with, input_cell, sheet, step_cells

both_kinds = pytest.mark.parametrize("portable", [False, True], ids=["live", "portable"])


@both_kinds
@pytest.mark.parametrize("joint", JOINTS)
def test_a_new_sheet_stores_pythons_numbers_and_no_error(joint, portable):
    book = Book(sheet(joint, portable, studies=True))
    assert_agrees_with_python(
        {name: book.value(at) for name, at in step_cells(book, joint).items()},
        joint,
        registry.joint(joint).example,
    )
    assert [
        book.where(at) for at, cell in book.formulas.items() if cell.value is None or type(cell.value) is CellError
    ] == []
    report = books.checked(book.package.content)
    assert (report.status, report.unchecked) == ("same", [])
    assert any(b"numCache" in text for name, text in books.parts(book.package.content).items() if "charts/" in name)


@both_kinds
@pytest.mark.parametrize("joint", registry.joints().values(), ids=JOINTS)
def test_a_sheet_follows_its_inputs_as_python_does(joint, portable):
    book = Book(sheet(joint.name, portable))
    cells, compared = step_cells(book, joint.name), 0
    typed = {name: input_cell(book, name) for name in joint.inputs if name not in joint.ranges}
    solved = [name for name in cells if name in joint.steps and joint.steps[name].formula.method == "solver"]
    stored = {
        *joint.keys,
        *(
            name
            for supply in joint.supplied_by(joint.evaluate(joint.example).design.entries).values()
            for name in supply.reads
        ),
    }
    with Calculation(book) as calculation:
        for design in variations(
            joint,
            [*joint.inputs_behind(*solved), *stored] if portable else (),
            25 if joint.name == "rings" and not portable else 120,
        ):
            for name, address in typed.items():
                value = design.get(name)
                calculation.set(address, float(value) if type(value) is int else value)
            calculation.results()
            evaluation, verdict = joint.evaluate(design), calculation.value(books.address(book, "verdict"))
            assert verdict == (evaluation.get("verdict") or "NO RESULT"), design
            if verdict != "NO RESULT":
                compared += 1
                sound = [name for name in cells if evaluation.is_absent(name) or not evaluation.outcome(name).fault]
                shown = {name: calculation.value(cells[name]) for name in sound}
                for name in ("thread", "nut_thread") if portable else ():
                    if shown.get(name):
                        # It repeats M10x1.5 as typed, where Python says M10.
                        shown[name] = threads.parse(shown[name]).name
                # A small difference of two large areas, after the hub's long chain.
                area = {name: shown.pop(name) for name in list(shown) if name.startswith("usable_bolt_area")}
                assert_agrees_with_python(area, joint.name, design, nothing=1e-5)
                # The closed form of a hub with hardly any taper loses a digit more.
                assert_agrees_with_python(shown, joint.name, design, rel=1e-8 if joint.name == "flange" else 1e-9)
                warnings = [
                    text.removeprefix("Warning: ") for text in evaluation.messages()[()] if text.startswith("Warning")
                ]
                assert calculation.value(books.address(book, "warnings")) == (" ".join(warnings) or "None.")
    assert compared >= 5


@pytest.mark.parametrize(
    ("joint", "blank"),
    [("rings", "outer_diameter"), ("rings", "preload"), ("rings", "wall"), ("wedge", "hub_thickness hub_length")],
)
def test_a_portable_sheet_is_built_without_an_input_that_its_solver_reads(joint, blank):
    inputs = example_with(joint, **dict.fromkeys(blank.split()))
    book = Book(build_sheet(joint, inputs, portable=True))
    values = {name: book.value(at) for name, at in step_cells(book, joint).items()}
    assert_agrees_with_python(values, joint, inputs, nothing=1e-12)


@pytest.mark.parametrize("joint", JOINTS)
def test_a_portable_sheet_needs_nothing_but_excels_oldest_functions(joint):
    formulas = [cell.formula for cell in Book(sheet(joint, True, True)).formulas.values()]
    called = {name for text in formulas for name in re.findall(r"([\w.]+)\(", re.sub(r'"[^"]*"', "", text))}
    assert called <= openpyxl.utils.FORMULAE
    assert max(map(len, formulas)) < 8192


@pytest.mark.parametrize("joint", [joint for joint in JOINTS if CHANGES[joint][1]])
def test_a_stored_value_is_withdrawn_when_its_inputs_change(joint):
    changed = books.recalculated(books.edited(sheet(joint, True), CHANGES[joint][1]))
    assert books.value(changed, "verdict") == "OUT OF DATE"
    back = books.edited(changed, {name: registry.joint(joint).example[name] for name in CHANGES[joint][1]})
    assert books.value(books.recalculated(back), "verdict") == "PASS"


@pytest.mark.parametrize(
    "changes",
    [{"pressure": "40 bar"}, {"pressure": True}, {"ends": "shut"}, {"unit": "in"}, {"flange_expansion": None}],
)
def test_a_portable_sheet_refuses_what_it_cannot_read(changes):
    unit = f"Summary!D{input_cell(Book(sheet('zseal', True)), 'bore_diameter')[1]}"
    changes = {unit if name == "unit" else name: value for name, value in changes.items()}
    changed = books.recalculated(books.edited(sheet("zseal", True), changes))
    assert (books.value(changed, "verdict"), books.value(changed, "depress_p")) == ("NO RESULT", "#N/A")
    assert books.value(changed, "warnings").startswith("Refused: ")


@both_kinds
def test_the_users_curve_reaches_the_sheet(portable):
    curve = [[0, 0], [0.2, 500], [0.4, 700]]
    inputs = example_with("wedge", seating_load=None, seating_curve=curve, gasket_compression=0.3)
    book = Book(build_sheet("wedge", inputs, portable))
    values = {name: book.value(at) for name, at in step_cells(book, "wedge").items()}
    assert_agrees_with_python(values, "wedge", inputs)
    assert book.value(books.address(book, "verdict")) == values["verdict"]


def test_changing_a_stored_result_or_an_input_names_that_cell(cli, tmp_path):
    book = Book(sheet("zseal"))
    step = book.where(step_cells(book, "zseal")["back_log"])
    for name, where in (
        (step, step),
        ("bolt_preload", book.where(input_cell(book, "bolt_preload"))),
    ):
        (tmp_path / "a.xlsx").write_bytes(books.edited(sheet("zseal"), {name: 7000}))
        status, said = cli("check", tmp_path / "a.xlsx")
        assert status == 1 and where in said.splitlines()[1] and "7000" in said


def test_new_takes_units_and_keeps_text_as_text(cli, tmp_path):
    path, project = tmp_path / "Лист 1.xlsx", '=1+1 <&> "x"\x07'
    assert cli("new", "zseal", "-o", path, "pressure=50 bar", "Bolt Preload=7,5 kN", f"project={project}")[0] == 0
    content = path.read_bytes()
    assert [books.value(content, name) for name in ("pressure", "bolt_preload", "project")] == [5, 7500, project]
    summary = openpyxl.load_workbook(io.BytesIO(content))["Summary"]
    assert summary["A3"].data_type == "s" and len(summary.data_validations.dataValidation) == len(
        registry.joint("zseal").inputs.keys() - {"materials"}
    )
    assert cli("new", "tube", "-o", path)[0] == 2 and path.read_bytes() == content


@pytest.mark.parametrize("joint", [joint for joint in JOINTS if joint not in ("bolt", "flange")])
def test_a_users_design_borrows_no_condition_of_service(joint):
    found = registry.joint(joint)
    own = build_sheet(joint, dict([next(iter(found.example.items()))]))
    assert [name for name in found.service_example if books.value(own, name) is not None] == []
    assert "safety_factor" in books.value(own, "not_checked")
    named = "" if joint in ("nipple", "tube") else "bolt_temperature"
    assert books.value(build_sheet(joint, {"project": "P"}), "not_checked") == named


@both_kinds
@pytest.mark.parametrize(
    ("joint", "inputs"),
    [
        ("tube", {"pressure": 400}),
        ("zseal", {"seal_yield": 300}),
        ("zseal", {"settling": 0.1}),
        ("nipple", {"settling": 0.1}),
    ],
)
def test_a_joint_that_collapses_or_goes_slack_gets_a_sheet_that_fails(joint, inputs, portable):
    assert books.value(build_sheet(joint, example_with(joint, **inputs), portable), "verdict") == "FAIL"


def test_the_studies_show_the_chance_that_any_criterion_fails():
    book, joint = Book(sheet("wedge", studies=True)), registry.joint("wedge")
    (at,) = [at for at, cell in book.cells.items() if cell.value == "chance that the joint does not pass"]
    # The seating force is the first to run short, and it is in proportion to the seating load's normal scatter.
    short = (joint.evaluate(joint.example)["seating_utilisation"] - 1) / (0.15 / 3)
    assert book.value((*at[:2], 2)) == pytest.approx(stats.norm.cdf(short), abs=0.04)


def test_the_studies_take_the_users_curve():
    inputs = {"seating_load": None, "seating_curve": [[0, 0], [0.2, 500], [0.4, 700]], "gasket_compression": 0.3}
    book = Book(build_sheet("wedge", inputs, studies=True))
    assert "gasket_compression" in {cell.value for cell in book.sheets[book.sheet_index("Studies")].cells.values()}


def test_an_impossible_design_makes_no_sheet():
    with pytest.raises(InputError, match="pipe_wall"):
        build_sheet("zseal", {"pipe_wall": -1})


@pytest.mark.parametrize("name", samples.builders())
def test_the_templates_are_current(name):
    """If not: jointcalc templates templates --overwrite"""
    kept, fresh = (ROOT / "templates" / name).read_bytes(), samples.builders()[name]()
    if name.endswith(".csv"):
        assert kept.splitlines() == fresh.splitlines()
        return

    def essence(content):
        # Results may differ in their last digit between machines, and pictures with their fonts.
        texts = {
            part: text
            for part, text in books.parts(content).items()
            if re.search("worksheets/|styles|Strings|workbook.xml|charts/", part)
        }
        return {part: re.sub(rb'<v>[-0-9.e]+</v>| ht="[0-9.]+"', b"", text) for part, text in texts.items()}

    assert essence(kept) == essence(fresh)
    assert books.checked(kept).status == "same"


def test_demo_builds_and_checks_and_keeps_what_it_finds(cli, tmp_path):
    (tmp_path / "bolt.xlsx").write_bytes(mine := build_sheet("bolt", {"project": "mine"}))
    status, said = cli("demo", tmp_path)
    assert status == 0 and "13 files: 13 same" in said
    assert (tmp_path / "bolt.xlsx").read_bytes() == mine


@pytest.mark.parametrize("joint", ["zseal", "rings"])
def test_plot_draws_the_workbooks_own_inputs(joint, cli, tmp_path):
    for name, changes in (("a", {}), ("b", {"flange_thickness": 30})):
        (tmp_path / f"{name}.xlsx").write_bytes(books.edited(sheet(joint), changes))
        assert cli("plot", tmp_path / f"{name}.xlsx")[0] == 0
    first, second = (np.asarray(Image.open(tmp_path / f"{name}.png")) for name in "ab")
    assert (first != second).mean() > 0.005
    status, said = cli("plot", ROOT / "templates/tube.xlsx", "-o", tmp_path / "c.png")
    assert status == 2 and "solid model" in said


def test_studies_of_a_result_that_lacks_an_input_say_so_and_the_sheet_is_made():
    book = Book(build_sheet("tube", {"tube_wall": 1.5}, studies=True))
    notes = [str(cell.value) for cell in book.sheets[book.sheet_index("Studies")].cells.values()]
    assert any("needs pressure" in note for note in notes)
