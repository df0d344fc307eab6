"""What a user has changed on our own pages, outside the cells meant for typing. A rebuilt page would lose it.

formats.json holds, for each earlier format and joint, a checksum of every text and formula that such a sheet had.
Formulas are reduced to what survives a save in Excel or Calc and an inserted row.
"""

import json
import re
import zlib
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

from jointcalc.catalog.tables import CASES
from jointcalc.sheets import lookups
from jointcalc.sheets.upgrading.layout import CURVES, RULES, STEPS, STORED, STUDIES, SUMMARY, Layout
from jointcalc.xlsx import markup, syntax
from jointcalc.xlsx.address import Address
from jointcalc.xlsx.syntax import Token

FORMATS = Path(__file__).with_name("formats.json")
_DRAWN = re.compile(r"<(?:\w+:)?(pic|graphicFrame|sp|cxnSp|contentPart)[\s>]")
_FOOTER_CODES = re.compile(r'&(?:"[^"]*"|K[0-9A-Fa-f+-]{6}|[0-9]+|[A-Z])|\s')
_OUR_FOOTER = re.compile(r"jointcalc[0-9.]+,\w+(?:,portable)?,,pageof")
_RULE = re.compile(r"<(\w+:|)cfRule\b(?:[^>]*/>|.*?</\1cfRule>)", re.DOTALL)
_RULE_FORMULA = re.compile(r"<(?:\w+:)?(?:formula|f)>([^<]*)")
_ADDRESS = re.compile(r"\$?[A-Z]{1,3}\$?[0-9]+")
# The room for warnings, and the number of rows for load cases.
_SIZES = re.compile(r"(LEN\(\[Summary named warnings 1\]\)>|\[cases\]>)[0-9]+")
# What we write on the pages of studies and of materials, for some designs only.
_OUR_REMARKS = re.compile(
    r"JOINT_\w+ cannot be done.*|± \w+, \w+(, \S+)?|Your own table of materials"
    r"|Rows that you add count down to row [0-9]+\.|Changing it puts the sheet out of date\."
)
_STORED_ROLES = ("it was read", "from a table")
_ADDITIONS = {
    "a comment or a control": r"<(?:\w+:)?(?:legacyDrawing|controls|oleObjects)\b",
    "a hyperlink": r"<(?:\w+:)?hyperlink\s",
    "a table": r"<(?:\w+:)?tablePart\s",
    "a picture in its header or background": r"<(?:\w+:)?(?:legacyDrawingHF|picture)\b",
    "text in its header": r"<(?:\w+:)?(?:oddHeader|(?:even|first)(?:Header|Footer))>[^<]",
    "protection": r"<(?:\w+:)?sheetProtection\s[^>]*\bsheet=.(?:1|true)",
}


def _joined(layout: Layout, home: int, tokens: Iterable[Token]) -> str:
    """How many load cases one formula lists, and which inputs they may change, depends on the design."""
    parts = [""]
    for text in (_token(layout, home, token) for token in tokens):
        if text == "&":
            parts.append("")
        else:
            parts[-1] += text
    return "&".join(text for text, _ in groupby(parts) if text != f"[{CASES}]") or parts[0]


def _token(layout: Layout, home: int, token: Token) -> str:
    if token.kind == "function":
        arguments = (_joined(layout, home, argument) for argument in token.arguments)
        # So does how many stored values one test watches.
        inner = ",".join(text for text, _ in groupby(arguments))
        return token.function if token.function in ("TRUE", "FALSE") else f"{token.function}({inner})"
    if token.kind == "area" and (area := layout.book.area(token.prefix + token.text, home)):
        row, page = layout.rows.get((area.sheet, area.top)), layout.role(area.sheet)
        named = row and page in (SUMMARY, STEPS) and area.size == 1 and layout.role(home) != CASES
        return f"[{page} {row.key} {area.left}]" if row and named else f"[{page}]"
    if token.kind == "number":
        return "#" if layout.role(home) in (STUDIES, CURVES, CASES) else f"{float(token.text):.12g}"
    return "{}" if token.kind == "array" else token.text.strip()


def _reduced(layout: Layout, address: Address, formula: str) -> str:
    try:
        text = _joined(layout, address[0], syntax.parse(formula))
    except ValueError:
        return formula
    # Only a design that has a table of materials passes it to our functions.
    for name in layout.joint.ranges:
        text = text.replace(f',"{name}",[{name}]', "")
    return "=" + _SIZES.sub(r"\1#", text)


def _checksum(layout: Layout, address: Address) -> str:
    cell, row, page = layout.book.cells[address], layout.rows[address[:2]], layout.role(address[0])
    if cell.formula:
        content = _reduced(layout, address, cell.formula)
    else:
        content = "#" if type(cell.value) is float and page == CURVES else str(cell.value)
    place = row.key if page in (SUMMARY, STEPS) else ""
    column = "" if page == CASES else address[2]
    return f"{zlib.crc32(f'{page}|{place}|{column}|{content}'.encode(errors='replace')):08x}"


