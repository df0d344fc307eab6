"""Every function of the catalogue, registered with xlwings. Excel waits for this module's import."""

import inspect
import sys
from collections.abc import Callable
from importlib import import_module
from itertools import chain
from typing import Any

from jointcalc.errors import EXCEL_ERRORS
from jointcalc.system.starting import uncollected

with uncollected(lasting=True):
    from jointcalc.catalog import registry
    from jointcalc.catalog.function import Function, shorten
    from jointcalc.hosts import calls, vba

# COM hands over an error value as an integer.
_COM_ERRORS = {number - 2146828288: error for number, error in EXCEL_ERRORS.items()}
_COM_MISSING = -2147352572
_PLAIN = frozenset({float, str, type(None)})


def _import_xlwings() -> Any:
    """xlwings imports pandas and matplotlib if it can, for converters that we do not use. That takes seconds."""
    hidden = [name for name in ("pandas", "matplotlib", "plotly", "polars", "PIL") if name not in sys.modules]
    modules: dict[str, Any] = sys.modules
    modules.update(dict.fromkeys(hidden))
    try:
        return import_module("xlwings")
    finally:
        for name in hidden:
            del modules[name]


with uncollected(lasting=True):
    xlwings = _import_xlwings()


def _scalar(value: Any) -> Any:
    if type(value) is int:
        return None if value == _COM_MISSING else _COM_ERRORS.get(value) or float(value)
    return value


def cells_of(value: Any) -> Any:
    """An argument as COM gives it. An array constant of one row arrives flat."""
    if not isinstance(value, tuple | list):
        return _scalar(value)
    rows = value if value and isinstance(value[0], tuple | list) else (value,)
    if _PLAIN.issuperset(map(type, chain.from_iterable(rows))):
        return rows
    return [list(map(_scalar, row)) for row in rows]


def rows_of(result: Any) -> list[list[Any]]:
    """xlwings wants rows, and COM wants no subclass of str."""
    rows = result if type(result) is list else [[result]]
    return [[str(cell) if isinstance(cell, str) else "" if cell is None else cell for cell in row] for row in rows]


def expose(function: Callable[..., Any], helps: dict[str, str] | None = None) -> Any:
    """Register a function whose values pass unconverted: xlwings' converters would turn an error into a blank."""
    # Away from Windows, xlwings' own decorators do nothing unless its module of functions has been loaded.
    udfs = sys.modules.get("xlwings.udfs")
    func, arg, ret = (udfs.xlfunc, udfs.xlarg, udfs.xlret) if udfs else (xlwings.func, xlwings.arg, xlwings.ret)
    for name in helps or inspect.signature(function).parameters:
        function = arg(name, "raw", doc=(helps or {}).get(name, name))(function)
    return func(category="jointcalc")(ret("raw")(function))


def _wrap(function: Function) -> Any:
    def wrapper(*values: Any) -> list[list[Any]]:
        return rows_of(calls.answer(function, list(map(cells_of, values))))

    declared = vba.declarable(function)
    names, slot = vba.argument_names(declared), inspect.Parameter
    parameters = [
        slot(name, slot.POSITIONAL_OR_KEYWORD, default=None if argument.optional else slot.empty)
        for name, argument in zip(names, declared.arguments, strict=False)
    ]
    parameters += [slot(names[-1], slot.VAR_POSITIONAL)] if declared.rest else []
    wrapper.__name__, wrapper.__doc__, wrapper.__annotations__ = function.name, shorten(function.help), {}
    vars(wrapper)["__signature__"] = inspect.Signature(parameters)
    helps = [shorten(argument.help) for argument in declared.every_argument]
    return expose(wrapper, dict(zip(names, helps, strict=True)))


with uncollected(lasting=True):
    globals().update({name: _wrap(function) for name, function in registry.functions().items()})
