"""No import runs upward or in a circle, whether it is a statement or a module's name in a string."""

import ast
import graphlib
import re

import pytest

from jointcalc.catalog import registry
from jointcalc.system import entry_points
from tests.support import ROOT

PACKAGE = ROOT / "src" / "jointcalc"
# From the top down. The empty name is the package's own __init__, and `functions` is its stub file.
LAYERS = [
    "__main__", "pytest_plugin", "", "functions", "plugin", "builtin", "cli", "samples", "hosts", "documents",
    "verification", "sheets", "filling", "headless", "headless.running", "headless.comparing", "headless.calculating",
    "studies", "joints", "catalog", "reading", "mechanics", "xlsx", "system", "errors", "version",
]  # fmt: skip
BY_THE_CATALOGUE = ["sheets", "filling", "documents", "headless", "hosts"]


def name_of(path):
    return ".".join(path.relative_to(PACKAGE).with_suffix("").parts).removesuffix("__init__").rstrip(".")


TREES = {
    name_of(path): ast.parse(path.read_text("utf-8"))
    for path in PACKAGE.rglob("*.py*")
    if path.suffix in (".py", ".pyi")
}


def texts(tree):
    return [node.value for node in ast.walk(tree) if isinstance(node, ast.Constant) and isinstance(node.value, str)]


def imported(tree):
    named = [text.partition(":")[0] for text in texts(tree) if re.fullmatch(r"jointcalc(\.\w+)+(:\w*)?", text)]
    named = [name for name in named if name != entry_points.GROUP]
    found = {name.removeprefix("jointcalc.") for name in named} & TREES.keys()
    for node in ast.walk(tree):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), "imports are absolute"
            for alias in node.names:
                first, *rest = ".".join(filter(None, [getattr(node, "module", ""), alias.name])).split(".")
                if first == "jointcalc":
                    found.add(".".join(rest if ".".join(rest) in TREES else rest[:-1]))
    return found


IMPORTS = {name: imported(tree) - {name} for name, tree in TREES.items()}


def layer_of(module):
    return max((layer for layer in LAYERS if f"{module}.".startswith(f"{layer}.")), key=len)


def test_no_import_runs_upward():
    height = {module: LAYERS.index(layer_of(module)) for module in TREES}
    assert [(name, other) for name in IMPORTS for other in IMPORTS[name] if height[other] < height[name]] == []


def test_no_import_runs_in_a_circle():
    assert len(list(graphlib.TopologicalSorter(IMPORTS).static_order())) == len(IMPORTS)


def test_a_module_is_imported_by_a_computed_name_only_where_that_is_the_point():
    def computes(node):
        is_import = isinstance(node, ast.Call) and ast.unparse(node.func).endswith(("import_module", "__import__"))
        return is_import and not isinstance(node.args[0], ast.Constant)

    # A worker is told its job's name by the module that asks for it, where it counts as an import.
    assert {name for name, tree in TREES.items() if any(map(computes, ast.walk(tree)))} == {
        "builtin",
        "headless.running.workers",
    }


def test_mechanics_knows_nothing_else_of_ours():
    assert {layer_of(other) for name in IMPORTS if layer_of(name) == "mechanics" for other in IMPORTS[name]} == {
        "mechanics"
    }


@pytest.mark.parametrize("layer", [*BY_THE_CATALOGUE, "xlsx"])
def test_the_spreadsheet_layers_name_no_joint(layer):
    modules = [name for name in TREES if name.partition(".")[0] == layer]
    assert "joints" not in {layer_of(other) for name in modules for other in IMPORTS[name]}
    prefixes = "|".join(joint.prefix for joint in registry.joints().values())
    pattern = re.compile(rf"\b(?:{prefixes})_|zseal|wedge|nipple")
    assert [text for name in modules for text in texts(TREES[name]) if pattern.search(text)] == []


def test_no_test_tool_is_used_at_run_time():
    assert [name for name, tree in TREES.items() if "unittest" in ast.unparse(tree)] == []
