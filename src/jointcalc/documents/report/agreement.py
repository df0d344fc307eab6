"""Whether a workbook's own verdict, recalculated or as it is stored, is today's."""

from collections.abc import Iterator, Mapping, Sequence

from jointcalc.catalog.verdict import FAIL, NOT_CHECKED, PASS
from jointcalc.errors import CellError
from jointcalc.filling.cells import as_text
from jointcalc.filling.form import Form
from jointcalc.filling.verdicts import LABEL, Verdicts, outcome
from jointcalc.headless.comparing.own_sheets import REMEDY, OwnSheet
from jointcalc.xlsx.address import Address, Area
from jointcalc.xlsx.book import Book

_STALE = "`jointcalc recalc` stores fresh results."
_OWN_RULES = "A report can give only jointcalc's verdict on the table, not a rule or override of the form's."


def of_sheet(sheet: OwnSheet, stored: Book, today: str) -> Iterator[str]:
    if cell := sheet.verdict_cell():
        fresh, kept, where = sheet.book.value(cell), stored.value(cell), sheet.book.where(cell)
        if fresh not in (None, today):
            remedy = REMEDY if sheet.corrections else "Make the sheet again with `jointcalc new`."
            yield f"{where} says {fresh}, but today its inputs give {today}. {remedy}"
        elif kept not in (None, today) and type(kept) is not CellError:
            yield f"{where} says {kept}, but today its inputs give {today}. {_STALE}"


def _worst(verdicts: Sequence[str]) -> str:
    return max(verdicts, key=lambda verdict: (verdict == FAIL, verdict == NOT_CHECKED, verdict != PASS))


def _agree(theirs: str, today: str) -> bool:
    """A form's plain pass agrees with ours that has a reservation, which the report prints."""
    return theirs == outcome(today) or (theirs == PASS and today.startswith(PASS))


def _compared(cells: Verdicts, fresh: Book, stored: Book, today: str) -> Iterator[str]:
    complete = all(type(stored.value(at)) not in (type(None), CellError) for at in cells.cells)
    for book, advice in ((fresh, _OWN_RULES), (stored, _STALE))[: 1 + complete]:
        said = cells.read(book)
        theirs, ours = outcome(said, cells.passing), outcome(today)
        # A mapping names only the word for a pass.
        if said and not _agree(theirs, today) and not (cells.passing and PASS not in (theirs, ours)):
            if theirs == NOT_CHECKED and ours != NOT_CHECKED and "not" not in said.lower():
                advice = "It is not taken for a plain pass or failure. Let the cell say PASS or FAIL."
            where = ", ".join(map(book.where, cells.cells[:3]))
            yield f"its verdict is {said} ({where}), but jointcalc's for the table is {today}. {advice}"
            return


def _typed(form: Form) -> Iterator[Address]:
    """Verdicts that are no formulas."""
    for address, text in form.texts.items():
        if LABEL.fullmatch(form.book.label(address)) and outcome(text) != NOT_CHECKED and len(text) < 20:
            yield address


def _of_one_table(form: Form, area: Area) -> Verdicts:
    """The verdict cells that follow from this table, and from no other."""
    others = {cell for table, cells in form.callers.items() if table != area for cell in cells}

    def own(cells: Sequence[Address]) -> tuple[Address, ...]:
        behind = ((cell, form.usage.upstream([cell])) for cell in cells)
        return tuple(cell for cell, read in behind if read & form.callers[area] and not read & others)

    found = Verdicts.find(form.usage, None)
    return Verdicts(None, "", own(found.worded), own(found.labelled), (), own(found.terse))


def of_form(form: Form, stored: Book, today: Mapping[Area, Sequence[str]], known: Verdicts | None) -> Iterator[str]:
    """`today` has the verdicts of each table's designs. `known` are the form's cells, if a mapping has settled them."""
    named = next((at for title, at in form.results().items() if title.lower() == "verdict"), None)
    whole = _worst([verdict for verdicts in today.values() for verdict in verdicts])
    for cell in _typed(form):
        beside = [verdict for area, verdicts in today.items() if area.sheet == cell[0] for verdict in verdicts]
        if not _agree(outcome(said := as_text(form.book.value(cell))), ours := _worst(beside or [whole])):
            yield f"{form.book.where(cell)} has the typed verdict {said}, but jointcalc's is {ours}."
    for area, verdicts in today.items() if len(today) > 1 else ():
        yield from _compared(_of_one_table(form, area), form.book, stored, _worst(verdicts))
    cells = known or Verdicts.find(form.usage, named)
    read = form.usage.upstream(cells.cells)
    judged = [verdict for area, verdicts in today.items() if read & form.callers[area] for verdict in verdicts]
    yield from _compared(cells, form.book, stored, _worst(judged or [whole]))
