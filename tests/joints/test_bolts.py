import io
from itertools import cycle, product

import openpyxl
import pytest

import jointcalc as jc
from jointcalc.catalog import registry
from jointcalc.headless.calculating.calculation import Calculation
from jointcalc.reading.grades import GRADES
from jointcalc.reading.threads import STANDARD
from jointcalc.xlsx.book import Book
from tests.support import close
from tests.support.sheets import input_cell, sheet, step_cells


def test_bolts_against_their_tables():
    assert jc.BOLT_ROOT_AREA("M20") == pytest.approx(225, rel=2e-3)
    assert jc.BOLT_YIELD_STRENGTH(8.8, [16, 20]).tolist() == [640, 660]
    assert jc.BOLT_PRELOAD_FROM_TORQUE(108, 1.75, 10.863, 0.1, 0.1, 15.365) == pytest.approx(64_800, rel=0.01)


@pytest.mark.parametrize(
    ("thread", "bolt_class", "warned"), [("M39", "8.8", 0), ("M42", "8.8", 1), ("M20", "9.8", 1), ("M42", "B7", 0)]
)
def test_a_size_beyond_iso_898_is_warned_of(thread, bolt_class, warned):
    large = {"bearing_diameter": 60, "hole_diameter": 45, "thread": thread, "bolt_class": bolt_class}
    assert jc.BOLT_CHECK(registry.joint("bolt").example | large).count("ISO 898-1 ends") == warned


def test_a_portable_sheet_knows_every_thread_and_class_as_python_does():
    joint, book = registry.joint("bolt"), Book(sheet("bolt", True))
    cells = step_cells(book, "bolt")
    names = ["nominal_diameter", "pitch", "stress_area", "root_area", "yield_strength", "tensile_strength"]
    limits = ["3/4-10", "M20", "1-8", "1-1/2-8", "M39", "2-1/2-8", "M64", "4-8"]
    with Calculation(book) as calculation:
        for thread, grade in [*zip(STANDARD, cycle(GRADES)), *product(limits, ["8.8", "B7", "B8 class 2", "A2-70"])]:
            calculation.set(input_cell(book, "thread"), thread)
            calculation.set(input_cell(book, "bolt_class"), grade)
            calculation.results()
            design = joint.evaluate(
                joint.example,
                thread=thread,
                bolt_class=grade,
                hole_diameter=160,
                bearing_diameter=200,
                outer_diameter=300,
            )
            expected = ["#N/A" if design.outcome(name).fault else design[name] for name in names]
            assert [calculation.value(cells[name]) for name in names] == close(expected), (thread, grade)


def test_a_portable_sheet_offers_them_in_its_lists():
    workbook = openpyxl.load_workbook(io.BytesIO(sheet("zseal", True)))
    ranges = [rule.formula1 for rule in workbook["Summary"].data_validations.dataValidation if "!" in rule.formula1]
    offered = [
        [cell.value for (cell,) in workbook["Rules"][text.partition("!")[2].replace("$", "")]] for text in ranges
    ]
    assert offered == [list(STANDARD), list(GRADES)]


def test_a_load_factor_above_one_is_refused():
    design = registry.joint("bolt").example | {"fastening": "tapped", "part_modulus": 5000}
    with pytest.raises(jc.InputError, match="too soft"):
        jc.BOLT_VALUE(design, "verdict")
