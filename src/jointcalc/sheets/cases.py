"""The page of load cases: a row of loads for each, and what becomes of the joint in it.

No formula that calls one of our functions may give empty text. LibreOffice computes such cells anew on opening, and
without our functions that would spoil the stored results.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

from jointcalc.catalog import case_table, outline
from jointcalc.catalog.case_rows import DESIGN, OPERATING, Row, column_inputs, read_rows
from jointcalc.catalog.case_table import MORE_NOT_CHECKED, NOT_GIVEN
from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.declaration import Declaration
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
# So many cases stand side by side: the design, and one for each row.
_ACROSS = 7
_COLUMNS, _NAME_WIDTH = 8, 11
# So many columns to the right of the block are watched for what is typed there.
_WATCHED = 40


class Arrangement(NamedTuple):
    """The rows of the page, and the input in each of its columns. Empty text stands for a free column."""

    rows: list[Row]
    columns: list[str]


def _with_room(rows: Sequence[Row]) -> list[Row]:
    return [*rows, *[Row("", {})] * (-(len(rows) + 1) % _ACROSS)]


def arranged(joint: Declaration, cases: Any) -> Arrangement:
    """For a new sheet: operating, test and upset first, and the joint's usual columns before any others."""
    given = {row.name.casefold(): row for row in read_rows(joint, cases) if row.name}
    rows = [*(given.pop(name, Row(name, {})) for name in _USUAL), *given.values()]
    names = [*(item.name for item in outline.case_inputs(joint)), *(name for row in rows for name in row.changes)]
    return Arrangement(_with_room(rows), list(dict.fromkeys(names)))


def as_found(joint: Declaration, block: Sequence[Sequence[Any]]) -> Arrangement:
    """For a sheet that is rebuilt: each row and column where its user had it, without the spare ones at the end."""
    rows, columns = read_rows(joint, block), column_inputs(joint, block)
    if rows and not rows[-1].name:
        rows.pop()
    while columns and not columns[-1]:
        columns.pop()
    return Arrangement(_with_room(rows), columns)


class Judged(NamedTuple):
    """One case among the results: its cells, and the number of its row in JOINT_CASES.

    `counts` is 1 for a case that has values, and else 0.
    """

    name: str
    verdict: str
    utilisation: str
    counts: str
    number: int | str


