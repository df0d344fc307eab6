"""What can go wrong: Excel's error values, a bad input, and a file that cannot be used."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches


class CellError(str):
    """An Excel error value, such as #NUM!. The type tells it from text that only looks like one."""

    __slots__ = ()


VALUE = CellError("#VALUE!")
NUM = CellError("#NUM!")
NA = CellError("#N/A")
NAME = CellError("#NAME?")

# By the number that VBA's CVErr takes.
EXCEL_ERRORS = {
    2000: CellError("#NULL!"),
    2007: CellError("#DIV/0!"),
    2015: VALUE,
    2023: CellError("#REF!"),
    2029: NAME,
    2036: NUM,
    2042: NA,
    2043: CellError("#GETTING_DATA"),
    2045: CellError("#SPILL!"),
    2046: CellError("#CONNECT!"),
    2047: CellError("#BLOCKED!"),
    2048: CellError("#UNKNOWN!"),
    2049: CellError("#FIELD!"),
    2050: CellError("#CALC!"),
}
ERROR_TEXTS = frozenset(EXCEL_ERRORS.values())
# The file format has no place for these. Excel stores each as #VALUE!.
NEWER_ERRORS = frozenset(error for number, error in EXCEL_ERRORS.items() if number > 2043)


class InputError(ValueError):
    """A value that cannot be used. `code` is what a cell shows for it; `inputs` are the names at fault."""

    def __init__(self, message: str, code: CellError = VALUE, inputs: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.code = code
        self.inputs = tuple(inputs)


class FileError(Exception):
    """A file that cannot be read or written. The message says why."""


def one_of(names: Sequence[str]) -> str:
    return f"{', '.join(names[:-1])} or {names[-1]}" if len(names) > 1 else names[0]


def nearest(name: str, known: Iterable[str]) -> str:
    """A hint to end a message about an unknown name with."""
    close = get_close_matches(name, list(known), n=1, cutoff=0.5)
    return f" Did you mean {close[0]}?" if close else ""


def most_alike(name: str, known: Iterable[str]) -> str:
    """The three known names that are most like an unknown one, however little that is."""
    spelled = {word.casefold(): word for word in known}
    return one_of([spelled[word] for word in get_close_matches(name.casefold(), spelled, n=3, cutoff=0)])
