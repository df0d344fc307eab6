"""The pages that get signed: title block, verdict, warnings and inputs; then results, figures and assumptions."""

import io
from collections.abc import Callable, Mapping
from typing import Any

from openpyxl.drawing.image import Image
from openpyxl.worksheet.datavalidation import DataValidation

from jointcalc.catalog.figures import Comparison
from jointcalc.catalog.function import shorten
from jointcalc.catalog.kinds import Number, Points, Text
from jointcalc.catalog.steps import Input
from jointcalc.catalog.verdict import EXHAUSTED, NO_RESULT, OUT_OF_DATE
from jointcalc.reading.values import is_blank
from jointcalc.sheets import charts
from jointcalc.sheets.formulas import Formulas, only_if
from jointcalc.sheets.page import LINE_HEIGHT, Formula, Page, number_format
from jointcalc.sheets.sketch import sketch_png
from jointcalc.sheets.steps import Rules, lines_for_choices, printed_symbol
from jointcalc.sheets.stored import Stored
from jointcalc.sheets.supplied import if_blank, show_origin

TITLE_FIELDS = ("project", "tag", "author", "date", "checker", "check_date")
_CURVE_ROWS = 8
_SKETCH_POINTS = 205
_UTILISATION = f'[={EXHAUSTED:g}]"≥ {EXHAUSTED:g}";0.000;0.000;"n/a"'


def _validation(item: Input, formulas: Formulas) -> Any:
    """With our functions a cell may also hold text such as 12 kN, so there it only warns."""
    kind = item.kind
    strict = formulas.portable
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
    number_type, low = "whole" if kind.whole else "decimal", f"{max(kind.low, -1e300):g}"
    if kind.high < float("inf"):
        return DataValidation(number_type, low, f"{kind.high:g}", operator="between", **common)
    return DataValidation(number_type, low, operator="greaterThanOrEqual" if kind.closed else "greaterThan", **common)


def comparison_table(
    page: Page, comparison: Comparison, formulas: Formulas, cell: Callable[[str], Any], style: str = "value"
) -> None:
    spare = len(page.widths) - len(comparison.headings) - 2
    page.headings(comparison.title, *(f"{heading} " for heading in comparison.headings), "Unit", *[""] * spare)
    for title, names in comparison.rows.items():
        for column, name in enumerate(names, 2):
            page.put(column, cell(name), style, number_format(formulas.value(name)))
        page.put(len(names) + 2, formulas.joint.nodes[names[0]].kind.unit, "text", span=spare + 1)
        page.line([title], "text")
    if comparison.note:
        page.across(comparison.note, "note")
    page.gap()


