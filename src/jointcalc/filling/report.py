"""What became of each row of the data."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from jointcalc.catalog.verdict import FAIL, NOT_CHECKED, PASS
from jointcalc.filling.verdicts import Verdicts

WRITTEN, FAILED, KEPT, READY, LEFT_OUT, NOT_REACHED = "written", "failed", "kept", "ready", "left out", "not reached"


class Filled(NamedTuple):
    """What became of one row. `remarks` are its error, or its warnings."""

    row: int
    file: str
    status: str
    verdict: str = ""
    remarks: str = ""


@dataclass
class FillReport:
    """`mapping` says what each column fills, and `notes` what is left over on either side."""

    mapping: list[str]
    notes: list[str]
    rows: list[Filled] = field(default_factory=list)
    summary: Path | None = None
    # All that the verdict of any row leaves out.
    not_checked: list[str] = field(default_factory=list)
    # How many designs have PASS, FAIL and NOT CHECKED. One with no form, or a pass with a reservation, is the last.
    outcomes: Counter[str] = field(default_factory=Counter)
    strict: bool = False
    # Where the form has its verdict.
    verdicts: Verdicts | None = None

    @property
    def exit_status(self) -> int:
        unwritten = any(row.status in (FAILED, KEPT) for row in self.rows)
        return int(unwritten or (self.strict and self.outcomes.total() > self.outcomes[PASS]))

    def counts(self) -> list[str]:
        titles = {PASS: PASS, FAIL: FAIL, NOT_CHECKED: NOT_CHECKED.lower()}
        return [f"{self.outcomes[outcome]:,} {title}" for outcome, title in titles.items()]

    def describe(self) -> str:
        statuses = Counter(row.status for row in self.rows)
        text = f"{len(self.rows):,} row{'s' * (len(self.rows) != 1)}: " + ", ".join(
            f"{n:,} {status}" for status, n in statuses.items()
        )
        if self.outcomes:
            text += ". Verdicts: " + ", ".join(self.counts())
        if self.not_checked:
            text += f". Not checked: {', '.join(self.not_checked)}"
        return f"{text}. " + (f"See {self.summary}." if self.summary else "Nothing was written.")