class CasesPage:
    """`any` is the test for whether a case has a value. `typed_outside` and `unit_missing` are tests too.

    `judged` has the results of the design case, and then those of each row.
    """

    def __init__(self, workbook: Any, title: str, formulas: Formulas, arrangement: Arrangement) -> None:
        self.formulas, (self._rows, names), joint = formulas, arrangement, formulas.joint
        # By the number of its column.
        self._inputs = {column: joint.inputs[name] for column, name in enumerate(names, 2) if name}
        if keys := [name for name in names if name in joint.keys]:
            raise InputError(f"a load case on a sheet cannot change {keys[0]}", inputs=keys)
        # With one to spare. Beyond that the page prints smaller.
        columns = max(_COLUMNS, len(names) + 1)
        width = (printing.PORTRAIT_WIDTH - _NAME_WIDTH) / min(columns, _COLUMNS + 1)
        self.page = page = Page(workbook, title, [_NAME_WIDTH, *[width] * columns])
        page.across(TITLE, "title", height=22.5)
        page.across(
            "A value here replaces that of the page Summary, and a blank keeps it. A row counts once it has a value. "
            "The inputs on Summary always count: as the case operating while that row is empty, and else as the case "
            "design. The criteria and steps are the worst case's. The names are yours to change.",
            "note",
        )
        self._block()
        self._results()
        for first in range(0, len(self.judged), _ACROSS):
            self._utilisations(first)

    def _value(self, item: Input, row: Row) -> Any:
        if item.name not in row.changes:
            return None
        value = item.kind.read(item.name, *row.changes[item.name])
        return self.formulas.system.shown(float(value), item.kind) if isinstance(item.kind, Number) else value

    def _block(self) -> None:
        page, formulas = self.page, self.formulas
        # With a spare row and column, so that what is typed beside the yellow cells is not passed over.
        rows, columns = len(self._rows) + 1, len(page.widths)
        formulas.cases = page.reference(1, rows=rows + 2, columns=columns)
        names, values = (page.reference(columns + 1, page.row + at, size, _WATCHED) for at, size in ((0, 1), (2, rows)))
        self.typed_outside = f"COUNTA({names})+COUNT({values})>0"
        headings, units = (page.reference(2, page.row + at, columns=columns - 1) for at in (0, 1))
        self.unit_missing = f'SUMPRODUCT(({headings}<>"")*({units}=""))>0'
        page.name(CASES_NAME, formulas.cases)
        titles = [""] * (max(self._inputs, default=1) - 1)
        for column, item in self._inputs.items():
            titles[column - 2] = f"{item.name.replace('_', ' ')} "
        page.headings("case", *titles)
        for column, item in self._inputs.items():
            page.put(column, formulas.unit(item.name) or "-", "value")
        page.line(["unit"], "quiet")
        top = page.row
        self._typed = page.reference(1, rows=rows, columns=columns)
        self.any = f"COUNTA({page.reference(2, rows=rows, columns=columns - 1)})>0"
        # `check` computes a call even where an IF passes over it. With no joint's name, that costs nothing.
        joint = Formula(only_if(self.any, f'"{formulas.joint.name}"'))
        page.put(columns + 1, joint, "note", ";;;", row=1)
        self.arguments = formulas.case_arguments(page.reference(columns + 1, 1))
        rules = {column: validation(item, formulas) for column, item in self._inputs.items()}
        for row in self._rows:
            page.put(1, row.name, "text" if row.is_operating else "field", "@")
            for column, item in self._inputs.items():
                rules[column].add(page.put(column, self._value(item, row), "input"))
            page.advance(height_of(page.lines_for(row.name, 1, 1)) + 1.5)
        page.gap()
        for rule in rules.values():
            page.sheet.add_data_validation(rule)
        for column, item in self._inputs.items():
            page.put(column, Formula(f'IF({formulas.typed[item.name]}="","",{formulas.typed[item.name]})'), "value")
        page.line(["on Summary"], "quiet")
        for column, item in self._inputs.items():
            page.put(column, Formula(f'{formulas.typed[item.name].replace("$C$", "$D$")}&""'), "value")
        page.line(["in"], "quiet")
        for column, item in self._inputs.items():
            own = f'INDEX({page.reference(column, top, rows)},{page.reference(1)})&""'
            page.put(column, Formula(only_if(f"{page.reference(1)}>0", own)), "value")
            formulas.by_case[item.name] = page.reference(column)
        self.worst_is_unlisted = f"{page.reference(1)}>{len(self._rows)}"
        page.put(1, Formula(only_if(self.any, self.worst("row"), "0")), "quiet", '"worst: row "0;;"worst"')
        page.advance(ROW_HEIGHT)
        page.gap()

    def item(self, row: int | str, column: Criterion | str) -> str:
        """One cell of JOINT_CASES."""
        place = case_table.columns(self.formulas.joint).index(column) + 1
        return item_of(f"JOINT_CASES({self.arguments})", row, place)

    def worst(self, heading: str) -> str:
        return self.item(2, heading)

    def shown(self, case: Judged, name: str) -> Formula:
        """A result or a load of one case, in the sheet's unit."""
        item = self.item(case.number, name)
        converted = self.formulas.to_shown(item, self.formulas.joint.nodes[name].kind)
        return Formula(only_if(case.counts, item if converted == item else f"IFERROR({converted},{item})"))

    def _result(self, title: str, number: int | str, used: str) -> Judged:
        """The rows for one case's verdict and remarks. `used` tests whether it has a row in JOINT_CASES."""
        page = self.page
        case = Judged(page.reference(1), page.reference(2), page.reference(4), page.reference(5), number)
        page.keep(ROW_HEIGHT + height_of(2))
        page.put(1, Formula(only_if(used, self.item(number, "case"))), "text")
        page.traffic_light(page.put(2, Formula(only_if(used, self.item(number, "verdict"))), "unit", span=2))
        page.put(4, Formula(only_if(case.counts, self.item(number, "utilisation"))), "value", _OR_WORDS)
        page.put(5, Formula(f'IF(OR({case.verdict}="",{case.verdict}="{NOT_GIVEN}"),0,1)'), "text", ";;;")
        page.put(6, Formula(only_if(case.counts, self.item(number, "governing"))), "text", span=len(page.widths) - 5)
        page.advance(height_of(page.lines_for(title, 1, 1)))
        remarks = f'{self.item(number, "remarks")}&" "&{self.item(number, "more remarks")}'
        page.across(Formula(only_if(case.counts, remarks)), "name", 2)
        return case

    def _results(self) -> None:
        page = self.page
        page.headings("case", " verdict", "", "utilisation ", "", "governing", *[""] * (len(page.widths) - 6))
        page.sheet.merge_cells(None, page.row - 1, 2, page.row - 1, 3)
        # JOINT_CASES has a header and the worst case above the block's rows, and the design case under them.
        last = f"ROWS({self._typed})+3"
        self.judged = [self._result(DESIGN, last, f"IF({self.any},ISNUMBER({self.item(last, 'row')}),FALSE)")]
        for number, row in enumerate(self._rows, 1):
            used = f"AND({self.any},COUNTA(INDEX({self._typed},{number},0))>0)"
            self.judged.append(self._result(row.name, number + 2, used))
        self.not_checked = f"TRIM({page.reference(3)})"
        page.put(1, "Not checked somewhere", "text", span=2)
        names = f'{self.worst("not_checked")}&" "&{self.worst(MORE_NOT_CHECKED)}'
        page.put(3, Formula(only_if(self.any, names)), "text", span=len(page.widths) - 2)
        page.advance(height_of(3))
        page.gap()

    def _utilisations(self, first: int) -> None:
        page, joint, cases = self.page, self.formulas.joint, self.judged[first : first + _ACROSS]
        criteria, results = joint.criteria, outline.results(joint)
        page.keep(ROW_HEIGHT * (len(criteria) + len(results) + 2))
        page.put(1, "Utilisations, then results", "heading", span=2)
        for column, case in enumerate(cases, 3):
            page.put(column, Formula(case.name), "heading right")
        page.advance(height_of(2))
        for criterion in criteria:
            page.put(1, criterion.title, "text", span=2)
            for column, case in enumerate(cases, 3):
                ratio = Formula(only_if(case.counts, self.item(case.number, criterion)))
                cell = page.put(column, ratio, "figure", _OR_WORDS)
                page.fill_if(cell, f"AND(ISNUMBER({cell.coordinate}),{cell.coordinate}>1)", RED)
            page.advance(height_of(page.lines_for(criterion.title, 1, 2)))
        for name in results:
            title = ", ".join(filter(None, [name, self.formulas.unit(name)]))
            page.put(1, title, "quiet", span=2)
            shape = number_format(self.formulas.value_shown(name)).replace('"n/a"', "@")
            for column, case in enumerate(cases, 3):
                page.put(column, self.shown(case, name), "figure", shape)
            page.advance(height_of(page.lines_for(title, 1, 2)))
        page.gap()
