import shutil

import pytest

from jointcalc import FileError
from jointcalc.catalog import registry
from jointcalc.hosts import libreoffice
from jointcalc.system import office
from jointcalc.xlsx.book import Book
from tests.support import ROOT, books, calc, close, need_libreoffice
from tests.support.sheets import CHANGES, JOINTS, assert_agrees_with_python, input_cell, sheet, step_cells


@pytest.fixture(scope="module")
def profile(tmp_path_factory):
    need_libreoffice()
    home = tmp_path_factory.mktemp("профиль с пробелом")
    libreoffice.install(home)
    return home


def type_and_read(profile, runs):
    """For each of (joint, path, changes): the steps' values, and the verdict."""
    jobs, layouts = [], []
    for joint, path, changes in runs:
        book = Book(path.read_bytes())
        layouts.append(step_cells(book, joint))
        typed = {input_cell(book, name): value for name, value in changes.items()}
        jobs.append(calc.job(path, typed, [*layouts[-1].values(), books.address(book, "verdict")]))
    answers = [answer["values"] for answer in calc.drive(profile, jobs)]
    return [
        (dict(zip(layout, values[:-1], strict=True)), values[-1])
        for layout, values in zip(layouts, answers, strict=True)
    ]


def test_each_template_follows_a_changed_input(profile):
    runs = [
        (joint, ROOT / "templates" / f"{joint}.xlsx", CHANGES[joint][0] | (CHANGES[joint][1] or {})) for joint in JOINTS
    ]
    for (joint, _, changes), (values, verdict) in zip(runs, type_and_read(profile, runs), strict=True):
        assert_agrees_with_python(values, joint, registry.joint(joint).example | changes)
        assert verdict == values["verdict"]


@pytest.mark.slow
def test_each_portable_sheet_follows_with_nothing_installed_or_flags_its_stored_values(plain_profile, tmp_path):
    runs = []
    for joint in JOINTS:
        (tmp_path / f"{joint}.xlsx").write_bytes(sheet(joint, portable=True))
        runs += [(joint, tmp_path / f"{joint}.xlsx", changes) for changes in CHANGES[joint] if changes]
    for (joint, _, changes), (values, verdict) in zip(runs, type_and_read(plain_profile, runs), strict=True):
        if changes is CHANGES[joint][0]:
            assert_agrees_with_python(values, joint, registry.joint(joint).example | changes)
            assert verdict == values["verdict"]
        else:
            assert verdict == "OUT OF DATE" and "#N/A" in values.values()


def test_curves_and_studies_recalculate(profile, tmp_path):
    (path := tmp_path / "tube.xlsx").write_bytes(sheet("tube", studies=True))
    book = Book(path.read_bytes())
    cells = [at for at in book.formulas if book.sheets[at[0]].name in ("Curves", "Studies")]
    (answer,) = calc.drive(profile, [calc.job(path, read=cells, recalculate_all=True)])
    assert answer["values"] == close(list(map(book.value, cells)))


def test_a_skipped_argument_is_not_zero_and_errors_are_real(profile, tmp_path):
    decay, without_poisson = (3 * 0.91 / (52 * 4) ** 2) ** 0.25, (3 / (52 * 5) ** 2) ** 0.25
    expected = {
        "=SHELL_DECAY(52,4,)": decay, "=SHELL_DECAY(52,4,Z1)": decay, "=SHELL_DECAY(52,5,0)": without_poisson,
        "=SHELL_DECAY(52,,0.3)": "#VALUE!", "=SHELL_DECAY(52,-4)": "#NUM!", "=SHELL_DECAY(NA(),4)": "#N/A",
        "=ISERROR(SHELL_DECAY(52,-4))": 1, "=INDEX(SHELL_DECAY(52,{4;-4}),2,1)": "#NUM!",
        '=SHELL_DECAY("5,2 см",4)': decay,
        # These two arrive alike, so neither gets a number.
        "=SHELL_DECAY(52,6,)": "#VALUE!", "=SHELL_DECAY(52,6,0)": "#VALUE!",
    }  # fmt: skip
    (path := tmp_path / "a.xlsx").write_bytes(books.make({f"A{row}": text for row, text in enumerate(expected, 1)}))
    cells = [(0, row, 1) for row in range(1, len(expected) + 1)]
    (answer,) = calc.drive(profile, [calc.job(path, read=cells)])
    assert dict(zip(expected, answer["values"], strict=True)) == close(expected)
    office.convert([path], "xlsx", tmp_path / "out", profile)
    converted = Book((tmp_path / "out" / path.name).read_bytes())
    assert dict(zip(expected, map(converted.value, cells), strict=True)) == close(expected)


@pytest.mark.parametrize("lost", ["jointcalc_bridge.py", "jointcalc_bridge.json"])
def test_a_broken_installation_gives_errors_and_not_words(profile, tmp_path, lost):
    copy = shutil.copytree(profile, tmp_path / "profile", ignore=shutil.ignore_patterns(lost))
    (path := tmp_path / "a.xlsx").write_bytes(books.make({"A1": "=SHELL_DECAY(52,4)>0"}))
    assert calc.drive(copy, [calc.job(path, read=[(0, 1, 1)])], 60)[0]["values"] == ["#N/A"]


def test_doctor_computes_in_real_cells(profile, cli):
    status, said = cli("addin", "doctor", "--host", "libreoffice", "--profile", profile)
    assert status == 0 and "reference cases hold" in said


def test_the_users_own_macros_are_left_alone(tmp_path):
    library = tmp_path / "user/basic/Standard"
    library.mkdir(parents=True)
    listing = (
        b'<library:library library:name="Standard">\r\n <library:element library:name="Mine"/>\r\n</library:library>'
    )
    (library / "script.xlb").write_bytes(listing)
    (library / "Mine.xba").write_bytes(b"mine")
    libreoffice.install(tmp_path)
    libreoffice.install(tmp_path)
    assert (library / "script.xlb").read_text().count("<library:element") == 2
    libreoffice.remove(tmp_path)
    assert {path.name: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()} == {
        "script.xlb": listing,
        "Mine.xba": b"mine",
    }
    (tmp_path / ".lock").touch()
    with pytest.raises(FileError, match="is running"):
        libreoffice.install(tmp_path)
