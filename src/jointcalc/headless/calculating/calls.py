"""Our functions, computed in Python between the engine's passes."""

from collections.abc import Collection
from dataclasses import dataclass
from itertools import chain as chained
from typing import Any
from weakref import WeakKeyDictionary

from jointcalc.errors import VALUE, CellError, FileError
from jointcalc.headless.calculating.cells import Cells, identical
from jointcalc.headless.calculating.chain import CalcChain
from jointcalc.headless.calculating.engine_package import EnginePackage
from jointcalc.headless.calculating.helper_sheets import Call, FreeRows, Helper, Literal
from jointcalc.xlsx import limits
from jointcalc.xlsx.address import Address, Area
from jointcalc.xlsx.book import Book, Name
from jointcalc.xlsx.sheet import CellValue

_MOST_PASSES, _LIST_ROWS = 100, 24


# A block of load cases is one value, however large. catalog.tables has the name, but would bring numpy with it.
_CASES = Literal("cases")
# Workbooks from one template share their calls. With room for the last one's result, they share an engine too.
_last_results: WeakKeyDictionary[Call, tuple[tuple[CellValue, ...], ...]] = WeakKeyDictionary()
_LARGEST_REMEMBERED = 2000


class WrongShape(Exception):
    """A call that was given one cell for its result has spilled."""


@dataclass(slots=True)
class _State:
    """A call's last arguments and result. A `fixed` block is one cell that formulas refer to directly, which the
    engine does much faster than by a name. A short list has room to spare, and a cell for its `length`."""

    block: Area | None = None
    fixed: bool = False
    length: Address | None = None
    given: tuple[Any, ...] | None = None
    result: Any = None
    failure: str = ""
    guess: tuple[tuple[CellValue, ...], ...] = ()


def _as_cell(value: Any) -> CellValue:
    if type(value) in (float, str, bool, CellError):
        return value
    return str(value or "") if value is None or isinstance(value, str) else float(value)


