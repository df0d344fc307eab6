"""Every joint and worksheet function there is."""

import threading
from typing import Any

import numpy as np

from jointcalc.catalog.function import Argument, Function, shorten
from jointcalc.catalog.joint import Joint
from jointcalc.catalog.kinds import pass_on_error
from jointcalc.catalog.loading import Catalogue, Installed
from jointcalc.catalog.outcome import Outcome
from jointcalc.errors import CellError, InputError, nearest
from jointcalc.reading.names import plain_name
from jointcalc.system import entry_points
from jointcalc.system.starting import uncollected

_LOCK = threading.RLock()
_loaded: list[Catalogue] = []


def _catalogue() -> Catalogue:
    """Other threads wait for it. A plugin that calls our functions as it is imported sees what is there so far."""
    with _LOCK:
        if not _loaded:
            _loaded.append(Catalogue({function.name: function for function in (WHY, PLUGINS)}))
            try:
                with uncollected(lasting=True):
                    _loaded[0].load()
            except BaseException:
                _loaded.clear()
                raise
        return _loaded[0]


def joints() -> dict[str, Joint]:
    return _catalogue().joints


def functions() -> dict[str, Function]:
    """All worksheet functions by name."""
    return _catalogue().functions


def plugins() -> list[Installed]:
    """Those of other packages. Where there are none, nothing is loaded to find that out."""
    return _catalogue().plugins if entry_points.declared().others else []


def own_joints() -> list[Joint]:
    others = [item for installed in plugins() for item in installed.plugin.joints]
    return [item for item in joints().values() if item not in others]


def left_out() -> list[str]:
    """A sentence for each plugin that failed."""
    return [str(installed) for installed in plugins() if installed.fault]


def joint(name: Any) -> Joint:
    """A joint by its name or by the prefix of its functions."""
    if isinstance(name, Joint):
        return name
    pass_on_error("joint", name)
    for candidate in joints().values():
        if isinstance(name, str) and plain_name(name) in (candidate.name, candidate.prefix.lower()):
            return candidate
    unknown = f'"{name}" is not a joint. There are {", ".join(joints())}'
    raise InputError(". ".join([unknown, *left_out()]), inputs=["joint"])


def function(name: Any) -> Function:
    pass_on_error("name", name)
    wanted = str(name).strip().lstrip("=").upper()
    if wanted not in functions():
        unknown = f'"{name}" is not a jointcalc function.{nearest(wanted, functions())}'
        raise InputError(" ".join([unknown, *left_out()]), inputs=["name"])
    return functions()[wanted]


def _why(function_name: Any, *cells: Any) -> Any:
    try:
        outcome = function(function_name).outcome(*cells)
    except InputError as error:
        outcome = Outcome(None, error)
    if isinstance(outcome.fault, np.ndarray):
        reasons = [shorten(str(fault or "OK")) for fault in outcome.fault.flat]
        return np.array(reasons, dtype=object).reshape(len(outcome.fault), -1).tolist()
    if isinstance(outcome.value, list) and any(type(cell) is CellError for row in outcome.value for cell in row):
        return "Some rows have no value. Ask for such a quantity alone to see why."
    return shorten(str(outcome.fault or "OK"))


WHY = Function(
    "JOINT_WHY",
    "Why a jointcalc function gives an error, in words; OK if it gives none.",
    (Argument("function_name", 'The function in quotes, such as "ZSEAL_DEPRESS_P".'),),
    lambda *cells: Outcome(_why(*cells)),
    _why,
    Argument("arguments", "The same arguments as in the call that fails.", True),
)


def _plugin_lines() -> list[list[str]]:
    return [[shorten(str(installed))] for installed in plugins()] or [["No plugin is installed."]]


PLUGINS = Function(
    "JOINT_PLUGINS",
    "The installed packages of joints and formulas, with their versions, or why one is left out.",
    (),
    lambda: Outcome(_plugin_lines()),
    _plugin_lines,
)
