"""A workbook held against its record: the edits to its layout, then what really changed."""

import re
from collections.abc import Iterator

from jointcalc.headless.comparing.baseline.alignment import find_layout
from jointcalc.headless.comparing.baseline.cells import CellFindings
from jointcalc.headless.comparing.baseline.layout import ROWS, Layout, Move
from jointcalc.headless.comparing.baseline.lines import Line, Page, Position, Record
from jointcalc.headless.comparing.baseline.pages import page_edits
from jointcalc.headless.comparing.baseline.recording import record_of
from jointcalc.headless.comparing.baseline.verdicts import flipped, strayed_flips
from jointcalc.headless.comparing.compare import Comparison
from jointcalc.headless.comparing.findings import DIFFERENT, SAME, Difference, FileReport
from jointcalc.xlsx.address import Address


def layout_difference(place: str, sentence: str) -> Difference:
    return Difference(place, "", None, None, "layout", hint=sentence)


def _layout_differences(old: Record, new: Record, layout: Layout) -> Iterator[Difference]:
    matched = {key: move.page if move else None for key, move in layout.moves.items()}
    yield from (layout_difference(*edit) for edit in page_edits(old, new, matched))
    for move in filter(None, layout.moves.values()):
        name = new.pages[move.page].name
        for direction, axis in enumerate(move.axes):
            yield from (layout_difference(name, f"{name}: {sentence}") for sentence in axis.sentences(direction))


def _moved_recorded_cells(old: Record, layout: Layout) -> bool:
    return any(
        any(axis.runs for axis in move.axes) or (move.page != key and not old.pages[key].is_idle)
        for key, move in layout.moves.items()
        if move
    )


def _name_differences(old: Record, new: Record, layout: Layout) -> Iterator[Difference]:
    def bare(line: Line) -> str:
        return line.place.rpartition("!")[2].casefold()

    before = {(layout.page(line.scope), bare(line)): line for line in old.names}
    for line in new.names:
        was = before.pop((line.scope, bare(line)), None)
        if was is None or layout.carried(was.name_meaning) != line.name_meaning:
            yield Difference(line.place, "defined name", was and was.formula, line.formula, "formula")
    yield from (Difference(line.place, "defined name", line.formula, None, "formula") for line in before.values())


def _name_in(result: Difference, names: list[Difference]) -> str:
    """The first of the changed names that its formula uses."""
    words = re.findall(r"[\w.]+", result.formula.casefold()) if names else []
    return next((name.cell for name in names if name.cell.rpartition("!")[2].casefold() in words), "")


def _link_differences(old: Record, new: Record) -> Iterator[Difference]:
    before = {line.place: line.value for line in old.links}
    for line in new.links if old.complete else ():
        # A program may write the path in full, or from the workbook's folder.
        short, long = sorted((f"/{path}".casefold() for path in (before.get(line.place), line.value)), key=len)
        if not long.endswith("/" + short.replace("../", "").lstrip("/")):
            yield Difference(line.place, "link", before.get(line.place), line.value, "formula")


def _first_texts(page: Page) -> dict[int, str]:
    cells = reversed(page.cells.items())
    return {row: line.value[:80] for (row, _), line in cells if type(line.value) is str and not line.is_result}


