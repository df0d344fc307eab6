"""A text search for the name of a step or an input finds where it is declared.

The catalogue names two kinds of step itself, from something that is declared once: a criterion's margin, status and
utilisation, and the twins that `Section.rerun` makes. For those, what they are named after must be spelled out.
"""

import ast
import re
from functools import cache
from pathlib import Path

import pytest

import jointcalc
from jointcalc.catalog import registry
from jointcalc.catalog.joint import Joint
from jointcalc.catalog.steps import Step

every_joint = pytest.mark.parametrize("joint", registry.joints().values(), ids=lambda joint: joint.name)
# The suffixes of reruns. They are listed so that a step stamped out in some other way cannot pass for a twin.
RERUNS = {
    "flange": ["new"],
    "rings": ["held"],
    "tube": ["low_low", "low_high", "high_low", "high_high"],
    "zseal": ["elastic"],
}


@cache
def spelled_out() -> set[object]:
    """Every string literal and every function's name. Comments and the pieces of f-strings do not count."""
    root = Path(jointcalc.__file__).parent
    paths = [*root.glob("joints/**/*.py"), *root.glob("catalog/**/*.py")]
    nodes = [node for path in paths for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))]
    pieces = {piece for node in nodes if isinstance(node, ast.JoinedStr) for piece in node.values}
    literals = {node.value for node in nodes if isinstance(node, ast.Constant) and node not in pieces}
    return literals | {node.name for node in nodes if isinstance(node, ast.FunctionDef)}


def named_after(joint: Joint, step: Step) -> set[str]:
    """The texts to search for: the step's own name, unless the catalogue made that."""
    for criterion in joint.criteria:
        if step.name in (criterion.margin, criterion.status, criterion.utilisation):
            return {criterion.name}
    for suffix in RERUNS.get(joint.name, ()):
        original = joint.steps.get(step.name.removesuffix(f"_{suffix}"), step)
        if original is not step and original.formula is step.formula:
            return {original.name, suffix}
    return {step.name}


@every_joint
def test_steps_are_spelled_out(joint: Joint) -> None:
    assert [name for name, step in joint.steps.items() if not named_after(joint, step) <= spelled_out()] == []


@every_joint
def test_inputs_are_spelled_out(joint: Joint) -> None:
    """A material's tensile and yield strengths are named after the material's input."""
    names = [re.sub("_material_(tensile|yield)", "_material", name) for name in joint.inputs]
    assert [name for name in names if name not in spelled_out()] == []
