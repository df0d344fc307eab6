"""Answers LibreOffice's calls over a pipe, one line of JSON each."""

import json
import os
import sys
from collections.abc import Iterator
from itertools import repeat
from typing import Any

from jointcalc.catalog import registry
from jointcalc.errors import NA, VALUE, CellError
from jointcalc.hosts import calls
from jointcalc.xlsx import syntax
from jointcalc.xlsx.syntax import Tokens

_AMBIGUOUS = "Calc passes a skipped argument as 0, and this workbook has both. Refer to a blank cell instead."


def _calls_of(name: str, tokens: Tokens) -> Iterator[tuple[Tokens, ...]]:
    for token in tokens:
        if token.function == name:
            yield token.arguments
        for argument in token.arguments:
            yield from _calls_of(name, argument)


def _could_give(argument: Tokens, value: Any, constants: dict[str, Any]) -> bool:
    if not argument:
        return value == 0
    if len(argument) == 1 and argument[0].kind == "area" and argument[0].text in constants:
        return bool(value == constants[argument[0].text])
    if len(argument) > 1 or argument[0].kind not in ("number", "string"):
        return True
    return bool(value == (float if argument[0].kind == "number" else syntax.unquoted)(argument[0].text))


def skipped_places(name: str, values: list[Any], formulas: list[Any]) -> set[frozenset[int]]:
    """Calc does not say which cell is calling. For each call in the formulas that fits, the arguments that it skips."""
    found = set()
    for formula, constants in formulas:
        try:
            tokens = syntax.parse(formula.strip("{}").replace(";", ","))
        except ValueError:
            continue
        for arguments in _calls_of(name, tokens):
            if len(arguments) == len(values) and all(map(_could_give, arguments, values, repeat(constants))):
                found.add(frozenset(place for place, argument in enumerate(arguments) if not argument))
    return found


def _for_json(result: Any) -> Any:
    if isinstance(result, list):
        return list(map(_for_json, result))
    return {"error": result} if isinstance(result, CellError) else result if isinstance(result, str) else float(result)


def respond(message: dict[str, Any]) -> dict[str, Any]:
    """An answer with no result asks for the formulas that call the function."""
    name, values = message["function"], message["arguments"]
    function, readings = registry.function(name), {frozenset[int]()}
    if 0 in values:
        if "formulas" not in message:
            return {}
        readings = skipped_places(name, values, message["formulas"]) or readings
    results = [
        calls.answer(function, [None if at in skipped else value for at, value in enumerate(values)])
        for skipped in readings
    ]
    if any(result != results[0] for result in results):
        return {"result": _for_json(_AMBIGUOUS if name == "JOINT_WHY" else VALUE)}
    return {"result": _for_json(results[0])}


def serve() -> None:
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    for line in sys.stdin.buffer:
        try:
            answer = respond(json.loads(line, parse_int=float))
        except Exception:
            answer = {"result": _for_json(NA)}
        answers.write(json.dumps(answer).encode() + b"\n")
        answers.flush()


if __name__ == "__main__":
    serve()
