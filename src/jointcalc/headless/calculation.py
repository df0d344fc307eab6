"""A workbook in the engine, with our functions computed in Python between the engine's own."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from jointcalc.errors import CellError, FileError
from jointcalc.headless.engine import Engine
from jointcalc.headless.engine_package import EnginePackage
from jointcalc.headless.graph import Graph, Node
from jointcalc.headless.scratch import Call, Helper, Literal
from jointcalc.headless.translate import Reading, Translator
from jointcalc.xlsx import limits, markup
from jointcalc.xlsx.address import Address, Area
from jointcalc.xlsx.book import Book, Name
from jointcalc.xlsx.sheet import Cell, CellValue

_UNKNOWN = CellError("#NAME?")
_CIRCULAR = "it is part of a circular reference"
_MOST_PASSES = 100


@dataclass
class Results:
    """`values` has every cell that holds a result, and None for each that a spill has left.

    `unchecked` gives a reason for each formula that was not computed, or whose value proves nothing.
    """

    values: dict[Address, CellValue] = field(default_factory=dict)
    extents: dict[Address, Area] = field(default_factory=dict)
    unchecked: dict[Address, str] = field(default_factory=dict)


def _identical(first: Any, second: Any) -> bool:
    """Python's == takes TRUE for 1."""
    if first is second:
        return True
    if type(first) is list:
        return type(second) is list and len(first) == len(second) and all(map(_identical, first, second))
    return type(first) is type(second) and first == second


def _as_cell(value: Any) -> CellValue:
    if type(value) in (float, str, bool, CellError):
        return value
    return str(value or "") if value is None or isinstance(value, str) else float(value)


