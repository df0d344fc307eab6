"""The command line. Each command imports what it needs, and is a few lines over a function that does the same."""

import os
import sys
import traceback
from typing import Annotated, Any

import typer
from typer import Option

from jointcalc.cli import addin, documents, forms, libraries, sheets
from jointcalc.cli.output import Output
from jointcalc.cli.terminal import say
from jointcalc.errors import FileError, InputError
from jointcalc.headless.calculating.our_functions import plugin_faults
from jointcalc.system import failures
from jointcalc.version import __version__

_UNUSABLE, _INTERRUPTED = 2, 130
_SETUP: dict[str, Any] = {"no_args_is_help": True, "add_completion": False, "rich_markup_mode": None}


def _group(*commands: Any, **settings: Any) -> typer.Typer:
    group = typer.Typer(**_SETUP, **settings)
    for command in commands:
        group.command()(command)
    return group


app = _group(
    sheets.demo, sheets.templates, sheets.new, sheets.upgrade, libraries.check, libraries.recalc, libraries.baseline,
    forms.fill, documents.report, documents.functions, documents.plot, documents.verify, pretty_exceptions_enable=False,
)  # fmt: skip
app.add_typer(
    _group(addin.build, addin.install, addin.remove, addin.doctor, help="Our functions in Excel or LibreOffice."),
    name="addin",
)


def _version(asked: bool) -> None:
    if asked:
        say(f"jointcalc {__version__}")
        raise typer.Exit


@app.callback()
def _top(version: Annotated[bool, Option("--version", callback=_version, is_eager=True)] = False) -> None:
    """Pipe joint calculations for Excel. Exit status: 0 all is well, 1 something differs or a row failed, 2 a file
    or the call could not be used."""
    for fault in plugin_faults():
        say(f"jointcalc: {fault}", error=True)


def _complain(error: BaseException) -> int:
    if os.environ.get("JOINTCALC_TRACEBACK"):
        traceback.print_exception(error)
    if isinstance(error, FileError | InputError | OSError | MemoryError):
        say(f"jointcalc: {failures.described(error)}", error=True)
    else:
        fault = f"{type(error).__name__}: {error}"
        say(f"jointcalc: an unexpected failure ({fault}). Set JOINTCALC_TRACEBACK=1 to see where.", error=True)
    return _UNUSABLE


def _status(arguments: list[str] | None) -> Any:
    try:
        # Given none, Typer would on Windows expand patterns, ~ and %NAME% in every argument.
        app(sys.argv[1:] if arguments is None else arguments, prog_name="jointcalc")
    except Exception as error:
        return _complain(error)
    except SystemExit as ending:
        # Typer ends with 1, our "differs", after an EOFError or a broken pipe.
        cause = ending.__context__
        if isinstance(cause, typer.Abort | OSError):
            return _complain(cause.__cause__ or cause)
        if ending.code == _INTERRUPTED:
            say("jointcalc: interrupted. Every file is whole, old or new. Run the command again to go on.", error=True)
        return ending.code
    return 0


def main(arguments: list[str] | None = None) -> None:
    streams = sys.stdout, sys.stderr
    # Under pythonw there are none.
    output, errors = (stream and Output(stream) for stream in streams)
    sys.stdout, sys.stderr = output, errors
    try:
        status = _status(arguments)
        if isinstance(output, Output):
            output.flush()
            if output.failure:
                status = _complain(FileError(f"cannot write the output: {failures.reason(output.failure)}"))
    finally:
        sys.stdout, sys.stderr = streams
    sys.exit(status)
