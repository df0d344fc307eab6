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


def read(book: Book, form: Form | None) -> dict[str, str]:
    """By defined names; and in a `form`, else from the cell after the first label for each."""
    found = dict.fromkeys(_FIELDS, "")
    for address, label in sorted(form.texts.items(), reverse=True) if form else ():
        if form and (name := _field_named(label)):
            right = next((block.right for block in form.merged if block.holds(address)), address[2])
            text = _text(book, (*address[:2], right + 1))
            found[name] = found[name] if _field_named(text) else text
    for label, name in reversed(_LABELS.items()):
        if (defined := book.name(label, None)) and (area := book.area(defined.formula)):
            found[name] = _text(book, area.corner)
    return found
