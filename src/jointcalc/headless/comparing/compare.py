"""A workbook's stored results held against a recalculation."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING

from jointcalc.errors import NEWER_ERRORS, VALUE, CellError
from jointcalc.headless.calculating.calculation import Calculation, Results
from jointcalc.headless.calculating.graph import CellIndex
from jointcalc.headless.comparing import engine_gaps, regional
from jointcalc.headless.comparing.causes import Causes
from jointcalc.headless.comparing.excuses import Excuses
from jointcalc.headless.comparing.findings import (
    DIFFERENT,
    NO_FORMULAS,
    NOT_CHECKED,
    NOTHING,
    PARTLY_CHECKED,
    SAME,
    FileReport,
    Unchecked,
)  # fmt: skip
from jointcalc.headless.comparing.settings import Tolerance, Tolerances
from jointcalc.xlsx.address import Address, Area
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.patch import Edit
from jointcalc.xlsx.sheet import CellValue

if TYPE_CHECKING:
    from jointcalc.headless.comparing.advisories import Review

# A result that moved by less is not rewritten: the last digit differs between machines.
_LAST_DIGITS = Tolerance(1e-13, 0.0)
# What is not excused within these stays a difference.
_MOST_ROUNDS, _MOST_ORIGINS = 5, 20_000


def _agree(book: Book, tolerance: Tolerance, stored: CellValue, computed: CellValue) -> bool:
    if book.saved_by_libreoffice and {type(computed), type(stored)} == {bool, float}:
        # LibreOffice knows TRUE only as a way to show 1.
        return stored == computed
    if type(computed) is CellError:
        # Some programs store an error as its text.
        return stored == computed or (stored == VALUE and computed in NEWER_ERRORS)
    return tolerance.accepts(stored, computed)


def result_edits(book: Book, results: Results) -> dict[Address, Edit]:
    """What must be written for a workbook to store these results."""
    edits = {}
    for address, value in results.values.items():
        stored = book.value(address)
        if (stored != value or type(stored) is not type(value)) and not _agree(book, _LAST_DIGITS, stored, value):
            edits[address] = Edit(value)
    for anchor, extent in results.extents.items():
        if extent != book.formulas[anchor].extent:
            edits[anchor] = Edit(results.values[anchor], extent=extent)
    return edits


@dataclass
class Comparison:
    """`computed` is what the engine gave. In `results`, an excused cell keeps its stored value, and blames no other."""

    book: Book
    tolerances: Tolerances
    calculation: Calculation
    results: Results
    computed: Results
    region: str = ""
    notes: list[str] = field(default_factory=list)
    # Formulas whose result rests on a region for which no stored result speaks.
    guessed: list[Address] = field(default_factory=list)
    _regional: list[Address] = field(default_factory=list)

    @classmethod
    def of(cls, book: Book, tolerances: Tolerances) -> "Comparison":
        comparison = cls._calculated(book, tolerances)._in_its_region()
        first, unsure = comparison, comparison._unsure()
        keep: dict[Address, str] = {}
        for _ in range(_MOST_ROUNDS):
            if not (excused := comparison._excused() | unsure):
                break
            keep |= excused
            comparison, unsure = cls._calculated(book, tolerances, keep, comparison.region), {}
        comparison.computed, comparison.notes, comparison.guessed = first.computed, first.notes, first.guessed
        return comparison

    @classmethod
    def _calculated(
        cls, book: Book, tolerances: Tolerances, keep: Mapping[Address, str] | None = None, region: str = ""
    ) -> "Comparison":
        with Calculation(book, keep, region) as calculation:
            results = calculation.results()
        return cls(book, tolerances, calculation, results, results, region, list(calculation.notes))

    def _in_its_region(self) -> "Comparison":
        """The same under other regional settings, if those give more of the stored results and lose none."""
        book, translations = self.book, self.calculation.translations
        suspects = [
            at
            for at in self.origins[:_MOST_ORIGINS]
            if (translations[at].text and not self.notes)
            and regional.may_matter(
                str(book.formulas[at].formula), any(type(self.values_now(cell)) is str for cell in self.cells_read(at))
            )
        ]
        if not suspects or not (region := regional.best_region(book, suspects, self.results.values)):
            return self._doubting_commas()
        other = self._calculated(book, self.tolerances, region=region)
        if not other.changes.keys() <= self.changes.keys():
            return self._doubting_commas()
        other._regional = [at for at in suspects if at not in other.changes]
        if not other._regional:
            other.guessed = [at for at in suspects if type(self.results.values[at]) is CellError]
        other.notes.append(f"calculated with {region} regional settings, which its stored texts fit best")
        return other

    @cached_property
    def _written_with_commas(self) -> list[Address]:
        return [] if self.notes else regional.written_with_commas(self.book)

    @cached_property
    def _with_decimal_comma(self) -> "Comparison":
        return self._calculated(self.book, self.tolerances, region=regional.WITH_COMMA)

    def _doubting_commas(self) -> "Comparison":
        self.guessed = [
            at for at in self._written_with_commas if self._with_decimal_comma.values_now(at) != self.values_now(at)
        ]
        return self

    @classmethod
    def region_of(cls, book: Book) -> str:
        """The settings under which to calculate it with other inputs."""
        found = cls._calculated(book, Tolerances())._in_its_region()
        if found.region or not found._written_with_commas:
            return found.region
        return regional.WITH_COMMA if found._with_decimal_comma.changes.keys() <= found.changes.keys() else ""

    def _unsure(self) -> dict[Address, str]:
        """Cells whose stored result fits, but would not be given everywhere."""
        book = self.book
        huge = ((at, value) for at, value in self.results.values.items() if type(value) is float and abs(value) > 1e9)
        poles = [
            at
            for at, value in huge
            if at in book.formulas and engine_gaps.is_near_a_pole(book, at, book.value(at), value)
        ]
        unsure = {at: regional.UNKNOWN for at in self.guessed if at not in self.changes and book.value(at) is not None}
        unsure |= dict.fromkeys(self._regional, regional.reason(self.region))
        return unsure | dict.fromkeys(poles, engine_gaps.NEAR_A_POLE)

    def _excused(self) -> dict[Address, str]:
        if not self.changes or self.calculation.notes:
            return {}
        excuses = Excuses(self.causes, self.results.values, self.origins[:_MOST_ORIGINS])
        # Who asks for the last digits gets them.
        return excuses.found(with_round_off=self.tolerances.default.rtol > _LAST_DIGITS.rtol)

    @cached_property
    def origins(self) -> list[Address]:
        """The formulas that differ though nothing that they read does."""
        differing = {self.owners[address] for address in self.changes}
        sources = self.calculation.graph.sources(differing, differing) if differing else {}
        return sorted(address for address in differing if sources[address] == address)

    @cached_property
    def _filled(self) -> CellIndex:
        return CellIndex([*self.book.cells, *self.book.linked.values])

    def cells_read(self, formula: Address) -> Iterator[Address]:
        """Or enough of them to judge by."""
        reads = self.calculation.translations[formula].reads
        return islice((cell for place in reads for cell in self._filled.within(place)), 1000)

    def values_now(self, address: Address) -> CellValue:
        return self.results.values.get(address, self.book.value(address))

    @cached_property
    def causes(self) -> Causes:
        return Causes(self.calculation)

    @cached_property
    def owners(self) -> dict[Address, Address]:
        """Like the book's, with the cells that spills have grown into."""
        grown = {cell: anchor for anchor, extent in self.results.extents.items() for cell in extent.cells()}
        return self.book.owners | grown if grown else self.book.owners

    @cached_property
    def _named_areas(self) -> list[tuple[Area, str]]:
        return [(area, name.name) for name in self.book.names.values() if (area := self.book.area(name.formula))]

    def agrees(self, address: Address, old: CellValue, new: CellValue) -> bool:
        if old == new and type(old) is type(new):
            return True
        tolerance = self.tolerances.default
        if self.tolerances.names:
            names = [name for area, name in self._named_areas if area.holds(address)]
            tolerance = self.tolerances.of(self.book.label(address), self.book.where(address), *names)
        return _agree(self.book, tolerance, old, new)

    @cached_property
    def changes(self) -> dict[Address, tuple[CellValue, CellValue]]:
        """Stored and computed value of each cell where they differ."""
        book, changes = self.book, {}
        for address, new in self.results.values.items():
            old = book.value(address)
            if (old == new and type(old) is type(new)) or self.agrees(address, old, new) or (old is None and new == ""):
                continue
            owner = self.owners[address]
            if book.value(owner) is not None and owner not in self.results.unchecked:
                changes[address] = old, new
        return changes

    def report(self, status: str, different: int, reasons: dict[Address, str]) -> FileReport:
        unchecked = [Unchecked(self.book.where(address), reason) for address, reason in sorted(reasons.items())]
        same = len(self.book.formulas) - different - len(unchecked)
        if status == SAME and (unchecked or not same):
            status = PARTLY_CHECKED if same else NOT_CHECKED if unchecked else NO_FORMULAS
        advisories = [text for review in self._reviews for text in review.advisories()]
        notes = [*self.notes, *self._links_used(), *(text for review in self._reviews for text in review.notes())]
        return FileReport("", status, "", same, different, unchecked=unchecked, advisories=advisories, notes=notes)

    @cached_property
    def _reviews(self) -> list["Review"]:
        """One for each of our own sheets in the workbook."""
        book = self.book
        footers = (sheet.xml[max(sheet.data_end, 0) :] for sheet in book.sheets)
        if "jointcalc_joint" not in book.properties and not any("jointcalc" in footer for footer in footers):
            return []
        # It loads the joints, which other workbooks need not wait for.
        from jointcalc.headless.comparing import advisories

        return advisories.reviews(book, self.results.values)

    def add_wrong_passes(self, report: FileReport) -> None:
        """A sheet that shows a PASS which its inputs no longer earn differs, even if each formula gives what it did."""
        for review in self._reviews:
            wrong = review.wrong_pass()
            if wrong is None or any(item.cell == wrong.cell for item in report.differences):
                continue
            report.status = DIFFERENT
            report.differences.insert(0, wrong)
            if review.cell in self.book.formulas and all(item.cell != wrong.cell for item in report.unchecked):
                report.same, report.different = report.same - 1, report.different + 1

    def _links_used(self) -> list[str]:
        linked = self.book.linked
        translations = self.calculation.translations.values() if linked.values else ()
        if any(place[0] >= linked.first_sheet for item in translations for place in item.reads):
            return ["links to other files have the values that the workbook remembers. Those files were not opened"]
        return []

    def against_stored(self) -> FileReport:
        formulas = self.book.formulas
        empty = {address: "it has no stored result" for address, cell in formulas.items() if cell.value is None}
        different = len({self.owners[address] for address in self.changes})
        report = self.report(DIFFERENT if different else SAME, different, empty | self.results.unchecked)
        report.differences = self.causes.differences(self.changes, self.owners)
        self.add_wrong_passes(report)
        if formulas and len(empty) == len(formulas):
            report.status, report.message = NOTHING, "it has no stored results. `jointcalc recalc` stores them"
        return report
