"""The installed jointcalc.exe, from a command prompt."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

from jointcalc.xlsx.book import Book
from tests.support import ROOT, books
from tests.support.library import GOOD
from tests.support.windows import prompt

STALE = books.edited(GOOD, {"B1": 60})


def test_the_readmes_commands():
    readme = (ROOT / "README.md").read_text("utf-8")
    others = re.findall(r"(?m)^(jointcalc .*?)(?:  .*)?$", readme)
    status, said = prompt(re.search(r"&& python -m (jointcalc demo .*)", readme)[1])
    assert status == 0 and "13 same" in said, said
    shutil.copytree(ROOT / "tests/released/0.1.0", "calculations", ignore=lambda _, names: set(names) - {"zseal.xlsx"})
    shutil.copy(ROOT / "templates/company_form.xlsx", "form.xlsx")
    Path("joints.csv").write_text(
        "".join((ROOT / "templates/company_joints.csv").read_text("utf-8").splitlines(True)[:2]), "utf-8"
    )
    for command in [command for command in others if "libreoffice" not in command]:
        status, said = prompt(command)
        assert status == 0, f"{command}: {said}"
    assert all(
        map(
            Path.exists,
            map(Path, ["joint.xlsx", "dn200.pdf", "report.html", "upgraded/zseal.xlsx", "out", "manual.html"]),
        )
    )
    subprocess.run([sys.executable, "-c", re.search(r"(?s)```python\n(.*?)```", readme)[1]], check=True)


def test_brackets_are_letters_of_a_name():
    Path("seal A.xlsx").write_bytes(GOOD)
    assert prompt('jointcalc check "seal [A].xlsx"')[0] == 2
    assert prompt('jointcalc new bolt -o "seal [A].xlsx" --overwrite "project=$OS *" tag=~')[0] == 0
    assert Path("seal A.xlsx").read_bytes() == GOOD
    assert {"$OS *", "~"} <= {cell.value for cell in Book(Path("seal [A].xlsx").read_bytes()).cells.values()}
    Path("seal [A].xlsx").write_bytes(STALE)
    assert prompt('jointcalc check "seal [A].xlsx"')[0] == 1


def test_a_pattern_finds_inputs_and_what_is_piped_is_utf_8():
    Path("выпуск [1]").mkdir()
    Path("выпуск [1]/a.xlsx").write_bytes(GOOD)
    Path("выпуск [1]/мм².xlsx").write_bytes(STALE)
    status, said = prompt(r'jointcalc check "выпуск [1]\*.xlsx"')
    assert status == 1 and "2 files" in said and r"выпуск [1]\мм².xlsx" in said


def test_a_file_that_another_program_holds_is_checked_but_not_replaced(cli):
    Path("a.xlsx").write_bytes(STALE)
    with Path("a.xlsx").open("rb"):
        assert cli("check", "a.xlsx")[0] == 1
        status, said = cli("recalc", "a.xlsx", "--in-place")
    assert status == 2 and "open in another program" in said
    assert [path.read_bytes() for path in Path().iterdir()] == [STALE]


def test_no_form_is_replaced_while_its_summary_cannot_be(cli):
    Path("form.xlsx").write_bytes(books.make({"A1": "{{tag}}"}))
    Path("tags.csv").write_text("tag\nJ1\n")
    Path("out").mkdir()
    with Path("out/summary.xlsx").open("wb"):
        assert cli("fill", "form.xlsx", "tags.csv", "-o", "out", "--overwrite")[0] == 2
    assert not Path("out/J1.xlsx").exists()
