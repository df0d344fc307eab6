"""Cells' number formats, which are all that tells a date or a padded tag from a number."""

from functools import cache

from jointcalc.xlsx import markup
from jointcalc.xlsx.address import Address
from jointcalc.xlsx.book import Book


class Formats:
    def __init__(self, book: Book) -> None:
        from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format

        self.book, self._is_date = book, cache(is_date_format)
        self._codes: list[str] = []
        if part := book.part_of("styles"):
            root = markup.parse(book.package.read(part), part)
            # 27 to 36 and 50 to 58 are East Asian dates.
            codes = dict.fromkeys(map(str, [*range(27, 37), *range(50, 59)]), "yyyy-mm-dd")
            codes |= {str(number): code for number, code in BUILTIN_FORMATS.items()}
            codes |= {
                item.get("numFmtId"): item.get("formatCode", "") for item in root.iterfind("{*}numFmts/{*}numFmt")
            }
            self._codes = [codes.get(style.get("numFmtId"), "General") for style in root.iterfind("{*}cellXfs/{*}xf")]

    def code(self, address: Address) -> str:
        style = self.book.sheets[address[0]].style(address) if address in self.book.cells else 0
        return self._codes[style] if style < len(self._codes) else "General"

    def is_date(self, address: Address) -> bool:
        return bool(self._is_date(self.code(address)))
