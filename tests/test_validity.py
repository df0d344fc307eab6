"""Every kind of Office file that we write is valid Open XML."""

import shutil

import pandas as pd
import pytest
import typer

from jointcalc import filling
from jointcalc.cli import app
from jointcalc.xlsx.book import Book
from tests.support import ROOT, books, corpus, validator
from tests.support.sheets import JOINTS

WRITING = {
    "new": [
        *(f"{joint} -o out/{joint}.xlsx --portable" for joint in JOINTS),
        "zseal -o out/studies.xlsx --studies project=Север",
        "rings -o out/rings-studies.xlsx --studies",
        "wedge -o out/us.xlsx --units us test.pressure=3000",
    ],
    "templates": ["out"],
    "fill": ["form.xlsx list.csv -o out"],
    "recalc": ["old/rings.xlsx -o out"],
    "upgrade": ["old/zseal.xlsx old/rings-no-weight.xlsx old/tube-portable.xlsx -o out"],
    "addin build": ["-o out/jointcalc.xlam"],
}
WRITING_NO_OFFICE_FILE = {"check", "report", "baseline", "functions", "plot", "verify", "addin remove", "addin doctor"}
# The first runs `templates` and `fill`, and the second `addin build`.
COVERED_BY_OTHERS = {"demo", "addin install"}


def test_each_command_is_accounted_for():
    top = typer.main.get_command(app).commands
    names = {f"{name} {inner}".strip() for name in top for inner in getattr(top[name], "commands", [""])}
    assert names == WRITING.keys() | WRITING_NO_OFFICE_FILE | COVERED_BY_OTHERS


@pytest.mark.parametrize("command", WRITING)
def test_what_a_command_writes_is_valid(command, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "tests/released/0.1.0", "old")
    shutil.copy(ROOT / "templates/company_form.xlsx", "form.xlsx")
    rows = (ROOT / "templates/company_joints.csv").read_text("utf-8").splitlines()[:2]
    # A row that fails, so that the summary has all that it can have.
    (tmp_path / "list.csv").write_text("\n".join([*rows, "=1+1,<&>\a,x,much,6,5,12,closed"]), "utf-8")
    for arguments in WRITING[command]:
        status, said = cli(*command.split(), *arguments.split())
        assert status < 2, said
    written = {path.name: validator.errors(path) for path in tmp_path.glob("out/**/*.xl*")}
    assert written and {name: found for name, found in written.items() if found} == {}


def test_the_validator_finds_a_fault(tmp_path):
    (tmp_path / "bad.xlsx").write_bytes(books.replaced(books.make({"A1": 1}), books.SHEET, 't="n"', 't="number"'))
    assert [part for part, _ in validator.errors(tmp_path / "bad.xlsx")] == [f"/{books.SHEET}"]


def added_errors(original, made):
    """The original is validated only if there is something to explain."""
    found = validator.errors(made)
    return found - validator.errors(original) if found else found


def test_spills_new_errors_and_the_mark_for_a_full_calculation_are_valid(tmp_path):
    cells = {"A1": 3, "B1#": "=_xlfn.SEQUENCE(A1)", "C1#": "=_xlfn._xlws.FILTER(A1,A1>5)", "D1": ("=BESSELK(0,1)", 1)}
    (original := tmp_path / "a.xlsx").write_bytes(books.stored(cells))
    (made := tmp_path / "b.xlsx").write_bytes(books.recalculated(original.read_bytes()))
    assert Book(made.read_bytes()).asks_for_calculation and not added_errors(original, made)


@pytest.mark.parametrize("share", range(4))
@pytest.mark.slow
def test_recalc_and_fill_add_no_error_to_public_workbooks(public_workbooks, tmp_path, share):
    for row in corpus.manifest(public_workbooks)[share::4]:
        original, fresh = public_workbooks / row["file"], tmp_path / row["file"]
        # Every result is written anew, and then a number and a text are filled into that.
        fresh.write_bytes(books.recalculated(books.wiped(original.read_bytes())))
        book = Book(fresh.read_bytes())
        page = next(sheet.index for sheet in book.sheets if sheet.data)
        numbers = (at for at, cell in book.cells.items() if type(cell.value) is float and at not in book.owners)
        number = next(numbers, (page, 900, 60))
        mapping = {"x": book.where(number), "words": book.where((page, 901, 61))}
        data = pd.DataFrame({"x": [(book.value(number) or 0) + 1], "words": [" <a> & b "]})
        report = filling.fill(fresh, data, tmp_path / original.stem, "filled", mapping=mapping, jobs=1)
        assert not added_errors(original, tmp_path / original.stem / report.rows[0].file), original.name
