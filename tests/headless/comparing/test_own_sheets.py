import json
import subprocess
import sys

import pytest

from jointcalc import filling
from jointcalc.catalog import registry
from jointcalc.catalog.joint import Correction
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.patch import Edit, Patcher
from tests.released import FIRST, SECOND, released
from tests.support import books
from tests.support.sheets import sheet

LEAKING = FIRST / "rings-no-weight.xlsx"


@pytest.mark.parametrize(
    "path", [LEAKING, SECOND / "flange-thin-hub.xlsx", SECOND / "tube-portable.xlsx"], ids=lambda path: path.stem
)
def test_a_pass_that_fails_today_differs_although_every_cell_recalculates_the_same(path, cli, tmp_path):
    assert books.value(path.read_bytes(), "verdict") == "PASS"
    reports = [part for kind in ("json", "html", "junit") for part in (f"--{kind}", tmp_path / kind)]
    for _ in ("computed", "remembered"):
        status, said = cli("check", path, *reports)
        assert status == 1 and "PASS -> FAIL" in said and "It says PASS. Today its inputs give FAIL" in said
    (found,) = json.loads((tmp_path / "json").read_text("utf-8"))["files"]
    assert found["status"] == "different" and "give FAIL" in found["advisories"][0]
    assert "give FAIL" in (tmp_path / "html").read_text("utf-8")
    assert "<failure" in (tmp_path / "junit").read_text("utf-8")
    assert "give FAIL" in cli("recalc", path, "-o", tmp_path)[1]


def test_a_baseline_does_not_excuse_a_wrong_pass(cli, tmp_path):
    assert cli("baseline", LEAKING, "-o", tmp_path / "baseline.txt")[0] == 0
    assert cli("check", LEAKING, "--baseline", tmp_path / "baseline.txt")[0] == 1


def test_a_wrong_pass_fails_under_pytest(tmp_path):
    (tmp_path / "well.xlsx").write_bytes(LEAKING.read_bytes())
    command = [sys.executable, "-m", "pytest", "--jointcalc", "-p", "no:cacheprovider"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 1 and "PASS -> FAIL" in done.stdout


def test_an_advisory_on_a_verdict_that_stands_fails_only_a_strict_check(cli):
    status, said = cli("check", SECOND / "nipple.xlsx")
    assert status == 0 and "ADVISORY" in said and "Today its inputs give PASS" in said
    assert cli("check", SECOND / "nipple.xlsx", "--strict")[0] == 1


@pytest.mark.parametrize(("name", "pressure"), [("flange-thin-hub", 5), ("flange-materials-portable", 1)])
def test_a_mawp_that_is_too_high_gets_an_advisory_although_the_verdict_stands(name, pressure):
    report = books.checked(books.recalculated(books.edited(released(name, SECOND), {"pressure": pressure})))
    assert report.status == "same" and bool(report.advisories) == (name == "flange-thin-hub")


@pytest.mark.parametrize(("shown", "changes"), [("OUT OF DATE", {"wall": 15}), ("NO RESULT", {"bolt_count": "many"})])
def test_a_sheet_with_no_verdict_is_named_and_fails_a_strict_check(shown, changes, cli, tmp_path):
    (path := tmp_path / "well.xlsx").write_bytes(books.recalculated(books.edited(sheet("rings", True), changes)))
    status, said = cli("check", path)
    assert status == 0 and f"shows {shown}, so it has no verdict" in said
    assert cli("check", path, "--strict")[0] == 1


def test_an_earlier_sheet_that_names_fewer_blanks_than_todays_gets_a_note():
    (note,) = books.checked(released("zseal-portable", SECOND)).notes
    assert "does not say that these are not checked" in note and "bolt_temperature" in note
    assert books.checked(sheet("zseal", True)).notes == []


def test_a_pass_that_rests_on_the_examples_weight_is_named():
    content = books.recalculated(books.edited(released("rings", SECOND), {"seating_stress": 120}))
    assert "passes only with the example's weight" in books.checked(content).advisories[0]
    own = books.recalculated(books.edited(content, {"weight": 210_000, "outer_diameter": 351}))
    assert books.checked(own).advisories == []


@pytest.mark.parametrize(
    ("name", "changes", "today"),
    [
        ("rings", {"weight": 0}, "FAIL"),
        ("zseal", {"bolt_count": 36, "bolt_preload": 2000}, "FAIL"),
        ("zseal-portable", {"seal_yield": None}, "PASS (strength not checked)"),
        ("wedge", {"pipe_wall": "1,2 mm"}, "PASS (strength not checked)"),
    ],
)
def test_a_sheet_whose_verdict_would_change_is_told_todays(name, changes, today):
    content = books.recalculated(books.edited(released(name), changes))
    (advisory,) = books.checked(content).advisories
    assert f"It says PASS. Today its inputs give {today}." in advisory


@pytest.mark.parametrize("lost", ["properties", "footer"])
def test_a_sheet_is_known_by_either_mark(lost):
    content = LEAKING.read_bytes()
    if lost == "properties":
        content = books.replaced(content, "docProps/custom.xml", "jointcalc_", "other_")
    else:
        content = books.replaced(content, books.SHEET, "jointcalc 0.1.0", "Our company")
    assert "give FAIL" in books.checked(content).advisories[0]


def test_the_next_correction_is_one_entry(monkeypatch):
    content = sheet("tube")
    assert books.checked(content).advisories == []
    monkeypatch.setattr(registry.joint("tube"), "corrections", [Correction("99.0.0", "It was wrong.")])
    assert "It was wrong." in books.checked(content).advisories[0]


@pytest.mark.parametrize("name", ["rings", "zseal-portable"])
def test_an_earlier_sheet_as_a_form_does_not_pass_what_fails_today(name, tmp_path):
    data = {
        "rings": "tag,weight\na,200000\nb,0\n",
        "zseal-portable": "tag,bolt_count,bolt_preload\na,12,6000\nb,36,2000\n",
    }
    (tmp_path / "data.csv").write_text(data[name])
    report = filling.fill(FIRST / f"{name}.xlsx", tmp_path / "data.csv", tmp_path / "out", jobs=1)
    assert [(row.status, row.verdict) for row in report.rows] == [("written", "PASS"), ("failed", "")]
    assert "today's verdict is FAIL" in report.rows[1].remarks and not (tmp_path / "out/b.xlsx").exists()
    assert any("upgrade" in note for note in report.notes) and "safety_factor" in report.describe()


def test_a_verdict_that_is_typed_over_is_told_its_inputs_own():
    book = Book(books.recalculated(books.edited(sheet("zseal"), {"pressure": 90})))
    typed = Patcher(book).content({books.address(book, "verdict"): Edit("PASS", typed=True, formula="")})
    (advisory,) = books.checked(typed).advisories
    assert "typed over its formula. It says PASS. Its inputs give FAIL" in advisory
