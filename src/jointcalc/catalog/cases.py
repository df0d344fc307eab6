"""Load cases: rows that each replace some inputs of one design. The worst of them gives the verdict."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from jointcalc.catalog import outline
from jointcalc.catalog.declaration import Declaration
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.function import LONGEST_TEXT, shorten
from jointcalc.catalog.kinds import pass_on_error
from jointcalc.catalog.outcome import is_array
from jointcalc.catalog.steps import SameAs
from jointcalc.catalog.supply import DEFAULT, GIVEN
from jointcalc.catalog.tables import CASE, CASES, Design, is_units_row, match_name, read_design
from jointcalc.catalog.verdict import FAIL, NO_RESULT, NOT_CHECKED, PASS
from jointcalc.errors import InputError, one_of
from jointcalc.reading.values import is_blank

OPERATING, NOT_GIVEN = "operating", "not given"
HEADINGS = ("case", "row", "verdict", "utilisation", "governing", "not_checked", "remarks")
# A pass with a reservation is 1.
_SEVERITY = {PASS: 0, NOT_CHECKED: 2, FAIL: 3, NO_RESULT: 4}
_TEMPERATURE, _NONE = "temperature", "n/a"


class Row(NamedTuple):
    """`changes` are raw values with their units, as in a Design."""

    name: str
    changes: dict[str, tuple[Any, str]]

    @property
    def is_operating(self) -> bool:
        return self.name.casefold() == OPERATING


def _fault(reason: str) -> InputError:
    return InputError(f"{CASES}: {reason}", inputs=[CASES])


def _of_cells(joint: Declaration, block: Sequence[Sequence[Any]]) -> list[tuple[Any, list[Any]]]:
    """Each row's name, and its cells as rows of name, value and unit."""
    (corner, *headings), *rows = block
    if any(len(row) != len(block[0]) for row in rows):
        raise _fault("each row must be as wide as the header")
    if isinstance(corner, str) and corner.strip().lower() in joint.inputs:
        raise _fault(f"the first column holds the cases' names, not {corner}")
    units: Sequence[Any] = [None] * len(headings)
    if rows and (
        str(rows[0][0]).strip().lower() in ("unit", "units") or (is_blank(rows[0][0]) and is_units_row(rows[0]))
    ):
        units, rows = rows[0][1:], rows[1:]
    for heading in headings:
        if not is_blank(heading):
            match_name(heading, joint.inputs)
    return [(name, list(zip(headings, cells, units, strict=True))) for name, *cells in rows]


def read_rows(joint: Declaration, block: Any) -> list[Row]:
    """From rows of cells under a header, a mapping of names to inputs, or a DataFrame with the names as its index."""
    if hasattr(block, "iterrows"):
        named = [(name, list(row.items())) for name, row in block.iterrows()]
    elif isinstance(block, Mapping) and all(isinstance(row, Mapping) for row in block.values()):
        named = [(name, list(row.items())) for name, row in block.items()]
    elif isinstance(block, list | tuple) and block and all(isinstance(row, list | tuple) and row for row in block):
        named = _of_cells(joint, block)
    elif is_blank(block):
        named = []
    else:
        pass_on_error(CASES, block)
        raise _fault("it needs a header row of input names, then a row for each case with its name first")
    rows: list[Row] = []
    for number, (name, cells) in enumerate(named, 1):
        given = [cell for cell in cells if not is_blank(cell[1])]
        changes = read_design([("name", "value"), *given], [], joint.inputs).entries
        if lists := [key for key, (raw, _) in changes.items() if key in joint.ranges or is_array(raw)]:
            raise _fault(f"a case takes one value for each input, and no range for {lists[0]}")
        pass_on_error("the name of a case", name)
        text = "" if is_blank(name) else f"{name:g}" if isinstance(name, float) else str(name).strip()
        text = text or f"case {number}" * bool(changes)
        if text and text.casefold() in (row.name.casefold() for row in rows):
            raise _fault(f'two are named "{text}"')
        rows.append(Row(text, changes))
    return rows


