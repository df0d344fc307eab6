"""The page Summary: the signed page and the inputs; then results, charts, assumptions and sources."""

from collections.abc import Callable
from typing import Any

from jointcalc.catalog import outline
from jointcalc.catalog.figures import Comparison
from jointcalc.sheets import charts
from jointcalc.sheets.formulas import Formulas, only_if
from jointcalc.sheets.page import ROW_HEIGHT, Formula, Page, height_of, number_format

WIDTHS = 30, 18, 9.5, 7.5, 6, 10.5, 6.5, 7


def comparison_table(page: Page, comparison: Comparison, formulas: Formulas, cell: Callable[[str], Any]) -> None:
    spare = len(page.widths) - len(comparison.headings) - 2
    page.keep(height_of(2) * (len(comparison.rows) + 2))
    page.headings(comparison.title, *(f"{heading} " for heading in comparison.headings), " Unit", *[""] * spare)
    for title, names in comparison.rows.items():
        for column, name in enumerate(names, 2):
            page.put(column, cell(name), "figure", number_format(formulas.value_shown(name)))
        page.put(len(names) + 2, formulas.unit(names[0]), "unit")
        page.line([title], "text")
    if comparison.note:
        page.across(comparison.note, "note")
    page.gap()


def _results(page: Page, formulas: Formulas, shown: Callable[[str], Formula]) -> None:
    results = {function: name for function, name in formulas.joint.results.items() if name in formulas.cells}
    page.keep(height_of(2) * len(results))
    page.headings("Results", "", "Value ", " Unit", "Symbol", "", "", "")
    for function, name in results.items():
        node = formulas.joint.nodes[name]
        live = only_if(formulas.present([name]), formulas.to_shown(formulas.call(function), node.kind))
        page.put(
            3, shown(name) if formulas.portable else Formula(live), "figure", number_format(formulas.value_shown(name))
        )
        page.name(name, page.reference(3))
        page.put(4, formulas.unit(name), "unit")
        page.put(5, node.symbol, "text", span=4)
        page.put(1, node.doc.rstrip("."), "text", span=2)
        page.advance(height_of(page.lines_for(node.doc, 1, 2)))
    if formulas.cases:
        page.across(outline.whose_results(formulas.joint), "note")
    page.gap()


def after_the_inputs(page: Page, formulas: Formulas, curves: charts.Curves, shown: Callable[[str], Formula]) -> None:
    """`shown` gives the formula for a node's value."""
    joint = formulas.joint
    _results(page, formulas, shown)
    if joint.comparison:
        comparison_table(page, joint.comparison, formulas, shown)
    for declared in joint.charts:
        chart, caption = curves.chart(declared)
        page.keep(charts.HEIGHT_POINTS + ROW_HEIGHT * bool(caption))
        page.gap()
        if caption:
            page.across(caption, "note", 1)
        page.sheet.add_chart(chart, f"A{page.row}")
        page.advance(charts.HEIGHT_POINTS + 3)
    own_units = ["The steps and warnings are in N, mm and MPa, as the functions are."] * formulas.system.converts
    for title, lines in (
        ("What this calculation assumes", [*joint.assumptions, *own_units]),
        ("Sources", joint.references),
    ):
        if lines:
            page.band(title)
        for line in lines:
            page.across(line, "prose")
