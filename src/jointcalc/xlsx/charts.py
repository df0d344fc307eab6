"""The copy of its cells' values that a chart keeps, which is all that a previewer draws from."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from jointcalc.xlsx import limits, markup
from jointcalc.xlsx.address import Address, Area
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.sheet import CellValue

_CHART_PART = re.compile(r"(?:^|/)charts/chart[0-9]*\.xml$", re.IGNORECASE)
_REFERENCE = re.compile(
    r"<(?P<prefix>\w+:|)(?P<kind>num|str)Ref>\s*<(?P=prefix)f>(?P<formula>[^<]*)</(?P=prefix)f>\s*"
    r"(?P<cache><(?P=prefix)(?P=kind)Cache\s*(?:/>|>.*?</(?P=prefix)(?P=kind)Cache>)|)",
    re.DOTALL,
)
_POINT = re.compile(r'<((?:\w+:)?)pt\s[^>]*?idx="([0-9]+)"[^>]*>\s*<\1v>([^<]*)</\1v>\s*</\1pt>')
_FORMAT = re.compile(r"<((?:\w+:)?formatCode)>[^<]*</\1>")
_COUNT = re.compile(r'ptCount val="([0-9]+)"')


def _shown(value: CellValue, numeric: bool) -> str | None:
    if isinstance(value, float):
        return markup.number_text(value)
    if value is None or (numeric and value != "#N/A"):
        return None
    return str(value).upper() if isinstance(value, bool) else markup.escape(markup.encoded(value))


def _still_holds(point: str | None, value: CellValue, numeric: bool) -> bool:
    if point is None or not isinstance(value, float):
        # Excel itself keeps a zero for text or an error among numbers.
        return point == _shown(value, numeric) or (numeric and point == "0" and isinstance(value, str))
    try:
        return math.isclose(float(point), value, rel_tol=1e-12, abs_tol=1e-15)
    except ValueError:
        # A number shown as a label in its own format, such as a date, which we cannot reproduce.
        return not numeric


class Chart(NamedTuple):
    part: str
    xml: str
    references: list[tuple[re.Match[str], Area]]

    def refreshed(
        self, book: Book, values: Mapping[Address, CellValue], every: bool = False
    ) -> Iterator[tuple[int, int, str]]:
        """Splices for the caches that the new values make wrong, or with `every` also for those that are missing."""
        for found, area in self.references:
            if not (every or any(map(area.holds, values))):
                continue
            prefix, kind, cache = found["prefix"], found["kind"], found["cache"]
            cells, count = list(area.cells()), _COUNT.search(cache)
            if count and int(count[1]) != len(cells):
                cells = [address for address in cells if address[1] not in book.sheets[area.sheet].hidden_rows]
                if int(count[1]) != len(cells):
                    continue
            points = {int(point[2]): point for point in _POINT.finditer(cache)}
            pieces, stale = [], False
            for index, address in enumerate(cells):
                point, value = points.get(index), values.get(address, book.value(address))
                if (count and address not in values) or _still_holds(point[3] if point else None, value, kind == "num"):
                    pieces.append(point[0] if point else "")
                    continue
                stale, text = True, _shown(value, kind == "num")
                if text is not None:
                    pieces.append(f'<{prefix}pt idx="{index}"><{prefix}v>{text}</{prefix}v></{prefix}pt>')
            if stale:
                code = _FORMAT.search(cache)
                head = f'<{prefix}{kind}Cache>{code[0] if code else ""}<{prefix}ptCount val="{len(cells)}"/>'
                yield *found.span("cache"), f"{head}{''.join(pieces)}</{prefix}{kind}Cache>"


def _plotted(book: Book, formula: str) -> Area | None:
    scope, _, text = formula.rpartition("!")
    name = book.name(text, book.sheet_index(scope.strip("'")))
    area = book.area(name.formula if name else formula)
    return area if area and 1 in area.shape and area.size < limits.SPILL_CELLS else None


def read_charts(book: Book) -> list[Chart]:
    charts = []
    for part in filter(_CHART_PART.search, book.package.parts):
        xml = book.package.source(part)
        areas = ((found, _plotted(book, markup.unescape(found["formula"]))) for found in _REFERENCE.finditer(xml))
        charts.append(Chart(part, xml, [(found, area) for found, area in areas if area]))
    return charts
