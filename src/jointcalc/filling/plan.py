"""Which column fills what, settled before anything is written."""

from collections.abc import Collection
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Any, NamedTuple

from jointcalc.catalog import registry, units
from jointcalc.catalog.kinds import Number, is_blank
from jointcalc.catalog.numbers import decimal_mark
from jointcalc.catalog.tables import name_and_unit
from jointcalc.errors import FileError
from jointcalc.filling import values
from jointcalc.filling.data import Column, Data, Row
from jointcalc.filling.form import Form
from jointcalc.filling.mapping import Mapping
from jointcalc.filling.placeholders import PLACEHOLDER, Mention
from jointcalc.filling.values import Slot
from jointcalc.xlsx.address import Address


class RowError(Exception):
    """One row cannot be filled. The message names the column."""


class Entries(NamedTuple):
    """What one row puts into the form. `shown` has its value for each column of the summary."""

    cells: dict[Address, Any]
    words: dict[Mention, str]
    notes: list[str]
    shown: list[Any]


def key_of(heading: str, form: Form, mapping: Mapping) -> str:
    """The plain name that a heading stands for."""
    name = name_and_unit(heading)[0]
    aliases = {alias: row.item.name for row in form.rows.values() for alias in row.item.aliases}
    return name if name in mapping.columns or name in form.cells else aliases.get(name, name)


def is_known(heading: str, form: Form, mapping: Mapping) -> bool:
    name = key_of(heading, form, mapping)
    return name in mapping.columns or name in form.cells or name in form.placeholders


