"""Pipe joint calculations. Every worksheet function is also here, under the same name.

>>> import jointcalc
>>> round(jointcalc.SHELL_DECAY(52, "4 mm"), 4)
0.0891
"""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from jointcalc.errors import FileError, InputError
from jointcalc.version import __version__

if TYPE_CHECKING:
    from jointcalc.documents.result import Result
    from jointcalc.functions import *  # noqa: F403
    from jointcalc.system.files import PathLike

__all__ = ["FileError", "InputError", "__version__", "calculate", "read_materials"]


def calculate(joint: str, table: Any = None, /, **overrides: Any) -> "Result":
    """A joint's verdict, with its criteria, inputs and steps as DataFrames.

    The table is a mapping, rows of cells, or designs as a DataFrame or a list of mappings.
    `materials` may be the name of a file.

    >>> design = {"size": "DN200", "class": 300, "schedule": 40, "gasket": "spiral wound stainless"}
    >>> result = calculate("flange", design, pressure="40 bar", flange_allowable=138, bolt_allowable=172, modulus=2e5)
    >>> result.verdict, result.governing, round(result["mawp"], 2)
    ('PASS', 'bolt_area', 6.83)
    """
    from jointcalc.catalog import registry
    from jointcalc.catalog.tables import CASE, CASES
    from jointcalc.documents.result import Result
    from jointcalc.filling.ranges import with_files_read

    if isinstance(table, list) and table and all(isinstance(row, Mapping) for row in table):
        import pandas as pd

        # An input that only some designs name is blank in the others, and not NaN.
        names = dict.fromkeys(name for row in table for name in row)
        table = pd.DataFrame([[row.get(name) for name in names] for row in table], columns=list(names), dtype=object)
    found = registry.joint(joint)
    # The load cases can be compared only once the files are read.
    cases = {name: overrides.pop(name) for name in list(overrides) if name.strip().lower() in (CASES, CASE)}
    return Result(found.evaluate(with_files_read(found, found.read(table, **overrides)), **cases))


def read_materials(path: "PathLike", sheet: str | None = None) -> Any:
    """A company's table of materials from a CSV file or a workbook, to pass to any function as `materials`."""
    from jointcalc.filling.ranges import read_range
    from jointcalc.joints.standards.parts import TABLE

    return read_range(TABLE.kind, TABLE.name, path, sheet)


# Hidden from type checkers, which would then accept any name.
if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        hint = ""
        if name.isupper():
            from jointcalc.catalog import registry
            from jointcalc.documents.signatures import python_function

            try:
                return python_function(registry.function(name).name)
            except InputError as error:
                hint = f": {error}"
        raise AttributeError(f"module 'jointcalc' has no attribute {name!r}{hint}")

    def __dir__() -> list[str]:
        from jointcalc.catalog import registry

        return sorted({*globals(), *registry.functions()})
