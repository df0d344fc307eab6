"""A form together with its mapping: its verdict, its results, its inputs, and the headings that it knows."""

from pathlib import Path
from typing import Any

from jointcalc.errors import FileError
from jointcalc.filling import guessing, mapping, origins
from jointcalc.filling.form import Form
from jointcalc.filling.headers import KNOWN, LIKELY
from jointcalc.filling.verdicts import Verdicts, named_verdict
from jointcalc.headless.running.library import READABLE
from jointcalc.reading import units
from jointcalc.reading.names import name_and_unit, plain_name, split_last_words
from jointcalc.system import files
from jointcalc.xlsx import limits
from jointcalc.xlsx.book import Book


class Template:
    """`inputs` are the cells that could be filled, and `ranges` the tables of constants that the verdict reads."""

    def __init__(self, path: Path, ties: files.PathLike | dict[str, Any] | None) -> None:
        self.path, content = path, files.read_bytes(path, limits.FILE_BYTES)
        try:
            self.form = form = Form(Book(content))
            if path.suffix.lower() not in READABLE:
                raise FileError(f"a form must be one of {', '.join(READABLE)}")
        except FileError as error:
            raise FileError(f"{path}: {error}") from None
        self.mapping = mapping.read(ties, form)
        self.results = form.results() | {tie.key: at for tie in self.mapping.results for at in tie.cells}
        self.verdicts = self._verdicts()
        self.inputs, self.ranges = origins.inputs_of(form, self.verdicts)
        self.decisive = {item.address for item in self.inputs if item.decisive}
        self._aliases = {alias: row.item.name for row in form.rows.values() for alias in row.item.aliases}
        self._familiar: dict[str, int] = {}

    def _verdicts(self) -> Verdicts:
        for tie in self.mapping.results:
            if tie.key.lower() == "verdict" and tie.cells:
                return Verdicts(next(iter(tie.cells)), tie.passing)
        return Verdicts.find(self.form.usage, named_verdict(self.results))

    def offers(self, name: str) -> bool:
        return name in self.form.cells or name in self.form.placeholders

    def name_of(self, heading: str) -> str:
        """The plain name that a heading stands for."""
        name, (shorter, unit) = name_and_unit(heading)[0], split_last_words(heading)
        # In "bore_in" and "pressure t" the last word need not be a unit.
        candidates = [name, *[plain_name(shorter)] * (not units.WORDLIKE.fullmatch(unit) or unit in ("N", "m"))]
        known = (own if self.offers(own) else self._aliases.get(own) for own in candidates)
        return next(filter(None, known), name)

    def familiarity(self, heading: str) -> int:
        if heading not in self._familiar:
            if self.offers(self.name_of(heading)) or self.mapping.tie(heading):
                self._familiar[heading] = KNOWN
            else:
                likely = (guessing.by_heading(heading, item) >= guessing.CLEAR for item in self.inputs)
                self._familiar[heading] = LIKELY * (1 < len(heading) < 80 and any(likely))
        return self._familiar[heading]