class Summary:
    """The inputs are laid out first, since every other page reads them. `complete` adds what reads those pages."""

    def __init__(self, workbook: Any, formulas: Formulas, fields: Mapping[str, Any]) -> None:
        self.formulas, self.joint = formulas, formulas.joint
        self.page = page = Page(workbook, "Summary", [39, 21, 11, 10, 8.5, 12.5, 9.5])
        page.across(self.joint.title, "title", height=24)
        self._title_block(fields)
        self._verdict_row = page.row
        self._if_blank: dict[str, Any] = {}
        page.row += len(self.joint.criteria) + 9
        self._inputs()

    def _title_block(self, fields: Mapping[str, Any]) -> None:
        page = self.page
        page.put(1, "Project", "note")
        page.put(4, "Tag", "note", span=4)
        page.advance(LINE_HEIGHT)
        self._field("project", fields, 1, 3)
        self._field("tag", fields, 4, 4)
        page.advance(17)
        for who, when in (("author", "date"), ("checker", "check_date")):
            page.put(2, "Date", "note")
            page.put(3, "Signature", "note")
            page.line([who.capitalize()], "note", LINE_HEIGHT)
            self._field(who, fields, 1, 1)
            self._field(when, fields, 2, 1, "yyyy-mm-dd")
            page.put(3, "", "text", span=5)
            page.advance(17)
        page.gap()

    def _field(self, name: str, fields: Mapping[str, Any], column: int, span: int, shape: str = "@") -> None:
        self.page.put(column, fields.get(name), "field", shape, span)
        self.page.name(name, self.page.reference(column))

    def _inputs(self) -> None:
        page, formulas = self.page, self.formulas
        page.headings("Inputs: type in the yellow cells", "name", "value ", "unit", "symbol", "if left blank", "")
        top, service = page.row, self.joint.service_inputs
        for item in self.joint.declared:
            if item.name not in self.joint.ranges and item.name not in service:
                self._input(item)
        if service:
            page.make_room(LINE_HEIGHT * (len(service) + 3))
            page.across("Conditions of service, and what else is optional", "band", 1)
        for item in (item for item in service.values() if item.name not in self.joint.ranges):
            self._input(item)
        formulas.table = page.reference(2, top, page.row - top, 3)
        page.gap()
        for name in formulas.curves:
            self._curve(self.joint.inputs[name])

    def _input(self, item: Input) -> None:
        page, formulas = self.page, self.formulas
        page.make_room(3 * LINE_HEIGHT)
        blank = is_blank(formulas.design.design.entries.get(item.name, (None,))[0])
        shape = "@" if isinstance(item.kind, Text) else "General"
        cell = page.put(3, None if blank else formulas.value(item.name), "input", shape)
        page.sheet.add_data_validation(validation := _validation(item, formulas))
        validation.add(cell)
        formulas.typed[item.name] = page.reference(3)
        page.name(item.name, page.reference(3))
        page.put(4, item.kind.unit, "text")
        page.put(5, printed_symbol(item), "text")
        self._if_blank[item.name] = page.put(6, if_blank(item, formulas), "quiet", span=2)
        page.line([item.doc.rstrip("."), item.name], ["text", "quiet"], least=lines_for_choices(item))

    def _curve(self, item: Input) -> None:
        page, kind = self.page, item.kind
        assert isinstance(kind, Points)
        raw = self.formulas.design.design.entries.get(item.name, (None,))[0]
        points = (kind.read(item.name, raw) or kind.absent).rows()
        rows = max(_CURVE_ROWS, len(points))
        page.make_room(LINE_HEIGHT * (rows + 2))
        page.headings(f"{item.doc.rstrip('.')} ({item.when_blank()})", f"{kind.x.unit} ", f"{kind.y.unit} ", *[""] * 4)
        self.formulas.typed[item.name] = page.reference(2, rows=rows, columns=2)
        for point in [*points, *[(None, None)] * (rows - len(points))]:
            for column, value in enumerate(point, 2):
                page.put(column, value, "input")
            page.advance(LINE_HEIGHT)
        page.gap()

    def complete(self, rules: Rules, stored: Stored, curves: charts.Curves) -> None:
        page, formulas = self.page, self.formulas
        # A refused design shows no numbers. With our functions, the inputs' own cells see to that.
        self._sound = f'{rules.errors}=""' if formulas.portable else ""
        for name in self.joint.supplies:
            show_origin(self.joint.inputs[name], formulas, page, self._if_blank[name])
        end, page.row = page.row, self._verdict_row
        self._verdict(rules, stored)
        page.row = end
        self._results()
        if self.joint.comparison:
            page.make_room(LINE_HEIGHT * (len(self.joint.comparison.rows) + 5))
            comparison_table(page, self.joint.comparison, formulas, self._shown)
        if self.joint.sketch:
            image = Image(io.BytesIO(sketch_png(self.joint)))
            scale = min(_SKETCH_POINTS / 0.75 / image.height, 660 / image.width)
            image.width, image.height = image.width * scale, image.height * scale
            self._float(page.sheet.add_image, image, image.height * 0.75, "Sketch, not to scale")
        for declared in self.joint.charts:
            chart, caption = curves.chart(declared)
            self._float(page.sheet.add_chart, chart, charts.HEIGHT_POINTS, caption)
        for title, lines in (
            ("What this calculation assumes", self.joint.assumptions),
            ("Sources", self.joint.references),
        ):
            self.page.make_room(LINE_HEIGHT * (2 + sum(map(page.lines_for, lines))))
            page.across(title, "band")
            for line in lines:
                page.across(line, "prose")

    def _shown(self, name: str) -> Formula:
        return Formula(only_if(self._sound, self.formulas.cells[name], "NA()"))

    def _verdict(self, rules: Rules, stored: Stored) -> None:
        page, formulas = self.page, self.formulas
        verdict = f'IFERROR({formulas.cells["verdict"]},"{NO_RESULT}")'
        errors = formulas.call("CHECK")
        if formulas.portable:
            stale = ",".join(f'{flag}="{OUT_OF_DATE}"' for flag in stored.flags)
            verdict = only_if(
                self._sound,
                only_if(f"OR({stale})", f'"{OUT_OF_DATE}"', verdict) if stale else verdict,
                f'"{NO_RESULT}"',
            )
            errors = Formula(
                only_if(
                    self._sound,
                    '"See the first error under Steps, or the stored values."',
                    f'"Refused: "&{rules.errors}',
                )
            )
        page.name("verdict", cell := page.reference(2))
        page.put(1, "Verdict", "title")
        page.traffic_light(page.put(2, Formula(verdict), "verdict", span=6))
        page.advance(23)
        self._beside_verdict()
        page.gap()
        page.headings("Criterion", "Demand ", "Capacity ", "Margin ", "Unit", "Result ", "Utilisation ")
        for criterion in self.joint.criteria:
            for column, name in enumerate([criterion.demand, criterion.capacity, criterion.margin], 2):
                page.put(
                    column,
                    self._shown(name) if name else 0,
                    "value",
                    number_format(formulas.value(name) if name else 0.0),
                )
            page.put(5, self.joint.nodes[criterion.capacity].kind.unit, "text")
            status = self._shown(criterion.status)
            status = Formula(only_if(f'{status}=""', '"n/a"', status)) if criterion.applies else status
            page.traffic_light(page.put(6, status, "value"))
            page.put(7, self._shown(criterion.utilisation), "value", _UTILISATION)
            page.line([criterion.title], "text")
        page.gap()
        page.across("Warnings (the page Rules lists them all)", "band", 1)
        page.name("warnings", page.reference(1))
        warnings = f'IF({rules.warnings}="","None.",TRIM({rules.warnings}))'
        notes = f'IF(OR({cell}="{NO_RESULT}",{cell}="{OUT_OF_DATE}"),{errors},{warnings})'
        page.across(Formula(notes), "prose", max(3, page.lines_for(" ".join(formulas.design.messages()[()]))))
        page.gap()

    def _beside_verdict(self) -> None:
        page = self.page
        page.name("utilisation", page.reference(2))
        page.name("governing", page.reference(3))
        page.put(2, self._shown("utilisation"), "text", _UTILISATION)
        page.put(3, self._shown("governing"), "text", span=5)
        page.line(["Highest utilisation, and its criterion"], "text")
        page.name("not_checked", cell := page.reference(2))
        listed = page.put(2, self._shown("not_checked"), "text", span=6)
        page.amber_if(listed, f'{listed.coordinate}<>""')
        nothing = '"Not checked: only what the assumptions leave out"'
        page.line([Formula(f'IFERROR(IF({cell}="",{nothing},"Not checked"),"Not checked")')], "text", 2 * LINE_HEIGHT)

    def _results(self) -> None:
        page, formulas = self.page, self.formulas
        page.make_room(2 * LINE_HEIGHT * len(self.joint.results))
        page.headings("Results", "", "Value ", "Unit", "Symbol", "", "")
        for function, name in self.joint.results.items():
            if name in formulas.cells:
                node = self.joint.nodes[name]
                live = formulas.call(function)
                formula = self._shown(name) if formulas.portable else Formula(only_if(formulas.present([name]), live))
                page.put(3, formula, "value", number_format(formulas.value(name)))
                page.name(name, page.reference(3))
                page.put(4, node.kind.unit, "text")
                page.put(5, node.symbol, "text", span=3)
                page.put(1, node.doc.rstrip("."), "text", span=2)
                page.advance(LINE_HEIGHT * (1 + len(node.doc) // 76))
        page.gap()

    def _float(self, add: Callable[..., None], drawing: Any, height: float, caption: str | None) -> None:
        self.page.make_room(height + 20)
        if caption:
            self.page.across(caption, "note", 1)
        add(drawing, f"A{self.page.row}")
        self.page.advance(height + 6)
