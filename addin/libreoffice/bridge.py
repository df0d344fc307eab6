"""Runs in LibreOffice's own Python, and passes each call to jointcalc's over a pipe."""

import json
import os
import re
import struct
import subprocess
from contextlib import suppress
from pathlib import Path

import uno

# Calc holds an error as a NaN with the error's number in it.
_ERROR_NUMBERS = {"#NUM!": 503, "#VALUE!": 519, "#REF!": 524, "#NAME?": 525, "#DIV/0!": 532, "#NULL!": 521}
_NOT_AVAILABLE = 0x7FFF
_FORMULA_CELLS = 16
_OWN_CELL = re.compile(r"(?<=[(;])\$?[A-Z]{1,3}\$?[0-9]+(?=[;)])")
_server = None


def _start():
    command = json.loads(
        Path(uno.fileUrlToSystemPath(__file__) if __file__.startswith("file:") else __file__)
        .with_suffix(".json")
        .read_text("utf-8")
    )["command"]
    # LibreOffice points these at its own Python and libraries.
    environment = {name: value for name, value in os.environ.items() if not name.upper().startswith("PYTHON")}
    return subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=environment,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _ask(message):
    global _server
    if _server is None or _server.poll() is not None:
        _server = _start()
    _server.stdin.write(json.dumps(message).encode() + b"\n")
    _server.stdin.flush()
    return json.loads(_server.stdout.readline())


def _constants(sheet, formula):
    """The values of the constants that a formula refers to. Reading a formula's cell now would run it."""
    found = {}
    for reference in _OWN_CELL.findall(formula):
        with suppress(Exception):
            cell = sheet.getCellRangeByName(reference)
            if cell.Type.value != "FORMULA":
                found[reference] = {"VALUE": cell.getValue(), "TEXT": cell.getString()}.get(cell.Type.value)
    return found


def _formulas_calling(name):
    """Every formula and named expression that mentions a function, in all open spreadsheets."""
    context = uno.getComponentContext()
    everything = context.getValueByName("/singletons/com.sun.star.frame.theGlobalEventBroadcaster")
    found = []
    for document in everything:
        if document.supportsService("com.sun.star.sheet.SpreadsheetDocument"):
            found += [(named.Content, {}) for named in document.NamedRanges if name in named.Content.upper()]
            for sheet in document.Sheets:
                blocks = sheet.queryContentCells(_FORMULA_CELLS)
                texts = {text for block in blocks for row in block.getFormulaArray() for text in row}
                found += [(text, _constants(sheet, text)) for text in texts if name in text.upper()]
    return found


def _cell(value):
    if isinstance(value, dict):
        number = _ERROR_NUMBERS.get(value["error"], _NOT_AVAILABLE)
        return struct.unpack("<d", struct.pack("<Q", 0x7FF8000000000000 | number))[0]
    return tuple(map(_cell, value)) if isinstance(value, list) else value


def call(name, values):
    message = {"function": name, "arguments": values}
    with suppress(OSError, ValueError):
        answer = _ask(message)
        if "result" not in answer:
            # A zero that might be a skipped argument: only the formula's text can tell.
            answer = _ask({**message, "formulas": _formulas_calling(name)})
        return _cell(answer["result"])
    return _cell({"error": "#N/A"})


g_exportedScripts = (call,)
