"""The joints' tables that a form's formulas call our functions on, and what the calls add to them."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial
from itertools import chain
from typing import Any, NamedTuple

from jointcalc.catalog import registry
from jointcalc.catalog.case_rows import has_units_row
from jointcalc.catalog.cases import Cases
from jointcalc.catalog.joint import Joint
from jointcalc.catalog.steps import Input
from jointcalc.catalog.tables import CASE, CASES, is_units_row, match_name, unit_of_row
from jointcalc.errors import InputError
from jointcalc.headless.calculating.helper_sheets import Call, Literal
from jointcalc.reading import units
from jointcalc.reading.names import name_and_unit, unbracketed
from jointcalc.xlsx.address import Address, Area
from jointcalc.xlsx.book import Book

# Each name with its value, its cells, or None for a formula.
Overrides = tuple[tuple[str, Any], ...]
_COMPUTED_NAME = "override"


class TableRow(NamedTuple):
    item: Input
    unit: str


class Table(NamedTuple):
    """`curves` are the ranges that go with it as overrides, its load cases among them.

    `calls` are the cells that call our functions on it, each with its other overrides.
    """

    joint: str
    area: Area
    curves: tuple[tuple[str, Area], ...] = ()
    calls: tuple[tuple[Address, Overrides], ...] = ()

    @property
    def callers(self) -> set[Address]:
        return {cell for cell, _ in self.calls}

    @property
    def overridden(self) -> bool:
        return any(overrides for _, overrides in self.calls)

    @property
    def always(self) -> Overrides:
        """What every call has. An input that each replaces in its own way has None: nothing uses the table's."""
        first, *others = [overrides for _, overrides in self.calls] or [()]
        replaced = [{name_and_unit(name)[0] for name, _ in own} for own in others]
        return tuple(
            (name, given if all((name, given) in own for own in others) else None)
            for name, given in first
            if all(name_and_unit(name)[0] in own for own in replaced)
        )

    @property
    def variants(self) -> dict[Overrides, Address]:
        """The overrides of the calls that have more than those, each with its first cell."""
        always = set(self.always)
        return {own: cell for cell, own in sorted(self.calls, key=lambda call: call[0])[::-1] if set(own) != always}

    def cases(self, rows: Callable[[Area], Any], overrides: Overrides = ()) -> Cases:
        """`rows` gives the values in an area."""
        joint, ranges = registry.joint(self.joint), {name: rows(area) for name, area in self.curves}
        block = ranges.pop(CASES, None)
        for name, given in overrides:
            if given is None:
                raise InputError(f"every formula computes its own {name}. Put that into the table")
            cells = rows(given) if isinstance(given, Area) else [[given]]
            ranges[name] = cells[0][0] if len(cells) == 1 == len(cells[0]) else cells
        return Cases(joint, joint.read_pairs(rows(self.area), list(chain(*ranges.items())), spill=True), block)


def input_of(joint: Joint, heading: object, beside: object = None) -> TableRow | None:
    """The input that a heading names, with the unit in which the functions read its cell."""
    try:
        name, in_name = match_name(heading, joint.inputs)
    except InputError:
        return None
    item = joint.inputs[name]
    unit = unit_of_row(item, in_name, unbracketed(beside) if isinstance(beside, str) else "")
    return TableRow(item, item.kind.unit if unit in units.NO_UNIT else unit)


def is_header(joint: Joint, cells: Iterable[object]) -> bool:
    """Whether a table's first row names the inputs, so that its designs run across."""
    return sum(bool(input_of(joint, cell)) for cell in cells) > 1


def _last_row(book: Book, sheet: int) -> int:
    return max((at[1] for at in book.sheets[sheet].cells), default=0)


def _down_to(area: Area, row: int) -> Area:
    """A range may be whole columns."""
    return area._replace(bottom=max(area.top, min(area.bottom, row)))


def _word(book: Book, argument: Any) -> str:
    """A name, whether it is typed into the call or stands in a cell."""
    if type(argument) is Area and argument.size == 1 and argument.sheet < len(book.sheets):
        return str(book.value(argument.corner) or "").strip()
    return str(argument.value).strip() if type(argument) is Literal else _COMPUTED_NAME


def _known(argument: Any) -> Any:
    return argument.value if type(argument) is Literal else argument if type(argument) is Area else None


