"""Our own sheets, and where their numbers are."""

from functools import cache

from jointcalc.catalog import registry
from jointcalc.sheets import build_sheet
from tests.support import close

JOINTS = list(registry.joints())
# For each joint, an input that no solver reads, and one that a solver does.
CHANGES = {
    "zseal": ({"bolt_preload": 6300.0, "ends": "open"}, None),
    "wedge": ({"pressure": 12.0}, {"hub_thickness": 12.0}),
    "rings": ({"gasket_factor": 5.0}, {"wall": 16.0}),
    "nipple": ({"axial_force": 3500.0}, {"wall": 1.1}),
    "tube": ({"friction": 0.3, "pressure": 170.0}, None),
    "flange": ({"pressure": 5.0, "flange_thickness": 42.0}, {"schedule": "80"}),
    "bolt": ({"thread": "M10", "axial_load": 15000.0}, None),
}


@cache
def sheet(joint, portable=False, studies=False):
    return build_sheet(joint, portable=portable, studies=studies)


def example_with(joint, **changes):
    """Inputs for `build_sheet`, which takes no optional input from the example once it is given any."""
    return registry.joint(joint).bare_example | changes


def step_cells(book, joint):
    """Each node's cell on the page of steps."""
    joint = registry.joint(joint)
    cells = {
        cell.value: (1, at[1], 5)
        for at, cell in book.sheets[1].cells.items()
        if at[2] == 1 and cell.value in joint.nodes
    }
    return cells | {step.name: (1, cells[step.repeats][1], 6) for step in joint.steps.values() if step.repeats}


def input_cell(book, name):
    typed = ((at, cell) for at, cell in book.sheets[0].cells.items() if not cell.formula)
    return next((0, at[1], 3) for at, cell in typed if at[2] == 2 and cell.value == name)


def assert_agrees_with_python(values, joint, design, nothing=1e-18, rel=1e-9):
    """Within `rel`, or for what cancels within `nothing`."""
    evaluation = registry.joint(joint).evaluate(design)
    expected = {name: "" if evaluation.is_absent(name) else evaluation[name] for name in values}
    assert values == close(expected, rel, nothing)
