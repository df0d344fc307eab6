"""jointcalc.xlam, built without Excel from the shell that xlwings ships, our VBA and the catalogue."""

import hashlib
import json
import re
import sys
import tempfile
from importlib import metadata
from pathlib import Path
from typing import Any

from jointcalc.catalog import registry
from jointcalc.catalog.function import Function, shorten
from jointcalc.errors import EXCEL_ERRORS, FileError
from jointcalc.hosts import sources, vba
from jointcalc.hosts.server import LOG_NAME, dll_folder, server_command
from jointcalc.system import files
from jointcalc.version import __version__
from jointcalc.xlsx import markup
from jointcalc.xlsx.package import Package

FILE_NAME = "jointcalc.xlam"
FUNCTIONS_MODULE, COMMANDS_MODULE = "jointcalc.hosts.worksheet", "jointcalc.hosts.commands"
_MODULES = (
    "JointcalcLoader", "JointcalcLog", "JointcalcCalls", "JointcalcFunctions", "JointcalcOpening", "JointcalcRepair",
    "JointcalcRibbon",
)  # fmt: skip
_X14 = 'xmlns:x14="http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"'


def default_interpreter() -> Path:
    """This Python, without a console window where there is such a one."""
    windowless = Path(sys.executable).with_name("pythonw.exe")
    return windowless if windowless.exists() else Path(sys.executable)


def _wrapper(function: Function) -> dict[str, Any]:
    names = vba.argument_names(function)
    fixed = names[: len(function.arguments)]
    # VBA allows no required argument after an optional one.
    optional = [any(item.optional for item in function.arguments[: at + 1]) for at in range(len(fixed))]
    parameters = [f"{'Optional ' * may_skip}{name}" for name, may_skip in zip(fixed, optional, strict=True)]
    return {
        "name": function.name,
        "fixed": fixed,
        "rest": names[-1] if function.rest else "",
        "parameters": parameters + ([f"ParamArray {names[-1]}()"] if function.rest else []),
        "description": shorten(vba.in_ascii(function.help)).replace('"', '""'),
    }


def modules(interpreter: Path) -> dict[str, str]:
    context = {
        "functions": [_wrapper(vba.declarable(function)) for _, function in sorted(registry.functions().items())],
        "command": server_command(interpreter),
        "dll_folder": str(dll_folder(interpreter)),
        "xlwings_version": metadata.version("xlwings"),
        "errors": EXCEL_ERRORS,
        "functions_module": FUNCTIONS_MODULE,
        "commands_module": COMMANDS_MODULE,
        "file_name": FILE_NAME,
        "log_name": LOG_NAME,
    }
    files_by_module = {name: f"{name}.bas" for name in _MODULES} | {"ThisWorkbook": "ThisWorkbook.cls"}
    return {
        name: sources.render(f"excel/{file}", **context).replace("\n", "\r\n") for name, file in files_by_module.items()
    }


def stamp(interpreter: Path) -> dict[str, str]:
    """What an add-in was built from, so that `doctor` can tell that it is out of date."""
    code = hashlib.sha256(json.dumps(modules(interpreter)).encode()).hexdigest()[:16]
    return {
        "jointcalc": __version__,
        "xlwings": metadata.version("xlwings"),
        "interpreter": str(interpreter),
        "code": code,
    }


def read_stamp(path: Path) -> dict[str, str]:
    try:
        properties = markup.parse(Package(files.read_bytes(path)).read("docProps/core.xml"), "docProps/core.xml")
        return dict(json.loads(properties.findtext("{*}description") or ""))
    except (FileError, ValueError, TypeError):
        return {}


def _argument_help() -> str:
    """Where Excel itself keeps what MacroOptions sets, for the Function Wizard."""
    names = []
    for name, function in sorted(registry.functions().items()):
        if arguments := vba.declarable(function).every_argument:
            helps = "".join(
                f'<x14:argumentDescription index="{at}">{markup.escape(shorten(item.help))}</x14:argumentDescription>'
                for at, item in enumerate(arguments)
            )
            listed = f'<x14:argumentDescriptions count="{len(arguments)}">{helps}</x14:argumentDescriptions>'
            names.append(f'<x14:definedName name="{name}">{listed}</x14:definedName>')
    defined = f"<x14:definedNames>{''.join(names)}</x14:definedNames>"
    return f'<ext uri="{{8193D73E-4604-4355-AFF4-8A2333D13BE4}}" {_X14}>{defined}</ext>'


def _with_our_code(interpreter: Path) -> bytes:
    from pyopenvba import ExcelFile

    shell = metadata.distribution("xlwings").locate_file("xlwings/quickstart_addin_ribbon.xlam")
    with tempfile.TemporaryDirectory() as folder:
        with ExcelFile(Path(str(shell))) as addin:
            project = addin.vba_project()
            for name in ("xlwings", "Dictionary", "RibbonMyAddin"):
                project.delete_module(name)
            for name, source in modules(interpreter).items():
                if name in _MODULES:
                    project.add_module(name, f'Attribute VB_Name = "{name}"\r\n{source}')
                else:
                    addin.set_module(name, source)
            addin.remove_reference("MSForms")
            addin.save(Path(folder, FILE_NAME))
        return Path(folder, FILE_NAME).read_bytes()


def build(path: files.PathLike, interpreter: files.PathLike | None = None) -> Path:
    """`interpreter` is the Python that the add-in will start, with jointcalc installed. By default it is this one."""
    if Path(path).suffix.lower() != ".xlam":
        raise FileError(f"{path} must end in .xlam. Name it {FILE_NAME}, as workbooks link to it by that name")
    python = Path(interpreter) if interpreter else default_interpreter()
    package = Package(_with_our_code(python))
    workbook = re.sub(
        r"<mc:AlternateContent.*?</mc:AlternateContent>|<definedNames ?/>", "", package.source("xl/workbook.xml")
    )
    # The shell's value is one that the schema does not allow.
    workbook = re.sub(r' defaultImageDpi="[0-9]+"', "", workbook)
    workbook = workbook.replace("_myaddin.conf", "jointcalc").replace("</extLst>", f"{_argument_help()}</extLst>")
    sheet = re.sub(
        r"<sheetData>.*</sheetData>", "<sheetData/>", package.source("xl/worksheets/sheet1.xml"), flags=re.DOTALL
    )
    properties = (
        '<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" '
        'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>jointcalc</dc:title><dc:creator>jointcalc</dc:creator>'
        f"<dc:description>{markup.escape(json.dumps(stamp(python)))}</dc:description></cp:coreProperties>"
    )
    changes = {
        "xl/workbook.xml": workbook,
        "xl/worksheets/sheet1.xml": sheet,
        "docProps/core.xml": properties,
        "customUI/customUI.xml": sources.render("excel/ribbon.xml", joints=registry.joints().values()),
    }
    files.write(path, package.rewritten(changes))
    return Path(path)
