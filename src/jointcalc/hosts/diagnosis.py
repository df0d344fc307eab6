"""What `doctor` says about one thing."""

from typing import NamedTuple

OK, PROBLEM, NOT_CHECKED = "ok", "PROBLEM", "not checked"


class Finding(NamedTuple):
    subject: str
    state: str
    detail: str
    remedy: str = ""

    @classmethod
    def of(cls, subject: str, sound: bool, detail: str, remedy: str) -> "Finding":
        return cls(subject, OK if sound else PROBLEM, detail, "" if sound else remedy)
