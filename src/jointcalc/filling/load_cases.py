"""A form's load cases, which stay as they are whatever the rows of the data say."""

from collections.abc import Iterator
from contextlib import suppress

from jointcalc.catalog import registry
from jointcalc.catalog.case_rows import Row, read_rows
from jointcalc.catalog.tables import CASES
from jointcalc.errors import InputError
from jointcalc.filling.plan import Plan


def _typed(plan: Plan) -> Iterator[Row]:
    """With the values that are neither formulas nor filled. A block that cannot be read fails every row anyway."""
    book = plan.form.book
    for table in plan.form.tables:
        if area := dict(table.curves).get(CASES):
            heading, *rows = area.rows()
            cells = [
                list(map(book.value, heading)),
                *([None if at in book.owners or at in plan.filled else book.value(at) for at in row] for row in rows),
            ]
            with suppress(InputError):
                yield from (row for row in read_rows(registry.joint(table.joint), cells) if row.changes)


def notes(plan: Plan) -> Iterator[str]:
    for row in _typed(plan):
        yield f"The form's load case {row.name} has the same {', '.join(row.changes)} for every row."
