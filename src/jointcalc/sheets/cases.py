"""The page of load cases: a row of loads for each, and what becomes of the joint in it.

No formula that calls one of our functions may give empty text. LibreOffice computes such cells anew on opening, and
without our functions that would spoil the stored results.
"""

from collections.abc import Sequence
from typing import Any

from jointcalc.catalog import outline
from jointcalc.catalog.case_rows import OPERATING, Row
from jointcalc.catalog.cases import HEADINGS, NOT_GIVEN
from jointcalc.catalog.kinds import Number
from jointcalc.catalog.steps import Input
from jointcalc.catalog.verdict import EXHAUSTED
from jointcalc.errors import InputError
from jointcalc.headless.comparing.own_sheets import CASES_NAME
from jointcalc.sheets import printing
from jointcalc.sheets.formulas import Formulas, only_if
from jointcalc.sheets.inputs import validation
from jointcalc.sheets.page import RED, ROW_HEIGHT, Formula, Page, height_of, item_of, number_format

TITLE = "Load cases"
UTILISATION = f'[={EXHAUSTED:g}]"≥ {EXHAUSTED:g}";0.000;0.000;"n/a"'
_OR_WORDS = UTILISATION.replace('"n/a"', "@")
_USUAL = (OPERATING, "test", "upset")
# So many cases stand side by side, and there are rows for as many.
_ACROSS = 6
_COLUMNS, _NAME_WIDTH = 8, 11
# So many columns to the right of the block are watched for what is typed there.
_WATCHED = 40


def _arranged(rows: Sequence[Row]) -> list[Row]:
    """Operating first, and then room to spare."""
    given = {row.name.casefold(): row for row in rows if row.name}
    arranged = [*(given.pop(name, Row(name, {})) for name in _USUAL), *given.values()]
    return [*arranged, *[Row("", {})] * (-len(arranged) % _ACROSS)]


