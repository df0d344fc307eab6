"""The page of studies: ranked sensitivities, the scatter over tolerances, and a second opinion."""

from collections.abc import Callable
from typing import Any

from jointcalc.catalog import registry
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.kinds import Kind
from jointcalc.catalog.unit_systems import UnitSystem
from jointcalc.errors import InputError
from jointcalc.sheets import charts
from jointcalc.sheets.formulas import Formulas
from jointcalc.sheets.page import LINE_HEIGHT, Formula, Page, item_of, number_format
from jointcalc.sheets.stored import Stored
from jointcalc.sheets.summary import comparison_table
from jointcalc.xlsx.syntax import string_literal

_RANKED = 10
_IN_ITS_UNIT = ("nominal", "mean", "standard deviation", "percentile", "limit")
TOLERANCES = "Scatter. These tolerances are examples: use your drawing's. They count as 3 standard deviations"


def _study(
    page: Page, formulas: Formulas, function: str, cells: list[str], values: list[Any],
    shown: Callable[[int, str], bool], needed: bool, kind: Kind | None = None,
) -> bool:  # fmt: skip
    """The rows of a study that `shown` picks by number and title: live, or stored.

    One that cannot be done is refused if it is `needed`, and else leaves its reason. `kind` is that of its statistics.
    """
    joint, design = formulas.joint, formulas.design.design
    outcome = registry.function(function).outcome(joint.name, design, *values)
    if isinstance(outcome.fault, InputError):
        reason = f"{function} cannot be done for this design: {outcome.fault}"
        if needed:
            raise InputError(reason, outcome.fault.code)
        page.across(reason, "note")
        return False
    call = formulas.study(function, *cells)
    rows = outcome.cells()
    unit = formulas.system.unit(kind.unit) if kind else ""
    page.headings(rows[0][0], f"{rows[0][1]} ", *rows[0][2:])
    for number, row in ((number, row) for number, row in enumerate(rows[1:], 2) if shown(number, row[0])):
        for column, value in enumerate(row, 1):
            live = item_of(call, number, column)
            if kind and unit and column == 2 and type(value) is float and row[0].startswith(_IN_ITS_UNIT):
                page.put(3, unit, "unit")
                value, live = formulas.system.shown(value, kind), Formula(formulas.to_shown(live, kind))
            style = "text" if column != 2 else "stored" if formulas.portable else "value"
            page.put(column, value if formulas.portable else live, style, number_format(value) if column == 2 else "")
        page.advance(LINE_HEIGHT)
    return True


def _is_ranked(number: int, title: str) -> bool:
    return number <= _RANKED + 1


def _is_chance(number: int, title: str) -> bool:
    return title.startswith(("samples", "impossible", "chance", "95 %"))


def _example_tolerances(design: Evaluation, system: UnitSystem) -> list[list[Any]]:
    """Without those of an input whose scatter the verdict takes in already, which would count twice."""
    banded = {name for name, width in design.joint.banded.items() if design.single(width) > 1}
    given = ((name, text) for name, text in design.joint.tolerances.items() if not design.is_absent(name))

    def with_unit(name: str, text: str) -> str:
        """A bare number is in the functions' unit, which must not be taken for the sheet's."""
        unit = design.joint.inputs[name].kind.unit
        bare = system.converts and text.replace(".", "").isdigit()
        return f"{float(text) / system.size(unit):.2g} {system.unit(unit)}".strip() if bare else text

    return [[name, with_unit(name, text)] for name, text in given if name not in banded]


def studies_page(workbook: Any, formulas: Formulas, stored: Stored, tolerances: list[list[Any]] | None = None) -> Page:
    """`tolerances` are those of an earlier sheet, whose design may have left the studies behind since."""
    joint = formulas.joint
    # A design that lacks an optional input still gets its sheet, and the page says what the studies need.
    needed = tolerances is None and not formulas.design.is_absent(joint.headline)
    headline, limit = joint.nodes[joint.headline], joint.headline_limit
    page = Page(workbook, "Studies", [42, 14, 14, 25])
    page.across("Studies", "title", height=22)
    page.across(f"They do not enter the verdict. The first two are of {headline.name}: {headline.doc}", "note")
    if not formulas.portable:
        page.across("With load cases, they are of the worst.", "note")
    else:
        page.across(stored.caption(stored.unchanged(joint.inputs), "the studies"), "prose", 1)

    page.across("Sensitivity: per cent of the result for one per cent of an input", "band")
    top = page.row + 1
    quantity = string_literal(headline.name)
    if _study(page, formulas, "JOINT_SENSITIVITY", [quantity], [headline.name], _is_ranked, needed):
        chart = charts.bar_chart(page, "The inputs that matter most", "% for 1 %", top, page.row - 1)
        page.gap()
        page.sheet.add_chart(chart, f"A{page.row}")
        page.advance(charts.HEIGHT_POINTS + 6)

    tolerances = tolerances or _example_tolerances(formulas.design, formulas.system)
    page.band(TOLERANCES)
    cells = page.reference(1, rows=len(tolerances), columns=2)
    for row in tolerances:
        page.put(2, row[1], "stored" if formulas.portable else "input", "@")
        page.line([f"{row[0]}"], "text", LINE_HEIGHT)
    page.gap()
    limit_value = formulas.value(limit) if limit else None
    arguments = [cells, quantity, *([formulas.cells[limit]] if limit else [])]
    _study(
        page,
        formulas,
        "JOINT_SCATTER",
        arguments,
        [tolerances, headline.name, limit_value],
        lambda *_: True,
        needed,
        headline.kind,
    )
    page.gap()
    page.keep(8 * LINE_HEIGHT)
    page.across("The whole joint over the same tolerances: the chance that any criterion fails", "band")
    _study(page, formulas, "JOINT_SCATTER", [cells, '"verdict"'], [tolerances, "verdict"], _is_chance, needed=False)
    page.gap()

    if joint.second_opinion:

        def cell(name: str) -> Any:
            if name in formulas.cells:
                return Formula(formulas.shown(name))
            if formulas.portable:
                return formulas.value_shown(name)
            step = joint.steps[name]
            call = formulas.to_shown(formulas.call("VALUE", string_literal(name)), step.kind)
            return Formula(formulas.condition(step.when, call, '""', '""') if step.when else call)

        page.keep(20 + 16 * len(joint.second_opinion.rows) + 30)
        comparison_table(page, joint.second_opinion, formulas, cell)
    return page
