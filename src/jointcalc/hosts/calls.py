"""A call from a spreadsheet program."""

from typing import Any

from jointcalc.catalog.function import Function

_last_array: dict[str, tuple[str, Any]] = {}


def answer(function: Function, cells: list[Any]) -> Any:
    """A sheet picks the cells of an array result one by one, so the last of each function is remembered."""
    # By repr, which unlike == tells TRUE from 1.
    if function.name in _last_array and _last_array[function.name][0] == repr(cells):
        return _last_array[function.name][1]
    result = function(*cells)
    if type(result) is list:
        _last_array[function.name] = repr(cells), result
    else:
        _last_array.pop(function.name, None)
    return result
