"""Load cases as users give them: rows that each replace some inputs of one design."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from jointcalc.catalog.declaration import Declaration
from jointcalc.catalog.kinds import pass_on_error
from jointcalc.catalog.outcome import is_array
from jointcalc.catalog.tables import CASE, CASES, is_units_row, match_name, read_design
from jointcalc.errors import InputError
from jointcalc.reading.names import name_and_unit
from jointcalc.reading.values import is_blank, is_nan

OPERATING = "operating"
# The case of the table's own inputs, where the row `operating` replaces some. The second name always finds that case,
# even if one of the user's rows has the first.
DESIGN, ALWAYS_DESIGN = "design", "(design)"


class Row(NamedTuple):
    """`changes` are raw values with their units, as in a Design."""

    name: str
    changes: dict[str, tuple[Any, str]]

    @property
    def is_operating(self) -> bool:
        return self.name.casefold() == OPERATING


def fault(reason: str) -> InputError:
    return InputError(f"{CASES}: {reason}", inputs=[CASES])


def case_name(cell: Any) -> str:
    return f"{cell:g}" if isinstance(cell, float) else str(cell).strip()


def column_inputs(joint: Declaration, block: Sequence[Sequence[Any]]) -> list[str]:
    """The input that each column of a block of cells holds, after the names. A free column has empty text."""
    return ["" if is_blank(heading) else match_name(heading, joint.inputs)[0] for heading in block[0][1:]]


def has_units_row(block: Sequence[Sequence[Any]]) -> bool:
    """Under its header."""
    title, *cells = block[1] if block[1:] else [None]
    return (is_blank(title) or str(title).strip().lower() in ("unit", "units", "-")) and is_units_row(cells)


def _of_cells(joint: Declaration, block: Sequence[Sequence[Any]]) -> list[tuple[Any, list[Any]]]:
    """Each row's name, and its cells as rows of name, value and unit."""
    (corner, *headings), *rows = block
    if any(len(row) != len(block[0]) for row in rows):
        raise fault("each row must be as wide as the header")
    if isinstance(corner, str) and name_and_unit(corner)[0] in joint.inputs:
        raise fault(f"the first column holds the cases' names, not {corner}")
    units: Sequence[Any] = [None] * len(headings)
    if has_units_row(block):
        units, rows = rows[0][1:], rows[1:]
    for heading in headings:
        if not is_blank(heading):
            match_name(heading, joint.inputs)
    return [(name, list(zip(headings, cells, units, strict=True))) for name, *cells in rows]


def _is_nan_load(joint: Declaration, heading: Any, cell: Any) -> bool:
    """Such a cell stays in its case, which then refuses it."""
    return is_nan(cell) and not is_blank(heading) and joint.inputs[match_name(heading, joint.inputs)[0]].load


def read_rows(joint: Declaration, block: Any) -> list[Row]:
    """From rows of cells under a header, a mapping of names to inputs, or a DataFrame with the names as its index."""
    if hasattr(block, "iterrows"):
        block = block.set_index(CASE) if CASE in block.columns else block
        # Here NaN is the only way to leave a cell blank.
        named = [(name, list(row.dropna().items())) for name, row in block.iterrows()]
    elif isinstance(block, Mapping) and all(isinstance(row, Mapping) for row in block.values()):
        named = [(name, list(row.items())) for name, row in block.items()]
    elif isinstance(block, list | tuple) and block and all(isinstance(row, list | tuple) and row for row in block):
        named = _of_cells(joint, block)
    elif is_blank(block):
        named = []
    else:
        pass_on_error(CASES, block)
        raise fault("it needs a header row of input names, then a row for each case with its name first")
    rows: list[Row] = []
    for number, (name, cells) in enumerate(named, 1):
        given = [cell for cell in cells if not is_blank(cell[1]) or _is_nan_load(joint, *cell[:2])]
        if headless := [cell[1] for cell in given if is_blank(cell[0])]:
            raise fault(f"the value {headless[0]} stands in a column with no name in the first row")
        changes = read_design([("name", "value"), *given], [], joint.inputs).entries
        if lists := [key for key, (raw, _) in changes.items() if key in joint.ranges or is_array(raw)]:
            raise fault(f"a case takes one value for each input, and no range for {lists[0]}")
        pass_on_error("the name of a case", name)
        text = "" if is_blank(name) else case_name(name)
        text = text or f"no. {number}" * bool(changes)
        if text and text.casefold() in (row.name.casefold() for row in rows):
            raise fault(f'two are named "{text}"')
        rows.append(Row(text, changes))
    return rows
