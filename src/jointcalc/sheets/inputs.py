"""The cells that the user types in, in named groups. A value that is still the example's is marked."""

from collections.abc import Collection
from typing import Any

from openpyxl.worksheet.datavalidation import DataValidation

from jointcalc.catalog import outline
from jointcalc.catalog.function import shorten
from jointcalc.catalog.kinds import Number, Points, Text
from jointcalc.catalog.steps import Input
from jointcalc.catalog.tables import Design
from jointcalc.headless.comparing.own_sheets import EXAMPLE, MARK_COLUMN
from jointcalc.reading.values import is_blank
from jointcalc.sheets import printing
from jointcalc.sheets.formulas import Formulas, only_if
from jointcalc.sheets.page import ORANGE, ROW_HEIGHT, SMALL, Formula, Page, height_of
from jointcalc.sheets.steps import printed_symbol
from jointcalc.sheets.supplied import if_blank, show_origin
from jointcalc.xlsx.syntax import string_literal

_CURVE_ROWS = 8


def validation(item: Input, formulas: Formulas) -> Any:
    """With our functions a cell may also hold text such as 12 kN, so there it only warns."""
    kind, strict = formulas.kind_shown(item), formulas.portable
    common = {"allow_blank": True, "showErrorMessage": True, "errorStyle": "stop" if strict else "warning"}
    common["error"] = shorten(f"{item.name} expects: {kind.describe()}.", 225)
    if item.name in formulas.lookups:
        return DataValidation("list", formulas.lookups[item.name].listed, **common)
    if isinstance(kind, Text):
        listed = ",".join(formulas.choices(item.name))
        # Excel cuts a list short, and what it leaves out is no mistake.
        common["showErrorMessage"] = len(listed) <= 255
        return DataValidation(
            "list", f'"{listed if len(listed) <= 255 else listed[:256].rpartition(",")[0]}"', **common
        )
    assert isinstance(kind, Number)
    number_type, least = "whole" if kind.whole else "decimal", f"{max(kind.low, -1e300):g}"
    if kind.high < float("inf"):
        return DataValidation(number_type, least, f"{kind.high:g}", operator="between", **common)
    return DataValidation(number_type, least, operator="greaterThanOrEqual" if kind.closed else "greaterThan", **common)


class Inputs:
    """`design` is as it was typed, before any load case. `lent` are the inputs that have the example's value."""

    def __init__(self, page: Page, formulas: Formulas, design: Design, lent: Collection[str]) -> None:
        self.page, self.formulas, self._design, self._lent = page, formulas, design, lent
        self._if_blank: dict[str, Any] = {}
        page.headings("Inputs: type in the yellow cells", "name", "value ", " unit", "symbol", "if blank", "", "")
        top = page.row
        for title, items in outline.groups(formulas.joint).items():
            page.band(title)
            for item in items:
                self._input(item)
        formulas.table = page.reference(2, top, page.row - top, 3)
        # A blank unit means the functions' own, which a reader of a US sheet would not expect.
        with_unit = sum(bool(formulas.unit(name)) for name in self._if_blank)
        self.unit_missing = f"COUNTA({page.reference(4, top, page.row - top)})<{with_unit}"
        self.examples = f'COUNTIF({page.reference(MARK_COLUMN, top, page.row - top)},"{EXAMPLE}")'
        page.gap()
        for name in formulas.curves:
            self._curve(formulas.joint.inputs[name])

    def _raw(self, item: Input) -> tuple[Any, str]:
        return self._design.entries.get(item.name, (None, ""))

    def _input(self, item: Input) -> None:
        page, formulas, unit = self.page, self.formulas, self.formulas.unit(item.name)
        value = item.kind.read(item.name, *self._raw(item))
        value = formulas.system.shown(float(value), item.kind) if isinstance(value, float) else value
        cell = page.put(3, value, "input", "@" if isinstance(item.kind, Text) else "General")
        page.sheet.add_data_validation(rule := validation(item, formulas))
        rule.add(cell)
        formulas.typed[item.name] = page.reference(3)
        page.name(item.name, page.reference(3))
        page.put(4, unit, "unit")
        page.put(5, printed_symbol(item), "name")
        self._if_blank[item.name] = page.put(6, if_blank(item, formulas), "name", span=2)
        page.put(MARK_COLUMN, "", "mark")
        if item.name in self._lent and not is_blank(value):
            literal = string_literal(value) if isinstance(value, str) else repr(value)
            mark = only_if(f"AND({cell.coordinate}={literal},D{page.row}={string_literal(unit)})", f'"{EXAMPLE}"')
            page.fill_if(cell, f'{page.put(MARK_COLUMN, Formula(mark), "mark").coordinate}="{EXAMPLE}"', ORANGE)
        page.put(1, item.doc.rstrip("."), "text")
        page.put(2, item.name, "name")
        # What it may come to hold must fit too: the longest of a short list, or a material's name.
        choices = getattr(item.kind, "choices", ())
        texts = [
            (item.doc, 1, 9),
            (item.name, 2, SMALL),
            (printed_symbol(item), 5, SMALL),
            *((text, 3, 9) for text in choices),
        ]
        lines = max(printing.lines(text, page.widths[column - 1], size) for text, column, size in texts)
        page.advance(height_of(max(lines, page.lines_for(str(value), 3, 1) * isinstance(value, str))))

    def _curve(self, item: Input) -> None:
        page, formulas, kind = self.page, self.formulas, item.kind
        assert isinstance(kind, Points)
        points, axes = (kind.read(item.name, self._raw(item)[0]) or kind.absent).rows(), (kind.x, kind.y)
        rows, converts = max(_CURVE_ROWS, len(points)), formulas.system.converts
        page.keep(ROW_HEIGHT * (rows + 2))
        units = [*(formulas.system.unit(axis.unit) for axis in axes), "", "", *(axis.unit * converts for axis in axes)]
        page.headings(f"{item.doc.rstrip('.')} ({item.when_blank()})", *(f"{unit} " for unit in units), "")
        formulas.typed[item.name] = page.reference(2, rows=rows, columns=2)
        # The functions take it in their own units, so it stands in those beside.
        formulas.cells[item.name] = page.reference(6 if converts else 2, rows=rows, columns=2)
        page.name(item.name, formulas.cells[item.name])
        for point in [*points, *[(None, None)] * (rows - len(points))]:
            for column, (value, axis) in enumerate(zip(point, axes, strict=True), 2):
                cell = page.put(column, formulas.system.shown(value, axis), "input").coordinate
                if converts:
                    own = only_if(f"ISNUMBER({cell})", formulas.from_shown(cell, axis), f'{cell}&""')
                    page.put(column + 4, Formula(own), "figure")
            page.advance(ROW_HEIGHT)
        page.gap()

    def complete(self) -> None:
        """Once the other pages stand."""
        for name in self.formulas.joint.supplies:
            show_origin(self.formulas.joint.inputs[name], self.formulas, self.page, self._if_blank[name])
