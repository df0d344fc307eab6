"""Other packages' joints, in a Python environment of their own that sees this one's packages."""

import os
import shutil
import site
import subprocess
import sysconfig
import tomllib
import venv

import pytest

from jointcalc import plugin
from jointcalc.system import entry_points
from jointcalc.xlsx.book import Book
from tests.support import ROOT, books, calc, need_libreoffice

EXAMPLE = ROOT / "examples/company_joints"
PLUG = (EXAMPLE / "src/company_joints/plug.py").read_text("utf-8")


class Environment:
    def __init__(self, folder):
        venv.create(folder / "python", symlinks=os.name != "nt")
        places = {"base": folder / "python", "platbase": folder / "python"}
        self.python = shutil.which("python", path=sysconfig.get_path("scripts", "venv", places))
        self.packages, self.work = folder / sysconfig.get_path("purelib", "venv", places), folder / "work"
        (self.packages / "outer.pth").write_text(f"import site; list(map(site.addsitedir, {site.getsitepackages()!a}))")
        self.work.mkdir()

    def declare(self, name, target, version="1.0", folder=None):
        metadata = (folder or self.packages) / f"{name}-0.dist-info"
        metadata.mkdir(exist_ok=True)
        (metadata / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n")
        (metadata / "entry_points.txt").write_text(f"[{entry_points.GROUP}]\n{name} = {target}\n[other]\nx = y\n")

    def add(self, name, source, folder=None):
        ((folder or self.packages) / f"{name}.py").write_text(source, "utf-8")
        self.declare(name, name, folder=folder)

    def run(self, *arguments, status=0):
        environment = os.environ | {"PYTHONUTF8": "1", "PYTHONDONTWRITEBYTECODE": "1"}
        command = [self.python, *map(str, arguments)]
        done = subprocess.run(command, cwd=self.work, env=environment, capture_output=True, encoding="utf-8")
        assert done.returncode == status, done.stdout + done.stderr
        return done

    def jointcalc(self, command, status=0):
        return self.run("-m", "jointcalc", *command.split(), status=status)


@pytest.fixture
def installed(tmp_path):
    environment = Environment(tmp_path)
    shutil.copytree(EXAMPLE / "src/company_joints", environment.packages / "company_joints")
    project = tomllib.loads((EXAMPLE / "pyproject.toml").read_text("utf-8"))["project"]
    (target,) = project["entry-points"][entry_points.GROUP].values()
    environment.declare("company_joints", target)
    return environment


def test_the_example_gets_all_that_our_joints_get(installed):
    listed = installed.jointcalc("functions").stdout
    assert all(word in listed for word in ("PLUG_THRUST", "PLUG_VALUE", "COMPANY_BARLOW_WALL", "company_joints 1.0"))
    installed.jointcalc("new plug -o a.xlsx --studies")
    installed.jointcalc("new plug -o b.xlsx --portable")
    (installed.work / "list.csv").write_text("tag,pressure\nA,10\nB,20\n")
    assert "1 PASS, 1 FAIL" in installed.jointcalc("fill a.xlsx list.csv -o out").stdout
    assert "4 same" in installed.jointcalc("check a.xlsx b.xlsx out/A.xlsx out/B.xlsx --strict").stdout
    installed.jointcalc("verify -o manual.html")
    assert "COMPANY_BARLOW_WALL(10, 200, 125)" in (installed.work / "manual.html").read_text("utf-8")
    installed.jointcalc("addin build -o jointcalc.xlam")
    parts = books.parts((installed.work / "jointcalc.xlam").read_bytes())
    assert b'name="PLUG_THRUST"' in parts["xl/workbook.xml"] and b"Plug in a bore" in parts["customUI/customUI.xml"]
    installed.run("-m", "pytest", "-p", "no:cacheprovider", "-c", os.devnull, EXAMPLE / "tests")


def test_the_example_calculates_in_libreoffice(installed, tmp_path):
    need_libreoffice()
    installed.jointcalc(f"addin install --host libreoffice --profile {tmp_path / 'profile'}")
    (path := tmp_path / "a.xlsx").write_bytes(books.make({"A1": 1, "B1": "=COMPANY_BARLOW_WALL(A1,200,125)"}))
    (answer,) = calc.drive(tmp_path / "profile", [calc.job(path, {(0, 1, 1): 10}, [(0, 1, 2)], recalculate_all=True)])
    assert answer["values"] == [8]


def test_the_cache_knows_a_plugins_version_and_code(installed):
    installed.jointcalc("new plug -o a.xlsx")
    installed.jointcalc("check a.xlsx")
    assert "unchanged" in installed.jointcalc("check a.xlsx").stdout
    installed.declare("company_joints", "company_joints:plugin", "1.1")
    assert "unchanged" not in installed.jointcalc("check a.xlsx").stdout
    (installed.packages / "company_joints/plug.py").write_text(PLUG.replace("/ 4", "/ 3"), "utf-8")
    assert "thrust" in installed.jointcalc("check a.xlsx", status=1).stdout
    assert "FAIL  PLUG_THRUST" in installed.jointcalc("verify", status=1).stdout
    shutil.rmtree(installed.packages / "company_joints")
    assert "PLUG_THRUST" in installed.jointcalc("check a.xlsx --strict -v", status=1).stdout


def renamed(name):
    return PLUG.replace('"plug"', f'"{name}"').replace('"PLUG"', f'"{name.upper()}"')


BROKEN = {
    "crashes": ("print('hello'); 1 / 0", "ZeroDivisionError"),
    "exits": ("raise SystemExit(3)", "SystemExit"),
    "lacks": ("import no_such_package", "no_such_package"),
    "empty": ("", "names no Plugin or Joint"),
    "our_joint": (renamed("zseal"), "the name zseal is taken"),
    "our_module": ("from jointcalc.joints.tube import joint", "the name tube is taken"),
    "our_family": (renamed("shell"), "the name shell is taken"),
    "our_function": (
        renamed("a").replace('Section("A"', 'Section("BOLT"').replace("thrust", "torque"),
        "BOLT_TORQUE is",
    ),
    "our_cell": (renamed("i").replace('Section("I"', 'Section("PIPE"').replace("thrust", "wall"), "PIPE_WALL is"),
    "their_joint": (PLUG, "the name plug is taken"),
    "branches": (renamed("b").replace("return pressure", "return 0 if pressure > 1 else pressure"), "np.where"),
    "units": (renamed("f").replace('"grip", Load', '"grip", Diameter'), "differ in their units"),
    "sums": (renamed("g").replace("return pressure", "return ((pressure > 1) + (pressure > 2))"), "added"),
    "interpolates": (renamed("h").replace("return pressure", "return np.interp(pressure, [0], [1])"), "py, line 13)"),
    "spaced": (renamed("c d"), "must be capitals"),
    "misspelt": (renamed("e").replace('headline="thrust"', 'headline="trust"'), "trust"),
}


def test_a_plugin_that_fails_or_reuses_a_name_costs_only_itself(installed):
    for name, (source, _) in BROKEN.items():
        installed.add(name, source)
    calls_us = "from __future__ import annotations\nimport jointcalc\njointcalc.BOLT_PITCH('M12')\n"
    installed.add("sound", calls_us + renamed("cap").partition("\n")[2].replace("example=20", "example=None"))
    shutil.copy(ROOT / "templates/zseal.xlsx", installed.work)
    done = installed.jointcalc("check zseal.xlsx --strict")
    faults = {line.split()[3]: line for line in done.stderr.splitlines() if "left out" in line}
    assert faults.keys() == BROKEN.keys() and "hello" not in done.stdout
    assert [faults[name] for name, (_, words) in BROKEN.items() if words not in faults[name]] == []
    code = (
        "import jointcalc.hosts.worksheet as w, jointcalc.samples as s; "
        "print([n for n in vars(w) if n.endswith(('_THRUST', '_LOAD')) and n[0] != 'F'], list(s.builders()))"
    )
    said = installed.run("-c", code).stdout
    assert "CAP_THRUST" in said and "plug.xlsx" in said
    assert not any(word in said for word in ("'A_LOAD", "'B_THRUST", "'E_LOAD", "cap.xlsx"))


def test_a_sheet_is_judged_anew_when_its_plugin_is_corrected(installed):
    installed.jointcalc("new plug -o a.xlsx --portable")
    (installed.packages / "company_joints/plug.py").write_text(PLUG.replace("/ 4", "/ 2"), "utf-8")
    assert "says PASS, but by its plugin" in installed.jointcalc("check a.xlsx --strict", status=1).stdout


def test_what_lies_beside_a_workbook_or_is_named_in_it_is_not_imported(installed):
    installed.add("stray", "open('imported', 'w')", installed.work)
    content = (ROOT / "templates/bolt.xlsx").read_bytes()
    content = books.replaced(content, "docProps/custom.xml", ">bolt<", ">stray<")
    (installed.work / "a.xlsx").write_bytes(content)
    (installed.work / "b.xlsx").write_bytes(
        books.make({"A1": '=JOINT_SOLVE("stray",C1:D2,"a",1,"b")', "A2": "=STRAY_X(1)"})
    )
    installed.jointcalc("recalc a.xlsx b.xlsx -o out")
    assert Book((installed.work / "out/b.xlsx").read_bytes()).value((0, 1, 1)) == "#VALUE!"
    assert not (installed.work / "imported").exists()


def test_our_own_joints_come_through_the_entry_point():
    (ours,) = entry_points.declared().ours
    assert {"flange", "zseal"} <= {joint.name for joint in ours.load().joints}


def test_the_manual_names_all_that_the_module_offers_and_shows_the_example():
    manual = (ROOT / "docs/extending.md").read_text("utf-8")
    assert [name for name in plugin.__all__ if f"`{name}" not in manual] == [] and PLUG in manual
