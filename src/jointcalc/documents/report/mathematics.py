"""An equation as the pieces that report.typ sets: fractions, powers, roots and brackets, and nothing to interpret."""

from collections.abc import Callable
from typing import Any

from jointcalc.catalog import notation
from jointcalc.catalog.expression import Expr
from jointcalc.catalog.notation import ATOM, COMPARISON, POWER, PRODUCT, SUM
from jointcalc.documents.report.arithmetic import Figure, figure, is_a
from jointcalc.documents.report.symbols import Piece

Set = tuple[Piece, int]
# Ems. A line holds about 48, and what is wider than this must be able to break.
LINE, _UNBROKEN = 46, 36
_SIGNS = {"+": "+", "-": "−", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "=": "=", "<>": "≠"}
_NAMES = {"atan": "arctan", "log10": "lg", "int": "floor"}
_ROOTS = {0.25: "1/4", 0.5: "1/2", 1 / 3: "1/3"}


def width(piece: Piece) -> float:
    """In ems, and rather too much."""
    kind, *parts = piece
    if kind == "sign":
        return 0.45 if parts[0] in "(),/|" else 0.75 if parts[0] == "·" else 1.3
    if kind == "letter":
        return 0.75 + 0.45 * max(len(parts[1]), len(parts[2]))
    if kind in ("upright", "minus", "space", "comma"):
        return 0.52 * len(parts[0]) if parts else 0.2 if kind == "space" else 0.8
    if kind == "fraction":
        return max(map(width, parts)) + 0.4
    if kind == "power":
        return width(parts[0]) + 0.45 * len(parts[1])
    if kind == "fenced":
        return width(parts[2]) + 1.4
    return sum(map(width, parts)) + 1.1 * (kind == "root")


def _fenced(piece: Piece, left: str = "(", right: str = ")") -> Piece:
    """Brackets that grow with what they hold cannot break."""
    if width(piece) > _UNBROKEN:
        return ["row", ["sign", left], piece, ["sign", right]]
    return ["fenced", left, right, piece]


def _raised(base: Piece, exponent: str) -> Piece:
    if base[0] == "row" and base[-1] == ["sign", ")"]:
        return [*base[:-1], ["power", base[-1], exponent]]
    return ["power", base, exponent]


def number(shown: Figure) -> Set:
    digits = shown.digits.lstrip("-")
    piece: Piece = ["upright", digits]
    rank = ATOM
    if shown.power:
        tens = ["power", ["upright", "10"], str(shown.power).replace("-", "−")]
        piece, rank = ["whole", *[["upright", f"{digits}×"]] * (digits != "1"), tens], PRODUCT
    return (["whole", ["minus"], piece], SUM) if shown.value < 0 else (piece, rank)