@dataclass
class Plan:
    """`named` are the columns that the files' names use."""

    form: Form
    data: Data
    mapping: Mapping
    named: Collection[str]
    notes: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.problems: list[str] = []
        self.columns: dict[str, Column] = {}
        self.slots: dict[Column, list[Slot]] = {}
        self.notes += self.data.notes
        for column in self.data.columns:
            name = key_of(column.title, self.form, self.mapping)
            if name in self.columns and (is_known(column.title, self.form, self.mapping) or name in self.named):
                self.problems.append(f'The columns "{self.columns[name].title}" and "{column.title}" have one name.')
            self.columns.setdefault(name, column)
            self.slots[column] = self._slots(name, column)
        self._account()
        if self.problems:
            raise FileError(f"{self.data.source}: nothing was written.\n" + "\n".join(self.problems))
        numeric = [column for column, slots in self.slots.items() if any(slot.kind == "number" for slot in slots)]
        marks = {
            column: {decimal_mark(raw) for raw in self.data.values(column) if type(raw) is str} - {None}
            for column in numeric
        }
        everywhere = set().union(*marks.values())
        # A column's own habit settles a figure such as 1,500, or else the whole file's.
        self.decimals = {
            column: next(iter(own or everywhere)) for column, own in marks.items() if len(own or everywhere) == 1
        }
        self._headed = {column.place for column in self.data.columns}

    def _slots(self, name: str, column: Column) -> list[Slot]:
        book = self.form.book
        cells = self.mapping.columns.get(name, self.form.cells.get(name, {}))
        computed = [address for address in cells if address in book.owners]
        if computed and (len(computed) == len(cells) or name in self.mapping.columns):
            self.problems.append(
                f'Column "{column.title}" would overwrite the formula in {book.where(computed[0])}. '
                f'Take the column out, or leave it out with {name} = "" in a mapping file.'
            )
        elif computed:
            self.notes.append(f'Column "{column.title}" leaves the formula in {book.where(computed[0])} alone.')
        for address in cells:
            if any(
                table.header_rows and table.area._replace(bottom=table.area.top).holds(address)
                for table in book.tables.values()
            ):
                self.problems.append(
                    f'Column "{column.title}" would rename a column of an Excel table, in {book.where(address)}.'
                )
        slots = [self._slot(name, column, address, unit) for address, unit in cells.items() if address not in computed]
        for slot in slots:
            if slot.kind == "number" and column.unit not in units.NO_UNIT:
                try:
                    if not slot.unit and not slot.item and column.unit != "%":
                        raise ValueError("the form does not say what unit the cell has. Give it in a mapping file")
                    units.factor(column.unit, slot.unit)
                except ValueError as error:
                    self.problems.append(f'Column "{column.title}" cannot fill {book.where(slot.address)}: {error}.')
        return slots

    def _slot(self, name: str, column: Column, address: Address, unit: str) -> Slot:
        form = self.form
        if row := form.rows.get(address):
            return Slot(address, "number" if isinstance(row.item.kind, Number) else "text", row.unit or unit, row.item)
        sample, read = form.book.value(address), form.is_read(address)
        unit = unit or form.unit_beside(address)
        if form.formats.is_date(address):
            return Slot(address, "date")
        if form.formats.code(address) == "@" or (
            type(sample) is str and not unit and not PLACEHOLDER.fullmatch(sample.strip())
        ):
            return Slot(address, "text")
        raws = list(self.data.values(column))
        numbers = sum(values.as_text(raw).lstrip("+-−.,")[:1].isdigit() for raw in raws)
        computed_with = (
            read and not any(map(values.is_tag, raws)) and (type(sample) is float or 2 * numbers > len(raws))
        )
        if not (computed_with or (unit and (type(sample) is float or numbers))):
            return Slot(address, "text" if any(map(values.is_tag, raws)) else "loose")
        # A cell that feeds a joint's table through a formula has that row's unit, unless it shows its own.
        fed = [row.unit for at, row in form.rows.items() if at in form.readings and self._copies(at, address)]
        return Slot(address, "number", unit or next(iter(fed), ""), needed=read)

    def _copies(self, formula: Address, source: Address) -> bool:
        book = self.form.book
        text = str(book.formulas[formula].formula)
        name = book.name(text, formula[0])
        return self.form.single_cell(book.area(name.formula if name else text, formula[0])) == source

    def _account(self) -> None:
        """Say what is left over on either side, and refuse what looks like a slip."""
        form = self.form
        filled = [slot.address for slots in self.slots.values() for slot in slots]
        for address in {address for address in filled if filled.count(address) > 1}:
            self.problems.append(f"Two columns would fill {form.book.where(address)}.")
        spare = {
            name for name, cells in form.cells.items() if not set(cells) & {*filled, *form.book.owners}
        } | form.placeholders
        spare -= set(self.columns)
        inputs = {name for table in form.tables for name in registry.joint(table.joint).inputs}
        for name, column in self.columns.items():
            if (
                self.slots[column]
                or name in form.placeholders
                or name in self.named
                or name in self.mapping.columns
                or name in form.cells
            ):
                continue
            way_out = f'To leave it out, put {name} = "" in a mapping file.'
            if name in inputs:
                self.problems.append(
                    f'Column "{column.title}" is an input of the joint, but the form has no row for it. {way_out}'
                )
            elif close := get_close_matches(name, spare | (inputs - set(self.columns)), n=1, cutoff=0.84):
                self.problems.append(f'Column "{column.title}" fills nothing. Did you mean {close[0]}? {way_out}')
            else:
                self.notes.append(f'Column "{column.title}" fills nothing.')
        for name, cells in self.mapping.columns.items():
            if cells and name not in self.columns:
                self.problems.append(f"The mapping names a column {name}, which the data does not have.")
        by_mapping = {name for name, cells in form.cells.items() if set(cells) <= set(filled)}
        in_words = {name_and_unit(mention.heading)[0] for mention in form.mentions}
        for name in sorted(form.placeholders - set(self.columns) - (by_mapping - in_words)):
            self.notes.append(f"Nothing fills the placeholder {{{{{name}}}}}.")
        for address, cell in form.book.formulas.items():
            if PLACEHOLDER.search(str(cell.formula)):
                self.notes.append(f"The placeholder in the formula in {form.book.where(address)} is left alone.")
        kept = [
            row.item.name
            for at, row in form.rows.items()
            if at not in filled and at not in form.book.owners and not is_blank(form.book.value(at))
        ]
        if kept:
            self.notes.append(f"These inputs have no column, and keep the form's values: {', '.join(kept)}.")

    def describe(self) -> list[str]:
        lines = []
        for name, column in self.columns.items():
            places = [
                f"{self.form.book.where(slot.address)} ({slot.unit or slot.kind.replace('loose', 'number or text')})"
                for slot in self.slots[column]
            ]
            if count := sum(name_and_unit(mention.heading)[0] == name for mention in self.form.mentions):
                places.append(f"{count} placeholder{'s' * (count > 1)} in text")
            places += ["the file's name"] * (name in self.named)
            lines.append(f"{column.title} -> {', '.join(places) or 'nothing'}")
        return lines

    def headings(self) -> list[str]:
        """For the summary, with the units that the values have in the form."""
        own_units = {column: next((slot.unit for slot in slots), "") for column, slots in self.slots.items()}
        return [
            f"{units.split_header(column.title)[0]} [{unit}]" if unit else column.title
            for column, unit in own_units.items()
        ]

    def _words(self, mention: Mention, column: Column, raw: Any) -> str:
        """In a sentence a figure takes the unit that follows it, or else brings its own."""
        given = column.unit if units.is_unit(column.unit) else next((slot.unit for slot in self.slots[column]), "")
        wanted = name_and_unit(mention.heading)[1] or mention.next_word
        if is_blank(raw) or not given:
            return values.as_text(raw)
        # "in" and "at" are words more often than units.
        if units.is_unit(wanted) and (wanted != mention.next_word or wanted not in ("in", "at")):
            return f"{values.converted(raw, given, wanted, self.decimals.get(column)):.6g}"
        text = values.as_text(raw)
        return f"{text} {given}" if text[-1].isdigit() and column.unit else text

    def entries(self, row: Row) -> Entries:
        if stray := [
            place
            for place, raw in enumerate(row.cells)
            if place not in self._headed and place > min(self._headed) and not is_blank(raw)
        ]:
            raise RowError(
                f"column {stray[0] + 1} has a value but no heading. Is a decimal comma or a separator not in quotes?"
            )
        entries, faults = Entries({}, {}, [], []), []
        for column, slots in self.slots.items():
            raw = row.cells[column.place]
            own = [
                mention
                for mention in self.form.mentions
                if self.columns.get(name_and_unit(mention.heading)[0]) is column
            ]
            try:
                for slot in slots:
                    entries.cells[slot.address] = slot.value(
                        raw, column.unit, self.decimals.get(column), self.form.book.epoch
                    )
                entries.words.update((mention, self._words(mention, column, raw)) for mention in own)
            except ValueError as error:
                faults.append(f'column "{column.title}": {error}')
                continue
            if is_blank(raw) and (slots or own):
                item = next((slot.item for slot in slots if slot.item), None)
                entries.notes.append(
                    f'"{column.title}" is empty, so it is left blank{f" ({item.when_blank()})" if item else ""}.'
                )
            entries.shown.append(
                entries.cells[slots[0].address] if slots and slots[0].kind != "date" else values.as_text(raw)
            )
        if faults:
            raise RowError("; ".join(faults))
        return entries
