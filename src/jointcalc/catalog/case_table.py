"""The table that JOINT_CASES gives: a header, the worst load case, and then each case."""

import textwrap
from functools import lru_cache
from typing import Any

from jointcalc.catalog import outline
from jointcalc.catalog.cases import Case, Cases
from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.declaration import Declaration
from jointcalc.catalog.function import LONGEST_TEXT
from jointcalc.catalog.verdict import NOT_CHECKED

NOT_GIVEN = "not given"
# The remarks of all the cases may be longer than one cell takes. So may not_checked, which goes on in MORE_NOT_CHECKED.
_LEADING = ("case", "row", "verdict", "utilisation", "governing", "not_checked", "remarks", "more remarks")
MORE_NOT_CHECKED = "more not_checked"
_NONE = "n/a"


def columns(joint: Declaration) -> list[Criterion | str]:
    """A criterion stands for its utilisation, and a name for a heading, a result or a load.

    Workbooks pick these columns by number, so whatever a release adds must go last.
    """
    results, loads = outline.results(joint), [item.name for item in outline.loads(joint)]
    unsorted: list[Criterion | str] = [*_LEADING, *joint.criteria, *results, MORE_NOT_CHECKED, *loads]

    def lateness(column: Criterion | str) -> int:
        return 1 + joint.added_columns.index(_heading(column)) if _heading(column) in joint.added_columns else 0

    return sorted(unsorted, key=lateness)


def _heading(column: Criterion | str) -> str:
    return column if isinstance(column, str) else column.name


def _in_two_cells(text: str) -> list[str]:
    lines = textwrap.wrap(text, LONGEST_TEXT, max_lines=2, placeholder=" ... and more")
    return [*lines, "", ""][:2]


def _value(case: Case, quantity: str) -> Any:
    if case.is_assumed(quantity):
        return NOT_GIVEN
    return _NONE if case.shown(quantity) == "" else case.shown(quantity)


def _row(case: Case, not_checked: list[str], remarks: list[str]) -> list[Any]:
    texts: dict[str, Any] = {"case": case.name, "row": float(case.number), "verdict": case.verdict}
    texts["not_checked"], texts[MORE_NOT_CHECKED] = _in_two_cells(", ".join(not_checked))
    texts["remarks"], texts["more remarks"] = _in_two_cells(" ".join(remarks))
    row = []
    for column in columns(case.design.joint):
        if isinstance(column, str):
            row.append(texts[column] if column in texts else _value(case, column))
        elif case.shown(column.status) == NOT_CHECKED:
            row.append(NOT_CHECKED)
        else:
            row.append(_value(case, column.utilisation))
    return row


@lru_cache(maxsize=1)
def _table(cases: Cases) -> list[list[Any]]:
    """Many cells of a sheet ask for the same table."""
    # A load may have the name of a criterion, as the Z-seal's pressure has.
    loads = [item.name for item in outline.loads(cases.joint)]
    headings = [f"load {column}" if column in loads else _heading(column) for column in columns(cases.joint)]
    counted = {case.number: _row(case, case.not_checked, cases.further_messages(case)) for case in cases.given}
    table = [headings, _row(cases.worst, cases.not_checked, cases.remarks)]
    for number, row in enumerate(cases.rows, 1):
        idle = [row.name, float(number), NOT_GIVEN if row.name else ""]
        table.append(counted.get(number, idle + [""] * (len(headings) - len(idle))))
    if 0 in counted:
        table.append(counted[0])
    return table


def rows(cases: Cases) -> list[list[Any]]:
    """The header; the worst case, with what any case leaves unchecked; a row for each of the block's; and last the
    table's own inputs, if they are no row of the block.
    """
    return [list(row) for row in _table(cases)]
