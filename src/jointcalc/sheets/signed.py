"""The first page, which is the one that is signed."""

import io
from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import Any

from openpyxl.drawing.image import Image
from openpyxl.formatting.rule import DataBarRule, FormulaRule
from openpyxl.styles import Font

from jointcalc.catalog import outline
from jointcalc.catalog.case_rows import Row
from jointcalc.catalog.case_table import NOT_GIVEN
from jointcalc.catalog.cases import Case, Cases
from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.kinds import Text
from jointcalc.catalog.steps import Input
from jointcalc.catalog.verdict import NO_RESULT, OUT_OF_DATE
from jointcalc.sheets import sketch
from jointcalc.sheets.cases import UTILISATION, CasesPage
from jointcalc.sheets.formulas import Formulas, only_if
from jointcalc.sheets.inputs import Inputs
from jointcalc.sheets.page import (
    AMBER,
    LINE_HEIGHT,
    ORANGE,
    ROW_HEIGHT,
    TIGHT_HEIGHT,
    Formula,
    Page,
    height_of,
    number_format,
)
from jointcalc.sheets.signed_cases import SignedCases, rows_taken
from jointcalc.sheets.steps import Rules
from jointcalc.sheets.stored import Stored
from jointcalc.xlsx.syntax import string_literal

TITLE_FIELDS = ("project", "tag", "document", "revision", "author", "date", "checker", "check_date")
GOVERNS = "►"
# Points. The sketch stands beside the main inputs.
_SKETCH = 243, 123.75
_MAIN_INPUTS, _SKETCH_TITLE = "Main inputs of the design", "Sketch of the usual form, not to scale"
_LEAST_WARNING_LINES, _MOST_WARNING_LINES = 2, 8
_LETTERS_ON_A_LINE = 125
_ADDED_COLUMN = (
    "The steps do not give the worst case's verdict. An input that you added to the cases needs a value here too."
)
_UNIT_MISSING = "A unit is missing, among the inputs or the load cases. Type it in, or - where there is none."
_TYPED_OUTSIDE = (
    "Something is typed to the right of the load cases, where it would not count. Insert a column among them."
)


