"""A mapping file: which column goes to which cell, for a form that may not be edited."""

from dataclasses import dataclass, field
from typing import Any

from jointcalc import files
from jointcalc.catalog.tables import name_and_unit
from jointcalc.errors import FileError
from jointcalc.filling.form import Form
from jointcalc.xlsx.address import Address

FORMAT_VERSION = 1


@dataclass
class Mapping:
    """`columns` has each column's cells with their units, by plain name. A column with no cells is left out."""

    columns: dict[str, dict[Address, str]] = field(default_factory=dict)
    results: dict[str, Address] = field(default_factory=dict)


def _cells(form: Form, target: Any, column: str) -> dict[Address, str]:
    if isinstance(target, list):
        return {address: unit for item in target for address, unit in _cells(form, item, column).items()}
    if isinstance(target, dict) and "cell" in target and set(target) <= {"cell", "unit"}:
        return dict.fromkeys(_cells(form, target["cell"], column), str(target.get("unit", "")))
    if not isinstance(target, str):
        raise ValueError(f'{column} needs a cell such as "Sheet1!B4", or {{ cell = "Sheet1!B4", unit = "bar" }}')
    if not target:
        return {}
    sheet, _, cell = target.rpartition("!")
    if not sheet and (name := name_and_unit(target)[0]) in form.cells:
        return dict(form.cells[name])
    book = form.book
    area = book.area(target, 0 if len(book.sheets) == 1 else None) or book.area(cell, book.sheet_index(sheet))
    address = form.single_cell(area)
    if address is None or not book.sheets[address[0]].data:
        sheets = ", ".join(sheet.name for sheet in book.sheets)
        raise ValueError(f'{column} = "{target}" is not one cell or name of the form, whose sheets are {sheets}')
    return {address: ""}


def read(source: files.PathLike | dict[str, Any] | None, form: Form) -> Mapping:
    if source is None:
        return Mapping()
    try:
        table = dict(source) if isinstance(source, dict) else files.read_toml(source)
        if table.pop("version", FORMAT_VERSION) != FORMAT_VERSION:
            raise ValueError(f"this jointcalc reads mappings of version {FORMAT_VERSION}")
        results, columns = table.pop("results", {}), table.pop("columns", {})
        if not isinstance(results, dict) or not isinstance(columns, dict):
            raise ValueError("columns and results must be tables")
        return Mapping(
            {name_and_unit(column)[0]: _cells(form, target, column) for column, target in (table | columns).items()},
            {title: address for title, target in results.items() for address in _cells(form, target, title)},
        )
    except ValueError as error:
        raise FileError(f"{'the mapping' if isinstance(source, dict) else source}: {error}") from None
