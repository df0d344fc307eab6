import pytest

import jointcalc
from jointcalc.catalog import registry
from jointcalc.hosts import trial
from jointcalc.sheets import build_sheet
from jointcalc.verification import cases
from jointcalc.xlsx.address import cell_name
from jointcalc.xlsx.book import Book
from tests.support import books
from tests.support.sheets import step_cells

BY_TABLE = {}
for _case in cases.load():
    BY_TABLE.setdefault(_case.table or _case.function, []).append(_case)


@pytest.mark.parametrize("table", BY_TABLE)
def test_from_python(table):
    for case in BY_TABLE[table]:
        value = getattr(jointcalc, case.function)(*([case.design] if case.table else []), *case.arguments)
        assert case.accepts(value), f"{case.call} is {value}, not {case.expected}"


def test_in_a_recalculated_workbook():
    plan = trial.plan(cases.load())
    book = Book(books.recalculated(books.make({cell_name((0, *place)): value for place, value in plan.cells.items()})))
    assert [case.call for place, case in plan.places.items() if not case.accepts(book.value((0, *place)))] == []


ON_SHEETS = {}
for _case in cases.load():
    if _case.origin.startswith(("Service", "Ring gaskets in service", "Verdicts")) or _case.function == "FLANGE_VALUE":
        ON_SHEETS.setdefault((_case.table, *_case.arguments[1:]), []).append(_case)


@pytest.mark.parametrize("design", ON_SHEETS, ids=str)
def test_on_a_portable_sheet(design):
    first = ON_SHEETS[design][0]
    joint = registry.joint(first.function.partition("_")[0])
    inputs = (
        dict.fromkeys(joint.bare_example | joint.example)
        | first.design
        | dict(zip(design[1::2], design[2::2], strict=True))
    )
    book = Book(build_sheet(joint, inputs, portable=True))
    cells = step_cells(book, joint) | {"verdict": books.address(book, "verdict")}
    assert [case.call for case in ON_SHEETS[design] if not case.accepts(book.value(cells[case.arguments[0]]))] == []