@dataclass
class Case:
    """`number` is its row among the cases: 0 for the design itself, where no row is named operating."""

    name: str
    number: int
    design: Evaluation
    changed: tuple[str, ...]

    def shown(self, quantity: str) -> Any:
        """Empty text where it has no such value."""
        outcome = self.design.outcome(quantity)
        return "" if outcome.fault is not None else outcome.cells()

    @cached_property
    def verdict(self) -> str:
        return self.shown("verdict") or NO_RESULT

    @property
    def severity(self) -> tuple[int, float]:
        return _SEVERITY.get(self.verdict, 1), self.shown("utilisation") or 0.0


def _kept_though_hotter(case: Case, operating: Case) -> list[str]:
    """A typed allowable stress holds for the temperature that it was typed for."""
    joint = case.design.joint
    if _TEMPERATURE not in case.changed or _TEMPERATURE not in joint.inputs or case is operating:
        return []
    own, usual = case.shown(_TEMPERATURE), operating.shown(_TEMPERATURE)
    kept = []
    for item in outline.case_inputs(joint) if own != "" else ():
        tabled = item.name in joint.supplies and any(_TEMPERATURE in name for name in joint.supplies[item.name].reads)
        source = str(case.design.source(item.name).value)
        typed = source.startswith(GIVEN)
        stale = (usual == "" or own > usual) and tabled and (typed or source == DEFAULT) and case.shown(item.name) != ""
        if item.name not in case.changed and (
            stale or (item.default == SameAs(_TEMPERATURE) and typed and own != usual)
        ):
            kept.append(item.name)
    return kept


class Cases:
    """`given` are those that count: operating always, and any other row that has a value."""

    def __init__(self, joint: Declaration, design: Design, block: Any) -> None:
        self.joint, self._rows = joint, read_rows(joint, block)
        several = any(is_array(raw) for name, (raw, _) in design.entries.items() if name not in joint.ranges)
        if several and any(row.changes for row in self._rows):
            raise _fault("they take one design, not a table of them")
        numbered = [*[(0, Row(OPERATING, {}))] * (not any(row.is_operating for row in self._rows))]
        self.given = [
            Case(
                row.name,
                number,
                Evaluation(joint, replace(design, entries=design.entries | row.changes)),
                tuple(row.changes),
            )
            for number, row in [*numbered, *enumerate(self._rows, 1)]
            if row.changes or row.is_operating
        ]
        self.operating = self.named(OPERATING)

    @property
    def not_given(self) -> list[str]:
        return [row.name for row in self._rows if row.name and not row.changes and not row.is_operating]

    @cached_property
    def worst(self) -> Case:
        return max(self.given, key=lambda case: case.severity) if self.given[1:] else self.given[0]

    def named(self, name: Any) -> Case:
        pass_on_error(CASE, name)
        wanted = f"{name:g}" if isinstance(name, float) else str(name).strip()
        for case in self.given:
            if case.name.casefold() == wanted.casefold():
                return case
        known = one_of([case.name for case in self.given])
        raise InputError(f'"{wanted}" is not a load case that has values. It may be {known}', inputs=[CASE])

    def left_out(self, case: Case) -> list[str]:
        return [*filter(None, case.shown("not_checked").split(", ")), *_kept_though_hotter(case, self.operating)]

    @property
    def not_checked(self) -> list[str]:
        """In any of them."""
        return list(dict.fromkeys(name for case in [self.worst, *self.given] for name in self.left_out(case)))

    def further_messages(self, case: Case) -> list[str]:
        """What a reader of the worst case's own messages would not see."""
        seen, kept = self.worst.design.messages()[()], ", ".join(_kept_though_hotter(case, self.operating))
        stale = [f"Warning: it has a temperature of its own, but not its own {kept}."] * bool(kept)
        return [*(text for text in case.design.messages()[()] if text not in seen), *stale]

    def messages(self) -> list[str]:
        """Those of the worst case, and then what others add, each with its case's name."""
        further = (f"{case.name}: {text}" for case in self.given for text in self.further_messages(case))
        return [*self.worst.design.messages()[()], *further]

    def _row(self, case: Case, not_checked: str, remarks: str) -> list[Any]:
        def shown(quantity: str) -> Any:
            return _NONE if case.shown(quantity) == "" else case.shown(quantity)

        ratios = (
            NOT_CHECKED if case.shown(item.status) == NOT_CHECKED else shown(item.utilisation)
            for item in self.joint.criteria
        )
        summed_up = case.verdict, shown("utilisation"), shown("governing")
        return [case.name, float(case.number), *summed_up, not_checked, remarks, *ratios]

    @cached_property
    def _table(self) -> list[list[Any]]:
        further = {case.name: " ".join(self.further_messages(case)) for case in self.given}
        remarks = " ".join(f"{name}: {text}" for name, text in further.items() if text)
        if len(remarks) > LONGEST_TEXT:
            remarks = shorten(f"There are more in the load cases {', '.join(filter(further.get, further))}.")
        headings = [*HEADINGS, *(item.name for item in self.joint.criteria)]
        rows = {
            case.number: self._row(case, ", ".join(self.left_out(case)), shorten(further[case.name]))
            for case in self.given
        }
        for number, row in enumerate(self._rows, 1):
            idle = [row.name, float(number), NOT_GIVEN * bool(row.name)]
            rows.setdefault(number, [*idle, *[""] * (len(headings) - len(idle))])
        ordered = [rows[number] for number in sorted(rows, key=lambda number: (not number, number))]
        return [headings, self._row(self.worst, ", ".join(self.not_checked), remarks), *ordered]

    def rows(self) -> list[list[Any]]:
        """A header, the worst case with what all of them leave unchecked, and then a row for each of the block's."""
        return [list(row) for row in self._table]


