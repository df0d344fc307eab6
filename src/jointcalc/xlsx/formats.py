"""Cells' number formats, which are all that tells a date, a per cent or a padded tag from a plain number."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from jointcalc.xlsx import markup
from jointcalc.xlsx.address import Address
from jointcalc.xlsx.book import Book

_PIECE = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|[_*].|\[\$(?P<currency>[^\]-]*)[^\]]*\]|\[[^\]]*\]'
    r"|(?P<digits>general|@|[0#?.][0#?.,]*(?:e[+-][0#]+|(?: +[#?0]+)?/[#?0-9]+)?)|(?P<bare>.)",
    re.IGNORECASE | re.DOTALL,
)


class Display(NamedTuple):
    """How a format shows a positive number: multiplied by `scale`, in the pattern `digits`, between two texts."""

    before: str
    digits: str
    after: str
    scale: float

    @property
    def is_numeric(self) -> bool:
        return self.digits.lower() not in ("general", "@", "")


def sections(code: str) -> list[Display]:
    found, texts, digits, scale = [], ["", ""], "", 1.0
    for piece in _PIECE.finditer(code + ";"):
        if piece["bare"] == ";":
            found.append(Display(texts[0], digits, texts[1], scale))
            texts, digits, scale = ["", ""], "", 1.0
        elif piece["digits"]:
            digits += texts[1] + piece["digits"].rstrip(",")
            texts[1] = ""
            scale /= 1000 ** (len(piece["digits"]) - len(piece["digits"].rstrip(",")))
        else:
            scale *= 100 if piece["bare"] == "%" else 1
            texts[bool(digits)] += piece["quoted"] or piece["escaped"] or piece["currency"] or piece["bare"] or ""
    return found


@lru_cache(maxsize=1024)
def display(code: str) -> Display | None:
    """None where a condition decides between units, as in [>=1000]0,"kN";0"N".

    >>> display('0.0, "kN";-0.0, "kN"')
    Display(before='', digits='0.0', after=' kN', scale=0.001)
    """
    first, *others = sections(code)
    varies = any(other.digits and (other.after, other.scale) != (first.after, first.scale) for other in others)
    return None if varies and re.search(r"\[[<>=]", code) else first


@cache
def _built_in(number: str) -> str:
    # General, 0, 0.00 and text are most of all cells.
    if usual := {"0": "General", "1": "0", "2": "0.00", "49": "@"}.get(number):
        return usual
    from openpyxl.styles.numbers import BUILTIN_FORMATS

    # 27 to 36 and 50 to 58 are East Asian dates.
    codes = dict.fromkeys([*range(27, 37), *range(50, 59)], "yyyy-mm-dd") | BUILTIN_FORMATS
    return {str(key): code for key, code in codes.items()}.get(number, "General")


@lru_cache(maxsize=1024)
def _is_date(code: str) -> bool:
    from openpyxl.styles.numbers import is_date_format

    return bool(is_date_format(code))


class Formats:
    """openpyxl, which takes long to import, is asked only where it is needed."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self._ids: list[str] = []
        self._own: dict[str, str] = {}
        if part := book.part_of("styles"):
            root = markup.parse(book.package.read(part), part)
            self._own = {
                item.get("numFmtId", ""): item.get("formatCode", "") for item in root.iterfind("{*}numFmts/{*}numFmt")
            }
            self._ids = [style.get("numFmtId", "0") for style in root.iterfind("{*}cellXfs/{*}xf")]

    def _id(self, address: Address) -> str:
        style = self.book.sheets[address[0]].style(address) if address in self.book.cells else 0
        return self._ids[style] if style < len(self._ids) else "0"

    def code(self, address: Address) -> str:
        number = self._id(address)
        return self._own[number] if number in self._own else _built_in(number)

    def is_date(self, address: Address) -> bool:
        return _is_date(self.code(address))
