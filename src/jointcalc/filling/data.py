"""A table of designs as people really save it: CSV, TSV, a workbook or a DataFrame."""

import codecs
import csv
import datetime
import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from jointcalc import files
from jointcalc.catalog import units
from jointcalc.catalog.kinds import is_blank
from jointcalc.errors import CellError, FileError
from jointcalc.xlsx import limits
from jointcalc.xlsx.address import Address
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.formats import Formats

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
]  # fmt: skip
_HEADER_WITHIN = 50


class Row(NamedTuple):
    """`number` is the row as a spreadsheet would show it."""

    number: int
    cells: list[Any]


class Column(NamedTuple):
    place: int
    title: str
    unit: str


class Padded(float):
    """A number that its cell shows with leading zeros."""

    text: str


@dataclass
class Data:
    source: str
    columns: list[Column]
    rows: list[Row]
    notes: list[str] = field(default_factory=list)

    def values(self, column: Column) -> Iterator[Any]:
        return (row.cells[column.place] for row in self.rows if not is_blank(row.cells[column.place]))


def _guess_encoding(content: bytes) -> str:
    if marked := next((name for mark, name in _MARKS if content.startswith(mark)), None):
        return marked
    if content.count(0) > len(content) // 8:
        return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError as error:
        lenient = content.decode("utf-8", "replace")
        if len(re.findall(r"[^\x00-\x7f\ufffd]", lenient)) > 2 * lenient.count("\ufffd"):
            line = content.count(b"\n", 0, error.start) + 1
            raise FileError(f"it is UTF-8, but line {line} is damaged or in another encoding") from None
        # Cyrillic letters stand together, and Western accents among ASCII letters or beside figures (Ø50, mm²).
        cyrillic = len(re.findall(rb"[\xc0-\xff](?=[\xc0-\xff])", content))
        western = len(
            re.findall(
                rb"[A-Za-z][\xb2\xb3\xc0-\xff]|[\xb5\xc0-\xff][A-Za-z]|(?<![\xc0-\xff])[\xd7\xd8] ?[0-9]", content
            )
        )
        return "windows-1252" if western > cyrillic else "windows-1251"
    return "utf-8"


def _text_grids(content: bytes, encoding: str | None, notes: list[str]) -> Iterator[list[Row]]:
    """The file split by each separator that it might use."""
    used = encoding or _guess_encoding(content)
    if not encoding and used.startswith("windows"):
        notes.append(f"The data was read as {used}. If its text looks wrong, give --encoding.")
    try:
        text = content.decode(used).lstrip("\ufeff").rstrip("\x1a\0")
    except (UnicodeError, LookupError) as error:
        raise FileError(f"it is not text in {used}: {error}") from None
    if "\0" in text:
        raise FileError("it is neither text nor an .xlsx workbook")
    failure = None
    declared = re.match(r'"?sep=(.)"?[\r\n]', text, re.IGNORECASE)
    for separator in declared[1] if declared else [mark for mark in "\t;,|" if mark in text] or ";":
        lines = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
        try:
            rows = [Row(number, list(cells)) for number, cells in enumerate(lines, 1)]
        except csv.Error as error:
            failure = f"line {lines.line_num} cannot be read: {error}"
            continue
        failure = None
        yield rows
    if failure:
        raise FileError(failure)


def _workbook_value(book: Book, formats: Formats, address: Address) -> Any:
    cell = book.cells[address]
    if cell.value is None and cell.formula:
        return CellError("a formula with no stored result")
    if type(cell.value) is float:
        if formats.is_date(address) and 0 <= cell.value < 2_958_466:
            return book.epoch + datetime.timedelta(seconds=round(cell.value * 86_400))
        if re.fullmatch("00+", code := formats.code(address)) and cell.value.is_integer():
            padded = Padded(cell.value)
            padded.text = f"{cell.value:0{len(code)}.0f}"
            return padded
    return cell.value


def _workbook_grids(content: bytes) -> Iterator[list[Row]]:
    book = Book(content)
    formats = Formats(book)
    for sheet in book.sheets:
        rows: dict[int, list[Any]] = {}
        for address in sorted(sheet.cells):
            if (value := _workbook_value(book, formats, address)) is not None:
                cells = rows.setdefault(address[1], [])
                cells += [*[None] * (address[2] - 1 - len(cells)), value]
        yield [Row(*row) for row in rows.items()]


def _is_units_row(row: Row) -> bool:
    written = [cell for cell in row.cells if not is_blank(cell)]
    texts = [cell.strip("[]() ") for cell in written if type(cell) is str]
    return (
        len(texts) == len(written)
        and (any(map(units.is_unit, texts)) or units.NO_UNIT.issuperset(texts))
        and not any(text[:1].isdigit() and not units.is_unit(text) for text in texts)
    )


def read(data: Any, is_known: Callable[[str], bool], encoding: str | None = None) -> Data:
    """The header is the row that has the most headings known to the form; what stands above it is a title."""
    notes: list[str] = []
    source = "the DataFrame" if hasattr(data, "columns") else str(data)
    content = b"" if hasattr(data, "columns") else files.read_bytes(data, limits.FILE_BYTES)
    try:
        if hasattr(data, "columns"):
            frame = data.reset_index() if any(data.index.names) else data
            lines = [list(map(str, frame.columns)), *frame.astype(object).itertuples(index=False)]
            grids = [[Row(number, list(cells)) for number, cells in enumerate(lines)]]
        elif content.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")) or Path(data).suffix.lower().startswith(".xl"):
            grids = list(_workbook_grids(content))
        else:
            grids = list(_text_grids(content, encoding, notes))
    except FileError as error:
        raise FileError(f"{source}: {error}") from None

    best: tuple[tuple[int, int], list[Row]] = (0, 0), []
    rivals = 0
    for grid in grids:
        rows = [row for row in grid if not all(map(is_blank, row.cells))]
        scores = [
            (
                sum(isinstance(cell, str) and is_known(cell) for cell in row.cells),
                sum(not is_blank(cell) for cell in row.cells),
            )
            for row in rows[:_HEADER_WITHIN]
        ]
        score = max(scores, default=(0, 0))
        rivals += score[0] > 1
        if score[0] and score > best[0]:
            best = score, rows[scores.index(score) :]
    if not best[1]:
        raise FileError(
            f"{source}: no heading in it is a name, placeholder or input of the form. A mapping file can tie them"
        )
    if rivals > 1 and content.startswith(b"PK"):
        notes.append("Several sheets of the data look like tables of designs. Only the first that fits best is used.")
    header, *rows = best[1]
    titles = ["" if is_blank(cell) else " ".join(str(cell).split()) for cell in header.cells]
    below = rows.pop(0).cells if rows and _is_units_row(rows[0]) else []
    if below:
        notes.append("The row under the header was read as units.")
    if not rows:
        raise FileError(f"{source} has a header but no designs under it")
    columns = []
    for place, title in enumerate(titles):
        under = "" if place >= len(below) or is_blank(below[place]) else below[place].strip("[]() ")
        if title:
            columns.append(Column(place, title, units.split_header(title)[1] or under))
    for row in rows:
        row.cells.extend([None] * (len(titles) - len(row.cells)))
    return Data(source, columns, rows, notes)
