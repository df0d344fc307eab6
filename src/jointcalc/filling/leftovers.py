"""What is left over on either side of a plan, and whether that could pass a joint on the form's own numbers."""

import re
from difflib import get_close_matches
from typing import Any

from jointcalc.catalog import registry
from jointcalc.filling import doubts, guessing, habits, proposal
from jointcalc.filling.cells import as_text, is_figure, own_unit
from jointcalc.filling.guessing import Guess
from jointcalc.filling.origins import FormInput
from jointcalc.filling.placeholders import PLACEHOLDER, mentions
from jointcalc.filling.plan import Link, Plan
from jointcalc.filling.usage import Use
from jointcalc.reading import units
from jointcalc.reading.names import name_and_unit, split_last_words
from jointcalc.reading.values import is_blank

_LABELS = re.compile(
    r"(?:tag|item|line|sheet|drawing|dwg|serial|row)(?:_(?:no\.?|nr\.?|number|#))?|rev(?:ision|\.)?|remarks?|comments?"
    r"|notes?|pos\.?|поз\.?|№_п/п|lfd\._nr\.?"
)
_MOST_NAMED = 8


def _counts_rows(link: Link, raws: list[Any]) -> bool:
    numbers = [str(count + 1) for count in range(len(raws))]
    return link.name in ("#", "№", "no", "no.", "nr", "nr.") and list(map(as_text, raws)) == numbers


def _has_unit(plan: Plan, link: Link) -> bool:
    raws, last = plan.data.values(link.column), split_last_words(link.column.title)[1]
    typed = any(map(own_unit, filter(is_figure, raws)))
    return typed or any(map(units.is_unit, link.column.units)) or bool(last and not units.WORDLIKE.fullmatch(last))


def is_plainly_text(plan: Plan, link: Link) -> bool:
    """Whether a column cannot be an input's: it has no figures, no units, and no threads or the like."""
    raws, column = plan.data.values(link.column), link.column
    if any(map(units.is_unit, column.units)) or habits.holds_units(plan.data, column):
        return False
    if _LABELS.fullmatch(link.name) or _counts_rows(link, raws):
        return True
    figures = any(is_figure(raw) and not re.match("0[0-9]", as_text(raw)) for raw in raws)
    choices = any(guessing.are_choices(raws, item) for item in plan.kept if item.decisive)
    return not (figures or choices or _has_unit(plan, link))


def _listed(items: list[FormInput], plan: Plan) -> str:
    return ", ".join(item.title or plan.form.book.where(item.address) for item in items)


