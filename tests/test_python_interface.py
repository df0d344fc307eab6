import ast
import inspect
import math
import pickle
import pydoc
import subprocess
import sys
from importlib import util

import pandas as pd
import pytest
from lxml import html

import jointcalc
from jointcalc.catalog import registry
from jointcalc.documents import signatures
from tests.support import ROOT, need
from tests.support.materials import COMPANY, HOT_FLANGE

STUBS = (ROOT / "src/jointcalc/functions.pyi").read_text("utf-8")
ZSEAL = registry.joint("zseal").bare_example


def test_the_stubs_are_current():
    """If not: jointcalc functions --stubs src/jointcalc/functions.pyi"""
    assert signatures.as_stubs() == STUBS
    assert {node.name for node in ast.parse(STUBS).body if isinstance(node, ast.FunctionDef)} == set(
        registry.functions()
    )


def test_every_function_has_a_place_a_signature_and_help():
    assert set(registry.functions()) <= set(dir(jointcalc))
    for name, function in registry.functions().items():
        found = getattr(jointcalc, name)
        assert list(inspect.signature(found).parameters)[: len(function.arguments)] == [
            item.name for item in function.arguments
        ]
        assert " ".join(found.__doc__.split()).startswith(function.help) and pickle.loads(pickle.dumps(found)) is found
    assert "bolt_preload" in inspect.signature(jointcalc.ZSEAL_DEPRESS_P).parameters
    assert "pipe_wall: Wall of the pipe (mm" in pydoc.render_doc(jointcalc.SHELL_DECAY)
    with pytest.raises(AttributeError, match="Did you mean ZSEAL_DEPRESS_P"):
        jointcalc.ZSEAL_DEPRES_P  # noqa: B018


@pytest.mark.parametrize("name", [name for name, item in registry.functions().items() if not item.joint])
def test_each_argument_may_be_passed_by_the_name_that_its_signature_shows(name):
    function = getattr(jointcalc, name)
    names = [
        item.name for item in inspect.signature(function).parameters.values() if item.kind is not item.VAR_POSITIONAL
    ]
    try:
        function(**dict.fromkeys(names))
    except jointcalc.InputError as error:
        assert "takes" not in str(error)


def test_mypy_accepts_a_right_call_and_rejects_a_misspelt_one(tmp_path):
    need(util.find_spec("mypy"), "mypy is not installed")
    script = [
        "import jointcalc",
        "from jointcalc import SHELL_DECAY, InputError",
        'rated: float = jointcalc.ZSEAL_DEPRESS_P({"pressure": 4}, bolt_preload=[1, 2]) * SHELL_DECAY(52, "4 mm")',
        'jointcalc.FLANGE_VALUE([["size", "NPS 8"]], "mawp", "class", 300, schedule=40)',
        'print(jointcalc.calculate("zseal", {}, pressure=4).criteria, InputError)',
        "jointcalc.ZSEAL_DEPRES_P({})",
        "jointcalc.ZSEAL_DEPRESS_P({}, bolt_prelod=1)",
        "jointcalc.SHELL_DECAY(1, 2, 3, 4)",
        'jointcalc.calculate("zseal").verdit',
        "jointcalc.SHELL_DECAY(1)",
    ]
    (tmp_path / "script.py").write_text("\n".join(script))
    command = [sys.executable, "-m", "mypy", "--strict", "script.py"]
    said = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    assert [line.split(":")[:2] for line in said.splitlines() if ": error" in line] == [
        ["script.py", str(line)] for line in (6, 7, 8, 9, 10)
    ], said


@pytest.mark.parametrize("joint", registry.joints().values(), ids=registry.joints())
def test_calculate_gives_what_the_functions_give(joint):
    result, value = jointcalc.calculate(joint.name, joint.example), getattr(jointcalc, f"{joint.prefix}_VALUE")
    assert (result.verdict, result.utilisation) == ("PASS", value(joint.example, "utilisation"))
    assert result.criteria.loc[result.governing, "utilisation"] == result.utilisation
    assert result.steps.loc[joint.headline, "value"] == result[joint.headline] == value(joint.example, joint.headline)
    assert joint.title in repr(result) and "(governs)" in result._repr_html_()


def test_what_is_not_checked_shows_and_what_does_not_apply_does_not():
    result = jointcalc.calculate("flange", HOT_FLANGE, materials=COMPANY, pressure="90 bar")
    assert result.criteria["status"][["bolt_area", "bolts"]].tolist() == ["FAIL", "NOT CHECKED"]
    assert "operating_cover" not in result.criteria.index and "cover_thickness" not in result.steps.index
    assert result.inputs["source"][["pressure", "axial_force"]].tolist() == ["given", "default"]
    for shown in (repr(result), html.fromstring(result._repr_html_()).text_content()):
        assert all(words in shown for words in ("FAIL", "bolts, flange_type, axial_force", "Fails: the bolts"))


def test_a_table_of_designs_keeps_its_labels_and_its_refused_rows():
    table = pd.DataFrame([ZSEAL, ZSEAL | {"pressure": 9}, ZSEAL | {"pipe_wall": -1}], ["a", "<b>", "c"])
    result = jointcalc.calculate("zseal", table)
    assert result.verdict.to_dict() == {"a": "PASS", "<b>": "FAIL", "c": "NO RESULT"}
    assert result.criteria.loc["<b>"].equals(jointcalc.calculate("zseal", ZSEAL, pressure=9).criteria)
    assert "pipe_wall" in result.summary.loc["c", "messages"] and result["rated_p"].isna().tolist() == [0, 0, 1]
    assert "&lt;b&gt;" in result._repr_html_()
    with pytest.raises(jointcalc.InputError, match="pipe_wall"):
        jointcalc.calculate("zseal", ZSEAL, pipe_wall=-1)


def test_a_series_goes_by_its_labels_and_an_index_counts():
    table, pressures = pd.DataFrame([ZSEAL] * 2, ["a", "b"]), pd.Series({"b": 1, "a": 50})
    assert jointcalc.calculate("zseal", table, pressure=pressures).verdict.to_dict() == {"a": "FAIL", "b": "PASS"}
    assert jointcalc.FLANGE_END_FORCE(pd.Series({"a": 2, "b": 2}), pressures)["a"] == pytest.approx(50 * math.pi)
    with pytest.raises(jointcalc.InputError, match="other labels"):
        jointcalc.ZSEAL_RATED_P(table, pressure=pd.Series({"a": 1, "c": 1}))
    pulled = table.assign(axial_force=[0, 1e7]).set_index("axial_force")
    assert list(jointcalc.ZSEAL_VALUE(pulled, "verdict")) == ["PASS", "FAIL"]


def test_an_empty_load_is_not_taken_for_none():
    with pytest.raises(jointcalc.InputError, match="design 1: axial_force is empty"):
        jointcalc.calculate("zseal", [ZSEAL, ZSEAL | {"axial_force": None}])


def test_no_designs_show_as_an_empty_table():
    assert "verdict" in jointcalc.calculate("zseal", pd.DataFrame([ZSEAL]).iloc[:0])._repr_html_()
