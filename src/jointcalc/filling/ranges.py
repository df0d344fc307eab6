"""A range that is kept in a file, such as a company's table of materials."""

import os
from typing import Any

from jointcalc.catalog.declaration import Declaration
from jointcalc.catalog.kinds import Kind
from jointcalc.catalog.supply import NotTabled
from jointcalc.catalog.tables import Design
from jointcalc.errors import FileError, InputError
from jointcalc.filling import pages
from jointcalc.reading.values import is_blank
from jointcalc.system import files


def _as_shown(cell: Any) -> Any:
    """With the unit that its number format shows."""
    return f"{float(cell)!r} {cell.unit}" if isinstance(cell, pages.Shown) and cell.unit else cell


def _rows(page: pages.Page) -> list[list[Any]]:
    """Each at its own number, which is how an error names it."""
    numbered = {row.number: list(map(_as_shown, row.cells)) for row in page.rows}
    return [numbered.get(number, []) for number in range(1, max(numbered, default=0) + 1)]


def _fullness(page: pages.Page) -> int:
    """The width of its widest row, counted once for each row that is as wide."""
    widths = [len(row.cells) for row in page.rows]
    return (max(widths) - 1) * widths.count(max(widths))


def _holds_one(page: pages.Page, kind: Kind, name: str) -> bool:
    """Sound or not."""
    try:
        kind.read(name, _rows(page))
    except InputError as error:
        return not isinstance(error, NotTabled)
    return True


def read_range(kind: Kind, name: str, path: files.PathLike, sheet: str | None = None) -> Any:
    """From a CSV file or a workbook. Of several pages that have one, it takes that which is named like the range."""
    found = [page for page in pages.read(path, sheet, None, []) if page.rows and not page.hidden]
    found = [page for page in found if _holds_one(page, kind, name)] or found[:1]
    found = [page for page in found if page.name.casefold() == name] or found
    if found and not found[0].name:
        # A text file comes split at each separator. The right one gives a full table.
        found = [max(found, key=_fullness)]
    if len(found) > 1:
        names = ", ".join(page.name for page in found)
        raise FileError(f"{path} has {name} on the pages {names}. Call the one to take {name.capitalize()}")
    if found and found[0].fault:
        raise FileError(f"{path}: {found[0].fault}")
    try:
        value = kind.read(name, _rows(found[0])) if found else None
    except InputError as error:
        raise FileError(f"{path}: {error}") from None
    if value is None:
        raise FileError(f"{path} holds no {name}")
    return value


def with_files_read(joint: Declaration, design: Design) -> Design:
    """Only for what a person typed or a program passed. A workbook's cell must never name a file to read."""
    for name in joint.ranges:
        raw, unit = design.entries.get(name, (None, ""))
        if isinstance(raw, str | os.PathLike) and not is_blank(raw):
            design.entries[name] = read_range(joint.inputs[name].kind, name, raw), unit
    return design
