"""The worksheet functions as Python shows them: in help(), and to an editor through a stub file."""

import inspect
import keyword
import textwrap
from collections.abc import Callable
from functools import cache
from typing import Any

from jointcalc.catalog import registry
from jointcalc.catalog.formula import Formula
from jointcalc.catalog.function import Function
from jointcalc.catalog.joint import Joint
from jointcalc.catalog.tables import CASE, CASES
from jointcalc.documents.reference import details

_Parameter = inspect.Parameter
_HEAD = """\
# `jointcalc functions --stubs FILE` writes this from the catalogue.
from collections.abc import Iterable
from typing import Any, Protocol, TypeAlias, TypedDict, Unpack, overload

# A mapping, rows of cells, or a DataFrame of designs.
_Table: TypeAlias = Iterable[Any] | None

class _Frame(Protocol):
    @property
    def columns(self) -> Any: ...
"""


def _keywords(joint: Joint) -> list[str]:
    names = (name for item in joint.declared for name in (item.name, *item.aliases))
    return [name for name in (*names, CASES, CASE) if not keyword.iskeyword(name)]


def _documentation(function: Function) -> str:
    lines = [line for line in details(function) if function.joint or not line.startswith("overrides:")]
    lines += [f"The names are those of {registry.joint(function.joint).prefix}_INPUTS()."] if function.joint else []
    wrapped = (textwrap.fill(line, 112, subsequent_indent="    ") for line in lines)
    return "\n".join([textwrap.fill(function.help, 109), *[""] * bool(lines), *wrapped])


def _parameters(function: Function) -> list[inspect.Parameter]:
    """Without the joint's inputs."""
    slots = [
        _Parameter(item.name, _Parameter.POSITIONAL_OR_KEYWORD, default=None if item.optional else _Parameter.empty)
        for item in function.arguments
    ]
    if function.joint:
        slots = [slot.replace(default=None) for slot in slots]
        return [
            slots[0].replace(kind=_Parameter.POSITIONAL_ONLY),
            *slots[1:],
            _Parameter("pairs", _Parameter.VAR_POSITIONAL),
        ]
    repeats = any(item.kind is item.VAR_POSITIONAL for item in inspect.signature(function.python).parameters.values())
    return [*slots, _Parameter(function.rest.name, _Parameter.VAR_POSITIONAL)] if function.rest and repeats else slots


@cache
def python_function(name: str) -> Callable[..., Any]:
    function = registry.functions()[name]

    def call(*arguments: Any, **named: Any) -> Any:
        return function.python(*arguments, **named)

    parameters = _parameters(function)
    if function.joint:
        names = (
            name for name in _keywords(registry.joint(function.joint)) if name not in [item.name for item in parameters]
        )
        parameters += [_Parameter(name, _Parameter.KEYWORD_ONLY, default=None) for name in names]
    call.__name__ = call.__qualname__ = name
    call.__module__, call.__doc__ = "jointcalc", _documentation(function)
    vars(call)["__signature__"] = inspect.Signature(parameters)
    return call


def _inputs_class(joint: Joint) -> str:
    return f"_{joint.name.title().replace('_', '')}Inputs"


def _stub(function: Function) -> str:
    written = []
    for item in _parameters(function):
        if item.kind is item.POSITIONAL_ONLY:
            written += [f"{item.name}: _Table = None", "/"]
        else:
            written.append(
                f"{'*' * (item.kind is item.VAR_POSITIONAL)}{item.name}: Any{' = None' * (item.default is None)}"
            )
    written += [f"**overrides: Unpack[{_inputs_class(registry.joint(function.joint))}]"] if function.joint else []
    words = textwrap.indent(_documentation(function).replace("\\", "\\\\").replace('"""', "'''"), "    ").lstrip()
    stub = f'def {function.name}({", ".join(written)}) -> Any:\n    """{words}\n    """\n'
    if isinstance(function.python, Formula) and len(function.arguments) > 1:
        # One DataFrame may stand for all the arguments.
        return f"@overload\n{stub}@overload\ndef {function.name}(designs: _Frame, /, **named: Any) -> Any: ...\n"
    return stub


def as_stubs() -> str:
    classes = (
        "".join(
            [
                f"class {_inputs_class(joint)}(TypedDict, total=False):\n",
                *(f"    {name}: Any\n" for name in _keywords(joint)),
            ]
        )
        for joint in registry.joints().values()
    )
    return "\n".join([_HEAD, *classes, *(_stub(function) for _, function in sorted(registry.functions().items()))])
