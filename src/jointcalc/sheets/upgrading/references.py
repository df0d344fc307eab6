"""A user's references to our pages, pointed at where those cells lie in the rebuilt sheet."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from lxml import etree

from jointcalc.headless.comparing.settings import Tolerances
from jointcalc.sheets.upgrading.layout import RULES, STEPS, SUMMARY, Layout
from jointcalc.xlsx import markup, syntax
from jointcalc.xlsx.address import LAST_ROW, Address, Area
from jointcalc.xlsx.sheet import CellValue

_FORMULAS = ("f", "formula", "formula1", "formula2", "calculatedColumnFormula", "totalsRowFormula")
_LINKS = ("location", "textlink", "fmlaLink", "fmlaRange")
# These find a row by what it holds, so their range may gain rows.
_BY_CONTENT = re.compile(r"\b(?:VLOOKUP|XLOOKUP|X?MATCH|SUMIFS?|COUNTIFS?)\(", re.IGNORECASE)
_BY_POSITION = re.compile(r"\b(?:INDIRECT|OFFSET|HYPERLINK)\(", re.IGNORECASE)
_ROW = re.compile("[0-9]+")


@dataclass
class Relocation:
    """`obstacles` gathers the references that have no sure new place."""

    old: Layout
    new: Layout
    obstacles: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._mention = re.compile(
            rf"\b(?:{'|'.join(map(re.escape, self.old.indexes))})(?:'|&apos;)?[!:]", re.IGNORECASE
        )
        self._typed, self._room = set(self.old.typed), set(self.new.typed)
        self._blocks = [
            (area, self.new.blocks[name]) for name, area in self.old.blocks.items() if name in self.new.blocks
        ]

    @staticmethod
    def _heading(layout: Layout, address: Address) -> CellValue:
        return layout.book.value((address[0], 1, address[2]))

    def cell(self, address: Address) -> Address | None:
        """Its place in the new workbook. A row that is known by position alone must still hold the same."""
        for old, new in self._blocks:
            if old.holds(address):
                moved = new.sheet, address[1] - old.top + new.top, address[2] - old.left + new.left
                return moved if new.holds(moved) else None
        row = self.old.rows.get(address[:2])
        if row is None or row not in self.new.places:
            return None
        moved = (*self.new.places[row], address[2])
        if row.page == STEPS and self._heading(self.old, address) != self._heading(self.new, moved):
            return None
        if address in self._typed:
            return moved if moved in self._room else None
        if row.page in (SUMMARY, STEPS) and not row.below:
            return moved
        before, after = self.old.book.value(address), self.new.book.value(moved)
        return moved if before == after or Tolerances().default.accepts(before, after) else None

    def _rows(self, area: Area, by_content: bool) -> tuple[int, int] | None:
        """The first and last row of a range in the new workbook."""
        if any(area.sheet == old.sheet and old.left != new.left for old, new in self._blocks):
            return None
        rows = None
        lists = [(self.old.sheet.table, self.new.sheet.table), (self.old.criteria, self.new.criteria), *self._blocks]
        for old, new in lists:
            # A range over all the inputs, criteria or load cases must not miss the new ones.
            if area.sheet == old.sheet and area.top <= old.top and area.bottom >= old.bottom:
                if old.top - area.top <= 1 and area.bottom == old.bottom:
                    return new.top - (old.top - area.top), new.bottom
                rows = rows or self._same_rows(area, by_content)
                rows = rows and (rows[0], max(rows[1], new.bottom))
        return rows or self._same_rows(area, by_content)

    def _same_rows(self, area: Area, by_content: bool) -> tuple[int, int] | None:
        if self.old.pages[area.sheet] == RULES and area.shape[0] > 1:
            return None
        last = self.old.last_row(area.sheet)
        if area.bottom <= last and all(moved := list(map(self.cell, area.cells()))):
            shifts = {to[1] - at[1] for at, to in zip(area.cells(), moved, strict=True) if to}
            if len(shifts) == 1:
                return area.top + min(shifts), area.bottom + min(shifts)
        if not by_content or self.old.pages[area.sheet] not in (SUMMARY, STEPS):
            return None
        keys = (self.old.rows.get((area.sheet, row)) for row in range(area.top, min(area.bottom, last) + 1))
        rows = [self.new.places[key][1] for key in keys if key in self.new.places]
        return (min(area.top, *rows), max(area.bottom, *rows)) if rows else None

    def formula(self, text: str, where: str, home: int | None = None) -> str:
        """`home` is the page that the formula is on."""
        book = self.old.book

        def moved(sheet: str, reference: str) -> str:
            ends = [book.sheet_index(name) for name in sheet.split(":")] if sheet else [home]
            first, last = ends[0], ends[-1]
            if first is None or last is None or self.old.pages.keys().isdisjoint(range(first, last + 1)):
                return reference
            area = Area.parse(first, reference)
            rows = self._rows(area, bool(_BY_CONTENT.search(text))) if first == last else None
            if rows is None:
                self.obstacles.append(f"{where} refers to {book.where(area)}, which has no one place in the new sheet.")
                return reference
            numbers = iter(rows)
            return reference if area.bottom == LAST_ROW else _ROW.sub(lambda _: str(next(numbers)), reference)

        if _BY_POSITION.search(text) and (home in self.old.pages or self._mention.search(text)):
            self.obstacles.append(f"{where} finds its cells by position, with INDIRECT, OFFSET or HYPERLINK.")
        return syntax.with_references(text, moved)

    def _others(self) -> Iterator[str]:
        """The parts that stay: all but the workbook's own list, and our pages with what is drawn on them."""
        package, queue = self.old.book.package, [self.old.book.sheets[index].part for index in self.old.pages]
        ours = {self.old.book.part.lower(), self.old.book.part_of("sharedStrings").lower()}
        while queue:
            ours.add((part := queue.pop()).lower())
            queue += [
                link.part for link in package.relationships(part).values() if link.part.lower() not in {"", *ours}
            ]
        yield from (part for part in package.parts if part.lower() not in ours and part.endswith((".xml", ".vml")))

    def _unshare(self, root: Any, index: int) -> None:
        """Rows of ours no longer lie in a run, so each cell that shared a formula gets its own."""
        shared = [item for item in root.iterfind(".//{*}c/{*}f") if item.get("t") == "shared"]
        groups = {item.get("si") for item in shared if self._mention.search(item.text or "")}
        for item in (item for item in shared if item.get("si") in groups):
            item.text = self.old.book.formulas[Area.parse(index, item.getparent().get("r")).corner].formula
            for name in ("t", "si", "ref"):
                item.attrib.pop(name, None)

    def _element(self, item: Any, page: str) -> None:
        tag, parent = etree.QName(item).localname, item.getparent()
        if tag in _FORMULAS and self._mention.search(item.text or ""):
            cell = parent.get("r") if etree.QName(parent).localname == "c" else ""
            where = f"{page}!{cell}" if cell else f"A chart or rule in {page}"
            cells = " ".join(filter(None, (owner.get("sqref") for owner in item.iterancestors())))
            if re.search("[: ]", cells) and syntax.moved(item.text, 1, 0) != item.text:
                self.obstacles.append(f"A rule for {page}!{cells} moves down our rows with its own.")
            item.text = self.formula(item.text, where)
        for name in _LINKS:
            if self._mention.search(item.get(name, "")):
                item.set(name, self.formula(item.get(name), f"A link in {page}"))
        if tag == "worksheetSource" and item.get("sheet") in self.old.indexes:
            self.obstacles.append(f"A pivot table reads the page {item.get('sheet')}.")

    def parts(self) -> dict[str, bytes]:
        """The new content of each of the user's parts that refers to our pages."""
        book, edited = self.old.book, {}
        sheets = {sheet.part.lower(): sheet for sheet in book.sheets}
        for part in self._others():
            content = book.package.read(part)
            text, sheet = content.decode("utf-8", "replace"), sheets.get(part.lower())
            if part.endswith(".vml"):
                if self._mention.search(" ".join(re.findall(r"<x:Fmla\w*>([^<]*)", text))):
                    self.obstacles.append("A control on one of your pages is tied to a cell of ours.")
            elif self._mention.search(text) or "worksheetSource" in text:
                root = markup.parse(content, part)
                if sheet:
                    self._unshare(root, sheet.index)
                for item in root.iter():
                    self._element(item, sheet.name if sheet else part)
                edited[part] = etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)
        return edited