class SignedPage:
    """Its rows are set aside first, and filled once the pages that they read stand."""

    def __init__(self, page: Page, formulas: Formulas, fields: Mapping[str, Any], rows: Sequence[Row]) -> None:
        """`rows` are those of the page of load cases. A portable sheet has none."""
        self.page, self.formulas, self.joint, self._fields = page, formulas, formulas.joint, fields
        self._main, self._rows = outline.main_inputs(self.joint), rows
        page.across(self.joint.title, "title", height=21)
        self._title_block()
        self._verdict_row = page.row
        page.row += len(self.joint.criteria) + len(self._main) + rows_taken(rows) + 12
        self._end = page.row

    def _title_block(self) -> None:
        page = self.page
        page.put(1, "Project", "note")
        page.put(4, "Tag", "note", span=5)
        page.advance(LINE_HEIGHT)
        page.advance(max(self._field("project", 1, 3), self._field("tag", 4, 5)))
        for who, when, what in (("author", "date", "document"), ("checker", "check_date", "revision")):
            page.put(3, "Signature", "note", span=3)
            page.put(6, "Document number" if what == "document" else "Revision", "note", span=3)
            page.line([who.capitalize(), "Date"], "note", LINE_HEIGHT)
            page.put(3, "", "text", span=3)
            page.advance(max(self._field(who, 1, 1), self._field(when, 2, 1, "yyyy-mm-dd"), self._field(what, 6, 3)))
        page.gap()

    def _field(self, name: str, column: int, span: int, shape: str = "@") -> float:
        """Gives the height that it needs."""
        self.page.put(column, self._fields.get(name), "field", shape, span)
        self.page.name(name, self.page.reference(column))
        return max(16.5, height_of(self.page.lines_for(str(self._fields.get(name, "")), column, span)))

    def shown(self, name: str) -> Formula:
        """A refused design shows no numbers. With our functions, the inputs' own cells see to that."""
        return Formula(only_if(self._sound, self.formulas.shown(name), "NA()"))

    def complete(self, rules: Rules, stored: Stored, cases: CasesPage | None, inputs: Inputs, judged: Cases) -> None:
        """`judged` is the design that the sheet is built for, whose messages must fit."""
        page, self._cases, messages = self.page, cases, " ".join(judged.messages())
        self._sound = f'{rules.errors}=""' if self.formulas.portable else ""
        # Each test, with the reason why the sheet then has no result.
        self._faults = {cases.typed_outside: _TYPED_OUTSIDE} if cases else {}
        if cases and self.formulas.system.converts:
            self._faults[f"OR({inputs.unit_missing},{cases.unit_missing})"] = _UNIT_MISSING
        last, end, page.row = page.row, self._end, self._verdict_row
        page.tight = True
        self._verdict(stored)
        self._beside_verdict(inputs.examples, judged.not_checked)
        self._load_cases()
        self._criteria()
        warnings, top = page.row, page.row + 3
        needed = max(_LEAST_WARNING_LINES, page.lines_for(messages))
        # In lines: what the warnings and the main inputs may take.
        room = (page.room - sum(page.heights())) / TIGHT_HEIGHT - 2
        crowded = needed + self._height_beside_sketch() / TIGHT_HEIGHT > room
        page.row = top
        bottom = self._main_inputs_in_two_columns(judged.design) if crowded else self._main_inputs(judged.design)
        assert page.row == end
        below = sum(page.sheet.row_dimensions[row].height for row in range(top, bottom))
        spare = int(room - below / TIGHT_HEIGHT)
        page.row = warnings
        self._warnings(rules, max(needed, min(spare, _MOST_WARNING_LINES)))
        page.keep(sum(page.heights()), 1)
        page.keep(below, top)
        # With too many warnings even so, the main inputs lead the next page.
        page.row = bottom if needed <= spare else top
        page.new_page()
        page.row, page.tight = last, False

    def _by_cases(self, heading: str, alone: str) -> str:
        return only_if(self._cases.any, self._cases.worst(heading), alone) if self._cases else alone

    def _verdict(self, stored: Stored) -> None:
        page, cases, own = self.page, self._cases, self.formulas.cells["verdict"]
        # The steps are the worst case's. Were the two to differ, neither could be trusted.
        agreed = only_if(f"{self._by_cases('verdict', own)}={own}", own, f'"{NO_RESULT}"') if cases else own
        verdict = f'IFERROR({agreed},"{NO_RESULT}")'
        for fault in self._faults:
            verdict = only_if(fault, f'"{NO_RESULT}"', verdict)
        if stale := ",".join(f'{flag}="{OUT_OF_DATE}"' for flag in stored.flags):
            verdict = only_if(f"OR({stale})", f'"{OUT_OF_DATE}"', verdict)
        self._verdict_cell = page.reference(2)
        page.name("verdict", self._verdict_cell)
        page.put(1, "Verdict", "title")
        page.traffic_light(page.put(2, Formula(only_if(self._sound, verdict, f'"{NO_RESULT}"')), "verdict", span=4))
        if cases:
            name = Formula(f'IFERROR({self._by_cases("case", string_literal("operating"))},"")')
            page.put(6, name, "band", 'General;General;General;" in the case "@', span=3)
            self._case_cell = page.reference(6)
            page.name("load_case", self._case_cell)
        page.advance(24)

    def _beside_verdict(self, examples: str, not_checked: list[str]) -> None:
        page, cases = self.page, self._cases
        self._utilisation, self._governing = page.reference(2), page.reference(3)
        page.name("utilisation", self._utilisation)
        page.name("governing", self._governing)
        page.put(2, self.shown("utilisation"), "text", UTILISATION)
        page.put(3, self.shown("governing"), "text", span=6)
        page.line(["Its highest utilisation, and criterion"], "text")

        # The name keeps the bare list, in a cell that shows nothing.
        page.name("not_checked", page.reference(8))
        listed = (
            only_if(cases.any, cases.not_checked, self.shown("not_checked")) if cases else self.shown("not_checked")
        )
        bare = page.put(8, Formula(listed), "text", ";;;").coordinate
        names = Formula(f'IF({bare}="","Only what the assumptions leave out: see the last page of Summary.",{bare})')
        page.fill_if(page.put(2, names, "text", span=6), f'{bare}<>""', AMBER)
        # Excel does not grow a merged cell, so there is room for what later edits may add.
        most = [item.name for item in self.joint.criteria if item.margin in self.formulas.optional and not item.applies]
        most += [item.name for item in self.joint.omissions]
        page.line(["Not checked"], "text", least=page.lines_for(", ".join(dict.fromkeys([*most, *not_checked])), 2, 6))

        count = page.put(2, Formula(examples), "text", '0" (marked among the inputs)";;"none"', span=7)
        page.fill_if(count, f"{count.coordinate}>0", ORANGE)
        page.line(["Inputs that are still the example's"], "text")

    def _load_cases(self) -> None:
        page = self.page
        if self._cases:
            alone = self._verdict_cell, self._utilisation
            SignedCases(page, self.formulas, self._cases, alone, self._as_used).write(self._rows, self._case_cell)
        else:
            page.put(2, "A portable sheet has one load case.", "text", span=7)
            page.line(["Load cases"], "text")
        page.gap()

    def _criteria(self) -> None:
        page = self.page
        title = f"Criteria, worst case ({GOVERNS} governs)" if self._cases else f"Criterion ({GOVERNS} governs)"
        page.headings(title, "Demand ", "Capacity ", "Margin ", " Unit", " Result", "Utilisation", "")
        page.sheet.merge_cells(None, page.row - 1, 7, page.row - 1, 8)
        page.sheet.row_dimensions[page.row - 1].height = ROW_HEIGHT
        top = page.row
        for criterion in self.joint.criteria:
            self._criterion(criterion)
        bar = DataBarRule("num", 0, "num", 1, "1F5FA8", showValue=False, minLength=0, maxLength=100)
        page.sheet.conditional_formatting.add(f"H{top}:H{page.row - 1}", bar)
        page.gap()

    def _criterion(self, criterion: Criterion) -> None:
        page, formulas = self.page, self.formulas
        for column, name in enumerate([criterion.demand, criterion.capacity, criterion.margin], 2):
            shape = number_format(formulas.value_shown(name) if name else 0.0, 3 if name == criterion.margin else 5)
            page.put(column, self.shown(name) if name else 0, "figure", shape)
        page.put(5, formulas.unit(criterion.capacity), "unit")
        status = self.shown(criterion.status)
        status = Formula(only_if(f'{status}=""', '"n/a"', status)) if criterion.applies else status
        page.traffic_light(page.put(6, status, "unit"))
        ratio = page.put(7, self.shown(criterion.utilisation), "figure", UTILISATION).coordinate
        governs = f'{self._governing.partition("!")[2]}="{criterion.name}"'
        page.put(8, Formula(f'IF(ISNUMBER({ratio}),{ratio},"")'), "value", ";;;")
        mark = FormulaRule([governs], font=Font(b=True))
        page.sheet.conditional_formatting.add(f"A{page.row}:F{page.row}", mark)
        page.format_if(f"G{page.row}", governs, f'"{GOVERNS}"0.000')
        page.line([criterion.title], "text")

    def _warnings(self, rules: Rules, lines: int) -> None:
        page, formulas, verdict = self.page, self.formulas, self._verdict_cell
        text = page.reference(1, page.row + 1)
        more = '"Warnings: there are more than fit here. Print the page Rules too"'
        page.across(Formula(f'IF(LEN({text})>{lines * _LETTERS_ON_A_LINE},{more},"Warnings")'), "band", 1)
        errors: str = formulas.call("CHECK")
        if formulas.portable:
            elsewhere = '"See the first error under Steps, or the stored values."'
            errors = only_if(self._sound, elsewhere, f'"Refused: "&{rules.errors}')
        elif self._cases:
            why = f'JOINT_WHY("JOINT_CASES",{self._cases.arguments})'
            differs = (
                f"IFERROR({self._by_cases('verdict', formulas.cells['verdict'])}<>{formulas.cells['verdict']},FALSE)"
            )
            errors = only_if(differs, string_literal(_ADDED_COLUMN), f"IFERROR(INDEX({errors},1,1),{why})")
        for fault, reason in self._faults.items():
            errors = only_if(fault, string_literal(reason), errors)
        raised = rules.warnings
        if cases := self._cases:
            raised += "&" + only_if(cases.any, f'{cases.worst("remarks")}&" "&{cases.worst("more remarks")}')
        warnings = f'IF(TRIM({raised})="","None.",TRIM({raised}))'
        page.name("warnings", text)
        notes = f'IF(OR({verdict}="{NO_RESULT}",{verdict}="{OUT_OF_DATE}"),{errors},{warnings})'
        page.across(Formula(notes), "prose", lines)
        page.gap()

    def _unless_blank(self, item: Input, shown: str, entered: str) -> str:
        """A number that is only assumed does not show as if it were given. A kind, such as integral, does."""
        if item.name in self.joint.noted and not isinstance(item.default, str):
            return only_if(f'{entered}=""', f'"{NOT_GIVEN}"', shown)
        return shown

    def _as_used(self, item: Input) -> str:
        """An input as the steps have it, which with load cases is the worst one's."""
        shown: str = self.shown(item.name)
        if item.name in self.formulas.optional:
            shown = only_if(f'{self.formulas.cells[item.name]}=""', f'"{NOT_GIVEN}"', shown)
        return self._unless_blank(item, shown, self.formulas.stated(item))

    def _of_design(self, item: Input) -> Formula:
        """An input as the design has it, whichever load case governs."""
        if not self._cases:
            return Formula(self._as_used(item))
        formulas = self.formulas
        own = f'IFERROR({formulas.of_design(item.name)},"{NOT_GIVEN}")'
        entered = formulas.stated(item, by_case=False)
        return Formula(only_if(self._cases.any, self._unless_blank(item, own, entered), self._as_used(item)))

    def _main_value(self, item: Input, design: Case, column: int, span: int = 1) -> None:
        shape = "General"
        if not isinstance(item.kind, Text):
            value = self.formulas.system.shown(design.shown(item.name), item.kind)
            shape = number_format(value).partition(";")[0]
            if unit := self.formulas.unit(item.name):
                shape += f'" {unit}"'
        self.page.put(column, self._of_design(item), "text", shape, span)

    @property
    def _least_sketch_height(self) -> float:
        return _SKETCH[1] if self.joint.sketch else 0

    def _height_beside_sketch(self) -> float:
        lines = sum(self.page.lines_for(outline.short_title(item), 1, 1) for item in self._main)
        return ROW_HEIGHT + max(lines * TIGHT_HEIGHT, self._least_sketch_height) + 3

    def _sketch(self, row: int, height: float) -> None:
        if self.joint.sketch:
            image = Image(io.BytesIO(sketch.png(self.joint, _SKETCH[0], height)))
            image.width, image.height = _SKETCH[0] / 0.75, height / 0.75
            self.page.sheet.add_image(image, f"C{row}")

    def _main_inputs(self, design: Case) -> int:
        """Write the main inputs with the sketch beside them. Give the row that starts the next printed page."""
        page = self.page
        page.put(1, _MAIN_INPUTS, "band", span=2)
        page.put(3, _SKETCH_TITLE if self.joint.sketch else "", "band", span=6)
        page.advance(ROW_HEIGHT)
        top, used = page.row, 0.0
        for item in self._main:
            self._main_value(item, design, 2)
            page.line([outline.short_title(item)], "text")
            used += page.sheet.row_dimensions[page.row - 1].height
        page.advance(max(self._least_sketch_height - used, 0) + 3)
        self._sketch(top, max(_SKETCH[1], used))
        return page.row

    def _main_inputs_in_two_columns(self, design: Case) -> int:
        """Write a crowded page's main inputs, and the sketch on the next page. Give the row that starts that page."""
        page, half = self.page, (len(self._main) + 1) // 2
        page.across(_MAIN_INPUTS, "band", height=ROW_HEIGHT)
        for left, right in zip_longest(self._main[:half], self._main[half:]):
            self._main_value(left, design, 2)
            if right:
                page.put(3, outline.short_title(right), "text", span=4)
                self._main_value(right, design, 7, span=2)
            lines = page.lines_for(outline.short_title(right), 3, 4) if right else 1
            page.line([outline.short_title(left)], "text", least=lines)
        bottom = page.row
        if self.joint.sketch and page.row + 1 < self._end:
            page.across(_SKETCH_TITLE, "band", height=ROW_HEIGHT)
            self._sketch(page.row, _SKETCH[1])
            page.advance(_SKETCH[1])
        # The rows that were set aside and are not needed.
        while page.row < self._end:
            page.advance(0.75)
        return bottom
