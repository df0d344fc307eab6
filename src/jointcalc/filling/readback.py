"""What a written form says, read from its own bytes."""

from typing import Any, NamedTuple

from jointcalc.catalog.cases import Cases
from jointcalc.catalog.verdict import NOT_CHECKED, PASS
from jointcalc.errors import InputError
from jointcalc.filling.tables import Table
from jointcalc.filling.verdicts import Verdicts, outcome
from jointcalc.xlsx.address import Address
from jointcalc.xlsx.book import Book


class Questions(NamedTuple):
    """What to read. The form's own `utilisation` and `governing` cells are in `named`, if it has them.

    A form that shows no verdict gets that of its tables, unless it is `opaque`: it may judge in words of its own.
    """

    cells: tuple[Address, ...]
    verdicts: Verdicts
    tables: tuple[Table, ...]
    named: tuple[tuple[str, Address], ...]
    opaque: bool


class Findings(NamedTuple):
    """`ours` is the verdict that jointcalc gives the form's tables, and `fault` why it gives none."""

    cells: dict[Address, Any]
    verdict: str
    utilisation: Any
    governing: Any
    not_checked: str
    warnings: tuple[str, ...]
    ours: str
    fault: str


def cases_in(book: Book, table: Table) -> Cases:
    return table.cases(lambda area: tuple(tuple(map(book.value, row)) for row in area.rows()))


def read(content: bytes, questions: Questions) -> Findings:
    book = Book(content)
    designs, judged, fault = [], [], ""
    for table in questions.tables:
        try:
            if not (design := (cases := cases_in(book, table)).worst.design).shape:
                designs.append((design["verdict"], design))
                judged.append(cases)
        except InputError as error:
            fault = fault or str(error)
    ours = "; ".join(dict.fromkeys(text for text, _ in designs))
    whole = len(designs) == len(questions.tables) and not any(table.overridden for table in questions.tables)
    verdict = questions.verdicts.spread(book).read(book)
    if not verdict and questions.tables:
        verdict = ours if outcome(ours) != PASS or (whole and not questions.opaque) else NOT_CHECKED
    highest: tuple[Any, Any] = None, None
    if designs and len(designs) == len(questions.tables) and verdict == ours:
        rated = [(item["utilisation"], item["governing"]) for _, item in designs if not item.is_absent("utilisation")]
        highest = max(rated, default=highest)
    named = {name: book.value(at) for name, at in questions.named}
    if "utilisation" in named:
        highest = (
            named["utilisation"],
            named.get("governing", highest[1] if highest[0] == named["utilisation"] else None),
        )
    left_out = (name for cases in judged for name in cases.not_checked)
    cells = {address: book.value(address) for address in questions.cells}
    warnings = tuple(text for cases in judged for text in cases.messages())
    return Findings(cells, verdict, *highest, ", ".join(dict.fromkeys(left_out)), warnings, ours, fault)
