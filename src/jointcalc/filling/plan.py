"""Which column fills what, settled before anything is written."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from jointcalc.filling import doubts, habits, sentences
from jointcalc.filling.cells import as_text, is_figure
from jointcalc.filling.data import Column, Data, Row
from jointcalc.filling.habits import Habit
from jointcalc.filling.mapping import Tie
from jointcalc.filling.placeholders import Mention
from jointcalc.filling.slots import Slot, slot_for
from jointcalc.filling.template import Template
from jointcalc.reading import units
from jointcalc.reading.names import name_and_unit, split_header, split_last_words, units_set_off
from jointcalc.reading.values import is_blank
from jointcalc.xlsx.address import Address


class RowError(Exception):
    """One row cannot be filled. The message names the column."""


class Entries(NamedTuple):
    """What one row puts into the form."""

    cells: dict[Address, Any]
    words: dict[Mention, str]
    notes: list[str]


@dataclass
class Link:
    """A column, with the `names` that it answers to and what it fills. `serves` are the columns whose units it has.

    `cells` come with the units that a mapping or a placeholder says they have.
    """

    column: Column
    name: str
    tie: Tie | None
    cells: dict[Address, str]
    names: set[str] = field(default_factory=set)
    slots: list[Slot] = field(default_factory=list)
    mentions: list[Mention] = field(default_factory=list)
    serves: list[Column] = field(default_factory=list)
    habit: Habit = field(init=False)

    @property
    def number_slot(self) -> Slot | None:
        return next((slot for slot in self.slots if slot.kind == "number"), None)

    @property
    def is_quantity(self) -> bool:
        """Whether its figures are surely amounts, and not tags that look like them."""
        numbers = [slot for slot in self.slots if slot.kind == "number"]
        return any(slot.item or slot.needed or slot.unit for slot in numbers) or bool(
            self.mentions and any(map(units.is_unit, self.column.units))
        )

    @property
    def is_spare(self) -> bool:
        return not (self.tie or self.slots or self.mentions or self.serves)


class Plan:
    """`named` are the columns that the files' names use. With any `problems`, nothing may be written."""

    def __init__(self, template: Template, data: Data, decimal: str = "") -> None:
        self.template, self.form, self.data = template, template.form, data
        self.named: Collection[str] = ()
        self.notes, self.problems = list(data.notes), list[str]()
        self.links = list(map(self._link, data.columns))
        self._find_mentions()
        marks = habits.marks_of(data, [link.column for link in self.links if link.is_quantity], decimal)
        unit_columns = [link for link in self.links if link.is_spare and habits.holds_units(data, link.column)]
        for link in self.links:
            link.habit = Habit("", marks[link.column], heading=" ".join([link.column.title, *link.column.units]))
            try:
                self._find_unit(link, unit_columns)
            except ValueError as error:
                self.problems.append(f'Column "{link.column.title}" cannot be read: {error}.')
        self.filled = [slot.address for link in self.links for slot in link.slots]
        self.kept = [item for item in template.inputs if item.address not in self.filled]

    def link_named(self, name: str) -> Link | None:
        answering = (link for link in self.links if name in link.names)
        return next(answering, next((link for link in self.links if name == link.name), None))

    def _link(self, column: Column) -> Link:
        form, title = self.form, column.title
        tie = self.template.mapping.tie(title, [other.title for other in self.data.columns])
        name = self.template.name_of(title)
        cells = tie.cells if tie else form.cells.get(name, {})
        link = Link(column, name, tie, cells)
        if not tie or tie.cells or tie.names:
            aliases = {name for name, own in form.cells.items() if own.keys() & cells.keys()}
            link.names = aliases | (tie.names if tie and tie.names else {link.name})
        computed = [address for address in cells if address in form.book.owners]
        if computed and (len(computed) == len(cells) or (tie and not tie.names)):
            self.problems.append(
                f'Column "{title}" would overwrite the formula in {form.book.where(computed[0])}. '
                f'Take the column out, or leave it out with "{title}" = "" in a mapping file.'
            )
        elif computed:
            self.notes.append(f'Column "{title}" leaves the formula in {form.book.where(computed[0])} alone.')
        raws = self.data.values(column)
        for address in (address for address in cells if address not in computed):
            try:
                link.slots.append(slot_for(form, address, cells[address], raws, address in self.template.decisive))
            except ValueError as error:
                link.slots.append(Slot(address, "text"))
                self.problems.append(f'Column "{title}" cannot fill {form.book.where(address)}: {error}.')
        return link

    def _find_mentions(self) -> None:
        for mention in self.form.mentions:
            name = name_and_unit(mention.heading)[0]
            if link := next((link for link in self.links if name in link.names), None):
                link.mentions.append(mention)

    def _find_unit(self, link: Link, unit_columns: list[Link]) -> None:
        """Raises ValueError where the unit is in doubt."""
        column, tie, slot = link.column, link.tie, link.number_slot
        if not link.slots and not link.mentions:
            return
        wanted = slot.unit if slot else ""
        if tie and tie.given is not None:
            unit = tie.given
            for headed in (*filter(units.is_unit, column.units), *units_set_off(column.title)):
                if units.disagree(headed, unit):
                    raise ValueError(f"it is headed {headed}, but the mapping has it in {unit}")
        elif slot or any(map(is_figure, self.data.values(column))):
            keyed = split_header(tie.key)[1] if tie else ""
            unit = habits.unit_of(column, wanted) or (keyed if units.is_unit(keyed) else "")
        else:
            unit = ""
        beside = habits.column_with_units(self.data, column, wanted, [other.column for other in unit_columns])
        link.habit = link.habit._replace(unit=unit, units_in=beside)
        for other in (other for other in unit_columns if other.column == beside):
            other.serves.append(column)
            self.notes.append(f'Column "{other.column.title}" gives the units of "{column.title}".')
        for own in (own for own in link.slots if own.kind == "number"):
            try:
                own.require_convertible(unit)
            except ValueError as error:
                advice = "" if units.is_unit(unit) else f". {habits.SAY_GIVEN}"
                raise ValueError(f"for {self.form.book.where(own.address)}, {error}{advice}") from None
        if slot and not beside and not (tie and tie.given is not None):
            self._question_bare_figures(link, slot)

    def _question_bare_figures(self, link: Link, slot: Slot) -> None:
        column, unit = link.column, link.habit.unit
        if not (bare := habits.bare_figures(self.data, column)):
            return
        if doubt := next(doubts.about_figures(self.data, column, unit, slot.unit), ""):
            raise ValueError(doubt)
        if unit:
            return
        if slot.needed and not (slot.unit or slot.item):
            slot.require_convertible(doubts.unit_said_of(self.data, column))
        if (said := link.cells[slot.address]) and not units.are_same(said, slot.unit):
            # A joint's table has the last word on its cells' units, so this one may have been meant for the column.
            raise ValueError(
                f"it has no unit. Its cell is said to be in {said}, but the joint's table has it in "
                f"{slot.unit or 'none'}. {habits.SAY_GIVEN}"
            )
        if slot.unit:
            if slot.in_per_cent and any(abs(link.habit.plain(raw)) > 1 for raw in bare):
                raise ValueError("its cell shows per cent, so 1.5 could be 1.5 % or 150 %. Head it with [%] or [-]")
            taken = "as shares: 0.5 is 50 %" if slot.in_per_cent else f"in {slot.unit}"
            self.notes.append(f'Column "{link.column.title}" has no unit. Its figures are taken {taken}.')

    def describe(self) -> list[str]:
        lines = []
        for link in self.links:
            places = [
                f"{self.form.book.where(slot.address)} ({slot.unit or slot.kind.replace('loose', 'number or text')})"
                for slot in link.slots
            ]
            if count := len(link.mentions):
                places.append(f"{count} placeholder{'s' * (count > 1)} in text")
            places += [f"the units of {column.title}" for column in link.serves]
            places += ["the file's name"] * any(self.link_named(name) is link for name in self.named)
            lines.append(f"{link.column.title} -> {', '.join(places) or 'nothing'}")
        return lines

    def headings(self) -> list[str]:
        """For the summary, with the units that the values have in the form."""
        headings = []
        for link in self.links:
            title, unit = link.column.title, next((slot.unit for slot in link.slots), "")
            name, own = split_header(title)
            if not own and link.habit.unit == split_last_words(title)[1]:
                name = split_last_words(title)[0]
            headings.append(f"{name if units.is_unit(own) or not own else title} [{unit}]" if unit else title)
        return headings

    def as_given(self, row: Row) -> list[Any]:
        """A row's values for the summary. They are not converted, so they carry their unit."""
        return [link.habit.in_row(row).with_unit(row.cells[link.column.place]) for link in self.links]

    def as_written(self, row: Row, cells: dict[Address, Any]) -> list[Any]:
        """The same from a written form's cells."""
        shown = self.as_given(row)
        for place, link in enumerate(self.links):
            if link.slots and (slot := link.slots[0]).kind != "date":
                value = cells[slot.address]
                shown[place] = float(f"{value * slot.scale:.15g}") if slot.scale != 1 and value else value
        return shown

    def _require_aligned(self, row: Row) -> None:
        headed = {column.place for column in self.data.columns}
        stray = [at for at, raw in enumerate(row.cells) if at not in headed and at > min(headed) and not is_blank(raw)]
        hint = "A decimal comma or a separator may lack its quotes"
        if stray:
            cause = hint if self.data.page.separator else "Give each column a heading of its own, in one row"
            raise RowError(f"column {stray[0] + 1} has a value but no heading. {cause}")
        if self.data.page.separator == "," and len(row.cells) > self.data.width:
            for link in filter(lambda link: link.number_slot, self.links):
                if all(as_text(raw).lstrip("-").isdigit() for raw in row.cells[link.column.place :][:2]):
                    raise RowError(f'it has more cells than the header, perhaps from "{link.column.title}" on. {hint}')

    def entries(self, row: Row) -> Entries:
        self._require_aligned(row)
        entries, faults = Entries({}, {}, []), []
        for link in self.links:
            raw, habit, title = row.cells[link.column.place], link.habit.in_row(row), link.column.title
            if is_blank(raw) and link.tie:
                raw = link.tie.blank
            try:
                entries.cells.update((at.address, at.value(raw, habit, self.form.book.epoch)) for at in link.slots)
                entries.words.update((at, sentences.words(at, raw, habit, link.number_slot)) for at in link.mentions)
            except ValueError as error:
                faults.append(f'column "{title}": {str(error).removeprefix(f"{link.name}: ")}')
            if is_blank(raw) and (link.slots or link.mentions):
                item = next((slot.item for slot in link.slots if slot.item), None)
                entries.notes.append(
                    f'"{title}" is empty, so it is left blank{f" ({item.when_blank()})" if item else ""}.'
                )
        if faults:
            raise RowError("; ".join(faults))
        if row.number in self.data.page.hidden_rows:
            entries.notes.append("The row is hidden in the data.")
        return entries
