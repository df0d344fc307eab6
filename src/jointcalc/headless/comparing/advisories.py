"""Whether the verdict that one of our sheets shows still stands."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import isclose

from jointcalc.catalog import registry
from jointcalc.catalog.cases import Cases
from jointcalc.catalog.outcome import REQUIRED
from jointcalc.catalog.steps import Blank
from jointcalc.catalog.verdict import FAIL, NO_RESULT, OUT_OF_DATE, PASS, gravity
from jointcalc.errors import InputError
from jointcalc.headless.comparing.findings import Difference
from jointcalc.headless.comparing.own_sheets import REMEDY, OwnSheet, Values, own_sheets
from jointcalc.reading.values import is_blank
from jointcalc.xlsx.address import Address
from jointcalc.xlsx.book import Book

_MAKE_ANEW = "Make it again with `jointcalc new`."


@dataclass
class Review:
    """One sheet's verdict beside the one that its inputs get today. `results` are its cells, freshly calculated."""

    sheet: OwnSheet
    results: Values

    def __post_init__(self) -> None:
        self.book, self.cell = self.sheet.book, self.sheet.verdict_cell()
        self.page = self.book.sheets[self.sheet.heading[0]].name
        # What a reader sees: the stored verdict, or in a workbook that stores none, the calculated one.
        self.shown = (self.book.value(self.cell) or self.results.get(self.cell)) if self.cell else None

    @cached_property
    def _cases(self) -> Cases:
        return self.sheet.cases(self.results)

    def _named_cell(self, name: str) -> Address | None:
        """The cell that has this defined name, if it is on this sheet's summary."""
        defined = self.book.name(name, None)
        area = self.book.area(defined.formula) if defined else None
        if area and area.sheet == self.sheet.heading[0]:
            return area.corner
        return None

    @cached_property
    def _today(self) -> tuple[str, str]:
        """The verdict of the sheet's inputs, and words for it that follow "its inputs"."""
        try:
            cases = self._cases
            cases.worst.design.require_single("a sheet")
            verdict = cases.worst.design["verdict"]
        except InputError as error:
            return NO_RESULT, f"are refused: {str(error).rstrip('.')}"
        case = f" in the case {cases.worst.name}" if cases.given[1:] else ""
        sentences = [f"give {verdict}{case}", *(text for text in cases.worst.own_messages if text.startswith("Fails"))]
        if cases.not_checked:
            sentences.append(f"Not checked: {', '.join(cases.not_checked)}")
        return verdict, ". ".join(text.rstrip(".") for text in sentences)

    def wrong_pass(self) -> Difference | None:
        """A PASS that is better than today's verdict."""
        if not self.cell or not str(self.shown).startswith(PASS):
            return None
        verdict, words = self._today
        if gravity(verdict) <= gravity(str(self.shown)):
            return None
        hint = f"the sheet shows a pass, but today its inputs {words}"
        return Difference(self.book.where(self.cell), "Verdict", self.shown, verdict, verdict=True, hint=hint)

    @cached_property
    def _is_affected(self) -> bool:
        """Whether its verdict or its headline result, such as a flange's MAWP, is no longer what its inputs give."""
        if self._today[0] != self.shown:
            return True
        joint = self.sheet.joint
        cell = self._named_cell(joint.headline)
        if self.shown == NO_RESULT or not cell:
            return False
        case = self._cases.design if joint.headline in joint.load_limits else self._cases.worst
        today = self.sheet.system.shown(case.shown(joint.headline), joint.nodes[joint.headline].kind)
        stored = self.book.value(cell)
        return isinstance(stored, float) and isinstance(today, float) and not isclose(stored, today, rel_tol=1e-6)

    def _flattering_examples(self) -> list[str]:
        """Format 2 added the example's optional loads and parts to a user's joint. Give those that earn its PASS."""
        if self.sheet.format != 2 or not self._today[0].startswith(PASS):
            return []
        joint, examples, found = self.sheet.joint, self.sheet.examples(self.results), []
        design = self._cases.design.design
        if all(name in examples for name, (raw, _) in design.design.entries.items() if not is_blank(raw)):
            return []
        for item in map(joint.inputs.__getitem__, examples):
            may_be_absent = (item.load and item.default is not REQUIRED) or item.blank == Blank.NO_PART
            if may_be_absent and design.vary(**{item.name: None}).get("verdict") == FAIL:
                found.append(item.name)
        return found

    def notes(self) -> Iterator[str]:
        """An earlier sheet's verdict may stand, although it names fewer blanks than today's would."""
        cell = self._named_cell("not_checked")
        if not cell or not self.sheet.corrections or not self._today[0].startswith(PASS):
            return
        named = str(self.book.value(cell) or "").replace(",", " ").split()
        if more := [blank for blank in self._cases.not_checked if blank not in named]:
            yield f"{self.page} does not say that these are not checked, as today's would: {', '.join(more)}."

    def advisories(self) -> Iterator[str]:
        fresh = self.results.get(self.cell, self.shown) if self.cell else None
        if self.cell and self.cell not in self.book.formulas:
            words = self._today[1]
            yield f"The verdict of {self.page} is typed over its formula. It says {self.shown}. Its inputs {words}."
        elif fresh in (OUT_OF_DATE, NO_RESULT):
            remedy = f" {_MAKE_ANEW}" if fresh == OUT_OF_DATE else ""
            when = "" if fresh == self.shown else "Once recalculated, "
            yield f"{when}{self.page} shows {fresh}, so it has no verdict. Its inputs {self._today[1]}.{remedy}"
        elif self.shown and self.sheet.joint not in registry.own_joints() and self._today[0] != self.shown:
            # We have no record of what a plugin has corrected, so its sheets are always judged anew.
            today = f"by its plugin as it is today its inputs {self._today[1]}"
            yield f"{self.page} says {self.shown}, but {today}. {_MAKE_ANEW}"
        if flattering := self._flattering_examples():
            yield (
                f"{self.page} passes only with the example's {' and '.join(flattering)}, which jointcalc "
                f"{self.sheet.version} filled in. If your joint has no such value, clear it: the joint then fails."
            )
        faults = [item.fault for item in self.sheet.corrections if item.general or self._is_affected]
        if faults:
            says = f"It says {self.shown}. " if self.shown else ""
            yield (
                f"{self.page} was made by jointcalc {self.sheet.version}, on a model that has since been corrected. "
                f"{' '.join(faults)} {says}Today its inputs {self._today[1]}. {REMEDY}"
            )


def reviews(book: Book, results: Values) -> list[Review]:
    return [Review(sheet, results) for sheet in own_sheets(book)]
