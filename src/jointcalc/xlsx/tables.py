"""Excel tables, and the cells that a structured reference such as Loads[[#This Row],[p]] means."""

import re
from typing import Any, NamedTuple

from jointcalc.xlsx import markup
from jointcalc.xlsx.address import Area

_ITEM = re.compile(r"\[((?:'.|[^\[\]'])*)\]", re.DOTALL)


class Table(NamedTuple):
    name: str
    area: Area
    columns: tuple[str, ...]
    header_rows: int
    total_rows: int
    filtered: bool

    @classmethod
    def read(cls, sheet: int, root: Any) -> "Table":
        return cls(
            root.get("displayName") or root.get("name", ""),
            Area.parse(sheet, root.get("ref", "")),
            tuple(markup.decoded(column.get("name", "")) for column in root.iterfind("{*}tableColumns/{*}tableColumn")),
            int(root.get("headerRowCount", 1)),
            int(root.get("totalsRowCount", 0)),
            root.find(".//{*}filterColumn") is not None,
        )

    def select(self, brackets: str, row: int) -> Area | str:
        """The cells that the brackets pick for a formula in `row`, or the error that Excel gives."""
        inner = brackets[1:-1]
        this_row = inner.startswith("@")
        inner = inner.removeprefix("@")
        items = _ITEM.findall(inner) if inner.lstrip().startswith("[") else [inner] if inner else []
        first, last = self.area.top + self.header_rows, self.area.bottom - self.total_rows
        bands = {
            "#all": (self.area.top, self.area.bottom),
            "#data": (first, last),
            "#headers": (self.area.top, first - 1),
            "#totals": (last + 1, self.area.bottom),
            "#this row": (row, row),
        }
        wanted = [item.lower() for item in items if item.lower() in bands] or ["#this row" if this_row else "#data"]
        if "#this row" in wanted and not first <= row <= last:
            return "#VALUE!"
        top, bottom = min(bands[band][0] for band in wanted), max(bands[band][1] for band in wanted)
        known = [column.casefold() for column in self.columns]
        names = [re.sub("'(.)", r"\1", markup.decoded(item)).casefold() for item in items if item.lower() not in bands]
        names = [name if name in known else name.strip() for name in names]
        if top > bottom or not set(names) <= set(known):
            return "#REF!"
        columns = [self.area.left + known.index(name) for name in names] or [self.area.left, self.area.right]
        return Area(self.area.sheet, top, min(columns), bottom, max(columns))
