"""A worksheet function as every host sees it: cell values in, cell values out."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from jointcalc.catalog.outcome import Outcome
from jointcalc.errors import InputError

# Excel's limit for help texts, and the longest result that is known to get through its COM interface.
LONGEST_TEXT = 255


class Argument(NamedTuple):
    name: str
    help: str
    optional: bool = False


def shorten(text: str, length: int = LONGEST_TEXT) -> str:
    return text if len(text) <= length else text[: length - 3] + "..."


@dataclass(frozen=True)
class Function:
    """`compute` takes cell values: None, numbers, text, booleans, CellErrors, or rows of those.

    `rest` is the argument that may repeat after the others. `python` is the same function for Python callers.
    """

    name: str
    help: str
    arguments: tuple[Argument, ...]
    compute: Callable[..., Outcome]
    python: Callable[..., Any]
    rest: Argument | None = None
    # Traced only when it is asked for, since Excel waits for the catalogue.
    equation: Callable[[], str] = str
    source: str = ""
    # Whether it may give an array for one design.
    spills: bool = False
    # The joint whose inputs it takes as overrides, if there is just one.
    joint: str = ""

    def outcome(self, *cells: Any) -> Outcome:
        count = len(self.arguments)
        if len(cells) > count and not self.rest:
            return Outcome(None, InputError(f"{self.name} takes at most {count} arguments"))
        values = [
            cell[0][0] if type(cell) in (list, tuple) and len(cell) == 1 == len(cell[0]) else cell for cell in cells
        ]
        try:
            return self.compute(*values, *[None] * (count - len(values)))
        except InputError as error:
            return Outcome(None, error)

    def __call__(self, *cells: Any) -> Any:
        return self.outcome(*cells).cells()

    @property
    def every_argument(self) -> tuple[Argument, ...]:
        """With the repeating one last."""
        return (*self.arguments, self.rest) if self.rest else self.arguments

    @property
    def signature(self) -> str:
        names = [f"[{argument.name}]" if argument.optional else argument.name for argument in self.arguments]
        return f"{self.name}({', '.join([*names, f'[{self.rest.name}...]'] if self.rest else names)})"
