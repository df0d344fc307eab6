"""A blank is never silently the favourable value, in our joints or in a plugin's."""

import math

import numpy as np
import pandas as pd
import pytest

import jointcalc
from jointcalc import InputError
from jointcalc.catalog import registry
from jointcalc.catalog.kinds import Number
from jointcalc.catalog.outcome import REQUIRED
from jointcalc.catalog.steps import SameAs
from jointcalc.plugin import Blank, Criterion, Factor, Force, Input, Joint, Load, Section, otherwise
from jointcalc.sheets.build import borrowed
from tests.support import ROOT
from tests.support.designs import FLANGE_TYPES


def hook(**of_wear):
    """A plugin's joint whose author gave no thought to blanks."""
    forces = Section("HOOK", "Forces")

    @forces.formula("F")
    def pull(weight: Load, wind: Force, wear: Factor, shock: Factor = None) -> Force:
        """Force on the hook."""
        return (weight + wind) * wear * otherwise(shock, 1)

    inputs = [
        Input("weight", Load, "G", "Weight", 500),
        Input("strength", Load, "R", "Strength", 2000, None),
        Input("wind", Force, "W", "Wind", 100, 0),
        Input("wear", Factor, "w", "Factor for wear", 1.2, 1, **of_wear),
        Input("shock", Factor, "s", "Factor for shock", 1.5, None),
    ]
    return Joint(
        "hook", "HOOK", "Hook", inputs, [forces], {}, [Criterion("held", "It holds", "pull", "strength")], "pull"
    )


def example_plugin():
    source = ROOT / "examples/company_joints/src/company_joints/plug.py"
    scope = {}
    exec(compile(source.read_text("utf-8"), source, "exec"), scope)
    return scope["joint"]


JOINTS = [*registry.joints().values(), example_plugin(), hook()]
every_joint = pytest.mark.parametrize("joint", JOINTS, ids=lambda joint: joint.name)
MORE_DESIGNS = {
    "flange": [
        *FLANGE_TYPES.values(),
        FLANGE_TYPES["straight"] | {"neck_allowable": 90, "flange_thickness": 30},
        FLANGE_TYPES["integral"] | {"gasket_factor": None, "seating_stress": None, "gasket": "elastomer_hard"},
    ],
    "rings": [registry.joint("rings").bare_example | {"outer_diameter": None}],
}
HEAT = ("temperature", "flange_expansion", "tube_expansion", "sheet_expansion")
# For an input that has no value to start from, by its unit.
TYPICAL = {"mm": 1.0, "N": 2000.0, "MPa": 200.0, "N·m": 100.0, "°C": 100.0, "1/K": 12e-6, "": 0.2}


def values_to_try(joint, item, blank):
    if not isinstance(item.kind, Number):
        return list(item.kind.choices[:4])
    if item.name == "neck_factor":
        # The only other value that Appendix 2 has.
        return [1.5]
    assumed = float(blank.get(item.name))
    usual = (
        assumed if assumed == assumed and assumed else joint.example.get(item.name) or TYPICAL.get(item.kind.unit, 1)
    )
    # No metal is weaker or softer cold than hot.
    factors = (1.1, 1.5) if item.name.endswith("_ambient") else (-1, 0.5, 0.8, 1.25, 2)
    return [usual * factor for factor in factors]


def silently_favourable(joint, design):
    """The optional inputs whose blank leaves no trace in not_checked, although a value would raise a utilisation."""
    found = []
    for name, item in joint.inputs.items():
        if item.default is REQUIRED or name in (*joint.keys, *joint.ranges) or item.blank not in (None, Blank.SAFE):
            continue
        blank = joint.evaluate(design | {name: None})
        if blank.refusal or name in joint.supplied_by(design):
            continue
        for value in values_to_try(joint, item, blank):
            typed = joint.evaluate(design | {name: value})
            if typed.refusal or named(blank) - named(typed):
                continue
            if any(typed.get(own.utilisation) > blank.get(own.utilisation) + 1e-9 for own in governing(typed)):
                found.append(name)
                break
    return found


def named(design):
    return set(design["not_checked"].split(", ")) - {""}


def governing(design):
    return [item for item in design.joint.criteria if item.name == design.get("governing")]


@every_joint
def test_a_blank_errs_on_the_safe_side_or_is_named(joint):
    # Hot properties have a meaning only at a temperature, so every design gets its example's.
    heat = {name: joint.example[name] for name in HEAT if name in joint.example}
    for design in [joint.example, joint.bare_example, *MORE_DESIGNS.get(joint.name, [])]:
        assert silently_favourable(joint, design | heat) == []


