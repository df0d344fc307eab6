import os
import shutil
import subprocess
import sys

import pytest

from jointcalc.documents import reference
from tests.support import ROOT

PACKAGE = ROOT / "src" / "jointcalc"


def test_the_function_reference_is_current():
    """If not: jointcalc functions --markdown docs/functions.md"""
    assert (ROOT / "docs/functions.md").read_text("utf-8") == reference.as_markdown()


@pytest.fixture
def copy(tmp_path):
    """Runs Python on a copy of the package, which a test may change."""
    shutil.copytree(PACKAGE, tmp_path / "jointcalc")

    def run(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path), "PYTHONUTF8": "1"}
        return subprocess.run(
            [sys.executable, *arguments], cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8"
        )

    return run


def test_a_new_joint_of_ours_needs_nothing_but_its_module(copy, tmp_path):
    example = ROOT / "examples/company_joints"
    shutil.copy(example / "src/company_joints/plug.py", tmp_path / "jointcalc/joints")
    shutil.copy(example / "tests/test_plug.py", tmp_path)
    for command in (
        "pytest test_plug.py",
        "jointcalc new plug -o a.xlsx --studies",
        "jointcalc new plug -o b.xlsx --portable",
        "jointcalc check a.xlsx b.xlsx --strict",
    ):
        done = copy("-m", *command.split())
        assert done.returncode == 0, done.stdout + done.stderr


def test_verify_fails_when_a_formula_is_changed(copy, tmp_path):
    assert copy("-m", "jointcalc", "verify", "-o", "good.html").returncode == 0
    published, own = (tmp_path / "good.html").read_text("utf-8").split("Cases from the project")
    assert "RING_PRELOAD(" in published and "ZSEAL_" not in published and "ZSEAL_FE_P(" in own
    pipe = tmp_path / "jointcalc/joints/pipe.py"
    pipe.write_text(pipe.read_text("utf-8").replace("(3 * (1 - poisson**2)", "(3.001 * (1 - poisson**2)"), "utf-8")
    done = copy("-m", "jointcalc", "verify", "-o", "bad.html")
    assert done.returncode == 1 and "FAIL  ZSEAL_DEPRESS_P" in done.stdout
    assert "Does not hold" in (tmp_path / "bad.html").read_text("utf-8")
