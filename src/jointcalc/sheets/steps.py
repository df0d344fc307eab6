"""The pages that a checker follows: every step, and every rule on the inputs."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from jointcalc.catalog import notation
from jointcalc.catalog.declaration import TYPED_OVER
from jointcalc.catalog.kinds import Text
from jointcalc.catalog.outcome import REQUIRED
from jointcalc.catalog.steps import Input, Step
from jointcalc.catalog.supply import OVERRULED
from jointcalc.sheets import lookups, printing
from jointcalc.sheets.formulas import Formulas, only_if
from jointcalc.sheets.page import Formula, Page, number_format
from jointcalc.sheets.stored import Stored
from jointcalc.sheets.supplied import count_typed_over, supplied_cells
from jointcalc.xlsx.syntax import string_literal

_VALUE, _VALUE_WIDTH = 5, 11


def _local(formula: str) -> Formula:
    """A formula as its reader would type it on the page of steps."""
    return Formula(re.sub(r"Steps!\$([A-Z])\$", r"\1", formula))


def printed_symbol(node: Input | Step) -> str:
    """A name that stands in for a symbol is in its own column already."""
    return "" if node.symbol == node.name else node.symbol


def steps_page(workbook: Any, formulas: Formulas, stored: Stored) -> Page:
    joint = formulas.joint
    twins = {step.repeats: step for step in joint.steps.values() if step.repeats}
    values = ["Value ", f"{joint.rerun_title} "] if twins else ["Value "]
    converted = ["In US units ", " Unit"] * formulas.system.converts
    right = [*[_VALUE_WIDTH] * len(values), 7, 12, *[_VALUE_WIDTH, 7][: len(converted)]]
    words = (printing.LANDSCAPE_WIDTH - 8 - sum(right)) / 2
    page = Page(workbook, "Steps", [28, words, 8, words, *right], landscape=True, left=2)
    page.headings("Name", "Quantity", "Symbol", "Equation", *values, " Unit", "Source", *converted)
    page.sheet.print_title_rows, page.sheet.freeze_panes = "1:1", "A2"

    inputs = [item for item in joint.declared if item.name not in joint.ranges]
    blocks: list[tuple[str, Sequence[Input | Step]]] = [
        ("Inputs as used", inputs),
        *((part.title, [step for step in part.steps if not step.repeats]) for part in joint.sections if part.steps),
    ]
    row, origin = page.row, _VALUE + len(values) + 1
    for _, nodes in blocks:
        row += 1
        for node in nodes:
            formulas.cells[node.name] = page.reference(_VALUE, row)
            if node.name in joint.supplies:
                formulas.origins[node.name] = page.reference(origin, row)
            if node.name in twins:
                formulas.cells[twins[node.name].name] = page.reference(_VALUE + 1, row)
            row += 1
    formulas.cells |= {name: formulas.stated(item) for name, item in joint.stated.items()}
    formulas.cells[TYPED_OVER.name] = count_typed_over(formulas)

    for title, nodes in blocks:
        page.band(title)
        for node in nodes:
            source: str = node.source
            equation = joint.equation(node) if isinstance(node, Step) else node.when_blank()
            for column, shown in enumerate([node, twins.get(node.name)][: len(values)], _VALUE):
                if shown is None:
                    page.put(column, "", "value")
                    continue
                style = "value"
                if shown.name in joint.supplies:
                    formula, equation, source = supplied_cells(
                        joint.inputs[shown.name], formulas, stored, page.reference(4)
                    )
                elif not isinstance(shown, Step):
                    formula = formulas.input(shown)
                elif formulas.portable and shown.formula.method == "solver":
                    (formula, source), style = stored.step(shown), "stored"
                else:
                    formula = formulas.step(shown)
                page.put(column, _local(formula), style, number_format(formulas.value(shown.name)))
            page.put(_VALUE + len(values), node.kind.unit, "unit")
            page.put(origin, source, "quiet")
            if converted:
                differs = formulas.unit(node.name) != node.kind.unit
                figure = _local(formulas.shown(node.name)) if differs else ""
                page.put(origin + 1, figure, "value", number_format(formulas.value_shown(node.name)))
                page.put(origin + 2, formulas.unit(node.name) * differs, "unit")
            if node.name in joint.supplies:
                # Its source and origin are formulas.
                texts = {4: str(formulas.design.source(node.name).value), origin: OVERRULED}
            else:
                texts = {origin: node.source, _VALUE: str(formulas.value(node.name)) * isinstance(node.kind, Text)}
            least = max(page.lines_for(text, column, 1) for column, text in texts.items())
            page.line(
                [node.name, node.doc.rstrip("."), printed_symbol(node), equation], ["name", *["text"] * 3], least=least
            )
    return page


class Rules(NamedTuple):
    """`errors` and `warnings` are cells with the words of all the rules that are broken."""

    page: Page
    errors: str
    warnings: str


def _input_rules(formulas: Formulas) -> Iterator[tuple[str, str, str]]:
    """With no function of ours to read them, a portable sheet checks its inputs itself."""
    for item in (item for item in formulas.joint.declared if item.name in formulas.cells):
        may_be_blank = f"NOT({formulas.keys_blank(item)})" if item.name in formulas.origins else "FALSE"
        test = only_if(formulas.blank(item), may_be_blank if item.default is REQUIRED else "TRUE", formulas.valid(item))
        need = (
            "one of its list"
            if item.name not in formulas.curves and hasattr(item.kind, "choices")
            else formulas.kind_shown(item).describe()
        )
        if item.name not in formulas.curves:
            unit = formulas.typed[item.name].replace("$C$", "$D$")
            test = f"AND({test},{unit}={string_literal(formulas.unit(item.name))})"
        else:
            need += ", rising, from its first row"
        yield f"{item.name} needs: {need}", formulas.joint.when_blank(item), f'IF({test},"ok","ERROR")'


def rules_page(workbook: Any, formulas: Formulas) -> Rules:
    joint = formulas.joint
    page = Page(workbook, lookups.PAGE, [62, 68, 13], landscape=True)
    for lookup in formulas.lookups.values():
        lookup.write(page)

    def block(headings: tuple[str, str], rows: list[tuple[str, str, str]], alarm: str) -> str:
        page.headings(*headings, "State ")
        raised = []
        for message, condition, formula in rows:
            raised.append(f'IF(C{page.row}="{alarm}",A{page.row}&" ","")')
            page.traffic_light(page.put(3, Formula(f'IFERROR({formula},"NOT CHECKED")'), "value"))
            page.line([message.rstrip(".") + ".", condition], "text")
        joined = page.reference(1)
        page.across(
            Formula("&".join(raised) or '""'), "note", max(2, page.lines_for(" ".join(formulas.design.messages()[()])))
        )
        return joined

    def printed(rule: Any) -> tuple[str, str]:
        return rule.message, notation.readable(rule.trace(), joint.symbol)

    musts = [(*printed(rule), formulas.condition(rule, '"ok"', '"ERROR"', '"n/a"')) for rule in joint.requires]
    errors = block(
        ("The design is refused if broken", "Must hold"),
        [*(_input_rules(formulas) if formulas.portable else ()), *musts],
        "ERROR",
    )
    warns = [(*printed(rule), formulas.condition(rule, '"WARNING"', '"ok"', '"n/a"')) for rule in joint.warnings]
    return Rules(page, errors, block(("Warning", "Raised when"), warns, "WARNING"))
