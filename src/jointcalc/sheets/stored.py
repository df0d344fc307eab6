"""What only a solver can give, on a portable sheet: a stored value that knows when it is out of date."""

from collections.abc import Callable, Iterable
from typing import Any

from jointcalc.catalog.steps import Step
from jointcalc.catalog.verdict import OUT_OF_DATE
from jointcalc.errors import CellError
from jointcalc.sheets.formulas import Formulas, all_of, only_if
from jointcalc.sheets.page import ROW_HEIGHT, Formula, Page, number_format
from jointcalc.xlsx.syntax import string_literal

_YES_NO = '"yes";"yes";"no"'


class Stored:
    """Its page appears with the first value that needs it."""

    def __init__(self, workbook: Any, formulas: Formulas) -> None:
        self.workbook, self.formulas = workbook, formulas
        self.page: Page | None = None
        self.flags: list[str] = []
        self._watched: dict[str, str] = {}

    def _open(self) -> Page:
        if self.page is None:
            self.page = page = Page(self.workbook, "Stored", [31, 20, 20, 10, 14])
            page.across("Stored values", "title", height=22)
            page.across(
                "Plain formulas cannot solve, or search our tables. Such results are stored here with the values that "
                "they came from. If one of those changes, the result is withdrawn: make the sheet again with jointcalc "
                "new.",
                "note",
            )
            page.headings("Quantity", "Stored ", "Now ", "Unchanged ", "Role")
        return self.page

    def watch(self, title: str, cell: str, value: Any) -> str:
        """A cell that says whether another still has the value that it has now."""
        if cell not in self._watched:
            page = self._open()
            then, now = page.reference(2), page.reference(3)
            same = f'IFERROR(IF(ISNUMBER({then}),ABS({now}-{then})<=1E-11*ABS({then}),{now}={then}&""),FALSE)'
            self._watched[cell] = page.reference(4)
            page.put(1, title, "text")
            page.put(2, value, "stored", number_format(value))
            page.put(3, Formula(f'IF({cell}="","",{cell})'), "value", number_format(value))
            page.put(4, Formula(same), "value", _YES_NO)
            page.put(5, "it was read", "quiet")
            page.advance(ROW_HEIGHT)
        return self._watched[cell]

    def unchanged(self, names: Iterable[str]) -> str:
        formulas, tests = self.formulas, []
        for name in names:
            if name in formulas.curves:
                cells = formulas.typed[name]
                sheet, _, area = cells.partition("!")
                for row in self.workbook[sheet][area.replace("$", "")]:
                    tests += [self.watch(name, f"{sheet}!{cell.coordinate}", cell.value) for cell in row]
            elif name not in formulas.joint.ranges:
                tests.append(self.watch(name, formulas.cells[name], formulas.value(name)))
            elif name in formulas.typed:
                tests += self._unchanged_table(name)
        return all_of(tests)

    def _unchanged_table(self, name: str) -> list[str]:
        """Whole rows may be deleted from the table and its twin alike, so its cells are counted too."""
        cells, rows = self.formulas.typed[name], self.formulas.design.computed()[name].rows()
        changed = f'SUMPRODUCT(--({cells}&""<>{self.formulas.twins[name]}&""))'
        count = sum(cell is not None for row in rows for cell in row)
        return [
            self.watch(f"{name}: cells changed", changed, 0.0),
            self.watch(f"{name}: cells", f"COUNTA({cells})", float(count)),
        ]

    def keep(self, name: str, value: Any, current: str, role: Callable[[str], Any]) -> tuple[str, str, str]:
        """A row for a stored value. Gives its cells: the value, whether it still holds, and the `role` for that."""
        page = self._open()
        cells = page.reference(2), page.reference(4), page.reference(5)
        page.put(1, name, "text")
        page.put(2, Formula("NA()") if isinstance(value, CellError) else value, "stored", number_format(value))
        page.put(3, "", "value")
        page.put(4, Formula(current), "value", _YES_NO)
        page.put(5, role(cells[1]), "text")
        page.advance(ROW_HEIGHT)
        return cells

    def step(self, step: Step) -> tuple[Formula, Formula]:
        """The formulas for a solver's step: its value, and the mark beside it."""

        def role(current: str) -> Formula:
            mark = only_if(current, '"stored value"', string_literal(OUT_OF_DATE))
            return Formula(f'IFERROR({self.formulas.applicable(step, mark)},"{OUT_OF_DATE}")')

        kept, current, flag = self.keep(step.name, self.formulas.value(step.name), self.unchanged(step.depends), role)
        self.flags.append(flag)
        return self.formulas.applicable(step, only_if(current, kept, "NA()")), Formula(flag)

    def caption(self, current: str, subject: str) -> Formula:
        stale = f"{OUT_OF_DATE}: the inputs have changed since {subject} were stored."
        return Formula(
            only_if(current, string_literal(f"Stored values: {subject} come from a solver."), string_literal(stale))
        )
