"""What a package offers through the entry point `jointcalc.joints`."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from types import ModuleType
from typing import Any

from jointcalc.catalog.formula import Formula, Term
from jointcalc.catalog.function import Function
from jointcalc.catalog.joint import Joint
from jointcalc.catalog.tables import CASE, CASES
from jointcalc.system.starting import lazy_pattern

# Excel, VBA and LibreOffice's Basic all take these, and none has a function of its own that is named so.
_FUNCTION_NAME = lazy_pattern(r"[A-Z][A-Z0-9]*(?:_[A-Z0-9]+)+")
_NODE_NAME = lazy_pattern(r"[a-z][a-z0-9_]*")


@dataclass(frozen=True)
class Reference:
    """A value from outside the code, for `jointcalc verify`: function(table, *arguments) must give `expected`."""

    function: str
    arguments: Sequence[Any]
    expected: float | str
    origin: str
    rtol: float = 1e-6
    table: Mapping[str, Any] | None = None
    published: bool = False


@dataclass(frozen=True)
class Plugin:
    """`formulas` are those that belong to no joint, and `functions` any that are neither."""

    joints: Sequence[Joint] = ()
    formulas: Sequence[Formula] = ()
    references: Sequence[Reference] = ()
    functions: Sequence[Function] = ()


def as_plugin(target: Any) -> Plugin:
    """An entry point names a Plugin or a Joint; or a module that has one as `plugin` or `joint`."""
    if isinstance(target, ModuleType):
        target = getattr(target, "plugin", None) or getattr(target, "joint", None)
    if not isinstance(target, Joint | Plugin):
        raise TypeError("its entry point names no Plugin or Joint, nor a module that has `plugin` or `joint`")
    return Plugin([target]) if isinstance(target, Joint) else target


def _check_joint(joint: Joint) -> None:
    if not re.fullmatch(r"[A-Z][A-Z0-9]*", joint.prefix):
        raise TypeError(f"the prefix {joint.prefix} must be capitals and digits, with no underscore")
    for name in (joint.name, *joint.nodes):
        if not _NODE_NAME.fullmatch(name):
            raise TypeError(f"the name {name} must be small letters, digits and underscores")
    for name in (joint.headline, *joint.results.values()):
        joint.find(name)
    named = " ".join([*joint.groups.values(), joint.main_inputs, joint.case_inputs, *joint.us_example]).split()
    if unknown := [name for name in named if name not in joint.inputs or name in joint.ranges]:
        raise TypeError(f"{unknown[0]} is not one of the inputs of {joint.name} that have a cell")
    if taken := joint.inputs.keys() & {CASES, CASE}:
        raise TypeError(f"the name {taken.pop()} is kept for load cases")
    if joint.corrections:
        raise TypeError("a plugin needs no corrections: `check` judges its sheets anew each time")
    for step in joint.steps.values():
        if step.formula.method == "algebra" and step.trace() is None:
            raise TypeError(f"{step.name} returns nothing")
        joint.equation(step)
    terms: list[Term] = [*joint.requires, *joint.warnings, *(step.when for step in joint.steps.values() if step.when)]
    for term in terms:
        joint.inputs_behind(*term.reads)
        term.trace()


def check(plugin: Plugin, functions: Sequence[Function]) -> None:
    """Find at once what would otherwise break the add-in, a sheet or the reference for everyone."""
    if not all(isinstance(item, Reference) for item in plugin.references):
        raise TypeError("its references must each be a Reference")
    for joint in plugin.joints:
        _check_joint(joint)
    for function in functions:
        if not _FUNCTION_NAME.fullmatch(function.name) or len(function.name) > 200:
            raise TypeError(f"the function {function.name} must be named in capitals, as FAMILY_NAME")
        if odd := [item.name for item in function.every_argument if not _NODE_NAME.fullmatch(item.name)]:
            raise TypeError(f"the argument {odd[0]} of {function.name} must be small letters, digits and underscores")
        function.equation()
