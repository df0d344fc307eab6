"""One job for each library that we depend on. CI runs these again with the lowest versions that we allow."""

import openpyxl
import pytest

from jointcalc import cli as command_line
from jointcalc.catalog import registry
from jointcalc.headless.running.old_records import OldBook
from tests.support import old_books


@pytest.mark.parametrize("command", [item.callback.__name__ for item in command_line.app.registered_commands])
def test_help_and_a_wrong_call(command, cli):
    assert cli(command, "--help")[0] == 0
    status, said = cli(command, "--no-such-option")
    assert status == 2 and "Usage" in said


def test_the_demo_its_plot_and_its_report(tmp_path, cli):
    assert cli("demo", tmp_path, "--jobs", 1)[0] == 0
    assert cli("plot", tmp_path / "zseal.xlsx", "-o", tmp_path / "section.png")[0] == 0
    assert cli("check", tmp_path / "bolt.xlsx", "--html", tmp_path / "report.html")[0] == 0
    assert cli("report", tmp_path / "bolt.xlsx", tmp_path / "filled/007.xlsx", "-o", tmp_path / "report.pdf")[0] == 0
    assert openpyxl.load_workbook(tmp_path / "bolt.xlsx").sheetnames


def test_the_reference_cases_and_the_add_in(tmp_path, cli):
    assert cli("verify", "-o", tmp_path / "manual.html")[0] == 0
    assert cli("addin", "build", "-o", tmp_path / "jointcalc.xlam")[0] == 0


def test_a_unit_that_only_pint_knows():
    decay = registry.functions()["SHELL_DECAY"]
    assert decay("0.0002 furlong", 4) == pytest.approx(decay(40.2336, 4), rel=1e-5)


def test_a_pipes_schedule():
    assert registry.functions()["SIZE_PIPE"]("NPS 8", 40.0, "wall") == pytest.approx(0.322 * 25.4, abs=0.005)


def test_an_old_workbooks_values():
    assert OldBook(old_books.make({"Calc": {"A1": 1.5}})).sheets[0].values == {(1, 1): 1.5}
