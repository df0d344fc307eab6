"""A worksheet written from top to bottom, in the house style."""

import math
from collections.abc import Sequence
from typing import Any

from openpyxl.formatting.rule import FormulaRule, Rule
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import BUILTIN_FORMATS_MAX_SIZE, NumberFormat
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.pagebreak import Break

from jointcalc.catalog import registry
from jointcalc.sheets import printing
from jointcalc.xlsx import markup
from jointcalc.xlsx.address import Area, column_letters

_INK, _QUIET, _RULE = "1F3552", "586575", Side("thin", color="C9D1DA")
_BOX = Side("thin", color="9AA5B1")
GOOD, RED, AMBER, ORANGE = "C9E9D0", "F7C6C2", "FDE9B0", "FFD9AE"
SMALL = 8.5
# Excel rounds a row's height to pixels, of 0.75 points.
LINE_HEIGHT, ROW_HEIGHT = 12, 12.75
# The least that holds a line of 9 points. The signed page has such rows, so that all of it fits.
TIGHT_HEIGHT = 11.25


class Formula(str):
    """A cell formula without its equals sign. Any other text is written as text, whatever it starts with."""


def item_of(call: str, row: int | str, column: int) -> Formula:
    """One cell of an array result. Without our functions, Calc would wipe the values of an array formula."""
    return Formula(f"INDEX({call},{row},{column})")


def _style(size: float = 9, bold: bool = False, color: str = "000000", fill: str = "", side: str = "left",
           border: Border | None = None, top: bool = False, wraps: bool = True) -> dict[str, Any]:  # fmt: skip
    return {
        "font": Font("Calibri", sz=size, b=bold, color=color),
        "fill": PatternFill("solid", fgColor=fill) if fill else PatternFill(),
        "alignment": Alignment(side, "top" if top else "center", wrap_text=wraps, shrink_to_fit=not wraps),
        "border": border or Border(),
    }


_LINED, _BOXED = Border(bottom=_RULE), Border(_BOX, _BOX, _BOX, _BOX)
_STYLES = {
    "title": _style(14, True, _INK),
    "note": _style(color=_QUIET, top=True),
    "prose": _style(top=True),
    "heading": _style(9, True, "FFFFFF", _INK),
    "heading right": _style(9, True, "FFFFFF", _INK, "right"),
    "heading centre": _style(9, True, "FFFFFF", _INK, "center"),
    "band": _style(9.5, True, _INK, "E6ECF3"),
    "text": _style(border=_LINED),
    "quiet": _style(color=_QUIET, border=_LINED),
    "name": _style(SMALL, color=_QUIET, border=_LINED),
    "unit": _style(side="center", border=_LINED),
    "mark": _style(color="A04A00", side="right", border=_LINED),
    "value": _style(side="right", border=_LINED),
    # It shrinks rather than show ###.
    "figure": _style(side="right", border=_LINED, wraps=False),
    "input": _style(color="0000C0", fill="FFF9DD", side="right", border=_BOXED),
    "field": _style(color="0000C0", fill="FFF9DD", border=_BOXED)
    | {"alignment": Alignment("left", "center", wrap_text=True, indent=1)},
    "stored": _style(fill="E9E2F5", side="right", border=_LINED),
    "verdict": _style(13, True, side="center", border=_BOXED),
}


def number_format(value: Any, digits: int = 5) -> str:
    """About so many digits for a value of this size. A step that does not apply holds "" and shows n/a."""
    if isinstance(value, str) and value:
        return "General"
    size = abs(value) if isinstance(value, float) and math.isfinite(value) else 0.0
    if size and not 1e-3 <= size < 10 ** (digits + 3):
        shape = f"0.{'0' * (digits - 2)}E+00"
    elif size.is_integer() and size < 1e4:
        # Whole now, but it must show its decimals once an input changes.
        shape = "General"
    else:
        decimals = max(0, digits - 1 - math.floor(math.log10(size)))
        shape = f"0.0{'#' * (decimals - 1)}" if decimals else "#,##0"
    return f'{shape};-{shape};0;"n/a"'


def height_of(lines: int) -> float:
    return ROW_HEIGHT + LINE_HEIGHT * (lines - 1)


