"""Inputs that a table of sizes or materials can supply: which values it did, and from where."""

from typing import Any, NamedTuple

from jointcalc.catalog.kinds import Text
from jointcalc.catalog.steps import Input
from jointcalc.catalog.supply import DEFAULT, GIVEN, OVERRULED, SAME_WITHIN, Found, NotTabled
from jointcalc.catalog.verdict import OUT_OF_DATE
from jointcalc.sheets.formulas import TABLE, Formulas, only_if
from jointcalc.sheets.page import AMBER, Formula, Page, number_format
from jointcalc.sheets.stored import Stored
from jointcalc.system.pages import printable
from jointcalc.xlsx.address import column_letters
from jointcalc.xlsx.syntax import string_literal

_SPARE_ROWS = 200
_STALE, _GIVEN, _OVERRULED = map(string_literal, (OUT_OF_DATE, GIVEN, OVERRULED))


class _Cells(NamedTuple):
    """The value; then with its key given: the source and origin of a blank input, and the origin of a typed one."""

    value: Formula
    source: str
    origin: str
    typed: str


def _live(item: Input, formulas: Formulas, source_cell: str) -> _Cells:
    source = formulas.call("SOURCE", string_literal(item.name))
    return _Cells(formulas.input(item), source, f'IF({source_cell}="{DEFAULT}","{DEFAULT}","{TABLE}")', source)


def _portable(item: Input, formulas: Formulas, stored: Stored) -> _Cells:
    """A name that was changed or added puts the sheet out of date, even if all its values are typed."""
    found = formulas.design.looked_up(item.name)
    stored.flags.append(formulas.origins[item.name])
    if found is None:
        return _Cells(formulas.input(item), _STALE, _STALE, _STALE)
    reads = stored.unchanged(formulas.joint.supplies[item.name].reads)
    kept, current, _ = stored.keep(item.name, getattr(found, "value", ""), reads, lambda _: "from a table")
    if isinstance(found, Found):
        own = formulas.cleaned(item)
        differs = f"{own}<>{kept}" if isinstance(item.kind, Text) else f"ABS({own}-{kept})>{SAME_WITHIN}*ABS({kept})"
        source, origin, typed = found.source, TABLE, f"IFERROR(IF({differs},{_OVERRULED},{_GIVEN}),{_GIVEN})"
    else:
        source, origin = (DEFAULT, DEFAULT) if isinstance(found, NotTabled) else (str(found), TABLE)
        kept, typed = "NA()", _GIVEN
    words = [string_literal(printable(text)[:250]) for text in (source, origin)]
    texts = (only_if(current, text, _STALE) for text in (*words, typed))
    return _Cells(formulas.input(item, kept), *texts)


def supplied_cells(
    item: Input, formulas: Formulas, stored: Stored, source_cell: str
) -> tuple[Formula, Formula, Formula]:
    """The row on the page of steps: the value, its source in words, and its origin."""
    cells = _portable(item, formulas, stored) if formulas.portable else _live(item, formulas, source_cell)
    blank, unasked = formulas.blank(item), formulas.keys_blank(item)
    source = only_if(unasked, string_literal(formulas.joint.when_blank(item)), cells.source)
    origin = only_if(unasked, only_if(blank, f'"{DEFAULT}"', _GIVEN), only_if(blank, cells.origin, cells.typed))
    return cells.value, Formula(only_if(blank, source, '"as typed"')), Formula(origin)


def count_typed_over(formulas: Formulas) -> str:
    return "(" + "+".join(f"IF({origin}={_OVERRULED},1,0)" for origin in formulas.origins.values()) + ")"


def if_blank(item: Input, formulas: Formulas) -> str:
    if item.name in formulas.joint.supplies and item.when_blank() in ("required", "optional"):
        return f"or by {formulas.joint.supplies[item.name].keys[0]}"
    always_noted = item.noted and not (item.noted_with or item.noted_when)
    assumes_nothing = item.load or item.default is None
    if always_noted or (item.name in formulas.joint.noted and assumes_nothing):
        return "not checked"
    # Any other blank shows its default, even if not_checked names it, since a checker needs to see what is assumed.
    if isinstance(item.default, float):
        return f"{formulas.system.shown(float(item.default), item.kind):.4g}"
    return item.when_blank().removeprefix("default ")


def show_origin(item: Input, formulas: Formulas, page: Page, cell: Any) -> None:
    """Beside a blank input stands the table's value. Beside one that is typed over the table's stands a warning."""
    value, usual = formulas.shown(item.name), string_literal(cell.value)
    shown = f'{value}&" from the table"' if isinstance(item.kind, Text) else value
    typed = only_if(f"{formulas.origins[item.name]}={_OVERRULED}", _OVERRULED, usual)
    formula = Formula(f"IFERROR({only_if(formulas.from_table(item.name), shown, typed)},{usual})")
    shape = number_format(formulas.value_shown(item.name)).partition(";")[0]
    page.put(cell.column, formula, "name", f'{shape}" from the table"', row=cell.row)
    page.fill_if(cell, f"{cell.coordinate}={_OVERRULED}", AMBER)


def table_pages(workbook: Any, formulas: Formulas) -> list[Page]:
    """A page for each table of the user's that the design was given, so that the workbook stands alone."""
    pages, joint = [], formulas.joint
    for name in joint.ranges:
        if name not in joint.curves and not formulas.design.is_absent(name):
            headings, *rows = formulas.design.computed()[name].rows()
            page = Page(workbook, name.capitalize(), [17, 13, 14, 12, 10, 6, 23][: len(headings)])
            page.across(joint.inputs[name].doc, "title", height=22)
            height, twin = 1 + len(rows) + _SPARE_ROWS, len(headings) + 3
            added = f"Rows that you add count down to row {page.row + height}."
            page.across("Changing it puts the sheet out of date." if formulas.portable else added, "note")
            formulas.typed[name] = page.reference(1, rows=height, columns=len(headings))
            page.name(name, formulas.typed[name])
            if formulas.portable:
                # The table as it was, for Stored to compare with. It is not printed.
                formulas.twins[name] = page.reference(twin, rows=height, columns=len(headings))
                page.sheet.column_dimensions.group(*map(column_letters, (twin, twin + len(headings) - 1)), hidden=True)
                for row, cells in enumerate([headings, *rows], page.row):
                    for column, cell in enumerate(cells, twin):
                        page.put(column, cell, "quiet", row=row)
            page.headings(*(heading + " " * formulas.portable for heading in headings))
            for cells in rows:
                page.line(cells, "stored" if formulas.portable else "field")
            pages.append(page)
    return pages