def _table_of(book: Book, cell: Address, call: Call, given: dict[str, Any]) -> Table | None:
    if not isinstance(area := given["table"], Area) or area.sheet >= len(book.sheets):
        return None
    try:
        joint = registry.joint(
            _word(book, given["joint"]) if "joint" in given else call.function.name.partition("_")[0]
        )
    except InputError:
        return None
    rest, ranges = call.arguments[len(call.function.arguments) :], (*joint.ranges, CASES)
    words = ((_word(book, name), value) for name, value in zip(rest[::2], rest[1::2], strict=False))
    pairs = [(name.lower() if name.lower() in ranges else name, value) for name, value in words if name.lower() != CASE]
    pairs += [(CASES, given[CASES])] if CASES in given else []
    curves = {name: cells for name, cells in pairs if type(cells) is Area and name in ranges}
    others = tuple(
        (name, None if name == _COMPUTED_NAME else _known(value)) for name, value in pairs if name not in (*curves, "")
    )
    return Table(joint.name, area, tuple(curves.items()), ((cell, others),))


def called_on(book: Book, calls: Iterable[tuple[Address, Call]]) -> tuple[list[Table], list[Address]]:
    """The tables, and the cells whose calls take one that is no range of a known joint.

    A range counts once for each block of cases, or each curve, that goes with it.
    """
    found: dict[tuple[str, Area], list[tuple[dict[str, Area], list[tuple[Address, Overrides]]]]] = {}
    unread, last_row = [], cache(partial(_last_row, book))
    for cell, call in calls:
        given = dict(zip((argument.name for argument in call.function.arguments), call.arguments, strict=False))
        # Our own sheets leave the joint's name blank while they have no cases.
        if "table" not in given or ("joint" in given and not _word(book, given["joint"])):
            continue
        if not (table := _table_of(book, cell, call, given)):
            unread.append(cell)
            continue
        known = found.setdefault((table.joint, _down_to(table.area, last_row(table.area.sheet))), [])
        fitting = (own for own in known if all(own[0].get(name, area) == area for name, area in table.curves))
        if (group := next(fitting, None)) is None:
            known.append(group := ({}, []))
        group[0].update(table.curves)
        group[1].extend(table.calls)
    return [Table(*key, tuple(curves.items()), tuple(own)) for key in found for curves, own in found[key]], unread


def _under_headings(
    book: Book, joint: Joint, rows: list[list[Address]], with_units: bool
) -> Iterator[tuple[Address, TableRow]]:
    for heading, *cells in zip(*rows, strict=True):
        if row := input_of(joint, book.value(heading), book.value(cells.pop(0)) if with_units else None):
            yield from ((cell, row) for cell in cells)


def unnamed_inputs(book: Book, table: Table) -> Iterator[tuple[Address, TableRow]]:
    """Cells that the functions read as an input, though its name does not mean them: in cases, lists and overrides."""
    joint = registry.joint(table.joint)

    def filled_part(area: Area) -> tuple[list[list[Address]], list[list[Any]]]:
        rows = [list(row) for row in _down_to(area, _last_row(book, area.sheet) + 1).rows()]
        return rows, [list(map(book.value, row)) for row in rows]

    if (block := dict(table.curves).get(CASES)) and block.sheet < len(book.sheets):
        rows, values = filled_part(block)
        yield from _under_headings(book, joint, rows, has_units_row(values))
    rows, values = filled_part(table.area)
    if len(rows) > 2 and is_header(joint, values[0]):
        yield from _under_headings(book, joint, rows, is_units_row(values[1]))
    for name, given in {pair for _, overrides in table.calls for pair in overrides}:
        if isinstance(given, Area) and given.size == 1 and (row := input_of(joint, name)):
            yield given.corner, row


def just_outside(book: Book, table: Table) -> Iterator[Address]:
    """An input or a case that was typed under its range, which a formula does not take in by itself."""
    joint, block = registry.joint(table.joint), dict(table.curves).get(CASES)
    for area in filter(None, (table.area, block)):
        below = area._replace(top=area.bottom + 1, bottom=area.bottom + 1)
        if area.sheet < len(book.sheets) and not any(map(book.owners.__contains__, below.cells())):
            name, *values = map(book.value, below.cells())
            is_case = area == block and type(name) is str and any(type(value) is float for value in values)
            if is_case or (input_of(joint, name) and values and values[0] is not None):
                yield below.corner
