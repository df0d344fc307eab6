"""The inputs of a form: every cell that its verdict depends on, and that a column could fill."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from jointcalc.catalog import registry
from jointcalc.catalog.steps import Input
from jointcalc.filling.form import Form
from jointcalc.filling.usage import as_area
from jointcalc.filling.verdicts import Verdicts
from jointcalc.reading.names import split_header
from jointcalc.xlsx.address import Address, Area

# A larger range is a table to look things up in, not a list of inputs.
_MOST_IN_RANGE = 24


class FormInput(NamedTuple):
    """`name` is what a column must be called to fill it, if anything does. `labels` are the words beside it.

    `choices` are the words that it is known to take, in lower case.
    """

    address: Address
    name: str
    labels: tuple[str, ...]
    value: Any
    unit: str
    item: Input | None = None
    decisive: bool = True
    choices: frozenset[str] = frozenset()

    @property
    def title(self) -> str:
        return self.name or next((split_header(label)[0] for label in reversed(self.labels)), "")


def _areas_read(form: Form, verdicts: Verdicts) -> tuple[set[Area], bool]:
    """What the verdict reads, or with no named one every formula; and whether it may read more."""
    formulas = form.usage.upstream(verdicts.cells) if verdicts.named else form.translations
    translations = [form.translations[address] for address in formulas]
    areas = {as_area(place) for translation in translations for place in translation.reads}
    return areas | {table.area for table in form.tables if not verdicts.cells}, any(
        item.indirect for item in translations
    )


def _cells_read(form: Form, areas: set[Area]) -> Iterator[Address]:
    # Our own pages have their inputs in their table. Their other constants are stored results.
    footed = {page.index for page in form.book.sheets if "jointcalc " in page.xml[max(page.data_end, 0) :]}
    ours = footed | {sheet.heading[0] for sheet in form.own_sheets} if form.own_sheets else set()
    for area in areas:
        if area.size <= _MOST_IN_RANGE and not any(table.area.holds(area.corner) for table in form.tables):
            cells = [area.corner] if area.size == 1 else form.usage.constants.within(area)
            for at in cells if area.sheet not in ours else ():
                if at not in form.book.owners and (area.size == 1 or type(form.book.value(at)) is float):
                    yield at


def inputs_of(form: Form, verdicts: Verdicts) -> tuple[list[FormInput], list[Area]]:
    """The cells that could be filled, and the larger ranges of constants that the verdict reads."""
    book = form.book
    areas, indirect = _areas_read(form, verdicts)
    names = {at: name for name, cells in reversed(form.cells.items()) for at in cells if at not in book.owners}
    joints = [registry.joint(table.joint) for table in form.tables]
    behind = {name for joint in joints for name in joint.inputs_behind("verdict", supplied=joint.supplies)}
    found = []
    for at in sorted({*names, *_cells_read(form, areas)}):
        decisive = indirect or any(area.holds(at) for area in areas)
        if row := form.rows.get(at):
            matters = decisive and (row.item.name in behind or not form.own_sheets)
            found.append(FormInput(at, row.item.name, (row.item.doc,), book.value(at), row.unit, row.item, matters))
        else:
            unit = next(iter(form.units_shown(at)), "")
            item = FormInput(at, names.get(at, ""), tuple(form.labels(at)), book.value(at), unit, None, decisive)
            found.append(
                item._replace(choices=form.usage.choices(at)) if decisive and type(item.value) is str else item
            )
    tables = [area for table in form.tables for _, area in table.curves]
    for area in sorted(areas) if not form.own_sheets else ():
        if area.size > _MOST_IN_RANGE and not any(table.area.holds(area.corner) for table in form.tables):
            tables.append(area)
    return found, [area for area in dict.fromkeys(tables) if any(form.usage.constants.within(area))]
