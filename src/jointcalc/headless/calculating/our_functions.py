"""Whether a function with one of our names is ours, or another add-in's or a macro's."""

import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from jointcalc.system import entry_points
from jointcalc.xlsx import macros, syntax
from jointcalc.xlsx.book import Book


def catalogue() -> Mapping[str, Any]:
    from jointcalc.catalog import registry

    return registry.functions()


def plugin_faults() -> list[str]:
    """With no plugin installed, the catalogue is not imported to learn that none failed."""
    if not entry_points.declared().others:
        return []
    from jointcalc.catalog import registry

    return registry.left_out()


def has_our_name(function: str) -> bool:
    """Each of our names is a family and a word. Most workbooks need not wait for the joints to be imported."""
    return "_" in function and function in catalogue()


class OurFunctions:
    def __init__(self, book: Book) -> None:
        self._book = book

    @cached_property
    def _macros(self) -> set[str]:
        return {name for name, text in macros.functions(self._book).items() if "jointcalc" not in text.lower()}

    @cached_property
    def _renamed_add_ins(self) -> set[str]:
        """Nobody else has a function of a joint's table, so a file that gives one is ours under another name."""
        texts = [str(cell.formula) for cell in self._book.formulas.values()]
        texts += [name.formula for name in self._book.names.values()]
        calls = {
            syntax.Token("function", name, prefix)
            for prefix, name in re.findall(rf"({syntax.PREFIX})(\w+)\(", " ".join(texts))
        }
        return {
            self._book.linked.file_of(call)
            for call in calls
            if has_our_name(call.function) and "table" in [item.name for item in catalogue()[call.function].arguments]
        }

    def _is_our_file(self, call: syntax.Token) -> bool:
        file = self._book.linked.file_of(call)
        return not file or "jointcalc" in file.lower() or file in self._renamed_add_ins

    def include(self, call: syntax.Token) -> bool:
        if not has_our_name(call.function):
            return False
        if not call.prefix or call.prefix == "[0]!":
            return call.function not in self._macros
        return not call.prefix.startswith("[") or self._is_our_file(call)

    def doubt(self, call: syntax.Token) -> str:
        """Only other programs than Excel write an add-in's name into a formula, and may mean ours by any."""
        if not call.prefix or self._is_our_file(call):
            return ""
        return f"{call.function} comes from {self._book.linked.file_of(call)}, which may not be jointcalc"