class Calculation:
    """Change constants with `set` and ask for `results` as often as needed. `keep` adds formulas to leave alone."""

    def __init__(self, book: Book, keep: Mapping[Address, str] | None = None) -> None:
        self.book = book
        translator = Translator(book)
        self._scratch = translator.scratch
        self.readings = {
            address: self._data_table(cell) if cell.data_table else translator.read(address, str(cell.formula))
            for address, cell in book.formulas.items()
        }
        self.graph = Graph({address: reading.reads for address, reading in self.readings.items()}, book.owners)
        self._maybe_circular: list[Address] = []
        self._obstruct(keep or {})
        self.kept = {
            address
            for address, reading in self.readings.items()
            if reading.obstacle and (not reading.computable or book.value(address) is not None)
        }
        self._known: dict[Address, CellValue] = {}
        self._ranges: dict[Area, list[list[CellValue]]] = {}
        self._failures: dict[Call, str] = {}
        self._spills = [
            address for address, cell in book.formulas.items() if cell.dynamic and address not in self.kept
        ]
        self._batches = self._schedule()
        self._unsure = bool(self._spills) or any(reading.indirect for reading in self.readings.values())
        self._names = list(translator.declared_names())
        self._typed: dict[Address, CellValue] = {}
        self._engine = Engine(self._package(guess_shapes=True).build())

    def __enter__(self) -> "Calculation":
        return self

    def __exit__(self, *_: object) -> None:
        self._engine.close()

    @staticmethod
    def _data_table(cell: Cell) -> Reading:
        assert cell.extent
        sheet, top, left, bottom, right = cell.extent
        edges = [Area(sheet, top - 1, left - 1, top - 1, right), Area(sheet, top, left - 1, bottom, left - 1)]
        return Reading("", edges)

    def _obstruct(self, keep: Mapping[Address, str]) -> None:
        def obstruct(address: Address, reason: str) -> None:
            self.readings[address].obstacle, self.readings[address].computable = reason, False

        for cycle in self.graph.cycles:
            members: list[Any] = [node for node in cycle if len(node) == 3]
            ours = any(self.readings[address].calls for address in members)
            for address in members:
                if ours:
                    obstruct(address, f"{_CIRCULAR} through a jointcalc function")
                elif markup.is_true(self.book.calculation.get("iterate")):
                    self.readings[address].features |= {"iteration"}
                elif any(
                    Area.at(at).holds(address) if len(at) == 3 else at.holds(address)
                    for at in self.readings[address].reads
                ):
                    # The engine would give 0. A longer circle it marks with #REF!, unless an IF breaks it.
                    obstruct(address, _CIRCULAR)
                else:
                    self._maybe_circular.append(address)
        if tables := [address for address, cell in self.book.formulas.items() if cell.data_table]:
            beyond = self.graph.sources(
                {address for address, item in self.readings.items() if item.calls or item.obstacle}
            )
            for address in tables:
                if address in beyond:
                    obstruct(address, "it is a data table over functions that the engine does not have")
        for address, reason in keep.items():
            obstruct(address, reason)

    def _schedule(self) -> list[list[Call]]:
        """Calls in batches that do not depend on each other, so that the engine runs once a batch at most."""
        hosts = {
            address for address, reading in self.readings.items() if reading.calls and address not in self.kept
        }
        levels: dict[Node, int] = {}
        batches: dict[tuple[int, int], list[Call]] = defaultdict(list)
        for node in self.graph.order if hosts else ():
            level = 0
            for earlier in self.graph.precedents[node]:
                if earlier in levels and levels[earlier] > level:
                    level = levels[earlier]
            if node in hosts:
                level += 1
                for call in self.readings[node].calls:
                    batches[level, call.depth].append(call)
            if level:
                levels[node] = level
        return [batches[key] for key in sorted(batches)]

    def _may_spill(self, call: Call) -> bool:
        """A guess, from how the call is written."""
        ranges = [argument for argument in call.arguments[bool(call.function.rest) :] if type(argument) is Area]
        picked = f"INDEX({call.name}," in self.readings[call.host].text
        return not call.first_only and bool(
            picked or self.book.formulas[call.host].extent or any(area.size > 1 for area in ranges)
        )

    def _package(self, guess_shapes: bool) -> EnginePackage:
        book, scratch, owners = self.book, self._scratch, self.book.owners
        package, direct = EnginePackage(book, scratch.titles), {}
        calls = list(dict.fromkeys(call for batch in self._batches for call in batch))
        for call in calls:
            call.given = None
            if call.name:
                extent = book.formulas[call.host].extent if self.readings[call.host].text == call.name else None
                call.block = scratch.allocate(*(extent.shape if extent else (1, 1)))
                if call.block is None:
                    raise FileError("the results of its jointcalc calls have more rows than a sheet")
                call.fixed = guess_shapes and not self._may_spill(call)
                if call.fixed:
                    direct[call.name] = scratch.reference(call.block)
                else:
                    package.names.append(Name(call.name, None, scratch.as_result(call.block)))
        package.names += [
            *self._names,
            *(name._replace(formula=scratch.resolved(name.formula, direct)) for name in scratch.names),
        ]
        for helper in (argument for call in calls for argument in call.arguments if type(argument) is Helper):
            package.formula(
                scratch.place(helper), scratch.resolved(scratch.helpers[helper.number], direct), dynamic=True
            )
        for address, text in scratch.texts.items():
            package.value(address, text)
        for address, cell in book.cells.items():
            if address not in owners:
                package.value(address, cell.value)
        for address, reading in self.readings.items():
            cell = book.formulas[address]
            if address in self.kept:
                self._freeze(package, address, cell)
            elif cell.data_table:
                package.data_table(address, cell.data_table)
            elif reading.text:
                text = scratch.resolved(reading.text, direct) if reading.calls else reading.text
                package.formula(address, text, cell.extent, cell.dynamic)
                package.with_links |= reading.linked
            else:
                # A call that fills its cell starts from the stored result: if that holds, nothing is computed twice.
                self._known[address] = cell.value
                package.value(address, cell.value)
        return package

    def _reload(self) -> None:
        """Start again with room for any call to give an array."""
        self._engine.close()
        self._known.clear()
        self._ranges.clear()
        self._engine = Engine(self._package(guess_shapes=False).build())
        for address, value in self._typed.items():
            self._put(address, value)

    def _freeze(self, package: EnginePackage, address: Address, cell: Cell) -> None:
        extent = cell.extent or Area.at(address)
        # A spill stays one, by way of the scratch sheet, or A1# would lose its meaning.
        home = (self._scratch.allocate(*extent.shape) if cell.dynamic else None) or extent
        for member, place in zip(extent.cells(), home.cells(), strict=True):
            self._known[member] = _UNKNOWN if cell.value is None else self.book.value(member)
            package.value(place, self._known[member])
        if home != extent:
            package.formula(address, self._scratch.reference(home), dynamic=True)

    def set(self, address: Address, value: CellValue) -> None:
        """Change a constant."""
        self._typed[address] = value
        self._put(address, value)

    def _put(self, address: Address, value: CellValue) -> None:
        if not _identical(value, self._known.get(address, self.book.value(address))):
            self._known[address] = value
            self._engine.set(address, value)
            self._ranges.clear()

    def value(self, address: Address) -> CellValue:
        if address in self._known:
            return self._known[address]
        stored = self.book.value(address)
        return (
            self._engine.get(address)
            if address in self.book.owners or (stored is None and self._spills)
            else stored
        )

    def rows(self, area: Area) -> list[list[CellValue]]:
        return [[self.value(address) for address in row] for row in area.rows()]

    def _clipped(self, area: Area) -> Area:
        """Whole columns and rows, cut down to the cells in use."""
        used = [address for address in (*self.book.sheets[area.sheet].cells, *self._known) if area.holds(address)]
        for spill in map(self._engine.spill, self._spills):
            if spill.sheet == area.sheet:
                used.append((spill.sheet, min(spill.bottom, area.bottom), min(spill.right, area.right)))
        bottom = max([area.top, *(address[1] for address in used)])
        right = max([area.left, *(address[2] for address in used)])
        return area._replace(bottom=bottom) if area.shape[0] > area.shape[1] else area._replace(right=right)

    def _argument(self, call: Call, argument: Any) -> Any:
        if type(argument) is Literal:
            return argument.value
        if type(argument) is Call:
            return argument.result
        if type(argument) is Helper:
            spill = self._engine.spill(self._scratch.place(argument))
            return [[self._engine.get(address) for address in row] for row in spill.rows()]
        if argument.size == 1:
            return self.value(argument.corner)
        if argument not in self._ranges:
            area = self._clipped(argument) if argument.size > 16_000 else argument
            if area.size > limits.CELLS:
                raise FileError(
                    f"{self.book.where(call.host)} passes more than the limit of {limits.CELLS:,} cells"
                )
            self._ranges[argument] = self.rows(area)
        return self._ranges[argument]

    def _compute(self, call: Call) -> bool:
        given = [self._argument(call, argument) for argument in call.arguments]
        if call.given is not None and _identical(given, call.given):
            return False
        self._failures.pop(call, None)
        if [["#SPILL!"]] in given:
            self._failures[call] = f"an argument of {call.function.name} is too large to compute"
        if ranges := [rows for rows in given if type(rows) is list]:
            across = max((len(rows[0]) for rows in ranges if len(rows) == 1), default=1)
            if across * max(map(len, ranges)) > limits.SPILL_CELLS:
                raise FileError(
                    f"{self.book.where(call.host)} spills past the limit of {limits.SPILL_CELLS:,} cells"
                )
        result = call.function(*given)
        if type(result) is not list:
            result = _as_cell(result)
        else:
            result = _as_cell(result[0][0]) if call.first_only else [list(map(_as_cell, row)) for row in result]
        call.given, call.result = given, result
        return True

    def _store(self, call: Call) -> None:
        if call.block is None:
            if not self.readings[call.host].text and call is self.readings[call.host].calls[-1]:
                self._put(call.host, call.result)
            return
        rows = call.result if type(call.result) is list else [[call.result]]
        if (len(rows), len(rows[0])) != call.block.shape:
            block = self._scratch.allocate(len(rows), len(rows[0]))
            if block is None:
                self._failures[call] = f"the result of {call.function.name} is too large"
                return
            call.block = block
            self._engine.define(call.name, self._scratch.as_result(block))
        for addresses, row in zip(call.block.rows(), rows, strict=True):
            for address, value in zip(addresses, row, strict=True):
                self._put(address, value)

    def _settle(self) -> None:
        for _ in range(_MOST_PASSES):
            changed: list[Call] = []
            for batch in self._batches:
                computed = [call for call in batch if self._compute(call)]
                if any(call.fixed and type(call.result) is list for call in computed):
                    self._reload()
                    return self._settle()
                for call in computed:
                    self._store(call)
                changed += computed
            # Through OFFSET, INDIRECT or a spill that grew, a call may have read a cell too early.
            if not (changed and self._unsure):
                return None
        for call in changed:
            self._failures[call] = "its arguments do not settle: it may be circular through OFFSET or INDIRECT"
        return None

    def results(self) -> Results:
        self._settle()
        readings = self.readings.items() if self._failures else ()
        failures = {
            at: self._failures[call] for at, item in readings for call in item.calls if call in self._failures
        }
        failures |= {address: _CIRCULAR for address in self._maybe_circular if self.value(address) == "#REF!"}
        book, results = self.book, Results()
        unknown = {address for address in self.kept if book.value(address) is None} | set(failures)
        if unknown:
            computed = self.readings.keys() - self.kept | unknown
            for node, source in self.graph.sources(unknown, computed).items():
                if node in self.readings:
                    results.unchecked[node] = f"it follows from {book.where(source)}, which has no known value"
        values, known, get = results.values, self._known, self._engine.get
        arrays = []
        for address, cell in book.formulas.items():
            if address in self.kept or address in results.unchecked:
                continue
            value = known[address] if address in known else get(address)
            if unknown and value == _UNKNOWN:
                results.unchecked[address] = "it may follow from a cell that has no known value"
                continue
            values[address] = 0.0 if value is None else value
            if cell.extent:
                arrays.append((address, cell.extent, cell.dynamic))
                values.update((member, None) for member in cell.extent.cells() if member != address)
        for address, stored, dynamic in arrays:
            results.extents[address] = extent = self._engine.spill(address) if dynamic else stored
            if extent.size > limits.SPILL_CELLS:
                raise FileError(f"{book.where(address)} spills past the limit of {limits.SPILL_CELLS:,} cells")
            for member in extent.cells():
                value = get(member)
                values[member] = 0.0 if value is None else value
        results.unchecked |= {address: item.obstacle for address, item in self.readings.items() if item.obstacle}
        results.unchecked |= failures
        return results
