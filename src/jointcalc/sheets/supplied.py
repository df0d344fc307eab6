"""Inputs that a table of sizes or materials can supply: which values it did, and from where."""

from typing import Any

from jointcalc.catalog.kinds import Text
from jointcalc.catalog.steps import Input
from jointcalc.catalog.supply import DEFAULT, GIVEN, Found, NotTabled
from jointcalc.catalog.verdict import OUT_OF_DATE
from jointcalc.errors import NA
from jointcalc.sheets.formulas import TABLE, Formulas, only_if
from jointcalc.sheets.page import LINE_HEIGHT, Formula, Page
from jointcalc.sheets.stored import Stored
from jointcalc.xlsx.syntax import string_literal

_SPARE_ROWS = 200
_OVERRULED = "given, not the table's"


def _portable(item: Input, formulas: Formulas, stored: Stored) -> tuple[Formula, str, str]:
    """Its value; and for a blank input with its key given, the source in full and the origin."""
    joint, found = formulas.joint, formulas.design.looked_up(item.name)
    stored.flags.append(formulas.origins[item.name])
    if found is None:
        return formulas.input(item), f'"{OUT_OF_DATE}"', f'"{OUT_OF_DATE}"'
    value, source = (found.value, found.source) if isinstance(found, Found) else (NA, str(found))
    reads = stored.unchanged(joint.supplies[item.name].reads)
    kept, current, _ = stored.keep(item.name, value, reads, lambda _: "from a table")
    words, origin = (DEFAULT, DEFAULT) if isinstance(found, NotTabled) else (source[:250], TABLE)
    stale = string_literal(OUT_OF_DATE)
    return (
        formulas.input(item, kept),
        only_if(current, string_literal(words), stale),
        only_if(current, string_literal(origin), stale),
    )


def supplied_cells(
    item: Input, formulas: Formulas, stored: Stored, source_cell: str
) -> tuple[Formula, Formula, Formula]:
    """The row on the page of steps: the value, its source in words, and given, default or table."""
    if formulas.portable:
        value, source, origin = _portable(item, formulas, stored)
    else:
        value, source = formulas.input(item), formulas.call("SOURCE", string_literal(item.name))
        origin = f'IF({source_cell}="{DEFAULT}","{DEFAULT}","{TABLE}")'

    def cell(typed: str, unasked: str, looked_up: str) -> Formula:
        blank = only_if(formulas.keys_blank(item), string_literal(unasked), looked_up)
        return Formula(only_if(formulas.blank(item), blank, string_literal(typed)))

    return value, cell("as typed", formulas.joint.when_blank(item), source), cell(GIVEN, DEFAULT, origin)


def if_blank(item: Input, formulas: Formulas) -> str:
    if item.name in formulas.joint.supplies and item.when_blank() in ("required", "optional"):
        return f"or by {formulas.joint.supplies[item.name].keys[0]}"
    return "not checked" if item.noted else item.when_blank().removeprefix("default ")


def show_origin(item: Input, formulas: Formulas, page: Page, cell: Any) -> None:
    """Beside a blank input stands the table's value. Beside one that is typed over the table's stands a warning."""
    value, usual = formulas.cells[item.name], string_literal(cell.value)
    shown = f'{value}&" from the table"' if isinstance(item.kind, Text) else value
    typed = only_if(
        f'AND({formulas.origins[item.name]}="{GIVEN}",NOT({formulas.keys_blank(item)}))', f'"{_OVERRULED}"', usual
    )
    formula = Formula(f"IFERROR({only_if(formulas.from_table(item.name), shown, typed)},{usual})")
    page.put(cell.column, formula, "quiet", 'General" from the table"', row=cell.row)
    page.amber_if(cell, f'{cell.coordinate}="{_OVERRULED}"')


def table_pages(workbook: Any, formulas: Formulas) -> list[Page]:
    """A page for each table of the user's that the design was given, so that the workbook stands alone."""
    pages, joint = [], formulas.joint
    for name in joint.ranges:
        if name not in joint.curves and not formulas.design.is_absent(name):
            headings, *rows = formulas.design.computed()[name].rows()
            page = Page(workbook, name.capitalize(), [17, 14, 15, 13, 10, 6, 30][: len(headings)])
            page.across(joint.inputs[name].doc, "title", height=22)
            spare = 0 if formulas.portable else _SPARE_ROWS
            added = f"Rows that you add count down to row {page.row + 1 + len(rows) + spare}."
            page.across(
                "A copy for the record. Changing it puts the sheet out of date." if formulas.portable else added, "note"
            )
            formulas.typed[name] = page.reference(1, rows=1 + len(rows) + spare, columns=len(headings))
            page.name(name, formulas.typed[name])
            page.headings(*headings)
            for row in rows:
                page.line(row, "stored" if formulas.portable else "field", LINE_HEIGHT)
            pages.append(page)
    return pages
