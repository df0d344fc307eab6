"""One of our sheets, opened and recalculated in Excel, against the headless result."""

import tempfile
from pathlib import Path
from typing import Any

from jointcalc import sheets
from jointcalc.catalog import registry
from jointcalc.headless.calculating.calculation import Calculation
from jointcalc.headless.comparing.findings import shown_apart
from jointcalc.headless.comparing.own_sheets import own_sheets
from jointcalc.headless.comparing.settings import Tolerance
from jointcalc.hosts.diagnosis import Finding
from jointcalc.hosts.worksheet import cells_of
from jointcalc.xlsx.address import Address, Area, cell_name
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.sheet import CellValue

_REMEDY = "Do not rely on our sheets in this Excel. Please send this report."


def _agree(ours: CellValue, excels: CellValue) -> bool:
    if type(ours) is str:
        # A number in a text has the region's decimal mark.
        return type(excels or "") is str and ours.replace(",", ".") == (excels or "").replace(",", ".")
    return Tolerance().accepts(ours, excels)


def _recalculated(opened: Any, book: Book, typed: dict[Address, float], wanted: list[Address]) -> list[CellValue]:
    pages = [opened.Worksheets(sheet.name) for sheet in book.sheets]
    for address, value in typed.items():
        pages[address[0]].Range(cell_name(address)).Value2 = value
    opened.Application.CalculateFull()
    bottom, right = (max(address[side] for address in wanted) + 1 for side in (1, 2))
    grids = [cells_of(page.Range(Area(0, 1, 1, bottom, right).text()).Value2) for page in pages]
    return [grids[sheet][row - 1][column - 1] for sheet, row, column in wanted]


def try_sheet(excel: Any) -> Finding:
    """`excel` is its Application object. An input is changed first, so that stored results cannot pass for new ones."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = sheets.new_sheet(registry.own_joints()[-1], Path(folder, "trial.xlsx"))
        book = Book(path.read_bytes())
        (sheet,) = own_sheets(book)
        changed = next(at for at in sheet.inputs.values() if type(book.value(at)) is float)
        typed = {changed: book.value(changed) * 1.01}
        with Calculation(book) as calculation:
            calculation.set(changed, typed[changed])
            expected = calculation.results().values
        opened = excel.Workbooks.Open(str(path))
        try:
            computed = _recalculated(opened, book, typed, list(expected))
        finally:
            opened.Close(False)
    wrong = [
        "{} gave {}, not {}".format(book.where(address), *shown_apart(value, ours))
        for (address, ours), value in zip(expected.items(), computed, strict=True)
        if not _agree(ours, value)
    ]
    detail = (
        f"{len(expected) - len(wrong)} of {len(expected)} results of a {sheet.joint.name} sheet are as without Excel"
    )
    return Finding.of("sheet", not wrong, ". ".join([detail, *wrong[:3]]), _REMEDY)
