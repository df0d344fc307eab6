"""One thing that a joint must meet."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Criterion:
    """The node `demand` must not exceed the node `capacity`; if `strict`, it must stay below it. No demand is zero.

    Where either is absent the criterion is not checked, and `not_checked` names it. If it is `essential`, the verdict
    is then NOT CHECKED, and if not, the verdict's text mentions it. A `quiet` one does neither.

    One that a design has no use for, by `applies`, has no result and is not missed. A `gate` counts in the joint's
    utilisation only when it fails.

    A capacity that `runs_out` is what the loads leave over. A `stress` that is high and has no limit is warned of.
    A joint that fails a criterion which `yields` is damaged for good, and its other load cases are told so.
    """

    name: str
    title: str
    demand: str | None
    capacity: str
    strict: bool = False
    essential: bool = True
    when: Callable[..., Any] | None = None
    quiet: bool = False
    runs_out: bool = False
    stress: str = ""
    applies: Callable[..., Any] | None = None
    gate: bool = False
    yields: bool = False

    @property
    def margin(self) -> str:
        return f"{self.name}_margin"

    @property
    def status(self) -> str:
        return f"{self.name}_status"

    @property
    def utilisation(self) -> str:
        return f"{self.name}_utilisation"
