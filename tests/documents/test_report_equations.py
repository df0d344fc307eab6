"""Each equation with its numbers put in, read as a reader would: by its signs and brackets alone."""

import json
import math
import re

import pytest

from jointcalc.catalog import registry
from jointcalc.catalog.cases import Cases
from jointcalc.catalog.tables import Design
from jointcalc.catalog.unit_systems import SI, US
from jointcalc.documents.report.content import Content
from jointcalc.documents.report.symbols import symbol_of
from jointcalc.documents.report.workbook import Calculation
from tests.support.designs import FLANGE_TYPES, variations
from tests.support.sheets import JOINTS

CALCULATOR = {
    "π": math.pi, "ln": math.log, "lg": math.log10, "arctan": math.atan, "min": min, "max": max, "abs": abs,
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "exp", "sqrt", "floor")},
}  # fmt: skip


def keyed_in(piece):
    """Only a fraction's bar, a root's roof and an exponent's place group what no printed bracket does."""
    kind, *parts = piece
    if kind in ("row", "whole"):
        return "".join(map(keyed_in, parts))
    if kind == "fraction":
        return f"(({keyed_in(parts[0])})/({keyed_in(parts[1])}))"
    if kind == "power":
        return keyed_in(parts[0]) + ("*π/180" if parts[1] == "°" else f"**({parts[1].replace('−', '-')})")
    if kind == "root":
        return f"sqrt({keyed_in(parts[0])})"
    if kind == "fenced":
        return f"{'abs' * (parts[0] == '|')}({keyed_in(parts[2])})"
    if kind == "letter":
        assert parts[:2] == ["π", ""]
        return "π" + f"**{parts[2]}" * bool(parts[2])
    return {"minus": "-", "comma": ","}.get(kind) or parts[0].translate(str.maketrans("−·×", "-**"))


def worked(joint, design, system):
    data = Content(Calculation(Cases(joint, design, None), ""), system).data()
    return [step for section in json.loads(json.dumps(data))["sections"] for step in section["steps"]]


def wrong_steps(joint, design, system):
    """Against its own printed result, and that against the joint's value."""
    evaluation, wrong, count = joint.evaluate(design), [], 0
    for step in worked(joint, design, system):
        if isinstance(step["result"], list):
            printed = eval(keyed_in(step["result"]))
            true = system.shown(float(evaluation[step["name"]]), joint.nodes[step["name"]].kind)
            # Four digits are printed, and more of a whole number.
            size = math.floor(math.log10(abs(printed))) if printed else -12
            rounding = 0.5000001 * 10.0 ** (min(size - 3, 0) if size < 6 else size - 3)
            got = eval(keyed_in(step["numeric"]), {"__builtins__": {}, **CALCULATOR}) if step["numeric"] else printed
            count += bool(step["numeric"])
            unworked = (
                step["symbolic"] and not step["numeric"] and re.search("fraction|sign", json.dumps(step["symbolic"]))
            )
            if max(abs(got - printed), abs(true - printed)) > max(rounding, 1e-9 * (not printed)) or (
                unworked and evaluation_reads(joint, step)
            ):
                wrong.append((step["name"], step["numeric"] and keyed_in(step["numeric"]), got, printed, true))
    return wrong, count


def evaluation_reads(joint, step):
    """Whether its printed equation has a quantity in it, and not only π."""
    return re.search(r'"letter", "[^\\]|"letter", "\\u(?!03c0)', json.dumps(step["symbolic"])) and not step["since"]


@pytest.mark.parametrize("system", [SI, US], ids=["si", "us"])
@pytest.mark.parametrize("joint", registry.joints().values(), ids=JOINTS)
def test_each_substituted_equation_gives_its_printed_result(joint, system):
    starts = list(FLANGE_TYPES.values()) if joint.name == "flange" else [joint.example]
    designs = [*starts, joint.bare_example, *variations(joint, count=6 if joint.name == "rings" else 15)]
    sound = [joint.read(design) for design in designs if joint.evaluate(design).get("verdict")]
    found = [wrong_steps(joint, design, system) for design in sound]
    assert [step for wrong, _ in found for step in wrong] == []
    assert len(sound) > 3 and found[0][1] > len(joint.steps) / 4


def test_steps_that_only_rename_or_halve_are_left_out():
    for name, left_out in (("zseal", {"bore_radius", "twist_stiffness", "depress_p"}), ("flange", {"hub_factor_f"})):
        joint = registry.joint(name)
        names = {step["name"] for step in worked(joint, joint.read(joint.example), SI)}
        assert names.isdisjoint(left_out) and {"pipe_radius", "effective_width"} & names


def test_us_constants_are_those_that_the_code_prints():
    joint = registry.joint("flange")
    design = Design(joint.read(joint.example | {"bending_moment": "1000 lbf·ft"}).entries)
    steps = {step["name"]: keyed_in(step["numeric"]) for step in worked(joint, design, US) if step["numeric"]}
    # b = 0.5·√b0 in inches, and Kellogg's 16·M/(π·G³) with M in lbf·ft.
    assert steps["effective_width"].startswith("sqrt(0.25*") and "192*abs(1000)" in steps["equivalent_pressure"]


@pytest.mark.parametrize("joint", registry.joints().values(), ids=JOINTS)
def test_no_two_quantities_are_typeset_alike(joint):
    assert len({str(symbol_of(joint, name)) for name in joint.nodes}) == len(joint.nodes)
