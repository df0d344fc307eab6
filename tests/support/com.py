"""xlwings' real wrapper generator and call path, on any system."""

import atexit
import ctypes
import sys
from importlib import import_module
from unittest import mock

from jointcalc.errors import EXCEL_ERRORS, CellError

MISSING = -2147352572
_NUMBERS = {text: number for number, text in EXCEL_ERRORS.items()}
_PYWIN32 = (
    "pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone win32com win32com.client "
    "win32com.server win32com.server.dispatcher win32com.server.policy win32com.server.util"
)


def _not_a_python_object(value):
    raise ValueError


def stand_in_for_windows():
    if sys.platform == "win32" or "xlwings.udfs" in sys.modules:
        return
    import xlwings

    stand_ins = {name: mock.MagicMock(name=name, __file__=name) for name in _PYWIN32.split()}
    for name, module in stand_ins.items():
        parent, _, child = name.rpartition(".")
        if parent:
            setattr(stand_ins[parent], child, module)
    for name in ("CDispatch", "DispatchBaseClass"):
        setattr(stand_ins["win32com.client"], name, type(name, (), {}))
    stand_ins["pywintypes"].TimeType = type("TimeType", (), {})
    # Plain objects on the call path, or a benchmark would time the mocks.
    util = type("Util", (), {"unwrap": staticmethod(_not_a_python_object)})
    stand_ins["win32com"].server = type("Server", (), {"util": util})
    sys.modules.update(stand_ins)
    with mock.patch.multiple(
        ctypes, create=True, windll=mock.MagicMock(), oledll=mock.MagicMock(), PyDLL=mock.MagicMock()
    ):
        windows = import_module("xlwings._xlwindows")
        import_module("xlwings.com_server")
    for name in stand_ins:
        del sys.modules[name]
    atexit.unregister(windows.cleanup)
    xlwings.engines.add(xlwings.Engine(impl=windows.engine))


def as_com(value):
    """A cell's value, or rows of them, as COM delivers it."""
    if isinstance(value, list | tuple):
        return tuple(map(as_com, value))
    if isinstance(value, CellError):
        return _NUMBERS[value] - 2146828288
    return float(value) if type(value) is int and value != MISSING else value


def server():
    return import_module("xlwings.com_server").XLPython()


def call(name, *arguments):
    return server().CallUDF("jointcalc.hosts.worksheet", name, as_com(arguments))
