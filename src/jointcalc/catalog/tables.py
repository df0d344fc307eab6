"""A joint's description as users give it (a range, a mapping or a DataFrame) turned into raw values by name."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from jointcalc.catalog.kinds import pass_on_error
from jointcalc.catalog.outcome import aligned
from jointcalc.catalog.steps import Input
from jointcalc.errors import InputError, nearest
from jointcalc.reading import units
from jointcalc.reading.names import name_and_unit, plain_name, unbracketed
from jointcalc.reading.values import is_blank

# Overrides that are no inputs: a block of load cases, and the name of one of them.
CASES, CASE = "cases", "case"
_NAME_HEADINGS = {"name", "input", "parameter", "имя", "параметр", "назва"}
_ROWS = frozenset({list, tuple, np.ndarray})
_VALUE_HEADINGS = {"value", "default", "значение", "значення"}


Entries = dict[str, tuple[Any, str]]


class InCase(NamedTuple):
    """What one load case must know of the rest.

    `others` has, for each other case, the entries that turn this one into it. `cold_strengths` counts the strengths
    that this case keeps although they were typed for a lower temperature.
    """

    others: Mapping[str, Entries]
    cold_strengths: int


class Findings(NamedTuple):
    """What a caller who gave load cases is told in place of one case's own values.

    `limits` is the Evaluation that limits on a load are read from.
    """

    not_checked: str
    messages: list[str]
    limits: Any


@dataclass
class Design:
    """Raw values with their units, not yet checked. `gaps` marks the empty rows of a table of designs."""

    entries: Entries = field(default_factory=dict)
    labels: Any = None
    gaps: np.ndarray | None = None
    case: InCase | None = None
    findings: Findings | None = None

    def varied(self, changes: Mapping[str, Any]) -> "Design":
        """With some inputs replaced, in their own units."""
        return Design(self.entries | {name: (value, "") for name, value in changes.items()}, case=self.case)


def is_heading_row(row: Sequence[Any]) -> bool:
    first, second = row[0], row[1]
    texts = isinstance(first, str) and isinstance(second, str)
    return texts and plain_name(first) in _NAME_HEADINGS and plain_name(second) in _VALUE_HEADINGS


def match_name(heading: Any, known: Mapping[str, Input]) -> tuple[str, str]:
    """The input that a heading names, and the unit that it carries."""
    if not isinstance(heading, str) or is_blank(heading):
        found = "nothing" if is_blank(heading) else heading
        raise InputError(f"a value has no name: found {found} where an input's name belongs")
    name, unit = name_and_unit(heading)
    if name not in known:
        for item in known.values():
            if name in item.aliases:
                return item.name, unit
        pass_on_error("a name", heading)
        raise InputError(f'"{heading}" is not an input of this joint.{nearest(name, known)}', inputs=[heading])
    return name, unit


def unit_of_row(item: Input, in_name: str, beside: str) -> str:
    """Where a table has a column of units, the brackets in a name may hold a symbol or a remark instead."""
    named = not beside or (beside in units.NO_UNIT and units.are_alike(in_name, item.kind.unit))
    return in_name if named else beside


def _collect(rows: Iterable[Sequence[Any]], known: Mapping[str, Input]) -> dict[str, tuple[Any, str]]:
    """Entries from rows of name, value and perhaps unit."""
    entries: dict[str, tuple[Any, str]] = {}
    for row in rows:
        name, value, unit = row[0], row[1], ""
        if name not in known:
            if is_blank(name) and is_blank(value):
                continue
            name, unit = match_name(name, known)
        if name in entries:
            raise InputError(f"{name} is given twice", inputs=[name])
        if len(row) > 2 and row[2] is not None and row[2] != "":
            if type(row[2]) is not str or (len(row) > 3 and any(isinstance(cell, float) for cell in row[3:])):
                pass_on_error(f"the unit of {name}", row[2])
                raise InputError(f"{name}: after the value comes its unit, not more values", inputs=[name])
            beside = unbracketed(row[2])
            if unit and beside not in units.NO_UNIT and units.disagree(unit, beside):
                raise InputError(f"{name} has two units: {unit} in its name, and {beside} beside it", inputs=[name])
            unit = unit_of_row(known[name], unit, beside) if unit else beside
        entries[name] = value, unit
    return entries


def is_units_row(row: Sequence[Any]) -> bool:
    written = [cell for cell in row if not is_blank(cell)]
    texts = [unbracketed(cell) for cell in written if type(cell) is str]
    return len(texts) == len(written) and any(map(units.is_unit, texts))


def _from_rows(table: Any, known: Mapping[str, Input], spill: bool) -> Design:
    start = next((index for index, row in enumerate(table) if not all(map(is_blank, row))), None)
    if start is None or len(table[start]) < 2:
        raise InputError("the table needs columns of name and value, or a header row of names above the designs")
    first, rest = table[start], table[start + 1 :]
    if is_heading_row(first):
        return Design(_collect(rest, known))
    if sum(type(cell) is str and name_and_unit(cell)[0] in known for cell in first) < 2:
        return Design(_collect(table[start:], known))

    below: Sequence[Any] = [None] * len(first)
    if len(rest) > 1 and len(rest[0]) == len(first) and is_units_row(rest[0]):
        # Among several designs it stays as a gap, so that each result spills beside its row.
        below, rest = rest[0], [*[below] * (len(rest) > 2), *rest[1:]]
    gaps = [all(map(is_blank, row)) for row in rest]
    while gaps and gaps[-1]:
        gaps.pop()
    if not gaps or any(len(row) != len(first) for row in rest):
        raise InputError("the table needs a row for each design under its header, as wide as the header")
    grid = np.array(rest[: len(gaps)], dtype=object)
    columns = [
        (heading, column[0] if len(gaps) == 1 else column[:, None] if spill else column, unit)
        for heading, column, unit in zip(first, grid.T, below, strict=True)
        if not (is_blank(heading) and all(map(is_blank, column)))
    ]
    if not spill and any(gaps):
        columns = [(heading, column[np.logical_not(gaps)], unit) for heading, column, unit in columns]
    return Design(_collect(columns, known), gaps=np.array(gaps)[:, None] if spill and any(gaps) else None)


def _in_index(index: Any, known: Mapping[str, Input]) -> dict[str, tuple[Any, str]]:
    """The levels of a DataFrame's index that are named as inputs."""
    named = (name for name in index.names if isinstance(name, str) and name_and_unit(name)[0] in known)
    return _collect(((name, index.get_level_values(name).to_numpy()) for name in named), known)