class Page:
    """`row` is the next free row. The columns before `left` are not printed. `tight` rows have no spare height."""

    def __init__(
        self, workbook: Any, title: str, widths: Sequence[float], landscape: bool = False, left: int = 1
    ) -> None:
        if "jointcalc text" not in workbook.named_styles:
            for name, parts in _STYLES.items():
                workbook.add_named_style(NamedStyle(f"jointcalc {name}", **parts))
        self.sheet = sheet = workbook.create_sheet(title)
        self.title, self.widths, self.row = title, list(widths), 1
        self.room = printing.room(widths[left - 1 :], landscape)
        self._left, self.tight = left, False
        self._kept: list[tuple[int, float]] = []
        self._turned: list[int] = []
        for column, width in enumerate(widths, 1):
            sheet.column_dimensions[column_letters(column)].width = width
        sheet.sheet_view.showGridLines = False
        sheet.page_setup.fitToHeight = 0
        sheet.page_setup.orientation = "landscape" if landscape else "portrait"
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        margins = sheet.page_margins
        margins.left, margins.right, margins.top, margins.bottom, margins.footer = printing.MARGINS

    def put(self, column: int, value: Any, style: str, shape: str = "", span: int = 1, row: int = 0) -> Any:
        cell = self.sheet.cell(row or self.row, column)
        if isinstance(value, Formula):
            cell.value = f"={value}"
        elif isinstance(value, str) and value:
            cell.value = markup.encoded(value)
            cell.data_type = "s"
        elif value != "":
            cell.value = value
        # General drops decimals until it fits, and would be shrunk instead.
        cell.style = f"jointcalc {'value' if style == 'figure' and shape.startswith('General') else style}"
        if shape:
            cell.number_format = shape
        if span > 1:
            self.sheet.merge_cells(None, cell.row, column, cell.row, column + span - 1)
        return cell

    def line(self, values: Sequence[Any], styles: str | Sequence[str], height: float = 0, least: int = 1) -> None:
        """`least` is the number of lines that the row's other cells need."""
        for column, value in enumerate(values, 1):
            self.put(column, value, styles if isinstance(styles, str) else styles[column - 1])
        texts = [(text, width) for text, width in zip(values, self.widths, strict=False) if type(text) is str]
        lines = max([least, *(printing.lines(text, width) for text, width in texts)])
        self.advance(height or self.height_of(lines))

    def height_of(self, lines: int) -> float:
        return TIGHT_HEIGHT * lines if self.tight else height_of(lines)

    def headings(self, *titles: str) -> None:
        """A title that ends with a space stands over numbers, and one that starts with a space in the middle."""
        self.keep(4 * ROW_HEIGHT)
        sides = (" right" if title.endswith(" ") else " centre" * title.startswith(" ") for title in titles)
        self.line([title.strip() for title in titles], [f"heading{side}" for side in sides])

    def across(self, value: Any, style: str, lines: int = 0, height: float = 0) -> None:
        """One cell as wide as the page. Excel does not fit the height of merged cells, so it is estimated."""
        self.put(self._left, value, style, span=len(self.widths) - self._left + 1)
        self.advance(height or self.height_of(lines or self.lines_for(value)))

    def band(self, title: Any) -> None:
        self.keep(4 * ROW_HEIGHT)
        self.across(title, "band", 1)

    def lines_for(self, text: str, column: int = 1, span: int = 0) -> int:
        return printing.lines(text, sum(self.widths[column - 1 :][: span or None]))

    def heights(self) -> list[float]:
        """Of the rows so far."""
        return [self.sheet.row_dimensions[row].height or 15 for row in range(1, self.row)]

    def advance(self, height: float = 0) -> None:
        if height:
            self.sheet.row_dimensions[self.row].height = height
        self.row += 1

    def gap(self) -> None:
        self.advance(6)

    def new_page(self) -> None:
        self._turned.append(self.row)

    def keep(self, height: float, row: int = 0) -> None:
        """So much from here on stays on one printed page."""
        self._kept.append((row or self.row, height))

    def reference(self, column: int, row: int = 0, rows: int = 1, columns: int = 1) -> str:
        return f"{self.title}!{Area.at((0, row or self.row, column), rows, columns).text('$')}"

    def name(self, name: str, reference: str) -> None:
        # A name would hide the function that is spelled like it.
        if name.upper() not in registry.functions():
            self.sheet.parent.defined_names[name] = DefinedName(name, attr_text=reference)

    def fill_if(self, cell: Any, condition: str, color: str) -> None:
        rule = FormulaRule([condition], fill=PatternFill("solid", bgColor=color))
        self.sheet.conditional_formatting.add(cell.coordinate, rule)

    def format_if(self, cells: str, condition: str, shape: str) -> None:
        """In bold, too."""
        number = self.sheet.parent._number_formats.add(shape) + BUILTIN_FORMATS_MAX_SIZE
        style = DifferentialStyle(font=Font(b=True), numFmt=NumberFormat(number, shape))
        self.sheet.conditional_formatting.add(cells, Rule("expression", formula=[condition], dxf=style))

    def traffic_light(self, cell: Any) -> None:
        """Green only for a full pass."""
        at = cell.coordinate
        tests = [
            (f'OR({at}="PASS",{at}="ok")', GOOD),
            (f'OR(LEFT({at},4)="PASS",{at}="NOT CHECKED",{at}="WARNING")', AMBER),
        ]
        for test, color in [*tests, (f'AND({at}<>"n/a",{at}<>"",{at}<>"not given")', RED)]:
            rule = FormulaRule([test], stopIfTrue=True, fill=PatternFill("solid", bgColor=color))
            self.sheet.conditional_formatting.add(at, rule)

    def finish(self, footer: str, letter: bool = False) -> None:
        self.sheet.page_setup.paperSize = self.sheet.PAPERSIZE_LETTER if letter else self.sheet.PAPERSIZE_A4
        for row in printing.breaks(self.heights(), self._kept, self._turned, self.room):
            self.sheet.row_breaks.append(Break(id=row - 1))
        if self.sheet.sheet_state == "visible":
            self.sheet.print_area = Area(0, 1, self._left, self.row - 1, len(self.widths)).text()
        self.sheet.oddFooter.left.text, self.sheet.oddFooter.right.text = footer, "&F, &A, page &P of &N"
        self.sheet.oddFooter.left.size = self.sheet.oddFooter.right.size = 9