class Typesetter:
    """`spell` gives a name's piece and rank. `in_numbers` says that those are numbers, which need dots between."""

    def __init__(self, spell: Callable[[str], Set], in_numbers: bool) -> None:
        self._spell, self._in_numbers = spell, in_numbers

    def at(self, equation: Any, rank: int = notation.CHOICE) -> Piece:
        piece, own = self._set(equation)
        return piece if own >= rank else _fenced(piece)

    def _set(self, equation: Any) -> Set:
        if isinstance(equation, str):
            return ["upright", equation], ATOM
        if not isinstance(equation, Expr):
            known = notation.recognise(abs(float(equation)))
            return number(figure(equation, 12)) if known is None else self._set(known if equation > 0 else -known)
        op, operands = equation.op, equation.operands
        if op == "name":
            return self._spell(operands[0])
        if op == "pi":
            return ["letter", "π", "", ""], ATOM
        if op == "neg":
            return ["row", ["minus"], self.at(operands[0], PRODUCT)], SUM
        if op in ("*", "/"):
            return self._quotient(equation)
        if op in _SIGNS:
            return self._joined(op, *operands)
        if op in ("^", "sqrt"):
            return self._power(operands[0], operands[1] if op == "^" else 0.5)
        if op == "abs":
            return _fenced(self.at(operands[0]), "|", "|"), ATOM
        if op == "radians":
            return self._set(Expr("pi") * operands[0] / 180)
        if op in ("sin", "cos", "tan") and is_a(operands[0], "radians"):
            angle = operands[0].operands[0]
            inside = _raised(self.at(angle, ATOM), "°") if self._in_numbers else self.at(angle)
            return ["row", ["upright", op], _fenced(inside)], POWER
        if op == "degrees":
            return self._set(180 * operands[0] / Expr("pi"))
        listed = [part for item in notation.arguments_of(op, operands) for part in (["comma"], self.at(item))]
        return ["row", ["upright", _NAMES.get(op, op)], _fenced(["row", *listed[1:]])], POWER

    def _joined(self, op: str, left: Any, right: Any) -> Set:
        if op not in "+-":
            return ["row", self.at(left, SUM), ["sign", _SIGNS[op]], self.at(right, SUM)], COMPARISON
        piece, rank = self._set(right)
        first = piece
        while first[0] in ("row", "whole"):
            first = first[1]
        plain = rank > SUM or (op == "+" and first != ["minus"])
        return ["row", self.at(left, SUM), ["sign", _SIGNS[op]], piece if plain else _fenced(piece)], SUM

    def _power(self, base: Any, exponent: Any) -> Set:
        if isinstance(exponent, Expr):
            return self._set(Expr("exp", exponent * Expr("ln", base)))
        if exponent == 0.5 and width(inside := self.at(base)) <= _UNBROKEN:
            return ["root", inside], POWER
        piece, text = self.at(base, ATOM), _ROOTS.get(exponent) or f"{exponent:.12g}".replace("-", "−")
        letter = piece[-1] if piece[0] == "row" else piece
        if letter[0] == "letter":
            # Above the subscript, unless a mark stands there already.
            raised = ["letter", *letter[1:3], text]
            piece = _fenced(piece) if letter[3] else [*piece[:-1], raised] if piece[0] == "row" else raised
            return _raised(piece, text) if letter[3] else piece, POWER
        return _raised(piece, text), POWER

    def _factors(self, equation: Any) -> tuple[list[Any], list[Any]]:
        """Those above the line, and those below."""
        if not isinstance(equation, Expr | str) and equation > 0:
            known = notation.recognise(float(equation))
            equation = equation if known is None else known
        if not is_a(equation, "*", "/"):
            return [equation] * (isinstance(equation, Expr) or equation != 1), []
        (above, below), others = map(self._factors, equation.operands)
        more_above, more_below = others if equation.op == "*" else others[::-1]
        return above + more_above, below + more_below

    def _product(self, factors: list[Any]) -> Set:
        if len(factors) < 2:
            return self._set(factors[0] if factors else 1)
        # Numbers lead, as in 3a.
        ordered = sorted(factors, key=lambda factor: isinstance(factor, Expr))
        pieces: Piece = ["row"]
        for factor in ordered:
            piece, rank = self._set(factor)
            dotted = self._in_numbers or rank == PRODUCT or not isinstance(factor, Expr)
            pieces += [["sign", "·"] if dotted else ["space"]] * (len(pieces) > 1)
            pieces.append(piece if rank >= PRODUCT else _fenced(piece))
        return pieces, PRODUCT

    def _quotient(self, equation: Expr) -> Set:
        above, below = self._factors(equation)
        top, rank = self._product(above)
        if not below:
            return top, rank
        bottom, lower_rank = self._product(below)
        if max(width(top), width(bottom)) <= _UNBROKEN + 6:
            return ["fraction", top, bottom], PRODUCT
        top, bottom = top if rank >= PRODUCT else _fenced(top), bottom if lower_rank == ATOM else _fenced(bottom)
        return ["row", top, ["sign", "/"], bottom], SUM
