"""What a form offers to fill: defined names, placeholders, and the rows of joints' input tables."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import count

from jointcalc.catalog import registry
from jointcalc.catalog.joint import Joint
from jointcalc.catalog.tables import is_heading_row
from jointcalc.filling import placeholders
from jointcalc.filling.placeholders import PLACEHOLDER, Mention
from jointcalc.filling.tables import Table, TableRow, called_on, input_of, is_header, unnamed_inputs
from jointcalc.filling.usage import Usage
from jointcalc.headless.calculating.chain import CalcChain
from jointcalc.headless.comparing import own_sheets
from jointcalc.reading import units
from jointcalc.reading.names import (
    name_and_unit,
    plain_name,
    split_header,
    split_last_words,
    unbracketed,
    units_set_off,
)
from jointcalc.xlsx.address import Address, Area
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.formats import Formats, display

_TEXT_PART = re.compile(r"(?:drawings/drawing|charts/chart|comments?|sharedStrings)[0-9]*\.xml$", re.IGNORECASE)


def text_parts(book: Book) -> dict[str, str]:
    """The parts besides worksheets that hold a placeholder."""
    parts = {}
    for part in filter(_TEXT_PART.search, book.package.parts):
        xml = book.package.source(part)
        found: list[Mention] = []
        placeholders.in_paragraphs(xml, found.append)
        if found:
            parts[part] = xml
    return parts


@dataclass
class Form:
    book: Book

    def __post_init__(self) -> None:
        book = self.book
        self.usage = Usage(book, CalcChain.of(book))
        self.translations = self.usage.chain.translations
        self.own_sheets = list(own_sheets.own_sheets(book))
        self.merged = [area for sheet in book.sheets for area in sheet.merged()]
        self.texts = {
            at: cell.value for at, cell in book.cells.items() if type(cell.value) is str and at not in book.owners
        }
        # Cells with the same call share it, and only the first is its host.
        calls = ((cell, call) for cell, translation in self.translations.items() for call in translation.calls)
        # `unread` are the cells that call our functions on a table that is computed.
        called, self.unread = called_on(book, calls)
        self.tables = called or self._headed_tables()
        self.rows: dict[Address, TableRow] = {}
        for table in self.tables:
            self.rows.update(self._rows_of(table))
        # For each plain name, its cells, each with the unit that its placeholder asks for.
        self.cells: dict[str, dict[Address, str]] = defaultdict(dict)
        for address, row in self.rows.items():
            self.cells[row.item.name][address] = ""
        for name in book.names.values():
            if not name.name.startswith("_xl") and (named := self.single_cell(book.area(name.formula))):
                self.cells[plain_name(name.name)][named] = ""
        self.mentions: list[Mention] = []
        self.sentences: list[Address] = []
        self._find_placeholders()

    @cached_property
    def formats(self) -> Formats:
        return Formats(self.book)

    def _find_placeholders(self) -> None:
        whole = []
        for address, text in self.texts.items():
            if found := PLACEHOLDER.fullmatch(text.strip()):
                name, unit = name_and_unit(found[1].strip())
                self.cells[name][address] = unit
                whole.append(Mention(found[1].strip()))
            elif found_here := placeholders.mentions(text):
                self.sentences.append(address)
                self.mentions += found_here
        for part, xml in text_parts(self.book).items():
            if part.lower() != self.book.part_of("sharedStrings").lower():
                placeholders.in_paragraphs(xml, self.mentions.append)
        for sheet in self.book.sheets:
            placeholders.in_margins(sheet.xml, max(sheet.data_end, 0), self.mentions.append)
        self.placeholders = {name_and_unit(mention.heading)[0] for mention in (*whole, *self.mentions)}

    def block_of(self, address: Address) -> Area:
        """The merged cell that it lies in, or itself."""
        return next((block for block in self.merged if block.holds(address)), Area.at(address))

    def single_cell(self, area: Area | None) -> Address | None:
        """The cell that holds an area's value, if it is one cell or lies in one merged cell."""
        if area is None:
            return None
        around = self.block_of(area.corner)
        return around.corner if around.holds((area.sheet, area.bottom, area.right)) else None

    def _headed_tables(self) -> list[Table]:
        """In a form without calls, those headed name and value."""
        found = []
        for (sheet, row, column), text in self.texts.items():
            if is_heading_row([text, self.texts.get((sheet, row, column + 1))]):
                for joint in registry.joints().values():
                    if rows := self._own_rows(joint, (sheet, row + 1, column)):
                        ranges = tuple(item for own in self.own_sheets for item in own.tables.items())
                        found.append(Table(joint.name, Area.at((sheet, row + 1, column), rows, 3), ranges))
        return found

    def _own_rows(self, joint: Joint, top: Address) -> int:
        """How many rows from here are the table of one of our sheets. An earlier one has no conditions of service."""
        sheet, row, column = top
        names, rows = set(), 0
        for below in count():
            if found := input_of(joint, self.texts.get((sheet, row + below, column))):
                names.add(found.item.name)
                rows = below + 1
            elif below > rows or (sheet, row + below, column) in self.texts:
                break
        return rows if names >= joint.inputs.keys() - {*joint.ranges, *joint.service_inputs} else 0

    def _rows_of(self, table: Table) -> Iterator[tuple[Address, TableRow]]:
        joint, rows = registry.joint(table.joint), list(table.area.rows())
        if is_header(joint, map(self.book.value, rows[0])):
            # Only a header over a single design has one cell for each name.
            with_units = len(rows) == 3 and any(units.is_unit(unbracketed(self.texts.get(at, ""))) for at in rows[1])
            rows = [rows[0], rows[2], rows[1]] if with_units else rows
            rows = [list(cells) for cells in zip(*rows, strict=True)] if len(rows) == 2 or with_units else []
        for name, *rest in rows:
            if rest and (found := input_of(joint, self.book.value(name), *map(self.book.value, rest[1:2]))):
                yield rest[0], found

    @cached_property
    def read_as(self) -> dict[Address, TableRow]:
        """Every cell that the functions read as an input. Only `rows` are filled by that input's name."""
        return {at: row for table in self.tables for at, row in unnamed_inputs(self.book, table)} | self.rows

    def _in_format(self, address: Address) -> str:
        shown = display(self.formats.code(address))
        return unbracketed(shown.after) if shown else ""

    def require_unit_as_shown(self, address: Address) -> None:
        """The functions see neither a format nor a label. Outside a table's rows, the neighbours are other values."""
        item, unit = self.read_as[address]
        # Our own words may end in a hint such as 0.01 mm, on a sheet in inches too.
        ours = any(own.table.holds(address) for own in self.own_sheets) and item.doc.rstrip(".") in self.labels(address)
        in_format = filter(units.is_unit, [self._in_format(address)])
        for shown in self.units_shown(address) if address in self.rows and not ours else in_format:
            if shown != "%" and units.disagree(shown, unit):
                raise ValueError(f"the form shows {shown} for it, but its table gives the functions {unit}")

    def _text_towards(self, address: Address, down: int, across: int, most: int) -> list[str]:
        """The texts that follow in a direction, up to the first cell that holds something else."""
        sheet, row, column = address
        texts = []
        for step in range(1, most + 1):
            at = sheet, row + down * step, column + across * step
            if at in self.texts and not PLACEHOLDER.search(self.texts[at]):
                texts.append(self.texts[at].strip(": ="))
            elif self.book.value(at) is not None or at in self.book.owners:
                break
        return list(filter(None, texts))

    def labels(self, address: Address) -> list[str]:
        """The words to the left of a cell, nearest first; or where there are none, those above it."""
        return self._text_towards(address, 0, -1, 6) or self._text_towards(address, -1, 0, 2)

    def _column_unit(self, address: Address) -> str:
        """The unit in the heading of a column of values, such as "Load, kN" over several cases."""
        sheet, row, column = address
        for up in range(row - 1, max(row - 30, 0), -1):
            text = self.texts.get((sheet, up, column), "")
            if text and not PLACEHOLDER.search(text):
                unit = split_header(text)[1] or unbracketed(text)
                return unit if units.is_unit(unit) and len(text) > 1 else ""
            if self.book.value((sheet, up, column)) is None and (sheet, up, column) not in self.book.owners:
                break
        return ""

    def units_shown(self, address: Address) -> list[str]:
        """The units that a reader sees for a cell: in its format, in the next cell, in its label, or above it."""
        after = unbracketed(self.texts.get((*address[:2], self.block_of(address).right + 1), ""))
        found = [self._in_format(address), after]
        labels = self._text_towards(address, 0, -1, 6)[:3]
        for label in labels:
            last = split_last_words(label)[1]
            found += [split_header(label)[1], "" if units.WORDLIKE.fullmatch(last) else last]
            found += [unbracketed(label)] * (len(label) > 1)
        found = list(filter(units.is_unit, found)) or ["°" + after] * (after in ("C", "F"))
        found = found or [unit for text in (f",{after}", *labels) for unit in units_set_off(text)]
        # A single letter before a cell is its symbol, unless that is all that there is after a longer label.
        lone = [label for label in labels[:1] if label in ("m", "N", "K", "%", "м", "Н") and labels[1:]]
        return found or list(filter(None, [self._column_unit(address)])) or lone

    def results(self) -> dict[str, Address]:
        """Named formula cells; or where there are none, the first cells that call our functions."""
        named = ((name.name, self.single_cell(self.book.area(name.formula))) for name in self.book.names.values())
        found = sorted(
            (at, name) for name, at in named if at and at in self.book.formulas and not name.startswith("_xl")
        )
        calling = [at for at, translation in self.translations.items() if translation.calls]
        found = found or [(at, f"{self.book.label(at)} ({self.book.where(at)})".strip()) for at in calling[:20]]
        return {name: at for at, name in found}
