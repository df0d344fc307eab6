"""Native charts, and the page with the points that they plot."""

from itertools import cycle
from typing import Any

from openpyxl.chart import BarChart, Reference, ScatterChart, Series
from openpyxl.chart.data_source import StrRef
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import CharacterProperties, Paragraph, ParagraphProperties

from jointcalc.catalog.figures import Chart, Profile
from jointcalc.catalog.formula import Term, parameters_of
from jointcalc.errors import NA, CellError, InputError
from jointcalc.sheets.formulas import Formulas, only_if
from jointcalc.sheets.page import LINE_HEIGHT, Formula, Page, item_of, number_format
from jointcalc.sheets.stored import Stored

# Told apart in grey print too, by their dashes.
_LINES = [
    ("1F5FA8", "solid"),
    ("D9781E", "dash"),
    ("2E8B57", "sysDot"),
    ("7A4FA3", "dashDot"),
    ("666666", "lgDash"),
    ("17A2B8", "sysDashDotDot"),
]
_MARKERS = [("B3261E", "diamond"), ("222222", "circle"), ("7A4FA3", "square")]
HEIGHT_POINTS = 205


def _dress(chart: Any, title: str, x_title: str, y_title: str) -> None:
    chart.title, chart.x_axis.title, chart.y_axis.title = title, x_title or None, y_title
    chart.width, chart.height, chart.roundedCorners = 17.5, HEIGHT_POINTS / 28.35, False
    for titled, size in ((chart, 1000), (chart.x_axis, 900), (chart.y_axis, 900)):
        if titled.title:
            titled.title.overlay = False
            titled.title.tx.rich.p[0].r[0].rPr = CharacterProperties(sz=size, b=titled is chart)
    for part in (chart.x_axis, chart.y_axis, chart.legend):
        part.txPr = RichText(
            p=[Paragraph(pPr=ParagraphProperties(defRPr=CharacterProperties(sz=900)), endParaRPr=CharacterProperties())]
        )
    chart.legend.overlay, chart.legend.position = False, "r"
    for axis in (chart.x_axis, chart.y_axis):
        axis.delete, axis.tickLblPos, axis.number_format = False, "low", "General"
        if axis.majorGridlines:
            axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill="DDE2E8", w=6000))


def bar_chart(page: Page, title: str, axis_title: str, first: int, last: int) -> Any:
    """Of the page's second column by its first."""
    chart = BarChart(barDir="bar", gapWidth=50)
    chart.series.append(Series(Reference(page.sheet, 2, first, 2, last), title=axis_title))
    chart.set_categories(Reference(page.sheet, 1, first, 1, last))
    labels = chart.series[0].cat
    labels.strRef, labels.numRef = StrRef(labels.numRef.f), None
    chart.series[0].graphicalProperties.solidFill, chart.series[0].invertIfNegative = _LINES[0][0], False
    _dress(chart, title, "", axis_title)
    chart.legend, chart.x_axis.scaling.orientation, chart.y_axis.crosses = None, "maxMin", "max"
    return chart


class Curves:
    def __init__(self, workbook: Any, formulas: Formulas, stored: Stored) -> None:
        self.formulas, self.stored = formulas, stored
        columns = max([3, *(len(chart.profile.headings) for chart in formulas.joint.charts if chart.profile)])
        self.page = Page(workbook, "Curves", [max(12, 90 / columns)] * columns)
        self.page.across("Points of the charts", "title", height=22)
        # Hidden, since a workbook prints every page that is not.
        self.page.sheet.sheet_state = "hidden"
        self._profiles: dict[Profile, tuple[int, Formula | None]] = {}

    def _points(self, profile: Profile) -> list[list[Any]]:
        """A design that has no such curve still gets its sheet, with the verdict."""
        try:
            return self.formulas.design.profile(profile)
        except InputError:
            return [list(profile.headings), *[[NA] * len(profile.headings)] * profile.rows]

    def _profile(self, profile: Profile) -> tuple[int, Formula | None]:
        """Its first row of numbers, and on a portable sheet the words that say whether they still hold."""
        if profile not in self._profiles:
            page, formulas, caption = self.page, self.formulas, None
            page.across(profile.doc, "band")
            if formulas.portable:
                reads = (
                    formulas.joint.inputs if profile.whole else [item.name for item in parameters_of(profile.solver)]
                )
                caption = self.stored.caption(self.stored.unchanged(reads), "the curves")
                page.across(caption, "note", 1)
            top = page.row
            headings, kinds = zip(*map(formulas.system.heading, profile.headings), strict=True)
            for number, row in enumerate([headings, *self._points(profile)[1:]]):
                for column, (cell, kind) in enumerate(zip(row, kinds, strict=True), 1):
                    value = formulas.system.shown(cell, kind)
                    shown = "" if isinstance(value, CellError) else value
                    if number and not formulas.portable:
                        shown = Formula(
                            formulas.to_shown(item_of(formulas.call(profile.name), number + 1, column), kind)
                        )
                    page.put(
                        column,
                        shown,
                        ("stored" if formulas.portable else "value") if number else "heading right",
                        number_format(value),
                    )
                page.advance(LINE_HEIGHT * (1 if number else 3))
            self._profiles[profile] = top + 1, caption
        return self._profiles[profile]

    def chart(self, declared: Chart) -> tuple[Any, Formula | None]:
        page, formulas, caption = self.page, self.formulas, None
        plots = []
        (x_title, x_kind), (y_title, y_kind) = map(formulas.system.heading, (declared.x_title, declared.y_title))
        if declared.series:
            page.across(declared.title, "band")
            page.headings("Line", f"{x_title} ", f"{y_title} ")
        for series in declared.series:
            term, first = Term(series.points, series.reads), page.row
            for point in term.trace():
                for column, (part, kind) in enumerate(zip(point, (x_kind, y_kind), strict=True), 2):
                    plain = formulas.plain(part)
                    figure = formulas.to_shown(f"({plain})", kind) if formulas.system.converts else plain
                    page.put(column, Formula(only_if(formulas.present(term.needs), figure, "NA()")), "value", "0.0###")
                page.line([series.name], "text")
            plots.append((series.name, 2, 3, first, page.row - 1))
        if profile := declared.profile:
            first, caption = self._profile(profile)
            lines_named = {at: formulas.system.heading(profile.headings[at])[0] for at in declared.columns}
            plots[:0] = [(name, 1, at + 1, first, first + profile.rows - 1) for at, name in lines_named.items()]

        chart = ScatterChart(scatterStyle="lineMarker")
        lines, markers = cycle(_LINES), cycle(_MARKERS)
        for name, x, y, first, last in plots:
            plot = Series(
                Reference(page.sheet, y, first, y, last), Reference(page.sheet, x, first, x, last), title=name
            )
            plot.smooth, line = False, plot.graphicalProperties.line
            if first == last:
                color, plot.marker.symbol = next(markers)
                plot.marker.size, plot.marker.graphicalProperties = 9, GraphicalProperties(solidFill=color)
                plot.graphicalProperties.solidFill, line.noFill = color, True
            else:
                (line.solidFill, line.dashStyle), line.width, plot.marker.symbol = next(lines), 20000, "none"
            chart.series.append(plot)
        _dress(chart, declared.title, x_title, y_title)
        return chart, caption
