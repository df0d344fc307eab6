"""The small table of load cases on the signed page: each case with its verdict, utilisation and loads."""

from collections.abc import Callable, Sequence
from typing import Any

from jointcalc.catalog import outline
from jointcalc.catalog.case_rows import DESIGN, OPERATING, Row
from jointcalc.catalog.case_table import NOT_GIVEN
from jointcalc.catalog.steps import Input
from jointcalc.sheets.cases import CasesPage, Judged
from jointcalc.sheets.formulas import Formulas, only_if
from jointcalc.sheets.page import AMBER, GOOD, RED, Formula, Page, number_format
from jointcalc.xlsx.syntax import string_literal

# The first column of each load, and how many columns it takes.
_PLACES = ((2, 1), (3, 2), (5, 2), (7, 2))
# Cases after so many rows are only listed, under the table.
_MOST_ROWS = 5
_LONG_VERDICT = "PASS (bolts not checked)"


def _in_words(name: str, verdict: str, utilisation: str) -> str:
    """A formula for "test: PASS, 0.91". Beside a longer verdict there is no room for the utilisation."""
    # What fails must not read as 1.00.
    figure = f'", "&FIXED(IF({utilisation}>1,MAX({utilisation},1.01),{utilisation}),2)'
    return f'{name}&": "&{verdict}&IF(AND(ISNUMBER({utilisation}),LEN({verdict})=4),{figure},"")'


def _tabled(rows: Sequence[Row]) -> list[Row]:
    return [row for row in rows if row.name][:_MOST_ROWS]


def rows_taken(rows: Sequence[Row]) -> int:
    """How many rows of the page it takes. A portable sheet has no `rows`, and says so in one."""
    return len(_tabled(rows)) + 3 if rows else 1


class SignedCases:
    """`alone` has the cells of the verdict and the utilisation, for a sheet with no values among its load cases.

    `design_input` gives the formula that shows one of the design's own inputs.
    """

    def __init__(
        self, page: Page, formulas: Formulas, cases: CasesPage, alone: tuple[str, str],
        design_input: Callable[[Input], str],
    ) -> None:  # fmt: skip
        self.page, self.formulas, self.cases = page, formulas, cases
        self._alone, self._design_input = alone, design_input
        self._loads = list(zip(outline.loads(formulas.joint), _PLACES, strict=False))

    def write(self, rows: Sequence[Row], case_cell: str) -> None:
        """`case_cell` names the worst case."""
        tabled, (design, *judged) = _tabled(rows), self.cases.judged
        self._headings()
        self._row(design, DESIGN, f"{DESIGN}: the same as {OPERATING}")
        for row, case in zip(tabled, judged, strict=False):
            self._row(case, row.name, f"{row.name}: {NOT_GIVEN}", row.is_operating)
        self._more(judged[len(tabled) :], [row.name for row in rows[len(tabled) :] if row.name], case_cell)

    def _headings(self) -> None:
        page, lines = self.page, 1
        for column in range(2, len(page.widths) + 1):
            page.put(column, "", "heading")
        for item, (column, span) in self._loads:
            title = ", ".join(filter(None, [item.name.replace("_", " "), self.formulas.unit(item.name)]))
            page.put(column, title, "heading right", span=span)
            lines = max(lines, page.lines_for(title, column, span))
        page.line(["Load case: verdict, utilisation"], "heading", least=lines)

    def _row(self, case: Judged, name: str, idle: str, is_operating: bool = False) -> None:
        """`idle` stands for a case that the page of cases does not list."""
        page, any_case = self.page, self.cases.any
        words = only_if(f'{case.name}=""', string_literal(idle), _in_words(case.name, case.verdict, case.utilisation))
        if is_operating:
            words = only_if(any_case, words, _in_words(string_literal(OPERATING), *self._alone))
        self._colour(page.put(1, Formula(f'IFERROR({words},"")'), "text"))
        for column in range(2, len(page.widths) + 1):
            page.put(column, "", "value")
        for item, (column, span) in self._loads:
            load: str = self.cases.shown(case, item.name)
            if is_operating:
                load = only_if(any_case, load, self._design_input(item))
            shape = number_format(self.formulas.value_shown(item.name)).replace('"n/a"', "@")
            page.put(column, Formula(f'IFERROR({load},"")'), "value", shape, span)
        page.advance(page.height_of(page.lines_for(f"{name}: {_LONG_VERDICT}", 1, 1)))

    def _colour(self, cell: Any, passing: bool = True) -> None:
        at = cell.coordinate

        def has(words: str) -> str:
            return f'ISNUMBER(FIND(": {words}",{at}))'

        self.page.fill_if(cell, f"OR({has('FAIL')},{has('NO RESULT')})", RED)
        self.page.fill_if(cell, f"OR({has('PASS (')},{has('NOT CHECKED')})", AMBER)
        if passing:
            self.page.fill_if(cell, f"AND({has('PASS')},NOT({has('PASS (')}))", GOOD)

    def _with_load(self, case: Judged) -> str:
        """A formula for "surge (14 MPa)", with the first of the loads."""
        if not self._loads:
            return case.name
        name = self._loads[0][0].name
        load = f'" ("&ROUND({self.cases.shown(case, name)},2)&" {self.formulas.unit(name)})"'
        return f'{case.name}&IFERROR({load},"")'

    def _more(self, others: Sequence[Judged], names: Sequence[str], case_cell: str) -> None:
        """The cases that have no row here, in one line of text."""
        page, cases, listed = self.page, self.cases, []
        for case in others:
            words = _in_words(self._with_load(case), case.verdict, case.utilisation)
            listed.append(only_if(f'{case.name}<>""', f'{words}&". "'))
        listed.append(only_if(cases.worst_is_unlisted, f'{_in_words(case_cell, *self._alone)}&". "'))
        closing = f"The page {cases.page.title} has all that each case changes."
        longest = " ".join([*(f"{name} (1000.00 MPa): {_LONG_VERDICT}." for name in names), closing])
        text = Formula(f'IFERROR({"&".join(listed)},"")&"{closing}"')
        self._colour(page.put(1, text, "quiet", span=len(page.widths)), passing=False)
        page.advance(page.height_of(page.lines_for(longest)))