def _frozen(value: Any) -> Any:
    """Cells as a key. Raises TypeError for anything else, which might change unseen."""
    if isinstance(value, list | tuple):
        return tuple(map(_frozen, value))
    if value is None or isinstance(value, str | float | int):
        return type(value), value
    raise TypeError


_last: list[tuple[Any, Cases]] = []


def judged(joint: Declaration, design: Design, block: Any) -> Cases:
    """Many cells of a sheet ask for the same cases, so the last are kept."""
    try:
        key = joint, _frozen([*design.entries.items(), block])
    except TypeError:
        return Cases(joint, design, block)
    found = next((cases for known, cases in list(_last) if known == key), None) or Cases(joint, design, block)
    _last[:] = [(key, found)]
    return found


def chosen(joint: Declaration, table: Any, pairs: Sequence[Any], spill: bool) -> Design:
    """The design in the case that the overrides name, or else in its worst."""
    own, rest = {}, list(pairs[len(pairs) // 2 * 2 :])
    for name, value in zip(pairs[::2], pairs[1::2], strict=False):
        if type(name) is str and (key := name.strip().lower()) in (CASES, CASE):
            if key in own:
                raise InputError(f"{key} is given twice", inputs=[key])
            own[key] = value
        else:
            rest[:0] = name, value
    design = read_design(table, rest, joint.inputs, spill)
    if is_blank(own.get(CASE)) and not any(row.changes for row in read_rows(joint, own.get(CASES))):
        return design
    cases = judged(joint, design, own.get(CASES))
    case = cases.worst if is_blank(own.get(CASE)) else cases.named(own[CASE])
    if lost := [name for name in case.changed if name in read_design(None, rest, joint.inputs).entries]:
        raise InputError(f"{lost[0]} is given both as an override and by the case {case.name}", inputs=lost)
    return Design(dict(case.design.design.entries))
