"""A workbook's project, tag, document number and names."""

import datetime

from jointcalc.filling.cells import as_text
from jointcalc.filling.form import Form
from jointcalc.filling.placeholders import PLACEHOLDER
from jointcalc.reading.names import plain_name
from jointcalc.xlsx.address import Address
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.formats import Formats

# With what else a company's form may call each.
_FIELDS = {
    "project": "project_name job", "tag": "tag_no tag_number", "revision": "rev", "date": "", "check_date": "",
    "document": "document_number document_no doc_no calculation_no", "author": "prepared_by calculated_by designer",
    "checker": "checked_by",
}  # fmt: skip
_LABELS = {label: name for name, others in _FIELDS.items() for label in (name, *others.split())}


def _field_named(text: str) -> str:
    return _LABELS.get(plain_name(text.replace(".", " ").strip(" :")), "")


def _text(book: Book, address: Address) -> str:
    value = book.value(address)
    if type(value) is float and 1 <= value < 2e6 and Formats(book).is_date(address):
        return (book.epoch + datetime.timedelta(value)).date().isoformat()
    return "" if PLACEHOLDER.fullmatch(text := as_text(value)) else text


def read(book: Book, form: Form | None, sheet: int) -> dict[str, str]:
    """By defined names; and in a `form`, else from the cell after the first label for each.

    What stands on the calculation's own `sheet` comes first, since each of several may have a tag.
    """
    named = ((name, book.name(label, sheet)) for label, name in _LABELS.items())
    areas = ((name, book.area(defined.formula, sheet)) for name, defined in named if defined)
    places = [(name, area.corner) for name, area in areas if area]
    for address, label in sorted(form.texts.items()) if form else ():
        if form and (name := _field_named(label)):
            right = next((block.right for block in form.merged if block.holds(address)), address[2])
            places.append((name, (*address[:2], right + 1)))
    found: dict[str, str] = {}
    for name, address in sorted(places, key=lambda place: place[1][0] != sheet):
        if not _field_named(text := _text(book, address)):
            found.setdefault(name, text)
    return dict.fromkeys(_FIELDS, "") | found