class Leftovers:
    """`undecided` are the columns that the user must map or leave out. `guesses` are for those that decide nothing."""

    def __init__(self, plan: Plan) -> None:
        self.plan, self.form = plan, plan.form
        self.at_stake = [item for item in plan.kept if item.decisive]
        idle = [link for link in plan.links if not link.tie and not link.serves and not self._decides(link)]
        self.guesses = guessing.guesses({link.column: plan.data.values(link.column) for link in idle}, plan.kept)
        self.undecided = [link for link in idle if self._is_dangerous(link, self.guesses[link.column])]

    def _decides(self, link: Link) -> bool:
        return any(slot.item or slot.address in self.plan.template.decisive for slot in link.slots)

    def _is_dangerous(self, link: Link, guesses: list[Guess]) -> bool:
        best = next((guess for guess in guesses[:1] if guess.target.decisive), None)
        clear = bool(best and best.score >= guessing.CLEAR)
        # Even a column that is printed on the form may stand beside a verdict that takes no notice of it.
        if clear or not link.is_spare:
            return clear
        if habits.holds_units(self.plan.data, link.column):
            return any(other.number_slot and not other.habit.unit for other in self.plan.links)
        names_files = any(self.plan.link_named(name) is link for name in self.plan.named)
        # Figures that name the files are serial numbers, unless they have a unit or look like an input.
        serial = names_files and not guesses and not _has_unit(self.plan, link)
        return bool(self.at_stake) and not serial and not is_plainly_text(self.plan, link)

    def _clashes(self) -> list[str]:
        plan, book, problems = self.plan, self.form.book, []
        for address in dict.fromkeys(at for at in plan.filled if plan.filled.count(at) > 1):
            first, second, *_ = (link for link in plan.links if any(slot.address == address for slot in link.slots))
            why = "have one name" if first.name == second.name else "go to one cell"
            problems.append(
                f'The columns "{first.column.title}" and "{second.column.title}" {why}, {book.where(address)}. '
                'Leave one out with "its heading" = "" in a mapping file.'
            )
        for name in dict.fromkeys([*plan.named, *(name_and_unit(at.heading)[0] for at in self.form.mentions)]):
            rivals = [link.column.title for link in plan.links if name in link.names]
            if len(rivals) > 1 and name not in self.form.cells:
                problems.append(f'The columns "{rivals[0]}" and "{rivals[1]}" have one name.')
        spoken = {mention for link in plan.links for mention in link.mentions}
        worded = [at for at in self.form.sentences if spoken.intersection(mentions(self.form.texts[at]))]
        headers = [table.area._replace(bottom=table.area.top) for table in book.tables.values() if table.header_rows]
        for address in (at for at in (*plan.filled, *worded) if any(header.holds(at) for header in headers)):
            problems.append(f"Filling {book.where(address)} would rename a column of an Excel table.")
        for tie in plan.template.mapping.columns:
            if (tie.cells or tie.names) and not any(link.tie is tie for link in plan.links):
                problems.append(f"The mapping names a column {tie.key}, which the data does not have.")
        return problems

    def _slip(self, link: Link) -> str:
        """Why a spare column looks like a mistake, whatever it holds."""
        plan, title = self.plan, link.column.title
        joints = [registry.joint(table.joint) for table in self.form.tables]
        # On a form that has no row for it, a material's name or a ring's number is a label.
        labels = {name for joint in joints for name in (*joint.keys, *joint.ranges) if name in joint.service_inputs}
        inputs = {name for joint in joints for name in joint.inputs} - labels
        if link.name in inputs:
            return f'Column "{title}" is an input of the joint, but the form has no row for it.'
        open_names = {item.name for item in plan.kept} | self.form.placeholders | inputs
        open_names -= {name for other in plan.links for name in other.names}
        close = get_close_matches(link.name, open_names, n=1, cutoff=0.84)
        return f'Column "{title}" fills nothing. Did you mean {close[0]}?' if close else ""

    def _overruled(self) -> list[str]:
        """A value typed into the form would win over every row's size or material."""
        plan, problems = self.plan, []
        for table in self.form.tables:
            joint = registry.joint(table.joint)
            filled = {
                self.form.rows[at].item.name for at in plan.filled if at in self.form.rows and table.area.holds(at)
            }
            for key in (key for key in joint.keys if key in filled):
                supplied = {name for name, supply in joint.supplies.items() if key in supply.keys}
                typed = [
                    item for item in self.at_stake
                    if item.name in supplied and table.area.holds(item.address) and not is_blank(item.value)
                ]  # fmt: skip
                if typed:
                    problems.append(
                        f"The form's own {_listed(typed, plan)} would win over each row's {key}. Clear those cells, or "
                        "give each a column."
                    )
        return problems

    def problems(self) -> list[str]:
        plan, problems = self.plan, self._clashes() + self._overruled()
        unused = (link for link in plan.links if link.is_spare and not plan.template.offers(link.name))
        slips = {link.column: self._slip(link) for link in unused if link.name not in plan.named}
        problems += filter(None, slips.values())
        stopping = [link for link in plan.links if link in self.undecided or slips.get(link.column)]
        for link in (link for link in self.undecided if not slips.get(link.column)):
            does = "fills nothing" if link.is_spare else "fills nothing that the verdict reads"
            does = (
                "holds units, but not for the column before it" if habits.holds_units(plan.data, link.column) else does
            )
            problems.append(f'Column "{link.column.title}" {does}.')
        if self.undecided and self.at_stake:
            likely = [guess.target for link in self.undecided for guess in self.guesses[link.column][:1]]
            first = list(dict.fromkeys([*(item for item in likely if item.decisive), *self.at_stake]))
            more = f" and {len(first) - _MOST_NAMED} more" * (len(first) > _MOST_NAMED)
            problems.append(f"The verdict would rest on the form's own {_listed(first[:_MOST_NAMED], plan)}{more}.")
        if stopping:
            lines = [proposal.line(plan, link, self.guesses[link.column]) for link in stopping]
            problems.append('Map each column, or leave it out with "", in a file that you give as --mapping. Perhaps:')
            problems += ["", "[columns]", *lines, ""]
            problems.append("A line that starts with # is yours to decide. --write-mapping FILE writes the whole file.")
        for row, said, item in doubts.stated_inputs(plan.data, plan.template.inputs):
            if item in self.at_stake:
                problems.append(
                    f"Row {row} gives {item.title} as {said}, but only the table is read, and the form has another "
                    "value. Give it a column, or type it into the form."
                )
        for item in self.at_stake:
            empty = type(item.value) is str and PLACEHOLDER.fullmatch(item.value.strip())
            if empty and not stopping and self.form.usage.of(item.address) >= Use.CONSULTED:
                where = self.form.book.where(item.address)
                problems.append(f"No column fills {item.value.strip()} in {where}, and the calculation needs it.")
        return problems

    def notes(self) -> list[str]:
        plan, form = self.plan, self.form
        spare = (link for link in plan.links if link.is_spare and link.name not in plan.named)
        notes = [f'Column "{link.column.title}" fills nothing.' for link in spare]
        for link in plan.links:
            if link.column.place in plan.data.page.hidden_columns and (link.slots or link.mentions):
                notes.append(f'Column "{link.column.title}" is hidden in the data, and is used all the same.')
        for name in sorted(form.placeholders - {name for link in plan.links for name in link.names}):
            notes.append(f"Nothing fills the placeholder {{{{{name}}}}}.")
        for address, cell in form.book.formulas.items():
            if PLACEHOLDER.search(str(cell.formula)):
                notes.append(f"The placeholder in the formula in {form.book.where(address)} is left alone.")
        if kept := [item for item in self.at_stake if not (item.item and is_blank(item.value))]:
            notes.append(f"These inputs have no column, and keep the form's values: {_listed(kept, plan)}.")
        return notes
