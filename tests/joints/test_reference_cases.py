import pytest

import jointcalc
from jointcalc.hosts import trial
from jointcalc.verification import cases
from jointcalc.xlsx.address import cell_name
from jointcalc.xlsx.book import Book
from tests.support import books


@pytest.mark.parametrize("case", cases.load(), ids=lambda case: case.call)
def test_from_python(case):
    value = getattr(jointcalc, case.function)(*([case.design] if case.table else []), *case.arguments)
    assert value == pytest.approx(case.expected, rel=case.rtol, abs=case.atol)


def test_in_a_recalculated_workbook():
    plan = trial.plan(cases.load())
    book = Book(books.recalculated(books.make({cell_name((0, *place)): value for place, value in plan.cells.items()})))
    assert [case.call for place, case in plan.places.items() if not case.accepts(book.value((0, *place)))] == []