def test_that_check_finds_a_default_that_is_wrongly_called_safe():
    joint = hook(blank=Blank.SAFE)
    assert silently_favourable(joint, joint.example) == ["wear"]


def test_a_plugins_blanks_are_named_without_its_author_asking():
    assert hook().evaluate(weight=500)["not_checked"] == "held, wind, wear, shock"


@every_joint
def test_the_other_reasons_for_silence_fit_their_inputs(joint):
    for item in joint.inputs.values():
        if item.blank == Blank.DERIVED:
            assert item.default is None or isinstance(item.default, SameAs), item.name
        elif item.blank == Blank.NO_PART:
            assert item.default is None or isinstance(item.default, SameAs) or item.default == 0, item.name
        assert not (item.blank and item.load), item.name


@every_joint
def test_the_manual_lists_each_blank_that_is_neither_safe_nor_named(joint):
    manual = (ROOT / "docs/service.md").read_text("utf-8")
    silent = [name for name, item in joint.inputs.items() if item.blank not in (None, Blank.SAFE)]
    assert [name for name in silent if f"`{name}`" not in manual] == []


@pytest.mark.parametrize("joint", [joint for joint in JOINTS if "poisson" in joint.inputs], ids=lambda own: own.name)
def test_poissons_ratio_of_any_steel_moves_the_utilisation_little(joint):
    usual = joint.evaluate(joint.example)["utilisation"]
    assert joint.evaluate(joint.example, poisson=[0.27, 0.33])["utilisation"] == pytest.approx([usual] * 2, rel=0.02)


@pytest.mark.parametrize("joint", registry.joints().values(), ids=lambda joint: joint.name)
def test_nan_for_a_load_is_an_error_in_every_table_function(joint):
    takers = [item for item in registry.functions().values() if item.joint == joint.name]
    for name in (name for name, item in joint.inputs.items() if item.load or name == "min_pressure"):
        design = joint.example | {name: math.nan}
        for function in takers:
            arguments = ["verdict"] * (len(function.arguments) - 1)
            try:
                said = str(getattr(jointcalc, function.name)(design, *arguments))
            except InputError as error:
                said = str(error)
            assert f"{name} is empty" in said, function.name


@pytest.mark.parametrize("missing", [math.nan, np.float32("nan"), pd.NA])
def test_nan_for_a_load_is_an_error_in_a_formula_a_list_and_a_case(missing):
    bolt = registry.joint("bolt").example
    designs = pd.DataFrame([bolt | {"axial_load": load} for load in (200_000, missing)])
    for ask in (
        lambda: jointcalc.RING_AXIAL_LOAD(12.5, 200, missing),
        lambda: jointcalc.BOLT_VALUE(designs, "verdict"),
        lambda: jointcalc.calculate("bolt", designs),
        lambda: jointcalc.calculate("bolt", bolt, cases={"test": {"axial_load": missing}}),
    ):
        with pytest.raises(InputError, match="is empty"):
            ask()


def test_nan_for_anything_else_is_still_a_blank():
    assert jointcalc.SHELL_DECAY(52, 4, math.nan) == jointcalc.SHELL_DECAY(52, 4, 0.3)
    zseal = registry.joint("zseal").bare_example
    assert jointcalc.ZSEAL_RATED_P(zseal, seal_hardening=math.nan) == jointcalc.ZSEAL_RATED_P(zseal)


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("joint", registry.joints().values(), ids=lambda joint: joint.name)
def test_new_takes_nothing_from_the_example_that_the_design_can_do_without(joint, units):
    load = next(name for name, item in joint.inputs.items() if item.load)
    for own in ({load: 1}, {"cases": {"test": {load: 1}}}):
        design = {name: joint.example[name] for name in borrowed(joint, own, units)} | (
            {load: 1} if load in own else {}
        )
        assert joint.evaluate(design).refusal is None
        assert [name for name in design.keys() - own if joint.evaluate(design | {name: None}).refusal is None] == []


def test_a_long_list_of_what_is_not_checked_fits_the_cells_of_an_array():
    design = registry.joint("zseal").lent_to({}) | {"flange_expansion": 12e-6}
    cases = {"hot": {"temperature": 100}}
    whole = jointcalc.ZSEAL_VALUE(design, "not_checked", cases=cases)
    worst = dict(zip(*jointcalc.JOINT_CASES("zseal", design, cases)[:2], strict=True))
    assert len(whole) > 255 >= len(worst["not_checked"])
    assert f"{worst['not_checked']} {worst['more not_checked']}" == whole
    cells = registry.function("ZSEAL_VALUE")(list(design.items()), "not_checked", "temperature", [[100.0], [90.0]])
    assert [(len(text), text[-3:]) for (text,) in cells] == [(255, "...")] * 2