def _is_stored(layout: Layout, address: Address) -> bool:
    """Whether a portable sheet has a value of its design's in this cell, or a formula that depends on the design."""
    page, column = layout.role(address[0]), address[2]
    label, is_formula = layout.book.value((*address[:2], 1)), address in layout.book.formulas
    if page == STEPS:
        return is_formula and label in layout.joint.supplies
    if page == STORED:
        is_ours = str(label).partition(":")[0] in layout.joint.nodes
        return is_ours and (column <= 2 or is_formula or layout.book.value(address) in _STORED_ROLES)
    if is_formula:
        return False
    if page == STUDIES:
        return bool(label) and (1 < column <= 4 or (column == 1 and label in layout.joint.inputs))
    if page == RULES:
        # The tables of threads and classes have a row for the design's own.
        return column >= lookups.FIRST_COLUMN and bool(layout.book.value((address[0], 1, column)))
    return page in layout.blocks and address[1] >= layout.blocks[page].top


def _varies(layout: Layout, address: Address) -> bool:
    """Whether we write something of the design's own into this cell."""
    cell, page = layout.book.cells[address], layout.role(address[0])
    if cell.formula and address in layout.sheet.mark_cells.values():
        return True
    if page in (STUDIES, *layout.blocks) and type(cell.value) is str and _OUR_REMARKS.fullmatch(cell.value):
        return True
    return layout.portable and _is_stored(layout, address)


def _fixed_cells(layout: Layout) -> Iterator[Address]:
    """The cells with something in them that is the same for every design."""
    typed = set(layout.typed)
    for index in layout.pages:
        for address, cell in layout.book.sheets[index].cells.items():
            if (cell.formula or cell.value not in (None, "")) and address not in typed and not _varies(layout, address):
                yield address


def _conditional_formats(layout: Layout, index: int) -> Iterator[str]:
    """Each rule's formulas without their addresses, or else its type."""
    sheet = layout.book.sheets[index]
    for rule in _RULE.finditer(sheet.xml, max(sheet.data_end, 0)):
        formulas = "" if "dataBar" in rule[0] else " ".join(_RULE_FORMULA.findall(rule[0]))
        text = _ADDRESS.sub("@", markup.unescape(formulas)).replace(" ", "")
        yield text or "".join(re.findall(r'\btype="(\w+)"', rule[0])[:1])


def _footer_is_changed(xml: str) -> bool:
    footer = re.search(r"oddFooter>([^<]*)", xml)
    words = _FOOTER_CODES.sub("", markup.unescape(footer[1])) if footer else ""
    return bool(words) and not _OUR_FOOTER.fullmatch(words)


def _drawn(layout: Layout, index: int) -> list[str]:
    package = layout.book.package
    parts = package.related(layout.book.sheets[index].part, "drawing")
    return [kind for part in parts for kind in _DRAWN.findall(package.source(part))]


def record(layouts: Iterable[Layout]) -> dict[str, Any]:
    """The entry of formats.json for one joint, from its sheets as released: in each form and unit system."""
    cells: set[str] = set()
    rules: set[str] = set()
    drawn: dict[str, list[str]] = {}
    for layout in layouts:
        cells.update(_checksum(layout, address) for address in _fixed_cells(layout))
        for index in layout.pages:
            rules.update(_conditional_formats(layout, index))
            drawn[layout.role(index)] = max(drawn.get(layout.role(index), []), _drawn(layout, index), key=len)
    return {"drawn": drawn, "cells": " ".join(sorted(cells)), "rules": sorted(rules)}


@cache
def _formats() -> dict[str, Any]:
    return json.loads(FORMATS.read_text("utf-8"))


def alterations(layout: Layout) -> list[str]:
    book, recorded = layout.book, _formats().get(str(layout.sheet.format), {}).get(layout.joint.name)
    if recorded is None:
        return [f"This version has no record of format {layout.sheet.format}."]
    known, found = set(recorded["cells"].split()), []
    for address in _fixed_cells(layout):
        if _checksum(layout, address) not in known:
            cell = book.cells[address]
            held = (
                f"={cell.formula}" if cell.formula else f"{cell.value:g}" if type(cell.value) is float else cell.value
            )
            found.append(f"{book.where(address)} was added or changed by hand: {str(held)[:60]}")
    for index, page in layout.pages.items():
        sheet, drawn = book.sheets[index], _drawn(layout, index)
        additions = [what for what, pattern in _ADDITIONS.items() if re.search(pattern, sheet.xml[sheet.data_end :])]
        if not set(_conditional_formats(layout, index)) <= set(recorded["rules"]):
            additions.append("conditional formatting of yours")
        if _footer_is_changed(sheet.xml):
            additions.append("text of yours in its footer")
        if any(drawn.count(kind) > recorded["drawn"].get(layout.role(index), []).count(kind) for kind in drawn):
            additions.append("an added picture, chart or shape")
        found += [f"The page {page} has {what}." for what in additions]
    return found
