"""The studies as worksheet functions."""

from collections.abc import Callable
from typing import Any

from jointcalc.catalog import registry
from jointcalc.catalog.families import QUANTITY, TABLE
from jointcalc.catalog.function import Argument, Function
from jointcalc.catalog.outcome import Outcome
from jointcalc.studies import scatter, sensitivity, solve

_JOINT = Argument("joint", 'The name of the joint, such as "zseal".')
_OVERRIDES = Argument("overrides", "Pairs of name and value that add to the table, such as a range of materials.", True)


def _study(name: str, doc: str, run: Callable[..., Any], *arguments: Argument) -> Function:
    def compute(joint: Any, table: Any, *cells: Any) -> Outcome:
        own, overrides = cells[: len(arguments)], cells[len(arguments) :]
        design = registry.joint(joint).read_pairs(table, overrides) if overrides else table
        return Outcome(run(joint, design, *own))

    return Function(name, doc, (_JOINT, TABLE, *arguments), compute, run, _OVERRIDES)


def _ranked(joint: Any, table: Any, quantity: Any) -> list[list[Any]]:
    return [["input", "sensitivity"], *map(list, sensitivity(joint, table, quantity).items())]


def _sampled(*arguments: Any, **named: Any) -> list[list[Any]]:
    return scatter(*arguments, **named).rows()


def _case_rows(joint: Any, table: Any, cases: Any, *pairs: Any, **overrides: Any) -> list[list[Any]]:
    from jointcalc.catalog import case_table
    from jointcalc.catalog.cases import judged

    found = registry.joint(joint)
    return case_table.rows(judged(found, found.read(table, *pairs, **overrides), cases))


FUNCTIONS = [
    Function(
        "JOINT_CASES",
        "Each load case's verdict, utilisations and remarks, under a first row for the worst of them.",
        (
            _JOINT,
            TABLE,
            Argument("cases", "A header row of input names, perhaps one of units, then a row for each case."),
        ),
        lambda *cells: Outcome(_case_rows(*cells)),
        _case_rows,
        _OVERRIDES,
    ),
    _study(
        "JOINT_SOLVE",
        "The value of one input that gives the target. A count is rounded to the side that meets it.",
        solve,
        QUANTITY,
        Argument(
            "target",
            'The value that the quantity should have; "PASS" for the verdict. "<= 300" says which side meets it.',
        ),
        Argument("vary", "The name of the input to change."),
        Argument("low", "The least value to try. Optional.", True),
        Argument("high", "The greatest value to try. Optional.", True),
    ),
    _study("JOINT_SENSITIVITY", "Per cent of the result for one per cent of each input, ranked.", _ranked, QUANTITY),
    _study(
        "JOINT_SCATTER",
        "Percentiles of a result over tolerances, and the chance of missing a limit; for the verdict, of not passing.",
        _sampled,
        Argument(
            "tolerances",
            "Rows of name and ± tolerance, then perhaps a unit or %, and normal (3 sigma), uniform or tightening.",
        ),
        QUANTITY,
        Argument("limit", 'A limit such as ">= 20" or "<= 300". Optional.', True),
        Argument("samples", "How many designs to draw. Default 10,000, or 200 where each needs a solver.", True),
        Argument("seed", "The same seed gives the same numbers. Default 1.", True),
    ),
]
