"""A declared symbol, such as ΔT.s or DKm′, as a letter with its scripts."""

import re
from typing import Any

from jointcalc.catalog import notation
from jointcalc.catalog.declaration import Declaration
from jointcalc.catalog.kinds import Number
from jointcalc.catalog.steps import Step

# What report.typ sets: a list whose first item is its kind.
Piece = list[Any]
_MARKS = "′°*+−"
_PARTS = re.compile(r"([0-9]+|[±ΔΣ](?=[^\W\d])|tan(?=.)|)([^\W\d])([\w.]*)([′°*+−]*)(?:\((.+)\))?")


def _spelled(symbol: str) -> Piece:
    """
    >>> _spelled("ΔT.s°")
    ['row', ['upright', 'Δ'], ['letter', 'T', 's', '°']]
    """
    if "/" in symbol:
        above, _, below = symbol.partition("/")
        return ["row", _spelled(above), ["sign", "/"], _spelled(below)]
    if not (parts := _PARTS.fullmatch(symbol)):
        return ["upright", symbol]
    before, letter, below, above, argument = parts.groups()
    return [
        "row",
        *[["upright", before]] * bool(before),
        ["letter", letter, below.strip(".").replace(".", ","), above],
        *([["sign", "("], _spelled(argument), ["sign", ")"]] if argument else []),
    ]


def symbol_of(joint: Declaration, name: str) -> tuple[Piece, int]:
    """With its rank, since some are products or ratios."""
    node = joint.nodes[name]
    symbol = node.symbol
    word, marks = symbol.rstrip(_MARKS), symbol[len(symbol.rstrip(_MARKS)) :]
    is_word = len(word) > 2 and word.replace("_", "").isalpha() and word.lower() in (name, *name.split("_"))
    if is_word or not isinstance(node.kind, Number):
        piece = ["upright", word.replace("_", " ")]
        return (["power", piece, marks], notation.POWER) if marks else (piece, notation.ATOM)
    factors = [joint.symbol(read) for read in node.reads] if isinstance(node, Step) else []
    if len(factors) > 1 and "".join(factors) == symbol:
        return ["row", *map(_spelled, factors)], notation.PRODUCT
    return _spelled(symbol), notation.SUM if symbol[0] == "±" else notation.rank_of_symbol(symbol)
