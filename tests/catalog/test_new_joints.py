"""What the catalogue does for a joint whose author has slipped."""

import numpy as np
import pytest

from jointcalc import InputError
from jointcalc.catalog import registry
from jointcalc.plugin import Criterion, Force, Input, Joint, Length, Load, MadeOf, Section, Strength, materials
from jointcalc.sheets import build_sheet
from tests.support import books


def joint_of(capacity, *sections, essential=True):
    section = Section("LAB", "Forces")
    section.step("C")(capacity)
    inputs = [
        Input("size", Length, "s", "Size", 20),
        Input("load", Force, "F", "Load", 5, None),
        Input("strength", Strength, "σ", "Strength", 200),
    ]
    criteria = [Criterion("held", "It holds", "load", capacity.__name__, essential=essential)]
    return Joint("lab", "LAB", "Trial", inputs, [section, *sections], {}, criteria, capacity.__name__)


def unbounded(size: Length) -> Force:
    return 100 / (size - 10)


def rooted(size: Length) -> Load:
    return 10 * np.sqrt(size - 11)


@pytest.mark.parametrize("capacity", [unbounded, rooted])
@pytest.mark.parametrize("essential", [True, False])
def test_a_capacity_that_is_not_finite_gives_no_verdict(capacity, essential):
    joint = joint_of(capacity, essential=essential)
    assert list(joint.evaluate(joint.example, size=[10, 20]).get("verdict")) == ["", "PASS"]
    with pytest.raises(InputError, match=f"{capacity.__name__} or load has no finite value"):
        joint.evaluate(joint.example, size=10)["verdict"]


def test_with_nothing_checked_there_is_no_pass():
    joint = joint_of(rooted, essential=False)
    assert joint.evaluate(joint.example, load=None)["verdict"] == "NOT CHECKED"


def test_a_portable_sheet_with_one_supplied_input_is_not_out_of_date(monkeypatch):
    joint = joint_of(rooted, materials(MadeOf("material", "Material", yield_strength="strength")))
    monkeypatch.setitem(registry.joints(), joint.name, joint)
    assert books.value(build_sheet(joint, portable=True), "verdict") == "PASS"


def test_a_sheet_that_would_not_say_what_python_says_is_refused(monkeypatch):
    def two_faced(size: Length) -> Force:
        return size if isinstance(size, float) else -size

    joint = joint_of(two_faced)
    monkeypatch.setitem(registry.joints(), joint.name, joint)
    with pytest.raises(InputError, match="would say FAIL, where Python gives PASS"):
        build_sheet(joint, portable=True)
