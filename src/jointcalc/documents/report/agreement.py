"""Whether a workbook's own verdict, recalculated or as it is stored, is today's."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from jointcalc.catalog.verdict import NO_RESULT, NOT_CHECKED, PASS, gravity
from jointcalc.errors import CellError
from jointcalc.filling.cells import as_text
from jointcalc.filling.form import Form
from jointcalc.filling.tables import Table
from jointcalc.filling.verdicts import LABEL, Verdicts, is_verdict, named_verdict, outcome
from jointcalc.headless.comparing.own_sheets import REMEDY, OwnSheet
from jointcalc.xlsx.address import Address
from jointcalc.xlsx.book import Book

# A table's designs, each with its verdict and, in a list, its row of the page.
Designs = Sequence[tuple[str, int]]
_STALE = "`jointcalc recalc` stores fresh results."
_OWN_RULES = "A report can give only jointcalc's verdict on the table, not a rule or override of the form's."


def of_sheet(sheet: OwnSheet, stored: Book, today: str) -> Iterator[str]:
    if cell := sheet.verdict_cell():
        fresh, kept, where = sheet.book.value(cell), stored.value(cell), sheet.book.where(cell)
        if fresh == NO_RESULT and (name := sheet.book.name("warnings", cell[0])) and sheet.format > 1:
            reason = sheet.book.area(name.formula)
            yield f"{where} says {fresh}. {as_text(sheet.book.value(reason.corner)) if reason else ''}"
        elif fresh not in (None, today):
            remedy = REMEDY if sheet.corrections else "Make the sheet again with `jointcalc new`."
            yield f"{where} says {fresh}, but today its inputs give {today}. {remedy}"
        elif kept not in (None, today) and type(kept) is not CellError:
            yield f"{where} says {kept}, but today its inputs give {today}. {_STALE}"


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
            where = ", ".join(map(book.where, (cells.cells or (*cells.terse, *cells.watched))[:3]))
            yield f"its verdict is {said} ({where}), but jointcalc's for the table is {today}. {advice}"
            return


def _typed(form: Form) -> Iterator[Address]:
    """Verdicts that are no formulas."""
    for address, text in form.texts.items():
        if LABEL.fullmatch(form.book.label(address)) and outcome(text) != NOT_CHECKED and len(text) < 20:
            yield address


def _of_one_table(form: Form, table: Table, found: Verdicts) -> Verdicts:
    """The verdict cells that follow from this table, and from no other."""
    own, others = table.callers, {cell for other in form.tables if other != table for cell in other.callers}

    def follows(cell: Address) -> bool:
        read = form.usage.upstream([cell])
        return bool(read & own) and not read & others

    return found._replace(watched=()).among(follows)


def _under_a_heading(form: Form, table: Table, rows: Sequence[int]) -> Iterator[Address]:
    """Beside a list, in a column that is headed as a verdict. They may be typed."""
    alone = all(other.area[:2] != table.area[:2] for other in form.tables if other != table)
    for (sheet, top, column), text in form.texts.items() if alone else ():
        if (sheet, top) == table.area[:2] and LABEL.fullmatch(text.strip()):
            yield from (at for row in rows if is_verdict(form.book.value(at := (sheet, row, column))))


def _of_each_design(form: Form, table: Table, rows: Sequence[int], found: Verdicts) -> dict[Address, int]:
    """For each verdict cell, its design's number: by its row, or by its place in a line with a cell for each."""
    numbers = {(table.area.sheet, row): number for number, row in enumerate(rows) if row}
    places = {at: numbers[at[:2]] for at in (*found.cells, *found.terse, *found.watched) if at[:2] in numbers}
    lines: dict[tuple[int, int, int], list[Address]] = defaultdict(list)
    for sheet, row, column in sorted({*found.cells, *found.terse}):
        lines[sheet, 0, column].append((sheet, row, column))
        lines[sheet, row, 0] += [(sheet, row, column)] * ((sheet, row) not in numbers)
    callers = table.callers
    for line in (line for line in lines.values() if len(line) == len(rows) and not places.keys() >= set(line)):
        if all(form.usage.upstream([at]) & callers for at in line):
            places |= {at: number for number, at in enumerate(line)}
    return places


def of_form(form: Form, stored: Book, today: Mapping[Table, Designs], known: Verdicts | None) -> Iterator[str]:
    """`known` are the form's verdict cells, if a mapping has settled them."""
    book, found = form.book, Verdicts.find(form.usage, None).spread(form.book)
    paired: set[Address] = set()
    for table, designs in today.items():
        verdicts, rows = zip(*designs, strict=True)
        own = _of_one_table(form, table, found) if len(today) > 1 else found
        if designs[1:]:
            own = own._replace(labelled=(*own.labelled, *_under_a_heading(form, table, rows)))
            places = _of_each_design(form, table, rows, own)
            for number, verdict in enumerate(verdicts):
                cells = {at for at, place in places.items() if place == number}
                yield from _compared(own.among(cells.__contains__), book, stored, verdict)
            paired.update(places)
        if len(today) > 1:
            yield from _compared(own.among(lambda at: at not in paired), book, stored, max(verdicts, key=gravity))

    def worst_of(tables: Iterable[Table]) -> str:
        """Of all, if there are none."""
        return max((verdict for table in list(tables) or today for verdict, _ in today[table]), key=gravity)

    for cell in (cell for cell in _typed(form) if cell not in paired):
        ours = worst_of(table for table in today if table.area.sheet == cell[0])
        if not _agree(outcome(said := as_text(book.value(cell))), ours):
            yield f"{book.where(cell)} has the typed verdict {said}, but jointcalc's is {ours}."
    if not known and (named := named_verdict(form.results())):
        known = Verdicts.find(form.usage, named)
    overall = (known.spread(book) if known else found).among(lambda at: at not in paired)
    read = form.usage.upstream(overall.cells)
    yield from _compared(overall, book, stored, worst_of(table for table in today if read & table.callers))
