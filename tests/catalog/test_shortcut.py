import numpy as np
import pytest

from jointcalc.catalog import registry
from jointcalc.catalog.shortcut import Shortcuts
from tests.support.designs import variations


@pytest.mark.parametrize("joint", registry.joints().values(), ids=registry.joints())
def test_the_shortcut_gives_the_same_bits_or_gives_up(joint):
    taken = 0
    names = [
        name
        for name, step in joint.steps.items()
        if all(item.formula.method != "solver" for item in joint.steps_behind(name))
    ]
    shortcuts = [
        Shortcuts(joint, name) for name in {*joint.results.values(), *names[::7]} if not name.startswith("fe_")
    ]
    # A design that a table supplies takes no shortcut.
    start = joint.bare_example | dict(joint.service_example)
    for design in variations(joint, count=12 if joint.name == "rings" else 80, start=start):
        general = joint.evaluate(
            {name: float(value) if type(value) is int else value for name, value in design.items()}
        )
        for shortcut in shortcuts:
            if (value := shortcut.value(general.design)) is not None:
                taken += 1
                assert np.float64(value) == general[shortcut.quantity], (shortcut.quantity, design)
    assert taken > 10