def read_design(table: Any, overrides: Sequence[Any], known: Mapping[str, Input], spill: bool = False) -> Design:
    """`overrides` alternate names and values. With `spill`, designs run down a column, as in a worksheet."""
    if isinstance(table, list | tuple | np.ndarray) and (
        _ROWS.issuperset(map(type, table)) or all(isinstance(row, list | tuple) for row in table)
    ):
        design = _from_rows(table, known, spill)
    elif isinstance(table, Design):
        design = replace(table, entries=dict(table.entries), findings=None if overrides else table.findings)
    elif isinstance(table, Mapping) or hasattr(table, "iloc"):
        design = Design(_collect(table.items(), known), table.index if hasattr(table, "columns") else None)
        if design.labels is not None:
            design.entries = _in_index(design.labels, known) | design.entries
    elif table is None and not spill:
        design = Design()
    else:
        pass_on_error("the table", table)
        raise InputError("the table must be a range of names and values")
    if overrides:
        if len(overrides) % 2:
            raise InputError(f"overrides come as name, value; the last one, {overrides[-1]}, has no partner")
        if any(isinstance(name, list | tuple) for name in overrides[::2]):
            raise InputError("an override's name must be one cell, not a range")
        design.entries |= _collect(zip(overrides[::2], overrides[1::2], strict=True), known)
    if not spill:
        raws = aligned({name: raw for name, (raw, _) in design.entries.items()}, design.labels)
        design.entries = {name: (raws[name], unit) for name, (_, unit) in design.entries.items()}
    return design
