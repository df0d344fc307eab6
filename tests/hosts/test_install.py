from importlib import metadata
from types import SimpleNamespace
from unittest import mock

import pytest

from jointcalc.hosts import excel, trial, xlam
from jointcalc.xlsx.address import column_letters
from jointcalc.xlsx.book import Book
from tests.support import books, com


@pytest.fixture
def profile(tmp_path, monkeypatch):
    home = tmp_path / "Users" / "Иван Петров"
    python = home / "Мой Python" / "Scripts" / "pythonw.exe"
    python.parent.mkdir(parents=True)
    python.touch()
    (python.parents[1] / f"xlwings64-{metadata.version('xlwings')}.dll").touch()
    monkeypatch.setenv("APPDATA", str(home / "AppData" / "Roaming"))
    monkeypatch.setattr(xlam, "default_interpreter", lambda: python)
    monkeypatch.setattr(excel, "has_excel", lambda: False)
    return SimpleNamespace(python=python, addin=home / "AppData/Roaming/Microsoft/Excel/XLSTART/jointcalc.xlam")


def states():
    return {finding.subject: finding for finding in excel.doctor()}


def test_install_twice_then_remove_twice(profile, cli):
    assert cli("addin", "install")[0] == 0
    first, personal = profile.addin.read_bytes(), profile.addin.with_name("PERSONAL.XLSB")
    personal.write_bytes(b"theirs")
    assert cli("addin", "install") == (0, f"{profile.addin} is up to date.\n")
    assert profile.addin.read_bytes() == first
    assert xlam.read_stamp(profile.addin)["interpreter"] == str(profile.python)
    assert cli("addin", "remove")[0] == cli("addin", "remove")[0] == 0
    assert list(profile.addin.parent.iterdir()) == [personal]


def test_doctor_names_each_fault_with_its_remedy(profile, monkeypatch):
    assert "addin install" in states()["folder"].remedy
    excel.install()
    assert {states()[subject].state for subject in ("folder", "interpreter", "DLL", "versions")} == {"ok"}
    monkeypatch.setattr(xlam, "__version__", "99")
    assert "out of date" in states()["versions"].detail
    next(profile.python.parents[1].glob("*.dll")).unlink()
    assert "pip install" in states()["DLL"].remedy
    profile.python.unlink()
    monkeypatch.setattr(xlam, "default_interpreter", lambda: profile.python.with_name("other.exe"))
    assert "is gone" in states()["interpreter"].detail


def test_without_excel_it_says_what_to_use(cli, monkeypatch):
    monkeypatch.delenv("APPDATA", raising=False)
    for action in ("install", "doctor"):
        status, said = cli("addin", action)
        assert status and "--host libreoffice" in said and "--portable" in said


@pytest.mark.parametrize("answers", [True, False])
def test_the_trial_in_excel_compares_what_its_cells_give(answers):
    """Our own engine stands in for Excel, and computes what was typed."""
    cells, application = {}, mock.MagicMock()

    def cell(place):
        found = cells.setdefault(f"{column_letters(place[1])}{place[0]}", mock.Mock())
        found.options.return_value = found
        return found

    def calculate():
        book = Book(books.recalculated(books.make({name: item.formula for name, item in cells.items()})))
        for name, item in cells.items():
            item.value = book.value(books.address(book, name)) if answers else "#NAME?"

    application.books.add().sheets[0].range, application.calculate = cell, calculate
    finding = excel.try_in_excel(application, "jointcalc.xlam")
    count = len(trial.plan().places)
    assert finding.detail.startswith(f"{count if answers else 0} of {count} ")
    assert ("policy" in finding.remedy) != answers


def test_the_ribbons_commands(tmp_path, monkeypatch):
    opened = []
    monkeypatch.setattr("webbrowser.open", opened.append)
    monkeypatch.setattr("platformdirs.user_cache_path", lambda *_, **__: tmp_path)

    def ask(action, *values):
        return com.server().CallUDF(xlam.COMMANDS_MODULE, action, values)

    path = tmp_path / "Новый лист.xlsx"
    assert ask("new_sheet", "bolt", str(path)) == ""
    assert "exists already" in ask("new_sheet", "tube", str(path))
    copy = type(path)(ask("place_for_copy", path.name))
    copy.write_bytes(books.edited(path.read_bytes(), {"axial_load": 1}))
    assert ask("check_copy", str(copy)).startswith("Different") and not copy.parent.exists()
    ask("show_help")
    assert len(opened) == 2 and "ZSEAL_DEPRESS_P(table" in (tmp_path / "functions.html").read_text("utf-8")
