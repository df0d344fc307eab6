"""One workbook's upgrade, from its bytes to a report and the new bytes. It touches no file."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, count

from jointcalc.catalog import registry
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.tables import CASES
from jointcalc.errors import FileError, InputError
from jointcalc.headless.calculating.calculation import Calculation
from jointcalc.headless.comparing.findings import CURRENT, NOT_OURS, UPGRADED, Difference, FileReport
from jointcalc.headless.comparing.own_sheets import CASES_NAME, EXAMPLE, FORMAT_VERSION, OwnSheet, Values, own_sheets
from jointcalc.headless.comparing.settings import Tolerances
from jointcalc.sheets.build import Contents, laid_out, with_results
from jointcalc.sheets.upgrading.alterations import alterations
from jointcalc.sheets.upgrading.layout import RULES, STEPS, STUDIES, SUMMARY, Layout
from jointcalc.sheets.upgrading.references import Relocation
from jointcalc.xlsx.address import Address, Area
from jointcalc.xlsx.book import Book, Name
from jointcalc.xlsx.graft import Graft
from jointcalc.xlsx.patch import Edit, Patcher
from jointcalc.xlsx.sheet import CellValue

_MOST_OBSTACLES = 20


def _refuse(obstacles: list[str]) -> None:
    if named := list(dict.fromkeys(obstacles)):
        more = [f"and {len(named) - _MOST_OBSTACLES} more"] * (len(named) > _MOST_OBSTACLES)
        lines = ["it is left alone, since this cannot be carried over:", *named[:_MOST_OBSTACLES], *more]
        raise FileError("\n    ".join(lines))


def _same(old: CellValue, new: CellValue) -> bool:
    return old == new or (old in (None, "") and new in (None, "")) or Tolerances().default.accepts(old, new)


def _layout_of(content: bytes) -> Layout:
    return Layout(next(own_sheets(Book(content))))


def _in_the_way(sheets: list[OwnSheet], old: Layout) -> Iterator[str]:
    book = old.book
    if len(sheets) > 1:
        yield f"It holds several of our sheets: {', '.join(book.sheets[each.heading[0]].name for each in sheets)}."
    yield from (
        f"Our page {page} is missing or renamed." for page in (SUMMARY, STEPS, RULES) if page not in old.indexes
    )
    if old.sheet.format > 1 and not old.portable and CASES not in old.blocks:
        yield f"Our page of load cases is missing, or its name {CASES_NAME} is."
    for name, area in old.blocks.items():
        if name != CASES and old.pages[area.sheet] != name.capitalize():
            yield f"Our page {name.capitalize()} is renamed."
    if book.part_of("vbaProject"):
        yield "It has macros, which may address cells that move."
    if book.package.related("", "origin"):
        yield "It has a digital signature."
    if "purl.oclc.org/ooxml" in book.package.source(book.part):
        yield "It is saved as Strict Open XML. Save it as an ordinary workbook."


def _examples(old: Layout, design: Evaluation, results: Values) -> list[str]:
    """The inputs to mark as the example's."""
    if old.sheet.format > 1:
        marked = old.sheet.examples(results)
        # In format 2, the mark of an input that the case operating replaces is hidden.
        unsure = [name for name, mark in old.sheet.marks(results).items() if mark not in (None, "", EXAMPLE)]
    else:
        marked, unsure = [], list(old.joint.inputs)
    example = old.joint.bare_example
    return marked + [name for name in unsure if name in example and design.get(name) == example[name]]


def _contents(old: Layout, results: Values) -> Contents:
    book, sheet = old.book, old.sheet
    cases = sheet.cases(results)
    for case in cases.given:
        case.design.require_single("a sheet")
    contents = Contents(
        cases.table,
        lent=_examples(old, cases.design.design, results),
        portable=old.portable,
        studies=STUDIES in old.indexes,
        system=sheet.system,
        tolerances=sheet.rows(old.tolerances, results) if old.tolerances else None,
    )
    if block := old.blocks.get(CASES):
        return replace(
            contents, cases=sheet.rows(block, results), cases_page=old.pages[block.sheet], cases_as_found=True
        )
    titles = (f"Cases{number}" for number in chain([""], count(2)))
    return replace(contents, cases_page=next(title for title in titles if book.sheet_index(title) is None))


def _rebuilt(old: Layout, results: Values) -> Layout:
    """Today's sheet for the same inputs."""
    book = old.book
    try:
        new = _layout_of(with_results(laid_out(old.joint, _contents(old, results))))
    except InputError as error:
        raise FileError(f"it is left alone, since its inputs are refused: {error}") from None
    taken = [page for page in new.indexes if page not in old.indexes and book.sheet_index(page) is not None]
    _refuse([f"Your page {page} has the name of one that the new sheet needs." for page in taken])
    return new


def _as_typed(moves: Relocation, results: Values) -> dict[Address, Edit]:
    """What the user typed, unconverted and with its formulas, at its new place."""
    book, edits = moves.old.book, {}
    for address in moves.old.typed:
        cell, target = book.cells.get(address), moves.cell(address)
        value = results.get(address, book.value(address))
        if target is None or (address in book.owners and (not cell or not cell.formula or cell.data_table)):
            if value is not None:
                moves.obstacles.append(f"{book.where(address)} has no place in the new sheet, or is part of an array.")
        elif cell and cell.formula:
            formula = moves.formula(cell.formula, book.where(address), address[0])
            edits[target] = Edit(value, formula=formula, extent=cell.extent and Area.at(target))
        else:
            edits[target] = Edit(value, typed=True)
    return edits