class CasesPage:
    """`any` is the test for whether a case has a value. `operating` has that row's cell for each input.

    `typed_outside`, `unit_missing` and `worst_is_unlisted` are tests too.
    """

    def __init__(self, workbook: Any, title: str, formulas: Formulas, rows: Sequence[Row]) -> None:
        self.formulas, self._rows, joint = formulas, _arranged(rows), formulas.joint
        names = [*(item.name for item in outline.case_inputs(joint)), *(name for row in rows for name in row.changes)]
        self._inputs = [joint.inputs[name] for name in dict.fromkeys(names)]
        if keys := [name for name in names if name in joint.keys]:
            raise InputError(f"a load case on a sheet cannot change {keys[0]}", inputs=keys)
        # With one to spare. Beyond that the page prints smaller.
        columns = max(_COLUMNS, len(self._inputs) + 1)
        width = (printing.PORTRAIT_WIDTH - _NAME_WIDTH) / min(columns, _COLUMNS + 1)
        self.page = page = Page(workbook, title, [_NAME_WIDTH, *[width] * columns])
        page.across(TITLE, "title", height=22.5)
        page.across(
            "A value here replaces that of the page Summary, and a blank keeps it. Operating always counts, and any "
            "other row once it has a value. Summary and Steps show the worst case. The names are yours to change.",
            "note",
        )
        self._block()
        self._results()
        for first in range(0, len(self._rows), _ACROSS):
            self._utilisations(first)

    def _value(self, item: Input, row: Row) -> Any:
        if item.name not in row.changes:
            return None
        value = item.kind.read(item.name, *row.changes[item.name])
        return self.formulas.system.shown(float(value), item.kind) if isinstance(item.kind, Number) else value

    def _block(self) -> None:
        page, formulas, count = self.page, self.formulas, len(self._inputs)
        # With a spare row and column, so that what is typed beside the yellow cells is not passed over.
        rows, columns = len(self._rows) + 1, len(page.widths)
        formulas.cases = page.reference(1, rows=rows + 2, columns=columns)
        names, values = (page.reference(columns + 1, page.row + at, size, _WATCHED) for at, size in ((0, 1), (2, rows)))
        self.typed_outside = f"COUNTA({names})+COUNT({values})>0"
        headings, units = (page.reference(2, page.row + at, columns=columns - 1) for at in (0, 1))
        self.unit_missing = f'SUMPRODUCT(({headings}<>"")*({units}=""))>0'
        page.name(CASES_NAME, formulas.cases)
        page.headings("case", *(f"{item.name.replace('_', ' ')} " for item in self._inputs))
        page.line(["unit", *(formulas.unit(item.name) or "-" for item in self._inputs)], ["quiet", *["value"] * count])
        top = page.row
        self._typed = page.reference(1, rows=rows, columns=columns)
        self.any = f"COUNTA({page.reference(2, rows=rows, columns=columns - 1)})>0"
        # `check` computes a call even where an IF passes over it. With no joint's name, that costs nothing.
        joint = Formula(only_if(self.any, f'"{formulas.joint.name}"'))
        page.put(columns + 1, joint, "note", ";;;", row=1)
        self.arguments = formulas.case_arguments(page.reference(columns + 1, 1))
        self.operating = {item.name: page.reference(column) for column, item in enumerate(self._inputs, 2)}
        rules = [validation(item, formulas) for item in self._inputs]
        for row in self._rows:
            page.put(1, row.name, "text" if row.is_operating else "field", "@")
            for column, (item, rule) in enumerate(zip(self._inputs, rules, strict=True), 2):
                rule.add(page.put(column, self._value(item, row), "input"))
            page.advance(height_of(page.lines_for(row.name, 1, 1)) + 1.5)
        page.gap()
        for rule in rules:
            page.sheet.add_data_validation(rule)
        for column, item in enumerate(self._inputs, 2):
            page.put(column, Formula(f'IF({formulas.typed[item.name]}="","",{formulas.typed[item.name]})'), "value")
        page.line(["on Summary"], "quiet")
        for column, item in enumerate(self._inputs, 2):
            page.put(column, Formula(f'{formulas.typed[item.name].replace("$C$", "$D$")}&""'), "value")
        page.line(["in"], "quiet")
        for column, item in enumerate(self._inputs, 2):
            own = f'INDEX({page.reference(column, top, rows)},{page.reference(1)})&""'
            page.put(column, Formula(only_if(f"{page.reference(1)}>0", own)), "value")
            formulas.by_case[item.name] = page.reference(column)
        self.worst_is_unlisted = f"OR({page.reference(1)}=0,{page.reference(1)}>{len(self._rows)})"
        page.put(1, Formula(only_if(self.any, self.worst("row"), "0")), "quiet", '"worst: row "0;;"worst"')
        page.advance(ROW_HEIGHT)
        page.gap()

    def _item(self, row: int, column: int) -> str:
        return item_of(f"JOINT_CASES({self.arguments})", row, column)

    def worst(self, heading: str) -> str:
        return self._item(2, HEADINGS.index(heading) + 1)

    def _results(self) -> None:
        page = self.page
        page.headings("case", " verdict", "", "utilisation ", "", "governing", *[""] * (len(page.widths) - 6))
        page.sheet.merge_cells(None, page.row - 1, 2, page.row - 1, 3)
        self._names, self._judged, self.listed = list[str](), list[str](), list[str]()
        for number, row in enumerate(self._rows, 3):
            name, verdict, ratio = (page.reference(column) for column in (1, 2, 4))
            self._names.append(name)
            self._judged.append(judged := f"$E${page.row}")
            figure = f'IF(ISNUMBER({ratio})," "&FIXED({ratio},2),"")'
            self.listed.append(only_if(f'{name}<>""', f'"; "&{name}&" "&{verdict}&{figure}'))
            page.keep(ROW_HEIGHT + height_of(2))
            used = f"AND({self.any},COUNTA(INDEX({self._typed},{number - 2},0))>0)"
            page.put(1, Formula(only_if(used, self._item(number, 1))), "text")
            page.traffic_light(page.put(2, Formula(only_if(used, self._item(number, 3))), "unit", span=2))
            page.put(4, Formula(only_if(judged, self._item(number, 4))), "value", _OR_WORDS)
            page.put(5, Formula(f'IF(OR({verdict}="",{verdict}="{NOT_GIVEN}"),0,1)'), "text", ";;;")
            page.put(6, Formula(only_if(judged, self._item(number, 5))), "text", span=len(page.widths) - 5)
            page.advance(height_of(page.lines_for(row.name, 1, 1)))
            page.across(Formula(only_if(judged, f'{self._item(number, 7)}&" "&{self._item(number, 8)}')), "name", 2)
        self.not_checked = f"TRIM({page.reference(3)})"
        page.put(1, "Not checked somewhere", "text", span=2)
        page.put(3, Formula(only_if(self.any, f'{self.worst("not_checked")}&" "')), "text", span=len(page.widths) - 2)
        page.advance(height_of(2))
        page.gap()

    def lines_to_list(self, page: Page) -> int:
        """How many `listed` may take beside a label."""
        return max(2, page.lines_for("; ".join(f"{row.name} NOT CHECKED 0.00" for row in self._rows if row.name), 2))

    def _utilisations(self, first: int) -> None:
        page, joint = self.page, self.formulas.joint
        criteria, results = joint.criteria, outline.results(joint)
        page.keep(ROW_HEIGHT * (len(criteria) + len(results) + 2))
        page.put(1, "Utilisations, then results", "heading", span=3)
        for column, name in enumerate(self._names[first : first + _ACROSS], 4):
            page.put(column, Formula(name), "heading right")
        page.advance(height_of(2))
        for place, criterion in enumerate(criteria, len(HEADINGS) + 1):
            page.put(1, criterion.title, "text", span=3)
            for column, judged in enumerate(self._judged[first : first + _ACROSS], 4):
                ratio = Formula(only_if(judged, self._item(first + column - 1, place)))
                cell = page.put(column, ratio, "figure", _OR_WORDS)
                page.fill_if(cell, f"AND(ISNUMBER({cell.coordinate}),{cell.coordinate}>1)", RED)
            page.advance(height_of(page.lines_for(criterion.title, 1, 3)))
        for place, name in enumerate(results, len(HEADINGS) + len(criteria) + 1):
            page.put(1, ", ".join(filter(None, [name, self.formulas.unit(name)])), "quiet", span=3)
            shape = number_format(self.formulas.value_shown(name)).replace('"n/a"', "@")
            for column, judged in enumerate(self._judged[first : first + _ACROSS], 4):
                item = self._item(first + column - 1, place)
                shown = self.formulas.to_shown(item, joint.nodes[name].kind)
                page.put(
                    column,
                    Formula(only_if(judged, item if shown == item else f'IFERROR({shown},"n/a")')),
                    "figure",
                    shape,
                )
            page.advance(ROW_HEIGHT)
        page.gap()
