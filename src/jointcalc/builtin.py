"""Our own joints and functions. They come to the catalogue through the entry point, as a company's do."""

import pkgutil
from importlib import import_module

from jointcalc import joints
from jointcalc.catalog.offer import Plugin
from jointcalc.joints.standards import functions as standards
from jointcalc.studies import worksheet as studies

# A module in `joints` that has a `joint` is found by itself.
_MODULES = [import_module(f"{joints.__name__}.{found.name}") for found in pkgutil.iter_modules(joints.__path__)]
plugin = Plugin(
    joints=[module.joint for module in _MODULES if hasattr(module, "joint")],
    functions=[*studies.FUNCTIONS, *standards.FUNCTIONS],
)