def _names(moves: Relocation, graft: Graft, notes: list[str]) -> Iterator[Name]:
    """The user's names and ours, moved; and the new sheet's, where the user has not taken them."""
    old, new = moves.old, moves.new
    # The new sheet says itself how far these ranges reach.
    ranges = {CASES_NAME if name == CASES else name for name in old.sheet.tables}
    for name in old.book.names.values():
        if name.name not in ranges and not (name.scope in old.pages and name.name.startswith("_xlnm.")):
            yield name._replace(formula=moves.formula(name.formula, f"The name {name.name}", name.scope))
    for name in new.book.names.values():
        if name.scope is not None:
            yield name._replace(scope=graft.indexes[new.book.sheets[name.scope].name.casefold()])
        elif name.name in ranges or not old.book.name(name.name, None):
            yield name
        elif name.name not in old.named:
            notes.append(f"The name {name.name} stays yours, so our cell of that name has none.")


def _label(before: list[str], after: list[str]) -> str:
    """Name a changed cell by the steps that it showed and now shows. A correction may have put another step there."""
    if before and after and before[0] != after[0]:
        return f"{before[0]}, now {after[0]}"
    names = after or before
    return names[0] if names else ""


def _changes(moves: Relocation, results: Values, upgraded: Layout) -> list[Difference]:
    """Our results and verdicts, then the user's own formulas, that no longer show what they did."""
    old, book, found = moves.old, moves.old.book, dict[str, Difference]()
    typed, verdict = set(old.typed), old.sheet.verdict_cell()
    for address in book.owners:
        page, target, label = old.pages.get(address[0]), address, book.label(address)
        if page:
            moved = moves.cell(address) if address in typed or old.is_result(address) else None
            if moved is None:
                continue
            target = (upgraded.indexes[page], *moved[1:])
            if address not in typed and address not in old.named.values():
                label = _label(old.nodes_shown(address), upgraded.nodes_shown(target))
                # A utilisation's bar only repeats the cell beside it.
                if not label:
                    continue
        before = book.value(address) if book.value(address) is not None else results.get(address)
        if address in typed:
            before = results.get(address, before)
        if not _same(before, after := upgraded.book.value(target)):
            if address in typed:
                moves.obstacles.append(f"The formula in {book.where(address)} would give {after}, not {before}.")
            where = upgraded.book.where(target)
            found.setdefault(
                label if page else where, Difference(where, label, before, after, verdict=address == verdict)
            )
    return list(found.values())


def _upgraded(old: Layout) -> tuple[FileReport, bytes]:
    with Calculation(old.book) as calculation:
        results = calculation.results().values
    moves, notes = Relocation(old, _rebuilt(old, results)), list[str]()
    donor = Book(Patcher(moves.new.book).content(_as_typed(moves, results)))
    graft = Graft(old.book, donor, moves.parts())
    graft.define(list(_names(moves, graft, notes)))
    graft.take_properties()
    _refuse(moves.obstacles)
    upgraded = _layout_of(with_results(graft.content()))
    changes, content = _changes(moves, results, upgraded), upgraded.book.package.content
    _refuse(moves.obstacles)

    checker = upgraded.named.get("checker")
    signed = [at for at in upgraded.title_block if checker and at[:2] == checker[:2] and upgraded.book.value(at)]
    if changes and signed:
        cleared = Patcher(upgraded.book).content(dict.fromkeys(signed, Edit(None, typed=True, formula="")))
        content = with_results(cleared)
        notes.insert(0, "The checker's name and date are cleared: it must be checked again.")
    verdict, left_out = (
        upgraded.book.value((upgraded.indexes[SUMMARY], *moves.new.named[name][1:]))
        for name in ("verdict", "not_checked")
    )
    notes.insert(0, f"{len(changes) or 'No'} result{'s' * (len(changes) != 1)} changed. The verdict is {verdict}.")
    notes += [f"Not checked: {left_out}."] * bool(left_out)
    return FileReport("", UPGRADED, " ".join(notes), different=len(changes), differences=changes), content


def rebuild(content: bytes) -> tuple[FileReport, bytes]:
    sheets = list(own_sheets(Book(content)))
    if not sheets:
        return FileReport("", NOT_OURS, "it was not made by `jointcalc new`"), content
    if sheets[0].format > FORMAT_VERSION:
        raise FileError(f"it has format {sheets[0].format}, from a later jointcalc")
    if all(sheet.joint not in registry.own_joints() for sheet in sheets):
        return FileReport("", CURRENT, "its joint is a plugin's, whose sheets only `jointcalc new` makes anew"), content
    if all(sheet.format == FORMAT_VERSION and not sheet.corrections for sheet in sheets):
        return FileReport("", CURRENT, "it is in today's format"), content
    old = Layout(sheets[0])
    _refuse(list(_in_the_way(sheets, old)))
    _refuse(alterations(old))
    return _upgraded(old)