class Calls:
    """The calls of one workbook in one engine, but for those in the `kept` formulas."""

    def __init__(self, book: Book, chain: CalcChain, kept: Collection[Address], free_rows: FreeRows) -> None:
        self._book, self._chain, self._free_rows = book, chain, free_rows
        self._batches = [
            list(dict.fromkeys(call for host, call in batch if host not in kept)) for batch in chain.batches
        ]
        self._states = {call: _State() for batch in self._batches for call in batch}

    def _may_spill(self, call: Call) -> bool:
        """A guess, from how the call is written."""
        given = list(zip([None, *call.arguments], call.arguments, strict=False))[bool(call.function.rest) :]
        ranges = [argument for before, argument in given if type(argument) is Area and before != _CASES]
        picked = call.function.spills or f"INDEX({call.name}," in self._chain.translations[call.host].text
        return not call.first_only and bool(
            picked or self._book.formulas[call.host].extent or any(area.size > 1 for area in ranges)
        )

    def place(self, package: EnginePackage, guess_shapes: bool) -> dict[str, str]:
        """Make room for arguments and results. Gives the cells that stand for the names of fixed results."""
        helpers, direct = self._chain.helpers, {}
        for call, state in self._states.items():
            if call.name:
                alone = self._chain.translations[call.host].text == call.name
                extent = self._book.formulas[call.host].extent if alone else None
                state.fixed = guess_shapes and not self._may_spill(call)
                state.guess = () if state.fixed or extent or call.function.spills else _last_results.get(call, ())
                guessed = (len(state.guess), len(state.guess[0])) if state.guess else (1, 1)
                state.block = self._free_rows.allocate(*(extent.shape if extent else guessed))
                if state.fixed:
                    direct[call.name] = helpers.reference(state.block)
                elif call.function.spills and not extent:
                    state.block, state.length = self._free_rows.allocate(_LIST_ROWS, 1), state.block.corner
                    text = f"_xlfn.TAKE({helpers.reference(state.block)},{helpers.reference(Area.at(state.length))})"
                    package.names.append(Name(call.name, None, text))
                else:
                    package.names.append(Name(call.name, None, helpers.as_result(state.block)))
        for helper in (argument for call in self._states for argument in call.arguments if type(argument) is Helper):
            text = helpers.resolved(helpers.formulas[helper.number], direct)
            package.formula(helpers.place(helper), text, dynamic=True)
        return direct

    def first_guesses(self) -> dict[Address, CellValue]:
        """A call's result is often its cell's. Where that holds, the engine need not compute anything twice."""
        fixed = ((state.block, call.host) for call, state in self._states.items() if state.fixed)
        stored = ((block.corner, self._book.value(host)) for block, host in fixed if block)
        blocks = ((state.block, state.guess) for state in self._states.values() if state.guess)
        last = {
            at: value
            for block, rows in blocks
            if block
            for at, value in zip(block.cells(), chained(*rows), strict=True)
        }
        # A cell that shows nothing has usually passed over a call that lacks an input.
        return last | {place: VALUE if value == "" else value for place, value in stored}

    def _argument(self, cells: Cells, call: Call, argument: Any) -> Any:
        if type(argument) is Literal:
            return argument.value
        if type(argument) is Call:
            return self._states[argument].result
        if type(argument) is Helper:
            spill = cells.engine.spill(self._chain.helpers.place(argument))
            return tuple([tuple(map(cells.engine.get, row)) for row in spill.rows()])
        if argument.size == 1:
            return cells.value(argument[:3])
        if rows := cells.remembered(argument):
            return rows
        area = cells.clipped(argument) if argument.size > 16_000 else argument
        if area.size > limits.CELLS:
            raise FileError(f"{self._book.where(call.host)} passes more than the limit of {limits.CELLS:,} cells")
        return cells.remember(argument, cells.rows(area), constant=not self._chain.graph.precedents.get(argument))

    def _compute(self, cells: Cells, call: Call) -> bool:
        state, given = self._states[call], tuple([self._argument(cells, call, item) for item in call.arguments])
        if identical(given, state.given):
            return False
        state.failure = f"an argument of {call.function.name} is too large" if (("#SPILL!",),) in given else ""
        if ranges := [rows for rows in given if type(rows) is tuple]:
            across = max((len(rows[0]) for rows in ranges if len(rows) == 1), default=1)
            if across * max(map(len, ranges)) > limits.SPILL_CELLS:
                raise FileError(f"{self._book.where(call.host)} spills past the limit of {limits.SPILL_CELLS:,} cells")
        result = call.function(*given)
        if type(result) is list and not call.first_only:
            if state.fixed:
                raise WrongShape
            state.result = tuple([tuple(map(_as_cell, row)) for row in result])
        else:
            state.result = _as_cell(result[0][0] if type(result) is list else result)
        state.given = given
        return True

    def _store(self, cells: Cells, call: Call) -> None:
        state, host = self._states[call], self._chain.translations[call.host]
        if state.block is None:
            if not host.text and call is host.calls[-1]:
                cells.put(call.host, state.result)
            return
        rows = state.result if type(state.result) is tuple else ((state.result,),)
        if not state.fixed and len(rows) * len(rows[0]) <= _LARGEST_REMEMBERED:
            _last_results[call] = rows
        if state.length and len(rows) <= _LIST_ROWS and len(rows[0]) == 1:
            cells.put(state.length, float(len(rows)))
        elif state.length or (len(rows), len(rows[0])) != state.block.shape:
            state.length = None
            state.block = self._free_rows.allocate(len(rows), len(rows[0]))
            cells.engine.define(call.name, self._chain.helpers.as_result(state.block))
        for addresses, row in zip(state.block.rows(), rows, strict=False):
            for address, value in zip(addresses, row, strict=True):
                cells.put(address, value)

    def _pass(self, cells: Cells) -> list[Call]:
        """Compute each call whose arguments have changed."""
        changed: list[Call] = []
        for batch in self._batches:
            computed = [call for call in batch if self._compute(cells, call)]
            for call in computed:
                self._store(cells, call)
            changed += computed
        return changed

    def settle(self, cells: Cells) -> dict[Address, str]:
        """Bring every call up to date, and give the formulas that this failed for."""
        changed = self._pass(cells)
        # Through OFFSET, INDIRECT or a spill that grew, a call may have read a cell too early.
        if cells.spills or self._chain.indirect:
            for _ in range(_MOST_PASSES):
                changed = changed and self._pass(cells)
            for call in changed:
                self._states[call].failure = "it does not settle, and may be circular through OFFSET or INDIRECT"
        failed = {call: state.failure for call, state in self._states.items() if state.failure}
        translations = self._chain.translations.items() if failed else ()
        return {address: failed[call] for address, item in translations for call in item.calls if call in failed}