class _Walk:
    """Takes each recorded cell to where it is today."""

    def __init__(self, comparison: Comparison, text: str) -> None:
        self.comparison, self.old = comparison, Record.read(text)
        self.new, self.addresses = record_of(comparison)
        self.layout = find_layout(self.old, self.new)
        self.findings = CellFindings(comparison, dict(comparison.computed.unchecked))
        self.doubtful: list[Difference] = []
        left = dict(self.new.pages)
        for key, page in self.old.pages.items():
            move = self.layout.moves.get(key, Move(key))
            self._page(page, left.pop(move.page, Page(page.name)) if move else Page(""), move)
        for key, page in left.items():
            # Version 1 recorded no cell of a linked file.
            if self.old.complete or not page.is_linked:
                self._page(Page(page.name), page, Move(key))

    def _arrivals(self, old: Page, move: Move | None) -> dict[Position, Position]:
        arrivals, labels = {}, None
        for at, line in old.cells.items():
            if move and (today := move.position(at)):
                arrivals[today] = at
            else:
                labels = _first_texts(old) if labels is None else labels
                what = "page" if not move else "column" if move.axes[ROWS].moved(at[0]) else "row"
                self.findings.deleted(line, labels.get(at[0], ""), what)
        return arrivals

    def _page(self, old: Page, new: Page, move: Move | None) -> None:
        arrivals, book = self._arrivals(old, move), self.comparison.book
        sheet, is_still = book.sheet_index(new.name), self.layout.is_still
        for at in sorted(arrivals.keys() | new.cells.keys()):
            was, now = old.cells[arrivals[at]] if at in arrivals else None, new.cells.get(at)
            if now:
                address = self.addresses[now.place]
            elif sheet is not None:
                address = (sheet, *at)
            else:
                self.findings.deleted(old.cells[at], "", "remembered value")
                continue
            before, after = was and was.formula, now and now.formula
            if not (before and after) or (is_still and before == after):
                same = (before or None) == (after or None)
            else:
                same = self.layout.carried(old.meanings[arrivals[at]]) == new.meanings[at]
            self.findings.compare(address, was, now, same)
        for was, now, why in strayed_flips(old, new, move) if move else ():
            label = book.label(self.addresses[now.place])
            self.doubtful.append(Difference(now.place, label, was.value, now.value, verdict=True, hint=why))


def _excuse_the_unsteady(findings: CellFindings, begun: dict[Address, Address]) -> None:
    """What follows from NOW() and the like proves nothing, unless an edit reaches it too or a verdict flips."""
    comparison = findings.comparison
    graph = comparison.calculation.graph
    edited = graph.sources(begun) if findings.unsteady else {}
    differing = {comparison.owners[address] for address in findings.changes}
    differing -= {comparison.owners[address] for address, pair in findings.changes.items() if flipped(*pair)}
    for node, source in graph.sources(findings.unsteady).items():
        if node in differing and node not in edited:
            why = f"it follows from {comparison.book.where(source)}, which {findings.unsteady[source]}"
            findings.unchecked[node] = why if node != source else "the baseline has only its stored result"


def against_baseline(comparison: Comparison, text: str) -> FileReport:
    walk = _Walk(comparison, text)
    old, new, layout, findings, owners = walk.old, walk.new, walk.layout, walk.findings, comparison.owners
    for address, difference in findings.retyped.items() if findings.changes else ():
        if comparison.causes.readers([address]).keys() & findings.changes.keys():
            findings.causes.append(difference)
            findings.inputs.add(address)
    names = list(_name_differences(old, new, layout))
    causes = [*findings.causes, *names, *_link_differences(old, new)]
    begun = comparison.causes.readers(findings.inputs) | {address: address for address in findings.rewritten}
    _excuse_the_unsteady(findings, begun)
    changes = {address: pair for address, pair in findings.changes.items() if owners[address] not in findings.unchecked}
    results = [
        item._replace(
            verdict=item.verdict or flipped(item.old, item.new), follows=item.follows or _name_in(item, names)
        )
        for item in comparison.causes.differences(changes, owners, begun)
    ]
    flips = {item.cell for item in [*causes, *results] if item.verdict}
    results += {item.cell: item for item in walk.doubtful if item.cell not in flips}.values()

    different = {owners[address] for address in changes} | findings.rewritten | findings.stale
    reasons = {address: reason for address, reason in findings.unchecked.items() if address not in different}
    status = DIFFERENT if causes or results or _moved_recorded_cells(old, layout) else SAME
    report = comparison.report(status, len(different), reasons)
    report.differences = [*_layout_differences(old, new, layout), *causes, *results]
    comparison.add_wrong_passes(report)
    return report
