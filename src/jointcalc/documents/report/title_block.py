"""A workbook's project, tag, document number and names."""

import datetime
import re
from collections.abc import Iterator

from jointcalc.filling.cells import as_text
from jointcalc.filling.form import Form
from jointcalc.filling.placeholders import PLACEHOLDER
from jointcalc.reading.names import plain_name
from jointcalc.xlsx.address import Address, Area
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.formats import Formats

# With what else a company's form may call each.
_FIELDS = {
    "project": "project_name job", "tag": "tag_no tag_number", "revision": "rev", "date": "", "check_date": "",
    "document": "document_number document_no doc_no calculation_no", "author": "prepared_by calculated_by designer",
    "checker": "checked_by",
}  # fmt: skip
_LABELS = {label: name for name, others in _FIELDS.items() for label in (name, *others.split())}
_LABELS |= dict.fromkeys(("signature", "approved_by"), "another")


def _field_named(text: str) -> str:
    return _LABELS.get(plain_name(text.replace(".", " ").strip(" :")), "")


def _text(formats: Formats, address: Address) -> str:
    """As the cell shows it: a tag may be 7 in the format 000."""
    book = formats.book
    value = book.value(address)
    if type(value) is float:
        if formats.is_date(address) and 1 <= value < 2e6:
            return (book.epoch + datetime.timedelta(value)).date().isoformat()
        if padded := re.fullmatch(r"0+(?:\.(0+))?", formats.code(address)):
            return f"{value:0{len(padded[0])}.{len(padded[1] or '')}f}"
    return "" if PLACEHOLDER.fullmatch(text := as_text(value)) else text


def _labelled(form: Form) -> Iterator[tuple[str, Address]]:
    """The cell after each label, or under it where labels stand in a row. A list's headings label no one cell."""
    for (sheet, row, column), label in sorted(form.texts.items()):
        name = _field_named(label)
        if name not in _FIELDS or any(
            table.area[:2] == (sheet, row) and table.area.shape[1] > 4 for table in form.tables
        ):
            continue
        block = form.block_of((sheet, row, column))
        beside = [_field_named(form.texts.get((sheet, row, at), "")) for at in (column - 1, block.right + 1)]
        before = (_field_named(form.texts.get((sheet, row, at), "")) for at in range(column - 1, 0, -1))
        if name == "date" and next((own for own in before if own in ("author", "checker")), "") == "checker":
            name = "check_date"
        in_a_row = beside[1] or (beside[0] and form.book.value((sheet, row, block.right + 1)) is None)
        yield name, (sheet, block.bottom + 1, column) if in_a_row else (sheet, row, block.right + 1)


def read(book: Book, form: Form | None, table: Area) -> dict[str, str]:
    """By defined names, and in a `form` by labels too. Of several tables, each takes what is nearest to it."""
    named = ((name, book.name(label, table.sheet)) for label, name in _LABELS.items() if name in _FIELDS)
    areas = ((name, book.area(defined.formula, table.sheet)) for name, defined in named if defined)
    places = [*((name, area.corner) for name, area in areas if area), *(_labelled(form) if form else ())]
    others = [other.area for other in form.tables if other.area != table] if form else []

    def distance(area: Area, cell: Address) -> tuple[bool, int]:
        return area.sheet != cell[0], abs(area.top - cell[1]) + abs(area.left - cell[2])

    def is_anothers(name: str, cell: Address) -> bool:
        """Tables may share a project, but not a tag."""
        return name == "tag" and any(
            distance(area, cell) < distance(table, cell) and area.sheet == cell[0] for area in others
        )

    found: dict[str, str] = {}
    formats = form.formats if form else Formats(book)
    for name, cell in sorted(places, key=lambda place: place[1][0] != table.sheet):
        if not is_anothers(name, cell) and not _field_named(text := _text(formats, cell)):
            found.setdefault(name, text)
    return dict.fromkeys(_FIELDS, "") | found


def of_row(form: Form, table: Area, row: int) -> dict[str, str]:
    """For a list of designs, the fields that are columns beside it."""
    headings = ((at[2], _field_named(text)) for at, text in form.texts.items() if at[:2] == table[:2])
    return {name: _text(form.formats, (table.sheet, row, column)) for column, name in headings if name in _FIELDS}
