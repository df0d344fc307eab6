import re
from collections import Counter

import pytest

from jointcalc import filling
from jointcalc.system import office
from jointcalc.xlsx.book import Book
from tests.support import books, corpus


def contents(folder):
    return {row["file"]: (folder / row["file"]).read_bytes() for row in corpus.manifest(folder)}


def changed_parts(before, after):
    old, new = books.parts(before), books.parts(after)
    assert list(old) == list(new)
    return {name for name in old if old[name] != new[name]}


def holds_results(part):
    return re.fullmatch(r"xl/(worksheets/sheet|charts/chart)\d*\.xml", part)


def without_values(content):
    sheets = {name: text for name, text in books.parts(content).items() if "worksheets/sheet" in name}
    return {
        name: re.sub(rb"<sheetData>.*</sheetData>|<dimension [^>]*>", b"", text, flags=re.DOTALL)
        for name, text in sheets.items()
    }


def test_wiped_results_come_back_as_excel_stored_them(public_workbooks):
    equal, scored = map(sum, zip(*map(corpus.score, contents(public_workbooks).values()), strict=True))
    assert scored >= sum(int(row["scored_cells"]) for row in corpus.manifest(public_workbooks)) * 0.99
    assert equal / scored >= 0.9992


@pytest.mark.slow
def test_recalc_changes_only_results_and_only_once(public_workbooks):
    for name, original in contents(public_workbooks).items():
        for content in (original, books.wiped(original)):
            once = books.recalculated(content)
            assert all(map(holds_results, changed_parts(original, once))), name
            assert without_values(once) == without_values(original), name
            assert books.recalculated(once) == once, name
            assert [cell.formula for cell in Book(once).formulas.values()] == [
                cell.formula for cell in Book(original).formulas.values()
            ]


def test_recalc_turns_no_stored_number_into_an_error(public_workbooks):
    for name, content in contents(public_workbooks).items():
        before, after = Book(content), Book(books.recalculated(content))
        numbers = [at for at, cell in before.cells.items() if type(cell.value) is float]
        assert [at for at in numbers if type(after.value(at)) is not float] == [], name
        assert after.asks_for_calculation == before.asks_for_calculation, name


@pytest.mark.slow
def test_a_thousand_corrupted_results_are_each_reported(public_workbooks):
    outcomes = Counter(outcome for *_, outcome in corpus.mutations(contents(public_workbooks), 1000, seed=12))
    assert outcomes.keys() == {"different", "listed as not checked"} and outcomes["different"] > 500, outcomes


def test_no_workbook_that_excel_saved_is_blamed(public_workbooks):
    reports = {name: books.checked(content) for name, content in contents(public_workbooks).items()}
    assert {name: report.details(3) for name, report in reports.items() if report.exit_status()} == {}


@pytest.mark.slow
def test_filling_keeps_charts_pictures_and_macros(public_workbooks, plain_profile, tmp_path):
    import pandas as pd

    filled = []
    for row in corpus.manifest(public_workbooks):
        if re.search("charts|images|vba", row["features"]):
            form = public_workbooks / row["file"]
            book = Book(form.read_bytes())
            constants = [at for at, cell in book.cells.items() if type(cell.value) is float and at not in book.owners]
            cell = next(iter(constants), (0, 200, 20))
            data = pd.DataFrame({"x": [(book.value(cell) or 0) + 1]})
            report = filling.fill(form, data, tmp_path, form.stem, mapping={"x": book.where(cell)}, jobs=1)
            filled.append(tmp_path / report.rows[0].file)
            assert Book(filled[-1].read_bytes()).value(cell) == data.x[0], form.name
            assert all(map(holds_results, changed_parts(form.read_bytes(), filled[-1].read_bytes()))), form.name
            assert without_values(filled[-1].read_bytes()) == without_values(form.read_bytes())
    office.convert(filled, "ods", tmp_path / "opened", plain_profile)
    assert len(filled) > 20 and {path.stem for path in (tmp_path / "opened").iterdir()} == {
        path.stem for path in filled
    }
